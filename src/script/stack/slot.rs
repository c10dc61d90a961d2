//! Reads the values on the Lua stack.

use std::ffi::{CStr, c_int};

use mlua::ffi;

use super::{Call, Userdata};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    None,
    Nil,
    Boolean,
    Number,
    String,
    Table,
    Other,
}

/// A position on the stack, which may lie past the last argument.
#[derive(Clone, Copy)]
pub struct Slot<'a> {
    pub call: &'a Call<'a>,
    pub index: c_int,
}

impl Slot<'_> {
    pub(super) fn raw_kind(self) -> c_int {
        // SAFETY: see `Call`; any positive index is acceptable.
        unsafe { ffi::lua_type(self.call.state, self.index) }
    }

    pub fn kind(self) -> Kind {
        match self.raw_kind() {
            ffi::LUA_TNONE => Kind::None,
            ffi::LUA_TNIL => Kind::Nil,
            ffi::LUA_TBOOLEAN => Kind::Boolean,
            ffi::LUA_TNUMBER => Kind::Number,
            ffi::LUA_TSTRING => Kind::String,
            ffi::LUA_TTABLE => Kind::Table,
            _ => Kind::Other,
        }
    }

    pub fn type_name(self) -> String {
        // SAFETY: see `Call`; the name is a static string.
        unsafe { CStr::from_ptr(ffi::lua_typename(self.call.state, self.raw_kind())) }
            .to_string_lossy()
            .into_owned()
    }

    pub fn is_nil(self) -> bool {
        matches!(self.kind(), Kind::None | Kind::Nil)
    }

    /// The argument `steps` further on.
    pub fn after(self, steps: c_int) -> Self {
        Self { index: self.index + steps, ..self }
    }

    pub fn is_truthy(self) -> bool {
        // SAFETY: see `Call`.
        unsafe { ffi::lua_toboolean(self.call.state, self.index) != 0 }
    }

    /// A number, or a string that spells one.
    #[inline]
    pub fn number(self) -> Option<f64> {
        // SAFETY: see `Call`.
        let number = unsafe { ffi::lua_tonumber(self.call.state, self.index) };
        // SAFETY: see `Call`.
        (number != 0.0 || unsafe { ffi::lua_isnumber(self.call.state, self.index) } != 0)
            .then_some(number)
    }

    /// Reads a string, or a number as Lua would print it.
    pub fn with_bytes<R>(self, read: impl FnOnce(&[u8]) -> R) -> Option<R> {
        let state = self.call.state;
        if self.raw_kind() == ffi::LUA_TNUMBER {
            // SAFETY: see `Call`; the slot is in use, and takes the string as `lua_tolstring` would leave it.
            unsafe {
                self.call.protect(&[self.index], || _ = ffi::lua_tostring(state, 1));
                ffi::lua_replace(state, self.index);
            }
        }
        let mut length = 0;
        // SAFETY: see `Call`; the string stays in its slot, and so alive, while it is read.
        let bytes = unsafe {
            let start = ffi::lua_tolstring(state, self.index, &mut length);
            (!start.is_null()).then(|| std::slice::from_raw_parts(start.cast(), length))
        };
        bytes.map(read)
    }

    /// Goes by the block's size and last byte, which unlike its metatable no script can change.
    fn block<T: Userdata>(self) -> Option<*mut T> {
        // SAFETY: see `Call`; the last byte is read only once the size is known to be right.
        unsafe {
            let is_block = self.raw_kind() == ffi::LUA_TUSERDATA
                && ffi::lua_objlen(self.call.state, self.index) == size_of::<T>() + 1;
            let block = is_block.then(|| ffi::lua_touserdata(self.call.state, self.index))?;
            (block.cast::<u8>().add(size_of::<T>()).read() == T::CLASS.1).then_some(block.cast())
        }
    }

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
        call.push_anchored(call.key(name).reference);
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
