//! One thread's share of a test run: its own GPU, and the order in which a job's states and cases run.

use std::collections::BTreeSet;
use std::rc::Rc;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::Sender;

use super::harness::DiskHarness;
use super::selection::{CaseId, Purpose, Suite};
use super::session::Session;
use super::supervisor::{Job, Message, Queue};
use super::{Outcome, Settings};
use crate::gpu::{Gpu, Preference};
use crate::host::Renderer;
use crate::report::{Diagnostic, Error};
use crate::script::Heartbeat;

const SHARED_STATE: &str = "this does not happen when the case runs alone. The cases before it \
    share its Lua state: their panels and entities are gone, but the addon's locals, materials and \
    files are as they left them. `isolate = true` in the group gives each case a fresh state";

pub struct Worker {
    pub id: usize,
    pub settings: Settings,
    /// In the whole run.
    pub file_count: usize,
    pub queue: Queue,
    pub sender: Sender<(usize, Message)>,
    pub heartbeat: Heartbeat,
    /// Set once nobody is listening any more.
    pub is_retired: Arc<AtomicBool>,
}

impl Worker {
    pub fn run(self) {
        let result = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| self.work()));
        self.send(Message::Ended(result.unwrap_or_else(|_| {
            Err(Error::new("a test worker failed; this is a bug in Frisket"))
        })));
    }

    pub fn send(&self, message: Message) {
        // The run may have ended without this worker.
        _ = self.sender.send((self.id, message));
    }

    fn work(&self) -> Result<(), Error> {
        // Never closed: the process ends with the run, and a driver's teardown is not safe beside other workers.
        let gpu = Gpu::headless(Preference::Repeatability)?;
        let adapter = gpu.device().name_and_driver();
        let renderer = std::mem::ManuallyDrop::new(Renderer::new(gpu, self.settings.replay));
        let next = || (!self.is_retired.load(Ordering::Relaxed)).then(|| self.queue.pop());
        while let Some(job) = next().flatten() {
            self.send(Message::Took(job.clone()));
            let harness = Rc::new(DiskHarness::new(&self.settings, &adapter));
            let (chosen, warnings, held) = Default::default();
            JobRun {
                worker: self,
                renderer: &renderer,
                job: &job,
                harness,
                chosen,
                warnings,
                held,
            }
            .run()?;
            self.send(Message::JobDone);
        }
        Ok(())
    }
}

struct JobRun<'a> {
    worker: &'a Worker,
    renderer: &'a Rc<Renderer>,
    job: &'a Job,
    harness: Rc<DiskHarness>,
    /// The cases to report.
    chosen: BTreeSet<CaseId>,
    /// From steps that are not reported themselves. They go with the next case that is.
    warnings: Vec<Diagnostic>,
    /// A suspect can be tried alone only once the shared state has closed, and the rest wait behind it.
    held: Vec<Held>,
}

struct Held {
    case: Option<CaseId>,
    outcome: Outcome,
    /// Whether it is a failure that the cases before it may have caused.
    is_suspect: bool,
}

impl<'a> JobRun<'a> {
    fn run(mut self) -> Result<(), Error> {
        let Some((first, first_file)) = self.job.files.first() else { return Ok(()) };
        let mut session = self.open()?;
        self.report_setup(session.load_addons(&self.job.files)?, *first);
        let mut suites = Vec::new();
        for (number, file) in &self.job.files {
            let (outcome, suite) = session.load_file(*number, file)?;
            self.report_setup(outcome, *number);
            suites.push(suite);
        }
        suites.iter().for_each(|suite| self.choose(suite));

        let (isolated, shared): (Vec<&Suite>, Vec<_>) =
            suites.iter().partition(|suite| suite.group.is_isolated);
        let last = shared.iter().flat_map(|suite| suite.ids()).rfind(|id| self.chosen.contains(id));
        for suite in shared {
            self.run_together(&mut session, suite, last)?;
        }
        let closing = session.close(first_file);
        self.release_held(&suites)?;
        self.report_setup(closing, *first);

        for suite in isolated {
            for id in suite.needed_for(&self.chosen) {
                if !self.job.stuck.contains(&id) {
                    let outcome = self.run_alone(suite, id, self.purpose_of([id]))?;
                    if self.chosen.contains(&id) {
                        self.report(Some(id), outcome);
                    }
                }
            }
        }
        Ok(())
    }

