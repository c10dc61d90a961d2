//! Writing files for the user: whole or not at all, and with nothing left behind.

use std::collections::BTreeSet;
use std::fs::File;
use std::io::{self, BufWriter, Read, Seek, Write};
use std::path::{Component, Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use super::interruption;
use crate::report::Error;

/// The game's folders, by their canonical paths.
static PROTECTED: Mutex<BTreeSet<PathBuf>> = Mutex::new(BTreeSet::new());

/// Refuses all later writes into a folder of the game.
pub(super) fn protect(folder: &Path) {
    PROTECTED.lock().unwrap_or_else(PoisonError::into_inner).insert(folder.to_owned());
}

/// The path need not exist.
pub(super) fn is_protected(path: &Path) -> bool {
    let mut real = PathBuf::new();
    for part in std::path::absolute(path).unwrap_or_default().components() {
        match part {
            Component::ParentDir => _ = real.pop(),
            _ => real.push(part),
        }
        real = real.canonicalize().unwrap_or(real);
    }
    let protected = PROTECTED.lock().unwrap_or_else(PoisonError::into_inner);
    protected.iter().any(|folder| real.starts_with(folder))
}

/// A file that replaces `path` whole on [`Output::commit`]. Until then it has no name, so the
/// system removes it however the process ends.
pub struct Output {
    destination: Destination,
    file: BufWriter<File>,
}

impl Output {
    pub fn create(path: &Path) -> Result<Self, Error> {
        let destination = Destination::prepare(path)?;
        let file = interruption::deferred(|| tempfile::tempfile_in(destination.folder()))
            .map_err(|cause| Error::writing(path, cause))?;
        Ok(Self { destination, file: BufWriter::new(file) })
    }

    pub fn commit(self) -> Result<(), Error> {
        let path = &self.destination.0;
        let mut file = self.file.into_inner().map_err(|cause| Error::writing(path, cause))?;
        file.rewind()
            .and_then(|()| self.destination.replace(file))
            .map_err(|cause| Error::writing(path, cause))
    }
}

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.file.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.file.flush()
    }
}

pub fn write(path: &Path, bytes: &[u8]) -> Result<(), Error> {
    Destination::prepare(path)?.replace(bytes).map_err(|cause| Error::writing(path, cause))
}

/// A path that is no link, in a folder that exists.
struct Destination(PathBuf);

impl Destination {
    fn prepare(path: &Path) -> Result<Self, Error> {
        if is_protected(path) {
            return Err(Error::writing(path, "it lies in the game, which Frisket never changes"));
        }
        // Replacing a link would leave the file behind it out of date.
        let real = Self(path.canonicalize().unwrap_or_else(|_| path.to_owned()));
        if real.0.exists() && !real.0.is_file() {
            return Err(Error::writing(path, "it is not a regular file"));
        }
        std::fs::create_dir_all(real.folder()).map_err(|cause| Error::writing(path, cause))?;
        Ok(real)
    }

    fn folder(&self) -> &Path {
        self.0.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
    }

    fn replace(&self, mut contents: impl Read) -> io::Result<()> {
        interruption::deferred(|| {
            // Opened the ordinary way, so that it gets the ordinary permissions.
            let mut file =
                tempfile::Builder::new().make_in(self.folder(), |name| File::create_new(name))?;
            io::copy(&mut contents, file.as_file_mut())?;
            file.persist(&self.0)?;
            Ok(())
        })
    }
}
