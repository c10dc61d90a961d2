//! Mounting content, and finding and reading the scripts in it.

use std::path::Path;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::{Engine, Result};
use crate::assets::{File, Search, text};
use crate::report::{Diagnostic, Error};

/// A script's text, and the name that errors give it.
#[derive(Clone, Debug)]
pub struct Source {
    pub name: Arc<str>,
    pub text: Arc<str>,
}

/// The files that may be run, by name. Lua holds only the names, so it cannot make up a path.
#[derive(Default)]
pub struct Sources(FxHashMap<String, File>);

impl Engine {
    /// Adds a folder's content, fonts and phrases. Returns whether it is new.
    pub fn mount(&mut self, folder: &Path) -> Result<bool, Error> {
        let before = self.mounts.roots().len();
        self.mounts.mount(folder)?;
        let Some(root) = self.mounts.roots().get(before).cloned() else { return Ok(false) };
        for (name, file) in ["resource/fonts", "resource"]
            .into_iter()
            .flat_map(|folder| self.mounts.children_in(&root, folder))
            .collect::<Vec<_>>()
        {
            if name.ends_with(".ttf") || name.ends_with(".otf") {
                self.add_font_file(&file);
            }
        }
        for file in self.mounts.children_in(&root, "resource/localization/en").into_values() {
            self.add_phrase_file(&file);
        }
        Ok(true)
    }

    /// Allows a file to be run, and returns the name to run it by.
    pub fn enrol(&mut self, file: File) -> String {
        let name = file.name();
        self.sources.0.insert(name.clone(), file);
        name
    }

    /// Finds a file for `include`: beside one of the named scripts, or else on the Lua path.
    pub fn find_script<'a>(
        &mut self,
        path: &str,
        askers: impl IntoIterator<Item = &'a str>,
    ) -> Option<String> {
        let beside = askers
            .into_iter()
            .find_map(|name| self.mounts.find_beside(self.sources.0.get(name)?, path));
        let file = beside.or_else(|| self.mounts.find(Search::Lua, path))?;
        Some(self.enrol(file))
    }

    pub fn read_script(&mut self, name: &str) -> Result<Source> {
        let file =
            self.sources.0.get(name).ok_or_else(|| format!("there is no script named '{name}'"))?;
        let bytes =
            self.mounts.read_file(file).map_err(|cause| format!("cannot read {name}: {cause}"))?;
        let source = Source { name: name.into(), text: self.decode_text(name, &bytes).into() };
        self.diagnostics.add_source(Arc::clone(&source.name), Arc::clone(&source.text));
        Ok(source)
    }

    pub(super) fn decode_text(&mut self, name: &str, bytes: &[u8]) -> String {
        let decoded = text::decode(bytes);
        if let Some(encoding) = decoded.guessed {
            let warning = Diagnostic::warning(
                "encoding",
                format!("{name} is not UTF-8; reading it as {encoding}"),
            );
            self.diagnostics
                .report(warning.with_help("save it as UTF-8 if its text comes out wrong"));
        }
        decoded.text
    }
}
