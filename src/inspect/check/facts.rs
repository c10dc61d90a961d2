//! What a script's source says, as plain data.

use std::rc::Rc;

use crate::api::{Realms, Space};

/// A name outside the script's own locals.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Name {
    pub space: Space,
    /// A global comes with the fields that follow it, as in `math.ease.InBack`.
    pub text: Rc<str>,
}

impl Name {
    pub fn new(space: Space, text: impl Into<Rc<str>>) -> Self {
        Self { space, text: text.into() }
    }
}

/// What is done with a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Read,
    /// Asked whether it is there.
    Tested,
    Indexed,
    Called,
    /// Of a hook: given a function, as in `function ENT:Draw()`.
    Handled,
}

/// What the code around a line says about when it runs.
#[derive(Clone, Copy, Debug)]
pub struct Context {
    /// The realms that the conditions around it let in.
    pub realms: Realms,
    /// The innermost of [`Facts::guards`] that it lies behind.
    pub guard: Option<usize>,
    /// The function that it is in. The file's own body is 0.
    pub function: usize,
}

impl Context {
    pub fn is_at_load(&self) -> bool {
        self.function == 0
    }
}

#[derive(Clone, Debug)]
pub struct Use {
    pub name: Name,
    pub role: Role,
    /// The class of a method's object, where the source shows it.
    pub class: Option<&'static str>,
    pub line: u32,
    pub context: Context,
}

/// Something that a condition has made sure of.
#[derive(Clone, Debug, PartialEq)]
pub enum Premise {
    Exists(Name),
    /// The gamemode is a certain one, other than sandbox.
    OtherGamemode,
}

#[derive(Debug)]
pub struct Guard {
    pub premise: Premise,
    /// The guard that this one lies behind, which comes earlier in the list.
    pub outer: Option<usize>,
}

/// A call of `LocalPlayer()`, and what becomes of its result.
#[derive(Debug, Default)]
pub struct PlayerFetch {
    pub line: u32,
    pub function: usize,
    /// It is given to a method that NULL refuses.
    pub is_needed: bool,
    /// Its own function asks whether it is valid.
    pub is_checked: bool,
    /// The variable that holds it is assigned again.
    pub is_refreshed: bool,
}

/// A call whose first argument is a global.
#[derive(Debug)]
pub struct ConstantArgument {
    pub function: Rc<str>,
    pub constant: Rc<str>,
    pub line: u32,
}

#[derive(Debug, Default)]
pub struct Facts {
    pub uses: Vec<Use>,
    pub guards: Vec<Guard>,
    /// The globals that it assigns, the keys of any table as methods, and the panel classes that it registers.
    pub definitions: Vec<Name>,
    /// The fields that it reads of any table.
    pub fields: Vec<Rc<str>>,
    /// Its strings that could be names, but for those that only name a hook to handle or a panel to create.
    pub words: Vec<Rc<str>>,
    /// The names of its locals.
    pub locals: Vec<Rc<str>>,
    pub includes: Vec<(Rc<str>, Context)>,
    pub player_fetches: Vec<PlayerFetch>,
    pub constant_arguments: Vec<ConstantArgument>,
    /// Whether it asks which realm it is in, and so expects both.
    pub tests_realm: bool,
    /// Whether it calls `setfenv` or `module`, after which a global may mean anything.
    pub has_own_environment: bool,
    /// Whether some of it was too deeply nested to read, or is Lua that only LuaJIT takes.
    pub is_partial: bool,
}
