//! What `screenspace_general` gives its shaders, and what it does with their results.

use super::assembler;
use crate::archives::fixtures::lzma;
use crate::assets::fixtures::vtf;
use crate::support::{BLACK, BLUE, Folder, GREEN, RED, SMALL, hud};

const CONSTANT: &str = "ps_2_1; mov oC0, c0";
const TEXTURED: &str = "ps_2_1; dcl t0.xy; dcl_2d s0; texld r0, t0, s0; mov oC0, r0";
const COORDINATES: &str =
    "ps_3_0; dcl_texcoord v0.xy; def c8, 0, 0, 0, 1; mov oC0, c8; mov oC0.xy, v0";
/// Keeps a disc that fills the quad.
const DISC: &str = "ps_3_0; dcl_texcoord v0.xy; def c8, -0.5, 0.25, 0, 1
    add r0, v0, c8.x; dp2add r0, -r0, r0, c8.y; texkill r0; mov oC0, c8.wzzw";
const QUAD: &str = "render.SetMaterial(m) render.DrawScreenQuad()";
const RAW: &str = "$linearwrite 1";

/// Runs `body` in the HUD with `m`, a material of this pixel shader and these parameters.
fn scene(shader: &str, parameters: &str, body: &str) -> Folder {
    let folder =
        Folder::with("lua/autorun/client/a.lua", hud(&format!("local m = Material('m') {body}")));
    folder.write(
        "materials/m.vmt",
        format!("screenspace_general {{ $pixshader p $vertextransform 1 {parameters} }}"),
    );
    folder.shader("p", shader);
    folder
}

/// Renders it both ways, which must agree.
fn drawn(folder: &Folder) -> impl Fn(u32, u32) -> [u8; 4] + use<> {
    let [literal, picture] = [". --literal", "."].map(|arguments| {
        folder.render(arguments).exits(0).never_says("warning");
        folder.picture("out.png")
    });
    assert!(literal == picture);
    move |x, y| picture.get_pixel(x, y).0
}

#[track_caller]
fn assert_near(drawn: [u8; 4], expected: [u8; 3]) {
    assert!((0..3).all(|i| drawn[i].abs_diff(expected[i]) <= 1), "{drawn:?}, not {expected:?}");
}

#[test]
fn constants_change_between_draws_and_mix_with_ordinary_ones() {
    let body = "for i = 0, 3 do
            m:SetFloat('$c0_x', i / 5) surface.SetMaterial(m) surface.SetDrawColor(255, 255, 255)
            surface.DrawTexturedRect(16 * i, 0, 20, 32)
            surface.SetDrawColor(0, 0, 255) surface.DrawRect(16 * i, 16, 8, 32)
        end";
    let pixel = drawn(&scene(CONSTANT, "$linearwrite 1 $c0_y 1 $c0_w 1", body));
    for i in 0..4 {
        assert_eq!(
            [pixel(16 * i + 2, 8), pixel(16 * i + 2, 20)],
            [[51 * i as u8, 255, 0, 255], BLUE]
        );
    }
}

#[test]
fn the_engine_gives_matrix_rows_texel_sizes_and_whole_pixel_positions() {
    let shader = "ps_3_0; dcl vPos.xy; def c20, 0.01, 1, 0, 0
        mad r0.x, vPos.x, c20.x, c12.z; mad r0.y, vPos.y, c20.x, c16.x; mul r0.z, c6.x, c30.x; mov r0.w, c20.y; mov oC0, r0";
    let body = "local a, b = Matrix(), Matrix() a:SetField(2, 3, 0.3) b:SetField(2, 1, 0.2)
        m:SetMatrix('$viewprojmat', a) m:SetMatrix('$invviewprojmat', b)
        m:SetTexture('$texture2', GetRenderTarget('five', 5, 64))";
    assert_eq!(drawn(&scene(shader, RAW, &format!("{body} {QUAD}")))(10, 40), [102, 153, 51, 255]);
}

