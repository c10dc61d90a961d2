//! `frisket init`.

use crate::support::{Folder, RED, SMALL, hud};

const SQUARE: &str = "surface.SetDrawColor(255, 0, 0) surface.DrawRect(0, 0, 8, 8)";
const ENTITY: &str = "ENT.Type = 'anim'
function ENT:Draw()
    render.SetColorMaterial() render.DrawSphere(self:GetPos(), 8, 8, 8, Color(0, 255, 0))
end";
const WEAPON: &str =
    "function SWEP:DrawHUD() surface.SetDrawColor(0, 0, 255) surface.DrawRect(8, 0, 8, 8) end";

fn text(folder: &Folder, name: &str) -> String {
    String::from_utf8(folder.read(name)).unwrap()
}

fn passes(folder: &Folder, path: &str, tally: &str) {
    folder.run(&format!("test {path} --update")).exits(0);
    folder.run(&format!("test {path}")).exits(0).says(tally);
}

#[test]
fn an_addon_gets_a_case_for_its_hud_and_each_class() {
    let folder = Folder::with("lua/autorun/client/hud.lua", hud(SQUARE));
    folder
        .write(
            "lua/autorun/made.lua",
            "scripted_ents.Register({ Type = 'anim', Base = 'ball' }, 'made')",
        )
        .write("lua/entities/ball.lua", ENTITY)
        .write("lua/entities/logic/init.lua", "ENT.Type = 'point'")
        .write(
            "lua/entities/needy.lua",
            "ENT.Type = 'anim'\nfunction ENT:Draw() self.owner:Nick() end",
        )
        .write("lua/weapons/wand.lua", WEAPON);
    let init = folder.run(&format!("init {SMALL}"));
    init.exits(0).says("SKIP entity needy: lua/entities/needy.lua:2").says("5 cases, 1 skipped");
    assert!(!folder.path("tests/snapshots").exists());
    passes(&folder, "", "4 passed, 0 failed, 1 skipped");

    let pixel = |name, x, y| {
        folder.picture(&format!("tests/snapshots/appearance/{name}.png")).get_pixel(x, y).0
    };
    assert_eq!(pixel("hud", 4, 4), RED);
    assert_eq!([pixel("entity_ball", 32, 32), pixel("entity_made", 32, 32)], [[0, 255, 0, 255]; 2]);
    assert_eq!(pixel("weapon_wand", 12, 4), [0, 0, 255, 255]);
    assert_eq!(text(&folder, ".gitignore"), "*.new.png\n*.diff.png\n");
    assert!(text(&folder, ".github/workflows/frisket.yml").contains("test --report"));

    folder.write("lua/weapons/wand.lua", WEAPON.replace("0, 0, 255", "255, 0, 255"));
    folder.run("test --filter wand").exits(1).says("64 of 4096 pixels changed");
}

#[test]
fn the_definitions_have_every_addition_with_its_types() {
    let folder = Folder::with("lua/autorun/a.lua", "");
    folder.run(&format!("init {SMALL}")).exits(0);
    let settings: serde_json::Value = serde_json::from_slice(&folder.read(".luarc.json")).unwrap();
    assert_eq!(settings["workspace.library"][0], ".frisket");
    let definitions = text(&folder, ".frisket/frisket.lua");
    let api = folder.run("api --json").json();
    let names = api.as_array().unwrap().iter().map(|entry| entry["name"].as_str().unwrap());
    for name in names.filter(|name| name.starts_with("frisket.") || name.starts_with("Frame:")) {
        assert!(definitions.contains(name), "{name}");
    }
    for part in [
        "---@param settings? RenderOptions\n---@return Frame\nfunction frisket.Render(settings) end",
        "---@class RenderOptions\n---@field width? integer",
        "function expect(value, ...) end",
        "---@field matchSnapshot fun(name?: any, given?: any)",
        "---@field eq fun(other?: any)",
    ] {
        assert!(definitions.contains(part), "{part}");
    }
    folder.write("copy.lua", definitions).render("copy.lua").exits(0);
}

