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

/// Whether one canonical path lies in another, with nothing hidden on the way.
pub fn is_visible_in(path: &Path, folder: &Path) -> bool {
    path.strip_prefix(folder)
        .is_ok_and(|way| !way.iter().any(|part| is_hidden(&part.to_string_lossy())))
}

/// Whether Windows could take it for another machine's share, or a device. Even to look at one signs in to it.
pub fn is_remote(path: &str) -> bool {
    matches!(path.as_bytes(), [b'/' | b'\\', b'/' | b'\\' | b'?', ..])
}

/// A canonical path as a person would type it: from the working folder where it lies inside.
pub fn shown(path: &Path) -> String {
    let here = std::env::current_dir().and_then(|here| here.canonicalize()).unwrap_or_default();
    let path = path.strip_prefix(here).unwrap_or(path).to_string_lossy();
    let path = without_verbatim_prefix(&path).replace(std::path::MAIN_SEPARATOR, "/");
    if path.is_empty() { ".".to_owned() } else { path }
}

/// Windows makes `C:\a` canonical as `\\?\C:\a`, and `\\server\a` as `\\?\UNC\server\a`.
fn without_verbatim_prefix(path: &str) -> String {
    match path.strip_prefix(r"\\?\UNC\") {
        Some(share) => format!(r"\\{share}"),
        None => path.trim_start_matches(r"\\?\").to_owned(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn windows_paths_are_shown_as_they_are_typed() {
        assert_eq!(without_verbatim_prefix(r"\\?\C:\addons\a.lua"), r"C:\addons\a.lua");
        assert_eq!(without_verbatim_prefix(r"\\?\UNC\nas\addons\a.lua"), r"\\nas\addons\a.lua");
        assert_eq!(without_verbatim_prefix("/home/UNC/a.lua"), "/home/UNC/a.lua");
    }

    #[test]
    fn shares_are_known_by_their_spelling() {
        assert!(
            [r"\\nas\a", "//nas/a", r"\\?\UNC\nas\a", r"\??\UNC\nas\a"].into_iter().all(is_remote)
        );
        assert!(![r"C:\a", "/home/a", "../a", ""].into_iter().any(is_remote));
    }
}
