//! An addon's own textures and models, sound and damaged.

#[path = "../../src/assets/fixtures.rs"]
pub mod fixtures;

use crate::support::{BLACK, BLUE, Folder, GREEN, RED, hud};

const PURPLE: [u8; 4] = [255, 0, 255, 255];

fn showing(material: &str, setup: &str) -> Folder {
    let body = format!(
        "local material = Material('{material}') {setup} surface.SetDrawColor(255, 255, 255)
        surface.SetMaterial(material) surface.DrawTexturedRect(0, 0, 64, 64)"
    );
    Folder::with("lua/autorun/a.lua", hud(&body))
}

fn with_model(path: &str) -> Folder {
    let script = format!(
        "local model = ClientsideModel('{path}') model:SetPos(Vector(100, 0, 59)) print(model:GetModelBounds())"
    );
    let folder = Folder::with("lua/autorun/client/a.lua", script);
    folder.write(
        "materials/skins/plain.vmt",
        "UnlitGeneric { $basetexture vgui/white $color \"[0 1 0]\" }",
    );
    folder
}

#[test]
fn a_vmt_shows_the_chosen_frame_of_its_vtf() {
    for (setup, expected) in [("", RED), ("material:SetInt('$frame', 1)", BLUE)] {
        let folder = showing("m", setup);
        folder.write("materials/m.vmt", "UnlitGeneric { $basetexture T }");
        folder.write("materials/t.vtf", fixtures::vtf(5, 0, [1, 1, 2], &[RED, BLUE].concat()));
        folder.render(".").exits(0);
        assert_eq!(folder.pixel(9, 9), expected);
    }
}

#[test]
fn png_jpeg_and_tga_are_materials() {
    for name in ["m.png", "m.jpg", "m.tga"] {
        let folder = showing(name, "");
        folder.write("materials/other", "");
        let picture = image::RgbImage::from_pixel(8, 8, image::Rgb([200, 100, 50]));
        picture.save(folder.path(&format!("materials/{name}"))).unwrap();
        folder.render(".").exits(0);
        assert!(
            folder
                .pixel(9, 9)
                .iter()
                .zip([200, 100, 50])
                .all(|(got, want)| got.abs_diff(want) <= 2),
            "{name}"
        );
    }
}

#[test]
fn a_damaged_or_missing_material_is_named_once_and_shows_the_checker() {
    let short_vtf = fixtures::vtf(2, 0, [8, 1, 1], &[0; 9]);
    let rows: [(&str, &str, &[u8], &str); 4] = [
        ("m.png", "m.png", b"\x89PNG\r\n\x1a\n", "m.png"),
        ("m", "m.vmt", b"UnlitGeneric\n{\n\"$basetexture", "m.vmt:3"),
        ("sound", "t.vtf", &short_vtf, "it ends after 97 bytes"),
        ("absent", "other", b"", "absent"),
    ];
    for (material, name, contents, message) in rows {
        let folder = showing(material, "");
        folder.write("materials/sound.vmt", "UnlitGeneric { $basetexture t }");
        let outcome = folder.write(&format!("materials/{name}"), contents).render(". --time 0.05");
        assert_eq!(outcome.exits(0).says(message).stderr.matches("warning[").count(), 1);
        assert!(folder.picture("out.png").pixels().any(|pixel| pixel.0 == PURPLE), "{name}");
    }
}

#[test]
fn an_addons_own_font_is_used() {
    let script = "surface.CreateFont('f', { font = 'DejaVu Sans Condensed', size = 40 })
        surface.SetFont('f') print((surface.GetTextSize('MMMMMMMMMM')))";
    let folder = Folder::with("lua/autorun/a.lua", script);
    folder.write("resource/fonts/own.ttf", dejavu::sans_condensed::regular());
    // Its cell is 1.164 em high, so the em is 34 pixels, and its M is 0.776 em wide.
    assert_eq!(folder.render(".").exits(0).stdout, "260\n");
}

#[test]
fn characters_that_no_font_has_get_one_warning() {
    let script = "draw.SimpleText('Ж\u{3164}✓')\ndraw.SimpleText('你好')\ndraw.SimpleText('世界', 'ChatFont')";
    let outcome = Folder::with("a.lua", hud(script)).render("a.lua");
    outcome.exits(0).says("'你' (U+4F60)").says("a.lua:2");
    assert_eq!(outcome.stderr.matches("warning[").count(), 1);
}

#[test]
fn a_damaged_font_is_named_and_stood_in_for() {
    let script = "surface.CreateFont('f', { font = 'Own', size = 40 }) draw.SimpleText('H', 'f')";
    let folder = Folder::with("lua/autorun/a.lua", hud(script));
    folder.write("resource/fonts/own.ttf", "no font").render(".").exits(0).says("own.ttf");
    assert!(folder.picture("out.png").pixels().any(|pixel| pixel.0 == [255; 4]));
}

