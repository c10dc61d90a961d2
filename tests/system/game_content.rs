//! The content of `--game`, on mock copies of the game with next to no Lua.

use crate::archives::fixtures::{Files, vpk};
use crate::support::{Folder, Outcome, RED, SMALL};

/// The files that the engine runs by name.
const SCRIPTS: [&str; 7] = [
    "lua/includes/init.lua",
    "lua/derma/init.lua",
    "lua/skins/default.lua",
    "gamemodes/base/gamemode/cl_init.lua",
    "gamemodes/base/gamemode/init.lua",
    "gamemodes/sandbox/gamemode/cl_init.lua",
    "gamemodes/sandbox/gamemode/init.lua",
];

/// The engine has only `file.Open`.
const READ: &str =
    "local function read(path, search) return file.Open(path, 'r', search):Read(100) end";

/// With the game in `game`.
fn checkout() -> Folder {
    let folder = Folder::new();
    for script in SCRIPTS {
        folder.write(&format!("game/garrysmod/{script}"), "");
    }
    folder
}

/// Writes a VPK in one part, by its path in `game` without the ending.
fn pack(folder: &Folder, name: &str, files: Files) {
    for (part, bytes) in ["dir", "000"].into_iter().zip(vpk(files, 2, 0, 1)) {
        folder.write(&format!("game/{name}_{part}.vpk"), bytes);
    }
}

fn install() -> Folder {
    let folder = checkout();
    pack(&folder, "garrysmod/garrysmod", &[("own.txt", b"own")]);
    pack(&folder, "sourceengine/hl2_misc", &[("shared.txt", b"shared")]);
    folder
}

fn run(folder: &Folder, script: &str, options: &str) -> Outcome {
    folder.write("own/a.lua", format!("{READ} {script}")).render(&format!("own/a.lua {options}"))
}

/// Without a library there are no hooks, but the engine still calls `hook.Call`.
fn painting(body: &str) -> String {
    format!("hook = {{ Call = function(event) if event == 'HUDPaint' then {body} end end }}")
}

#[test]
fn a_checkout_gets_a_skin_in_the_measured_colours() {
    let script = "local skin = Material('gwenskin/GModDefault.png')
        local texture = skin:GetTexture('$basetexture')
        print('size', texture:Width(), texture:Height())
        for name, at in pairs { bar = { 60, 12 }, body = { 60, 60 }, edge = { 0, 60 }, panel = { 290, 30 },
            top = { 495, 1 }, bottom = { 495, 29 }, row = { 335, 270 }, title = { 4, 508 }, text = { 20, 508 } } do
            local color = skin:GetColor(at[1], at[2])
            print(name, color.r, color.g, color.b, color.a)
        end";
    let outcome = run(&checkout(), script, "--game game");
    outcome.exits(0).says("size\t512\t512").never_says("warning");
    for (name, [r, g, b]) in [
        ("bar", [119, 122, 125]),
        ("body", [108, 111, 114]),
        ("edge", [75; 3]),
        ("panel", [234; 3]),
        ("top", [234; 3]),
        ("bottom", [217; 3]),
        ("row", [78, 128, 239]),
        ("title", [236; 3]),
        ("text", [81; 3]),
    ] {
        outcome.says(&format!("{name}\t{r}\t{g}\t{b}\t255"));
    }
}

#[test]
fn only_a_checkout_gets_placeholders() {
    let script = "print(Material('icon32/wand.png'):IsError() or Material('HUD/killicons/default'):IsError(), Material('mine/wand.png'):IsError())";
    let folder = checkout();
    run(&folder, script, "--game game").says("false\ttrue");
    folder.run("check own/a.lua --game game").says("'icon32/wand.png' is drawn with a generated");
    run(&folder, script, "").says("true\ttrue");
    run(&install(), script, "--game game").says("true\ttrue");
}

#[test]
fn a_screen_effect_that_frisket_lacks_draws_nothing_and_says_so() {
    let script = painting(
        "surface.SetDrawColor(255, 0, 0, 255) surface.DrawRect(0, 0, 64, 64)
        render.SetMaterial(CreateMaterial('effect', 'g_other', { ['$fbtexture'] = 'error' }))
        render.DrawScreenQuad()",
    );
    let folder = checkout();
    run(&folder, &script, "--game game").exits(0).says("'effect'").says("drawing nothing");
    assert_eq!(folder.pixel(30, 30), RED);
}