#[test]
fn derivatives_run_right_and_down() {
    let shader = "ps_3_0; dcl_texcoord v0.xy; dcl vFace; def c8, 16, 48, 0.2, 1
        dsx r0.x, v0.x; dsy r0.y, v0.y; mul r0.xy, r0, c8; cmp r0.z, vFace, c8.z, c8.w; mov r0.w, c8.w; mov oC0, r0";
    assert_near(drawn(&scene(shader, RAW, QUAD))(9, 9), [64, 191, 51]);
}

#[test]
fn colour_spaces_follow_linearread_and_linearwrite() {
    // A stored 128 is 0.216 of the light, and half of the light is stored as 188.
    for (parameters, expected) in [
        ("", 128),
        (RAW, 55),
        ("$linearread_basetexture 1", 188),
        ("$linearread_basetexture 1 $linearwrite 1", 128),
    ] {
        let folder = scene(TEXTURED, &format!("$basetexture t {parameters}"), QUAD);
        folder.write("materials/t.vtf", vtf(2, 0, [1, 1, 1], &[128, 0, 255, 255]));
        assert_near(drawn(&folder)(9, 9), [expected, 0, 255]);
    }
}

#[test]
fn blends_are_of_light_or_with_linearwrite_of_bytes() {
    let body =
        "surface.SetDrawColor(255, 255, 0) surface.DrawRect(0, 0, 64, 64) render.SetMaterial(m)
        render.DrawScreenQuadEx(8, 8, 32, 32) render.DrawScreenQuadEx(24, 24, 32, 32)";
    // Half-transparent (0, 0.2, 0.4) over yellow, once and twice.
    for (parameters, once, twice) in [
        ("$alpha_blend 1", [188, 203, 124], [137, 170, 149]),
        ("$alpha_blend 1 $linearwrite 1", [128, 153, 51], [64, 102, 77]),
        ("$alpha_blend_color_overlay 1 $linearwrite 1", [128, 179, 102], [64, 140, 153]),
        ("$multiplycolor 1 $linearwrite 1", [0, 51, 0], [0, 10, 0]),
        ("$additive 1 $linearwrite 1", [255, 255, 102], [255, 255, 204]),
        ("$disable_color_writes 1", [255, 255, 0], [255, 255, 0]),
    ] {
        let pixel =
            drawn(&scene(CONSTANT, &format!("$c0_y 0.2 $c0_z 0.4 $c0_w 0.5 {parameters}"), body));
        assert_near(pixel(10, 10), once);
        assert_near(pixel(30, 30), twice);
        assert_near(pixel(50, 10), [255, 255, 0]);
    }
}

#[test]
fn a_pixel_without_alpha_is_discarded_unless_alpha_is_copied() {
    assert_eq!(drawn(&scene(CONSTANT, "$c0_x 1", QUAD))(9, 9), BLACK);
    assert_near(drawn(&scene(CONSTANT, "$c0_x 1 $copyalpha 1", QUAD))(9, 9), [255, 0, 0]);
}

#[test]
fn a_shader_shapes_a_stencil_mask_and_explain_tells_of_it() {
    let body = "render.ClearStencil() render.SetStencilEnable(true) render.SetStencilReferenceValue(1)
        render.SetStencilTestMask(255) render.SetStencilWriteMask(255) render.SetStencilZFailOperation(STENCIL_KEEP)
        render.SetStencilCompareFunction(STENCIL_NEVER) render.SetStencilFailOperation(STENCIL_REPLACE)
        render.SetMaterial(m) render.DrawScreenQuad()
        render.SetStencilCompareFunction(STENCIL_EQUAL) render.SetStencilFailOperation(STENCIL_KEEP)
        surface.SetDrawColor(0, 255, 0) surface.DrawRect(0, 0, 64, 64) render.SetStencilEnable(false)";
    let folder = scene(DISC, "$alpha_blend 1 $linearwrite 1", body);
    let pixel = drawn(&folder);
    for (x, y) in (0..64 * 64).map(|index| (index % 64, index / 64)) {
        let is_inside = (f64::from(x) - 31.5).hypot(f64::from(y) - 31.5) < 32.0;
        assert_eq!(pixel(x, y), if is_inside { GREEN } else { BLACK }, "{x}, {y}");
    }
    let explain = |pixel| folder.run(&format!("explain . {SMALL} --pixel {pixel}"));
    explain("2,2").exits(0).says("discarded by its pixel shader");
    explain("30,20").exits(0).says("stencil 0 -> 1").never_says("discarded");
}

