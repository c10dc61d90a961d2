//! `frisket test --watch`. Each run is a process of its own, since workers never give their adapters back.

use std::ffi::OsString;
use std::path::PathBuf;
use std::process;
use std::time::{Duration, Instant};

use super::invocation::Invocation;
use super::terminal::{self, DIM};
use super::{Command, test};
use crate::content::Survey;
use crate::report::{Error, printable};

const SHORTEST_PAUSE: Duration = Duration::from_millis(200);
/// In a large tree, the pause is this many times as long as a look at it.
const PAUSE_PER_SURVEY: u32 = 10;

struct Scope {
    places: Vec<PathBuf>,
    outputs: Vec<PathBuf>,
}

impl Scope {
    fn of(invocation: &Invocation, args: &test::Args) -> Result<Self, Error> {
        let mut scene = args.scene.scene()?;
        if scene.paths.is_empty() {
            scene.paths.push(".".into());
        }
        let mut places: Vec<_> =
            scene.paths.iter().map(|path| Survey::project_around(path)).collect();
        places.extend(scene.mounts.into_iter().chain(scene.gamemode));
        places.extend(invocation.config.iter().filter_map(|file| file.path()).map(PathBuf::from));
        Ok(Self { places, outputs: args.outputs() })
    }

    fn survey(&self) -> Survey {
        Survey::take(&self.places, &self.outputs)
    }

    /// Returns a changed file's name, once an editor or a checkout has stopped writing.
    fn wait_for_change(&self, before: &Survey) -> String {
        let (mut last, mut pause) = (self.survey(), SHORTEST_PAUSE);
        loop {
            std::thread::sleep(pause);
            let started = Instant::now();
            let now = self.survey();
            pause = SHORTEST_PAUSE.max(started.elapsed() * PAUSE_PER_SURVEY);
            match before.first_change(&now) {
                Some(name) if now == last => return name,
                _ => last = now,
            }
        }
    }
}

/// Returns only if it cannot go on.
pub fn run(
    invocation: &Invocation,
    args: &test::Args,
    arguments: &[OsString],
) -> Result<bool, Error> {
    let cannot_run = |cause| Error::new(format!("cannot start a test run: {cause}"));
    let program = std::env::current_exe().map_err(cannot_run)?;
    let say = |text: &str| terminal::styled_err(&format!("{DIM}{}{DIM:#}", printable(text)));
    let mut scope = Scope::of(invocation, args)?;
    loop {
        // Taken first, so that a save during the run is not missed.
        let before = scope.survey();
        let mut run = process::Command::new(&program);
        run.args(["test", "--once"]).args(&arguments[2..]).status().map_err(cannot_run)?;
        say("Waiting for a change; Ctrl+C quits.");
        say(&format!("\n{} changed.", scope.wait_for_change(&before)));

        // frisket.toml may name other folders now. If it is wrong, the run will say so.
        if let Ok(again) = Invocation::parse(arguments)
            && let Command::Test(args) = &again.command
        {
            scope = Scope::of(&again, args).unwrap_or(scope);
        }
    }
}
