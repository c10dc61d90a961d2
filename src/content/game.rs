//! The user's own copy of the game.

use std::path::Path;

use super::{File, Mounts};
use crate::report::Error;

/// The gamemodes that run, the base first.
const GAMEMODES: [&str; 2] = ["base", "sandbox"];
/// The first script that the game runs. A folder without it is no copy of the game.
const FIRST_SCRIPT: &str = "lua/includes/init.lua";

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
    pub edition: Edition,
}

impl Game {
    /// `given` is the `garrysmod` folder, or the one above it.
    pub fn open(mounts: &Mounts, given: &Path) -> Result<Self, Error> {
        let top = mounts.open_folder(given)?;
        let mut candidates = mounts.descend(&top, "garrysmod").into_iter().chain([top]);
        let folder = candidates.find(|folder| mounts.descend(folder, FIRST_SCRIPT).is_some());
        folder.map(|folder| Self { edition: edition(&folder), folder }).ok_or_else(|| {
            let cause = format!(
                "it is no copy of Garry's Mod: it has no {FIRST_SCRIPT}, and no garrysmod/{FIRST_SCRIPT}"
            );
            Error::reading(given, cause)
        })
    }

    /// Each gamemode's `entities` folder, which the game treats as one more `lua` folder.
    pub fn gamemode_folders(&self, mounts: &Mounts) -> Vec<File> {
        let entities = |name| mounts.descend(&self.folder, &format!("gamemodes/{name}/entities"));
        GAMEMODES.into_iter().filter_map(entities).collect()
    }
}

fn edition(folder: &File) -> Edition {
    if folder.child("garrysmod_dir.vpk").is_some() { Edition::Install } else { Edition::Checkout }
}
