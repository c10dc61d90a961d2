//! Paces the garbage collector, and notes at each of its cycles where the script is.

use std::ffi::c_int;

use mlua::ffi;

use super::{Call, Results, State};
use crate::script::frames::LIBRARY;

/// LuaJIT's own: a cycle starts once the heap has grown to this percentage of what the last one left.
const USUAL_PAUSE: c_int = 200;

/// An object that is always garbage, so that every cycle ends with a call of `note`.
const SENTINEL: &str = r#"
local note = ...
local create, pcall = newproxy, pcall

getmetatable(create(true)).__gc = function(last)
	note()
	pcall(create, last)
end
"#;

impl State {
    /// Leaves the collector stopped, since nearly all that the library makes as it loads stays alive.
    pub(super) fn watch_collector(&mut self) -> mlua::Result<()> {
        self.lua.gc_stop();
        // Finalisers have a Lua thread of their own, and the script waits on the main one.
        let state = self.lua.exec_raw_lua(|raw| raw.state());
        let note = move |call: &Call| {
            // Running out of memory leaves no stack to report, but the cycles before it show who allocates.
            call.context.visit(Call { state, ..*call }.caller());
            // SAFETY: `call.state` is running, and this only sets a parameter.
            unsafe {
                let pause = pause_for(call.state, call.context.least_garbage).max(USUAL_PAUSE);
                ffi::lua_gc(call.state, ffi::LUA_GCSETPAUSE, pause);
            }
            Ok(Results::Pushed(0))
        };
        let note = self.create_function("__gc", Box::new(note))?;
        self.lua.load(SENTINEL).set_name(format!("={LIBRARY}sentinel")).call(note)
    }

    pub fn start_collector(&self) {
        // SAFETY: these only set parameters. Restarted with -1, the collector first waits for its pause.
        self.lua.exec_raw_lua(|raw| unsafe {
            let pause = pause_for(raw.state(), self.context.least_garbage);
            ffi::lua_gc(raw.state(), ffi::LUA_GCSETPAUSE, pause);
            ffi::lua_gc(raw.state(), ffi::LUA_GCRESTART, -1);
        });
    }
}

/// The pause that lets the heap grow by `bytes`.
///
/// # Safety
///
/// `state` must be alive.
unsafe fn pause_for(state: *mut ffi::lua_State, bytes: usize) -> c_int {
    // SAFETY: this only reads a count.
    let kilobytes = unsafe { ffi::lua_gc(state, ffi::LUA_GCCOUNT, 0) };
    100 + 100 * (bytes / 1024) as c_int / kilobytes.max(1)
}
