//! The Lua state: the GLua dialect, the sandbox, and thin bindings onto the engine.

mod args;
mod bind;
mod boot;
mod context;
pub mod declarations;
pub mod dialect;
mod entries;
mod frames;
mod groups;
mod heartbeat;
mod hints;
mod interaction;
mod library;
mod manifest;
mod parts;
mod registry;
mod returns;
pub mod slips;
mod stack;
#[cfg(test)]
mod tests;

use std::cell::{Cell, RefCell, RefMut};
use std::rc::Rc;

use glam::{Vec2, Vec3};
use mlua::{FromLuaMulti, IntoLuaMulti};

pub use bind::{Harness, Tolerance};
pub use groups::{Case, Ending, Group};
pub use heartbeat::Heartbeat;
pub use manifest::Manifest;
pub use stack::{thread_for_scripts, with_stack_for_scripts};

use crate::api::Realm;
use crate::content::layout::ClassKind;
use crate::engine::{Angle, Engine};
use crate::report::{Diagnostic, Error, Limit};
use crate::services::Services;
use context::Context;
use entries::{Entries, Entry, TestEntries};
use registry::Api;
use stack::{Anchors, State, on_script_stack};

/// The bytes that scripts may allocate between two collections, at least. Each has to mark the whole library.
const LEAST_GARBAGE: usize = 16 << 20;

/// What runs on top of the engine.
#[derive(Clone, Copy)]
pub enum Library {
    #[cfg(test)]
    None,
    /// `lua/standard`.
    Standard,
    /// The Lua of the user's own copy of the game.
    Game,
}

/// What the Lua library needs to know before it runs anything.
pub struct Setup {
    pub has_stage: bool,
    /// The Unix time at which the clock reads zero.
    pub epoch: f64,
    pub library: Library,
    pub heartbeat: Heartbeat,
    /// Present when running tests.
    pub harness: Option<Rc<dyn Harness>>,
}

pub struct Script {
    entries: Entries,
    test_entries: Option<TestEntries>,
    /// Holds the next manifest, which `native.manifest` hands over.
    inbox: Rc<Cell<Option<Manifest>>>,
    state: State,
    _closing: Closing,
}

/// Ends the deadline that [`Script`]'s drop began, once the state has closed.
struct Closing(Heartbeat);

impl Drop for Closing {
    fn drop(&mut self) {
        self.0.stop();
    }
}

impl Drop for Script {
    /// Closing the state runs the script's finalisers.
    fn drop(&mut self) {
        self.state.context.heartbeat.start(self.services().limits.time());
    }
}

impl Script {
    pub fn new(services: Services, setup: Setup) -> Result<Self, Error> {
        on_script_stack(|| Self::boot(services, setup))
            .map_err(|error| Error::new(format!("cannot start Lua: {error}")))
    }

    fn boot(services: Services, setup: Setup) -> mlua::Result<Self> {
        let memory = services.limits.get(Limit::Memory);
        let mut state = State::new(|lua| {
            Ok(Context {
                game_scripts: services.game_scripts.clone(),
                services: RefCell::new(services),
                heartbeat: setup.heartbeat.clone(),
                calls: Cell::new(0),
                least_garbage: LEAST_GARBAGE.min(memory / 8),
                first_metatable: Cell::new(0),
                anchors: Anchors::new(lua, 2 * args::CLASSES.len())?,
                halted: Cell::new(false),
                host_error: Cell::new(None),
            })
        })?;
        let (mut api, inbox) = (Api::default(), Rc::new(Cell::new(None)));
        bind::register(&mut api, &setup, Rc::clone(&inbox));
        let table = state.compile_after(|state| boot::boot(state, api, &setup))?;
        let entries = Entries::find(&table)?;
        let test_entries = setup.harness.map(|_| TestEntries::find(&table)).transpose()?;
        state.start_collector();
        state.lua.set_memory_limit(state.lua.used_memory() + memory)?;
        Ok(Self { entries, test_entries, inbox, state, _closing: Closing(setup.heartbeat) })
    }

    /// Closes the state, and returns what its finalisers reported.
    pub fn close(self) -> Vec<Diagnostic> {
        let context = Rc::clone(&self.state.context);
        drop(self);
        let mut diagnostics = context.services.borrow_mut().diagnostics.take();
        diagnostics.retain(Diagnostic::is_error);
        diagnostics
    }

