//! The names that the scripts bring themselves, from their source and from the state in which they ran.

use std::cell::OnceCell;

use rustc_hash::FxHashSet;

use super::facts::Role;
use super::project::Source;
use crate::api::spelling::{self, Dictionary};
use crate::api::{Index, Space};

pub struct Definitions<'a> {
    defined: FxHashSet<(Space, &'a str)>,
    /// What the scripts ask for before they use it.
    tested: FxHashSet<(Space, &'a str)>,
    fields: FxHashSet<&'a str>,
    words: FxHashSet<&'a str>,
    dictionaries: [OnceCell<Dictionary<'a>>; 4],
}

impl<'a> Definitions<'a> {
    pub fn new(sources: &'a [Source], live: &'a [String], index: &Index) -> Self {
        let facts = || sources.iter().map(|source| &source.facts);
        let written = facts().flat_map(|facts| &facts.definitions);
        let mut defined: FxHashSet<_> = written.map(|name| (name.space, &*name.text)).collect();
        for name in live {
            let space = if name.contains(':') { Space::Method } else { Space::Global };
            let key = if space == Space::Method { spelling::leaf(name) } else { name };
            if index.find(space, key).is_none() {
                defined.extend([(space, key), (Space::Method, spelling::leaf(name))]);
            }
        }
        let tests = facts().flat_map(|facts| &facts.uses).filter(|it| it.role == Role::Tested);
        Self {
            defined,
            tested: tests.map(|it| (it.name.space, &*it.name.text)).collect(),
            fields: facts().flat_map(|facts| &facts.fields).map(|field| &**field).collect(),
            words: facts().flat_map(|facts| &facts.words).map(|word| &**word).collect(),
            dictionaries: Default::default(),
        }
    }

    /// `AccessorFunc` and `NetworkVar` make methods out of strings.
    pub fn defines(&self, space: Space, name: &str) -> bool {
        let property = name.strip_prefix("Get").or(name.strip_prefix("Set"));
        self.defined.contains(&(space, name))
            || (space == Space::Method && property.is_some_and(|word| self.has_word(word)))
    }

    pub fn tests(&self, space: Space, name: &str) -> bool {
        self.tested.contains(&(space, name))
    }

    /// Whether a string holds the name, from which code may define or call it.
    pub fn has_word(&self, name: &str) -> bool {
        self.words.contains(name)
    }

    /// Whether the scripts read or call a field of this name.
    pub fn uses_field(&self, name: &str) -> bool {
        self.fields.contains(name)
    }

    pub fn suggest(&self, space: Space, name: &str) -> Option<&'a str> {
        let of_space =
            || self.defined.iter().filter(|(own, _)| *own == space).map(|&(_, name)| name);
        self.dictionaries[space as usize].get_or_init(|| of_space().collect()).suggest(name)
    }
}
