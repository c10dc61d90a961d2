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