    pub fn services(&self) -> RefMut<'_, Services> {
        self.state.context.services.borrow_mut()
    }

    pub fn engine(&self) -> RefMut<'_, Engine> {
        RefMut::map(self.services(), |services| &mut services.engine)
    }

    /// Whether a script of this name belongs to the user's copy of the game.
    pub fn is_games_own(&self, name: &str) -> bool {
        self.state.context.game_scripts.contains(name)
    }

    pub fn heartbeat(&self) -> &Heartbeat {
        &self.state.context.heartbeat
    }

    /// Whether a limit has stopped the script. Until [`Script::resume`], calls into it do nothing.
    pub fn is_halted(&self) -> bool {
        self.state.context.is_halted()
    }

    pub fn resume(&self) {
        if self.state.context.halted.replace(false) {
            // It may have been stopped for its memory, and what it held is mostly garbage now.
            let limit = self.services().limits.time();
            _ = self.heartbeat().timed(limit, || on_script_stack(|| self.state.lua.gc_collect()));
        }
    }

    /// Calls an entry point. What goes wrong in the script becomes a diagnostic, and the default result.
    fn call<A: IntoLuaMulti, R: FromLuaMulti + Default>(
        &self,
        entry: &Entry<A, R>,
        arguments: A,
    ) -> Result<R, Error> {
        let context = &self.state.context;
        if self.is_halted() {
            return Ok(R::default());
        }
        let limits = self.services().limits;
        let run = || entry.call(arguments);
        let result = context.heartbeat.timed(limits.time(), || on_script_stack(run));
        if let Some(error) = context.host_error.take() {
            return Err(error);
        }
        match result {
            Ok(value) => return Ok(value),
            Err(_) if self.is_halted() => {}
            Err(mlua::Error::MemoryError(_)) => {
                context.report_halt(limits.exceeded(Limit::Memory), &[]);
                context.halted.set(true);
            }
            // The library runs scripts protected, so this takes one that has broken the library itself.
            Err(error) => {
                let diagnostic = Diagnostic::error("script-error", error.to_string())
                    .at(context.heartbeat.last_site());
                self.services().diagnostics.report(diagnostic);
            }
        }
        Ok(R::default())
    }

    pub fn load(&self, manifest: Manifest) -> Result<(), Error> {
        self.inbox.set(Some(manifest));
        self.call(&self.entries.load, ())
    }

    pub fn set_camera(&self, origin: Vec3, angles: Angle, fov: Option<f32>) -> Result<(), Error> {
        self.call(&self.entries.set_camera, (origin.to_array(), angles.0.to_array(), fov))
    }

    /// Runs what was loaded, on the server first, and the start-up hooks that come before any entity exists.
    pub fn initialise(&self, bots: u32, needs_server: bool) -> Result<(), Error> {
        self.call(&self.entries.initialize, (bots, needs_server))
    }

    /// Returns the names of all classes if there is none of this name.
    pub fn spawn(
        &self,
        class: &str,
        origin: Option<Vec3>,
        angles: Option<Angle>,
    ) -> Result<Option<Vec<String>>, Error> {
        self.call(
            &self.entries.spawn,
            (
                class.into(),
                origin.map(|origin| origin.to_array()),
                angles.map(|angles| angles.0.to_array()),
            ),
        )
    }

    /// Spawns the classes that were named by their files if `show_featured`, and runs `InitPostEntity`.
    pub fn start(&self, show_featured: bool) -> Result<(), Error> {
        self.call(&self.entries.start, (show_featured,))
    }

    pub fn exec(&self, name: &str, code: &str) -> Result<(), Error> {
        self.services().diagnostics.add_source(name.into(), code.into());
        self.call(&self.entries.exec, (code.into(), name.into()))
    }

    pub fn exec_on_server(&self, name: &str, code: &str) -> Result<(), Error> {
        self.services().diagnostics.add_source(name.into(), code.into());
        self.call(&self.entries.exec_on_server, (code.into(), name.into()))
    }

    /// Runs a line as the player types it into the console.
    pub fn command(&self, line: &str) -> Result<(), Error> {
        self.call(&self.entries.command, (line.into(),))
    }

    /// The console's commands and variables that start with `prefix`, sorted.
    pub fn completions(&self, prefix: &str) -> Result<Vec<String>, Error> {
        let names = self.call(&self.entries.completions, (prefix.into(),))?;
        Ok(names.iter().map(ToString::to_string).collect())
    }

    /// Puts a weapon in the player's hand. Returns the names of all weapons if there is none of this name.
    pub fn give(&self, class: &str) -> Result<Option<Vec<String>>, Error> {
        self.call(&self.entries.give, (class.into(),))
    }

    /// Has a button held from one time, until another or the end. It goes by its constant's name.
    pub fn press(&self, button: &str, from: f64, until: Option<f64>) -> Result<(), Error> {
        self.call(&self.entries.press, (button.into(), from, until))
    }

    /// Lets the realms answer each other, with no time passing.
    pub fn settle(&self) -> Result<(), Error> {
        self.call(&self.entries.settle, ())
    }

    /// Once the options have run, shows what was named by its own file and is not yet in the scene, if `show_featured`.
    pub fn finish_scene(&self, show_featured: bool) -> Result<(), Error> {
        self.call(&self.entries.finish_scene, (show_featured,))
    }

    pub fn resize(&self, width: u32, height: u32) -> Result<(), Error> {
        self.call(&self.entries.resize, (width, height))
    }

    pub fn frame(&self, time: f64) -> Result<(), Error> {
        let result = self.call(&self.entries.frame, (time,));
        self.services().end_frame();
        result
    }

    /// `button` is a `KEY_` or `MOUSE_` constant's name.
    pub fn set_button(&self, button: &str, is_down: bool) -> Result<(), Error> {
        self.call(&self.entries.set_button, (button.into(), is_down))
    }

    pub fn move_cursor(&self, position: Vec2) -> Result<(), Error> {
        self.call(&self.entries.move_cursor, (position.x, position.y))
    }

    pub fn scroll(&self, steps: f32) -> Result<(), Error> {
        self.call(&self.entries.scroll, (steps,))
    }

    /// The player's health, armour, clip and reserve ammunition, after setting those that are given.
    pub fn vitals(&self, set: Option<[i32; 4]>) -> Result<[i32; 4], Error> {
        self.call(&self.entries.vitals, (set,))
    }

    /// The names that a realm's scripts can see now, with those that they have added. Asking for the server's starts it.
    pub fn live_names(&self, realm: Realm) -> Result<Vec<String>, Error> {
        let names = self.call(&self.entries.live_names, (realm == Realm::Server,))?;
        Ok(names.iter().map(ToString::to_string).collect())
    }

    /// What LuaJIT says against a script, without running it.
    pub fn syntax_error(&self, text: &str) -> Result<Option<(u32, String)>, Error> {
        let message = self.call(&self.entries.syntax_error, (text.into(),))?;
        let message = message.map(|message| message.to_string());
        let position =
            message.as_deref().map(|text| frames::split_position(text).unwrap_or(("", 1, text)));
        Ok(position.map(|(_, line, cause)| (line, cause.to_owned())))
    }

    /// Runs a mounted class's files in both realms, unless they have run.
    pub fn load_class(&self, kind: ClassKind, name: &str) -> Result<(), Error> {
        self.call(&self.entries.load_class, (kind.folder().into(), name.into()))
    }

    /// Whether a weapon has been held, or an effect played.
    pub fn was_used(&self, kind: ClassKind, name: &str) -> Result<bool, Error> {
        self.call(&self.entries.was_used, (kind.folder().into(), name.into()))
    }

    /// The entity classes that have been drawn, or those that have not, each with its file.
    pub fn entity_classes(&self, was_drawn: bool) -> Result<Vec<(String, String)>, Error> {
        let (names, files) = self.call(&self.entries.entity_classes, (was_drawn,))?;
        Ok(names.iter().map(ToString::to_string).zip(files).collect())
    }

    /// Spawns an entity in view. Returns whether its class is in the spawn menu, and whether its type can be drawn.
    pub fn begin_trial(&self, class: &str) -> Result<(bool, bool), Error> {
        self.call(&self.entries.begin_trial, (class.into(),))
    }

    /// Removes all that came with [`Script::begin_trial`]. Returns whether the entity was drawn.
    pub fn end_trial(&self) -> Result<bool, Error> {
        self.call(&self.entries.end_trial, ())
    }
}
