//! The Lua that is embedded in the binary.

/// Each file under `lua` and its text, sorted by its path from there.
pub static FILES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/library.rs"));

pub fn source(path: &str) -> Option<&'static str> {
    FILES.binary_search_by_key(&path, |(path, _)| path).ok().map(|index| FILES[index].1)
}
