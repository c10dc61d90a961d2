//! Archives, wherever a folder can stand.

#[path = "../../src/content/archive/fixtures.rs"]
pub mod fixtures;

use crate::support::{BLACK, Folder, GREEN, RED, SMALL, hud};
use fixtures::{gma, lzma, vpk, zip};

fn green_png() -> Vec<u8> {
    let mut file = std::io::Cursor::new(Vec::new());
    image::RgbaImage::from_pixel(2, 2, GREEN.into())
        .write_to(&mut file, image::ImageFormat::Png)
        .unwrap();
    file.into_inner()
}

/// The same addon in each format, and the archives' names.
fn packed(files: fixtures::Files) -> (Folder, [&'static str; 5]) {
    let folder = Folder::with("a.gma", gma(files));
    let names: Vec<_> = files.iter().map(|(name, _)| format!("hud-main/{name}")).collect();
    let wrapped: Vec<_> =
        names.iter().zip(files).map(|(name, (_, bytes))| (&**name, *bytes)).collect();
    folder.write("a.zip", zip(&wrapped)).write("1_legacy.bin", lzma(&gma(files), true));
    folder.write("one.vpk", &vpk(files, 1, 0, 0)[0]);
    for (part, bytes) in ["dir", "000", "001"].into_iter().zip(vpk(files, 2, 5, 2)) {
        folder.write(&format!("pak_{part}.vpk"), bytes);
    }
    (folder, ["a.gma", "a.zip", "1_legacy.bin", "one.vpk", "pak_dir.vpk"])
}

#[test]
fn an_archive_runs_as_a_path_and_lends_content_as_a_mount() {
    let draw =
        hud("surface.SetDrawColor(255, 255, 255) surface.SetMaterial(Material('hud/green.png'))
        surface.DrawTexturedRect(0, 0, 8, 8)");
    let autorun = "print('autorun', language.GetPhrase('greeting')) include('../hud/draw.lua')";
    let (folder, names) = packed(&[
        ("lua/autorun/start.lua", autorun.as_bytes()),
        ("lua/hud/draw.lua", draw.as_bytes()),
        ("Materials/HUD/Green.png", &green_png()),
        ("resource/localization/en/hud.properties", b"greeting=Hello"),
    ]);
    folder.write("own/user.lua", "include('hud/draw.lua')");
    for name in names {
        folder.render(name).exits(0).says("autorun\tHello");
        assert_eq!([folder.pixel(4, 4), folder.pixel(9, 4)], [GREEN, BLACK], "{name}");
        folder.render(&format!("own/user.lua --mount {name}")).exits(0).never_says("autorun");
        assert_eq!(folder.pixel(4, 4), GREEN, "{name}");
    }
}

#[test]
fn messages_name_the_entry_and_its_line() {
    let (folder, _) = packed(&[
        ("lua/autorun/Bad.lua", b"\nerror('boom')"),
        ("lua/unused.lua", b"\n\nsurface.DrawRekt()"),
    ]);
    folder.render("a.gma").exits(1).says("a.gma/lua/autorun/Bad.lua:2");
    folder.run(&format!("check a.zip {SMALL}")).exits(1).says("a.zip/hud-main/lua/unused.lua:3");
}

#[test]
fn damage_is_reported_with_the_file_and_the_cause() {
    let (folder, _) =
        packed(&[("lua/autorun/a.lua", b"print('sound')"), ("lua/autorun/b.lua", b"return nil")]);
    std::fs::remove_file(folder.path("pak_001.vpk")).unwrap();
    folder
        .render("pak_dir.vpk")
        .exits(2)
        .says("cannot read pak_dir.vpk: its part pak_001.vpk is missing");
    for name in ["a.gma", "a.zip", "1_legacy.bin", "one.vpk"] {
        folder.write(&format!("cut_{name}"), &folder.read(name)[..60]);
        let outcome = folder.render(&format!("a.gma --mount cut_{name}"));
        outcome.exits(2).says(&format!("cannot read cut_{name}: it is cut short"));
    }
    let mut bytes = folder.read("one.vpk");
    *bytes.last_mut().unwrap() ^= 1;
    let outcome = folder.write("one.vpk", bytes).render("one.vpk");
    outcome
        .exits(1)
        .says("cannot read one.vpk/lua/autorun/b.lua: it is damaged: its checksum is wrong");
    folder
        .write("up.zip", zip(&[("../a.lua", b"")]))
        .render("up.zip")
        .says("up.zip: '../a.lua' is left out");
}

#[test]
fn a_test_loads_an_archive_within_its_project() {
    let addon = gma(&[(
        "lua/autorun/a.lua",
        hud("surface.SetDrawColor(255, 0, 0) surface.DrawRect(0, 0, 8, 8)").as_bytes(),
    )]);
    let test = "return { cases = { { name = 'loads', func = function()
        expect(pcall(frisket.Load, '../../outside.gma')).to.beFalse()
        frisket.Load('../inside.gma')
        expect(hook.GetTable().HUDPaint.test).to.exist()
    end } } }";
    let folder = Folder::with("outside.gma", &addon);
    folder.write("project/inside.gma", &addon).write("project/tests/a.lua", test);
    folder.run(&format!("test project/tests {SMALL}")).exits(0).says("1 passed");
    // And the same project, itself packed.
    folder
        .write("project.zip", zip(&[("p/inside.gma", &addon), ("p/tests/a.lua", test.as_bytes())]));
    folder.run(&format!("test project.zip {SMALL}")).exits(0).says("1 passed");
    folder.render("outside.gma").exits(0);
    assert_eq!(folder.pixel(0, 0), RED);
}

