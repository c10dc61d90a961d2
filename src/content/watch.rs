//! Noticing edits, for reload on save.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

/// Paths with their times of change when last looked at; `None` for one that did not exist.
#[derive(Default)]
pub struct Watcher(RefCell<BTreeMap<PathBuf, Option<SystemTime>>>);

impl Watcher {
    pub fn watch(&self, path: &Path) {
        self.0.borrow_mut().entry(path.to_owned()).or_insert_with(|| modified(path));
    }

    /// Whether any path has changed since it was first watched, or since the last call.
    pub fn take_change(&self) -> bool {
        let mut has_changed = false;
        for (path, time) in self.0.borrow_mut().iter_mut() {
            let now = modified(path);
            has_changed |= std::mem::replace(time, now) != now;
        }
        has_changed
    }
}

pub fn modified(path: &Path) -> Option<SystemTime> {
    path.metadata().and_then(|metadata| metadata.modified()).ok()
}
