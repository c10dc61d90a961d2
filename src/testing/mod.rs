//! The test runner: finds test files, runs them on worker threads, and collects what happened.

mod harness;
mod page;
mod reports;
mod snapshot;
mod worker;

use std::collections::VecDeque;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use serde::Serialize;

pub use harness::DiskHarness;
pub use page::write_page;
pub use reports::write_junit;

use crate::content::File;
use crate::host::Scene;
use crate::plan::Replay;
use crate::report::{Diagnostic, Error};
use crate::script::Heartbeat;
use snapshot::Mismatch;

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
    pub isolate: bool,
    pub update: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Status {
    Passed,
    Failed,
    Skipped,
}

/// What became of a case, or of a step around the cases that failed.
#[derive(Clone, Debug, Serialize)]
pub struct Outcome {
    pub file: String,
    pub line: Option<u32>,
    pub group: Option<String>,
    pub name: String,
    pub status: Status,
    pub seconds: f64,
    pub diagnostics: Vec<Diagnostic>,
    pub output: String,
    pub mismatches: Vec<Mismatch>,
    /// The snapshots that `--update` wrote.
    pub updated: Vec<String>,
}

impl Outcome {
    fn new(file: &str, name: &str) -> Self {
        let (diagnostics, output, mismatches, updated) = Default::default();
        let (file, name) = (file.to_owned(), name.to_owned());
        Self {
            file,
            line: None,
            group: None,
            name,
            status: Status::Passed,
            seconds: 0.0,
            diagnostics,
            output,
            mismatches,
            updated,
        }
    }

    pub fn title(&self) -> String {
        self.group
            .as_ref()
            .map_or_else(|| self.name.clone(), |group| format!("{group}: {}", self.name))
    }
}

pub struct Summary {
    /// In the order of their files, however many jobs there were.
    pub outcomes: Vec<Outcome>,
    /// How many cases pass the filters, in all shards together.
    pub matched: usize,
}

impl Summary {
    pub fn count(&self, status: Status) -> usize {
        self.outcomes.iter().filter(|outcome| outcome.status == status).count()
    }
}

/// A file, and its place among all the files.
type TestFile = (usize, File);
/// Each entry is the files that share one Lua state.
type Queue = Arc<Mutex<VecDeque<Vec<TestFile>>>>;

enum Message {
    Matched(usize),
    /// Sent before each step, so that a worker that gets stuck can be blamed precisely.
    Starting(Box<Outcome>),
    Finished(Box<Outcome>),
    FileDone,
    Ended(Result<(), Error>),
}

struct Supervised {
    heartbeat: Heartbeat,
    step: Option<Box<Outcome>>,
    is_retired: Arc<AtomicBool>,
}

fn hire(
    id: usize,
    settings: &Settings,
    queue: &Queue,
    sender: &Sender<(usize, Message)>,
) -> Supervised {
    let (heartbeat, is_retired) = (Heartbeat::default(), Arc::<AtomicBool>::default());
    let worker = worker::Worker {
        id,
        settings: settings.clone(),
        queue: Arc::clone(queue),
        sender: sender.clone(),
        heartbeat: heartbeat.clone(),
        is_retired: Arc::clone(&is_retired),
    };
    std::thread::spawn(move || worker.run());
    Supervised { heartbeat, step: None, is_retired }
}

/// Runs `files`. `observe` gets each outcome as it comes, and `None` whenever a file is done.
pub fn run(
    files: &[File],
    settings: &Settings,
    mut observe: impl FnMut(Option<&Outcome>),
) -> Result<Summary, Error> {
    let numbered: Vec<TestFile> = files.iter().cloned().enumerate().collect();
    let units: VecDeque<_> =
        numbered.chunks(if settings.isolate { 1 } else { usize::MAX }).map(<[_]>::to_vec).collect();
    let jobs = settings.jobs.min(units.len());
    let (queue, (sender, receiver)) = (Arc::new(Mutex::new(units)), mpsc::channel());
    let mut workers: Vec<_> = (0..jobs).map(|id| hire(id, settings, &queue, &sender)).collect();
    let mut summary = Summary { outcomes: Vec::new(), matched: 0 };
    let mut first_error = Ok(());

    let is_active = |worker: &Supervised| !worker.is_retired.load(Ordering::Relaxed);
    while workers.iter().any(is_active) {
        let mut finished = Vec::new();
        match receiver.recv_timeout(Duration::from_millis(100)) {
            Ok((id, message)) if is_active(&workers[id]) => match message {
                Message::Matched(count) => summary.matched += count,
                Message::Starting(step) => workers[id].step = Some(step),
                Message::Finished(outcome) => finished.push(*outcome),
                Message::FileDone => observe(None),
                Message::Ended(result) => {
                    workers[id].is_retired.store(true, Ordering::Relaxed);
                    first_error = first_error.and(result);
                }
            },
            Ok(_) | Err(RecvTimeoutError::Timeout | RecvTimeoutError::Disconnected) => {}
        }
        // A thread cannot be killed, so one that is stuck in native code is left behind and replaced.
        for id in 0..workers.len() {
            if let Some(stall) = workers[id]
                .heartbeat
                .stall(&settings.scene.limits)
                .filter(|_| is_active(&workers[id]))
            {
                workers[id].is_retired.store(true, Ordering::Relaxed);
                let step = workers[id]
                    .step
                    .take()
                    .map_or_else(|| Outcome::new("", "(start-up)"), |step| *step);
                finished.push(Outcome { status: Status::Failed, diagnostics: vec![stall], ..step });
                workers.push(hire(workers.len(), settings, &queue, &sender));
            }
        }
        finished.iter().for_each(|outcome| observe(Some(outcome)));
        summary.outcomes.append(&mut finished);
    }
    let names: Vec<_> = files.iter().map(File::name).collect();
    summary
        .outcomes
        .sort_by_cached_key(|outcome| names.iter().position(|name| *name == outcome.file));
    first_error.map(|()| summary)
}
