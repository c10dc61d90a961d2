//! The Lua state: the GLua dialect, the sandbox, and thin bindings onto the engine.

mod args;
mod bind;
mod context;
pub mod dialect;
mod frames;
mod heartbeat;
mod library;
mod manifest;
mod parts;
mod registry;
mod returns;
mod stack;

use std::cell::{Cell, RefCell, RefMut};
use std::rc::Rc;

use glam::{Vec2, Vec3};
use mlua::{FromLuaMulti, IntoLuaMulti};

pub use bind::{Harness, Tolerance};
pub use heartbeat::Heartbeat;
pub use manifest::Manifest;
pub use registry::Entry;

pub use crate::api::Standing;
use crate::engine::{Angle, Engine};
use crate::report::{Diagnostic, Error, Limit};
use crate::services::Services;
use context::Context;
use registry::Api;
use stack::{State, on_script_stack};

/// What the Lua library needs to know before it runs anything.
pub struct Setup {
    pub has_stage: bool,
    /// The Unix time at which the clock reads zero.
    pub epoch: f64,
    pub heartbeat: Heartbeat,
    /// Present when running tests.
    pub harness: Option<Rc<dyn Harness>>,
}

/// Every name that Frisket gives scripts.
#[expect(dead_code, reason = "the Lua library does not declare its names yet")]
pub fn declarations() -> Vec<crate::api::Declaration> {
    let mut api = Api::default();
    bind::register_libraries(&mut api);
    let functions = api.bindings.into_iter().filter_map(|binding| binding.declaration);
    functions.chain(crate::engine::shader_declarations()).collect()
}

/// What a test file declares.
pub struct Group {
    pub name: Option<String>,
    pub cases: Vec<Case>,
}

pub struct Case {
    pub name: String,
    pub line: u32,
}

