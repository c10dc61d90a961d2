//! Which shader a material gets, and what the user is told when Frisket lacks it.

use crate::support::{BLACK, Folder, GREEN, hud};

/// Over green, draws a red material of this shader from two lines, animated by a proxy.
fn drawing(shader: &str) -> Folder {
    let body = "surface.SetDrawColor(0, 255, 0) surface.DrawRect(0, 0, 64, 64)
        surface.SetMaterial(Material('m')) surface.DrawTexturedRect(0, 0, 32, 32)
        Material('m'):SetFloat('$alpha', 1) surface.DrawTexturedRect(32, 32, 32, 32)";
    let folder = Folder::with("lua/autorun/a.lua", hud(body));
    let parameters = "$color \"[1 0 0]\" Proxies { CurrentTime { resultVar $time } }";
    folder.write("materials/m.vmt", format!("{shader} {{ {parameters} }}"));
    folder
}

#[test]
fn a_shader_that_is_lacking_warns_once_and_draws_unlit() {
    // All but the first begin with the name of a shader that Frisket has, or of `patch`.
    let shaders = ["Water", "g_sky", "SpriteCard", "g_blurxy", "Modulate_DX", "Patchwork"];
    for shader in shaders {
        let folder = drawing(shader);
        let outcome = folder.render(". --time 0.05");
        outcome.exits(0).says("a.lua:2").says(&format!(
            "the material 'm' needs the shader {shader}; drawing its base texture unlit"
        ));
        assert_eq!(outcome.stderr.matches("unknown-shader").count(), 1, "{shader}");
        assert_eq!(folder.pixel(9, 9), [255, 0, 0, 255], "{shader}");
    }
}

#[test]
fn a_refraction_that_is_lacking_draws_nothing_and_says_so() {
    let folder = drawing("PortalRefract");
    folder.render(".").exits(0).says("needs the shader PortalRefract; drawing nothing");
    assert_eq!(folder.pixel(9, 9), GREEN);
}

#[test]
fn a_name_may_have_any_case_and_a_hardware_suffix() {
    // Red times green is black, and WriteZ leaves the green alone.
    let shaders = [
        ("mODULATE", BLACK),
        ("Modulate_DX9", BLACK),
        ("modulate_dx8", BLACK),
        ("Modulate_HDR_DX9", BLACK),
        ("WriteZ_DX6", GREEN),
    ];
    for (shader, expected) in shaders {
        let folder = drawing(shader);
        folder.render(".").exits(0).never_says("unknown-shader");
        assert_eq!(folder.pixel(9, 9), expected, "{shader}");
    }
}

#[test]
fn a_material_that_is_never_drawn_raises_no_warning() {
    let folder = Folder::with("a.lua", "print(CreateMaterial('m', 'Water', {}):GetShader())");
    folder.render("a.lua").exits(0).says("Water").never_says("unknown-shader");
}
