//! The only way from a script to the disk. It reads, and only inside the folders that were mounted.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use super::data::DataFolder;
use crate::report::{Error, Limit, Limits};

/// The game's search paths, as far as Frisket tells them apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Search {
    /// The top of each mount, and the DATA folder as `data/`.
    Game,
    /// Each mount's `lua` folder, then the mount itself.
    Lua,
    Data,
}

/// A file or folder on the disk.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct File {
    pub path: PathBuf,
}

impl File {
    /// The path as messages give it.
    pub fn name(&self) -> String {
        shown(&self.path)
    }
}

#[derive(Debug)]
pub struct Mounts {
    /// Canonical, in order of precedence.
    roots: Vec<PathBuf>,
    pub data: DataFolder,
    limits: Limits,
    /// Whatever was read or listed, with its time of change then.
    touched: RefCell<BTreeMap<PathBuf, Option<SystemTime>>>,
}

impl Mounts {
    pub fn new(limits: Limits) -> Self {
        Self {
            roots: Vec::new(),
            data: DataFolder::new(limits),
            limits,
            touched: RefCell::default(),
        }
    }

    pub fn mount(&mut self, folder: &Path) -> Result<(), Error> {
        let root = folder.canonicalize().map_err(|cause| Error::reading(folder, cause))?;
        if !root.is_dir() {
            return Err(Error::reading(folder, "it is not a folder"));
        }
        if !self.roots.contains(&root) {
            self.roots.push(root);
        }
        Ok(())
    }

    /// Everything on the disk that `path` names, best first.
    fn matches(&self, search: Search, path: &str) -> impl Iterator<Item = File> {
        let prefixes: &[&str] = match search {
            Search::Game => &[""],
            Search::Lua => &["lua/", ""],
            Search::Data => &[],
        };
        let paths: Vec<_> = prefixes.iter().map(|prefix| format!("{prefix}{path}")).collect();
        paths
            .into_iter()
            .flat_map(|path| self.roots.iter().filter_map(move |root| descend(root, &path)))
    }

    pub fn find(&self, search: Search, path: &str) -> Option<File> {
        self.matches(search, path).find(|file| file.path.is_file())
    }

    /// Finds `path` from the folder that `origin` is in.
    pub fn find_beside(&self, origin: &File, path: &str) -> Option<File> {
        let folder = origin.path.parent()?;
        let found = self.roots.iter().filter_map(|root| {
            let folder = folder.strip_prefix(root).ok()?.to_string_lossy();
            descend(root, &format!("{folder}/{path}"))
        });
        found.into_iter().find(|file| file.path.is_file())
    }

    pub fn is_folder(&self, search: Search, path: &str) -> bool {
        data_path(search, path).is_some_and(|path| self.data.is_folder(&path))
            || self.matches(search, path).any(|file| file.path.is_dir())
    }

    pub fn size(&self, search: Search, path: &str) -> Option<u64> {
        match data_path(search, path).and_then(|path| self.data.read(&path)) {
            Some(bytes) => Some(bytes.len() as u64),
            None => Some(self.find(search, path)?.path.metadata().ok()?.len()),
        }
    }

    pub fn read_file(&self, file: &File) -> Result<Vec<u8>, String> {
        self.touch(&file.path);
        let size = file.path.metadata().map_err(|cause| cause.to_string())?.len();
        self.limits.check(Limit::FileSize, size.try_into().unwrap_or(usize::MAX))?;
        fs::read(&file.path).map_err(|cause| cause.to_string())
    }

    /// The name and the contents of a file, or `None` if there is none.
    pub fn read(&self, search: Search, path: &str) -> Option<(String, Result<Vec<u8>, String>)> {
        if let Some(bytes) = data_path(search, path).and_then(|path| self.data.read(&path)) {
            return Some((path.to_owned(), Ok(bytes.to_vec())));
        }
        self.find(search, path).map(|file| (file.name(), self.read_file(&file)))
    }

