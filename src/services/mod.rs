//! All that scripts reach through their bindings: the drawing engine, and beside it files, script
//! sources, localization, databases, the console, the clock and diagnostics.

mod clock;
pub mod database;
mod localization;
mod mounting;
mod schemes;
mod sources;

use std::cell::RefCell;
use std::rc::Rc;

use glam::UVec2;

pub use clock::Clock;
pub use database::Databases;
pub use localization::Localization;
pub use schemes::Schemes;
pub use sources::Sources;

use crate::content::{Game, GameScripts, Mounts};
use crate::engine::{Backend, Engine, Loader, Result};
use crate::report::{Console, Diagnostics, Limits, Site};

/// Shared with [`Sources`] and the engine's [`Loader`], which only read it.
pub type SharedMounts = Rc<RefCell<Mounts>>;

/// Owns the parts. A binding borrows only those that it names.
pub struct Services {
    pub engine: Engine,
    pub mounts: SharedMounts,
    pub game: Option<Game>,
    /// The scripts that the user did not come to see, and is not blamed for.
    pub game_scripts: GameScripts,
    /// The name of the one that `--gamemode` chose.
    pub gamemode: Option<String>,
    pub databases: Databases,
    pub schemes: Schemes,
    pub sources: Sources,
    pub localization: Localization,
    pub console: Console,
    pub clock: Clock,
    pub diagnostics: Diagnostics,
    pub limits: Limits,
}

impl Services {
    pub fn new(
        backend: Rc<dyn Backend>,
        limits: Limits,
        console: Console,
        size: UVec2,
    ) -> Result<Self> {
        let mounts = Rc::new(RefCell::new(Mounts::new(limits)));
        Ok(Self {
            engine: Engine::new(backend, Loader::new(Rc::clone(&mounts)), limits, size)?,
            sources: Sources::new(Rc::clone(&mounts)),
            mounts,
            game: None,
            game_scripts: GameScripts::default(),
            gamemode: None,
            databases: Databases::default(),
            schemes: Schemes::default(),
            localization: Localization::new(limits),
            console,
            clock: Clock::default(),
            diagnostics: Diagnostics::default(),
            limits,
        })
    }

    pub fn begin_frame(&mut self, time: f64) -> Result {
        self.end_frame();
        let mut clock = self.clock;
        clock.advance(time);
        self.set_clock(clock);
        self.engine.begin_frame()
    }

    pub fn end_frame(&mut self) {
        self.engine.end_frame(&mut self.diagnostics);
    }

    pub fn set_clock(&mut self, clock: Clock) {
        self.clock = clock;
        self.engine.resources.materials.time = clock.time;
    }

    /// Reports the engine's notices, if it has any, on the line that `site` finds.
    #[inline]
    pub fn report_notices(&mut self, site: impl FnOnce() -> Option<Site>) {
        let notices = &mut self.engine.resources.loader.notices;
        if !notices.is_empty() {
            let site = site();
            for notice in notices.take() {
                self.diagnostics.report(notice.at(site.clone()));
            }
        }
    }
}
