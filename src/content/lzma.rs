//! LZMA as the game stores it, in `util.Compress` and in the workshop's compressed addons.
//!
//! Five bytes of properties and the unpacked size in eight come before the stream, as in a `.lzma` file.

use std::io::{self, Read, Write};

use lzma_rust2::{LzmaOptions, LzmaReader, LzmaWriter};

const HEADER_SIZE: usize = 13;
/// The size in the header of a stream that ends with a marker instead.
const UNKNOWN_SIZE: u64 = u64::MAX;

/// How much must unpack for a stream to be taken for real.
const SAMPLE_SIZE: usize = 1 << 16;
/// What the game writes in its headers.
const DICTIONARY_SIZE: u32 = 1 << 16;

#[derive(Debug)]
pub enum Failure {
    TooLarge,
    Damaged(io::Error),
}

pub fn compress(bytes: &[u8]) -> io::Result<Vec<u8>> {
    let options = LzmaOptions { dict_size: DICTIONARY_SIZE, ..LzmaOptions::with_preset(5) };
    let mut writer = LzmaWriter::new_use_header(Vec::new(), &options, Some(bytes.len() as u64))?;
    writer.write_all(bytes)?;
    writer.finish()
}

/// Unpacks at most `most` bytes. Memory grows with what comes out, whatever the header claims.
pub fn decompress(mut packed: impl Read, most: usize) -> Result<Vec<u8>, Failure> {
    let mut header = [0; HEADER_SIZE];
    packed.read_exact(&mut header).map_err(Failure::Damaged)?;
    let [properties, a, b, c, d, size @ ..] = header;
    let (dictionary, size) = (u32::from_le_bytes([a, b, c, d]), u64::from_le_bytes(size));
    // Any text reads as a header with a huge size. Only the stream tells that from a file that is too large.
    let most =
        if size != UNKNOWN_SIZE && size > most as u64 { most.min(SAMPLE_SIZE) } else { most };

    let mut bytes = Vec::new();
    LzmaReader::new_with_props(packed, size, properties, dictionary, None)
        .and_then(|reader| reader.take((most as u64).saturating_add(1)).read_to_end(&mut bytes))
        .map_err(Failure::Damaged)?;
    if bytes.len() > most {
        Err(Failure::TooLarge)
    } else if size != UNKNOWN_SIZE && size != bytes.len() as u64 {
        Err(Failure::Damaged(io::ErrorKind::UnexpectedEof.into()))
    } else {
        Ok(bytes)
    }
}
