//! Noticing edits, for reload on save.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use super::file::Place;
use super::path::{is_hidden, shown};
use super::{File, project};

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

/// The time and size of every file in some projects, for a watcher that cannot see what is read.
#[derive(PartialEq)]
pub struct Survey(BTreeMap<PathBuf, (Option<SystemTime>, u64)>);

impl Survey {
    /// The folder that a test, or a folder of them, can read from.
    pub fn project_around(given: &Path) -> PathBuf {
        let file = File::on_disk(given.canonicalize().unwrap_or_else(|_| given.to_owned()));
        let folder = if file.has_extension("lua") { file.parent() } else { Some(file.clone()) };
        let project = folder.filter(File::is_folder).map(|folder| {
            let is_top = folder.child("tests").is_some();
            project::root_of(&folder)
                .unwrap_or_else(|| if is_top { folder } else { project::project_of(&folder) })
        });
        match project.unwrap_or(file).0 {
            Place::Disk(path) => path,
            Place::Packed(..) => given.to_owned(),
        }
    }

    /// Leaves out what a test run writes, which would set off the next: `outputs`, snapshots and logs.
    pub fn take(places: &[PathBuf], outputs: &[PathBuf]) -> Self {
        const LOGS: [&str; 4] = ["json", "log", "txt", "xml"];
        let outputs: Vec<_> = outputs.iter().filter_map(|path| path.canonicalize().ok()).collect();
        let mut files = BTreeMap::new();
        let mut pending: Vec<_> =
            places.iter().filter_map(|path| Some((path.canonicalize().ok()?, 0))).collect();
        while let Some((path, depth)) = pending.pop() {
            let Ok(metadata) = path.metadata() else { continue };
            let name = path.file_name().unwrap_or_default().to_string_lossy();
            let is_log = depth == 1
                && metadata.is_file()
                && path.extension().is_none_or(|it| LOGS.iter().any(|log| it == *log));
            if depth > 0
                && (is_hidden(&name) || name == "snapshots" || is_log || outputs.contains(&path))
            {
                continue;
            }
            if metadata.is_file() {
                files.insert(path, (metadata.modified().ok(), metadata.len()));
            } else if !path.is_symlink() {
                let entries = std::fs::read_dir(&path).into_iter().flatten().flatten();
                pending.extend(entries.map(|entry| (entry.path(), depth + 1)));
            }
        }
        Self(files)
    }

    /// The name of a file that came, went or changed in between.
    pub fn first_change(&self, later: &Self) -> Option<String> {
        let mut paths = later.0.keys().chain(self.0.keys());
        paths.find(|path| self.0.get(*path) != later.0.get(*path)).map(|path| shown(path))
    }
}

pub fn modified(path: &Path) -> Option<SystemTime> {
    path.metadata().and_then(|metadata| metadata.modified()).ok()
}