#[test]
fn content_is_searched_in_the_games_order() {
    let places = [
        "../own",
        "garrysmod",
        "garrysmod/garrysmod.vpk",
        "garrysmod/fallbacks.vpk",
        "sourceengine",
        "sourceengine/hl2_misc.vpk",
        "sourceengine/content_cstrike.vpk",
        "platform",
        "platform/platform_misc.vpk",
    ];
    // File n is in place n and in all that come later.
    let folder = checkout();
    for (number, place) in places.into_iter().enumerate() {
        let names: Vec<_> = (0..=number).map(|n| format!("scripts/{n}.txt")).collect();
        let files: Vec<_> = names.iter().map(|name| (&**name, place.as_bytes())).collect();
        match place.strip_suffix(".vpk") {
            Some(archive) => pack(&folder, archive, &files),
            None => files
                .iter()
                .for_each(|(name, text)| _ = folder.write(&format!("game/{place}/{name}"), text)),
        }
    }
    let script = "for n = 0, 8 do print(n, read('scripts/' .. n .. '.txt', 'GAME')) end";
    for game in ["game", "game/garrysmod"] {
        let outcome = run(&folder, script, &format!("--game {game}"));
        for (number, place) in places.into_iter().enumerate() {
            outcome.exits(0).says(&format!("{number}\t{place}\n"));
        }
    }
}

#[test]
fn the_users_own_addons_and_data_are_not_seen() {
    let folder = install();
    for name in ["addons/a/lua/autorun/a.lua", "download/lua/autorun/a.lua", "data/a.txt", "cl.db"]
    {
        folder.write(&format!("game/garrysmod/{name}"), "print('personal')");
    }
    let script = "print(file.Exists('lua/../Data/a.txt', 'GAME'), file.Exists('cl.db', 'GAME'), file.Exists('own.txt', 'GAME'))
        print(table.concat(select(2, file.Find('*', 'GAME')), ' '))";
    let outcome = run(&folder, script, "--game game");
    outcome
        .exits(0)
        .says("false\tfalse\ttrue")
        .says("gamemodes lua")
        .never_says("addons")
        .never_says("personal");
    folder.render("game/garrysmod/addons/a --game game").exits(0).says("personal");
}

#[test]
fn nothing_is_written_into_the_game() {
    let folder = install();
    run(&folder, "local out = file.Open('a.txt', 'w', 'DATA') out:Write('a') out:Close() print(read('a.txt', 'DATA'))", "--game game")
        .exits(0)
        .says("a\n");
    let refusal = "it lies in the game, which Frisket never changes";
    folder
        .run("render own/a.lua --game game -o new/../game/garrysmod/data/a.png")
        .exits(2)
        .says(refusal);
    assert!(!folder.path("game/garrysmod/data").exists());

    let case = "return { cases = { { name = 'a', func = function() expect(frisket.Render()).to.matchSnapshot('a') end } } }";
    folder.write("game/garrysmod/addons/a/tests/a.lua", case);
    folder
        .run(&format!("test game/garrysmod/addons/a/tests --game game --update {SMALL}"))
        .exits(1)
        .says(refusal);
    assert!(!folder.path("game/garrysmod/addons/a/tests/snapshots").exists());
}

#[test]
fn a_damaged_install_is_refused_with_the_file_and_the_cause() {
    let refuses = |damage: fn(&Folder), message: &str| {
        let folder = install();
        damage(&folder);
        run(&folder, "", "--game game").exits(2).says(message);
    };
    const DIRECTORY: &str = "game/sourceengine/hl2_misc_dir.vpk";
    const PART: &str = "game/sourceengine/hl2_misc_000.vpk";
    refuses(
        |it| _ = it.write(DIRECTORY, &it.read(DIRECTORY)[..40]),
        "hl2_misc_dir.vpk: it is cut short",
    );
    refuses(|it| _ = it.write(PART, "s"), "hl2_misc_000.vpk cannot be used: it is cut short");
    refuses(|it| std::fs::remove_file(it.path(PART)).unwrap(), "hl2_misc_000.vpk is missing");
    refuses(
        |it| std::fs::remove_file(it.path(DIRECTORY)).unwrap(),
        "hl2_misc_dir.vpk: it is missing",
    );

    let folder = install();
    run(&folder, "", "--game own").exits(2).says("own: it is no copy of Garry's Mod");
    std::fs::remove_dir_all(folder.path("game/sourceengine")).unwrap();
    run(&folder, "", "--game game").exits(0).says("no sourceengine folder beside game/garrysmod");
}

