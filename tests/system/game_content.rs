//! The content of `--game`, on mock copies of the game whose Lua does nothing.

use crate::support::{Folder, Outcome, RED};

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

/// With the game in `game`.
fn checkout() -> Folder {
    let folder = Folder::new();
    for script in SCRIPTS {
        folder.write(&format!("game/garrysmod/{script}"), "");
    }
    folder
}

fn run(folder: &Folder, script: &str, options: &str) -> Outcome {
    folder.write("own/a.lua", script).render(&format!("own/a.lua {options}"))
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
    let script =
        "print(Material('icon32/wand.png'):IsError(), Material('mine/wand.png'):IsError())";
    let folder = checkout();
    run(&folder, script, "--game game").says("false\ttrue");
    folder.run("check own/a.lua --game game").says("'icon32/wand.png' is drawn with a generated");
    run(&folder, script, "").says("true\ttrue");
}

#[test]
fn a_screen_effect_that_frisket_lacks_draws_nothing_and_says_so() {
    let script = painting(
        "surface.SetDrawColor(255, 0, 0, 255) surface.DrawRect(0, 0, 64, 64)
        render.SetMaterial(Material('pp/sharpen')) render.DrawScreenQuad()",
    );
    let folder = checkout();
    run(&folder, &script, "--game game").exits(0).says("'pp/sharpen'").says("drawing nothing");
    assert_eq!(folder.pixel(30, 30), RED);
}
