//! The API as data: what Frisket gives scripts, and what the game has.

pub mod catalog;
mod definitions;
mod index;
mod realms;
pub mod spelling;
mod tags;

use std::borrow::Cow;

use serde::Serialize;

pub use definitions::definitions;
pub use index::{Index, Known, Provider, Space};
pub use realms::Realms;
pub use tags::read_tags;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Kind {
    Function,
    /// A constant, a library's table or another value that is not a function.
    Value,
    /// An event, named after the table that handles it: `GM:HUDPaint`, `ENT:Draw`.
    Hook,
    /// A class for `vgui.Create`.
    Panel,
    Shader,
}

impl Kind {
    fn named(word: &str) -> Option<Self> {
        Some(match word {
            "function" => Self::Function,
            "value" => Self::Value,
            "hook" => Self::Hook,
            "panel" => Self::Panel,
            _ => return None,
        })
    }
}

/// Where the game has a name.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Realm {
    Client,
    Server,
    #[default]
    Shared,
}

impl Realm {
    fn named(word: &str) -> Option<Self> {
        Some(match word {
            "client" => Self::Client,
            "server" => Self::Server,
            "shared" => Self::Shared,
            _ => return None,
        })
    }
}

/// How faithful a name is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Standing {
    /// Does what the game does, and a test calls it.
    Exact,
    /// Written to do what the game does, but no test calls it.
    Unverified,
    /// A stand-in, whose note says how it differs.
    Approximate,
    /// Accepted, with nothing to do that could show in a picture.
    Inert,
    /// Not a function.
    Value,
    /// The game has it and Frisket lacks it.
    Missing,
}

/// One name: `Global`, `library.Function`, `Class:Method`, a hook, a panel class or a shader.
#[derive(Clone, Debug, Serialize)]
pub struct Declaration {
    pub name: Cow<'static, str>,
    pub kind: Kind,
    pub realm: Realm,
    pub standing: Standing,
    pub note: Option<Cow<'static, str>>,
    /// Whether Frisket gives it to the other realm too, where the game has no such name.
    #[serde(skip)]
    pub is_lent: bool,
    /// The file under `lua` that defines it.
    #[serde(skip)]
    pub file: Option<&'static str>,
}

impl Declaration {
    pub fn new(name: &'static str, kind: Kind, realm: Realm, standing: Standing) -> Self {
        Self { name: name.into(), kind, realm, standing, note: None, is_lent: false, file: None }
    }

    /// A stand-in, and how it differs from the game's.
    pub fn approximate(name: &'static str, kind: Kind, realm: Realm, note: &'static str) -> Self {
        Self { note: Some(note.into()), ..Self::new(name, kind, realm, Standing::Approximate) }
    }

    /// Whether Frisket gives it to the scripts of `realm`, the client or the server.
    pub fn is_given_to(&self, realm: Realm) -> bool {
        [realm, Realm::Shared].contains(&self.realm) || self.is_lent
    }

    /// Whether it exists only under `frisket test`.
    pub fn is_for_tests(&self) -> bool {
        self.file.is_some_and(|file| file.starts_with("testing/"))
    }

    /// Whether the standard library defines it, and not the engine.
    pub fn is_standard(&self) -> bool {
        self.file.is_some_and(|file| file.starts_with("standard/"))
    }

    /// What a name is known by. `Label` is both a function and a panel class.
    pub fn key(&self) -> (&str, bool) {
        (&self.name, matches!(self.kind, Kind::Panel | Kind::Shader))
    }
}

/// Every name that Frisket gives scripts, sorted, from those that are declared one by one.
pub fn complete(declared: &[Declaration]) -> Vec<Declaration> {
    let mut all: Vec<_> = catalog::constants().map(catalog::Entry::as_given).collect();
    all.extend(declared.iter().filter(|name| !name.name.contains(":__")).cloned());
    // `GM` and `GAMEMODE` are one table.
    all.extend(declared.iter().filter_map(|member| {
        let name = format!("GAMEMODE.{}", member.name.strip_prefix("GM.")?).into();
        Some(Declaration { name, ..member.clone() })
    }));
    all.extend(libraries_of(&all));
    // Where the standard library wraps a function of the engine's, its word comes later and counts.
    all.reverse();
    all.sort_by(|a, b| a.key().cmp(&b.key()));
    all.dedup_by(|later, kept| later.key() == kept.key());
    all
}

/// The tables that hold `members`. Each is in the realms that its members are in.
fn libraries_of(members: &[Declaration]) -> Vec<Declaration> {
    let mut realms = std::collections::BTreeMap::new();
    for member in members {
        if let Some((library, _)) = member.name.rsplit_once('.') {
            let (realm, is_lent) = realms.entry(library).or_insert((member.realm, false));
            *realm = if *realm == member.realm { member.realm } else { Realm::Shared };
            *is_lent |= member.is_lent;
        }
    }
    let library = |(name, (realm, is_lent)): (&str, (Realm, bool))| Declaration {
        name: name.to_owned().into(),
        is_lent,
        ..Declaration::new("", Kind::Value, realm, Standing::Value)
    };
    realms.into_iter().map(library).collect()
}

/// The game's names that are not among those `given`, which must be sorted.
pub fn missing_from(given: &[Declaration]) -> impl Iterator<Item = Declaration> {
    catalog::entries().iter().map(catalog::Entry::as_missing).filter(|name| {
        given.binary_search_by(|declaration| declaration.key().cmp(&name.key())).is_err()
    })
}
