//! A safe view of the Lua stack during a call to a native function. All of the C API is used here,
//! and all that is known of how LuaJIT lays out its memory.
//!
//! mlua's own closures raise their errors as userdata and cost twice as much per call. Scripts
//! expect the game's plain strings, and call `surface` tens of thousands of times in a frame.
//!
//! Any function of the C API that allocates or runs a metamethod may raise an error, and must go
//! through [`Call::protect`].
#![allow(unsafe_code)]

mod alarm;
mod anchors;
mod backtrace;
mod bytecode;
mod collector;
mod finalisers;
mod recursion;
mod slot;
mod table;
mod unwinding;
mod value;

use std::cell::Cell;
use std::ffi::{CStr, CString, c_int};
use std::mem::ManuallyDrop;
use std::ops::Deref;
use std::rc::Rc;

use bytemuck::Pod;
use mlua::{Lua, LuaOptions, StdLib, ffi};

pub use anchors::Anchors;
pub use recursion::{on_script_stack, thread_for_scripts, with_stack_for_scripts};
pub use slot::{Kind, Slot};

use self::alarm::Alarm;
use self::table::Table;
use self::value::{Thread, UserdataHeader, Value};
use super::context::Context;
use crate::engine::Fault;

/// A test's state lives for a few frames, so code must be far hotter than usual to repay compiling. And
/// LuaJIT throws all compiled code away at either of the last two bounds, which a gamemode would reach.
const COMPILER_OPTIONS: &str = "jit.opt.start('hotloop=2000', 'hotexit=100', 'maxtrace=16000', 'maxmcode=32768') jit.off() return jit.on";
/// Its address is the registry key of the context.
static CONTEXT_KEY: u8 = 0;

pub type Body = Box<dyn Fn(&Call) -> Result<Results, Fault>>;

/// What a native function gives back to Lua.
pub enum Results {
    /// How many values it has pushed.
    Pushed(c_int),
    /// One new vector or angle. It is made last of all, where its allocation needs no protection.
    Triple { class: u8, components: [f32; 3] },
}

pub struct Native {
    pub name: &'static str,
    body: Body,
    context: Rc<Context>,
}

/// Owns the interpreter, and closes it where its finalisers have room to recurse.
pub struct Interpreter(ManuallyDrop<Lua>);

impl Deref for Interpreter {
    type Target = Lua;

    fn deref(&self) -> &Lua {
        &self.0
    }
}

impl Drop for Interpreter {
    fn drop(&mut self) {
        // SAFETY: it is dropped once, and never used again.
        on_script_stack(|| unsafe { ManuallyDrop::drop(&mut self.0) });
    }
}

/// A Lua state, and what its native functions point to.
pub struct State {
    // Dropped first, since its thread points to the interpreter.
    _alarm: Alarm,
    // Dropped next: closing the state runs finalisers, which may call natives.
    pub lua: Interpreter,
    natives: Vec<Rc<Native>>,
    pub context: Rc<Context>,
}

impl State {
    pub fn new(context: impl FnOnce(&Lua) -> mlua::Result<Context>) -> mlua::Result<Self> {
        let libraries = StdLib::TABLE
            | StdLib::STRING
            | StdLib::MATH
            | StdLib::BIT
            | StdLib::OS
            | StdLib::JIT
            | StdLib::DEBUG;
        // SAFETY: only `debug` is unsafe, and scripts get only what
        // `lua/engine/libraries/debug.lua` declares of it.
        let lua = unsafe { Lua::unsafe_new_with(libraries, LuaOptions::default()) };
        // The first handle collects garbage when it is dropped, which is wasted on a state that is closing.
        let lua = { lua }.clone();
        let context = Rc::new(context(&lua)?);
        // SAFETY: the closure leaves the stack as it was, and the context outlives the state.
        unsafe {
            lua.exec_raw::<()>((), |state| {
                ffi::lua_pushlightuserdata(state, Rc::as_ptr(&context).cast_mut().cast());
                ffi::lua_rawsetp(state, ffi::LUA_REGISTRYINDEX, (&raw const CONTEXT_KEY).cast());
                ffi::lua_pushcfunction(state, for_lua(unwinding::run_operation));
                context.anchors.run_operation.set(ffi::luaL_ref(state, ffi::LUA_REGISTRYINDEX));
            })?;
        }
        let lua = Interpreter(ManuallyDrop::new(lua));
        // SAFETY: the fields' order drops the alarm before the interpreter.
        let _alarm = unsafe { Alarm::start(&lua, context.heartbeat.clone()) }?;
        let mut state = Self { _alarm, lua, natives: Vec::new(), context };
        state.watch_collector()?;
        state.report_finalisers()?;
        state.bound_coroutines()?;
        Ok(state)
    }

