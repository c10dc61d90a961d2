//! `frisket explain`.

use serde_json::{Value, json};

use crate::support::{Folder, SMALL, hud};

const SCRIPT: &str = "render.ClearStencilBufferRectangle(0, 0, 64, 64, 6)
    render.SetStencilEnable(true) render.SetStencilReferenceValue(3)
    render.SetStencilCompareFunction(STENCIL_EQUAL)
    render.SetStencilFailOperation(STENCIL_INCR) render.SetStencilZFailOperation(STENCIL_INVERT)
    draw.RoundedBox(0, 0, 0, 64, 64, Color(0, 255, 0))
    render.SetStencilTestMask(3)
    draw.NoTexture() surface.DrawPoly({ { x = 0, y = 0 }, { x = 50, y = 0 }, { x = 0, y = 50 } })
    cam.Start3D() render.SetColorMaterial() render.OverrideDepthEnable(true, true)
    render.DrawQuadEasy(Vector(50, 0, 64), Vector(-1, 0, 0), 99, 99, Color(255, 0, 0))
    render.DrawQuadEasy(Vector(90, 0, 64), Vector(-1, 0, 0), 99, 99, Color(0, 0, 255))
    render.OverrideDepthEnable(false) cam.End3D() render.SetStencilEnable(false)";

fn explain(options: &str) -> crate::support::Outcome {
    Folder::with("a.lua", hud(SCRIPT)).run(&format!("explain a.lua {SMALL} {options}"))
}

/// The pixel is inside the bounding box of line 7's triangle, and outside the triangle.
#[test]
fn each_draw_that_covers_the_pixel_is_listed_and_no_other() {
    let report = explain("--pixel 30,36 --json").exits(0).json();
    let touches =
        report["history"].as_array().unwrap().iter().filter(|touch| touch["file"] == "a.lua");
    let summary = |touch: &Value| {
        json!([
            touch["line"],
            touch["outcome"],
            touch["before"]["stencil"],
            touch["after"]["stencil"],
            touch["after"]["color"][0]
        ])
    };
    let expected = [
        json!([1, "cleared", 0, 6, 0]),
        json!([5, "stencil-failed", 6, 7, 0]),
        json!([9, "passed", 7, 7, 255]),
        json!([10, "depth-failed", 7, 248, 255]),
    ];
    assert_eq!(touches.map(summary).collect::<Vec<_>>(), expected);
}

#[test]
fn the_comparison_and_the_lines_behind_it_are_spelt_out() {
    let outcome = explain("--pixel 30,36");
    outcome.says("(reference 3 & 255) EQUAL (stored 6 & 255) is false");
    outcome.says("ends as colour 255 0 0, stencil 248");
    let setting = outcome.stdout.lines().find(|line| line.contains("SetStencilCompareFunction"));
    assert!(setting.unwrap().ends_with("a.lua:3"));
}

#[test]
fn commands_lists_the_stream() {
    explain("--commands")
        .exits(0)
        .says("a.lua:6")
        .says("SetStencilTestMask")
        .says("surface.DrawPoly");
}

#[test]
fn a_pixel_off_the_screen_is_refused() {
    explain("--pixel 64,0").exits(2).says("outside the 64x64 screen");
}

/// The line, outcome and reason of each draw that missed the pixel.
fn misses(script: &str, pixel: &str) -> Vec<Value> {
    let folder = Folder::with("a.lua", script);
    folder.write("materials/hidden.vmt", "UnlitGeneric { $no_draw 1 }");
    folder.write("materials/tested.vmt", "UnlitGeneric { $alphatest 1 $vertexalpha 1 }");
    let report =
        folder.run(&format!("explain a.lua {SMALL} --json --pixel {pixel}")).exits(0).json();
    let summary = |miss: &Value| json!([miss["line"], miss["outcome"], miss["reason"]]);
    report["missed"].as_array().unwrap().iter().map(summary).collect()
}

