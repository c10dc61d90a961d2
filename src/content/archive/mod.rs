//! Archives: VPK, GMA and zip. Opening one reads its list of entries; an entry is read when it is asked for.
//!
//! Nothing that an archive claims is allocated before it has been read, and what is kept counts against a limit.

#[cfg(test)]
pub(super) mod fixtures;
mod gma;
mod index;
mod source;
#[cfg(test)]
mod tests;
mod vpk;
mod zip;

use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::path::shown;
use super::{File, layout};
use crate::report::{Limit, Limits};
use index::{Index, IndexBuilder};
use source::{Source, explain};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Gma,
    Vpk,
    Zip,
}

impl Format {
    /// By the file's extension. The workshop's compressed addons end in `_legacy.bin`.
    pub fn of(file: &File) -> Option<Self> {
        let formats =
            [("gma", Self::Gma), ("bin", Self::Gma), ("vpk", Self::Vpk), ("zip", Self::Zip)];
        let (_, format) =
            formats.into_iter().find(|(extension, _)| file.has_extension(extension))?;
        file.is_file().then_some(format)
    }
}

/// Where an archive comes from. Two of the same origin are the same archive.
#[derive(PartialEq, Eq)]
pub enum Origin {
    /// A canonical path.
    Disk(PathBuf),
    Memory {
        name: String,
        bytes: Arc<Vec<u8>>,
    },
}

impl Origin {
    pub fn memory(name: String, bytes: Vec<u8>) -> Self {
        Self::Memory { name, bytes: Arc::new(bytes) }
    }
}

/// The memory that opening an archive may take.
pub struct Budget {
    limits: Limits,
    taken_by_others: usize,
    spent: usize,
}

impl Budget {
    pub fn new(limits: Limits, taken_by_others: usize) -> Self {
        Self { limits, taken_by_others, spent: 0 }
    }

    fn left(&self) -> usize {
        self.limits.get(Limit::ArchiveMemory).saturating_sub(self.taken_by_others + self.spent)
    }

    fn exceeded(&self) -> String {
        self.limits.exceeded(Limit::ArchiveMemory)
    }

    fn spend(&mut self, bytes: usize) -> Result<(), String> {
        if bytes > self.left() {
            return Err(self.exceeded());
        }
        self.spent += bytes;
        Ok(())
    }
}

/// A format's way to the bytes of its entries.
trait Contents: Send + Sync {
    /// Entries are numbered in the order in which they were added to the index.
    fn open(&self, number: usize) -> Result<Box<dyn Read + '_>, String>;

    /// The other files that the entries lie in.
    fn parts(&self) -> Vec<&Path> {
        Vec::new()
    }
}

pub struct Archive {
    pub origin: Origin,
    pub index: Index,
    /// What is amiss, but does not keep the rest from being used.
    pub warnings: Vec<String>,
    /// In bytes.
    pub memory: usize,
    format: Format,
    contents: Box<dyn Contents>,
}

impl Archive {
    pub fn open(origin: Origin, format: Format, mut budget: Budget) -> Result<Self, String> {
        let (source, path) = match &origin {
            Origin::Disk(path) => (Source::open(path)?, Some(path.as_path())),
            Origin::Memory { bytes, .. } => {
                budget.spend(bytes.len())?;
                (Source::Memory(Arc::clone(bytes)), None)
            }
        };
        let mut builder = IndexBuilder::new(budget);
        let contents: Box<dyn Contents> = match format {
            Format::Gma => Box::new(gma::read(source, &mut builder)?),
            Format::Vpk => Box::new(vpk::read(source, path, &mut builder)?),
            Format::Zip => Box::new(zip::read(source, &mut builder)?),
        };
        let memory = builder.budget.spent;
        let (index, warnings) = builder.finish();
        Ok(Self { origin, index, warnings, memory, format, contents })
    }

    pub fn name(&self) -> String {
        match &self.origin {
            Origin::Disk(path) => shown(path),
            Origin::Memory { name, .. } => name.clone(),
        }
    }

    /// The folder that stands for the archive: its top, or the one folder in which a zip wraps everything.
    pub fn top(&self) -> &str {
        let is_of_addon = |name| layout::FOLDERS.iter().any(|folder| folder.top() == name);
        match self.index.children("").take(2).collect::<Vec<_>>()[..] {
            [only]
                if self.format == Format::Zip
                    && self.index.is_folder(only)
                    && !is_of_addon(only) =>
            {
                only
            }
            _ => "",
        }
    }

    pub fn files_on_disk(&self) -> impl Iterator<Item = &Path> {
        let own = match &self.origin {
            Origin::Disk(path) => Some(path.as_path()),
            Origin::Memory { .. } => None,
        };
        own.into_iter().chain(self.contents.parts())
    }

    /// Reads an entry, and checks it against its size and checksum.
    pub fn read(&self, path: &str, limits: &Limits) -> Result<Vec<u8>, String> {
        let entry = self.index.file(path).ok_or("it is not a file")?;
        limits.check(Limit::FileSize, entry.size.try_into().unwrap_or(usize::MAX))?;
        let mut bytes = Vec::new();
        // One byte more, to notice an entry that unpacks to more than it claims.
        let mut reader = self.contents.open(entry.number)?.take(entry.size + 1);
        reader.read_to_end(&mut bytes).map_err(explain)?;
        if bytes.len() as u64 != entry.size {
            Err(format!("it is damaged: it does not hold the {} bytes that it should", entry.size))
        } else if entry.crc.is_some_and(|crc| crc != crc32fast::hash(&bytes)) {
            Err("it is damaged: its checksum is wrong".to_owned())
        } else {
            Ok(bytes)
        }
    }
}

impl PartialEq for Archive {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other) || self.origin == other.origin
    }
}

impl Eq for Archive {}
