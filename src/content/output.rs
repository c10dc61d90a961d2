//! Writing files for the user.

use std::io::{BufWriter, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use crate::report::Error;

/// A file that replaces `path` whole on [`Output::commit`], or not at all.
pub struct Output {
    path: PathBuf,
    file: BufWriter<NamedTempFile>,
}

impl Output {
    pub fn create(path: &Path) -> Result<Self, Error> {
        // Replacing a link would leave the file behind it out of date.
        let real = path.canonicalize().unwrap_or_else(|_| path.to_owned());
        if real.exists() && !real.is_file() {
            return Err(Error::writing(path, "it is not a regular file"));
        }
        let folder =
            real.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
        // Opened the ordinary way, so that it gets the ordinary permissions.
        let file = std::fs::create_dir_all(folder)
            .and_then(|()| {
                tempfile::Builder::new().make_in(folder, |name| std::fs::File::create_new(name))
            })
            .map_err(|cause| Error::writing(path, cause))?;
        Ok(Self { path: real, file: BufWriter::new(file) })
    }

    pub fn commit(self) -> Result<(), Error> {
        let file = self.file.into_inner().map_err(|cause| Error::writing(&self.path, cause))?;
        file.persist(&self.path).map(drop).map_err(|cause| Error::writing(&self.path, cause))
    }
}

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
        self.file.write(bytes)
    }

    fn flush(&mut self) -> std::io::Result<()> {
        self.file.flush()
    }
}

pub fn write(path: &Path, bytes: &[u8]) -> Result<(), Error> {
    let mut output = Output::create(path)?;
    output.write_all(bytes).map_err(|cause| Error::writing(path, cause))?;
    output.commit()
}
