//! A case's verdict and picture do not depend on which other cases are asked for.

use std::collections::BTreeMap;

use crate::runner::case;
use crate::support::Folder;

const RED: [u8; 4] = [255, 0, 0, 255];

/// A bar that closes half of the gap to the player's health each frame.
const EASED_BAR: &str = "local shown
    hook.Add('HUDPaint', 'bar', function()
        shown = ((shown or LocalPlayer():Health()) + LocalPlayer():Health()) / 2
        surface.SetDrawColor(255, 0, 0) surface.DrawRect(0, 0, shown, 4)
    end)";

fn group(keys: &str, cases: &[String]) -> String {
    format!("return {{ {keys} cases = {{\n{}\n}} }}", cases.join("\n"))
}

fn shot(name: &str) -> String {
    format!(
        "expect(frisket.Render({{ width = 128, height = 4, world = 'none' }})).to.matchSnapshot({name})"
    )
}

fn addon(autorun: &str, keys: &str, cases: &[String]) -> Folder {
    let folder = Folder::with("lua/autorun/client/a.lua", autorun);
    folder.write("lua/tests/a.lua", group(keys, cases));
    folder
}

fn eased_bar(keys: &str) -> Folder {
    let low = format!("LocalPlayer():SetHealth(20) {}", shot("'low'"));
    addon(EASED_BAR, keys, &[case("low", &low), case("full", &shot("'full'"))])
}

fn bar_width(folder: &Folder) -> usize {
    let picture = folder.picture("lua/tests/snapshots/a/full.png");
    (0..128).filter(|&x| picture.get_pixel(x, 0).0 == RED).count()
}

fn verdicts(folder: &Folder, options: &str) -> BTreeMap<String, String> {
    let report = folder.run(&format!("test --json {options}")).json();
    let text = |value: &serde_json::Value| value.as_str().unwrap().to_owned();
    let cases = report["cases"].as_array().unwrap().iter();
    cases.map(|case| (text(&case["name"]), text(&case["status"]))).collect()
}

#[test]
fn a_filtered_update_writes_the_picture_that_the_whole_file_gives_and_no_other() {
    // After a frame at 20, the shared bar is half way to 100.
    for (keys, width) in [("", 60), ("isolate = true,", 100)] {
        let folder = eased_bar(keys);
        folder.run("test --filter full --update").exits(0).says("1 passed").never_says("low");
        assert_eq!(bar_width(&folder), width);
        assert_eq!(std::fs::read_dir(folder.path("lua/tests/snapshots/a")).unwrap().count(), 1);
        folder.run("test --filter low --update").exits(0);
        for options in ["", "--filter full", "--shard 1/2", "--shard 2/2", "--no-isolate"] {
            folder.run(&format!("test {options}")).exits(0);
        }
    }
}

#[test]
fn shards_and_filters_agree_with_the_whole_run() {
    let counted = |name, count| {
        case(name, &format!("COUNT = (COUNT or 0) + 1 expect(COUNT).to.equal({count})"))
    };
    let folder = Folder::new();
    folder
        .write("tests/a.lua", group("", &[counted("a1", 1), counted("a2", 2), counted("a3", 1)]))
        .write("tests/b.lua", group("isolate = true,", &[counted("b1", 1), counted("b2", 2)]))
        .write("tests/c.lua", group("", &[counted("c1", 4)]));
    for (mode, failing) in [("", &["a3", "b2", "c1"][..]), ("--no-isolate", &["a3", "b2"])] {
        let whole = verdicts(&folder, &format!("{mode} --jobs 3"));
        let failed = whole.iter().filter(|(_, status)| *status == "failed").map(|(name, _)| name);
        assert_eq!(failed.collect::<Vec<_>>(), failing);

        let filtered = whole.keys().map(|name| format!("--filter {name}")).collect();
        let sharded = |count| (1..=count).map(|n| format!("--shard {n}/{count}")).collect();
        for parts in [filtered, sharded(2), sharded(4)] as [Vec<String>; 3] {
            let parts = parts.iter().flat_map(|part| verdicts(&folder, &format!("{mode} {part}")));
            let mut parts: Vec<_> = parts.collect();
            parts.sort();
            assert_eq!(parts, Vec::from_iter(whole.clone()));
        }
    }
}

#[test]
fn an_isolated_case_gets_the_addon_materials_and_data_afresh() {
    let body = |level| {
        format!(
            "expect(Next()).to.equal(1) expect(PREPARED).to.equal(1)
            local material = CreateMaterial('m', 'UnlitGeneric', {{ ['$alpha'] = {level} }})
            expect(material:GetFloat('$alpha')).to.equal({level})
            expect(file.Exists('a.txt', 'DATA')).to.beFalse() file.Write('a.txt', 'a')"
        )
    };
    let counter = "local count = 0 function Next() count = count + 1 return count end";
    let keys = "isolate = true, beforeAll = function() PREPARED = (PREPARED or 0) + 1 end,";
    let folder = addon(counter, keys, &[case("a", &body(0.25)), case("b", &body(0.5))]);
    folder.run("test").exits(0).says("2 passed");
}

#[test]
fn a_failure_that_the_shared_state_caused_says_so() {
    let lazy = "local panel
        hook.Add('HUDPaint', 'a', function() panel = panel or vgui.Create('DPanel') panel:SetPos(0, 0) end)";
    let paints = |name| case(name, "expect(frisket.Render({ width = 8, height = 8 })).to.exist()");
    let both = [paints("first"), paints("second")];
    addon(lazy, "", &both).run("test").exits(1).says("NULL Panel").says("isolate = true");
    addon(lazy, "isolate = true,", &both).run("test").exits(0);
    let wrong = [paints("first"), case("wrong", "expect(1).to.equal(2)")];
    addon(lazy, "", &wrong).run("test").exits(1).never_says("isolate");
}

#[test]
fn the_second_case_to_use_a_snapshot_fails_however_it_is_run() {
    for keys in ["", "isolate = true,"] {
        for second in ["'twice'", "'TWICE'", "'twi' .. 'ce'"] {
            let folder =
                addon("", keys, &[case("one", &shot("'twice'")), case("two", &shot(second))]);
            folder.run("test --filter two --update").exits(1).says("the case 'one' already uses");
            assert!(!folder.path("lua/tests/snapshots").exists());
            folder.run("test --update").exits(1).says("1 passed, 1 failed");
        }
    }
}