#[test]
fn a_panel_clips_the_quad_and_not_its_coordinates() {
    let folder = scene(COORDINATES, RAW, "");
    let panel = "local panel = vgui.Create('Panel') panel:SetPos(16, 16) panel:SetSize(32, 32)
        function panel:Paint()
            surface.SetMaterial(Material('m')) surface.SetDrawColor(color_white)
            surface.DrawPoly({ { x = -16, y = -16, u = 0, v = 0 }, { x = 112, y = -16, u = 2, v = 0 }, { x = -16, y = 112, u = 0, v = 2 } })
        end";
    let pixel = drawn(folder.write("lua/autorun/client/a.lua", panel));
    assert_eq!([pixel(15, 30), pixel(30, 48)], [BLACK; 2]);
    assert_near(pixel(20, 44), [82, 177, 0]);
}

#[test]
fn a_vertex_shader_moves_corners_out_of_their_bounds() {
    let body = "surface.SetDrawColor(255, 0, 0) surface.SetMaterial(m) surface.DrawTexturedRect(0, 0, 16, 16)
        surface.SetDrawColor(0, 0, 255) surface.DrawRect(40, 0, 24, 16)";
    let folder = scene(
        "ps_2_1; dcl v0; dcl t3; mul oC0, v0, t3",
        "$vertexshader v $vertexcolor 1 $linearwrite 1",
        body,
    );
    // Model 2 clamps colours, and nothing else.
    let vertex = "vs_2_0; dcl_position v0; dcl_color v1; def c90, 32, 0, 0.2, 1
        add r0, v0, c90.xyyy; m4x4 oPos, r0, c4; mul oD0, v1, c90.x; mov oT3, c90.zzzw";
    let pixel = drawn(folder.shader("v", vertex));
    assert_eq!([pixel(8, 8), pixel(36, 8), pixel(44, 8)], [BLACK, [51, 0, 0, 255], BLUE]);
    folder.run(&format!("explain . {SMALL} --pixel 36,8")).says("0 0 0 255 -> 51 0 0 255");
}

#[test]
fn a_screen_quad_arrives_in_clip_space() {
    let folder = scene(COORDINATES, "$vertexshader v $linearwrite 1", QUAD);
    folder.shader(
        "v",
        "vs_3_0; dcl_position v0; dcl_position o0; dcl_texcoord o1; mov o0, v0; mov o1, v0",
    );
    assert_near(drawn(&folder)(47, 7), [124, 195, 0]);
}

/// Runs `body` in the world, with the camera at the origin, looking along x.
fn world(shader: &str, parameters: &str, body: &str) -> Folder {
    let body = format!(
        "cam.Start3D(Vector(), Angle(), 90) render.ClearDepth() render.SetMaterial(m) {body} cam.End3D()"
    );
    scene(shader, parameters, &body)
}

#[test]
fn a_shader_may_set_its_depth() {
    let shader = "ps_2_1; dcl t0.xy; def c8, 1, 0, 0, 1; mov oC0, c8; mov oDepth, t0.x";
    // The near plane is at 7, so a wall at 14 is halfway through the depth buffer.
    let body = "render.DrawQuad(Vector(99, 99, 99), Vector(99, -99, 99), Vector(99, -99, -99), Vector(99, 99, -99))
        render.SetColorMaterial() render.DrawQuadEasy(Vector(14, 0, 0), Vector(-1, 0, 0), 99, 99, Color(0, 0, 255))";
    let pixel = drawn(&world(shader, "$depthtest 1", body));
    assert_eq!([pixel(30, 9), pixel(34, 9)], [RED, BLUE]);

    let target = "render.PushRenderTarget(GetRenderTargetEx('t', 8, 8, RT_SIZE_LITERAL, MATERIAL_RT_DEPTH_NONE, 0, 0, 0))";
    let body = format!(
        "{target} {QUAD} local t = render.GetRenderTarget() render.PopRenderTarget() render.DrawTextureToScreen(t)"
    );
    assert_eq!(drawn(&scene(shader, "$depthtest 1 $writealpha 1", &body))(9, 9), RED);
}