    /// The names in a folder across all mounts, in lower case and sorted, and whether each is a folder.
    pub fn list(&self, search: Search, folder: &str) -> BTreeMap<String, bool> {
        let mut entries =
            data_path(search, folder).map(|path| self.data.list(&path)).unwrap_or_default();
        for folder in self.matches(search, folder) {
            for (name, file) in self.children(&folder) {
                entries.entry(name).or_insert(file.path.is_dir());
            }
        }
        entries
    }

    /// A mounted folder's entries by their names in lower case.
    pub fn children(&self, folder: &File) -> BTreeMap<String, File> {
        self.touch(&folder.path);
        let entries = fs::read_dir(&folder.path).into_iter().flatten().flatten();
        let visible = entries.filter_map(|entry| {
            let name = entry.file_name().to_string_lossy().to_lowercase();
            let real = entry.path().canonicalize().ok()?;
            let is_visible =
                !name.starts_with('.') && self.roots.iter().any(|root| real.starts_with(root));
            is_visible.then(|| (name, File { path: entry.path() }))
        });
        visible.collect()
    }

    /// The entries of `folder` in one mount.
    pub fn children_in(&self, root: &Path, folder: &str) -> BTreeMap<String, File> {
        descend(root, folder).map(|folder| self.children(&folder)).unwrap_or_default()
    }

    pub fn roots(&self) -> &[PathBuf] {
        &self.roots
    }

    fn touch(&self, path: &Path) {
        self.touched.borrow_mut().entry(path.to_owned()).or_insert_with(|| modified(path));
    }

    /// Whether anything that was read has changed since, or since the last call.
    pub fn take_change(&self) -> bool {
        let mut touched = self.touched.borrow_mut();
        let changed = touched.iter_mut().filter_map(|(path, time)| {
            let now = modified(path);
            (std::mem::replace(time, now) != now).then_some(())
        });
        changed.count() > 0
    }
}

fn modified(path: &Path) -> Option<SystemTime> {
    path.metadata().and_then(|metadata| metadata.modified()).ok()
}

fn data_path(search: Search, path: &str) -> Option<String> {
    let path = normalise(path)?;
    match search {
        Search::Data => Some(path),
        Search::Game if path == "data" => Some(String::new()),
        Search::Game => path.strip_prefix("data/").map(str::to_owned),
        Search::Lua => None,
    }
}

/// The parts of a game path with `..` worked out, or `None` if it climbs out of where it starts.
fn components(path: &str) -> Option<Vec<&str>> {
    let mut parts = Vec::new();
    for part in path.split(['/', '\\']) {
        match part {
            "" | "." => {}
            ".." => drop(parts.pop()?),
            _ => parts.push(part),
        }
    }
    Some(parts)
}

/// A game path in lower case, with forward slashes and no `..`.
pub fn normalise(path: &str) -> Option<String> {
    components(path).map(|parts| parts.join("/").to_lowercase())
}

/// Follows a game path from a root, without regard to letter case and without leaving the root.
fn descend(root: &Path, path: &str) -> Option<File> {
    let mut current = root.to_owned();
    for part in components(path)? {
        // Hidden files hold keys and history, never content. A colon would name a drive or a stream.
        if part.starts_with('.') || part.contains(':') {
            return None;
        }
        if current.join(part).exists() {
            current.push(part);
        } else {
            let wanted = part.to_lowercase();
            let names = fs::read_dir(&current).ok()?.flatten().map(|entry| entry.file_name());
            current
                .push(names.filter(|name| name.to_string_lossy().to_lowercase() == wanted).min()?);
        }
    }
    current.canonicalize().ok()?.starts_with(root).then_some(File { path: current })
}

/// A canonical path as a person would type it: from the working folder where it lies inside.
pub fn shown(path: &Path) -> String {
    let here = std::env::current_dir().and_then(|here| here.canonicalize()).unwrap_or_default();
    let path = path.strip_prefix(here).unwrap_or(path).to_string_lossy();
    let path = path.trim_start_matches(r"\\?\").replace(std::path::MAIN_SEPARATOR, "/");
    if path.is_empty() { ".".to_owned() } else { path }
}
