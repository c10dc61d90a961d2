//! An archive's entries, sorted by lower-case path. A folder is the run of entries that start with its path.

use super::Budget;
use crate::content::path::{components, is_hidden};

/// Roughly what the allocator and a format's own table add to each entry.
const ENTRY_OVERHEAD: usize = 64;
/// Where macOS puts the resource forks of what it zips.
const RESOURCE_FORKS: &str = "__MACOSX";

pub struct Entry {
    /// Normalised.
    pub path: Box<str>,
    /// The path in its own letter case, if that differs.
    spelling: Option<Box<str>>,
    pub size: u64,
    pub crc: Option<u32>,
    /// Its place in the archive's own order.
    pub number: usize,
}

pub struct Index(Vec<Entry>);

impl Index {
    pub fn file(&self, path: &str) -> Option<&Entry> {
        self.0.binary_search_by(|entry| (*entry.path).cmp(path)).ok().map(|at| &self.0[at])
    }

    /// The files in a folder and below it.
    pub fn under(&self, folder: &str) -> &[Entry] {
        if folder.is_empty() {
            return &self.0;
        }
        let prefix = format!("{folder}/");
        let rest = &self.0[self.0.partition_point(|entry| *entry.path < *prefix)..];
        &rest[..rest.partition_point(|entry| entry.path.starts_with(&prefix))]
    }

    pub fn is_folder(&self, path: &str) -> bool {
        path.is_empty() || !self.under(path).is_empty()
    }

    pub fn contains(&self, path: &str) -> bool {
        self.file(path).is_some() || self.is_folder(path)
    }

    /// The names directly in a folder.
    pub fn children<'a>(&'a self, folder: &str) -> impl Iterator<Item = &'a str> + use<'a> {
        let start = if folder.is_empty() { 0 } else { folder.len() + 1 };
        let mut rest = self.under(folder);
        std::iter::from_fn(move || {
            let path = &*rest.first()?.path;
            let (end, count) = match path[start..].find('/') {
                Some(length) => (start + length, self.under(&path[..start + length]).len()),
                None => (path.len(), 1),
            };
            rest = &rest[count..];
            Some(&path[start..end])
        })
    }

    /// A path in the letter case that the archive gives it.
    pub fn spelling<'a>(&'a self, path: &'a str) -> &'a str {
        let entry =
            self.file(path).or_else(|| self.under(path).first()).filter(|_| !path.is_empty());
        let Some(spelling) = entry.and_then(|entry| entry.spelling.as_deref()) else { return path };
        // By parts, since a letter's two cases can differ in length.
        let end = spelling.match_indices('/').nth(path.matches('/').count());
        end.map_or(spelling, |(end, _)| &spelling[..end])
    }
}

pub struct IndexBuilder {
    pub budget: Budget,
    pub warnings: Vec<String>,
    entries: Vec<Entry>,
    added: usize,
    /// The first entry that was left out with the reason, and how many were.
    left_out: Option<(String, usize)>,
}

impl IndexBuilder {
    pub fn new(budget: Budget) -> Self {
        Self { budget, warnings: Vec::new(), entries: Vec::new(), added: 0, left_out: None }
    }

    /// Takes the next number, even for an entry that no script may see.
    pub fn add(&mut self, name: &str, size: u64, crc: Option<u32>) -> Result<(), String> {
        self.budget.spend(size_of::<Entry>() + ENTRY_OVERHEAD + 2 * name.len())?;
        let number = self.added;
        self.added += 1;
        match components(name).filter(|parts| !parts.is_empty() && !name.contains(':')) {
            None => self.leave_out(name, "its path does not lead into the archive"),
            Some(parts)
                if parts[0] == RESOURCE_FORKS || parts.iter().any(|part| is_hidden(part)) => {}
            Some(parts) => {
                let spelling = parts.join("/");
                let path = spelling.to_lowercase();
                let spelling = (spelling != path).then(|| spelling.into());
                self.entries.push(Entry { path: path.into(), spelling, size, crc, number });
            }
        }
        Ok(())
    }

    pub fn leave_out(&mut self, name: &str, reason: &str) {
        self.left_out
            .get_or_insert_with(|| (format!("'{name}' is left out, since {reason}"), 0))
            .1 += 1;
    }

    /// Of entries with the same path, the first is kept. Also returns the warnings.
    pub fn finish(mut self) -> (Index, Vec<String>) {
        self.entries.sort_by(|a, b| a.path.cmp(&b.path));
        self.entries.dedup_by(|later, earlier| later.path == earlier.path);
        self.warnings.extend(self.left_out.map(|(first, count)| match count {
            1 => first,
            _ => format!("{first} ({count} entries are left out in all)"),
        }));
        (Index(self.entries), self.warnings)
    }
}
