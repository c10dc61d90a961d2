use std::collections::BTreeMap;

use super::path::{normalise, parent};
use crate::report::{Limit, Limits};

/// What each entry costs beyond its bytes, so that empty files count against the quota too.
const ENTRY_OVERHEAD: usize = 256;

/// The scratch DATA folder. It lives in memory, so a script never writes to the disk.
#[derive(Clone, Debug)]
pub struct DataFolder {
    /// By normalised path; `None` is a folder.
    entries: BTreeMap<String, Option<Vec<u8>>>,
    used: usize,
    limits: Limits,
}

impl DataFolder {
    pub fn new(limits: Limits) -> Self {
        Self { entries: BTreeMap::new(), used: 0, limits }
    }

    pub fn read(&self, path: &str) -> Option<&[u8]> {
        self.entries.get(path)?.as_deref()
    }

    pub fn is_folder(&self, path: &str) -> bool {
        path.is_empty() || matches!(self.entries.get(path), Some(None))
    }

    pub fn list(&self, folder: &str) -> BTreeMap<String, bool> {
        let inside = self.entries.iter().filter(|(path, _)| parent(path) == folder);
        inside
            .map(|(path, entry)| (path[folder.len()..].replace('/', ""), entry.is_none()))
            .collect()
    }

    /// Returns `false` where the game would write nothing, as when the folder does not exist.
    pub fn write(&mut self, path: &str, bytes: &[u8], append: bool) -> Result<bool, String> {
        let path =
            normalise(path).filter(|path| self.is_folder(parent(path)) && !self.is_folder(path));
        let Some(path) = path else { return Ok(false) };
        match self.read(&path).map(<[u8]>::len) {
            None => self.reserve(0, path.len() + ENTRY_OVERHEAD + bytes.len())?,
            Some(old) => self.reserve(if append { 0 } else { old }, bytes.len())?,
        }
        let contents = self.entries.entry(path).or_default().get_or_insert_default();
        if !append {
            *contents = Vec::new();
        }
        contents.extend_from_slice(bytes);
        Ok(true)
    }

    pub fn create_folder(&mut self, path: &str) -> Result<(), String> {
        let path = normalise(path).unwrap_or_default();
        let mut folder = path.as_str();
        while !folder.is_empty() && !self.entries.contains_key(folder) {
            self.reserve(0, folder.len() + ENTRY_OVERHEAD)?;
            self.entries.insert(folder.to_owned(), None);
            folder = parent(folder);
        }
        Ok(())
    }

    /// Removes a file or an empty folder.
    pub fn delete(&mut self, path: &str) -> bool {
        let path = normalise(path).filter(|path| self.list(path).is_empty());
        let Some((path, entry)) = path.and_then(|path| self.entries.remove_entry(&path)) else {
            return false;
        };
        self.used -= path.len() + ENTRY_OVERHEAD + entry.map_or(0, |bytes| bytes.len());
        true
    }

    fn reserve(&mut self, freed: usize, taken: usize) -> Result<(), String> {
        let used = self.used - freed + taken;
        self.limits.check(Limit::Data, used)?;
        self.used = used;
        Ok(())
    }
}
