//! The Lua functions that led to a native call.

use std::ffi::{CStr, c_char, c_int};

use mlua::ffi;

use super::Call;
use crate::report::Site;
use crate::script::frames::{self, Frame};

/// Finding a level costs as much as its depth, so runaway recursion must not be walked to its end.
const DEEPEST_FRAME: c_int = 64;

impl Call<'_> {
    /// The call stack, innermost first.
    pub fn frames(&self) -> impl Iterator<Item = Frame> {
        self.frames_from(0)
    }

    /// Like [`Call::frames`], but blank within the function that the innermost script called, and
    /// empty without a script. Naming a frame is dear, and blame passes over those.
    pub fn frames_to_blame(&self) -> impl Iterator<Item = Frame> {
        let mut levels = (0..DEEPEST_FRAME).map_while(|level| self.describe(level, c"S"));
        // SAFETY: "S" always gives a source, which lives while its function is on the stack.
        let script = levels.position(|info| unsafe { info.source.cast::<u8>().read() } == b'@');
        script.map(|level| level.saturating_sub(1)).into_iter().flat_map(|blanks| {
            let named = self.frames_from(blanks as c_int);
            std::iter::repeat_with(Frame::default).take(blanks).chain(named)
        })
    }

    /// The innermost line of a script that led here.
    pub fn caller(&self) -> Option<Site> {
        frames::caller(self.frames_to_blame())
    }

    fn frames_from(&self, innermost: c_int) -> impl Iterator<Item = Frame> {
        (innermost..DEEPEST_FRAME).map_while(|level| {
            // LuaJIT names a function from its caller's instruction, and does not check that
            // there is one. A caller that was stopped in compiled code may have none, nor a line.
            let has_name = self.describe(level + 1, c"l").is_some_and(|it| it.currentline > 0);
            let info = self.describe(level, if has_name { c"nSl" } else { c"Sl" })?;
            let text = |pointer: *const c_char| {
                // SAFETY: the strings of a `lua_Debug` live while their function is on the stack.
                (!pointer.is_null()).then(|| unsafe { CStr::from_ptr(pointer) }.to_string_lossy())
            };
            let source = text(info.source).unwrap_or_default();
            let chunk = source.get(1..);
            Some(Frame {
                function: text(info.name).map(String::from),
                is_method: text(info.namewhat).is_some_and(|kind| kind == "method"),
                chunk: chunk.filter(|_| info.currentline >= 0).map(str::to_owned),
                line: info.currentline.max(0) as u32,
                is_script: source.starts_with('@'),
                is_games_own: self.context.game_scripts.contains(chunk.unwrap_or_default()),
            })
        })
    }

    /// `fields` are the letters of `lua_getinfo`. The others stay zero.
    fn describe(&self, level: c_int, fields: &CStr) -> Option<ffi::lua_Debug> {
        // SAFETY: see `Call`; zeroes are a valid `lua_Debug`, and no letter in use pushes a value.
        unsafe {
            let mut info: ffi::lua_Debug = std::mem::zeroed();
            (ffi::lua_getstack(self.state, level, &mut info) != 0).then(|| {
                ffi::lua_getinfo(self.state, fields.as_ptr(), &mut info);
                info
            })
        }
    }
}
