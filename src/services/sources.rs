//! Finding and reading scripts.

use std::cell::RefCell;
use std::rc::Rc;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::api::{Realm, Realms};
use crate::assets::text;
use crate::content::{File, Mounts, Search};
use crate::report::Diagnostics;

/// A script's text, and the name that errors give it.
#[derive(Clone, Debug)]
pub struct Source {
    pub name: Arc<str>,
    pub text: Arc<str>,
}

/// The files that may be run, by name. Lua holds only the names, so it cannot make up a path.
pub struct Sources {
    files: FxHashMap<String, File>,
    /// The realms in which each file has run.
    runs: FxHashMap<String, Realms>,
    mounts: Rc<RefCell<Mounts>>,
    /// A file that is not written yet, and its contents.
    draft: Option<(File, Vec<u8>)>,
}

impl Sources {
    pub fn new(mounts: Rc<RefCell<Mounts>>) -> Self {
        Self { files: FxHashMap::default(), runs: FxHashMap::default(), mounts, draft: None }
    }

    pub fn note_run(&mut self, name: &str, realm: Realm) {
        *self.runs.entry(name.to_owned()).or_default() |= realm.into();
    }

    /// Each file that has run, and where, in no order.
    pub fn runs(&self) -> impl Iterator<Item = (&str, Realms)> {
        self.runs.iter().map(|(name, &realms)| (&**name, realms))
    }

    pub fn file(&self, name: &str) -> Option<&File> {
        self.files.get(name)
    }

    /// Allows a file to be run, and returns the name to run it by.
    pub fn enrol(&mut self, file: File) -> String {
        let name = file.name();
        self.files.insert(name.clone(), file);
        name
    }

    /// Finds a file for `include`: beside one of the named scripts, or else on the Lua path.
    pub fn find<'a>(
        &mut self,
        path: &str,
        askers: impl IntoIterator<Item = &'a str>,
    ) -> Option<String> {
        let beside = askers
            .into_iter()
            .find_map(|name| self.mounts.borrow().find_beside(self.files.get(name)?, path));
        let file = beside.or_else(|| self.mounts.borrow().find(Search::Lua, path))?;
        Some(self.enrol(file))
    }

    pub fn substitute(&mut self, file: &File, contents: &[u8]) {
        self.draft = Some((file.clone(), contents.to_vec()));
    }

    pub fn bytes(&self, file: &File) -> Result<Vec<u8>, String> {
        match &self.draft {
            Some((draft, contents)) if draft == file => Ok(contents.clone()),
            _ => self.mounts.borrow().read_to_keep(file),
        }
    }

    pub fn read(&self, name: &str, diagnostics: &mut Diagnostics) -> Result<Source, String> {
        let file =
            self.files.get(name).ok_or_else(|| format!("there is no script named '{name}'"))?;
        let bytes = self.bytes(file).map_err(|cause| format!("cannot read {name}: {cause}"))?;
        let decoded = text::decode(&bytes);
        if let Some(warning) = decoded.warning(name) {
            diagnostics.report(warning);
        }
        let source = Source { name: name.into(), text: decoded.text.into() };
        diagnostics.add_source(Arc::clone(&source.name), Arc::clone(&source.text));
        Ok(source)
    }
}
