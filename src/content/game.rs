//! The user's own copy of the game.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};
use std::time::SystemTime;

use super::disk::read_listing;
use super::file::Place;
use super::path::normalise;
use super::watch::modified;
use super::{File, Mounts, output};
use crate::report::Error;

/// The gamemodes that come with the game. Any other in its folder is the user's.
pub const GAMEMODES: [&str; 3] = ["base", "sandbox", "terrortown"];
/// The first script that the game runs. A folder without it is no copy of the game.
pub(super) const FIRST_SCRIPT: &str = "lua/includes/init.lua";
/// The folders beside `garrysmod` that the game searches after it.
const SHARED_FOLDERS: [&str; 2] = ["sourceengine", "platform"];
const TOKEN_FOLDERS: [&str; 2] = ["resource", "resource/language"];
/// What in `garrysmod` is the user's rather than the game's, besides its databases.
const PERSONAL: [&str; 10] = [
    "addons",
    "cache",
    "cfg",
    "data",
    "demos",
    "download",
    "downloads",
    "dupes",
    "saves",
    "screenshots",
];

/// The archives opened so far, each with its time of change. A test run makes many states, which share them.
static OPENED: Mutex<BTreeMap<PathBuf, (Option<SystemTime>, File)>> = Mutex::new(BTreeMap::new());

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Edition {
    Install,
    /// Of the game's public repository, which has no archives, and so no materials or models.
    Checkout,
}

/// An install, or a checkout of the game's public Lua.
#[derive(Clone, Debug)]
pub struct Game {
    /// The `garrysmod` folder.
    pub folder: File,
    /// Its folders and archives, in the order in which the game searches them.
    pub roots: Vec<File>,
    pub edition: Edition,
}

/// The names of the folders that hold the game's Lua, and that of a gamemode which only sets the scene.
#[derive(Clone, Debug, Default)]
pub struct GameScripts(Vec<String>);

impl GameScripts {
    pub fn add(&mut self, folder: &File) {
        self.0.push(folder.name());
    }

    pub fn contains(&self, name: &str) -> bool {
        let rest = |folder: &String| name.strip_prefix(folder);
        self.0.iter().filter_map(rest).any(|rest| rest.starts_with(['/', '\\']))
    }
}

impl Game {
    /// `given` is the `garrysmod` folder, or the one above it. From now on nothing can be written into it.
    pub fn open(mounts: &Mounts, given: &Path) -> Result<Self, Error> {
        let top = mounts.open_folder(given)?;
        let mut candidates = mounts.descend(&top, "garrysmod").into_iter().chain([top]);
        let folder = candidates.find(|folder| mounts.descend(folder, FIRST_SCRIPT).is_some());
        let folder = folder.ok_or_else(|| {
            let cause = format!(
                "it is no copy of Garry's Mod: it has no {FIRST_SCRIPT}, and no garrysmod/{FIRST_SCRIPT}"
            );
            Error::reading(given, cause)
        })?;

        let beside = SHARED_FOLDERS.iter().filter_map(|name| folder.parent()?.child(name));
        let (mut roots, mut edition) = (Vec::new(), Edition::Checkout);
        for root in std::iter::once(folder.clone()).chain(beside).filter(File::is_folder) {
            let Place::Disk(path) = &root.0 else {
                roots.push(root);
                continue;
            };
            let path = path.canonicalize().map_err(|cause| Error::reading(path, cause))?;
            output::protect(&path);
            roots.push(File::on_disk(&path));
            for archive in archives_in(&path)? {
                roots.push(open_shared(mounts, &archive)?);
                edition = Edition::Install;
            }
        }
        Ok(Self { folder: roots.first().cloned().unwrap_or(folder), roots, edition })
    }

    /// Whether it is an install that lacks Half-Life 2's content.
    pub fn is_partial(&self) -> bool {
        let has_shared =
            self.folder.parent().and_then(|top| top.child(SHARED_FOLDERS[0])).is_some();
        self.edition == Edition::Install && !has_shared
    }

    /// The English files of Source's own localization in one of its roots. Captions are never drawn.
    pub fn token_files(mounts: &Mounts, root: &File) -> Vec<File> {
        let entries = TOKEN_FOLDERS.iter().flat_map(|folder| mounts.children_in(root, folder));
        let is_wanted = |name: &str| name.ends_with("_english.txt") && !name.contains("caption");
        entries
            .filter(|(name, file)| is_wanted(name) && file.is_file())
            .map(|(_, file)| file)
            .collect()
    }

    /// Tells the game's own scripts from those of addons, which may lie in its folder too.
    pub fn scripts(&self) -> GameScripts {
        let gamemodes =
            GAMEMODES.iter().filter_map(|name| self.folder.child("gamemodes")?.child(name));
        GameScripts(gamemodes.chain(self.folder.child("lua")).map(|folder| folder.name()).collect())
    }
}

/// Whether a path in `garrysmod` is the user's own. Scripts do not see those, so that no picture depends on them.
pub(super) fn is_personal(path: &str) -> bool {
    let path = normalise(path).unwrap_or_default();
    let top = path.split('/').next().unwrap_or_default();
    PERSONAL.contains(&top) || top.ends_with(".db")
}

/// A folder's VPK archives: the game's own and Half-Life 2's, and then those that fill their gaps.
fn archives_in(folder: &Path) -> Result<Vec<PathBuf>, Error> {
    let listing = read_listing(folder);
    let directories = listing.keys().filter_map(|name| name.strip_suffix("_000.vpk"));
    if let Some(missing) =
        directories.map(|base| format!("{base}_dir.vpk")).find(|name| !listing.contains_key(name))
    {
        let name = File::on_disk(folder.join(missing)).name();
        return Err(Error::reading(Path::new(&name), "it is missing, but its parts are there"));
    }
    let mut archives: Vec<_> =
        listing.iter().filter(|(name, _)| name.ends_with("_dir.vpk")).collect();
    archives.sort_by_key(|(name, _)| !(name.starts_with("garrysmod") || name.contains("hl2")));
    Ok(archives.into_iter().map(|(_, spelling)| folder.join(spelling)).collect())
}

fn open_shared(mounts: &Mounts, path: &Path) -> Result<File, Error> {
    // Held throughout, so that other threads wait for the index rather than make their own.
    let mut opened = OPENED.lock().unwrap_or_else(PoisonError::into_inner);
    let changed = modified(path);
    if let Some((_, archive)) = opened.get(path).filter(|(indexed, _)| *indexed == changed) {
        return Ok(archive.clone());
    }
    let archive = mounts.open_folder(path)?;
    opened.insert(path.to_owned(), (changed, archive.clone()));
    Ok(archive)
}
