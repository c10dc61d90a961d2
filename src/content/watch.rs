//! Noticing edits, for reload on save.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::time::SystemTime;

#[derive(Default)]
pub struct Watcher {
    /// Paths with their times of change when last looked at; `None` for one that did not exist.
    times: RefCell<BTreeMap<PathBuf, Option<SystemTime>>>,
    ignored: Vec<PathBuf>,
    heeded: RefCell<BTreeSet<PathBuf>>,
}

impl Watcher {
    /// Watches nothing in a folder, but for what is [heeded](Self::heed) from now on.
    pub fn ignore(&mut self, folder: &Path) {
        self.ignored.push(folder.to_owned());
        self.heeded.get_mut().clear();
    }

    /// Lets a file or a folder be watched even within an ignored folder.
    pub fn heed(&self, path: &Path) {
        if !self.ignored.iter().any(|folder| folder.starts_with(path)) {
            self.heeded.borrow_mut().insert(path.to_owned());
        }
    }

    pub fn watch(&self, path: &Path) {
        let is_ignored = self.ignored.iter().any(|folder| path.starts_with(folder))
            && !self.heeded.borrow().iter().any(|heeded| path.starts_with(heeded));
        if !is_ignored {
            self.times.borrow_mut().entry(path.to_owned()).or_insert_with(|| modified(path));
        }
    }

    /// Whether any path has changed since it was first watched, or since the last call.
    pub fn take_change(&self) -> bool {
        let mut has_changed = false;
        for (path, time) in self.times.borrow_mut().iter_mut() {
            let now = modified(path);
            has_changed |= std::mem::replace(time, now) != now;
        }
        has_changed
    }
}

pub fn modified(path: &Path) -> Option<SystemTime> {
    path.metadata().and_then(|metadata| metadata.modified()).ok()
}
