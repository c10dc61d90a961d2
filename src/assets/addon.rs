//! How an addon is laid out on the disk.

use std::fs;
use std::path::{Path, PathBuf};

use super::{File, Mounts};

/// Folders under `lua` that the game or GLuaTest gives a meaning.
const LUA_FOLDERS: [&str; 8] =
    ["autorun", "entities", "weapons", "effects", "vgui", "includes", "postprocess", "tests"];
const CONTENT: [&str; 4] = ["addon.json", "materials", "models", "resource"];

/// The entry of `folder` with this name, in any letter case.
pub fn child(folder: &Path, name: &str) -> Option<PathBuf> {
    let entries = fs::read_dir(folder).ok()?.flatten();
    entries
        .filter(|entry| entry.file_name().eq_ignore_ascii_case(name))
        .map(|entry| entry.path())
        .min()
}

pub fn is_lua(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("lua"))
}

/// A folder named `lua` is not enough: mounting someone's home for it would show scripts too much.
pub fn is_root(folder: &Path) -> bool {
    let has_any =
        |folder: &Path, names: &[&str]| names.iter().any(|name| child(folder, name).is_some());
    child(folder, "addon.json").is_some()
        || child(folder, "lua")
            .is_some_and(|lua| has_any(&lua, &LUA_FOLDERS) || has_any(folder, &CONTENT))
}

/// The addon that a canonical path lies in. The search ends at the top of a repository.
pub fn root_of(path: &Path) -> Option<&Path> {
    for folder in path.ancestors().filter(|folder| folder.is_dir()) {
        if is_root(folder) {
            return Some(folder);
        }
        if folder.join(".git").exists() {
            break;
        }
    }
    None
}

/// The Lua files directly in one of an addon's folders, in the game's alphabetical order.
pub fn scripts(mounts: &Mounts, root: &Path, folder: &str) -> Vec<File> {
    let files = mounts.children_in(root, folder).into_values();
    files.filter(|file| is_lua(&file.path) && file.path.is_file()).collect()
}

/// Every Lua file at or under a path, sorted. Links and hidden entries are not followed.
pub fn lua_files_under(path: &Path) -> Vec<PathBuf> {
    if !path.is_dir() {
        return vec![path.to_owned()];
    }
    let mut entries: Vec<_> = fs::read_dir(path).into_iter().flatten().flatten().collect();
    entries.sort_by_key(fs::DirEntry::file_name);
    entries.retain(|entry| {
        let is_wanted =
            |kind: fs::FileType| kind.is_dir() || (kind.is_file() && is_lua(&entry.path()));
        !entry.file_name().to_string_lossy().starts_with('.')
            && entry.file_type().is_ok_and(is_wanted)
    });
    entries.iter().flat_map(|entry| lua_files_under(&entry.path())).collect()
}

/// The files that define an entity class.
#[derive(Clone, Debug)]
pub struct Class {
    pub name: String,
    pub client: Option<File>,
    pub server: Option<File>,
}

impl Class {
    pub fn from_file(file: File) -> Self {
        let name = file.path.file_stem().unwrap_or_default().to_string_lossy().to_lowercase();
        Self { name, client: Some(file.clone()), server: Some(file) }
    }

    /// `shared.lua` runs by itself only in a realm that has no file of its own.
    pub fn from_folder(mounts: &Mounts, folder: &File) -> Self {
        let name = folder.path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
        let files = mounts.children(folder);
        let entry = |own: &str| files.get(own).or(files.get("shared.lua")).cloned();
        Self { name, client: entry("cl_init.lua"), server: entry("init.lua") }
    }
}

pub fn classes(mounts: &Mounts, root: &Path) -> Vec<Class> {
    let entries = mounts.children_in(root, "lua/entities").into_values();
    let class = |entry: File| match entry.path.is_dir() {
        true => Some(Class::from_folder(mounts, &entry)),
        false => is_lua(&entry.path).then(|| Class::from_file(entry)),
    };
    entries.filter_map(class).collect()
}
