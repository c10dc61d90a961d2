//! The test runner: runs test files on worker threads, and collects what happened.
//!
//! A case's verdict must not depend on which other cases were asked for. So either it gets a Lua state
//! of its own, or the cases before it in its state always run, as a rehearsal if they were not chosen.

mod harness;
mod outcome;
mod page;
mod provenance;
mod reports;
mod selection;
mod session;
mod snapshot;
mod supervisor;
mod worker;

pub use outcome::{Outcome, Status, Summary};
pub use page::write_page;
pub use reports::write_junit;
pub use supervisor::run;

use crate::host::Scene;
use crate::plan::Replay;

#[derive(Clone)]
pub struct Settings {
    /// What every file starts from. Its paths are the tests to find.
    pub scene: Scene,
    pub time: f64,
    pub replay: Replay,
    /// A case runs if any of these is in its file's, its group's or its own name.
    pub filters: Vec<String>,
    /// From 0, and how many there are.
    pub shard: (usize, usize),
    pub jobs: usize,
    /// Whether each file gets a Lua state of its own.
    pub isolate: bool,
    pub update: bool,
    /// The text of the one test file, if that is not written yet. Any picture then matches, and none is kept.
    pub draft: Option<String>,
    /// Whether cases run on the server unless they say otherwise.
    pub tests_server: bool,
}
