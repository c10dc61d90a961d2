use super::fixtures::{Files, gma, lzma, vpk, zip};
use super::*;
use crate::fuzz::fuzz;

const FILES: Files = &[
    ("lua/autorun/Hello.lua", b"print('hello, hello, hello, hello')"),
    ("lua/a.lua", b"return 1"),
    ("lua.txt", b"sorts between lua and lua/"),
    ("Materials/empty.vmt", b""),
    ("LICENSE", b"no extension"),
];

fn limits() -> Limits {
    let mut limits = Limits::default();
    limits.set("archive-memory", 1.0).unwrap();
    limits.set("file-size", 1.0).unwrap();
    limits
}

fn open(format: Format, bytes: &[u8]) -> Result<Archive, String> {
    Archive::open(Origin::memory("test".into(), bytes.into()), format, Budget::new(limits(), 0))
}

#[track_caller]
fn assert_fails<T>(result: Result<T, String>, expected: &str) {
    let cause = result.err().expect("it did not fail");
    assert!(cause.contains(expected), "no '{expected}' in: {cause}");
}

fn of_every_kind(files: Files) -> [(Format, Vec<u8>); 7] {
    [
        (Format::Gma, gma(files)),
        (Format::Gma, lzma(&gma(files), true)),
        (Format::Gma, lzma(&gma(files), false)),
        (Format::Vpk, vpk(files, 1, 0, 0).remove(0)),
        (Format::Vpk, vpk(files, 1, 10, 0).remove(0)),
        (Format::Vpk, vpk(files, 2, 10, 0).remove(0)),
        (Format::Zip, zip(files)),
    ]
}

fn replace(bytes: &[u8], old: &[u8], new: &[u8]) -> Vec<u8> {
    let at = bytes.windows(old.len()).rposition(|window| window == old).unwrap();
    [&bytes[..at], new, &bytes[at + old.len()..]].concat()
}

#[track_caller]
fn assert_holds_the_files(archive: &Archive) {
    for (name, contents) in FILES {
        assert_eq!(archive.read(&name.to_lowercase(), &limits()).unwrap(), *contents, "{name}");
        assert_eq!(archive.index.spelling(&name.to_lowercase()), *name);
    }
    let children = |folder| archive.index.children(folder).collect::<Vec<_>>();
    assert_eq!(children(""), ["license", "lua.txt", "lua", "materials"]);
    assert_eq!(children("lua"), ["a.lua", "autorun"]);
    assert_eq!(archive.index.spelling("materials"), "Materials");
    assert!(!archive.index.contains("lu") && !archive.index.is_folder("lua.txt"));
    assert_eq!(archive.warnings, [""; 0]);
}

#[test]
fn every_format_gives_back_its_files() {
    for (format, bytes) in of_every_kind(FILES) {
        assert_holds_the_files(&open(format, &bytes).unwrap());
    }
}

#[test]
fn a_vpk_is_read_from_its_parts_and_names_one_that_is_bad() {
    for version in [1, 2] {
        let folder = tempfile::tempdir().unwrap();
        let path = |part: &str| folder.path().join(format!("my_pak_{part}.vpk"));
        let open =
            |part| Archive::open(Origin::Disk(path(part)), Format::Vpk, Budget::new(limits(), 0));
        for (part, bytes) in ["dir", "000", "001"].into_iter().zip(vpk(FILES, version, 4, 2)) {
            std::fs::write(path(part), bytes).unwrap();
        }
        assert_holds_the_files(&open("dir").unwrap());
        assert_fails(open("000"), "name the file that ends in _dir.vpk");

        // It held "return 1" without the preload.
        std::fs::write(path("001"), "rn").unwrap();
        assert_fails(
            open("dir"),
            "my_pak_001.vpk cannot be used: it is cut short: it has 2 bytes, but needs 4",
        );
        std::fs::remove_file(path("001")).unwrap();
        assert_fails(open("dir"), "my_pak_001.vpk is missing");
        #[cfg(unix)]
        {
            std::os::unix::fs::symlink(path("000"), path("001")).unwrap();
            assert_fails(open("dir"), "my_pak_001.vpk cannot be used: it is a link");
        }
    }
}

#[test]
fn an_archive_that_is_cut_anywhere_is_refused_or_loses_nothing() {
    for (format, bytes) in of_every_kind(FILES) {
        for length in 0..bytes.len() {
            match open(format, &bytes[..length]) {
                // Only a trailer is gone.
                Ok(archive) => assert_holds_the_files(&archive),
                Err(cause) if format == Format::Zip && length + 28 > bytes.len() => {
                    assert!(!cause.is_empty())
                }
                Err(cause) => {
                    assert!(cause.contains("cut short"), "{format:?} at {length}: {cause}")
                }
            }
        }
    }
}

