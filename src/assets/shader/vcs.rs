//! The `.vcs` container. It holds a shader compiled for each combination of its options, in packed blocks.

use std::io::Read;

use crate::assets::bytes::Bytes;
use crate::content::lzma;

const HEADER_SIZE: usize = 28;
/// Valve's tools stop at 128 KB.
const LARGEST_BLOCK: usize = 1 << 20;

/// The bytecode of the first combination, which is the one that `screenspace_general` runs.
pub fn bytecode(file: &[u8]) -> Result<Vec<u8>, String> {
    let bytes = Bytes(file);
    let version = bytes.u32(0)?;
    if !matches!(version, 5 | 6) {
        return Err(format!("it is not a VCS file of version 5 or 6, but starts with {version}"));
    }
    let start = bytes.usize(HEADER_SIZE + 4)?;
    let header = bytes.u32(start)?;
    let block = || bytes.slice(start + 4, header as usize & 0x3FFF_FFFF);
    let block = match header >> 30 {
        0 => return Err("it is packed with bzip2, which Frisket does not read".to_owned()),
        1 => unpack(Bytes(block()?))?,
        2 => block()?.to_vec(),
        _ => return Err("it holds no shader".to_owned()),
    };
    // The combination's number and its length come first.
    let block = Bytes(&block);
    block.slice(8, block.usize(4)?).map(<[u8]>::to_vec)
}

/// Valve's header is "LZMA", both sizes, and the properties.
fn unpack(block: Bytes) -> Result<Vec<u8>, String> {
    let size = u64::from(block.u32(4)?).to_le_bytes();
    let packed = block.slice(12, 5)?.chain(&size[..]).chain(block.slice(17, block.usize(8)?)?);
    lzma::decompress(packed, LARGEST_BLOCK).map_err(|failure| match failure {
        lzma::Failure::TooLarge => "its first block is too large".to_owned(),
        lzma::Failure::Damaged(cause) => format!("its first block does not unpack: {cause}"),
    })
}
