//! The declarations against what is really defined, and the seam between the engine and the standard library.

use std::collections::BTreeSet;
use std::rc::Rc;

use glam::UVec2;

use super::{Library, Script, Setup, declarations, dialect, library};
use crate::api::catalog::{self, Definer};
use crate::api::{self, Declaration, Kind, Realm};
use crate::host::NoGpu;
use crate::report::{Console, Limits};
use crate::services::Services;

fn script(has_standard_library: bool) -> Script {
    let console = Console::Captured(String::new());
    let services = Services::new(Rc::new(NoGpu), Limits::default(), console, UVec2::splat(64));
    let setup = Setup {
        has_stage: true,
        epoch: 0.0,
        library: if has_standard_library { Library::Standard } else { Library::None },
        heartbeat: Default::default(),
        harness: None,
    };
    Script::new(services.unwrap(), setup).unwrap()
}

fn documented(name: &Declaration) -> Option<&'static catalog::Entry> {
    catalog::named(&name.name)
        .find(|entry| (entry.kind == Kind::Panel) == (name.kind == Kind::Panel))
}

#[track_caller]
fn assert_none<T: std::fmt::Debug>(complaint: &str, offenders: impl IntoIterator<Item = T>) {
    let offenders: Vec<_> = offenders.into_iter().collect();
    assert!(offenders.is_empty(), "{complaint}: {offenders:#?}");
}

#[test]
fn every_tag_is_well_formed() {
    let tags = library::FILES.iter().flat_map(|(file, source)| api::read_tags(file, source));
    assert_none("malformed", tags.filter_map(Result::err));
}

#[test]
fn each_realm_has_what_is_declared_for_it_and_nothing_else() {
    let script = script(true);
    for realm in [Realm::Client, Realm::Server] {
        let live = BTreeSet::from_iter(script.live_names(realm).unwrap());
        let given = declarations::all().iter().filter(|name| name.is_given_to(realm));
        let given: Vec<_> = given.filter(|name| !name.is_for_tests()).collect();
        let declared = BTreeSet::from_iter(given.iter().map(|name| name.name.to_string()));
        assert_none(&format!("undeclared in the {realm:?}"), live.difference(&declared));

        let defined = given.iter().filter(|name| matches!(name.kind, Kind::Function | Kind::Value));
        let absent = defined.map(|name| &name.name).filter(|name| !live.contains(&***name));
        assert_none(&format!("not defined in the {realm:?}"), absent);
    }
}

#[test]
fn no_name_is_declared_twice_on_one_side() {
    let mut seen = BTreeSet::new();
    let written = declarations::written();
    let repeats = written.iter().filter(|name| !seen.insert((name.key(), name.is_standard())));
    assert_none("declared twice", repeats.map(|name| &name.name));
}

#[test]
fn realms_are_the_games() {
    let differs = |name: &&Declaration| documented(name).is_some_and(|it| it.realm != name.realm);
    let names = declarations::all().iter().filter(|name| name.kind != Kind::Value).filter(differs);
    assert_none("in another realm than the game's", names.map(|name| &name.name));
}

#[test]
fn every_documented_constant_is_there() {
    let missing = api::missing_from(declarations::all());
    let numbers = missing.filter(|name| documented(name).is_some_and(|it| it.value.is_some()));
    assert_none("missing", numbers.map(|name| name.name));
}

#[test]
fn the_seam_is_where_the_game_has_it() {
    let is_misplaced = |name: &Declaration| match documented(name).map(|entry| entry.definer) {
        Some(Definer::Engine) => name.is_standard(),
        Some(Definer::Lua) => !name.is_standard(),
        Some(Definer::Both) | None => false,
    };
    let misplaced = declarations::written().into_iter().filter(is_misplaced);
    assert_none("on the wrong side", misplaced.map(|name| name.name));
}

/// The strings that a file gives to `function` as its first or second argument, up to the next bracket.
fn strings_given_to(function: &str, source: &str) -> Vec<String> {
    let code = dialect::code(source.as_bytes());
    let calls = (1..code.len()).filter(|&at| code[at - 1].is(function) && code[at].is("("));
    let strings = calls
        .flat_map(|at| code[at + 1..].iter().take_while(|token| !token.is(")") && !token.is("(")));
    let strings = strings.filter(|token| token.kind == dialect::Kind::String);
    strings.map(|token| String::from_utf8_lossy(token.text).trim_matches('"').to_owned()).collect()
}

