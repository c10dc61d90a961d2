//! Writers of each archive format, for tests.

use std::io::Write;

use md5::{Digest, Md5};

pub type Files<'a> = &'a [(&'a str, &'a [u8])];

fn text(text: &str) -> Vec<u8> {
    [text.as_bytes(), &[0]].concat()
}

pub fn gma(files: Files) -> Vec<u8> {
    let mut bytes =
        [b"GMAD\x03".as_slice(), &[0; 16], b"needed\0\0title\0{}\0author\0\x01\0\0\0"].concat();
    for (number, (name, contents)) in (1_u32..).zip(files) {
        bytes.extend(number.to_le_bytes());
        bytes.extend(text(name));
        bytes.extend((contents.len() as u64).to_le_bytes());
        bytes.extend(crc32fast::hash(contents).to_le_bytes());
    }
    bytes.extend([0; 4]);
    files.iter().for_each(|(_, contents)| bytes.extend(*contents));
    bytes.extend(crc32fast::hash(&bytes).to_le_bytes());
    bytes
}

/// The header gives the size, or else the stream ends with a marker.
pub fn lzma(bytes: &[u8], has_size: bool) -> Vec<u8> {
    let (options, size) =
        (lzma_rust2::LzmaOptions::with_preset(0), has_size.then_some(bytes.len() as u64));
    let mut writer = lzma_rust2::LzmaWriter::new_use_header(Vec::new(), &options, size).unwrap();
    writer.write_all(bytes).unwrap();
    writer.finish().unwrap()
}

/// The directory file, and then the parts. Files take turns among the parts, or without any are embedded.
pub fn vpk(files: Files, version: u32, preload: usize, parts: usize) -> Vec<Vec<u8>> {
    let (mut tree, mut stores) = (Vec::new(), vec![Vec::new(); parts.max(1)]);
    for (number, (path, contents)) in files.iter().enumerate() {
        let (folder, name) = path.rsplit_once('/').unwrap_or((" ", path));
        let (name, extension) = name.rsplit_once('.').unwrap_or((name, " "));
        let (head, rest) = contents.split_at(preload.min(contents.len()));
        let store = number % stores.len();
        tree.extend([extension, folder, name].map(text).concat());
        tree.extend(crc32fast::hash(contents).to_le_bytes());
        tree.extend(
            [head.len() as u16, if parts == 0 { 0x7FFF } else { store as u16 }]
                .map(u16::to_le_bytes)
                .concat(),
        );
        tree.extend([stores[store].len() as u32, rest.len() as u32].map(u32::to_le_bytes).concat());
        tree.extend([&[0xFF, 0xFF], head, &[0, 0]].concat());
        stores[store].extend(rest);
    }
    tree.push(0);

    let embedded = if parts == 0 { stores.remove(0) } else { Vec::new() };
    let mut header = vec![0x55AA_1234, version, tree.len() as u32];
    let mut checksums = Vec::new();
    if version == 2 {
        header.extend([embedded.len() as u32, 0, 48, 0]);
        checksums = [&Md5::digest(&tree)[..], &[0; 32]].concat();
    }
    let header = header.into_iter().flat_map(u32::to_le_bytes).collect();
    stores.insert(0, [header, tree, embedded, checksums].concat());
    stores
}

/// Deflated, but for files so short that it would not pay. A name that ends in a slash is a folder.
pub fn zip(files: Files) -> Vec<u8> {
    let (mut bytes, mut directory) = (Vec::new(), Vec::new());
    for (name, contents) in files {
        let (method, packed) = if contents.len() < 16 {
            (0, contents.to_vec())
        } else {
            let mut encoder = flate2::write::DeflateEncoder::new(Vec::new(), Default::default());
            encoder.write_all(contents).unwrap();
            (8, encoder.finish().unwrap())
        };
        let common = [
            [20, 0, method, 0, 0].map(u16::to_le_bytes).concat(),
            [crc32fast::hash(contents), packed.len() as u32, contents.len() as u32]
                .map(u32::to_le_bytes)
                .concat(),
            [name.len() as u16, 0].map(u16::to_le_bytes).concat(),
        ]
        .concat();
        let offset = (bytes.len() as u32).to_le_bytes();
        directory.extend(
            [b"PK\x01\x02\x14\x03", &common[..], &[0; 10], &offset, name.as_bytes()].concat(),
        );
        bytes.extend([b"PK\x03\x04", &common[..], name.as_bytes(), &packed].concat());
    }
    let count = (files.len() as u16).to_le_bytes();
    let place = [directory.len() as u32, bytes.len() as u32].map(u32::to_le_bytes).concat();
    [&bytes[..], &directory, b"PK\x05\x06\0\0\0\0", &count, &count, &place, b"\x06\x00commit"]
        .concat()
}
