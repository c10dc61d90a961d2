//! Stops Lua code at the time limit.
//!
//! No compiled code runs while a hook is set. So there is none until another thread sees by the wall
//! clock that the time may be up. `build.rs` has compiled loops look out for that.

use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use mlua::{Lua, ffi};

use super::{CONTEXT_KEY, Call};
use crate::script::Heartbeat;
use crate::script::context::Context;

const LOOK_INTERVAL: Duration = Duration::from_millis(50);

/// The thread that sets the hook. It ends when this is dropped.
pub struct Alarm(Option<(Sender<()>, JoinHandle<()>)>);

struct Watched(*mut ffi::lua_State);

// SAFETY: the other thread only reads and sets the hook, which LuaJIT allows from any thread.
unsafe impl Send for Watched {}

impl Alarm {
    /// # Safety
    ///
    /// The alarm must be dropped before `lua`.
    pub unsafe fn start(lua: &Lua, heartbeat: Heartbeat) -> mlua::Result<Self> {
        let watched = Watched(lua.exec_raw_lua(|raw| raw.state()));
        let (stop, stopped) = mpsc::channel();
        let thread = thread::Builder::new().name("time limit".into()).spawn(move || {
            let watched = &watched;
            while stopped.recv_timeout(LOOK_INTERVAL) == Err(RecvTimeoutError::Timeout) {
                if heartbeat.may_be_overdue() {
                    // SAFETY: the state outlives this thread.
                    unsafe { set_hook(watched.0) };
                }
            }
        })?;
        Ok(Self(Some((stop, thread))))
    }
}

impl Drop for Alarm {
    fn drop(&mut self) {
        if let Some((stop, thread)) = self.0.take() {
            drop(stop);
            _ = thread.join();
        }
    }
}

/// Has the hook run before every instruction, until it clears itself.
///
/// # Safety
///
/// `state` must be alive.
pub unsafe fn set_hook(state: *mut ffi::lua_State) {
    // SAFETY: this touches neither the stack nor the heap.
    unsafe {
        if ffi::lua_gethookmask(state) == 0 {
            ffi::lua_sethook(state, Some(hook), ffi::LUA_MASKCOUNT, 1);
        }
    }
}

unsafe extern "C-unwind" fn hook(state: *mut ffi::lua_State, _: *mut ffi::lua_Debug) {
    // SAFETY: a hook has free stack slots, and `State::new` stored the context under this key.
    let context = unsafe {
        ffi::lua_rawgetp(state, ffi::LUA_REGISTRYINDEX, (&raw const CONTEXT_KEY).cast());
        let context = ffi::lua_touserdata(state, -1).cast::<Context>();
        ffi::lua_pop(state, 1);
        &*context
    };
    let call = Call { state, context, name: "the time limit" };
    call.enter(|| context.tick(call.frames()).map(|()| 0));
    // SAFETY: `state` is running. Its time was not up after all, or a halt is over.
    unsafe { ffi::lua_sethook(state, None, 0, 0) };
}
