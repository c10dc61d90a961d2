//! The handle by which the other layers know a file.

use std::fmt;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::archive::Archive;
use super::disk::read_listing;
use super::path::{self, is_hidden, shown};

/// A file or a folder, on the disk or in an archive. An archive is the folder at its top.
#[derive(Clone, PartialEq, Eq)]
pub struct File(pub(super) Place);

#[derive(Clone, PartialEq, Eq)]
pub(super) enum Place {
    Disk(PathBuf),
    /// By its normalised path in the archive.
    Packed(Arc<Archive>, String),
}

impl File {
    pub(super) fn on_disk(path: impl Into<PathBuf>) -> Self {
        Self(Place::Disk(path.into()))
    }

    pub(super) fn packed(archive: &Arc<Archive>, path: impl Into<String>) -> Self {
        Self(Place::Packed(Arc::clone(archive), path.into()))
    }

    /// The path as messages give it. An archive's entries read as if it were a folder.
    pub fn name(&self) -> String {
        match &self.0 {
            Place::Disk(path) => shown(path),
            Place::Packed(archive, path) => {
                path::join(&archive.name(), archive.index.spelling(path))
            }
        }
    }

    /// The last part of the path, as it is spelled.
    pub(super) fn spelled_name(&self) -> String {
        match &self.0 {
            Place::Disk(path) => {
                path.file_name().unwrap_or_default().to_string_lossy().into_owned()
            }
            Place::Packed(..) => self.name().rsplit('/').next().unwrap_or_default().to_owned(),
        }
    }

    /// The last part of the path, in lower case.
    pub fn base_name(&self) -> String {
        self.spelled_name().to_lowercase()
    }

    /// The base name without its extension.
    pub fn stem(&self) -> String {
        Path::new(&self.base_name()).file_stem().unwrap_or_default().to_string_lossy().into_owned()
    }

    pub fn has_extension(&self, wanted: &str) -> bool {
        Path::new(&self.base_name()).extension().is_some_and(|extension| extension == wanted)
    }

    pub fn is_lua(&self) -> bool {
        self.has_extension("lua") && self.is_file()
    }

    /// Neither a folder, nor a pipe or a device, on which a read could wait for ever.
    pub fn is_file(&self) -> bool {
        self.size().is_some()
    }

    pub fn is_folder(&self) -> bool {
        match &self.0 {
            Place::Disk(path) => path.is_dir(),
            Place::Packed(archive, path) => archive.index.is_folder(path),
        }
    }

    pub(super) fn size(&self) -> Option<u64> {
        match &self.0 {
            Place::Disk(path) => {
                path.metadata().ok().filter(fs::Metadata::is_file).map(|file| file.len())
            }
            Place::Packed(archive, path) => archive.index.file(path).map(|entry| entry.size),
        }
    }

    /// The top of an archive has none.
    pub fn parent(&self) -> Option<Self> {
        match &self.0 {
            Place::Disk(path) => path.parent().map(Self::on_disk),
            Place::Packed(archive, path) => {
                (!path.is_empty()).then(|| Self::packed(archive, path::parent(path)))
            }
        }
    }

    /// Itself, and then each folder above it.
    pub(super) fn ancestors(&self) -> impl Iterator<Item = Self> + use<> {
        std::iter::successors(Some(self.clone()), Self::parent)
    }

    /// Like [`File::ancestors`], up to the top of a repository.
    pub(super) fn ancestors_in_project(&self) -> impl Iterator<Item = Self> + use<> {
        std::iter::successors(Some(self.clone()), |folder| match &folder.0 {
            Place::Disk(path) if path.join(".git").exists() => None,
            _ => folder.parent(),
        })
    }

    /// What lies in a folder that is not mounted yet, by name. Like [`File::child`], it is not for a script's paths.
    pub(super) fn entries(&self) -> impl Iterator<Item = Self> + use<> {
        let entries: Vec<_> = match &self.0 {
            Place::Disk(folder) => {
                read_listing(folder).values().map(|name| Self::on_disk(folder.join(name))).collect()
            }
            Place::Packed(archive, folder) => {
                let child = |name| Self::packed(archive, path::join(folder, name));
                archive.index.children(folder).map(child).collect()
            }
        };
        entries.into_iter()
    }

    /// The way here from a folder above, with forward slashes.
    pub(super) fn path_from(&self, folder: &Self) -> Option<String> {
        match (&self.0, &folder.0) {
            (Place::Disk(path), Place::Disk(folder)) => {
                let parts = path.strip_prefix(folder).ok()?.iter();
                Some(parts.map(|part| part.to_string_lossy()).collect::<Vec<_>>().join("/"))
            }
            (Place::Packed(archive, path), Place::Packed(other, folder)) if archive == other => {
                let rest = path.strip_prefix(folder)?;
                let is_whole = folder.is_empty() || rest.is_empty();
                if is_whole { Some(rest) } else { rest.strip_prefix('/') }.map(str::to_owned)
            }
            _ => None,
        }
    }

    /// Whether it lies in a folder, with nothing hidden on the way.
    pub(super) fn is_visible_in(&self, folder: &Self) -> bool {
        self.path_from(folder).is_some_and(|way| !way.split('/').any(is_hidden))
    }

    /// What lies at one of our own lower-case paths. It follows any link, so it is not for a script's paths.
    pub(super) fn child(&self, path: &str) -> Option<Self> {
        match &self.0 {
            Place::Disk(folder) => {
                let step =
                    |folder: PathBuf, name| Some(folder.join(read_listing(&folder).get(name)?));
                path.split('/').try_fold(folder.clone(), step).map(Self::on_disk)
            }
            Place::Packed(archive, folder) => {
                let path = path::join(folder, path);
                archive.index.contains(&path).then(|| Self::packed(archive, path))
            }
        }
    }

    /// The paths, in lower case and sorted, of all files in the archive that this lies in.
    pub fn archive_paths(&self) -> impl Iterator<Item = &str> {
        let entries = match &self.0 {
            Place::Disk(_) => &[],
            Place::Packed(archive, _) => archive.index.under(""),
        };
        entries.iter().map(|entry| &*entry.path)
    }

    /// Every Lua file in a folder and below it, sorted. Links and hidden entries are not followed.
    pub(super) fn lua_files(&self) -> Vec<Self> {
        let files: Vec<_> = match &self.0 {
            Place::Disk(folder) => walk(folder).into_iter().map(Self::on_disk).collect(),
            Place::Packed(archive, folder) => {
                let entries = archive.index.under(folder).iter();
                let scripts = entries.filter(|entry| entry.path.ends_with(".lua"));
                scripts.map(|entry| Self::packed(archive, &*entry.path)).collect()
            }
        };
        files.into_iter().filter(Self::is_lua).collect()
    }
}

impl fmt::Debug for File {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.name())
    }
}

fn walk(folder: &Path) -> Vec<PathBuf> {
    let mut entries: Vec<_> = fs::read_dir(folder).into_iter().flatten().flatten().collect();
    entries.retain(|entry| !is_hidden(&entry.file_name().to_string_lossy()));
    entries.sort_by_cached_key(fs::DirEntry::file_name);
    let files = entries.iter().flat_map(|entry| match entry.file_type() {
        Ok(kind) if kind.is_dir() => walk(&entry.path()),
        Ok(kind) if kind.is_file() => vec![entry.path()],
        _ => Vec::new(),
    });
    files.collect()
}
