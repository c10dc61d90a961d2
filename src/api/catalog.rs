//! Every name that the game documents, from `game.tsv`, which `tools/catalog.lua` writes.

use std::sync::LazyLock;

use super::{Declaration, Kind, Realm, Standing};

/// Which part of the game defines a name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Definer {
    Engine,
    Lua,
    /// The engine, and then its Lua wraps or replaces it. Hooks count as this too.
    Both,
}

#[derive(Clone, Copy, Debug)]
pub struct Entry {
    pub name: &'static str,
    pub kind: Kind,
    pub realm: Realm,
    pub definer: Definer,
    /// A constant's number.
    pub value: Option<f64>,
}

impl Entry {
    fn parse(row: &'static str) -> Option<Self> {
        let mut columns = row.split('\t');
        Some(Self {
            name: columns.next()?,
            kind: Kind::named(columns.next()?)?,
            realm: Realm::named(columns.next()?)?,
            definer: match columns.next()? {
                "engine" => Definer::Engine,
                "lua" => Definer::Lua,
                _ => Definer::Both,
            },
            value: columns.next().and_then(|number| number.parse().ok()),
        })
    }

    pub(super) fn as_given(&self) -> Declaration {
        Declaration::new(self.name, self.kind, self.realm, Standing::Value)
    }

    pub(super) fn as_missing(&self) -> Declaration {
        Declaration::new(self.name, self.kind, self.realm, Standing::Missing)
    }
}

const TABLE: &str = include_str!("game.tsv");

/// Sorted by name.
pub fn entries() -> &'static [Entry] {
    static ENTRIES: LazyLock<Vec<Entry>> =
        LazyLock::new(|| TABLE.lines().skip(1).filter_map(Entry::parse).collect());
    &ENTRIES
}

/// What the game has under a name: nothing, one thing, or a function and a panel class.
pub fn named(name: &str) -> impl Iterator<Item = &'static Entry> {
    let first = entries().partition_point(|entry| entry.name < name);
    entries()[first..].iter().take_while(move |entry| entry.name == name)
}

/// The constants that the engine defines. Frisket has them all.
pub fn constants() -> impl Iterator<Item = &'static Entry> {
    entries().iter().filter(|entry| entry.value.is_some() && entry.definer == Definer::Engine)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_row_is_read_and_can_be_found() {
        assert_eq!(entries().len(), TABLE.lines().count() - 1);
        assert!(entries().is_sorted_by_key(|entry| entry.name));
        let kinds: Vec<_> = named("Label").map(|entry| entry.kind).collect();
        assert_eq!(kinds, [Kind::Function, Kind::Panel]);
        assert_eq!(named("Labe").count(), 0);
    }
}