    fn open(&self) -> Result<Session<'a>, Error> {
        Session::new(self.worker, self.renderer, &self.harness)
    }

    fn is_first_attempt(&self) -> bool {
        self.job.stuck.is_empty()
    }

    fn purpose_of(&self, cases: impl IntoIterator<Item = CaseId>) -> Purpose {
        let is_chosen = cases.into_iter().any(|id| self.chosen.contains(&id));
        if is_chosen { Purpose::Verdict } else { Purpose::Rehearsal }
    }

    fn choose(&mut self, suite: &Suite) {
        let Worker { settings, file_count, .. } = self.worker;
        if self.is_first_attempt() {
            self.worker.send(Message::Matched(suite.matching(settings).count()));
        }
        self.chosen.extend(suite.matching(settings).filter(|id| {
            suite.is_in_shard(id.1, settings, *file_count)
                && !self.job.reported.contains(id)
                && !self.job.stuck.contains(id)
        }));
    }

    /// Runs a group's cases in the shared state, up to `last`.
    fn run_together(
        &mut self,
        session: &mut Session,
        suite: &Suite,
        last: Option<CaseId>,
    ) -> Result<(), Error> {
        let mut ids = suite.ids().filter(|id| Some(*id) <= last).peekable();
        if ids.peek().is_none() {
            return Ok(());
        }
        let purpose = self.purpose_of(suite.ids());
        session.turn_to(None, purpose);
        let before = session.begin(suite)?;
        if !before.has_failed() {
            self.warnings.extend(before.warnings().cloned());
        }
        for id in ids.filter(|id| !self.job.stuck.contains(id)) {
            session.turn_to(Some(id), self.purpose_of([id]));
            let may_be_spoilt = session.has_run_a_case() && !before.has_failed();
            let mut outcome = suite.case(id.1);
            if before.has_failed() {
                outcome.absorb(before.clone());
            } else {
                outcome = session.run_case(suite, id.1)?;
            }
            if self.chosen.contains(&id) {
                outcome.diagnostics.splice(..0, self.warnings.drain(..));
                let is_suspect = may_be_spoilt && deserves_second_opinion(&outcome);
                self.report_in_turn(Held { case: Some(id), outcome, is_suspect });
            } else {
                // An asset is looked for once, and its stand-in may show in any later picture.
                let missing = outcome.warnings().filter(|it| it.rule == "missing-asset");
                self.warnings.extend(missing.cloned());
            }
        }
        session.turn_to(None, purpose);
        let after = session.end(suite)?;
        if after.has_failed() && purpose == Purpose::Verdict {
            self.report_in_turn(Held { case: None, outcome: after, is_suspect: false });
        }
        Ok(())
    }

    /// Runs a case in a fresh state, between its group's `beforeAll` and `afterAll`.
    fn run_alone(&self, suite: &Suite, id: CaseId, purpose: Purpose) -> Result<Outcome, Error> {
        let (mut session, mut outcome) = (self.open()?, suite.case(id.1));
        session.turn_to(Some(id), purpose);
        let addons = session.load_addons(&[(suite.number, suite.file.clone())])?;
        let (file, _) = session.load_file(suite.number, &suite.file)?;
        // What fails in loading has been reported once already.
        for step in [addons, file] {
            outcome.seconds += step.seconds;
            outcome.diagnostics.extend(step.warnings().cloned());
        }
        outcome.absorb(session.begin(suite)?);
        if !outcome.has_failed() {
            let case = session.run_case(suite, id.1)?;
            outcome.status = case.status;
            outcome.absorb(case);
        }
        outcome.absorb(session.end(suite)?);
        outcome.absorb(session.close(&suite.file));
        Ok(outcome)
    }

    /// Tries each suspect alone, and says so if its failure goes away.
    fn release_held(&mut self, suites: &[Suite]) -> Result<(), Error> {
        for Held { case, mut outcome, is_suspect } in std::mem::take(&mut self.held) {
            if let Some(id) = case.filter(|_| is_suspect)
                && let Some(suite) = suites.iter().find(|suite| suite.number == id.0)
            {
                let alone = self.run_alone(suite, id, Purpose::SecondOpinion)?;
                let place = |error: &Diagnostic| (error.rule, error.site.clone());
                if let Some(error) = outcome.diagnostics.iter_mut().find(|it| it.is_error())
                    && alone.first_error().map(place) != Some(place(error))
                {
                    error.help = Some(SHARED_STATE.to_owned());
                }
            }
            self.report(case, outcome);
        }
        Ok(())
    }

    fn report(&self, case: Option<CaseId>, outcome: Outcome) {
        self.worker.send(Message::Finished(case, Box::new(outcome)));
    }

    fn report_in_turn(&mut self, next: Held) {
        if next.is_suspect || !self.held.is_empty() {
            self.held.push(next);
        } else {
            self.report(next.case, next.outcome);
        }
    }

    /// A step outside the groups counts only if it fails, and then in one shard.
    fn report_setup(&mut self, outcome: Outcome, file_number: usize) {
        let (shard, count) = self.worker.settings.shard;
        if !outcome.has_failed() {
            self.warnings.extend(outcome.diagnostics);
        } else if self.is_first_attempt() && file_number % count == shard {
            self.report(None, outcome);
        }
    }
}

/// A second run is wasted on a snapshot that is missing, and costly after a limit.
fn deserves_second_opinion(outcome: &Outcome) -> bool {
    outcome.first_error().is_some_and(|error| error.rule != "limit")
        && outcome.mismatches.iter().all(|mismatch| mismatch.expected.is_some())
}
