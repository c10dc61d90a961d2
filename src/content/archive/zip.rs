//! Zip archives, with entries that are stored or deflated.

use std::io::Read;

use flate2::read::DeflateDecoder;
use rawzip::{CompressionMethod, ErrorKind, ZipArchive, ZipArchiveEntryWayfinder, ZipLocator};

use super::source::Source;
use super::{Contents, IndexBuilder};

pub struct Zip {
    archive: ZipArchive<Source>,
    entries: Vec<(ZipArchiveEntryWayfinder, CompressionMethod)>,
}

pub fn read(source: Source, index: &mut IndexBuilder) -> Result<Zip, String> {
    let (mut buffer, length) =
        (vec![0; rawzip::MAX_CENTRAL_DIRECTORY_RECORD_SIZE], source.length());
    let archive = ZipLocator::new()
        .locate_in_reader(source, &mut buffer, length)
        .map_err(|(_, cause)| explain(cause))?;

    let (mut records, mut entries, mut count) = (archive.entries(&mut buffer), Vec::new(), 0);
    while let Some(record) = records.next_entry().map_err(explain)? {
        count += 1;
        let path = record.file_path();
        let name = String::from_utf8_lossy(path.as_bytes());
        if record.mode().is_symlink() {
            index.leave_out(&name, "it is a link");
        } else if record.flags().is_encrypted() {
            index.leave_out(&name, "it is encrypted");
        } else if !name.ends_with(['/', '\\']) {
            index.add(&name, record.uncompressed_size_hint(), Some(record.crc32()))?;
            entries.push((record.wayfinder(), record.compression_method()));
        }
    }
    if count < archive.entries_hint() {
        return Err(format!(
            "it is damaged: it lists {count} of its {} entries",
            archive.entries_hint()
        ));
    }
    Ok(Zip { archive, entries })
}

fn explain(cause: rawzip::Error) -> String {
    match cause.kind() {
        ErrorKind::MissingEndOfCentralDirectory => {
            "it is cut short, or not a zip archive".to_owned()
        }
        _ => format!("it is damaged: {cause}"),
    }
}

impl Contents for Zip {
    fn open(&self, number: usize) -> Result<Box<dyn Read + '_>, String> {
        let (place, method) = self.entries[number];
        let packed = self.archive.get_entry(place).map_err(explain)?.reader();
        match method {
            CompressionMethod::STORE => Ok(Box::new(packed)),
            CompressionMethod::DEFLATE => Ok(Box::new(DeflateDecoder::new(packed))),
            _ => Err(format!("it is compressed with {method}, and only deflate is supported")),
        }
    }
}
