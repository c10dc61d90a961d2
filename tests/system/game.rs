//! `--game`: the order of loading, on a small game of our own, and the game's real Lua as an oracle.

use std::collections::BTreeSet;
use std::ffi::OsString;
use std::io::Write;

use crate::support::{Folder, Outcome, SMALL, frisket, repository};

/// The least that the engine asks of a game's library.
const LIBRARY: &str = "function Ran(name) print((SERVER and 'server ' or 'client ') .. name) end
    hook = { GetTable = function() return {} end }
    function hook.Call(event, gamemode, ...) if gamemode[event] then return gamemode[event](gamemode, ...) end end
    local modes, classes = {}, {}
    gamemode = { Register = function(mode, name, base) modes[name] = setmetatable(mode, { __index = name ~= 'base' and modes[base] or nil }) end }
    scripted_ents = { Register = function(class, name) classes[name] = class end, OnLoaded = function() Ran('all entities') end }
    function scripted_ents.Get(name) return classes[name] and { Base = classes[name].Base } end
    scripted_ents.GetStored = scripted_ents.Get
    Ran('library')";

fn small_game() -> Folder {
    let folder = Folder::with("game/garrysmod/lua/includes/init.lua", LIBRARY);
    for (path, name) in [
        ("lua/derma/init.lua", "derma"),
        ("lua/includes/modules/notification.lua", "notification"),
        ("lua/autorun/b.lua", "autorun b"),
        ("lua/autorun/replaced.lua", "replaced"),
        ("lua/autorun/client/a.lua", "autorun/client"),
        ("lua/autorun/server/a.lua", "autorun/server"),
        ("lua/postprocess/a.lua", "postprocess"),
        ("lua/vgui/a.lua", "vgui"),
        ("lua/matproxy/a.lua", "matproxy"),
        ("lua/skins/default.lua", "skin"),
        ("lua/weapons/a.lua", "weapon"),
        ("lua/effects/a.lua", "effect"),
        ("gamemodes/sandbox/entities/entities/a.lua", "entity"),
        ("gamemodes/sandbox/gamemode/init.lua", "sandbox"),
        ("gamemodes/sandbox/gamemode/cl_init.lua", "sandbox"),
    ] {
        folder.write(&format!("game/garrysmod/{path}"), format!("Ran('{name}')"));
    }
    let base = "Ran('base') function GM:Initialize() Ran('Initialize in ' .. self.FolderName) end";
    folder
        .write("game/garrysmod/gamemodes/base/gamemode/init.lua", base)
        .write("game/garrysmod/gamemodes/base/gamemode/cl_init.lua", base);
    folder
}

fn ran(outcome: &Outcome, realm: &str) -> String {
    let lines = outcome.stdout.lines().filter_map(|line| line.strip_prefix(realm));
    lines.map(str::trim).collect::<Vec<_>>().join(", ")
}

#[test]
fn an_addon_loads_in_the_midst_of_the_game_and_a_lone_file_after_it() {
    let folder = small_game();
    folder
        .write("addon/lua/autorun/a.lua", "Ran('addon a')")
        .write("addon/lua/autorun/replaced.lua", "Ran('replacement')")
        .write("addon/lua/entities/b.lua", "Ran('addon entity')")
        .write("lone/a.lua", "Ran('lone file') assert(not draw)");
    let outcome = folder.render("lone/a.lua addon --game game --spawn b");
    outcome.exits(0);
    let autorun = "base, addon a, autorun b, replacement";
    let classes = "sandbox, weapon, entity, addon entity, all entities";
    assert_eq!(
        ran(&outcome, "client"),
        format!(
            "library, derma, notification, {autorun}, autorun/client, postprocess, vgui, matproxy, skin, {classes}, \
            effect, lone file, Initialize in sandbox"
        )
    );
    assert_eq!(
        ran(&outcome, "server"),
        format!("library, {autorun}, autorun/server, {classes}, Initialize in sandbox")
    );
}

#[test]
fn a_class_that_is_only_mounted_loads_with_its_base_when_it_is_spawned() {
    let folder = small_game();
    folder
        .write("pack/lua/autorun/a.lua", "error('ran')")
        .write("pack/lua/entities/child.lua", "ENT.Base = 'parent' Ran('child')")
        .write("pack/lua/entities/parent.lua", "Ran('parent')")
        .write("pack/lua/entities/other.lua", "error('loaded')")
        .write("a.lua", "");
    let outcome = folder.render("a.lua --game game --mount pack --spawn child");
    assert!(ran(outcome.exits(0), "client").ends_with("sandbox, child, parent"));
}

