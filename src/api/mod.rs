//! The API as data: what Frisket gives scripts, and what the game has.

use std::borrow::Cow;

use serde::Serialize;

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

/// Where the game has a name.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Realm {
    Client,
    Server,
    #[default]
    Shared,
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
    pub name: &'static str,
    pub kind: Kind,
    pub realm: Realm,
    pub standing: Standing,
    pub note: Option<Cow<'static, str>>,
}

impl Declaration {
    pub fn new(name: &'static str, kind: Kind, realm: Realm, standing: Standing) -> Self {
        Self { name, kind, realm, standing, note: None }
    }

    /// A stand-in, and how it differs from the game's.
    pub fn approximate(name: &'static str, kind: Kind, realm: Realm, note: &'static str) -> Self {
        Self { note: Some(note.into()), ..Self::new(name, kind, realm, Standing::Approximate) }
    }
}
