//! The disk as test scripts may use it: loading from their own project, and their own snapshots.

use std::cell::{Cell, RefCell};

use rustc_hash::{FxHashMap, FxHashSet};

use super::Settings;
use super::provenance::Provenance;
use super::selection::CaseId;
use super::snapshot::{Mismatch, Snapshot};
use crate::content::{File, project};
use crate::script::{Harness, Manifest, Tolerance};
use crate::services::Services;
use crate::stream::Image;

/// A case that catches its failures in a loop must not fill the disk.
const MOST_WRITES_PER_CASE: usize = 200;

#[derive(Default)]
pub struct DiskHarness {
    update: bool,
    is_draft: bool,
    provenance: Provenance,
    tests_server: bool,
    is_rehearsal: Cell<bool>,
    /// Each test file, by its name.
    files: RefCell<FxHashMap<String, File>>,
    /// The first case to use each snapshot, by its test file and its name in lower case.
    owners: RefCell<FxHashMap<(String, String), (CaseId, String)>>,
    step: RefCell<StepRecord>,
}

#[derive(Default)]
struct StepRecord {
    /// Its id and its name.
    case: Option<(CaseId, String)>,
    /// The snapshots that it has been compared with.
    compared: FxHashSet<String>,
    mismatches: Vec<Mismatch>,
    updated: Vec<String>,
}

impl DiskHarness {
    pub fn new(settings: &Settings, adapter: &str) -> Self {
        Self {
            update: settings.update,
            is_draft: settings.draft.is_some(),
            provenance: Provenance::current(adapter),
            tests_server: settings.tests_server,
            ..Self::default()
        }
    }

    pub fn enrol(&self, name: &str, file: &File) {
        self.files.borrow_mut().insert(name.to_owned(), file.clone());
    }

    /// A rehearsal gets the answers that the real run would, and leaves the disk alone.
    pub fn set_rehearsal(&self, is_rehearsal: bool) {
        self.is_rehearsal.set(is_rehearsal);
    }

    pub fn begin_case(&self, id: CaseId, name: &str) {
        self.step.borrow_mut().case = Some((id, name.to_owned()));
    }

    /// The step's mismatches, and the snapshots that it updated.
    pub fn end_step(&self) -> (Vec<Mismatch>, Vec<String>) {
        let step = self.step.take();
        (step.mismatches, step.updated)
    }

    /// Two cases with one snapshot would overwrite each other's. So would names that differ only in
    /// case, on Windows and macOS.
    fn claim(&self, test: &str, name: &str) -> Result<(), String> {
        let Some(case) = &self.step.borrow().case else { return Ok(()) };
        let (mut owners, key) = (self.owners.borrow_mut(), (test.to_owned(), name.to_lowercase()));
        match owners.entry(key).or_insert_with(|| case.clone()) {
            (id, _) if *id == case.0 => Ok(()),
            (_, owner) => Err(format!(
                "the case '{owner}' already uses the snapshot '{name}'; give this one another name"
            )),
        }
    }

    fn file_of(&self, test: &str) -> Result<File, String> {
        self.files.borrow().get(test).cloned().ok_or_else(|| "no test file is running".to_owned())
    }
}

/// Names a file, to which a line is added for each name of the API that the tests reach.
const COVERAGE: &str = "FRISKET_COVERAGE";

impl Harness for DiskHarness {
    fn tests_server(&self) -> bool {
        self.tests_server
    }

    fn measures_coverage(&self) -> bool {
        std::env::var_os(COVERAGE).is_some()
    }

    fn cover(&self, name: &str) {
        let open = |path| std::fs::File::options().create(true).append(true).open(path).ok();
        if let Some(mut file) = std::env::var_os(COVERAGE).and_then(open) {
            // A line that is lost shows as a name that no test calls.
            _ = std::io::Write::write_all(&mut file, format!("{name}\n").as_bytes());
        }
    }

    fn manifest(
        &self,
        services: &mut Services,
        test: &str,
        path: &str,
    ) -> Result<Manifest, String> {
        let target =
            project::open_from_test(&services.mounts.borrow(), &self.file_of(test)?, path)?;
        let name = target.name();
        Manifest::of_target(services, target)
            .map_err(|cause| format!("cannot read {name}: {cause}"))
    }

    fn compare(
        &self,
        test: &str,
        name: &str,
        picture: &Image,
        tolerance: Tolerance,
        records: bool,
    ) -> Result<Option<String>, String> {
        let snapshot = Snapshot::locate(&self.file_of(test)?, name, &self.provenance)?;
        if self.is_draft {
            return Ok(None);
        }
        let difference = snapshot.compare(picture, tolerance);
        if !records {
            return match difference {
                Some(difference) if !difference.is_comparable => Err(difference.summary),
                difference => Ok(difference.map(|difference| difference.summary)),
            };
        }

        self.claim(test, name)?;
        let StepRecord { compared, mismatches, updated, .. } = &mut *self.step.borrow_mut();
        // A second picture for the same snapshot must match the first, not replace it.
        let updates = compared.insert(name.to_lowercase()) && self.update;
        if self.is_rehearsal.get() {
            return Ok(difference.filter(|_| !self.update).map(|difference| difference.summary));
        }
        if difference.is_some() && mismatches.len() + updated.len() >= MOST_WRITES_PER_CASE {
            return Err(format!("a case may write {MOST_WRITES_PER_CASE} snapshots at most"));
        }
        match difference {
            None => snapshot.remove_leftovers(),
            Some(_) if updates => {
                updated.push(snapshot.update(picture).map_err(|error| error.to_string())?)
            }
            Some(difference) => {
                let contrast = difference.contrast.clone();
                let mismatch = snapshot.record(picture, difference)?;
                let message = format!("{}; see {}{contrast}", mismatch.summary, mismatch.actual);
                mismatches.push(mismatch);
                return Ok(Some(message));
            }
        }
        Ok(None)
    }
}
