//! VPK 1 and 2, Source's own archives.
//!
//! A tree lists the files by extension, folder and name. A file's first bytes may follow its entry in the tree (the
//! preload). The rest lie after the tree, or in a numbered part: `pak_000.vpk` beside `pak_dir.vpk`.

use std::collections::BTreeMap;
use std::io::Read;
use std::ops::Range;
use std::path::{Path, PathBuf};

use md5::{Digest, Md5};
use rawzip::{RangeReader, ReaderAt};

use super::source::{Fields, Source, check_length, explain};
use super::{Contents, IndexBuilder};
use crate::content::path::shown;

const MAGIC: u32 = 0x55AA_1234;
/// The part number of bytes that lie after the tree.
const EMBEDDED: u16 = 0x7FFF;
const ENTRY_END: u16 = 0xFFFF;
/// Stands for no folder or no extension, since an empty name would end its list.
const BLANK: &str = " ";

pub struct Vpk {
    directory: Source,
    parts: BTreeMap<u16, PathBuf>,
    entries: Vec<Location>,
}

struct Location {
    preload: Range<u64>,
    /// `None` for the directory file itself.
    part: Option<u16>,
    rest: Range<u64>,
}

struct Header {
    tree: Range<u64>,
    /// Where the tree's MD5 is, if there is one.
    checksum: Option<u64>,
}

/// `path` says where to look for parts, if the directory file is on the disk.
pub fn read(
    directory: Source,
    path: Option<&Path>,
    index: &mut IndexBuilder,
) -> Result<Vpk, String> {
    let header = read_header(&directory)?;
    let tree = read_tree(&directory, &header, index)?;
    let entries = list(&tree, &header, index)?;

    let mut ends = BTreeMap::new();
    for entry in &entries {
        let end = ends.entry(entry.part).or_default();
        *end = entry.rest.end.max(*end);
    }
    let mut parts = BTreeMap::new();
    for (part, end) in ends {
        match part {
            None => check_length(directory.length(), end)?,
            Some(number) => _ = parts.insert(number, find_part(path, number, end)?),
        }
    }
    Ok(Vpk { directory, parts, entries })
}

fn read_header(directory: &Source) -> Result<Header, String> {
    let mut fields = Fields::new(std::io::BufReader::new(directory.whole()));
    if fields.u32()? != MAGIC {
        return Err(
            "it is not a VPK archive; of one in parts, name the file that ends in _dir.vpk"
                .to_owned(),
        );
    }
    let (version, tree_size) = (fields.u32()?, u64::from(fields.u32()?));
    let [embedded, part_checksums, own_checksums, _signature] = match version {
        1 => [0; 4],
        2 => [fields.u32()?, fields.u32()?, fields.u32()?, fields.u32()?].map(u64::from),
        _ => {
            return Err(format!(
                "it is a VPK archive of version {version}, and only 1 and 2 are known"
            ));
        }
    };
    let tree = fields.position..fields.position + tree_size;
    let checksum = tree.end + embedded + part_checksums;
    check_length(directory.length(), checksum + own_checksums)?;
    Ok(Header { tree, checksum: (own_checksums >= 16).then_some(checksum) })
}

fn read_tree(
    directory: &Source,
    header: &Header,
    index: &mut IndexBuilder,
) -> Result<Vec<u8>, String> {
    if header.tree.end - header.tree.start > index.budget.left() as u64 {
        return Err(index.budget.exceeded());
    }
    let mut tree = Vec::new();
    RangeReader::new(directory, header.tree.clone()).read_to_end(&mut tree).map_err(explain)?;
    let mut stored = [0; 16];
    if let Some(at) = header.checksum {
        directory.read_exact_at(&mut stored, at).map_err(explain)?;
    }
    if stored != [0; 16] && Md5::digest(&tree)[..] != stored {
        return Err("it is damaged: the checksum of its list of files is wrong".to_owned());
    }
    Ok(tree)
}

fn list(tree: &[u8], header: &Header, index: &mut IndexBuilder) -> Result<Vec<Location>, String> {
    let (mut fields, mut entries) = (Fields::new(tree), Vec::new());
    while let Some(extension) = fields.name()? {
        let extension = if extension == BLANK { String::new() } else { format!(".{extension}") };
        while let Some(folder) = fields.name()? {
            let folder = if folder == BLANK { "" } else { &folder };
            while let Some(name) = fields.name()? {
                let path =
                    [folder, if folder.is_empty() { "" } else { "/" }, &name, &extension].concat();
                let (crc, preload_size, part) =
                    (fields.u32()?, u64::from(fields.u16()?), fields.u16()?);
                let (offset, size) = (u64::from(fields.u32()?), u64::from(fields.u32()?));
                if fields.u16()? != ENTRY_END {
                    return Err(format!(
                        "it is damaged: the entry of '{path}' does not end as it should"
                    ));
                }
                index.add(&path, preload_size + size, Some(crc))?;

                let preload = header.tree.start + fields.position;
                fields.skip(preload_size)?;
                let (part, start) = match part {
                    // A file that is all preload needs no part, whichever it names.
                    _ if size == 0 => (None, 0),
                    EMBEDDED => (None, header.tree.end + offset),
                    _ => (Some(part), offset),
                };
                entries.push(Location {
                    preload: preload..preload + preload_size,
                    part,
                    rest: start..start + size,
                });
            }
        }
    }
    // Version 1 has no checksum that would show a list ended early by a stray zero.
    if tree.iter().skip(fields.position as usize).any(|&byte| byte != 0) {
        return Err("it is damaged: its list of files ends too early".to_owned());
    }
    Ok(entries)
}

/// A part that holds at least `needed` bytes.
fn find_part(directory: Option<&Path>, number: u16, needed: u64) -> Result<PathBuf, String> {
    let directory = directory.ok_or("it is in parts, which can only be read from the disk")?;
    let stem = directory.file_stem().unwrap_or_default().to_string_lossy();
    let base = stem
        .rsplit_once('_')
        .filter(|(_, end)| end.eq_ignore_ascii_case("dir"))
        .map_or(&*stem, |(base, _)| base);
    let extension = directory.extension().unwrap_or_default().to_string_lossy();
    let path = directory.with_file_name(format!("{base}_{number:03}.{extension}"));

    let blame = |cause: &str| format!("its part {} cannot be used: {cause}", shown(&path));
    let metadata = path.symlink_metadata().map_err(|cause| match cause.kind() {
        std::io::ErrorKind::NotFound => format!("its part {} is missing", shown(&path)),
        _ => blame(&explain(cause)),
    })?;
    // A link would let entries reach any file.
    if !metadata.is_file() {
        return Err(blame("it is a link, or not a regular file"));
    }
    check_length(metadata.len(), needed).map_err(|cause| blame(&cause))?;
    Ok(path)
}

impl Contents for Vpk {
    fn open(&self, number: usize) -> Result<Box<dyn Read + '_>, String> {
        let Location { preload, part, rest } = &self.entries[number];
        let preload = RangeReader::new(&self.directory, preload.clone());
        let Some(path) = part.and_then(|part| self.parts.get(&part)) else {
            return Ok(Box::new(preload.chain(RangeReader::new(&self.directory, rest.clone()))));
        };
        // Opened for each read, since an install has hundreds of parts.
        let part = Source::open(path).map_err(|cause| format!("{}: {cause}", shown(path)))?;
        Ok(Box::new(preload.chain(RangeReader::new(part, rest.clone()))))
    }

    fn parts(&self) -> Vec<&Path> {
        self.parts.values().map(PathBuf::as_path).collect()
    }
}
