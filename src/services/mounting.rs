//! Mounting an addon, a gamemode or the game, with the fonts and phrases that load unasked.

use std::path::Path;

use super::{Localization, Services, schemes};
use crate::content::addon::Class;
use crate::content::{File, GAMEMODES, Game, Search, addon, gamemode};
use crate::engine::Notices;
use crate::report::Error;

/// Reads a file's phrases.
type PhraseFormat = fn(&mut Localization, &[u8]) -> Result<(), String>;

impl Services {
    /// Adds a folder's content, fonts and phrases, unless it is mounted already.
    pub fn mount(&mut self, root: &File) {
        let Some(warnings) = self.mounts.borrow_mut().mount(root) else { return };
        warnings.into_iter().for_each(|warning| self.notices().warn("damaged-asset", warning));
        let fonts = addon::fonts(&self.mounts.borrow(), root);
        self.load_fonts(&fonts);
        self.load_properties(root);
    }

    /// Mounts the user's copy of the game. It comes before any other mount.
    pub fn mount_game(&mut self, given: &Path) -> Result<(), Error> {
        let game = Game::open(&self.mounts.borrow(), given)?;
        let warnings = self.mounts.borrow_mut().mount_game(&game);
        warnings.into_iter().for_each(|warning| self.notices().warn("damaged-asset", warning));
        if game.is_partial() {
            let message = format!(
                "there is no sourceengine folder beside {}, so Half-Life 2's content is missing",
                game.folder.name()
            );
            self.notices().warn("missing-asset", message);
        }

        let in_root = |root| addon::fonts(&self.mounts.borrow(), root);
        let mut fonts: Vec<_> = game.roots.iter().flat_map(in_root).collect();
        for file in self.load_schemes() {
            if !fonts.contains(&file) {
                fonts.push(file);
            }
        }
        self.load_fonts(&fonts);

        // A later phrase replaces an earlier one.
        for root in game.roots.iter().rev() {
            let tokens = Game::token_files(&self.mounts.borrow(), root);
            self.load_phrases(&tokens, Localization::add_tokens);
            self.load_properties(root);
        }
        self.game_scripts = game.scripts();
        self.game = Some(game);
        Ok(())
    }

    /// Shows a gamemode's folder where the game would have it. Returns its name.
    pub fn graft_gamemode(&mut self, root: &File) -> String {
        let name = gamemode::name_of(&self.mounts.borrow(), root);
        self.mounts.borrow_mut().graft(format!("gamemodes/{name}"), root.clone());
        name
    }

    /// Reads `--gamemode`, which is a gamemode's folder or else a name. Returns the name.
    pub fn find_gamemode(&mut self, given: &Path) -> Result<String, Error> {
        let is_name = given.components().count() == 1 && given.file_name().is_some();
        let folder = self.mounts.borrow().open_folder(given);
        let root = folder.and_then(|folder| self.gamemode_in(folder, given));
        match root {
            Ok(root) => {
                self.game_scripts.add(&root);
                Ok(self.graft_gamemode(&root))
            }
            Err(_) if is_name => Ok(given.to_string_lossy().to_lowercase()),
            Err(error) => Err(error),
        }
    }

    /// The folder itself, or the one gamemode that it holds, as a download from the workshop does.
    fn gamemode_in(&mut self, folder: File, given: &Path) -> Result<File, Error> {
        if gamemode::is_root(&folder) {
            return Ok(folder);
        }
        let only = gamemode::only_one_in(&folder).ok_or_else(|| {
            Error::reading(
                given,
                "it is no gamemode: it has no gamemode/init.lua or gamemode/cl_init.lua",
            )
        })?;
        self.mount(&folder);
        Ok(only)
    }

    /// Once all is mounted, refuses a gamemode that is nowhere.
    pub fn require_gamemode(&self, name: &str) -> Result<(), Error> {
        let mut known = gamemode::names(&self.mounts.borrow());
        known.extend(["base".to_owned(), "sandbox".to_owned()]);
        if known.contains(name) {
            return Ok(());
        }
        let advice = match GAMEMODES.contains(&name) {
            true => "`--game` would supply it",
            false => "name its folder instead",
        };
        let known = Vec::from_iter(known).join(", ");
        Err(Error::new(format!(
            "there is no gamemode named '{name}'; there are: {known}; {advice}"
        )))
    }

    /// Adds a gamemode's `content` to the mounts and its `entities` to the Lua path. Returns its classes.
    pub fn mount_gamemode(&mut self, name: &str) -> Vec<Class> {
        let [contents, entities] =
            ["content", "entities"].map(|part| gamemode::parts(&self.mounts.borrow(), name, part));
        contents.iter().for_each(|content| self.mount(content));
        let mut mounts = self.mounts.borrow_mut();
        entities.iter().for_each(|folder| mounts.add_lua_folder(folder));
        entities.iter().flat_map(|folder| addon::gamemode_classes(&mounts, folder)).collect()
    }

    /// Returns the font files that the schemes name. They name some that no install has.
    fn load_schemes(&mut self) -> Vec<File> {
        let (mounts, mut files) = (self.mounts.borrow(), Vec::new());
        for (name, bytes) in
            schemes::FILES.iter().filter_map(|path| mounts.read(Search::Game, path))
        {
            match bytes.and_then(|bytes| self.schemes.add(&bytes)) {
                Ok(paths) => {
                    files.extend(paths.iter().filter_map(|path| mounts.find(Search::Game, path)))
                }
                Err(cause) => self.engine.resources.loader.notices.warn_damaged(&name, &cause),
            }
        }
        files
    }

    fn load_fonts(&mut self, files: &[File]) {
        for file in files {
            let bytes = self.mounts.borrow().read_to_keep(file);
            if let Err(cause) =
                bytes.and_then(|bytes| self.engine.resources.fonts.library.add(bytes))
            {
                self.notices().warn_damaged(&file.name(), &cause);
            }
        }
    }

    fn load_properties(&mut self, root: &File) {
        let files = addon::phrase_files(&self.mounts.borrow(), root);
        self.load_phrases(&files, Localization::add_file);
    }

    fn load_phrases(&mut self, files: &[File], add: PhraseFormat) {
        for file in files {
            let bytes = self.mounts.borrow().read_file(file);
            if let Err(cause) = bytes.and_then(|bytes| add(&mut self.localization, &bytes)) {
                self.notices().warn_damaged(&file.name(), &cause);
            }
        }
    }

    fn notices(&mut self) -> &mut Notices {
        &mut self.engine.resources.loader.notices
    }
}
