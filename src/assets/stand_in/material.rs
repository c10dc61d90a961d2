//! Generated equivalents of the game's own materials and textures.

use std::f32::consts::TAU;
use std::sync::LazyLock;

use glam::{UVec2, Vec2, Vec3};

use super::icon::icon;
use super::shape::grey;
use super::{particle, post_process, skin};
use crate::assets::picture::with_mips;
use crate::assets::{Material, Value};
use crate::stream::{Image, Sampler};

pub const WHITE: &str = "color/white";
const BLACK: &str = "color/black";
pub const ERROR: &str = "error";
pub const FULL_FRAME: &str = "_rt_fullframefb";
pub const PANEL: &str = "frisket/panel";
pub const FLOOR: &str = "frisket/floor";
/// The stage's sky at the horizon and overhead.
pub const SKY: [[u8; 4]; 2] = [[200, 218, 234, 255], [86, 140, 212, 255]];

pub(super) const TINTED: [&str; 3] = ["$vertexcolor", "$vertexalpha", "$translucent"];

/// Whether the material is the game's in all that matters, rather than a likeness.
pub fn is_faithful(name: &str) -> bool {
    let exact =
        ["color", "color_ignorez", "vgui/white", WHITE, ERROR, "pp/copy", "pp/add", "pp/sub"];
    exact.contains(&name) || name.starts_with("frisket/") || name.starts_with("gui/corner")
}

pub fn material(name: &str) -> Option<Material> {
    let unlit = |flags: &[&[&str]]| Material::new("UnlitGeneric", &flags.concat());
    let (material, texture) = match name {
        "color" => (unlit(&[&TINTED, &["$model"]]), WHITE),
        "color_ignorez" => (unlit(&[&TINTED, &["$model", "$ignorez"]]), WHITE),
        BLACK => (unlit(&[&TINTED, &["$ignorez"]]), BLACK),
        "null" | "vgui/null" => (unlit(&[&TINTED]), "null"),
        WHITE | "white" | "vgui/white" => (unlit(&[&TINTED, &["$ignorez"]]), WHITE),
        "vgui/white_additive" => (unlit(&[&TINTED, &["$ignorez", "$additive"]]), WHITE),
        "debug/debugvertexcolor" => (unlit(&[&["$vertexcolor", "$vertexalpha"]]), WHITE),
        "lights/white" | "lights/white001" => (unlit(&[]), WHITE),
        "vgui/black" | "tools/toolsblack" => (unlit(&[]).with("$color", Value::Number(0.0)), WHITE),
        // The tool gun's Lua gives it a render target.
        "models/weapons/v_toolgun/screen" => (unlit(&[]), WHITE),
        "engine/writez" => (Material::new("WriteZ", &[]), WHITE),
        "models/wireframe" | "editor/wireframe" => (Material::new("Wireframe", &[]), WHITE),
        // Addons use this faint light shaft to hide a model that must still be drawn.
        "models/effects/vol_light001" => {
            (unlit(&[&["$additive", "$nocull"]]).with("$color", Value::Number(0.0)), WHITE)
        }
        "sprites/sent_ball" => (unlit(&[&TINTED]), name),
        "models/debug/debugwhite" | "models/shiny" | "model_color" => {
            (Material::new("VertexLitGeneric", &[]), WHITE)
        }
        PANEL | FLOOR => (Material::new("VertexLitGeneric", &[]), name),
        // The game's own name for the checker.
        ERROR | "debug/debugempty" => (unlit(&[]), ERROR),
        _ if post_process::is_pattern(name) => (unlit(&[&TINTED]), name),
        _ if name.starts_with("skybox/") => (unlit(&[&["$ignorez"]]), name),
        _ if skin::is_named(name) => (unlit(&[&TINTED]), name),
        _ if is_glass(name) => {
            let tint = Value::Vector([0.7, 0.9, 0.95, 1.0].into());
            let pane = Material::new("VertexLitGeneric", &["$translucent"]).with("$color", tint);
            (pane.with("$alpha", Value::Number(0.45)), WHITE)
        }
        _ if let Some(color) = surface_color(name) => {
            let color = Value::Vector(color.extend(1.0));
            (Material::new("VertexLitGeneric", &[]).with("$color", color), WHITE)
        }
        _ if coverage(name).is_some() || name.starts_with("icon16/") => {
            (unlit(&[&TINTED, &["$ignorez"]]), name)
        }
        _ => return post_process::material(name).or_else(|| particle::material(name)),
    };
    Some(material.with("$basetexture", Value::Text(texture.to_owned())))
}

