//! Reads Lua's values where they lie in memory, which takes a tenth of the time that the C API does.
//!
//! The structures here and in `table.rs` are those of LuaJIT's `lj_obj.h`, in its 64-bit mode.
//! `Cargo.toml` pins the version, and the tests compare every reading with the C API's.

use std::ffi::c_int;
use std::marker::PhantomData;

use mlua::ffi;

use super::Kind;
use super::table::Table;

const _: () = assert!(size_of::<usize>() == 8, "LuaJIT's 32-bit layout is another");

/// A `TValue`: a number, or else a NaN with a tag above an address. What it points to lives for `'a`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(transparent)]
pub struct Value<'a>(u64, PhantomData<&'a ()>);

impl<'a> Value<'a> {
    pub const NIL: Self = Self(!0, PhantomData);
    const ADDRESS_BITS: u32 = 47;
    const NOTHING: i64 = !0;
    const FALSE: i64 = !1;
    const TRUE: i64 = !2;
    const STRING: i64 = !4;
    const THREAD: i64 = !6;
    const TABLE: i64 = !11;
    const USERDATA: i64 = !12;
    /// Only on processors where LuaJIT keeps integers apart, such as ARM.
    const INTEGER: i64 = !13;

    pub fn index(index: u32) -> Self {
        Self(f64::from(index).to_bits(), PhantomData)
    }

    pub fn bits(self) -> u64 {
        self.0
    }

    fn tag(self) -> i64 {
        self.0 as i64 >> Self::ADDRESS_BITS
    }

    /// The object, if the value has this tag.
    fn object<T>(self, tag: i64) -> Option<*mut T> {
        let address = (self.0 & ((1 << Self::ADDRESS_BITS) - 1)) as usize;
        (self.tag() == tag).then(|| std::ptr::with_exposed_provenance_mut(address))
    }

    #[inline]
    pub fn kind(self) -> Kind {
        match self.tag() {
            Self::NOTHING => Kind::Nil,
            Self::FALSE | Self::TRUE => Kind::Boolean,
            Self::STRING => Kind::String,
            Self::TABLE => Kind::Table,
            Self::THREAD => Kind::Coroutine,
            Self::USERDATA..0 => Kind::Other,
            _ => Kind::Number,
        }
    }

    pub fn is_nil(self) -> bool {
        self == Self::NIL
    }

    pub fn is_truthy(self) -> bool {
        !matches!(self.tag(), Self::NOTHING | Self::FALSE)
    }

    #[inline]
    pub fn number(self) -> Option<f64> {
        match self.tag() {
            Self::INTEGER => Some(f64::from(self.0 as i32)),
            Self::USERDATA..0 => None,
            _ => Some(f64::from_bits(self.0)),
        }
    }

    #[inline]
    pub fn name(self) -> Option<Name<'a>> {
        // SAFETY: the string is alive.
        self.object(Self::STRING).map(|header| unsafe { Name::at(header) })
    }

    pub fn table(self) -> Option<&'a Table> {
        // SAFETY: the table is alive, and unchanged for as long; see `Slot::with_table`.
        self.object(Self::TABLE).map(|table| unsafe { &*table })
    }

    /// The memory that a userdata holds.
    #[inline]
    pub fn block(self) -> Option<*mut [u8]> {
        let header = self.object::<UserdataHeader>(Self::USERDATA)?;
        // SAFETY: the userdata is alive.
        let length = unsafe { (*header).length };
        Some(std::ptr::slice_from_raw_parts_mut(header.wrapping_add(1).cast(), length as usize))
    }
}

/// An interned string, ready to be looked up.
#[derive(Clone, Copy)]
pub struct Name<'a> {
    header: *const StringHeader,
    _alive: PhantomData<&'a ()>,
}

impl<'a> Name<'a> {
    /// # Safety
    ///
    /// The string must outlive the name.
    unsafe fn at(header: *const StringHeader) -> Self {
        Self { header, _alive: PhantomData }
    }

    /// # Safety
    ///
    /// The string must outlive the name.
    pub unsafe fn of(string: &mlua::LuaString) -> Self {
        // SAFETY: a string's header lies just before its bytes.
        unsafe { Self::at(string.as_bytes().as_ptr().cast::<StringHeader>().wrapping_sub(1)) }
    }

    pub fn value(self) -> Value<'a> {
        let tag = (Value::STRING << Value::ADDRESS_BITS) as u64;
        Value(tag | self.header.expose_provenance() as u64, PhantomData)
    }

    /// What tables hash it by.
    pub fn id(self) -> u32 {
        // SAFETY: the string is alive.
        unsafe { (*self.header).id }
    }

    pub fn bytes(self) -> &'a [u8] {
        // SAFETY: the string is alive, and its bytes follow its header and never change.
        unsafe {
            std::slice::from_raw_parts(self.header.add(1).cast(), (*self.header).length as usize)
        }
    }
}