#[test]
fn a_gamemode_derives_from_another_and_its_settings_are_variables() {
    let folder = small_game();
    folder
        .write("game/garrysmod/gamemodes/middle/gamemode/cl_init.lua", "GM.Level = 2")
        .write("game/garrysmod/gamemodes/sandbox/gamemode/cl_init.lua", "DeriveGamemode('middle')")
        .write(
            "game/garrysmod/gamemodes/sandbox/sandbox.txt",
            "sandbox { settings { 1 { name most_crates default 7 } } }",
        )
        .write("a.lua", "print(GAMEMODE.Level, GetConVar_Internal('most_crates'):GetInt())");
    folder
        .render("a.lua --game game/garrysmod")
        .exits(0)
        .says("2\t7")
        .says("Initialize in sandbox");
}

#[test]
fn a_gamemodes_weapon_includes_an_addons_file_as_if_it_lay_beside_it() {
    let folder = small_game();
    folder
        .write(
            "game/garrysmod/gamemodes/sandbox/entities/weapons/gun/shared.lua",
            "for _, name in ipairs(file.Find('weapons/gun/modes/*.lua', 'LUA')) do include('modes/' .. name) end",
        )
        .write("addon/lua/weapons/gun/modes/mine.lua", "Ran('my mode')");
    folder.render("addon --game game").exits(0).says("my mode");
}

#[test]
fn a_missing_file_of_the_game_is_named() {
    let folder = small_game();
    std::fs::remove_file(folder.path("game/garrysmod/lua/derma/init.lua")).unwrap();
    folder
        .write("a.lua", "")
        .render("a.lua --game game")
        .exits(1)
        .says("'derma/init.lua', which the game runs at start-up, was not found");
}

#[test]
fn a_model_image_shows_the_saved_icon_or_else_the_model() {
    let folder = small_game();
    let mut icon = std::io::Cursor::new(Vec::new());
    let green = image::RgbaImage::from_pixel(4, 4, image::Rgba([0, 255, 0, 255]));
    green.write_to(&mut icon, image::ImageFormat::Png).unwrap();
    folder.write("game/garrysmod/materials/spawnicons/models/crate.png", icon.into_inner()).write(
        "a.lua",
        "for x, model in ipairs({ 'models/crate.mdl', 'models/hunter/blocks/cube1x1x1.mdl' }) do
            local icon = vgui.Create('ModelImage') icon:SetPos(32 * x - 32, 0) icon:SetSize(32, 32) icon:SetModel(model)
        end",
    );
    folder.run("render a.lua --game game --size 64x32 --world none -o out.png").exits(0);
    let black = [0, 0, 0, 255];
    assert_eq!([folder.pixel(1, 1), folder.pixel(33, 1)], [[0, 255, 0, 255], black]);
    assert_ne!(folder.pixel(48, 16), black);
}

#[test]
fn the_users_line_is_blamed_for_what_the_games_lua_does_for_it() {
    let folder = small_game();
    let library = "function Load(name) local material = Material(name) return material end
        Load('games/own') if false then surface.DrawRekt() end";
    folder.write("game/garrysmod/lua/vgui/a.lua", library).write("a.lua", "\nLoad('users/own')");
    let outcome = folder.render("a.lua --game game");
    outcome.says("users/own").says("a.lua:2").says("this copy lacks").never_says("games/own");
    folder.run("check a.lua --game game").says("games/own").never_says("DrawRekt");
}

