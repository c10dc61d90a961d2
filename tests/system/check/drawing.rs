//! The rules that watch a frame: a script that breaks each, and the nearest that does not.

use crate::support::{Folder, SMALL, hud};

/// All on one line, so that a test's own lines count from 1.
const PRELUDE: &str = "local function Mask() render.ClearStencil() render.SetStencilEnable(true) \
    render.SetStencilWriteMask(255) render.SetStencilTestMask(255) render.SetStencilReferenceValue(1) \
    render.SetStencilCompareFunction(STENCIL_ALWAYS) render.SetStencilPassOperation(STENCIL_REPLACE) \
    render.SetStencilFailOperation(STENCIL_KEEP) render.SetStencilZFailOperation(STENCIL_KEEP) end \
    local function Rect(alpha) surface.SetDrawColor(255, 255, 255, alpha) surface.DrawRect(0, 0, 9, 9) end \
    local function Test() render.SetStencilCompareFunction(STENCIL_EQUAL) \
    render.SetStencilPassOperation(STENCIL_KEEP) Rect(255) render.SetStencilEnable(false) end \
    local function Show(material) surface.SetDrawColor(255, 255, 255) surface.SetMaterial(material) \
    surface.DrawTexturedRect(0, 0, 9, 9) end \
    local A, B, C = { x = 0, y = 0 }, { x = 9, y = 0 }, { x = 0, y = 9 } \
    local target = GetRenderTarget('t', 16, 16) ";

fn rules(folder: &Folder, options: &str) -> Vec<String> {
    let outcome = folder.run(&format!("check a.lua {SMALL} --json {options}"));
    let report = outcome.json();
    let findings = report["findings"].as_array().unwrap();
    outcome.exits(i32::from(!findings.is_empty()));
    findings.iter().map(|finding| finding["rule"].as_str().unwrap().to_owned()).collect()
}

fn script(body: &str) -> Folder {
    Folder::with("a.lua", format!("{PRELUDE}{}", hud(body)))
}

/// `$$` in the template is replaced by what is wrong, and then by what is right.
#[track_caller]
fn rule(name: &str, template: &str, wrong: &str, right: &str) {
    let broken = script(&template.replace("$$", wrong));
    assert_eq!(rules(&broken, ""), [name]);
    assert_eq!(rules(&broken, &format!("--allow {name}")), [""; 0]);
    assert_eq!(rules(&script(&template.replace("$$", right)), ""), [""; 0]);
}

#[test]
fn script_error() {
    rule("script-error", "surface.DrawRect(0, 0, 1, $$)", "{}", "'1'");
}

#[test]
fn limit() {
    let folder = script("for i = 1, 500 do render.ClearStencil() end");
    assert_eq!(rules(&folder, "--limit commands=400"), ["limit"]);
    assert_eq!(rules(&folder, "--limit commands=600"), [""; 0]);
}

#[test]
fn unknown_name() {
    let template = "$$ if false then surface.DrawRec(0, 0, 1, 1) end";
    rule("unknown-name", template, "", "if false then function surface.DrawRec() end end");
    script(&template.replace("$$", "\n"))
        .run("check a.lua")
        .says("a.lua:2")
        .says("surface.DrawRect");
}

#[test]
fn outside_render_hook() {
    let template = "hook.Add('$$', 'a', function() Rect(255) end)";
    let at = |code: &str| rules(&Folder::with("a.lua", format!("{PRELUDE}{code}")), "");
    assert_eq!(at(&template.replace("$$", "Think")), ["outside-render-hook"]);
    assert_eq!(at(&template.replace("$$", "DrawOverlay")), [""; 0]);
    assert_eq!(at("Rect(255)"), ["outside-render-hook"]);
    assert_eq!(at("timer.Simple(0, function() Rect(255) end)"), ["outside-render-hook"]);
    let into_target = "render.PushRenderTarget(target) cam.Start2D() Rect(255) cam.End2D() render.PopRenderTarget()";
    assert_eq!(at(into_target), [""; 0]);
    assert_eq!(at("Rect(255) render.CopyRenderTargetToTexture(target)"), [""; 0]);
}

#[test]
fn names_in_a_file_for_an_absent_addon_are_not_judged() {
    let behind = |guard| {
        let script = format!("if {guard} then return end\nfunction Later() util.TheirMoney() end");
        rules(&Folder::with("a.lua", script), "")
    };
    assert_eq!(behind("not OtherAddon"), [""; 0]);
    assert_eq!(behind("not CLIENT"), ["unknown-name"]);
}

#[test]
fn wrong_constant() {
    rule(
        "wrong-constant",
        "render.SetStencilCompareFunction($$)",
        "STENCIL_REPLACE",
        "STENCIL_EQUAL",
    );
}

#[test]
fn invalid_constant() {
    rule("invalid-constant", "render.SetStencilPassOperation($$)", "9", "8");
}

#[test]
fn unclosed() {
    rule("unclosed", "cam.Start3D() $$", "", "cam.End3D()");
}

#[test]
fn damaged_asset() {
    let folder = script("Show(Material('m'))");
    folder.write("pack/materials/m.vmt", "UnlitGeneric { \"$basetexture");
    assert_eq!(rules(&folder, "--mount pack"), ["damaged-asset"]);
    assert_eq!(rules(&folder, ""), [""; 0], "a stand-in is only a note");
}