    /// Runs `boot` without the compiler, since what loads the library runs once. Takes `jit` from the globals.
    pub fn compile_after<R>(
        &mut self,
        boot: impl FnOnce(&mut Self) -> mlua::Result<R>,
    ) -> mlua::Result<R> {
        let switch_on: mlua::Function = self.lua.load(COMPILER_OPTIONS).eval()?;
        self.lua.globals().raw_remove("jit")?;
        let booted = boot(self)?;
        switch_on.call::<()>(())?;
        Ok(booted)
    }

    pub fn create_function(
        &mut self,
        name: &'static str,
        body: Body,
    ) -> mlua::Result<mlua::Function> {
        let native = Rc::new(Native { name, body, context: Rc::clone(&self.context) });
        let address = Rc::as_ptr(&native).cast_mut().cast();
        self.natives.push(native);
        // SAFETY: the closure pushes one function, and the native outlives the state.
        unsafe {
            self.lua.exec_raw((), |state| {
                ffi::lua_pushlightuserdata(state, address);
                ffi::lua_pushcclosure(state, for_lua(trampoline), 1);
            })
        }
    }
}

/// A `lua_CFunction` that returns its count of results as a whole register. On x86-64, LuaJIT reads
/// all 64 bits, but an `int` defines only 32, and optimised code does leave rubbish in the rest.
type WideFunction = unsafe extern "C-unwind" fn(*mut ffi::lua_State) -> isize;

fn for_lua(function: WideFunction) -> ffi::lua_CFunction {
    // SAFETY: only LuaJIT's assembly calls it, and both types return in the same register.
    unsafe { std::mem::transmute::<WideFunction, ffi::lua_CFunction>(function) }
}

unsafe extern "C-unwind" fn trampoline(state: *mut ffi::lua_State) -> isize {
    // SAFETY: `create_function` made the upvalue, and scripts have no way to change it.
    let native = unsafe { &*ffi::lua_touserdata(state, ffi::lua_upvalueindex(1)).cast::<Native>() };
    let call = Call { state, context: &native.context, name: native.name };
    let results = call.enter(|| {
        call.context.count_call(|| call.caller());
        (native.body)(&call)
    });
    match results {
        Results::Pushed(count) => count as isize,
        Results::Triple { class, components } => {
            // SAFETY: the metatable is anchored, and no frame of ours catches an error any more.
            unsafe { new_userdata(state, components, class, call.metatable(class)) };
            1
        }
    }
}

/// Pushes a block with a value and then the byte of its class.
///
/// # Safety
///
/// `state` must be running, and `metatable` alive. This may raise an error.
#[inline]
unsafe fn new_userdata<T>(
    state: *mut ffi::lua_State,
    value: T,
    class: u8,
    metatable: *const Table,
) {
    // SAFETY: the block has room for both. The collector has yet to see it, and so needs no notice.
    unsafe {
        let block = ffi::lua_newuserdata(state, size_of::<T>() + 1);
        block.cast::<T>().write_unaligned(value);
        block.cast::<u8>().add(size_of::<T>()).write(class);
        (*block.cast::<UserdataHeader>().sub(1)).metatable = metatable;
    }
}

/// A Rust value that Lua holds by copy, as userdata with one of the context's metatables.
pub trait Userdata: Pod {
    /// What `type` says, and an index into the metatables.
    const CLASS: (&'static str, u8);
}

/// A native function's activation. It exists only while Lua has called into Rust.
pub struct Call<'a> {
    state: *mut ffi::lua_State,
    pub context: &'a Context,
    pub name: &'static str,
}