#[cfg(target_os = "linux")]
#[test]
fn steam_is_asked_where_the_game_is() {
    let folder = install();
    folder.write("own/a.lua", format!("{READ} print(read('shared.txt', 'GAME'))"));
    let render = || {
        let mut command =
            folder.command(&format!("render own/a.lua --game steam {SMALL} -o out.png"));
        command
            .env("HOME", folder.path("home"))
            .env_remove("XDG_DATA_HOME")
            .env_remove("SNAP_USER_DATA");
        Outcome::of(&mut command)
    };
    render().exits(2).says("Steam was not found");

    let libraries =
        format!(r#""libraryfolders" {{ "0" {{ "path" "{}" }} }}"#, folder.path("disk").display());
    folder.write("home/.steam/steam/steamapps/libraryfolders.vdf", libraries);
    std::fs::create_dir_all(folder.path("disk/steamapps/common")).unwrap();
    render().exits(2).says("it is in no library of the Steam in home/.steam/steam");

    let manifest = r#""AppState" { "appid" "4000" "installdir" "GarrysMod" }"#;
    folder.write("disk/steamapps/appmanifest_4000.acf", manifest);
    render().exits(2).says("disk/steamapps/common/GarrysMod, which is missing");
    std::fs::rename(folder.path("game"), folder.path("disk/steamapps/common/GarrysMod")).unwrap();
    render().exits(0).says("shared");
}

#[test]
fn the_schemes_name_the_fonts() {
    let folder = install();
    let client = r#"Scheme { Fonts {
        Scaled { 1 { name Arial tall 10 yres "480 599" } 2 { name Arial Tall 20 yres "600 9000" } }
        Twice { 1 [$X360] { name Arial tall 11 } 1 { name Arial tall 12 [$OSX] tall 13 [!$POSIX] tall 14 } }
        Shipped { 1 { name "DejaVu Sans Mono" tall 40 } } }
        CustomFontFiles { 1 "resource/absent.ttf" 2 { font "other/serif.ttf" } } }"#;
    folder.write("game/garrysmod/resource/ClientScheme.res", client);
    folder.write("game/garrysmod/other/serif.ttf", dejavu::serif::bold());
    let source = r#"Scheme { Fonts { Twice { 1 { name Arial tall 30 } }
        Custom { 1 { name "DejaVuSerif-Bold" tall 31 } } } }"#;
    pack(&folder, "platform/platform_misc", &[("resource/sourcescheme.res", source.as_bytes())]);
    let script = "for _, name in ipairs { 'Scaled', 'Twice', 'Custom' } do
            surface.SetFont(name) print(name, select(2, surface.GetTextSize('a')))
        end
        print('ours', (pcall(surface.SetFont, 'Trebuchet24')))";
    folder.write("own/a.lua", script);
    for (height, size) in [(64, 10), (599, 10), (600, 20)] {
        let outcome = folder.run(&format!("check own/a.lua --game game --size 64x{height}"));
        outcome
            .says(&format!("Scaled\t{size}"))
            .says("Twice\t13")
            .says("Custom\t31")
            .says("ours\tfalse");
        outcome.says("'Arial' is drawn with").never_says("'DejaVuSerif-Bold' is drawn with");
    }
    folder.write("game/garrysmod/resource/ChatScheme.res", "Scheme {\n\"Fonts }");
    run(&folder, "", "--game game")
        .says("ChatScheme.res cannot be used: on line 2, a quote is never closed");
}

#[test]
fn the_games_phrases_are_read_in_both_formats() {
    let tokens = |pairs: &str| -> Vec<u8> {
        let text =
            format!("\u{FEFF}\"lang\" {{ \"Language\" \"English\" \"Tokens\" {{ {pairs} }} }}");
        text.encode_utf16().flat_map(u16::to_le_bytes).collect()
    };
    let folder = install();
    let shared = tokens(r#""A" "shared" "Valve_Hud_HEALTH" "SANTÉ" "B" "pad" [$X360]"#);
    pack(&folder, "sourceengine/hl2_misc", &[("resource/valve_english.txt", &shared)]);
    folder.write(
        "game/garrysmod/resource/garrysmod_english.txt",
        tokens(r#""A" "\"own\"\\" "C" "old""#),
    );
    folder.write("game/garrysmod/resource/language/more_english.txt", tokens(r#""D" "more""#));
    folder.write("game/garrysmod/resource/garrysmod_french.txt", tokens(r#""B" "non""#));
    folder.write("game/garrysmod/resource/localization/en/new.properties", "c=new");
    let script = "local get = language.GetPhrase print(get 'A', get 'B', get 'C', get 'D', get 'Valve_Hud_HEALTH')";
    run(&folder, script, "--game game").exits(0).says("\"own\"\\\tB\tnew\tmore\tSANTÉ");
}

#[test]
fn a_warning_says_when_the_game_would_supply_what_is_missing() {
    const HINT: &str = "--game would supply it";
    let folder = install();
    for stock in
        ["Material('decals/scorch1')", "ClientsideModel('models/props_c17/gravestone002a.mdl')"]
    {
        run(&folder, stock, "").says("was not found").says(HINT);
        run(&checkout(), stock, "--game game").says("would supply it from an install");
        run(&folder, stock, "--game game").says("was not found").never_says(HINT);
    }
    let own = "Material('my_hud/heart.png') ClientsideModel('models/my_addon/chair.mdl')";
    run(&folder, own, "")
        .says("heart.png' was not found")
        .says("chair.mdl' was not found")
        .never_says(HINT);

    let font = "surface.CreateFont('a', { font = 'coolvetica' }) surface.SetFont('a') surface.GetTextSize('a')";
    folder.write("own/a.lua", font).run("check own/a.lua").says(HINT);
}
