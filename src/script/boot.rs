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
    for ((name, realm), keys) in
        realms.into_iter().zip(state.context.metatables.chunks(CLASSES.len()))
    {
        let tables = keys.iter().map(|key| lua.registry_value::<Table>(key));
        let tables = tables.collect::<mlua::Result<Vec<_>>>()?;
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

/// A list of `Declared`, each with the functions and values that a file declares for one owner.
fn by_file<'a>(lua: &Lua, declared: impl Iterator<Item = &'a Declaration>) -> mlua::Result<Table> {
    // The standard library defines its own names, so only its modules are listed.
    let split = |name: &'a Declaration| {
        let is_installed = !name.is_standard() && matches!(name.kind, Kind::Function | Kind::Value);
        let key_at = name.name.rfind([':', '.']).map_or(0, |separator| separator + 1);
        (name.file, is_installed.then(|| name.name.split_at(key_at)))
    };
    let (declared, rows): (Vec<_>, _) = (declared.map(split).collect(), lua.create_table()?);
    let place = |&(file, name): &(_, Option<(_, _)>)| (file, name.map(|(prefix, _)| prefix));
    for group in declared.chunk_by(|a, b| place(a) == place(b)) {
        let ((file, prefix), row) = (place(&group[0]), lua.create_table()?);
        row.set("module", file.map(|file: &str| file.trim_end_matches(".lua").replace('/', ".")))?;
        row.set("prefix", prefix.unwrap_or(""))?;
        let keys = group.iter().filter_map(|(_, name)| name.map(|(_, key)| key));
        row.set("keys", lua.create_sequence_from::<&str>(keys)?)?;
        rows.push(row)?;
    }
    Ok(rows)
}
