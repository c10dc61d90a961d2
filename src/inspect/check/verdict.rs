//! Whose name a script uses: its own, Frisket's, the game's, a gamemode's, another addon's, or nobody's.

use super::definitions::Definitions;
use super::facts::{Name, Role};
use crate::api::spelling::{self, is_slip};
use crate::api::{Index, Known, Provider, Space};

/// Set by the game only while a file of their kind loads, or replaced before Lua sees them.
const CONTEXT_GLOBALS: [&str; 11] = [
    "_G",
    "ENT",
    "SWEP",
    "EFFECT",
    "TOOL",
    "PANEL",
    "SKIN",
    "GM",
    "GAMEMODE",
    "BaseClass",
    "DEFINE_BASECLASS",
];
/// Gamemodes, addons and models add constants of their own to these families.
const OPEN_FAMILIES: [&str; 3] = ["TEAM_", "CLASS_", "ACT_"];

pub enum Verdict<'a> {
    /// The scripts' own, or one of which nothing can be said.
    Own,
    Known(Known),
    /// Nobody that is known has it.
    Unknown {
        meant: Option<&'a str>,
        suspicion: Suspicion,
    },
}

/// How likely it is that an unknown name is a mistake, and not another addon's.
#[derive(Clone, Copy, PartialEq)]
pub enum Suspicion {
    Slight,
    /// Unless the code around it is written for another addon.
    Strong,
    Certain,
}

pub struct Judge<'a> {
    pub index: &'static Index,
    pub own: Definitions<'a>,
}

impl<'a> Judge<'a> {
    /// Returns the part of the name that decides, and the verdict on it.
    pub fn judge<'n>(
        &self,
        Name { space, text }: &'n Name,
        role: Role,
        class: Option<&str>,
    ) -> (&'n str, Verdict<'a>) {
        match space {
            Space::Global => self.global(text, role),
            Space::Method => (text, self.method(text, class)),
            Space::Hook => (text, self.hook(text, role)),
            Space::Panel => (text, self.panel(text)),
        }
    }

    /// Follows a path for as long as it stays in the game's libraries.
    fn global<'n>(&self, path: &'n str, role: Role) -> (&'n str, Verdict<'a>) {
        let mut prefixes = path.match_indices('.').map(|(end, _)| &path[..end]);
        let is_open = |name: &str| self.index.is_library(name) || name == "GAMEMODE";
        let name = prefixes.find(|prefix| !is_open(prefix)).unwrap_or(path);
        let library = name.rsplit_once('.').map(|(library, _)| library);
        let is_needed = name != path || matches!(role, Role::Called | Role::Indexed);

        let known = self.index.find(Space::Global, name);
        let is_own = self.own.defines(Space::Global, name) || CONTEXT_GLOBALS.contains(&name);
        if is_own && !self.index.is_library(name) {
            return (path, if role == Role::Called { self.own_member(path) } else { Verdict::Own });
        }
        if let Some(known) = known {
            let is_gamemodes = matches!(known.provider, Provider::Gamemode(_));
            return (if is_gamemodes { path } else { name }, Verdict::Known(known));
        }
        let leaf = spelling::leaf(name);
        if library == Some("GAMEMODE") || self.own.has_word(leaf) {
            return (name, Verdict::Own);
        }
        let meant = self.suggest(Space::Global, name);
        let is_slip = meant.is_some_and(|meant| is_slip(Space::Global, name, meant));
        let is_misspelt_library = name.len() > 4
            && meant.is_some_and(|meant| {
                self.index.is_library(meant) && meant.get(..1) == name.get(..1)
            });
        let suspicion = match library {
            Some(_) if is_slip && is_needed => Suspicion::Certain,
            // It may have been added through a variable.
            Some(_) if self.own.defines(Space::Method, leaf) => return (name, Verdict::Own),
            Some(_) if is_needed || is_slip || !leaf.contains(char::is_lowercase) => {
                Suspicion::Strong
            }
            None if self.is_like_constant(name) => Suspicion::Strong,
            None if is_slip && (is_needed || name.contains('_')) => Suspicion::Strong,
            None if is_needed && is_misspelt_library => Suspicion::Strong,
            _ => Suspicion::Slight,
        };
        (name, Verdict::Unknown { meant, suspicion })
    }

    fn is_like_constant(&self, name: &str) -> bool {
        const SMALLEST_FAMILY: usize = 3;
        self.index.family_of(name).len() >= SMALLEST_FAMILY
            && !name.contains(char::is_lowercase)
            && !OPEN_FAMILIES.iter().any(|family| name.starts_with(family))
    }

    /// A function of one of the scripts' own tables may come from anywhere, so only a slip shows.
    fn own_member(&self, path: &str) -> Verdict<'a> {
        let leaf = spelling::leaf(path);
        let may_exist = leaf == path
            || self.own.defines(Space::Method, leaf)
            || self.own.has_word(leaf)
            || self.index.find(Space::Method, leaf).is_some();
        let meant = (!may_exist).then(|| self.own.suggest(Space::Global, path)).flatten();
        match meant.filter(|meant| is_slip(Space::Global, path, meant)) {
            Some(_) => Verdict::Unknown { meant, suspicion: Suspicion::Strong },
            None => Verdict::Own,
        }
    }

    fn method(&self, name: &str, class: Option<&str>) -> Verdict<'a> {
        if self.own.defines(Space::Method, name) {
            return Verdict::Own;
        }
        let mut lineage = class.into_iter().flat_map(|class| [class, "Entity"]);
        let exact =
            lineage.find_map(|class| self.index.find(Space::Method, &format!("{class}:{name}")));
        match exact.or_else(|| self.index.find(Space::Method, name)) {
            Some(known) => Verdict::Known(known),
            None if self.own.has_word(name) => Verdict::Own,
            None => self.unknown(Space::Method, name),
        }
    }

    fn hook(&self, name: &str, role: Role) -> Verdict<'a> {
        let event = name.split_once(':').map_or(name, |(_, event)| event);
        let is_method = role == Role::Handled;
        if self.own.has_word(event) || (is_method && self.own.uses_field(event)) {
            return Verdict::Own;
        }
        if let Some(known) = self.index.find(Space::Hook, name) {
            return Verdict::Known(known);
        }
        match self.unknown(Space::Hook, name) {
            // A class may have any method: its base's, or one for other addons to call.
            _ if is_method && self.index.find(Space::Method, event).is_some() => Verdict::Own,
            Verdict::Unknown { suspicion: Suspicion::Slight, .. } if is_method => Verdict::Own,
            verdict => verdict,
        }
    }

    fn panel(&self, class: &str) -> Verdict<'a> {
        match self.index.find(Space::Panel, class) {
            _ if self.own.defines(Space::Panel, class) => Verdict::Own,
            Some(known) => Verdict::Known(known),
            None if self.own.has_word(class) => Verdict::Own,
            None => self.unknown(Space::Panel, class),
        }
    }

    fn unknown(&self, space: Space, name: &str) -> Verdict<'a> {
        let meant = self.suggest(space, name);
        let is_slip = meant.is_some_and(|meant| is_slip(space, name, meant));
        Verdict::Unknown {
            meant,
            suspicion: if is_slip { Suspicion::Strong } else { Suspicion::Slight },
        }
    }

    fn suggest(&self, space: Space, name: &str) -> Option<&'a str> {
        self.index.suggest(space, name).or_else(|| self.own.suggest(space, name))
    }
}