/// The right angle is on the axis, and the legs of 40 at distance 100 span 0.4 * 32 / tan(29.9°) = 22 pixels.
#[test]
fn mdl_and_obj_models_are_drawn_with_their_materials() {
    let source = with_model("models/m.mdl");
    for (extension, file) in ["mdl", "vvd", "dx90.vtx"].into_iter().zip(fixtures::model()) {
        source.write(&format!("models/m.{extension}"), file);
    }
    let wavefront = with_model("models/m.obj");
    wavefront.write("models/m.mtl", "newmtl skins/plain");
    wavefront.write(
        "models/m.obj",
        "mtllib m.mtl\nusemtl skins/plain\nv 0 0 5\nv 0 -40 5\nv 0 0 45\nf 1 2 3",
    );
    for folder in [source, wavefront] {
        folder.render(".").exits(0).never_says("warning");
        let probes = [(32, 31), (52, 31), (32, 11), (31, 31), (32, 32), (55, 31), (45, 18)];
        assert_eq!(
            probes.map(|(x, y)| folder.pixel(x, y)),
            [GREEN, GREEN, GREEN, BLACK, BLACK, BLACK, BLACK]
        );
    }
}

#[test]
fn an_addons_missing_weapon_is_named_and_has_a_muzzle() {
    let script =
        "print(ClientsideModel('models/pack/weapons/v_rifle.mdl'):LookupAttachment('muzzle') > 0)";
    let outcome = Folder::with("a.lua", script).render("a.lua");
    outcome.exits(0).says("true").says("v_rifle.mdl' was not found; drawing a plain weapon");
}

#[test]
fn a_damaged_model_is_named_and_shows_the_placeholder() {
    let (folder, [mdl, vvd, vtx]) = (with_model("models/m.mdl"), fixtures::model());
    folder
        .write("models/m.mdl", mdl)
        .write("models/m.vvd", &vvd[..99])
        .write("models/m.dx90.vtx", vtx);
    folder.render(".").exits(0).says("m.mdl").says("its VVD file is damaged");
    assert!(folder.picture("out.png").pixels().any(|pixel| pixel.0 != BLACK));
}

#[test]
fn a_slip_in_a_material_is_forgiven_and_noted() {
    let draw = "surface.SetMaterial(Material('a')) surface.DrawTexturedRect(0, 0, 9, 9)";
    let folder = Folder::with("a.lua", hud(draw));
    folder.write("materials/a.vmt", "UnlitGeneric { $color \"[0 1 0]\"\n$nocull }");
    folder.render("a.lua").exits(0).never_says("warning");
    assert_eq!(folder.pixel(4, 4), GREEN);
    folder.run("check a.lua").exits(0).says("a.vmt:2: '$nocull' has no value; using the rest");
}

#[test]
fn a_proxy_that_is_not_run_is_named_once() {
    let draw = "surface.SetMaterial(Material('a')) surface.DrawTexturedRect(0, 0, 9, 9)";
    let folder = Folder::with("a.lua", hud(draw));
    for (proxy, warnings) in [("PlayerProximity", 1), ("Sine", 0)] {
        folder.write(
            "materials/a.vmt",
            format!("UnlitGeneric {{ Proxies {{ {proxy} {{ resultVar $alpha }} }} }}"),
        );
        let outcome = folder.render("a.lua --time 0.1");
        assert_eq!(outcome.exits(0).stderr.matches("warning[skipped-proxy]").count(), warnings);
    }
}

#[test]
fn a_model_whose_frames_are_lost_stands_at_rest_and_says_why() {
    let script = "local model = ClientsideModel('models/a.mdl') model:SetSequence(1)
        model:SetPoseParameter(0, 1) print('bone at', model:GetBonePosition(0).z)";
    let folder = Folder::with("lua/autorun/client/a.lua", script);
    for (ending, file) in ["mdl", "vvd", "vtx"].into_iter().zip(fixtures::animated_model()) {
        folder.write(&format!("models/a.{ending}"), file);
    }
    folder
        .render(".")
        .exits(0)
        .says("models/a.mdl stands still")
        .says("plain is missing")
        .says("at\t5");
}

#[test]
fn the_server_has_the_bones_of_the_player() {
    let script = "hook.Add('Think', 'bones', function()
        local player = player.GetAll()[1]
        player:SetPoseParameter('head_yaw', 30)
        local eyes = player:GetAttachment(player:LookupAttachment('eyes'))
        print(SERVER, player:GetPoseParameter('head_yaw'), math.Round(eyes.Ang.y / 5), math.Round(eyes.Pos.z))
    end)
    scripted_ents.Register({ Type = 'point' }, 'starter')";
    let folder = Folder::with("lua/autorun/a.lua", script);
    folder.render(". --spawn starter").exits(0).says("true\t30\t6\t67").says("false\t0.7\t6\t67");
}
