//! Who has a name, and in which realms: Frisket, the game alone, or a known gamemode.

use std::collections::BTreeMap;
use std::sync::OnceLock;

use rustc_hash::{FxHashMap, FxHashSet};

use super::spelling::{self, Dictionary};
use super::{Declaration, Kind, Realms, catalog};

/// What `tools/undocumented.lua` writes.
const UNDOCUMENTED: &str = include_str!("undocumented.tsv");

/// The kinds of name, which do not collide with each other.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Space {
    /// `Global` or `library.Member`.
    Global,
    /// `Class:Method`, or `Method` for that of any class.
    Method,
    /// `GM:HUDPaint`, `ENT:Draw`.
    Hook,
    Panel,
}

#[derive(Clone, Copy, Debug)]
pub enum Provider {
    /// With the declaration, unless several share the name.
    Frisket(Option<&'static Declaration>),
    /// The game has it, and Frisket lacks it.
    Game,
    Gamemode(&'static str),
}

#[derive(Clone, Copy, Debug)]
pub struct Known {
    pub provider: Provider,
    /// Where the game has it.
    pub realms: Realms,
}

#[derive(Default)]
pub struct Index {
    names: [FxHashMap<&'static str, Known>; 4],
    /// The members of each library, and of each table of constants, by its name.
    libraries: BTreeMap<&'static str, Vec<&'static str>>,
    /// The constants that share all but their last word, by what they share.
    families: FxHashMap<&'static str, Vec<&'static str>>,
    /// The methods that Frisket gives some class, with the classes whose method of that name it lacks.
    partly_given: FxHashMap<&'static str, Vec<&'static str>>,
    dictionaries: [OnceLock<Dictionary<'static>>; 4],
}

impl Index {
    pub fn new(given: &'static [Declaration]) -> Self {
        let mut index = Self::default();
        let mut declared = FxHashSet::default();
        for name in given.iter().filter(|name| name.kind != Kind::Shader) {
            declared.insert(name.key());
            let provider = Provider::Frisket(Some(name));
            index.add(&name.name, name.kind, Known { provider, realms: name.realm.into() });
        }
        for entry in catalog::entries() {
            if !declared.contains(&(entry.name, entry.kind == Kind::Panel)) {
                let known = Known { provider: Provider::Game, realms: entry.realm.into() };
                index.add(entry.name, entry.kind, known);
            } else if let Some((library, _)) = entry.name.split_once('.') {
                index.merge(Space::Global, library, Provider::Game, entry.realm.into());
            }
        }
        UNDOCUMENTED.lines().skip(1).for_each(|row| _ = index.add_undocumented(row));
        index
    }

    fn add(&mut self, name: &'static str, kind: Kind, Known { provider, realms }: Known) {
        let method = name.split_once(':').map(|(_, method)| method);
        let space = match (kind, method) {
            (Kind::Hook, _) => Space::Hook,
            (Kind::Panel, _) => Space::Panel,
            (_, Some(_)) => Space::Method,
            (_, None) => Space::Global,
        };
        self.merge(space, name, provider, realms);
        if let Some(method) = method.or(name.strip_prefix("string.")) {
            // A script that calls a hook as a method calls its own, or its base's.
            let provider = if kind == Kind::Hook { Provider::Frisket(None) } else { provider };
            let earlier = self.find(Space::Method, method).map(|known| known.provider);
            if let (Provider::Game, Some(Provider::Frisket(_))) = (provider, earlier) {
                self.partly_given.entry(method).or_default().push(name);
            }
            self.merge(Space::Method, method, provider, realms);
        }
        if let Some((library, _)) = name.rsplit_once('.') {
            self.libraries.entry(library).or_default().push(name);
            self.merge(Space::Global, library, Provider::Game, realms);
        } else if let Some((family, _)) = name.rsplit_once('_').filter(|_| kind == Kind::Value) {
            self.families.entry(family).or_default().push(name);
        }
    }

    /// Frisket's own names come first, and so keep their provider.
    fn merge(&mut self, space: Space, name: &'static str, provider: Provider, realms: Realms) {
        let new = Known { provider, realms };
        let merge = |known: &mut Known| {
            known.realms |= realms;
            if space == Space::Method && matches!(known.provider, Provider::Frisket(_)) {
                known.provider = Provider::Frisket(None);
            }
        };
        self.names[space as usize].entry(name).and_modify(merge).or_insert(new);
    }

    fn add_undocumented(&mut self, row: &'static str) -> Option<()> {
        let (space, row) = row.split_once('\t')?;
        let (name, owner) = row.split_once('\t')?;
        let space = match space {
            "global" => Space::Global,
            "method" => Space::Method,
            "hook" => Space::Hook,
            _ => Space::Panel,
        };
        let provider = if owner == "game" { Provider::Game } else { Provider::Gamemode(owner) };
        // A gamemode's name says nothing of the game's realms.
        if owner == "game" || self.find(space, name).is_none() {
            self.merge(space, name, provider, Realms::BOTH);
        }
        Some(())
    }

    pub fn find(&self, space: Space, name: &str) -> Option<Known> {
        self.names[space as usize].get(name).copied()
    }

    /// Whether an entity, a player or a weapon has this method.
    pub fn is_entity_method(&self, method: &str) -> bool {
        let has = |class| self.find(Space::Method, &format!("{class}:{method}")).is_some();
        ["Entity", "Player", "Weapon"].into_iter().any(has)
    }

    /// Whether all the members of this global table are known.
    pub fn is_library(&self, name: &str) -> bool {
        self.libraries.contains_key(name) && !["GM", "GAMEMODE"].contains(&name)
    }

    /// The constants that differ from this name only in its last word.
    pub fn family_of(&self, name: &str) -> &[&'static str] {
        let family = name.rsplit_once('_').filter(|(family, _)| !family.is_empty());
        let family = family.and_then(|(family, _)| self.families.get(family));
        family.map_or(&[], Vec::as_slice)
    }

    /// The game's methods of this name that Frisket lacks, though it gives another class one.
    pub fn lacking_namesakes(&self, method: &str) -> &[&'static str] {
        self.partly_given.get(method).map_or(&[], Vec::as_slice)
    }

    /// The name of the game's or of Frisket's that was likely meant.
    pub fn suggest(&self, space: Space, name: &str) -> Option<&'static str> {
        let dictionary = self.dictionaries[space as usize].get_or_init(|| {
            let names = self.names[space as usize].iter();
            let names = names.filter(|(_, known)| !matches!(known.provider, Provider::Gamemode(_)));
            let names = names.map(|(&name, _)| name);
            names.filter(|name| space != Space::Method || !name.contains(':')).collect()
        });
        dictionary.suggest(name).or_else(|| {
            let library =
                name.rsplit_once('.').and_then(|(library, _)| self.libraries.get(library));
            let relatives = library.map_or_else(|| self.family_of(name), Vec::as_slice);
            spelling::closest(name, relatives.iter().copied())
        })
    }
}
