//! `frisket api`, and what the declarations let Frisket tell a script.

use serde_json::{Value, json};

use crate::support::Folder;

fn entries(options: &str) -> Vec<Value> {
    Folder::new().run(&format!("api --json {options}")).json().as_array().unwrap().clone()
}

fn describe(entries: &[Value], name: &str) -> Vec<Value> {
    let named = entries.iter().filter(|entry| entry["name"] == name);
    named.map(|entry| json!([entry["kind"], entry["realm"], entry["standing"]])).collect()
}

#[test]
fn every_released_name_is_still_there() {
    let entries = entries("");
    let names: std::collections::BTreeSet<_> =
        entries.iter().map(|entry| entry["name"].as_str().unwrap()).collect();
    let released = include_str!("released-names.txt").split_whitespace();
    assert_eq!(released.filter(|name| !names.contains(name)).collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn each_name_has_a_kind_a_realm_and_a_standing() {
    let entries = entries("");
    for (name, expected) in [
        ("render.SetStencilEnable", json!(["function", "client", "exact"])),
        ("Player:SetArmor", json!(["function", "server", "exact"])),
        ("util.ScreenShake", json!(["function", "shared", "approximate"])),
        ("TYPE_LOCOMOTION", json!(["value", "shared", "value"])),
        ("GM:HUDPaint", json!(["hook", "client", "exact"])),
        ("DPanelOverlay", json!(["panel", "client", "approximate"])),
        ("UnlitGeneric", json!(["shader", "client", "approximate"])),
    ] {
        assert_eq!(describe(&entries, name), [expected], "{name}");
    }
    assert!(entries.iter().all(|entry| entry["standing"] != "missing"));
}

#[test]
fn all_adds_what_the_game_has_and_frisket_lacks() {
    let entries = entries("--all");
    assert_eq!(describe(&entries, "navmesh.Load"), [json!(["function", "server", "missing"])]);
    assert_eq!(describe(&entries, "timer.Simple"), [json!(["function", "shared", "exact"])]);
    assert_eq!(describe(&entries, "timer.Simpel"), [Value::Null; 0]);
}

#[test]
fn a_panel_class_that_frisket_lacks_is_told_from_a_typo() {
    let folder = Folder::with("lacking.lua", "vgui.Create('UGCPublishWindow')");
    folder.write("typo.lua", "vgui.Create('DFram')");
    folder.render("lacking.lua").exits(1).says("the game has it, but Frisket lacks it");
    folder.write("rare.lua", "vgui.Create('DPanPanel')");
    folder.render("rare.lua").exits(1).says("run with --game");
    folder.render("typo.lua").exits(1).says("the game has none either");
}