#[test]
fn only_cull_hides_the_back() {
    let body = "render.DrawQuadEasy(Vector(20, 0, 0), Vector(1, 0, 0), 99, 99)";
    let sides = ["", "$cull 1"]
        .map(|cull| drawn(&world(CONSTANT, &format!("$c0_x 1 $c0_w 1 {cull}"), body))(9, 9));
    assert_eq!(sides, [RED, BLACK]);
}

#[test]
fn a_point_has_the_size_that_the_last_models_light_gives_it() {
    let body = "render.SuppressEngineLighting(true) render.SetModelLighting(0, 20, 0, 0)
        render.Model({ model = 'models/hunter/blocks/cube025x025x025.mdl', pos = Vector(90, 0, 80), angle = Angle() })
        render.SuppressEngineLighting(false) render.SetMaterial(m)
        cam.PushModelMatrix(Matrix({ { 1, 0, 0, 50 }, { 0, 1, 0, 0 }, { 0, 0, 1, 0 }, { 0, 0, 0, 1 } }))
        mesh.Begin(MATERIAL_POINTS, 1) mesh.Position(0, 0, 0) mesh.AdvanceVertex() mesh.End() cam.PopModelMatrix()";
    let folder = world(CONSTANT, "$vertexshader v $c0_x 1 $c0_w 1", body);
    folder.shader("v", "vs_2_0; dcl_position v0; mov r0, c0.y; m4x3 r0.xyz, v0, c58; m4x4 oPos, r0, c8; mov oPts, c21.x");
    let pixel = drawn(&folder);
    assert_eq!(
        [pixel(21, 30), pixel(22, 22), pixel(41, 41), pixel(30, 42)],
        [BLACK, RED, RED, BLACK]
    );
}

#[test]
fn further_colours_go_to_further_targets() {
    let body = format!(
        "local second = GetRenderTarget('second', 64, 64) render.SetRenderTargetEx(1, second) {QUAD}
        render.SetRenderTargetEx(1, nil) render.DrawTextureToScreenRect(second, 32, 0, 32, 64)"
    );
    let pixel = drawn(&scene(
        "ps_2_1; mov oC0, c0; mov oC1, c0.ywyw",
        "$c0_x 1 $c0_w 1 $writealpha 1",
        &body,
    ));
    assert_eq!([pixel(9, 9), pixel(50, 9)], [RED, GREEN]);
}

#[test]
fn each_way_of_sampling_finds_its_texel_and_its_mip() {
    // The smaller mip is blue, and the larger is red on the left and green on the right.
    let texture = vtf(2, 0, [2, 2, 1], [BLUE, RED, GREEN, RED, GREEN].as_flattened());
    for (instruction, expected) in [
        ("texld r0, c8.yxxx, s3", GREEN),
        ("texld r0, c8.yxxx, s3.yxzw", RED),
        ("texldp r0, c8.yxxz, s3", RED),
        ("texldl r0, c8.yxxz, s3", BLUE),
        ("mul r1, v0, c8.x; mov r1.w, c8.w; texldb r0, r1, s3", BLUE),
        ("texldd r0, c8.yxxx, s3, c8.z, c8.z", BLUE),
    ] {
        let shader = format!(
            "ps_3_0; dcl_texcoord v0; dcl_2d s3; def c8, 0.25, 0.6, 3, 12; {instruction}; mov oC0, r0"
        );
        let folder = scene(&shader, "$texture3 t $pointsample_texture3 1", QUAD);
        assert_eq!(
            drawn(folder.write("materials/t.vtf", &texture))(9, 9),
            expected,
            "{instruction}"
        );
    }
}

