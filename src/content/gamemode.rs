//! Finding a gamemode: a folder with `gamemode/`, and perhaps `entities/` and `content/`.

use std::collections::BTreeSet;

use super::{File, Mounts, Search};
use crate::assets::{keyvalues, text};

/// The folder of a mount in which gamemodes lie, each under its name.
pub(super) const FOLDER: &str = "gamemodes";
const FIRST_SCRIPTS: [&str; 2] = ["gamemode/init.lua", "gamemode/cl_init.lua"];

pub fn is_root(folder: &File) -> bool {
    FIRST_SCRIPTS.iter().any(|script| folder.child(script).is_some())
}

/// The name by which its scripts include each other. A checkout's folder may be called anything, but the
/// description is named after the gamemode, and starts with that name.
pub fn name_of(mounts: &Mounts, root: &File) -> String {
    let describes = |file: &File| {
        let bytes = mounts.read_file(file).unwrap_or_default();
        let block = keyvalues::parse(&text::decode(&bytes).text).unwrap_or_default();
        keyvalues::block(&block, &file.stem()).is_some()
    };
    let mut texts = root.entries().filter(|file| file.is_file() && file.has_extension("txt"));
    texts.find(describes).as_ref().unwrap_or(root).stem()
}

/// The gamemodes among the mounts.
pub fn names(mounts: &Mounts) -> BTreeSet<String> {
    let has_script = |name: &String| {
        let find = |script| mounts.find(Search::Game, &format!("{FOLDER}/{name}/{script}"));
        FIRST_SCRIPTS.into_iter().any(|script| find(script).is_some())
    };
    mounts.list(Search::Game, FOLDER).into_keys().filter(has_script).collect()
}

/// Those in one addon.
pub fn in_addon(root: &File) -> Vec<File> {
    root.child(FOLDER).iter().flat_map(File::entries).filter(is_root).collect()
}

pub fn only_one_in(root: &File) -> Option<File> {
    <[File; 1]>::try_from(in_addon(root)).ok().map(|[only]| only)
}

/// A gamemode's `entities` or `content` folder, in each mount that has one.
pub fn parts(mounts: &Mounts, name: &str, part: &str) -> Vec<File> {
    let found = mounts.matches(Search::Game, &format!("{FOLDER}/{name}/{part}"));
    found.into_iter().filter(File::is_folder).collect()
}
