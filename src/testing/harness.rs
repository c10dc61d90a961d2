//! The disk as test scripts may use it: loading from their own project, and their own snapshots.

use std::cell::RefCell;

use rustc_hash::FxHashMap;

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
    /// Each test file, by its name.
    files: RefCell<FxHashMap<String, File>>,
    results: RefCell<(Vec<Mismatch>, Vec<String>)>,
}

impl DiskHarness {
    pub fn new(update: bool) -> Self {
        Self { update, ..Self::default() }
    }

    pub(super) fn enrol(&self, name: &str, file: &File) {
        self.files.borrow_mut().insert(name.to_owned(), file.clone());
    }

    /// The mismatches and the updated snapshots since the last call.
    pub(super) fn take_results(&self) -> (Vec<Mismatch>, Vec<String>) {
        self.results.take()
    }

    fn file_of(&self, test: &str) -> Result<File, String> {
        self.files.borrow().get(test).cloned().ok_or_else(|| "no test file is running".to_owned())
    }
}

/// Names a file, to which a line is added for each name of the API that the tests reach.
const COVERAGE: &str = "FRISKET_COVERAGE";

impl Harness for DiskHarness {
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
        let snapshot = Snapshot::locate(&self.file_of(test)?, name)?;
        let difference = snapshot.compare(picture, tolerance);
        if !records {
            return match difference {
                Some(difference) if !difference.is_comparable => Err(difference.summary),
                difference => Ok(difference.map(|difference| difference.summary)),
            };
        }

        let (mismatches, updated) = &mut *self.results.borrow_mut();
        if difference.is_some() && mismatches.len() + updated.len() >= MOST_WRITES_PER_CASE {
            return Err(format!("a case may write {MOST_WRITES_PER_CASE} snapshots at most"));
        }
        match difference {
            None => snapshot.remove_leftovers(),
            Some(_) if self.update => {
                updated.push(snapshot.update(picture).map_err(|error| error.to_string())?)
            }
            Some(difference) => {
                let mismatch = snapshot.record(picture, difference)?;
                let message = format!("{}; see {}", mismatch.summary, mismatch.actual);
                mismatches.push(mismatch);
                return Ok(Some(message));
            }
        }
        Ok(None)
    }
}
