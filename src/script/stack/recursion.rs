//! Keeps runaway recursion from overflowing the native stack.
//!
//! LuaJIT bounds the Lua stack of each coroutine, but neither the native stack nor how many
//! coroutines resume one another. The hook cannot do it either, since finalisers run without it.

use std::cell::Cell;
use std::ffi::c_int;

use mlua::ffi;

use super::{Call, Kind, Results, State, unwinding};
use crate::engine::Fault;
use crate::script::frames::LIBRARY;

/// Recursion through `gsub` takes 9 kB a level, and about 100 MB before one Lua stack is full. This
/// has room for a coroutine's and, on top of it, a finaliser's. Only touched pages cost memory.
const NATIVE_STACK: usize = 256 << 20;
/// For what lies under a call into Lua, and for the graphics driver.
const HOST_STACK: usize = 8 << 20;
/// How much of [`NATIVE_STACK`] may be in use when a coroutine is resumed.
const STACK_BELOW_COROUTINES: usize = 32 << 20;
/// About what fits on the game's own stack.
const DEEPEST_COROUTINE: u32 = 5000;

/// LuaJIT's `wrap` does not go through `resume`, so it is written anew. Each level adds its position
/// to an error, as there, but not to an overflow, which has thousands of levels to pass.
const COROUTINES: &str = r#"
local resume = ...
local create, error, type, find = coroutine.create, error, type, string.find

local function finish(ok, ...)
	if ok then return ... end
	local problem = ...
	error(problem, type(problem) == "string" and not find(problem, "stack overflow$") and 2 or 0)
end

coroutine.resume = resume
function coroutine.wrap(body)
	if type(body) ~= "function" then
		error("bad argument #1 to 'wrap' (function expected, got " .. type(body) .. ")", 2)
	end
	local thread = create(body)
	return function(...) return finish(resume(thread, ...)) end
end
"#;

/// Whatever may run a script's code, its finalisers included, must run under this.
pub fn on_script_stack<R>(work: impl FnOnce() -> R) -> R {
    stacker::maybe_grow(NATIVE_STACK, NATIVE_STACK, work)
}

/// Makes one stack for all the calls into Lua within `work`. Windows commits the whole of each new one.
pub fn with_stack_for_scripts<R>(work: impl FnOnce() -> R) -> R {
    stacker::grow(HOST_STACK + NATIVE_STACK, work)
}

/// The same for a new thread, whose stack is only reserved.
pub fn thread_for_scripts() -> std::thread::Builder {
    std::thread::Builder::new().stack_size(HOST_STACK + NATIVE_STACK)
}

impl State {
    /// Replaces `coroutine.resume` and `coroutine.wrap` with ones that nest only so deep.
    pub(super) fn bound_coroutines(&mut self) -> mlua::Result<()> {
        let library: mlua::Table = self.lua.globals().get("coroutine")?;
        let unbounded = self.lua.create_registry_value(library.get::<mlua::Function>("resume")?)?;
        let depth = Cell::new(0);
        let body = move |call: &Call| call.resume(unbounded.id(), &depth).map(Results::Pushed);
        let resume = self.create_function("coroutine.resume", Box::new(body))?;
        self.lua.load(COROUTINES).set_name(format!("={LIBRARY}coroutine")).call(resume)
    }
}

impl Call<'_> {
    fn resume(&self, unbounded: c_int, depth: &Cell<u32>) -> Result<c_int, Fault> {
        if self.argument(1).kind() != Kind::Coroutine {
            return Err("bad argument #1 to 'resume' (coroutine expected)".into());
        }
        let used = stacker::remaining_stack().map_or(0, |left| NATIVE_STACK.saturating_sub(left));
        if depth.get() >= DEEPEST_COROUTINE || used > STACK_BELOW_COROUTINES {
            return Err("stack overflow".into());
        }
        let arguments = self.top().index;
        self.push_anchored(unbounded);
        depth.set(depth.get() + 1);
        // SAFETY: `state` is running, and the function goes below its arguments.
        let status = unsafe {
            ffi::lua_insert(self.state, 1);
            ffi::lua_pcall(self.state, arguments, ffi::LUA_MULTRET, 0)
        };
        depth.set(depth.get() - 1);
        unwinding::pass_on(status);
        Ok(self.top().index)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn call_stays_on_its_stack() -> bool {
        let left = || stacker::remaining_stack().unwrap();
        let (outside, inside) = (left(), on_script_stack(left));
        outside.abs_diff(inside) < 1 << 20
    }

    #[test]
    fn a_stack_is_made_only_where_there_is_no_room() {
        assert!(!call_stays_on_its_stack());
        assert!(with_stack_for_scripts(call_stays_on_its_stack));
        assert!(thread_for_scripts().spawn(call_stays_on_its_stack).unwrap().join().unwrap());
    }
}
