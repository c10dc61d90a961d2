//! Hands the files out to workers, and replaces a worker that gets stuck.

use std::collections::{BTreeSet, VecDeque};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Sender};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;

use super::selection::{CaseId, Purpose};
use super::worker::Worker;
use super::{Outcome, Settings, Status, Summary};
use crate::content::File;
use crate::report::{Diagnostic, Error};
use crate::script::{Heartbeat, thread_for_scripts};

/// The files that share one Lua state, each with its place among all the files.
#[derive(Clone, Default)]
pub struct Job {
    pub files: Vec<(usize, File)>,
    /// The cases that an earlier worker has reported.
    pub reported: BTreeSet<CaseId>,
    /// The cases that earlier workers got stuck in.
    pub stuck: BTreeSet<CaseId>,
}

#[derive(Clone, Default)]
pub struct Queue(Arc<Mutex<VecDeque<Job>>>);

impl Queue {
    pub fn pop(&self) -> Option<Job> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).pop_front()
    }

    fn push(&self, job: Job) {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).push_back(job);
    }
}

/// A case, or something around the cases.
#[derive(Default)]
pub struct Step {
    pub outcome: Outcome,
    pub case: Option<CaseId>,
    pub purpose: Purpose,
}

pub enum Message {
    Took(Job),
    Matched(usize),
    /// Sent before each step, so that a worker that gets stuck can be blamed precisely.
    Starting(Box<Step>),
    Finished(Option<CaseId>, Box<Outcome>),
    JobDone,
    Ended(Result<(), Error>),
}

#[derive(Default)]
struct Supervised {
    heartbeat: Heartbeat,
    is_retired: Arc<AtomicBool>,
    job: Job,
    step: Option<Box<Step>>,
}

impl Supervised {
    fn is_active(&self) -> bool {
        !self.is_retired.load(Ordering::Relaxed)
    }

    fn retire(&self) {
        self.is_retired.store(true, Ordering::Relaxed);
    }

    /// Gives the rest of the job back, without the case that it is stuck in. Returns what to report.
    fn abandon(&mut self, stall: Diagnostic, queue: &Queue) -> Option<Outcome> {
        self.retire();
        let start_up = || Step { outcome: Outcome::new("", "(start-up)"), ..Step::default() };
        let step = self.step.take().map_or_else(start_up, |step| *step);
        if let Some(case) = step.case {
            self.job.stuck.insert(case);
            queue.push(std::mem::take(&mut self.job));
        }
        let outcome = Outcome { status: Status::Failed, diagnostics: vec![stall], ..step.outcome };
        (step.case.is_none() || step.purpose != Purpose::Rehearsal).then_some(outcome)
    }
}

/// Runs `files`. `observe` gets each outcome as it comes, and `None` whenever a file is done.
pub fn run(
    files: &[File],
    settings: &Settings,
    mut observe: impl FnMut(Option<&Outcome>),
) -> Result<Summary, Error> {
    let numbered: Vec<_> = files.iter().cloned().enumerate().collect();
    let jobs = numbered.chunks(if settings.isolate { 1 } else { usize::MAX });
    let (queue, (sender, receiver)) = (Queue::default(), mpsc::channel());
    let hire = |id| hire(id, settings, files.len(), &queue, &sender);
    jobs.clone().for_each(|files| queue.push(Job { files: files.to_vec(), ..Job::default() }));
    let mut workers: Vec<_> = (0..settings.jobs.min(jobs.len())).map(hire).collect();
    let (mut summary, mut first_error) = (Summary::default(), Ok(()));

    while workers.iter().any(Supervised::is_active) {
        let mut finished = Vec::new();
        let first = receiver.recv_timeout(Duration::from_millis(100));
        for (id, message) in first.into_iter().chain(receiver.try_iter()) {
            let worker = &mut workers[id];
            match message {
                _ if !worker.is_active() => {}
                Message::Took(job) => worker.job = job,
                Message::Matched(count) => summary.matched += count,
                Message::Starting(step) => worker.step = Some(step),
                Message::Finished(case, outcome) => {
                    worker.job.reported.extend(case);
                    finished.push(*outcome);
                }
                Message::JobDone => worker.job.files.iter().for_each(|_| observe(None)),
                Message::Ended(result) => {
                    worker.retire();
                    first_error = first_error.and(result);
                }
            }
        }
        // A thread cannot be killed, so one that is stuck in native code is left behind and replaced.
        for id in 0..workers.len() {
            let stall = workers[id].heartbeat.stall(&settings.scene.limits);
            if let Some(stall) = stall.filter(|_| workers[id].is_active()) {
                finished.extend(workers[id].abandon(stall, &queue));
                workers.push(hire(workers.len()));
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

fn hire(
    id: usize,
    settings: &Settings,
    file_count: usize,
    queue: &Queue,
    sender: &Sender<(usize, Message)>,
) -> Supervised {
    let supervised = Supervised::default();
    let worker = Worker {
        id,
        settings: settings.clone(),
        file_count,
        queue: queue.clone(),
        sender: sender.clone(),
        heartbeat: supervised.heartbeat.clone(),
        is_retired: Arc::clone(&supervised.is_retired),
    };
    if let Err(cause) = thread_for_scripts().spawn(move || worker.run()) {
        let error = Error::new(format!("cannot start a test worker: {cause}; try fewer --jobs"));
        _ = sender.send((id, Message::Ended(Err(error))));
    }
    supervised
}