// SAFETY, for every block in this impl and in `Slot`'s: `state` is the running thread, since a `Call`
// cannot outlive the C function that made it. Every push follows a `reserve`.
impl Call<'_> {
    pub fn argument(&self, position: c_int) -> Slot<'_> {
        Slot { call: self, index: position }
    }

    /// To be used at once, and not across a call of the C API.
    #[inline]
    fn thread(&self) -> &Thread {
        // SAFETY: see above.
        unsafe { Thread::of(self.state) }
    }

    fn top(&self) -> Slot<'_> {
        self.argument(self.thread().height())
    }

    fn pop(&self) {
        // SAFETY: see above; callers pop only what they pushed.
        unsafe { ffi::lua_pop(self.state, 1) }
    }

    fn push_anchored(&self, reference: c_int) {
        self.reserve();
        // SAFETY: see above.
        unsafe { ffi::lua_rawgeti(self.state, ffi::LUA_REGISTRYINDEX, reference.into()) };
    }

    /// Pushes a value that a table holds, or else nil.
    #[inline]
    fn push_value(&self, value: Option<Value>) {
        self.reserve();
        // SAFETY: see above; making room does not run the collector, so the table still holds the value.
        unsafe { Thread::of(self.state).push(value.unwrap_or(Value::NIL)) }
    }

    /// A reference to a field's name as a Lua string. Only the first time does that allocate.
    fn key(&self, name: &'static CStr) -> c_int {
        let keys = &self.context.anchors.keys;
        let known = keys.borrow().get(&name.as_ptr().addr()).copied();
        known.unwrap_or_else(|| {
            let key = Cell::new(ffi::LUA_REFNIL);
            // SAFETY: see above; Lua copies the name. If it cannot, `protect` does not return.
            self.protect(&[], || unsafe {
                ffi::lua_pushstring(self.state, name.as_ptr());
                key.set(ffi::luaL_ref(self.state, ffi::LUA_REGISTRYINDEX));
            });
            keys.borrow_mut().insert(name.as_ptr().addr(), key.get());
            key.get()
        })
    }

    pub fn push_nil(&self) {
        self.reserve();
        // SAFETY: see above.
        unsafe { ffi::lua_pushnil(self.state) }
    }

    pub fn push_boolean(&self, value: bool) {
        self.reserve();
        // SAFETY: see above.
        unsafe { ffi::lua_pushboolean(self.state, value.into()) }
    }

    pub fn push_number(&self, value: f64) {
        self.reserve();
        // SAFETY: see above. LuaJIT makes every NaN canonical here, so none can pose as a pointer.
        unsafe { ffi::lua_pushnumber(self.state, value) }
    }

    pub fn push_bytes(&self, bytes: &[u8]) {
        // SAFETY: see above; Lua copies the bytes.
        self.protect(&[], || unsafe {
            ffi::lua_pushlstring(self.state, bytes.as_ptr().cast(), bytes.len());
        });
    }

    pub fn push_userdata<T: Userdata>(&self, value: T) {
        let (class, metatable) = (T::CLASS.1, self.metatable(T::CLASS.1));
        // SAFETY: see above; the metatable is anchored.
        self.protect(&[], || unsafe { new_userdata(self.state, value, class, metatable) });
    }

    /// That of the realm which is running.
    #[inline]
    fn metatable(&self, class: u8) -> *const Table {
        self.context.anchors.metatable(self.context.first_metatable.get() + usize::from(class))
    }

    /// Calls what `T`'s metatable holds under `name`, if anything, with the value.
    pub fn call_metamethod<T: Userdata>(&self, value: T, name: &CStr) {
        self.push_userdata(value);
        // SAFETY: see above; the value is the operation's only slot.
        self.protect(&[self.top().index], || unsafe {
            ffi::luaL_callmeta(self.state, 1, name.as_ptr());
            ffi::lua_settop(self.state, 0);
        });
        self.pop();
    }

    /// Pushes what `T`'s metatable holds under `key`.
    pub fn push_member<T: Userdata>(&self, key: Slot) {
        // SAFETY: the metatable is anchored, and nothing runs while it is read.
        let metatable = unsafe { &*self.metatable(T::CLASS.1) };
        self.push_value(key.value().name().map(|name| metatable.get(name)));
    }

    /// Pushes a table. `push_entry` pushes a key and then a value; a key Lua cannot have is dropped.
    pub fn push_table<T>(&self, entries: impl IntoIterator<Item = T>, push_entry: impl Fn(T)) {
        // SAFETY: see above.
        self.protect(&[], || unsafe { ffi::lua_newtable(self.state) });
        let table = self.top().index;
        for entry in entries {
            push_entry(entry);
            let is_pair = self.top().index == table + 2 && !self.argument(table + 1).is_nil();
            // SAFETY: see above; the table is below the key and the value.
            unsafe {
                if is_pair {
                    self.protect(&[table, table + 1, table + 2], || ffi::lua_rawset(self.state, 1));
                }
                ffi::lua_settop(self.state, table);
            }
        }
    }

    /// Compiles text, never bytecode. Pushes the function or the syntax error, and says which.
    pub fn push_chunk(&self, name: &str, text: &[u8]) -> bool {
        self.load(name, text, c"t")
    }

    fn load(&self, name: &str, text: &[u8], mode: &CStr) -> bool {
        let name = CString::new(name.replace('\0', "")).unwrap_or_default();
        let status = Cell::new(ffi::LUA_OK);
        // SAFETY: see above; every pointer is valid for the call.
        self.protect(&[], || unsafe {
            let (start, mode) = (text.as_ptr().cast(), mode.as_ptr());
            status.set(ffi::luaL_loadbufferx(self.state, start, text.len(), name.as_ptr(), mode));
        });
        status.get() == ffi::LUA_OK
    }
}
