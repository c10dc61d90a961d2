//! What looks right and fails in the game: Frisket does the same, and `check` names the rule.

use crate::support::{BLACK, Folder, RED, SMALL, hud};

const RED_BOX: &str = "render.SetColorMaterial() \
    render.DrawBox(Vector(50, 0, 0), Angle(), -Vector(9, 9, 9), Vector(9, 9, 9), Color(255, 0, 0))";

/// Puts what is wrong, and then what is right, in the place of `$$`. Returns the two folders.
#[track_caller]
fn rule(name: &str, template: &str, wrong: &str, right: &str) -> [Folder; 2] {
    [(wrong, vec![name]), (right, vec![])].map(|(part, expected)| {
        let folder = Folder::with("a.lua", hud(&template.replace("$$", part)));
        std::fs::create_dir(folder.path("materials")).unwrap();
        let red = image::RgbaImage::from_pixel(2, 2, RED.into());
        red.save(folder.path("materials/red.png")).unwrap();

        let report = folder.run(&format!("check a.lua {SMALL} --json")).json();
        let findings = report["findings"].as_array().unwrap().iter();
        let rules: Vec<_> = findings.map(|finding| finding["rule"].as_str().unwrap()).collect();
        assert_eq!(rules, expected);
        folder
    })
}

fn centre(folder: Folder) -> [u8; 4] {
    folder.render("a.lua").exits(0);
    folder.pixel(30, 30)
}

#[test]
fn each_kind_of_context_has_its_own_end() {
    let [wrong, _] = rule("mismatched-end", "cam.Start3D() cam.$$()", "End2D", "End");
    wrong.render("a.lua").exits(0);
    let nested = "cam.Start3D() cam.Start2D() cam.$$() cam.End3D()";
    rule("mismatched-end", nested, "End", "End2D");

    let alone = hud("cam.Start2D() print(pcall(cam.End)) cam.End2D()");
    Folder::with("a.lua", alone).render("a.lua").exits(0).says("cam.End underflow");
}

#[test]
fn a_view_that_starts_off_the_screen_draws_nothing() {
    let view = format!("cam.Start3D(Vector(), Angle(), 90, $$, 64, 64) {RED_BOX} cam.End3D()");
    for corner in ["-1, 0", "0, -1"] {
        assert_eq!(rule("negative-viewport", &view, corner, "1, 1").map(centre), [BLACK, RED]);
    }
}

#[test]
fn to_screen_keeps_the_last_field_of_view() {
    let script = "cam.Start3D(nil, nil, 60) cam.End3D() $$
        print('x', math.Round(Vector(100, -50, 64):ToScreen().x))";
    let [stale, reset] = rule("stale-to-screen", script, "", "cam.Start3D() cam.End3D()");
    // 32 + 32 * 0.5 / tan(fov / 2). A square screen narrows the player's 90 degrees to 2 atan(0.75).
    stale.render("a.lua").says("x\t60");
    reset.render("a.lua --fov 90").says("x\t53");
}

#[test]
fn a_flag_is_no_parameter() {
    let script = "local material = CreateMaterial('m', 'UnlitGeneric', { ['$nocull'] = 1 })
        material:SetInt('$nocull', 1) material:SetInt($$)
        print(material:GetInt('$nocull'), material:GetKeyValues()['$nocull'], material:GetInt('$flags'))";
    let [wrong, right] = rule("material-flag", script, "'$additive', 1", "'$flags', 8192 + 128");
    wrong.render("a.lua").says("nil\tnil\t8192");
    right.render("a.lua").says("nil\tnil\t8320");
}

#[test]
fn a_picture_is_a_texture_once_it_is_loaded() {
    let script = "$$ surface.SetMaterial(CreateMaterial('m', 'UnlitGeneric', { ['$basetexture'] = 'red.png' }))
        surface.DrawTexturedRect(0, 0, 64, 64)";
    let pixels = rule("unloaded-picture", script, "", "Material('red.png')").map(centre);
    assert_eq!(pixels.map(|pixel| pixel == RED), [false, true]);
}

#[test]
fn meshes_have_only_so_many_vertices() {
    let built =
        "local vertices, vertex = {}, { pos = Vector() } for i = 1, $$ do vertices[i] = vertex end
        Mesh():BuildFromTriangles(vertices)";
    rule("oversized-mesh", built, "65538", "65535");
    rule("script-error", "mesh.Begin(MATERIAL_QUADS, $$) mesh.End()", "8193", "8192");
    rule("script-error", "mesh.Begin(Mesh(), MATERIAL_TRIANGLES, $$) mesh.End()", "21846", "21845");
}
