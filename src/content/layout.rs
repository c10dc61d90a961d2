//! The folders of an addon: what each holds, and where it runs.

use crate::api::Realm;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ClassKind {
    Entity,
    Weapon,
    Effect,
}

impl ClassKind {
    pub const ALL: [Self; 3] = [Self::Entity, Self::Weapon, Self::Effect];

    /// The table that a class's files fill in.
    pub fn global(self) -> &'static str {
        match self {
            Self::Entity => "ENT",
            Self::Weapon => "SWEP",
            Self::Effect => "EFFECT",
        }
    }

    /// Its folder in [`LUA`], which is also its name in Frisket's Lua.
    pub fn folder(self) -> &'static str {
        holding(Holds::Classes(self)).next().map_or("", Folder::path_in_lua)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Holds {
    /// Lua that runs at start-up.
    Scripts,
    /// A file or a folder for each class.
    Classes(ClassKind),
    /// Lua that runs when a script asks for it.
    Modules,
    Tests,
    /// Lua that runs before the tests, as GLuaTest has it.
    TestExtensions,
    Fonts,
    /// Localised text, in `.properties` files.
    Phrases,
    /// What scripts draw by name.
    Assets,
    /// Anything else that the game looks for. The names are too common to mark a folder as an addon.
    Other,
}

pub struct Folder {
    pub path: &'static str,
    pub holds: Holds,
    pub realm: Realm,
}

const fn folder(path: &'static str, holds: Holds, realm: Realm) -> Folder {
    Folder { path, holds, realm }
}

/// Folders that hold the same are in the order in which the game reads them.
pub const FOLDERS: &[Folder] = &[
    folder("lua/includes", Holds::Modules, Realm::Shared),
    folder("lua/autorun", Holds::Scripts, Realm::Shared),
    folder("lua/autorun/client", Holds::Scripts, Realm::Client),
    folder("lua/autorun/server", Holds::Scripts, Realm::Server),
    folder("lua/postprocess", Holds::Scripts, Realm::Client),
    folder("lua/vgui", Holds::Scripts, Realm::Client),
    folder("lua/matproxy", Holds::Scripts, Realm::Client),
    folder("lua/weapons", Holds::Classes(ClassKind::Weapon), Realm::Shared),
    folder("lua/entities", Holds::Classes(ClassKind::Entity), Realm::Shared),
    folder("lua/effects", Holds::Classes(ClassKind::Effect), Realm::Client),
    folder("lua/gluatest/extensions", Holds::TestExtensions, Realm::Client),
    folder("lua/tests", Holds::Tests, Realm::Client),
    folder("tests", Holds::Tests, Realm::Client),
    folder("resource/fonts", Holds::Fonts, Realm::Client),
    folder("resource", Holds::Fonts, Realm::Client),
    folder("resource/localization/en", Holds::Phrases, Realm::Client),
    folder("materials", Holds::Assets, Realm::Client),
    folder("models", Holds::Assets, Realm::Shared),
    folder("data_static", Holds::Other, Realm::Shared),
    folder("gamemodes", Holds::Other, Realm::Shared),
    folder("maps", Holds::Other, Realm::Shared),
    folder("particles", Holds::Other, Realm::Shared),
    folder("scripts", Holds::Other, Realm::Shared),
    folder("shaders", Holds::Other, Realm::Client),
    folder("sound", Holds::Other, Realm::Shared),
];

/// The folder that holds an addon's Lua.
pub const LUA: &str = "lua";
/// Where the tool gun looks for its tools.
pub const TOOLS: &str = "lua/weapons/gmod_tool/stools";
/// The file that describes an addon to the workshop.
pub const DESCRIPTION: &str = "addon.json";

impl Folder {
    fn parts(&self) -> impl Iterator<Item = &'static str> {
        self.path.split('/')
    }

    /// The first part of its path.
    pub(super) fn top(&self) -> &'static str {
        self.parts().next().unwrap_or_default()
    }

    /// The second part of its path, if the first is [`LUA`].
    pub(super) fn in_lua(&self) -> Option<&'static str> {
        self.parts().nth(1).filter(|_| self.top() == LUA)
    }

    /// Its path from the [`LUA`] folder.
    pub(super) fn path_in_lua(&self) -> &'static str {
        self.path.split_once('/').map_or(self.path, |(_, rest)| rest)
    }

    pub(super) fn is_for(&self, realm: Realm) -> bool {
        self.realm == Realm::Shared || self.realm == realm
    }
}

pub fn holding(holds: Holds) -> impl Iterator<Item = &'static Folder> {
    FOLDERS.iter().filter(move |folder| folder.holds == holds)
}