#[test]
fn stencil_left_enabled() {
    rule("stencil-left-enabled", "Mask() Rect(255) $$", "", "render.SetStencilEnable(false)");
}

#[test]
fn inherited_stencil_state() {
    // With NEVER, neither the test mask nor the other two operations can matter.
    let template = "render.SetStencilEnable(true) render.SetStencilCompareFunction(STENCIL_NEVER)
        render.SetStencilFailOperation(STENCIL_REPLACE) render.SetStencilReferenceValue(1) $$
        Rect(255) render.SetStencilEnable(false)";
    rule("inherited-stencil-state", template, "", "render.SetStencilWriteMask(255)");
    script(&template.replace("$$", ""))
        .run("check a.lua")
        .says("never set: render.SetStencilWriteMask\n");
}

#[test]
fn transparent_mask() {
    rule("transparent-mask", "Mask() Rect($$) Test()", "0", "1");
}

#[test]
fn see_through_mask() {
    rule("see-through-mask", "Mask() Show(Material('$$')) Test()", "gui/corner8", "vgui/white");
}

#[test]
fn mask_wiped() {
    let template = "Mask() Rect(255) $$ Test()";
    rule("mask-wiped", template, "render.ClearDepth()", "render.ClearDepth(false)");
    let aside = "render.PushRenderTarget(target) render.SetStencilEnable(false) render.RenderView() \
        render.SetStencilEnable(true) render.PopRenderTarget()";
    rule(
        "mask-wiped",
        template,
        "render.SetStencilEnable(false) render.RenderView() render.SetStencilEnable(true)",
        aside,
    );
}

#[test]
fn the_mask_of_a_halo_is_not_the_scripts() {
    let script = "ENT.Type = 'anim'
        function ENT:Initialize() self:SetModel('models/hunter/blocks/cube1x1x1.mdl') self:SetMaterial('gui/corner8') end
        function ENT:Draw() self:DrawModel() end
        hook.Add('PreDrawHalos', 'a', function() halo.Add(ents.FindByClass('a'), color_white) end)";
    assert_eq!(rules(&Folder::with("a.lua", script), ""), [""; 0]);
}

#[test]
fn halo_stencil() {
    let entity = |guard| {
        let script = format!(
            "{PRELUDE} ENT.Type = 'anim'
            function ENT:Initialize() self:SetModel('models/hunter/blocks/cube1x1x1.mdl') end
            function ENT:Draw() self:DrawModel() {guard} Mask() render.SetStencilEnable(false) end
            hook.Add('PreDrawHalos', 'a', function() halo.Add(ents.FindByClass('a'), color_white) end)"
        );
        rules(&Folder::with("a.lua", script), "")
    };
    assert_eq!(entity(""), ["halo-stencil"]);
    assert_eq!(entity("if halo.RenderedEntity() == self then return end"), [""; 0]);
}

#[test]
fn culled_polygon() {
    rule("culled-polygon", "draw.NoTexture() surface.DrawPoly({ $$ })", "A, C, B", "A, B, C");
}

#[test]
fn leftover_texture() {
    let template = "draw.RoundedBox(4, 0, 0, 9, 9, color_white) $$ surface.DrawPoly({ A, B, C })";
    rule("leftover-texture", template, "", "draw.NoTexture()");
}

#[test]
fn scissor_lost() {
    let template =
        "render.SetScissorRect(0, 0, 9, 9, $$) render.SetColorMaterial() render.DrawScreenQuad()";
    rule("scissor-lost", template, "true", "false");
    rule("scissor-lost", &template.replace("9, 9, $$", "$$, true"), "64, 63", "64, 64");
}

#[test]
fn target_alpha() {
    let template = "render.PushRenderTarget(target) render.Clear(0, 0, 0, 0, true, true) cam.Start2D()
        render.OverrideAlphaWriteEnable(true, $$) Rect(255) render.OverrideAlphaWriteEnable(false)
        cam.End2D() render.PopRenderTarget()
        Show(CreateMaterial('m', 'UnlitGeneric', { ['$basetexture'] = 't', ['$translucent'] = 1 }))";
    rule("target-alpha", template, "false", "true");
}

#[test]
fn uncleared_depth() {
    let template = "render.PushRenderTarget(target) $$ cam.Start2D()
        Show(CreateMaterial('m', 'UnlitGeneric', { ['$basetexture'] = 'vgui/white' }))
        cam.End2D() render.PopRenderTarget()";
    rule("uncleared-depth", template, "", "render.ClearDepth()");
}

#[test]
fn a_comment_allows_a_rule_on_its_line_only() {
    let poly = "draw.NoTexture() surface.DrawPoly({ A, C, B })";
    let comment = "-- frisket: allow(culled-polygon)";
    assert_eq!(rules(&script(&format!("\n{poly} {comment}")), ""), [""; 0]);
    assert_eq!(rules(&script(&format!("\n{comment}\n{poly}")), ""), ["culled-polygon"]);
}

#[test]
fn inert_names_are_notes() {
    script("surface.PlaySound('a.wav')")
        .run("check a.lua")
        .exits(0)
        .says("note")
        .says("surface.PlaySound");
}
