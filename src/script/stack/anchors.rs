//! The Lua objects that native functions use, which the registry keeps alive.

use std::cell::{Cell, RefCell};
use std::ffi::c_int;

use mlua::{Lua, RegistryKey};
use rustc_hash::FxHashMap;

use super::table::Table;
use super::value::Name;

pub struct Anchors {
    /// A reference to the function of that name.
    pub(super) run_operation: Cell<c_int>,
    /// References to the names of fields, by the address of their text.
    pub(super) keys: RefCell<FxHashMap<usize, c_int>>,
    /// The strings from "a" to "z".
    letters: Vec<(RegistryKey, Name<'static>)>,
    metatables: Vec<(RegistryKey, *const Table)>,
}

impl Anchors {
    pub fn new(lua: &Lua, metatable_count: usize) -> mlua::Result<Self> {
        let letters = (b'a'..=b'z').map(|letter| {
            let string = lua.create_string([letter])?;
            // SAFETY: the name is lent out only for as long as the key is held.
            let name = unsafe { Name::of(&string) };
            Ok((lua.create_registry_value(string)?, name))
        });
        let metatables = (0..metatable_count).map(|_| {
            let table = lua.create_table()?;
            Ok((lua.create_registry_value(&table)?, table.to_pointer().cast()))
        });
        Ok(Self {
            run_operation: Cell::default(),
            keys: RefCell::default(),
            letters: letters.collect::<mlua::Result<_>>()?,
            metatables: metatables.collect::<mlua::Result<_>>()?,
        })
    }

    #[inline]
    pub(super) fn letter(&self, letter: u8) -> Name<'_> {
        self.letters[usize::from(letter - b'a')].1
    }

    #[inline]
    pub(super) fn metatable(&self, index: usize) -> *const Table {
        self.metatables[index].1
    }

    /// The client's metatables for userdata, by class, and then the server's.
    pub fn metatables(&self, lua: &Lua) -> mlua::Result<Vec<mlua::Table>> {
        self.metatables.iter().map(|(key, _)| lua.registry_value(key)).collect()
    }
}