/// What comes before a string's bytes: a `GCstr`.
#[repr(C)]
struct StringHeader {
    _object: [u8; 12],
    id: u32,
    _hash: u32,
    length: u32,
}

/// What comes before a userdata's block: a `GCudata`.
#[repr(C)]
pub struct UserdataHeader {
    _object: [u8; 16],
    _environment: usize,
    length: u32,
    pub metatable: *const Table,
    _padding: u32,
}

/// The start of a `lua_State`.
#[repr(C)]
pub struct Thread {
    _object: [u8; 32],
    base: *mut Value<'static>,
    top: *mut Value<'static>,
    last_slot: *mut Value<'static>,
}

impl Thread {
    /// # Safety
    ///
    /// `state` must be running a C function, and nothing may use the C API during the loan.
    pub unsafe fn of<'a>(state: *mut ffi::lua_State) -> &'a mut Self {
        // SAFETY: see above.
        unsafe { &mut *state.cast() }
    }

    /// How many slots the function has in use.
    pub fn height(&self) -> c_int {
        // SAFETY: both point into the stack.
        unsafe { self.top.offset_from(self.base) as c_int }
    }

    /// How many more fit before the stack must grow.
    pub fn room(&self) -> isize {
        // SAFETY: both point into the stack.
        unsafe { self.last_slot.offset_from(self.top) - 1 }
    }

    /// Slots count from 1.
    #[inline]
    pub fn get(&self, index: c_int) -> Option<Value<'static>> {
        // SAFETY: the slots from `base` up to `top` are in use.
        (1..=self.height()).contains(&index).then(|| unsafe { *self.base.add(index as usize - 1) })
    }

    /// # Safety
    ///
    /// There must be room, and the value must be alive.
    pub unsafe fn push(&mut self, value: Value) {
        // SAFETY: see above. The collector needs no notice, since it looks at stacks last.
        unsafe {
            self.top.write(Value(value.0, PhantomData));
            self.top = self.top.add(1);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const VALUES: &str = r"return nil, false, true, 0, -0.0, 7, -1.5, 1 / 0, -1 / 0, 0 / 0, 2^53, '', 'a\0b',
        ('long'):rep(100), {}, print, function() end, coroutine.create(print), newproxy(), ...";

    /// Compares one slot, and returns its kind.
    unsafe fn compare(state: *mut ffi::lua_State, index: c_int) -> Kind {
        // SAFETY: the caller's `state` is running, and the slot is in use.
        unsafe {
            let value = Thread::of(state).get(index).unwrap();
            let (raw_kind, mut length) = (ffi::lua_type(state, index), 0);
            let kind = match raw_kind {
                ffi::LUA_TNIL => Kind::Nil,
                ffi::LUA_TBOOLEAN => Kind::Boolean,
                ffi::LUA_TNUMBER => Kind::Number,
                ffi::LUA_TSTRING => Kind::String,
                ffi::LUA_TTABLE => Kind::Table,
                ffi::LUA_TTHREAD => Kind::Coroutine,
                _ => Kind::Other,
            };
            let number = (kind == Kind::Number).then(|| ffi::lua_tonumber(state, index).to_bits());
            let bytes = (kind == Kind::String).then(|| {
                let start = ffi::lua_tolstring(state, index, &mut length);
                std::slice::from_raw_parts(start.cast::<u8>(), length)
            });
            let block = (raw_kind == ffi::LUA_TUSERDATA)
                .then(|| (ffi::lua_touserdata(state, index), ffi::lua_objlen(state, index)));

            assert_eq!(value.kind(), kind);
            assert_eq!(value.is_truthy(), ffi::lua_toboolean(state, index) != 0);
            assert_eq!(value.number().map(f64::to_bits), number);
            assert_eq!(value.name().map(Name::bytes), bytes);
            assert_eq!(value.block().map(|block| (block.cast(), block.len())), block);
            kind
        }
    }

    #[test]
    fn slots_hold_what_the_c_api_says() -> mlua::Result<()> {
        let lua = mlua::Lua::new();
        let pointer = mlua::LightUserData(std::ptr::without_provenance_mut(8));
        let values: mlua::MultiValue =
            lua.load(VALUES).call((lua.create_any_userdata([0u8; 13])?, pointer))?;
        let mut kinds = Vec::new();
        // SAFETY: the closure runs as a C function, and has room for one more value.
        let copy: mlua::Variadic<mlua::Value> = unsafe {
            lua.exec_raw(values.clone(), |state| {
                let height = ffi::lua_gettop(state);
                kinds.extend((1..=height).map(|index| compare(state, index)));
                let thread = Thread::of(state);
                assert_eq!(thread.height(), height);
                assert_eq!([0, height + 1].map(|index| thread.get(index)), [None; 2]);
                assert!(thread.room() > 0);
                thread.push(thread.get(15).unwrap());
            })
        }?;
        assert_eq!(kinds.len(), 21);
        assert_eq!(copy.last(), values.get(14));
        Ok(())
    }
}
