//! The functions through which Rust calls into Lua, with their types. Their other side is in
//! `lua/engine/entries.lua` and `lua/testing/runner.lua`.

use std::marker::PhantomData;

use mlua::{BString, FromLuaMulti, Function, IntoLuaMulti, Table};

use super::Group;

/// A Lua function that takes `A` and returns `R`.
pub struct Entry<A, R>(Function, PhantomData<fn(A) -> R>);

impl<A: IntoLuaMulti, R: FromLuaMulti> Entry<A, R> {
    pub fn call(&self, arguments: A) -> mlua::Result<R> {
        self.0.call(arguments)
    }
}

/// A struct of entries, all of which are looked up at once, so that a missing one shows at start-up.
macro_rules! entries {
    ($name:ident { $($field:ident = $lua:literal: fn($($argument:ty),*) -> $result:ty,)* }) => {
        pub struct $name {
            $(pub $field: Entry<($($argument,)*), $result>,)*
        }

        impl $name {
            pub fn find(table: &Table) -> mlua::Result<Self> {
                Ok(Self { $($field: Entry(table.get($lua)?, PhantomData),)* })
            }
        }
    };
}

type Triple = [f32; 3];

entries!(Entries {
    load = "load": fn() -> (),
    initialize = "initialize": fn(u32, bool) -> (),
    spawn = "spawn": fn(String, Option<Triple>, Option<Triple>) -> Option<Vec<String>>,
    start = "start": fn(bool) -> (),
    exec = "exec": fn(String, String) -> (),
    exec_on_server = "execOnServer": fn(String, String) -> (),
    command = "command": fn(String) -> (),
    completions = "completions": fn(String) -> Vec<BString>,
    give = "give": fn(String) -> Option<Vec<String>>,
    press = "press": fn(String, f64, Option<f64>) -> (),
    settle = "settle": fn() -> (),
    finish_scene = "finishScene": fn(bool) -> (),
    set_camera = "setCamera": fn(Triple, Triple, Option<f32>) -> (),
    resize = "resize": fn(u32, u32) -> (),
    frame = "frame": fn(f64) -> (),
    set_button = "setButton": fn(String, bool) -> (),
    move_cursor = "moveCursor": fn(f32, f32) -> (),
    scroll = "scroll": fn(f32) -> (),
    repeat_key = "repeatKey": fn(String) -> (),
    type_text = "typeText": fn(String) -> (),
    exchange_clipboard = "exchangeClipboard": fn(String) -> Option<BString>,
    is_typing = "isTyping": fn() -> bool,
    cursor_shape = "cursorShape": fn() -> Option<BString>,
    escape = "escape": fn() -> bool,
    evaluate = "evaluate": fn(String, String, bool) -> (),
    vitals = "vitals": fn(Option<[i32; 4]>) -> [i32; 4],
    live_names = "liveNames": fn(bool) -> Vec<BString>,
    syntax_error = "syntaxError": fn(String) -> Option<BString>,
    load_class = "loadClass": fn(String, String) -> (),
    was_used = "wasUsed": fn(String, String) -> bool,
    entity_classes = "entityClasses": fn(bool) -> (Vec<BString>, Vec<String>),
    begin_trial = "beginTrial": fn(String) -> (bool, bool),
    end_trial = "endTrial": fn() -> bool,
});

entries!(TestEntries {
    load_group = "loadGroup": fn(String, bool) -> Option<Group>,
    begin_group = "beginGroup": fn(String) -> (),
    run_case = "runCase": fn(String, usize) -> bool,
    clean_up_case = "cleanUpCase": fn(String, usize) -> bool,
    undo_case = "undoCase": fn() -> (),
    end_group = "endGroup": fn(String) -> (),
});
