//! Parses each of Frisket's own files once, however many realms and states run it.
//!
//! Bytecode can break the sandbox, so none is loaded but what this file has dumped.

use std::collections::BTreeMap;
use std::ffi::{c_int, c_void};
use std::sync::{Arc, Mutex, PoisonError};

use mlua::ffi;

use super::Call;

static DUMPS: Mutex<BTreeMap<String, Arc<[u8]>>> = Mutex::new(BTreeMap::new());

impl Call<'_> {
    /// Like [`Call::push_chunk`], for a name that always has the same text.
    pub fn push_library_chunk(&self, name: &str, text: &'static str) {
        let dumps = || DUMPS.lock().unwrap_or_else(PoisonError::into_inner);
        let known = dumps().get(name).cloned();
        // The first state loads the dump too: a constant table may be laid out differently by the parser.
        let Some(dump) = known.or_else(|| self.dump(name, text)) else { return };
        if !dumps().contains_key(name) {
            dumps().insert(name.to_owned(), Arc::clone(&dump));
        }
        self.load(name, &dump, c"b");
    }

    /// Failing that, it pushes the function or its syntax error.
    fn dump(&self, name: &str, text: &str) -> Option<Arc<[u8]>> {
        self.push_chunk(name, text.as_bytes()).then_some(())?;
        let mut dump = Vec::<u8>::new();
        // SAFETY: the function is on top, `append` gets the vector, and failure is returned, not raised.
        let status = unsafe { ffi::lua_dump(self.state, append, (&raw mut dump).cast(), 0) };
        (status == ffi::LUA_OK).then(|| {
            self.pop();
            dump.into()
        })
    }
}

unsafe extern "C-unwind" fn append(
    _: *mut ffi::lua_State,
    bytes: *const c_void,
    length: usize,
    dump: *mut c_void,
) -> c_int {
    // SAFETY: LuaJIT hands over `length` bytes, and the pointer that `Call::dump` gave it.
    unsafe {
        (*dump.cast::<Vec<u8>>()).extend(std::slice::from_raw_parts(bytes.cast::<u8>(), length))
    };
    ffi::LUA_OK
}
