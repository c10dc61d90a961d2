//! Gathers the declarations from beside their definitions: in the bindings, the shaders and the Lua modules.

use std::sync::LazyLock;

use super::{bind, library};
use crate::api::{self, Declaration, Index};
use crate::engine::shader_declarations;

/// What the Lua modules declare, in the order of their paths. A test refuses a malformed line.
pub(super) fn of_modules() -> &'static [Declaration] {
    static DECLARED: LazyLock<Vec<Declaration>> = LazyLock::new(|| {
        let tags = library::FILES.iter().flat_map(|(file, source)| api::read_tags(file, source));
        tags.flatten().collect()
    });
    &DECLARED
}

/// Each declaration as it is written.
pub fn written() -> Vec<Declaration> {
    let bindings = bind::declared().into_iter().chain(shader_declarations());
    bindings.chain(of_modules().iter().cloned()).collect()
}

/// Every name that Frisket gives scripts, in either realm or in tests, sorted.
pub fn all() -> &'static [Declaration] {
    static ALL: LazyLock<Vec<Declaration>> = LazyLock::new(|| api::complete(&written()));
    &ALL
}

/// Every name of Frisket, the game and the known gamemodes, for looking up.
pub fn index() -> &'static Index {
    static INDEX: LazyLock<Index> = LazyLock::new(|| Index::new(all()));
    &INDEX
}

/// A definitions file for the Lua language server, of what Frisket adds to the game.
pub fn for_editors() -> String {
    api::definitions(all(), &library::FILES.iter().map(|(_, source)| *source).collect::<Vec<_>>())
}