#[test]
fn volumes_blend_their_slices_and_cubes_choose_a_face() {
    let layers = [RED, GREEN, BLUE, BLACK, [255; 4], [255, 255, 0, 255]];
    let body = "render.SetMaterial(m) for i, at in ipairs(POINTS) do
            m:SetFloat('$c0_x', at[1]) m:SetFloat('$c0_y', at[2]) m:SetFloat('$c0_z', at[3]) render.DrawScreenQuadEx(i - 1, 0, 1, 1)
        end";
    let sample = |kind: &str, points: &str, [at, byte]: [usize; 2]| {
        let shader = format!("ps_2_1; dcl_{kind} s0; texld r0, c0, s0; mov oC0, r0");
        let folder = scene(&shader, "$basetexture t", &body.replace("POINTS", points));
        let mut texture = vtf(5, 0, [1, 1, 1], layers.as_flattened());
        texture[at] = byte as u8;
        drawn(folder.write("materials/t.vtf", texture))
    };
    let pixel =
        sample("cube", "{ {2,1,1}, {-2,1,1}, {1,2,1}, {1,-2,1}, {1,1,2}, {1,1,-2} }", [21, 0x40]);
    assert_eq!([0, 1, 2, 3, 4, 5].map(|x| pixel(x, 0)), layers);
    let pixel = sample("volume", "{ {0,0,2.5/6}, {0,0,1/6}, {0,0,7.5/6} }", [63, 6]);
    assert_eq!([pixel(0, 0), pixel(2, 0)], [BLUE, GREEN]);
    assert_near(pixel(1, 0), [188, 188, 0]);
}

#[test]
fn a_packed_shader_for_model_2_0b_is_found_by_the_name_for_2_0() {
    let folder = scene("ps_2_0; mov oC0, c1", "", QUAD);
    folder.write("materials/m.vmt", "screenspace_general { $pixshader Own_ps20 $c0_y 1 $c0_w 1 }");
    folder.write(
        "shaders/fxc/own_ps20b.vcs",
        assembler::vcs(CONSTANT, Some(|block| lzma(block, true))),
    );
    assert_eq!(drawn(&folder)(9, 9), GREEN);
}

#[test]
fn a_shader_that_cannot_run_is_named_once_and_stood_in_for() {
    for (shader, parameters, cause) in [
        (
            "ps_3_0; mov oC0, c0; call l0",
            "",
            "p.vcs cannot be used: instruction 2, call, is not one",
        ),
        (CONSTANT, "$vertexshader p", "p.vcs cannot be used: it is a pixel shader"),
        (CONSTANT, "$vertexshader absent", "the shader 'shaders/fxc/absent.vcs' was not found"),
    ] {
        let folder = scene(
            shader,
            &format!("$color \"[0 1 0]\" {parameters}"),
            &format!("m:SetFloat('$c0_x', CurTime()) {QUAD}"),
        );
        let outcome = folder.render(". --time 0.05");
        outcome.exits(0).says(cause).says("base texture unlit").says("a.lua:");
        assert_eq!((outcome.stderr.matches("warning[").count(), folder.pixel(9, 9)), (1, GREEN));
    }
}

#[test]
fn long_loops_are_cut_short_with_a_warning() {
    let shader = "ps_3_0; def c8, 0.0001, 0, 0, 1; defi i0, 255, 0, 0, 0
        rep i0; rep i0; rep i0; rep i0; add r0, r0, c8; endrep; endrep; endrep; endrep; mov oC0, r0";
    let folder = scene(shader, RAW, "render.SetMaterial(m) render.DrawScreenQuadEx(0, 0, 4, 4)");
    folder.render(".").exits(0).says("stops them after 4096 passes");
    // 18 of the passes are those of the outer loops.
    assert_near(folder.pixel(1, 1), [104, 0, 0]);
}