#[test]
fn presets_and_spawn_lists_come_from_the_settings_folder() {
    let folder = small_game();
    let list = r#"a { name Crates id 4 parentid 1 icon a.png contents { 1 { model b.mdl } } }"#;
    folder
        .write("game/garrysmod/settings/presets/fog/1.txt", r#""Thick" { density 0.5 }"#)
        .write("game/garrysmod/settings/spawnlist_default/1.txt", list)
        .write(
            "a.lua",
            "print('density', LoadPresets().fog.Thick.density)
            spawnmenu.PopulateFromTextFiles(function(_, name, items, ...) print(name, items[1].model, ...) end)",
        );
    folder
        .render("a.lua --game game")
        .exits(0)
        .says("density\t0.5")
        .says("Crates\tb.mdl\ta.png\t4\t1");
}

#[test]
fn a_page_for_an_html_panel_warns() {
    let folder = Folder::with("a.lua", "vgui.Create('HTML'):SetHTML('<p>')");
    folder.render("a.lua").exits(0).says("no browser").says("a.lua:1");
}

/// The copy of the game that the environment names. Without one, it says what goes untested.
fn oracle(untested: &str) -> Option<OsString> {
    let game = std::env::var_os("FRISKET_GAME");
    if game.is_none() {
        // The test harness hides what `eprintln!` prints.
        _ = writeln!(std::io::stderr(), "FRISKET_GAME names no copy of the game, so {untested}");
    }
    game
}

#[test]
fn the_standard_librarys_tests_pass_on_the_games_own_lua() {
    let Some(game) = oracle("the standard library's tests run on Frisket's own alone") else {
        return;
    };
    let older = ["effects", "entities", "libraries", "maths", "net"];
    let older = older.map(|name| format!("tests/api/{name}.lua")).join(" ");
    let arguments = format!("test tests/api/standard {older} --limit time=60 --game");
    let mut command = frisket(repository(), &arguments);
    Outcome::of(command.arg(game)).exits(0);
}

/// A name that both sides leave to the other would be missing only here.
#[test]
fn no_global_is_lost_when_the_games_lua_replaces_ours() {
    let Some(game) = oracle("nothing checks that it defines what ours does") else { return };
    let lister = "for name, value in pairs(_G) do print(name)
        if istable(value) and value ~= _G then for key in pairs(value) do print(name .. '.' .. key) end end end";
    let folder = Folder::with("a.lua", lister);
    let ours = folder.render("a.lua").stdout;
    let mut command = folder.command(&format!("render a.lua {SMALL} -o out.png --game"));
    let theirs = Outcome::of(command.arg(game)).stdout;
    let declared = folder.run("api --json").json();
    let entries = declared.as_array().unwrap().iter();
    let of_client = entries.filter(|entry| entry["realm"] != "server" && entry["kind"] != "panel");
    let names = of_client.filter_map(|entry| entry["name"].as_str());
    let (ours, theirs) = (BTreeSet::from_iter(ours.lines()), BTreeSet::from_iter(theirs.lines()));
    let lost: Vec<_> = names.filter(|name| ours.contains(name) && !theirs.contains(name)).collect();
    assert_eq!(lost, [""; 0]);
}

#[test]
fn trouble_in_terrorist_town_reaches_an_active_round() {
    let Some(game) = oracle("its other gamemode is not tried") else { return };
    let folder = Folder::with(
        "a.lua",
        "timer.Simple(1.5, function()
            print(GetRoundState() == ROUND_ACTIVE, LocalPlayer():HasWeapon('weapon_zm_improvised'), GAMEMODE:GetScoreboardPanel():IsVisible())
        end)",
    );
    let mut command = folder
        .command(&format!("render a.lua {SMALL} -o out.png --time 1.5 --bots 3 --press TAB@1.2"));
    command.args([
        "--gamemode",
        "terrortown",
        "--command",
        "ttt_preptime_seconds 1; ttt_roundrestart",
        "--game",
    ]);
    Outcome::of(command.arg(game)).exits(0).never_says("-error").says("true\ttrue\ttrue");
}

#[test]
fn the_games_tool_gun_runs_a_lone_tool() {
    let Some(game) = oracle("its tool gun is not tried") else { return };
    let folder = Folder::with(
        "marker.lua",
        "TOOL.Category, TOOL.Name, TOOL.ClientConVar.size = 'Tests', 'Marker', '7'
        function TOOL:LeftClick(trace) print('click', SERVER, self:GetClientNumber('size'), trace.HitWorld) return true end
        function TOOL:DrawHUD() Drew = 'hud' end
        function TOOL:DrawToolScreen(width) Screen = width end
        function TOOL:Think()
            if not IsValid(self.GhostEntity) then self:MakeGhostEntity('models/hunter/blocks/cube025x025x025.mdl', Vector(), Angle()) end
        end
        function TOOL.BuildCPanel(panel) Slider = panel:NumSlider('Size', 'marker_size', 0, 9) end
        if CLIENT then timer.Simple(0.2, function()
            spawnmenu.ActivateTool('marker')
            print(Drew, Screen, IsValid(Slider), #ents.FindByModel('models/hunter/blocks/cube025x025x025.mdl'))
        end) end",
    );
    let mut command = folder.command("render marker.lua --size 64x64 -o out.png --time 0.2");
    command.args(["--camera", "0,0,64,45,0,0", "--press", "MOUSE_LEFT@0.1", "--game"]);
    Outcome::of(command.arg(game))
        .exits(0)
        .never_says("error")
        .says("click\ttrue\t7\ttrue")
        .says("hud\t256\ttrue\t1");
}

#[test]
fn the_games_controls_menu_and_halo_and_our_examples_work() {
    let Some(game) = oracle("its controls, spawn menu and halo are not tried") else { return };
    Outcome::of(frisket(repository(), "test tests/game --limit time=120 --game").arg(&game))
        .exits(0);

    let folder = Folder::new();
    let entries = ["examples", "examples/gallery"].map(|name| repository().join(name).read_dir());
    let paths = entries.into_iter().flat_map(Result::unwrap).map(|entry| entry.unwrap().path());
    for script in paths.filter(|path| path.extension().is_some_and(|it| it == "lua")) {
        let mut command = folder.command(&format!("render {SMALL} -o out.png --game"));
        Outcome::of(command.arg(&game).arg(script)).exits(0).never_says("warning");
    }
}
