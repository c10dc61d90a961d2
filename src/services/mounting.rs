//! Mounting an addon or the game, with the fonts and phrases that load unasked.

use std::path::Path;

use super::{Localization, Services, schemes};
use crate::content::{File, Game, Search, addon};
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
        self.game = Some(game);
        Ok(())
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
