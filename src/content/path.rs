//! Paths as scripts and archives write them, and as messages show them.

use std::path::Path;

/// The parts of a game path with `..` worked out, or `None` if it climbs out of where it starts.
pub fn components(path: &str) -> Option<Vec<&str>> {
    let mut parts = Vec::new();
    for part in path.split(['/', '\\']) {
        match part {
            "" | "." => {}
            ".." => drop(parts.pop()?),
            _ => parts.push(part),
        }
    }
    Some(parts)
}

/// A game path in lower case, with forward slashes and no `..`.
pub fn normalise(path: &str) -> Option<String> {
    components(path).map(|parts| parts.join("/").to_lowercase())
}

/// The folder of a normalised path. The top is the empty path.
pub fn parent(path: &str) -> &str {
    path.rsplit_once('/').map_or("", |(parent, _)| parent)
}

pub fn join(folder: &str, name: &str) -> String {
    if folder.is_empty() || name.is_empty() {
        [folder, name].concat()
    } else {
        [folder, name].join("/")
    }
}

/// Hidden files hold keys and history, never content.
pub fn is_hidden(name: &str) -> bool {
    name.starts_with('.')
}

/// A canonical path as a person would type it: from the working folder where it lies inside.
pub fn shown(path: &Path) -> String {
    let here = std::env::current_dir().and_then(|here| here.canonicalize()).unwrap_or_default();
    let path = path.strip_prefix(here).unwrap_or(path).to_string_lossy();
    let path = path.trim_start_matches(r"\\?\").replace(std::path::MAIN_SEPARATOR, "/");
    if path.is_empty() { ".".to_owned() } else { path }
}
