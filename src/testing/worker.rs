//! One thread's share of a test run: its own GPU, and a fresh Lua state for each file.

use std::rc::Rc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::Sender;
use std::sync::{Arc, PoisonError};
use std::time::Instant;

use super::{DiskHarness, Message, Outcome, Queue, Settings, Status, TestFile};
use crate::assets::text;
use crate::content::{File, addon};
use crate::gpu::{Gpu, Preference};
use crate::host::{Host, Options, Renderer};
use crate::report::{Diagnostic, Error};
use crate::script::{Group, Heartbeat, Manifest, dialect};

pub struct Worker {
    pub id: usize,
    pub settings: Settings,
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

    fn send(&self, message: Message) {
        // The run may have ended without this worker.
        _ = self.sender.send((self.id, message));
    }

    fn work(&self) -> Result<(), Error> {
        // Never closed: the process ends with the run, and a driver's teardown is not safe beside other workers.
        let gpu = Gpu::headless(Preference::Repeatability)?;
        let renderer = std::mem::ManuallyDrop::new(Renderer::new(gpu, self.settings.replay));
        let next = || self.queue.lock().unwrap_or_else(PoisonError::into_inner).pop_front();
        while let Some(files) = (!self.is_retired.load(Ordering::Relaxed)).then(next).flatten() {
            let harness = Rc::new(DiskHarness::new(self.settings.update));
            let options = Options {
                trace: true,
                capture_output: true,
                heartbeat: self.heartbeat.clone(),
                harness: Some(harness.clone()),
                epoch: None,
            };
            let host = Host::empty(&self.settings.scene, Rc::clone(&renderer), options)?;
            Session { worker: self, host, harness }.run(&files)?;
        }
        Ok(())
    }
}

/// The files that share one Lua state.
struct Session<'a> {
    worker: &'a Worker,
    host: Host,
    harness: Rc<DiskHarness>,
}

