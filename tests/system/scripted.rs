//! The tests that are written in Lua, run as users run theirs.

use std::collections::BTreeSet;

use crate::support::{Folder, Outcome, frisket, repository};

/// One run serves both ends: it passes, and it reaches what the declarations say that it does.
#[test]
fn they_pass_and_call_exactly_what_is_declared_exact() {
    let folder = Folder::new();
    let mut command = frisket(repository(), "test tests/api tests/stencil tests/gallery");
    Outcome::of(command.env("FRISKET_COVERAGE", folder.path("called"))).exits(0);

    let called = String::from_utf8(folder.read("called")).unwrap();
    let called = BTreeSet::from_iter(called.lines().map(str::to_owned));
    let declared = folder.run("api --json").json();
    let with_standing = |standing: &'static str| {
        let entries = declared.as_array().unwrap().iter();
        let entries = entries.filter(move |entry| entry["standing"] == standing);
        // `Material` is both a function and a class of panel.
        entries.map(|entry| match entry["name"].as_str().unwrap() {
            name if entry["kind"] == "panel" => format!("panel {name}"),
            name => name.to_owned(),
        })
    };
    let untested: Vec<_> = with_standing("exact").filter(|name| !called.contains(name)).collect();
    assert!(untested.is_empty(), "test these, or declare them unverified: {untested:?}");
    let tested: Vec<_> = with_standing("unverified").filter(|name| called.contains(name)).collect();
    assert!(tested.is_empty(), "declare these exact, or say how they differ: {tested:?}");
}
