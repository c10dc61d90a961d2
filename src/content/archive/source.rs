//! The bytes of an archive, and the fields of its header.

use std::fs;
use std::io::{self, BufRead, Read};
use std::path::Path;
use std::sync::Arc;

use rawzip::{FileReader, RangeReader, ReaderAt};

/// Read by position, so that threads can share it.
pub enum Source {
    Disk { file: FileReader, length: u64 },
    Memory(Arc<Vec<u8>>),
}

impl Source {
    pub fn open(path: &Path) -> Result<Self, String> {
        let file = fs::File::open(path).map_err(explain)?;
        let length = file.metadata().map_err(explain)?.len();
        Ok(Self::Disk { file: file.into(), length })
    }

    pub fn length(&self) -> u64 {
        match self {
            Self::Disk { length, .. } => *length,
            Self::Memory(bytes) => bytes.len() as u64,
        }
    }

    pub fn whole(&self) -> RangeReader<&Self> {
        RangeReader::new(self, 0..self.length())
    }
}

impl ReaderAt for Source {
    fn read_at(&self, buffer: &mut [u8], offset: u64) -> io::Result<usize> {
        match self {
            Self::Disk { file, .. } => file.read_at(buffer, offset),
            Self::Memory(bytes) => bytes.read_at(buffer, offset),
        }
    }
}

/// Refuses a file that is shorter than its own list of entries says.
pub fn check_length(length: u64, needed: u64) -> Result<(), String> {
    match length >= needed {
        true => Ok(()),
        false => Err(format!("it is cut short: it has {length} bytes, but needs {needed}")),
    }
}

pub fn explain(cause: io::Error) -> String {
    match cause.kind() {
        io::ErrorKind::UnexpectedEof => "it is cut short".to_owned(),
        io::ErrorKind::InvalidData | io::ErrorKind::InvalidInput => {
            format!("it is damaged: {cause}")
        }
        _ => cause.to_string(),
    }
}

/// Little-endian fields, one after another.
pub struct Fields<R> {
    reader: R,
    pub position: u64,
}

impl<R: BufRead> Fields<R> {
    pub fn new(reader: R) -> Self {
        Self { reader, position: 0 }
    }

    pub fn array<const N: usize>(&mut self) -> Result<[u8; N], String> {
        let mut bytes = [0; N];
        self.reader.read_exact(&mut bytes).map_err(explain)?;
        self.position += N as u64;
        Ok(bytes)
    }

    pub fn u16(&mut self) -> Result<u16, String> {
        self.array().map(u16::from_le_bytes)
    }

    pub fn u32(&mut self) -> Result<u32, String> {
        self.array().map(u32::from_le_bytes)
    }

    pub fn u64(&mut self) -> Result<u64, String> {
        self.array().map(u64::from_le_bytes)
    }

    /// A zero-terminated name, or `None` for the empty one that ends a list.
    pub fn name(&mut self) -> Result<Option<String>, String> {
        const LONGEST: usize = 4096;
        let mut bytes = Vec::new();
        let length =
            self.reader.by_ref().take(LONGEST as u64).read_until(0, &mut bytes).map_err(explain)?;
        self.position += length as u64;
        match bytes.pop() {
            Some(0) => Ok((length > 1).then(|| String::from_utf8_lossy(&bytes).into_owned())),
            _ if length == LONGEST => {
                Err(format!("it is damaged: a name is over {LONGEST} bytes long"))
            }
            _ => Err(explain(io::ErrorKind::UnexpectedEof.into())),
        }
    }

    /// Passes over a zero-terminated text of any length.
    pub fn skip_text(&mut self) -> Result<(), String> {
        self.position += self.reader.skip_until(0).map_err(explain)? as u64;
        Ok(())
    }

    pub fn skip(&mut self, length: u64) -> Result<(), String> {
        if length > 0 {
            self.position += io::copy(&mut self.reader.by_ref().take(length), &mut io::sink())
                .map_err(explain)?;
        }
        Ok(())
    }
}
