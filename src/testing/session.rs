//! One Lua state, and the steps that run in it.

use std::rc::Rc;
use std::time::Instant;

use super::harness::DiskHarness;
use super::selection::{CaseId, Purpose, Suite};
use super::supervisor::{Message, Step};
use super::worker::Worker;
use super::{Outcome, Status};
use crate::assets::text;
use crate::content::{File, addon, gamemode, project};
use crate::host::{Host, Options, Renderer};
use crate::report::{Diagnostic, Error};
use crate::script::{Ending, Manifest, dialect};

pub struct Session<'a> {
    worker: &'a Worker,
    host: Host,
    harness: Rc<DiskHarness>,
    /// The case that the next steps are for, if they are for one.
    case: Option<CaseId>,
    purpose: Purpose,
    has_run_a_case: bool,
}

impl<'a> Session<'a> {
    /// A renderer serves one session at a time.
    pub fn new(
        worker: &'a Worker,
        renderer: &Rc<Renderer>,
        harness: &Rc<DiskHarness>,
    ) -> Result<Self, Error> {
        let options = Options {
            trace: true,
            capture_output: true,
            echo_output: false,
            heartbeat: worker.heartbeat.clone(),
            harness: Some(harness.clone()),
            epoch: None,
        };
        let host = Host::empty(&worker.settings.scene, Rc::clone(renderer), options)?;
        harness.set_rehearsal(false);
        let harness = Rc::clone(harness);
        Ok(Self {
            worker,
            host,
            harness,
            case: None,
            purpose: Purpose::Verdict,
            has_run_a_case: false,
        })
    }

    /// Says what the next steps are for.
    pub fn turn_to(&mut self, case: Option<CaseId>, purpose: Purpose) {
        (self.case, self.purpose) = (case, purpose);
        self.harness.set_rehearsal(purpose != Purpose::Verdict);
    }

    /// Loads the addons or the gamemode that the files lie in, as the game would, and then their GLuaTest extensions.
    pub fn load_addons(&mut self, files: &[(usize, File)]) -> Result<Outcome, Error> {
        let settings = &self.worker.settings;
        let first = files.first().map(|(_, file)| file.name()).unwrap_or_default();
        self.step(Outcome::new(&first, "(loading the addon)"), |host| {
            let (mut addons, mut extensions) = (Vec::new(), Vec::new());
            for folder in files.iter().filter_map(|(_, file)| file.parent()) {
                let mut services = host.script.services();
                match project::root_of(&folder) {
                    Some(root) if gamemode::is_root(&root) => {
                        addons.push(Manifest::of_gamemode(services.graft_gamemode(&root)));
                        services.mount(&folder);
                    }
                    Some(root) if services.mounts.borrow().is_mounted(&root) => {}
                    Some(root) => {
                        addons.push(Manifest::of_addon(&mut services, &root));
                        extensions.extend(addon::test_extensions(&services.mounts.borrow(), &root));
                    }
                    None => services.mount(&folder),
                }
            }
            host.start(&settings.scene, addons)?;
            host.script.load(Manifest::of_extensions(extensions, settings.tests_server))?;
            if settings.time > 0.0 { host.run_until(settings.time) } else { Ok(()) }
        })
    }

    pub fn load_file(&mut self, number: usize, file: &File) -> Result<(Outcome, Suite), Error> {
        let script = &self.host.script;
        if let Some(draft) = &self.worker.settings.draft {
            script.services().sources.substitute(file, draft.as_bytes());
        }
        let source = script.services().sources.bytes(file);
        let source = source.map(|bytes| text::decode(&bytes).text).unwrap_or_default();
        // A file that speaks of `cases` and returns nothing has forgotten its `return`. Another may be a helper.
        let is_required = dialect::code(source.as_bytes()).iter().any(|token| token.is("cases"));
        let name = script.services().sources.enrol(file.clone());
        self.harness.enrol(&name, file);

        let mut group = Default::default();
        let outcome = self.step(Outcome::new(&file.name(), "(loading the file)"), |host| {
            host.script.load_group(&name, is_required).map(|loaded| group = loaded)
        })?;
        Ok((outcome, Suite::new(number, file.clone(), group, &source)))
    }

    pub fn begin(&mut self, suite: &Suite) -> Result<Outcome, Error> {
        self.step(suite.step("(beforeAll)"), |host| host.script.begin_group(&suite.file.name()))
    }

    pub fn has_run_a_case(&self) -> bool {
        self.has_run_a_case
    }

    pub fn run_case(&mut self, suite: &Suite, index: usize) -> Result<Outcome, Error> {
        self.has_run_a_case = true;
        let (file, mut ending) = (suite.file.name(), Ending::Checked);
        self.harness.begin_case((suite.number, index), &suite.group.cases[index].name);
        let mut outcome = self.step(suite.case(index), |host| {
            host.script.run_case(&file, index).map(|ended| ending = ended)
        })?;
        outcome.status = match ending {
            _ if outcome.has_failed() => Status::Failed,
            Ending::Checked => Status::Passed,
            Ending::Empty => Status::Empty,
            Ending::Skipped => Status::Skipped,
        };
        Ok(outcome)
    }

    pub fn end(&mut self, suite: &Suite) -> Result<Outcome, Error> {
        self.step(suite.step("(afterAll)"), |host| host.script.end_group(&suite.file.name()))
    }

    /// Closing runs the finalisers, which may fail too.
    pub fn close(self, file: &File) -> Outcome {
        let mut outcome = Outcome::new(&file.name(), "(closing the state)");
        self.announce(&outcome);
        outcome.diagnostics = self.host.script.close();
        if !outcome.diagnostics.is_empty() {
            outcome.status = Status::Failed;
        }
        outcome
    }

    fn announce(&self, outcome: &Outcome) {
        let step = Step { outcome: outcome.clone(), case: self.case, purpose: self.purpose };
        self.worker.send(Message::Starting(Box::new(step)));
    }

    /// Runs `body`, and fills in `outcome` with all that it reported, printed and compared.
    fn step(
        &mut self,
        mut outcome: Outcome,
        body: impl FnOnce(&mut Host) -> Result<(), Error>,
    ) -> Result<Outcome, Error> {
        self.announce(&outcome);
        self.host.script.services().diagnostics.forget();
        let started = Instant::now();
        body(&mut self.host)?;
        self.host.script.resume();

        outcome.seconds = started.elapsed().as_secs_f64();
        outcome.diagnostics = self.host.take_diagnostics();
        outcome.output = self.host.take_output();
        (outcome.mismatches, outcome.updated) = self.harness.end_step();
        if outcome.diagnostics.iter().any(Diagnostic::is_error) {
            outcome.status = Status::Failed;
        }
        Ok(outcome)
    }
}