// The stage's are kept, since every test case with a state of its own asks for them.
static PANEL_MIPS: LazyLock<Vec<Image>> = LazyLock::new(|| {
    let is_seam = |uv: Vec2| ((uv * 4.0).fract() - 0.5).abs().max_element() > 0.46;
    with_mips(generate(128, |uv| grey(if is_seam(uv) { 165 } else { 215 })))
});
static FLOOR_MIPS: LazyLock<Vec<Image>> = LazyLock::new(|| {
    let tile = |uv| if is_odd_cell(uv, 2.0) { [150, 154, 150, 255] } else { [136, 141, 138, 255] };
    with_mips(generate(256, tile))
});

pub fn texture(name: &str) -> Option<(Vec<Image>, Sampler)> {
    let smooth = Sampler::clamped(true);
    let tiled = Sampler { repeat: [true; 2], ..smooth };
    Some(match name {
        BLACK | "black" | "vgui/black" | "tools/toolsblack" => {
            (vec![generate(32, |_| grey(0))], tiled)
        }
        "null" => (vec![generate(32, |_| [0; 4])], tiled),
        "dev/flat_normal" => (vec![generate(32, |_| [128, 128, 255, 255])], tiled),
        "dev/water_normal" => (with_mips(generate(128, ripples)), tiled),
        WHITE
        | "white"
        | "vgui/white"
        | "lights/white"
        | "lights/white001"
        | "models/debug/debugwhite" => (vec![generate(32, |_| [255; 4])], tiled),
        ERROR => {
            let checker =
                |uv: Vec2| if is_odd_cell(uv, 8.0) { [255, 0, 255, 255] } else { grey(0) };
            (vec![generate(32, checker)], Sampler { repeat: [true; 2], ..Sampler::clamped(false) })
        }
        PANEL => (PANEL_MIPS.clone(), tiled),
        // The skin's parts are packed edge to edge, so filtering would mix them.
        _ if skin::is_named(name) => (vec![skin::image()], Sampler::clamped(false)),
        FLOOR => (FLOOR_MIPS.clone(), tiled),
        _ if name.starts_with("skybox/") => {
            let height = |uv: Vec2| match name {
                _ if name.ends_with("up") => 1.0,
                _ if name.ends_with("dn") => 0.0,
                _ => (1.0 - 2.0 * uv.y).max(0.0),
            };
            (vec![generate(64, |uv| sky(height(uv)))], smooth)
        }
        _ if let Some(name) = name.strip_prefix("icon16/") => (vec![icon(name)], smooth),
        _ => {
            let Some((side, alpha)) = coverage(name) else {
                return post_process::texture(name).or_else(|| particle::texture(name));
            };
            let sampler = Sampler::clamped(!name.starts_with("gui/corner"));
            (vec![generate(side, |uv| [255, 255, 255, byte(alpha(uv, side as f32))])], sampler)
        }
    })
}

/// The sky's colour, from the horizon at 0 to overhead at 1.
pub fn sky(height: f32) -> [u8; 4] {
    let [low, high] = SKY.map(|color| color.map(f32::from));
    std::array::from_fn(|c| (low[c] + (high[c] - low[c]) * height.sqrt()) as u8)
}

/// The picture of `gui/corner8` and its kin: a top left corner.
pub fn corner(side: u32) -> Image {
    generate(side, |uv| [255, 255, 255, byte(corner_coverage(uv, side as f32))])
}

