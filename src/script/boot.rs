//! Starts the Lua library: hands `lua/runtime/boot.lua` the table that `lua/runtime/host.lua` describes.

use mlua::{Lua, Table};

use super::args::CLASSES;
use super::frames::LIBRARY;
use super::registry::Api;
use super::stack::State;
use super::{Library, Setup, declarations, library};
use crate::api::{Declaration, Kind, Realm, catalog};

const BOOT: &str = "runtime/boot.lua";

/// Returns the table of entry points.
pub fn boot(state: &mut State, api: Api, setup: &Setup) -> mlua::Result<Table> {
    let lua = state.lua.clone();
    let host = lua.create_table()?;
    host.set("hasStage", setup.has_stage)?;
    host.set("epoch", setup.epoch)?;
    host.set("hasStandardLibrary", matches!(setup.library, Library::Standard))?;
    host.set("hasGame", matches!(setup.library, Library::Game))?;
    host.set("isTesting", setup.harness.is_some())?;
    host.set("isTestingServer", setup.harness.as_ref().is_some_and(|it| it.tests_server()))?;
    host.set(
        "isMeasuringCoverage",
        setup.harness.as_ref().is_some_and(|it| it.measures_coverage()),
    )?;
    let constants = catalog::constants().map(|constant| (constant.name, constant.value));
    host.set("constants", lua.create_table_from(constants)?)?;

    let of_bindings = api.bindings.iter().filter_map(|binding| binding.declaration.as_ref());
    let declared = of_bindings.chain(declarations::of_modules());
    let declared = declared.filter(|name| setup.harness.is_some() || !name.is_for_tests());
    let (metatables, declarations) = (lua.create_table()?, lua.create_table()?);
    let realms = [("client", Realm::Client), ("server", Realm::Server)];
    let anchored = state.context.anchors.metatables(&lua)?;
    for ((name, realm), tables) in realms.into_iter().zip(anchored.chunks(CLASSES.len())) {
        metatables.set(name, lua.create_table_from(CLASSES.into_iter().zip(tables))?)?;
        let given = declared.clone().filter(|declaration| declaration.is_given_to(realm));
        declarations.set(name, by_file(&lua, given)?)?;
    }
    host.set("metatables", metatables)?;
    host.set("declarations", declarations)?;

    let natives = lua.create_table()?;
    for binding in api.bindings {
        natives.set(binding.name, state.create_function(binding.name, binding.body)?)?;
    }
    host.set("natives", natives)?;

    let source = library::source(BOOT).unwrap_or_default();
    lua.load(source).set_name(format!("={LIBRARY}{BOOT}")).call(host)
}

/// What the loader does for a declaration.
struct Installation<'a> {
    file: Option<&'a str>,
    /// The name's owner with its separator, and its key there. `None` if the file defines it by itself.
    name: Option<(&'a str, &'a str)>,
}

impl<'a> Installation<'a> {
    fn of(declaration: &'a Declaration) -> Self {
        let Declaration { name, kind, file, .. } = declaration;
        let is_installed =
            !declaration.is_standard() && matches!(kind, Kind::Function | Kind::Value);
        let split = || {
            let separator = name.bytes().rposition(|byte| matches!(byte, b':' | b'.'));
            name.split_at(separator.map_or(0, |at| at + 1))
        };
        Self { file: *file, name: is_installed.then(split) }
    }

    fn prefix(&self) -> Option<&str> {
        self.name.map(|(prefix, _)| prefix)
    }
}

/// A list of `Declared`, each with the functions and values that a file declares for one owner.
fn by_file<'a>(lua: &Lua, declared: impl Iterator<Item = &'a Declaration>) -> mlua::Result<Table> {
    let installations = Vec::from_iter(declared.map(Installation::of));
    let rows = lua.create_table()?;
    for group in installations.chunk_by(|a, b| (a.file, a.prefix()) == (b.file, b.prefix())) {
        let module = group[0].file.map(|file| file.trim_end_matches(".lua").replace('/', "."));
        let keys = group.iter().filter_map(|it| it.name.map(|(_, key)| key));
        let row = lua.create_table()?;
        row.set("module", module)?;
        row.set("prefix", group[0].prefix().unwrap_or(""))?;
        row.set("keys", lua.create_sequence_from(keys)?)?;
        rows.push(row)?;
    }
    Ok(rows)
}