/// The loader gives the standard library the realm's globals and this `require`, and nothing else.
#[test]
fn nothing_imports_across_the_seam() {
    let imports = library::FILES.iter().flat_map(|(file, source)| {
        strings_given_to("require", source).into_iter().map(move |module| (*file, module))
    });
    let imports: Vec<_> = imports.collect();
    assert!(imports.len() > 100);
    let crosses = |(file, module): &&(&str, String)| {
        file.starts_with("standard/") != module.starts_with("standard.")
    };
    assert_none("crosses the seam", imports.iter().filter(crosses));
}

/// Each module goes through `RunString`, as an addon's code would, with no privilege to lean on.
#[test]
fn the_standard_library_runs_as_an_addon() {
    let (own, with_library) = (script(false), script(true));
    let modules = library::FILES.iter().filter(|(file, _)| file.starts_with("standard/"));
    let sources = modules.map(|(file, source)| {
        format!("['{}'] = [====[{source}]====],", file.trim_end_matches(".lua").replace('/', "."))
    });
    let loader = "local loaded, original = {}, require
        function require(name)
            loaded[name] = loaded[name] or CompileString(sources[name], name)()
            return loaded[name]
        end
        for name in pairs(sources) do require(name) end
        require = original";
    let code = format!("local sources = {{ {} }} {loader}", sources.collect::<String>());
    own.exec("standard", &code).unwrap();
    assert_none("errors", own.services().diagnostics.take().iter().filter(|it| it.is_error()));
    let names = |script: &Script| BTreeSet::from_iter(script.live_names(Realm::Client).unwrap());
    assert_eq!(names(&own), names(&with_library));
}

#[test]
fn the_engine_runs_without_the_standard_library() {
    let script = script(false);
    let code = "assert(not (hook or draw or Color or IsValid or table.Copy))
        local prop = frisket.Spawn('prop_physics', Vector(100, 0, 0))
        local label = vgui.Create('Label')
        label:SetText('text')
        label:MakePopup()
        timer.Simple(0, function() print(prop:GetPos().x, label:HasFocus()) end)";
    script.exec("scene", code).unwrap();
    script.set_button("KEY_TAB", true).unwrap();
    script.frame(0.0).unwrap();
    assert_none("errors", script.services().diagnostics.take().iter().filter(|it| it.is_error()));
    assert_eq!(script.services().console.take(), "100\ttrue\n");
}

#[test]
fn every_event_that_is_fired_is_declared() {
    let is_declared = |owners: &[&str], event: &str| {
        let mut hooks = declarations::all().iter().filter(|name| name.kind == Kind::Hook);
        hooks.any(|hook| owners.iter().any(|owner| hook.name == format!("{owner}:{event}")))
    };
    let firers: [(&str, &[&str]); 7] = [
        ("fire", &["GM"]),
        ("Run", &["GM"]),
        ("send", &["PANEL", "ENT", "SWEP"]),
        ("callWeapon", &["SWEP"]),
        ("ask", &["SWEP"]),
        ("paintWith", &["PANEL"]),
        ("handler", &["ENT", "SWEP", "EFFECT", "PANEL"]),
    ];
    let mut fired = 0;
    for (file, source) in library::FILES {
        for (function, owners) in firers {
            let mut events = strings_given_to(function, source);
            events.retain(|word| {
                !(word.is_empty() || owners.contains(&&**word) || word.starts_with("CHud"))
            });
            fired += events.len();
            assert_none(file, events.iter().filter(|event| !is_declared(owners, event)));
        }
    }
    assert!(fired > 50);
}

#[test]
fn every_panel_class_is_declared_and_can_be_made() {
    let panels = declarations::all().iter().filter(|name| name.kind == Kind::Panel);
    let declared = BTreeSet::from_iter(panels.map(|name| name.name.to_string()));
    let registered = library::FILES.iter().filter(|(file, _)| file.starts_with("standard/vgui/"));
    let registered = registered.flat_map(|(_, source)| {
        ["Register", "DefineControl"].map(|it| strings_given_to(it, source).into_iter().next())
    });
    assert_none("undeclared", registered.flatten().filter(|class| !declared.contains(class)));

    let script = script(true);
    for class in &declared {
        script.exec(class, &format!("assert(vgui.Create('{class}'):IsValid())")).unwrap();
    }
    assert_none("errors", script.services().diagnostics.take().iter().filter(|it| it.is_error()));
}
