//! GMA, the game's addon format: a header, a list of files, their bytes in that order, and a checksum of it all.

use std::io::{BufReader, Read};
use std::ops::Range;
use std::sync::Arc;

use rawzip::{RangeReader, ReaderAt};

use super::source::{Fields, Source, check_length, explain};
use super::{Budget, Contents, IndexBuilder};
use crate::content::lzma;

const MAGIC: [u8; 4] = *b"GMAD";
/// The first byte of a compressed addon: LZMA's usual properties.
const LZMA_PROPERTIES: u8 = 0x5D;
const NEWEST_VERSION: u8 = 3;
/// Checking the last checksum means reading everything. A larger addon relies on those of its entries.
const LARGEST_CHECKED_WHOLE: u64 = 16 << 20;

pub struct Gma {
    source: Source,
    /// Where the entries' bytes begin.
    start: u64,
    /// From `start`.
    entries: Vec<Range<u64>>,
}

pub fn read(source: Source, index: &mut IndexBuilder) -> Result<Gma, String> {
    let source = unpacked(source, &mut index.budget)?;
    let mut fields = Fields::new(BufReader::new(source.whole()));
    if fields.array()? != MAGIC {
        return Err("it is not a GMA archive".to_owned());
    }
    let [version] = fields.array()?;
    if version > NEWEST_VERSION {
        return Err(format!(
            "it is a GMA archive of version {version}, and the newest known is {NEWEST_VERSION}"
        ));
    }
    let (_steam_id, _time) = (fields.u64()?, fields.u64()?);
    // The content that it requires.
    while version > 1 && fields.name()?.is_some() {}
    // Its title, description and author, and its own version.
    (0..3).try_for_each(|_| fields.skip_text())?;
    fields.u32()?;

    let (mut entries, mut length) = (Vec::new(), 0_u64);
    while fields.u32()? != 0 {
        let (name, size, crc) = (fields.name()?.unwrap_or_default(), fields.u64()?, fields.u32()?);
        // Writers may leave checksums at zero.
        index.add(&name, size, Some(crc).filter(|&crc| crc != 0))?;
        entries.push(length..length.saturating_add(size));
        length = length.saturating_add(size);
    }
    let (start, end) = (fields.position, fields.position.saturating_add(length));
    check_length(source.length(), end)?;
    if end <= LARGEST_CHECKED_WHOLE && has_wrong_checksum(&source, end)? {
        index.warnings.push("its checksum is wrong, so it may be damaged".to_owned());
    }
    Ok(Gma { source, start, entries })
}

/// A compressed addon is one stream, which cannot be entered in the middle, so it is unpacked whole.
fn unpacked(source: Source, budget: &mut Budget) -> Result<Source, String> {
    let mut first = [0];
    source.read_exact_at(&mut first, 0).map_err(explain)?;
    if first != [LZMA_PROPERTIES] {
        return Ok(source);
    }
    let bytes =
        lzma::decompress(source.whole(), budget.left()).map_err(|failure| match failure {
            lzma::Failure::TooLarge => budget.exceeded(),
            lzma::Failure::Damaged(cause) => explain(cause),
        })?;
    budget.spend(bytes.len())?;
    Ok(Source::Memory(Arc::new(bytes)))
}

/// Whether a checksum follows the first `end` bytes, and is not theirs.
fn has_wrong_checksum(source: &Source, end: u64) -> Result<bool, String> {
    let mut stored = [0; 4];
    if source.read_exact_at(&mut stored, end).is_err() || stored == [0; 4] {
        return Ok(false);
    }
    let mut bytes = Vec::new();
    source.whole().take(end).read_to_end(&mut bytes).map_err(explain)?;
    Ok(crc32fast::hash(&bytes) != u32::from_le_bytes(stored))
}

impl Contents for Gma {
    fn open(&self, number: usize) -> Result<Box<dyn Read + '_>, String> {
        let Range { start, end } = self.entries[number];
        Ok(Box::new(RangeReader::new(&self.source, self.start + start..self.start + end)))
    }
}