/// Alpha as a function of texture coordinates and the texture's side.
type Coverage = fn(Vec2, f32) -> f32;

/// The side and the alpha of the textures that are one colour throughout.
fn coverage(name: &str) -> Option<(u32, Coverage)> {
    Some(match name {
        "gui/gradient" => (256, |uv, _| eased(1.0 - uv.x) - 6.0 / 255.0),
        "gui/gradient_down" | "vgui/gradient_down" => (256, |uv, _| eased(1.0 - uv.y)),
        "gui/gradient_up" | "vgui/gradient_up" => (256, |uv, _| eased(uv.y)),
        "vgui/gradient-l" => (256, |uv, _| 1.0 - uv.x),
        "vgui/gradient-r" => (256, |uv, _| uv.x),
        "vgui/gradient-u" => (256, |uv, _| 1.0 - uv.y),
        "vgui/gradient-d" => (256, |uv, _| uv.y),
        "gui/center_gradient" => (256, |uv, _| 1.0 - (uv.x - 0.5).abs() * 2.0),
        "gui/corner8" | "gui/corner16" | "gui/corner32" | "gui/corner64" | "gui/corner512" => {
            (name["gui/corner".len()..].parse().ok()?, corner_coverage)
        }
        "vgui/circle" | "sgm/playercircle" | "sprites/sent_ball" => {
            (256, |uv, side| (0.5 - (uv - 0.5).length()) * side)
        }
        _ => return None,
    })
}

/// Half way between a ramp and a smooth step, which fits the gradients in screenshots of the game.
fn eased(share: f32) -> f32 {
    (share + share * share * (3.0 - 2.0 * share)) / 2.0
}

fn corner_coverage(uv: Vec2, side: f32) -> f32 {
    (1.0 - (uv - 1.0).length()) * side + 0.5
}

/// A normal map of shallow waves, which tiles.
fn ripples(uv: Vec2) -> [u8; 4] {
    let waves = [[3.0, 1.0], [-2.0, 5.0], [7.0, -4.0]].map(Vec2::from);
    let slope: Vec2 = waves.iter().map(|wave| wave.normalize() * (wave.dot(uv) * TAU).cos()).sum();
    let [x, y] = (slope * 0.03 + 0.5).to_array().map(byte);
    [x, y, 255, 255]
}

/// The plain colour of one of the game's building materials or props, by a word in its name.
fn surface_color(name: &str) -> Option<Vec3> {
    const FOLDERS: &str = "brick/ concrete/ metal/ plaster/ stone/ tile/ wood/ models/props_c17/ \
        models/props_canal/ models/props_debris/ models/props_foliage/ models/props_pipes/ \
        models/props_wasteland/ phoenix_storms/";
    const COLORS: [(&str, [f32; 3]); 3] = [
        ("brick", [0.6, 0.35, 0.28]),
        ("wood tree", [0.5, 0.38, 0.25]),
        ("metal pipe", [0.45, 0.47, 0.5]),
    ];
    let named = COLORS.iter().find(|(words, _)| words.split(' ').any(|word| name.contains(word)));
    let color = named.map_or([0.62, 0.6, 0.56], |(_, color)| *color);
    super::stock::starts_with_any(name, FOLDERS).then_some(color.into())
}

fn is_glass(name: &str) -> bool {
    name.starts_with("glass/") || name.starts_with("models/props") && name.contains("glass")
}

pub(super) fn is_odd_cell(uv: Vec2, cells: f32) -> bool {
    (uv * cells).as_uvec2().element_sum() % 2 == 1
}

pub(super) fn byte(fraction: f32) -> u8 {
    (fraction * 255.0).round() as u8
}

pub(super) fn generate(side: u32, texel: impl Fn(Vec2) -> [u8; 4]) -> Image {
    Image::from_fn(UVec2::splat(side), |x, y| {
        texel((UVec2::new(x, y).as_vec2() + 0.5) / side as f32)
    })
}