#[test]
fn checksums_are_checked() {
    let plain = [
        (Format::Gma, gma(FILES)),
        (Format::Vpk, vpk(FILES, 2, 0, 0).remove(0)),
        (Format::Zip, zip(FILES)),
    ];
    for (format, bytes) in &plain {
        let archive = open(*format, &replace(bytes, b"return 1", b"return 2")).unwrap();
        assert_fails(archive.read("lua/a.lua", &limits()), "its checksum is wrong");
        assert!(archive.read("license", &limits()).is_ok());
    }
    let renamed = |at: usize| open(plain[at].0, &replace(&plain[at].1, b"Hello", b"Jello"));
    assert_eq!(renamed(0).unwrap().warnings, ["its checksum is wrong, so it may be damaged"]);
    assert_fails(renamed(1), "the checksum of its list of files is wrong");

    let ended = replace(&vpk(FILES, 1, 0, 0)[0], b"vmt\0", b"\0mt\0");
    assert_fails(open(Format::Vpk, &ended), "its list of files ends too early");

    let without = replace(&plain[0].1, &crc32fast::hash(b"return 1").to_le_bytes(), &[0; 4]);
    assert_eq!(
        open(Format::Gma, &without).unwrap().read("lua/a.lua", &limits()).unwrap(),
        b"return 1"
    );
}

#[test]
fn no_entry_lies_outside_or_is_hidden() {
    let names = [
        "../up.txt",
        "a/../../up.txt",
        "c:/drive.txt",
        ".git/config.txt",
        "//top.txt",
        "a\\..\\b\\in.txt",
    ];
    for (format, bytes) in of_every_kind(&names.map(|name| (name, name.as_bytes()))) {
        let archive = open(format, &bytes).unwrap();
        let paths: Vec<_> = archive.index.under("").iter().map(|entry| &*entry.path).collect();
        assert_eq!(paths, ["b/in.txt", "top.txt"]);
        assert_eq!(archive.read("top.txt", &limits()).unwrap(), b"//top.txt");
        let warning = "'../up.txt' is left out, since its path does not lead into the archive";
        assert_eq!(archive.warnings, [format!("{warning} (3 entries are left out in all)")]);
    }
}

#[test]
fn a_link_in_a_zip_is_left_out() {
    let mode = (0o120_777_u32 << 16).to_le_bytes();
    let bytes = replace(
        &zip(&[("link", b"../secret")]),
        b"\0\0\0\0\0\0\0\0link",
        &[&mode, b"\0\0\0\0link".as_slice()].concat(),
    );
    let archive = open(Format::Zip, &bytes).unwrap();
    assert!(!archive.index.contains("link"));
    assert_eq!(archive.warnings, ["'link' is left out, since it is a link"]);
}

#[test]
fn only_a_zip_with_one_folder_of_no_meaning_is_unwrapped() {
    let top = |format, bytes: Vec<u8>| open(format, &bytes).unwrap().top().to_owned();
    let wrapped: Files =
        &[("Hud-main/", b""), ("Hud-main/lua/a.lua", b""), ("__MACOSX/Hud-main/x", b"")];
    assert_eq!(top(Format::Zip, zip(wrapped)), "hud-main");
    assert_eq!(top(Format::Gma, gma(&wrapped[1..2])), "");
    for name in ["lua/a.lua", "Materials/a.vmt", "sound/a.wav", "lone.lua"] {
        assert_eq!(top(Format::Zip, zip(&[(name, b"")])), "");
    }
    assert_eq!(top(Format::Zip, zip(&[("a/a.lua", b""), ("b/b.lua", b"")])), "");
}

#[test]
fn bombs_stop_at_a_limit() {
    let zeros = vec![0; 2 << 20];
    let files: Files = &[("zeros", &zeros)];
    for has_size in [true, false] {
        assert_fails(open(Format::Gma, &lzma(&gma(files), has_size)), "--limit archive-memory");
    }
    let honest = zip(files);
    assert_fails(open(Format::Zip, &honest).unwrap().read("zeros", &limits()), "--limit file-size");
    let lying = replace(&honest, &(2_u32 << 20).to_le_bytes(), &7_u32.to_le_bytes());
    assert_fails(
        open(Format::Zip, &lying).unwrap().read("zeros", &limits()),
        "does not hold the 7 bytes",
    );

    // The list of entries is a bomb too: it packs into a few hundred bytes.
    let list = lzma(&gma(&[("a", b"".as_slice()); 20_000]), true);
    assert_fails(open(Format::Gma, &list), "--limit archive-memory");
}

#[test]
fn sizes_that_are_only_claimed_are_refused() {
    let huge = replace(&gma(&[("a", b"12345")]), &5_u64.to_le_bytes(), &u64::MAX.to_le_bytes());
    assert_fails(open(Format::Gma, &huge), "cut short");
    let mut huge = vpk(FILES, 1, 0, 0).remove(0);
    huge[8..12].fill(0xFF);
    assert_fails(open(Format::Vpk, &huge), "cut short");
    let mut huge = lzma(&gma(FILES), true);
    huge[5..12].fill(0xFF);
    assert_fails(open(Format::Gma, &huge), "cut short");
}

#[test]
fn fuzzed_archives() {
    for (format, seed) in of_every_kind(FILES) {
        fuzz(&[seed], 1500, |bytes| {
            let Ok(archive) = open(format, bytes) else { return false };
            for name in archive.index.children("") {
                assert_eq!(archive.index.spelling(name).to_lowercase(), name);
            }
            let read = |entry: &index::Entry| {
                assert!(
                    entry.path.split('/').all(|part| !part.is_empty() && !part.starts_with('.'))
                );
                archive.read(&entry.path, &limits()).is_ok()
            };
            archive.index.under("").iter().filter(|entry| read(entry)).count() == FILES.len()
        });
    }
}