pub struct Script {
    /// The functions that `lua/boot.lua` returns.
    entries: mlua::Table,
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
            let metatables = (0..2 * args::CLASSES.len())
                .map(|_| lua.create_registry_value(lua.create_table()?));
            Ok(Context {
                services: RefCell::new(services),
                metatables: metatables.collect::<mlua::Result<_>>()?,
                heartbeat: setup.heartbeat.clone(),
                first_metatable: Cell::new(0),
                anchors: Default::default(),
                halted: Cell::new(false),
                host_error: Cell::new(None),
            })
        })?;
        let lua = state.lua.clone();
        let host = lua.create_table()?;
        host.set("hasStage", setup.has_stage)?;
        host.set("epoch", setup.epoch)?;
        host.set("isTesting", setup.harness.is_some())?;

        let metatables = args::CLASSES.into_iter().zip(&state.context.metatables);
        let metatables =
            metatables.map(|(name, key)| Ok((name, lua.registry_value::<mlua::Table>(key)?)));
        host.set(
            "metatables",
            lua.create_table_from(metatables.collect::<mlua::Result<Vec<_>>>()?)?,
        )?;

        let (mut api, inbox) = (Api::default(), Rc::new(Cell::new(None)));
        bind::register(&mut api, &setup, Rc::clone(&inbox));
        let bindings = lua.create_table()?;
        for binding in api.bindings {
            let row = lua.create_table()?;
            row.set("name", binding.name)?;
            row.set("func", state.create_function(binding.name, binding.body)?)?;
            row.set("public", binding.declaration.is_some())?;
            row.set("note", binding.declaration.and_then(|declaration| declaration.note))?;
            bindings.push(row)?;
        }
        host.set("bindings", bindings)?;

        let entries =
            lua.load(library::BOOT).set_name(format!("={}boot.lua", frames::LIBRARY)).call(host)?;
        lua.set_memory_limit(lua.used_memory() + memory)?;
        Ok(Self { entries, inbox, state, _closing: Closing(setup.heartbeat) })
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
            self.state.reset_hook();
            _ = self.heartbeat().timed(limit, || on_script_stack(|| self.state.lua.gc_collect()));
        }
    }

    /// Calls an entry point. What goes wrong in the script becomes a diagnostic, and the default result.
    fn call<R: FromLuaMulti + Default>(
        &self,
        entry: &str,
        args: impl IntoLuaMulti,
    ) -> Result<R, Error> {
        let context = &self.state.context;
        if self.is_halted() {
            return Ok(R::default());
        }
        let limits = self.services().limits;
        self.state.reset_hook();
        let run = || self.entries.get::<mlua::Function>(entry)?.call(args);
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
        self.call("load", ())
    }

    pub fn set_camera(&self, origin: Vec3, angles: Angle, fov: Option<f32>) -> Result<(), Error> {
        self.call("setCamera", (origin.to_array(), angles.0.to_array(), fov))
    }

    /// Runs the start-up hooks that come before any entity exists.
    pub fn initialise(&self) -> Result<(), Error> {
        self.call("initialise", ())
    }

    /// Returns the names of all classes if there is none of this name.
    pub fn spawn(
        &self,
        class: &str,
        origin: Option<Vec3>,
        angles: Option<Angle>,
    ) -> Result<Option<Vec<String>>, Error> {
        self.call(
            "spawn",
            (
                class,
                origin.map(|origin| origin.to_array()),
                angles.map(|angles| angles.0.to_array()),
            ),
        )
    }

    /// Spawns the classes that were named by their files if `show_featured`, and runs `InitPostEntity`.
    pub fn start(&self, show_featured: bool) -> Result<(), Error> {
        self.call("start", show_featured)
    }

    pub fn exec(&self, name: &str, code: &str) -> Result<(), Error> {
        self.services().diagnostics.add_source(name.into(), code.into());
        self.call("exec", (code, name))
    }

    pub fn resize(&self, width: u32, height: u32) -> Result<(), Error> {
        self.call("resize", (width, height))
    }

    pub fn frame(&self, time: f64) -> Result<(), Error> {
        let result = self.call("frame", time);
        self.services().end_frame();
        result
    }

    /// `button` is a `KEY_` or `MOUSE_` constant's name.
    pub fn set_button(&self, button: &str, is_down: bool) -> Result<(), Error> {
        self.call("setButton", (button, is_down))
    }

    pub fn move_cursor(&self, position: Vec2) -> Result<(), Error> {
        self.call("moveCursor", (position.x, position.y))
    }

    pub fn scroll(&self, steps: f32) -> Result<(), Error> {
        self.call("scroll", steps)
    }

    /// The player's health, armour, clip and reserve ammunition, after setting those that are given.
    pub fn vitals(&self, set: Option<[i32; 4]>) -> Result<[i32; 4], Error> {
        self.call("vitals", set)
    }

    /// Every name that scripts can use, sorted. Those that scripts have added are among them.
    pub fn registry(&self) -> Result<Vec<Entry>, Error> {
        let rows: Vec<Vec<String>> = self.call("registry", ())?;
        let entry = |row: Vec<String>| {
            let mut row = row.into_iter();
            let name = row.next()?;
            let standing = match &*row.next()? {
                "exact" => Standing::Exact,
                "approximate" => Standing::Approximate,
                "inert" => Standing::Inert,
                _ => Standing::Value,
            };
            Some(Entry { name, standing, note: row.next() })
        };
        Ok(rows.into_iter().filter_map(entry).collect())
    }

    /// Runs a test file. Unless `is_required`, one that returns nothing is a helper, with no cases.
    pub fn load_group(&self, file: &str, is_required: bool) -> Result<Group, Error> {
        type Columns = (Option<Vec<String>>, Option<Vec<u32>>, Option<String>);
        let (names, lines, name): Columns = self.call("loadGroup", (file, is_required))?;
        let cases = names.into_iter().flatten().zip(lines.into_iter().flatten());
        Ok(Group { name, cases: cases.map(|(name, line)| Case { name, line }).collect() })
    }

    /// Runs one step of `lua/testing/runner.lua` on a group. Returns whether a case was skipped.
    pub fn test_step(&self, step: &str, file: &str, case: usize) -> Result<bool, Error> {
        self.call(step, (file, case + 1))
    }
}