impl Session<'_> {
    fn run(mut self, files: &[TestFile]) -> Result<(), Error> {
        let Some((first, first_file)) = files.first() else { return Ok(()) };
        let (setup, ()) = self
            .step(Outcome::new(&first_file.name(), "(loading the addon)"), |session| {
                session.set_up(files)
            })?;
        self.report_failure(setup, self.is_in_shard(*first));

        let mut groups = Vec::new();
        for (number, file) in files {
            let (outcome, group) = self
                .step(Outcome::new(&file.name(), "(loading the file)"), |session| {
                    session.load(file)
                })?;
            self.report_failure(outcome, self.is_in_shard(*number));
            groups.push((*number, file.name(), group));
        }
        for (number, file, group) in groups {
            self.run_group(number, &file, &group)?;
            self.worker.send(Message::FileDone);
        }

        let is_ours = self.is_in_shard(*first);
        let mut closing = Outcome::new(&first_file.name(), "(closing the state)");
        self.worker.send(Message::Starting(Box::new(closing.clone())));
        closing.diagnostics = self.host.script.close();
        if is_ours && !closing.diagnostics.is_empty() {
            closing.status = Status::Failed;
            self.worker.send(Message::Finished(Box::new(closing)));
        }
        Ok(())
    }

    fn is_in_shard(&self, number: usize) -> bool {
        let (index, count) = self.worker.settings.shard;
        number % count == index
    }

    /// Loads the addons that the files lie in, as the game would, and then their GLuaTest extensions.
    fn set_up(&mut self, files: &[TestFile]) -> Result<(), Error> {
        let (settings, script) = (&self.worker.settings, &self.host.script);
        let (mut addons, mut extensions) = (Vec::new(), Vec::new());
        for folder in files.iter().filter_map(|(_, file)| file.parent()) {
            let mut services = script.services();
            match addon::root_of(&folder) {
                Some(root) if services.mounts.borrow().is_mounted(&root) => {}
                Some(root) => {
                    addons.push(Manifest::of_addon(&mut services, &root));
                    extensions.extend(addon::test_extensions(&services.mounts.borrow(), &root));
                }
                None => services.mount(&folder),
            }
        }
        self.host.start(&settings.scene, addons)?;
        script.load(Manifest::of_files(extensions))?;
        if settings.time > 0.0 { self.host.run_until(settings.time) } else { Ok(()) }
    }

    fn load(&mut self, file: &File) -> Result<Group, Error> {
        let script = &self.host.script;
        // A file that speaks of `cases` and returns nothing has forgotten its `return`. Another may be a helper.
        let source = script
            .services()
            .mounts
            .borrow()
            .read_file(file)
            .map(|bytes| text::decode(&bytes).text)
            .unwrap_or_default();
        let is_required = dialect::code(source.as_bytes()).iter().any(|token| token.is("cases"));
        let name = script.services().sources.enrol(file.clone());
        self.harness.enrol(&name, file);
        script.load_group(&name, is_required)
    }

    fn run_group(&mut self, number: usize, file: &str, group: &Group) -> Result<(), Error> {
        let outcome =
            |name: &str| Outcome { group: group.name.clone(), ..Outcome::new(file, name) };
        let filters = &self.worker.settings.filters;
        let mut cases: Vec<_> = group.cases.iter().enumerate().collect();
        cases.retain(|(_, case)| {
            let name = format!("{file} {}", outcome(&case.name).title()).to_lowercase();
            filters.is_empty() || filters.iter().any(|filter| name.contains(&filter.to_lowercase()))
        });
        self.worker.send(Message::Matched(cases.len()));
        cases.retain(|(index, _)| self.is_in_shard(number + index));
        if cases.is_empty() {
            return Ok(());
        }

        let (before, _) =
            self.step(outcome("(beforeAll)"), |session| session.host.script.begin_group(file))?;
        for (index, case) in cases {
            let outcome = Outcome { line: Some(case.line), ..outcome(&case.name) };
            let outcome = match before.status {
                Status::Failed => Outcome {
                    status: Status::Failed,
                    diagnostics: before.diagnostics.clone(),
                    ..outcome
                },
                _ => self.run_case(outcome, index)?,
            };
            self.worker.send(Message::Finished(Box::new(outcome)));
        }
        let (after, _) =
            self.step(outcome("(afterAll)"), |session| session.host.script.end_group(file))?;
        self.report_failure(after, true);
        Ok(())
    }

    fn run_case(&mut self, outcome: Outcome, index: usize) -> Result<Outcome, Error> {
        let file = outcome.file.clone();
        let (mut outcome, was_skipped) =
            self.step(outcome, |session| session.host.script.run_case(&file, index))?;
        if was_skipped && outcome.status == Status::Passed {
            outcome.status = Status::Skipped;
        }
        Ok(outcome)
    }

    /// Runs `body`, and fills in `outcome` with all that it reported, printed and compared.
    fn step<T>(
        &mut self,
        mut outcome: Outcome,
        body: impl FnOnce(&mut Self) -> Result<T, Error>,
    ) -> Result<(Outcome, T), Error> {
        self.worker.send(Message::Starting(Box::new(outcome.clone())));
        self.host.script.services().diagnostics.forget();
        let started = Instant::now();
        let value = body(self)?;
        self.host.script.resume();

        outcome.seconds = started.elapsed().as_secs_f64();
        outcome.diagnostics = self.host.take_diagnostics();
        outcome.output = self.host.take_output();
        (outcome.mismatches, outcome.updated) = self.harness.take_results();
        if outcome.diagnostics.iter().any(Diagnostic::is_error) {
            outcome.status = Status::Failed;
        }
        Ok((outcome, value))
    }

    /// A step that is no case counts only if it fails.
    fn report_failure(&self, outcome: Outcome, is_ours: bool) {
        if is_ours && outcome.status == Status::Failed {
            self.worker.send(Message::Finished(Box::new(outcome)));
        }
    }
}