#[test]
fn an_archives_own_tests_read_its_snapshots_and_write_nothing() {
    let test = b"return { cases = { { name = 'looks', func = function()
        expect(frisket.Render()).to.matchSnapshot('Green')
    end } } }";
    let (folder, picture) = (Folder::new(), green_png());
    for (color, code) in [("0, 255, 0", 0), ("255, 0, 0", 1)] {
        let script = hud(&format!("surface.SetDrawColor({color}) surface.DrawRect(0, 0, 2, 2)"));
        let files: fixtures::Files = &[
            ("lua/autorun/a.lua", script.as_bytes()),
            ("lua/tests/Look.lua", test),
            ("lua/tests/snapshots/Look/Green.png", &picture),
        ];
        let outcome = folder.write("a.zip", zip(files)).run("test a.zip --size 2x2 --world none");
        if code == 0 {
            outcome.exits(0).says("1 passed");
        } else {
            outcome.exits(1).says("4 of 4 pixels changed").says("it lies in an archive");
        }
    }
    assert_eq!(folder.path("").read_dir().unwrap().count(), 1);
}

#[test]
fn a_script_mounts_a_gma_from_its_content_but_not_from_outside() {
    let archive =
        gma(&[("lua/autorun/a.lua", b"print('autorun')"), ("materials/green.png", &green_png())]);
    let script = "print(game.MountGMA('../outside.gma'), game.MountGMA('cut.gma'), (game.MountGMA('inside.dat')))";
    let draw = hud("surface.SetDrawColor(255, 255, 255) surface.SetMaterial(Material('green.png'))
        surface.DrawTexturedRect(0, 0, 8, 8)");
    let folder = Folder::with("outside.gma", &archive);
    folder.write("own/inside.dat", lzma(&archive, true)).write("own/cut.gma", &archive[..70]);
    let outcome = folder.write("own/a.lua", format!("{script} {draw}")).render("own/a.lua");
    outcome.exits(0).says("false\tfalse\ttrue").never_says("autorun");
    outcome
        .says("there is no archive '../outside.gma'")
        .says("cut.gma cannot be used: it is cut short");
    assert_eq!(folder.pixel(4, 4), GREEN);
}

#[test]
fn decompressing_stops_at_the_memory_limit() {
    let folder = Folder::with("a.lua", "util.Decompress(file.Read('bomb.dat', 'GAME'))");
    for has_size in [true, false] {
        folder.write("bomb.dat", lzma(&vec![0; 17 << 20], has_size));
        folder.render("a.lua --limit memory=16").exits(1).says("--limit memory=N").says("a.lua:1");
    }
}
