//! The disk as test scripts may use it: loading from their own project, and their own snapshots.

use std::cell::RefCell;
use std::path::{Component, Path, PathBuf};

use rustc_hash::FxHashMap;

use super::snapshot::{Mismatch, Snapshot};
use crate::assets::{addon, shown};
use crate::script::{Harness, Manifest, Tolerance};
use crate::services::Services;
use crate::stream::Image;

/// A case that catches its failures in a loop must not fill the disk.
const MOST_WRITES_PER_CASE: usize = 200;

#[derive(Default)]
pub struct DiskHarness {
    update: bool,
    /// Each test file's canonical path, by its name.
    files: RefCell<FxHashMap<String, PathBuf>>,
    results: RefCell<(Vec<Mismatch>, Vec<String>)>,
}

impl DiskHarness {
    pub fn new(update: bool) -> Self {
        Self { update, ..Self::default() }
    }

    pub(super) fn enrol(&self, name: &str, path: &Path) {
        self.files.borrow_mut().insert(name.to_owned(), path.to_owned());
    }

    /// The mismatches and the updated snapshots since the last call.
    pub(super) fn take_results(&self) -> (Vec<Mismatch>, Vec<String>) {
        self.results.take()
    }

    fn path_of(&self, test: &str) -> Result<PathBuf, String> {
        self.files.borrow().get(test).cloned().ok_or_else(|| "no test file is running".to_owned())
    }
}

/// The addon that a test lies in; else the folder that holds its `tests` folder, or its own folder's parent.
fn project_of(folder: &Path) -> &Path {
    let is_tests =
        |folder: &&Path| folder.file_name().is_some_and(|name| name.eq_ignore_ascii_case("tests"));
    addon::root_of(folder)
        .or(folder.ancestors().find(is_tests).unwrap_or(folder).parent())
        .unwrap_or(folder)
}

impl Harness for DiskHarness {
    fn manifest(
        &self,
        services: &mut Services,
        test: &str,
        path: &str,
    ) -> Result<Manifest, String> {
        let test = self.path_of(test)?;
        let folder = test.parent().unwrap_or(&test);
        let project = project_of(folder);
        let is_within = |target: &Path, root: &Path| {
            let is_visible = |part: Component| !part.as_os_str().to_string_lossy().starts_with('.');
            target.strip_prefix(root).is_ok_and(|inner| inner.components().all(is_visible))
        };
        // One answer for both, so that a script cannot learn what exists outside.
        let target = folder.join(path.replace('\\', "/")).canonicalize().ok();
        let target = target.filter(|target| {
            is_within(target, project)
                || services.mounts.borrow().roots().iter().any(|root| is_within(target, root))
        });
        let target = target.ok_or_else(|| {
            format!(
                "cannot load '{path}': there is no such file or folder within {}",
                shown(project)
            )
        })?;
        Manifest::of_path(services, &target).map_err(|error| error.to_string())
    }

    fn compare(
        &self,
        test: &str,
        name: &str,
        picture: &Image,
        tolerance: Tolerance,
        records: bool,
    ) -> Result<Option<String>, String> {
        let snapshot = Snapshot::locate(&self.path_of(test)?, name)?;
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
                let mismatch =
                    snapshot.record(picture, difference).map_err(|error| error.to_string())?;
                let message = format!("{}; see {}", mismatch.summary, mismatch.actual);
                mismatches.push(mismatch);
                return Ok(Some(message));
            }
        }
        Ok(None)
    }
}