#[test]
fn nothing_is_overwritten() {
    let folder = Folder::with("lua/autorun/client/hud.lua", hud(SQUARE));
    let own = [
        ("frisket.toml", "size = '16x16'"),
        (".gitignore", "*.gma"),
        (".luarc.json", "{}"),
        (".github/workflows/frisket.yml", "on: push"),
        ("lua/tests/helper.lua", ""),
    ];
    for (name, contents) in own {
        folder.write(name, contents);
    }
    folder.run("init --bots 2").exits(2).says("put the options in it: bots = 2");
    folder.run("init").exits(0).says("KEPT frisket.toml").says("workspace.library");
    assert!(text(&folder, "lua/tests/.gitignore").contains("*.new.png"));
    passes(&folder, "", "1 passed");
    assert_eq!(folder.picture("lua/tests/snapshots/appearance/hud.png").width(), 16);

    folder.write("lua/tests/appearance.lua", "-- mine").run("init").exits(0).never_says("WROTE");
    for (name, contents) in own.into_iter().chain([("lua/tests/appearance.lua", "-- mine")]) {
        assert_eq!(text(&folder, name), contents);
    }
}

#[test]
fn an_addon_that_cannot_run_is_left_alone_until_it_is_given_what_it_needs() {
    let folder = Folder::with("hud/lua/autorun/client/hud.lua", hud("GAMEMODE:PaintMoney()"));
    let gamemode = format!("function GM:PaintMoney() {SQUARE} end");
    folder.write("money/gamemode/cl_init.lua", gamemode).write("money/gamemode/init.lua", "");
    folder.write("money/entities/entities/theirs.lua", ENTITY);
    folder
        .run(&format!("init hud {SMALL}"))
        .exits(1)
        .says("PaintMoney")
        .says("nothing was written");
    assert_eq!(folder.path("hud").read_dir().unwrap().count(), 1);

    folder.run(&format!("init hud {SMALL} --gamemode money")).exits(0);
    assert!(text(&folder, "hud/frisket.toml").contains("\ngamemode = \"../money\"\n"));
    passes(&folder, "hud", "1 passed");
    assert_eq!(folder.picture("hud/tests/snapshots/appearance/hud.png").get_pixel(4, 4).0, RED);
}

#[test]
fn a_gamemode_is_set_up_however_it_is_packed() {
    for (top, marker) in [
        ("", "readme"),
        ("", "addon.json"),
        ("gamemodes/arena/", "readme"),
        ("gamemodes/arena/", "addon.json"),
    ] {
        let folder = Folder::with(&format!("mode/{marker}"), "{}");
        folder
            .write(
                &format!("mode/{top}gamemode/cl_init.lua"),
                format!("function GM:HUDPaint() {SQUARE} end"),
            )
            .write(
                &format!("mode/{top}gamemode/init.lua"),
                "function GM:PlayerCanPickupWeapon() return false end",
            )
            .write(&format!("mode/{top}entities/weapons/wand.lua"), WEAPON)
            .write(&format!("mode/{top}entities/entities/ball.lua"), ENTITY);
        folder.run(&format!("init mode {SMALL}")).exits(0);
        passes(&folder, "mode", "3 passed");
        assert_eq!(
            folder.picture("mode/tests/snapshots/appearance/hud.png").get_pixel(4, 4).0,
            RED
        );
    }
}

#[test]
fn lone_scripts_get_a_case_each_and_other_folders_a_reason() {
    let folder = Folder::with("scripts/My HUD.lua", hud(SQUARE));
    folder
        .write("scripts/my_hud.lua", "")
        .write("empty/notes.txt", "")
        .write("all/one/lua/autorun/a.lua", "");
    folder.run(&format!("init scripts {SMALL}")).exits(0);
    passes(&folder, "scripts", "2 passed");
    assert_eq!(
        folder
            .picture("scripts/tests/snapshots/appearance/script_my_hud_lua.png")
            .get_pixel(4, 4)
            .0,
        RED
    );

    folder.run("init empty").exits(2).says("no addon or gamemode");
    folder.run("init all").exits(2).says("name one of those in it: all/one");
    folder.run("init all/one/lua").exits(2).says("only a part of all/one");
}

#[cfg(unix)]
#[test]
fn nothing_is_written_behind_a_link() {
    let folder = Folder::with("addon/lua/autorun/a.lua", "");
    folder.write("elsewhere/kept", "");
    std::os::unix::fs::symlink("../elsewhere", folder.path("addon/.github")).unwrap();
    folder.run("init addon").exits(2).says("addon/.github is a link");
    assert_eq!(folder.path("elsewhere").read_dir().unwrap().count(), 1);
}