#[test]
fn flat_draws_that_were_kept_from_the_pixel_say_by_what() {
    let script = hud("draw.NoTexture() surface.DrawPoly({ { x = 0, y = 0 }, { x = 0, y = 40 }, { x = 40, y = 0 } })
        render.SetScissorRect(0, 0, 8, 8, true) surface.DrawRect(0, 0, 20, 20) render.SetScissorRect(0, 0, 0, 0, false)
        render.SetViewPort(0, 0, 8, 8) cam.Start2D() surface.DrawRect(0, 0, 20, 20) cam.End2D() render.SetViewPort(0, 0, 64, 64)
        surface.DrawRect(20, 0, -20, 20)
        surface.SetMaterial(Material('hidden')) surface.DrawTexturedRect(0, 0, 20, 20)
        surface.SetMaterial(Material('tested')) surface.SetDrawColor(9, 9, 9, 9) surface.DrawTexturedRect(0, 0, 20, 20)
        draw.RoundedBox(4, 0, 0, 20, 20, color_transparent)
        surface.DrawLine(0, 15, 20, 15)
        surface.SetDrawColor(color_white) surface.DrawRect(0, 0, 20, 20)");
    let expected = [
        json!([1, "culled", "winding"]),
        json!([2, "clipped", "scissor"]),
        json!([3, "clipped", "viewport"]),
        json!([4, "skipped", "negative-size"]),
        json!([5, "skipped", "hidden-material"]),
        json!([6, "discarded", "alpha-test"]),
        json!([7, "skipped", "transparent"]),
        json!([8, "skipped", "transparent"]),
    ];
    assert_eq!(misses(&script, "19,15"), expected);
    // One pixel to the right, only the polygon would have been there.
    assert_eq!(misses(&script, "20,15"), expected[..1]);
}

#[test]
fn a_panel_clips_only_outside_itself() {
    let script = "local panel = vgui.Create('DPanel') panel:SetPos(10, 10) panel:SetSize(10, 10)
        function panel:Paint() surface.DrawRect(0, 0, 30, 30) end";
    assert_eq!(misses(script, "20,25"), [json!([2, "clipped", "panel-clip"])]);
    assert!(misses(script, "19,19").is_empty() && misses(script, "40,25").is_empty());
}

#[test]
fn solids_are_clipped_by_planes_and_their_backs_are_no_news() {
    let script = hud("cam.Start3D(Vector(), Angle(), 90, 0, 0, 64, 64, 10, 100) render.SetColorMaterial()
        local function box(x, r) render.DrawBox(Vector(x, 0, 0), Angle(), -Vector(r, r, r), Vector(r, r, r)) end
        box(50, 20)
        box(5, 2)
        box(200, 50)
        render.EnableClipping(true) render.PushCustomClipPlane(Vector(0, 1, 0), 0) box(50, 20)
        render.PopCustomClipPlane() render.EnableClipping(false) cam.End3D()");
    let depth = [json!([2, "clipped", "near-plane"]), json!([2, "clipped", "far-plane"])];
    assert_eq!(misses(&script, "28,30"), depth);
    assert_eq!(
        misses(&script, "36,30"),
        [&depth[..], &[json!([2, "clipped", "clip-plane"])]].concat()
    );
}

#[test]
fn a_miss_is_spelt_out_with_the_line_behind_it() {
    let script = hud("render.SetScissorRect(0, 0, 8, 8, true)\nsurface.DrawRect(0, 0, 20, 20)");
    let outcome = Folder::with("a.lua", script).run(&format!("explain a.lua {SMALL} --pixel 9,9"));
    outcome
        .says("a.lua:2  Draw 2 triangles")
        .says("did not reach the pixel: clipped by the scissor");
    let setting = outcome.stdout.lines().find(|line| line.contains("SetScissorRect"));
    assert!(setting.unwrap().ends_with("a.lua:1"));
}

/// More draws than one row of the GPU's log holds.
#[test]
fn a_long_history_keeps_each_value_in_its_place() {
    let script = hud("render.SetStencilEnable(true) render.SetStencilPassOperation(STENCIL_INCR)
        for i = 1, 600 do render.ClearBuffersObeyStencil(i % 251, 0, 0, 255, false) end");
    let command = format!("explain a.lua {SMALL} --json --pixel 9,40");
    let report = Folder::with("a.lua", script).run(&command).exits(0).json();
    let touches = report["history"].as_array().unwrap().iter().filter(|touch| touch["line"] == 2);
    let values =
        touches.map(|touch| json!([touch["after"]["color"][0], touch["after"]["stencil"]]));
    let expected = (1..=600).map(|i| json!([i % 251, i % 256]));
    assert_eq!(values.collect::<Vec<_>>(), expected.collect::<Vec<_>>());
}
