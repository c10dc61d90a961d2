//! Reads the values on the Lua stack.

use std::ffi::{CStr, c_int};

use mlua::ffi;

use super::value::Value;
use super::{Call, Userdata};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    None,
    Nil,
    Boolean,
    Number,
    String,
    Table,
    Coroutine,
    Other,
}

/// A position on the stack, which may lie past the last argument.
#[derive(Clone, Copy)]
pub struct Slot<'a> {
    pub call: &'a Call<'a>,
    pub index: c_int,
}

impl<'a> Slot<'a> {
    /// Nil past the last argument. What it points to is alive only while the slot holds it.
    #[inline]
    pub(super) fn value(self) -> Value<'a> {
        self.call.thread().get(self.index).unwrap_or(Value::NIL)
    }

    #[inline]
    pub fn kind(self) -> Kind {
        self.call.thread().get(self.index).map_or(Kind::None, Value::kind)
    }

    pub fn type_name(self) -> String {
        let state = self.call.state;
        // SAFETY: see `Call`; any positive index is acceptable, and the name is a static string.
        unsafe { CStr::from_ptr(ffi::lua_typename(state, ffi::lua_type(state, self.index))) }
            .to_string_lossy()
            .into_owned()
    }

    #[inline]
    pub fn is_nil(self) -> bool {
        self.value().is_nil()
    }

    /// The argument `steps` further on.
    pub fn after(self, steps: c_int) -> Self {
        Self { index: self.index + steps, ..self }
    }

    pub fn is_truthy(self) -> bool {
        self.value().is_truthy()
    }

    /// A number, or a string that spells one.
    #[inline]
    pub fn number(self) -> Option<f64> {
        self.value().number().or_else(|| self.spelt_number())
    }

    #[cold]
    fn spelt_number(self) -> Option<f64> {
        let (state, index) = (self.call.state, self.index);
        // SAFETY: see `Call`.
        unsafe { (ffi::lua_isnumber(state, index) != 0).then(|| ffi::lua_tonumber(state, index)) }
    }

    /// Reads a string, or a number as Lua would print it.
    #[inline]
    pub fn with_bytes<R>(self, read: impl FnOnce(&[u8]) -> R) -> Option<R> {
        if self.kind() == Kind::Number {
            let state = self.call.state;
            // SAFETY: see `Call`; the slot is in use, and takes the string as `lua_tolstring` would leave it.
            unsafe {
                self.call.protect(&[self.index], || _ = ffi::lua_tostring(state, 1));
                ffi::lua_replace(state, self.index);
            }
        }
        self.value().name().map(|name| read(name.bytes()))
    }

    /// Goes by the block's size and last byte, which unlike its metatable no script can change.
    #[inline]
    fn block<T: Userdata>(self) -> Option<*mut T> {
        let block = self.value().block().filter(|block| block.len() == size_of::<T>() + 1)?;
        // SAFETY: that is the block's last byte.
        let class = unsafe { block.cast::<u8>().add(size_of::<T>()).read() };
        (class == T::CLASS.1).then_some(block.cast())
    }

    #[inline]
    pub fn userdata<T: Userdata>(self) -> Option<T> {
        // SAFETY: the block holds a `T`, for which any bytes are valid.
        self.block::<T>().map(|block| unsafe { block.read_unaligned() })
    }

    /// Does nothing unless the slot holds a `T`.
    pub fn assign<T: Userdata>(self, value: T) {
        if let Some(block) = self.block::<T>() {
            // SAFETY: the block has the size of a `T`.
            unsafe { block.write_unaligned(value) };
        }
    }

    /// Reads what `push` leaves on top of the stack if this is a table, and nil if not.
    fn lookup<R>(self, push: impl FnOnce(), read: impl FnOnce(Slot) -> R) -> R {
        if self.kind() == Kind::Table {
            push()
        } else {
            self.call.push_nil()
        }
        let value = read(self.call.top());
        self.call.pop();
        value
    }

    pub fn with_field<R>(self, name: &'static CStr, read: impl FnOnce(Slot) -> R) -> R {
        self.lookup(|| self.push_field(name), read)
    }

    /// Only a field that the table itself lacks can run a metamethod, and so needs protection.
    fn push_field(self, name: &'static CStr) {
        let (call, state) = (self.call, self.call.state);
        call.push_anchored(call.key(name));
        // SAFETY: see `Call`; `lookup` has checked for a table.
        unsafe {
            let is_absent = ffi::lua_rawget(state, self.index) == ffi::LUA_TNIL;
            if is_absent && ffi::lua_getmetatable(state, self.index) != 0 {
                ffi::lua_pop(state, 2);
                call.protect(&[self.index], || {
                    ffi::lua_getfield(state, 1, name.as_ptr());
                    ffi::lua_replace(state, 1);
                });
            }
        }
    }

    pub fn with_element<R>(self, position: usize, read: impl FnOnce(Slot) -> R) -> R {
        let position = position as ffi::lua_Integer;
        self.call.reserve();
        // SAFETY: see `Call`; `lookup` has checked for a table.
        let push = || _ = unsafe { ffi::lua_rawgeti(self.call.state, self.index, position) };
        self.lookup(push, read)
    }
}
