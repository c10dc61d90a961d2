//! Keeps Rust's panics and Lua's errors apart.
//!
//! Both unwind, and either aborts the process if the other language catches it. So every native
//! function runs under `catch_unwind`, and every call that Lua may raise an error from runs under
//! `lua_pcall`. Such an error crosses the Rust frames as a [`Raised`], and is then raised again.

use std::cell::Cell;
use std::ffi::c_int;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

use mlua::ffi;

use super::Call;
use crate::engine::Fault;

/// Why a call into Lua did not return.
enum Raised {
    /// Its value is on top of the stack.
    Error,
    OutOfMemory,
    StackOverflow,
}

type Operation<'a> = *const (dyn Fn() + 'a);

thread_local! {
    /// What [`run_operation`] is about to run.
    static OPERATION: Cell<Option<Operation<'static>>> = const { Cell::new(None) };
}

/// The function that [`Call::protect`] calls. It returns all that is on its stack.
pub unsafe extern "C-unwind" fn run_operation(state: *mut ffi::lua_State) -> isize {
    // SAFETY: `protect` sets the operation only for as long as it lives, and `state` is running.
    unsafe {
        if let Some(operation) = OPERATION.take() {
            (*operation)();
        }
        ffi::lua_gettop(state) as isize
    }
}

impl Call<'_> {
    /// Runs `body` for a C function, and turns its fault or its panic into a Lua error.
    #[inline]
    pub(super) fn enter<R>(&self, body: impl FnOnce() -> Result<R, Fault>) -> R {
        let fault = match catch_unwind(AssertUnwindSafe(body)) {
            Ok(Ok(results)) => return results,
            Ok(Err(fault)) => fault,
            Err(payload) => match payload.downcast().map(|raised| *raised) {
                // SAFETY: the error is on top, and no frame of ours catches it any more.
                Ok(Raised::Error) => unsafe { ffi::lua_error(self.state) },
                Ok(Raised::OutOfMemory) => self.context.out_of_memory(),
                Ok(Raised::StackOverflow) => "stack overflow".into(),
                Err(_) => Fault::Fatal(format!(
                    "met an internal error in {}; this is a bug in Frisket",
                    self.name
                )),
            },
        };
        self.raise(fault)
    }

    fn raise(&self, fault: Fault) -> ! {
        let describe = AssertUnwindSafe(|| self.context.describe(fault, self.frames()));
        let message = catch_unwind(describe).unwrap_or_else(|_| "internal error".to_owned());
        // SAFETY: `state` is running. Nothing catches Lua's errors here, and LuaJIT uses the
        // platform's unwinder for them, so `message` is dropped.
        unsafe {
            if self.context.is_halted() {
                // Failing at every instruction gets out through any number of `pcall`s.
                super::alarm::set_hook(self.state);
            }
            ffi::lua_pushlstring(self.state, message.as_ptr().cast(), message.len());
            ffi::lua_error(self.state)
        }
    }

    /// Makes sure that a few pushes need not grow the stack, which could raise an error.
    #[inline]
    pub(super) fn reserve(&self) {
        // SAFETY: `state` is running, and this reports failure without raising.
        if self.thread().room() < 4 && unsafe { ffi::lua_checkstack(self.state, 5) } == 0 {
            resume_unwind(Box::new(Raised::StackOverflow));
        }
    }

    /// Runs `operation` on a stack of its own, with copies of up to three slots on it. What it leaves
    /// there is pushed. It must call the C API and nothing else, since it may not panic.
    #[inline]
    pub(super) fn protect(&self, inputs: &[c_int], operation: impl Fn()) {
        self.reserve();
        // SAFETY: there is room for the pushes, and the operation is forgotten before it ends.
        let status = unsafe {
            self.push_anchored(self.context.anchors.run_operation.get());
            inputs.iter().for_each(|&index| ffi::lua_pushvalue(self.state, index));
            OPERATION.set(Some(std::mem::transmute::<Operation, Operation<'static>>(&operation)));
            let status = ffi::lua_pcall(self.state, inputs.len() as c_int, ffi::LUA_MULTRET, 0);
            OPERATION.set(None);
            status
        };
        pass_on(status);
    }
}

/// Leaves the native function if this is the status of a failed `lua_pcall`.
#[inline]
pub(super) fn pass_on(status: c_int) {
    match status {
        ffi::LUA_OK => {}
        ffi::LUA_ERRMEM => resume_unwind(Box::new(Raised::OutOfMemory)),
        _ => resume_unwind(Box::new(Raised::Error)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::script::args::{Arg, Read};
    use crate::script::registry::Api;
    use crate::script::returns::Returns;
    use crate::script::stack::Slot;
    use crate::{Host, Scene};

    struct Faulty;

    impl Arg for Faulty {
        fn read(slot: Slot) -> Read<Self> {
            slot.with_field(c"field", |_| panic!("in a reader"))
        }
    }

    impl Returns for Faulty {
        fn push(self, call: &Call) -> Result<i32, Fault> {
            call.push_table([()], |()| panic!("in a pusher"));
            Ok(1)
        }
    }

    #[test]
    fn a_panic_in_any_part_of_a_binding_stops_only_the_script()
    -> Result<(), Box<dyn std::error::Error>> {
        let mut api = Api::default();
        api.private("reader", |_: Faulty| ());
        api.private("pusher", || Faulty);
        api.private("body", |_: bool| -> bool { panic!("in a body") });

        let mut host = Host::load(&Scene::new())?;
        for binding in api.bindings {
            let state = &mut host.script.state;
            let function = state.create_function(binding.name, binding.body)?;
            _ = state.lua.load("pcall(..., {})").call::<()>(function);
            assert!(host.script.is_halted());
            let expected = format!("an internal error in {};", binding.name);
            assert!(host.take_diagnostics()[0].message().contains(&expected));
            host.script.resume();
        }
        Ok(())
    }
}
