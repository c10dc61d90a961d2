//! Past a limit: a message with the limit and the file, exit 1, and the old picture kept.

use crate::support::{Folder, hud};

#[track_caller]
fn exceeds(limit: &str, script: &str) -> Folder {
    let folder = Folder::with("a.lua", script);
    folder.write("out.png", "old");
    let name = limit.split('=').next().unwrap();
    let outcome = folder.render(&format!("a.lua --limit {limit}"));
    outcome.exits(1).says(&format!("--limit {name}=N")).says("a.lua");
    folder
}

#[test]
fn endless_scripts() {
    for script in [
        "while true do end",
        "jit.on() local x = 0 for i = 1, math.huge do x = x + i end",
        "while true do pcall(function() while true do end end) end",
        "while true do xpcall(error, function() while true do end end) end",
        "while true do coroutine.resume(coroutine.create(function() while true do end end)) end",
        "pcall(debug.sethook) while true do end",
        "string.rep('a', 99):find(string.rep('a*', 30) .. 'b')",
        &hud("repeat until false"),
    ] {
        assert_eq!(exceeds("time=1", script).read("out.png"), b"old");
    }
}

#[test]
fn memory() {
    exceeds("memory=32", "local t = {} for i = 1, 1e9 do t[i] = { i } end");
    exceeds("memory=32", "local s = 'x' while true do s = s .. s end");
    exceeds("memory=32", "string.rep('x', 1e9)");
}

#[test]
fn commands_and_vertices() {
    exceeds("commands=1000", &hud("while true do pcall(render.ClearStencil) end"));
    exceeds("vertices=1000", &hud("for i = 1, 300 do surface.DrawRect(0, 0, 1, 1) end"));
    exceeds("vertices=1000", &hud("render.DrawSphere(Vector(), 1, 1e9, 1e9)"));
}

#[test]
fn textures_and_objects() {
    exceeds("texture-size=2048", "GetRenderTarget('t', 4096, 1)");
    exceeds("texture-memory=64", "for i = 1, 99 do GetRenderTarget('t' .. i, 1024, 1024) end");
    exceeds("objects=500", "for i = 1, 999 do CreateMaterial('m' .. i, 'UnlitGeneric', {}) end");
}

#[test]
fn data() {
    exceeds("data=1", "for i = 1, 20 do file.Append('a.txt', string.rep('x', 1e5)) end");
}

#[test]
fn depth_of_includes_views_and_stacks() {
    exceeds("includes=64", "include('a.lua')");
    exceeds(
        "views=8",
        "hook.Add('PostDrawOpaqueRenderables', 'a', function() render.RenderView() end)",
    );
    exceeds("stack=256", &hud("for i = 1, 300 do cam.Start2D() end"));
}

#[test]
fn endless_recursion_is_a_script_error() {
    for script in [
        "local function f() return 1 + f() end f()",
        "local function f() string.gsub('a', 'a', f) end f()",
        "local function f() return coroutine.wrap(f)() + 1 end f()",
        "function Again() RunString('Again()') end Again()",
        "hook.Add('A', 'a', function() hook.Run('A') end) hook.Run('A')",
    ] {
        Folder::with("a.lua", script).render("a.lua").exits(1);
    }
}
