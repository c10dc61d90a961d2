//! What the game's own Lua asks for, and a checkout of it lacks.
//!
//! These are used only on a checkout. Elsewhere a script that tests `IsError` must still find them missing.

use glam::{UVec2, Vec2, Vec3};

use super::material::{TINTED, byte, generate, is_odd_cell};
use super::shape::{self, CLEAR, flat, grey, mark, plate};
use crate::assets::picture;
use crate::assets::{Material, Value};
use crate::stream::{Image, Sampler};

/// Folders of icons. Whatever lies directly in one is a neutral placeholder.
const ICON_FOLDERS: [&str; 17] = [
    "entities",
    "flags16",
    "games/16",
    "gmod",
    "gui",
    "gui/effects",
    "gui/html",
    "gui/postprocess",
    "hud/killicons",
    "icon32",
    "icon64",
    "models/weapons/v_toolgun",
    "vgui/face",
    "vgui/hud",
    "vgui/notices",
    "weapons",
    "widgets",
];

/// More that get the placeholder, from folders that addons fill too.
const ICONS: [&str; 7] = [
    "models/spawn_effect",
    "scripted/breen_fakemonitor_1",
    "sprites/grip",
    "sprites/grip_hover",
    "vgui/arrow",
    "vgui/gmod_camera",
    "vgui/gmod_tool",
];

pub fn material(name: &str) -> Option<Material> {
    drawing(name)?;
    Some(Material::new("UnlitGeneric", &TINTED).with("$basetexture", Value::Text(name.to_owned())))
}

pub fn texture(name: &str) -> Option<(Vec<Image>, Sampler)> {
    Some((picture::with_mips(drawing(name)?()), Sampler::clamped(true)))
}

fn drawing(name: &str) -> Option<fn() -> Image> {
    const GOLD: [u8; 4] = [255, 214, 90, 255];
    let stem = picture::stem(name).unwrap_or(name);
    let is_icon = stem.rsplit_once('/').is_some_and(|(folder, _)| ICON_FOLDERS.contains(&folder));
    Some(match stem {
        // The colour picker reads its hues from this.
        "gui/colors" => || generate(256, |uv| hue(1.0 - uv.y)),
        "gui/alpha_grid" => {
            || generate(128, |uv| grey(if is_odd_cell(uv, 16.0) { 200 } else { 255 }))
        }
        // Frames, which are drawn over what they hold.
        "gui/contenticon-normal" => || content_frame(grey(60)),
        "gui/contenticon-hovered" => || content_frame(GOLD),
        "gui/sm_hover" | "gui/ps_hover" => || {
            shape::draw(64, [[4, 4, 56, 56], [5, 5, 54, 54]].map(|a| (a, plate(3.0, GOLD, CLEAR))))
        },
        // It is all that clears the tool gun's screen.
        "models/weapons/v_toolgun/screen_bg" => {
            || generate(32, |uv| [20, 60, 150 - byte(uv.y) / 4, 255])
        }
        "gui/numberscratch_under" => || generate(32, |_| grey(234)),
        "gui/numberscratch_cover" => {
            || shape::draw(256, [([0, 0, 256, 256], plate(0.0, grey(82), CLEAR))])
        }
        "gui/icorner8" => || {
            let outside = |uv: Vec2| ((uv - 1.0).length() - 1.0) * 8.0 + 0.5;
            generate(8, |uv| [255, 255, 255, byte(outside(uv))])
        },
        "vgui/minixhair" | "gui/crosshair" => || {
            let lines = &[[-6.0, 0.0, 6.0, 0.0], [0.0, -6.0, 0.0, 6.0]];
            let cross = [mark(lines, 4.0, grey(0)), mark(lines, 2.0, grey(255))];
            shape::draw(16, cross.map(|shape| ([0, 0, 16, 16], shape)))
        },
        "gui/crosshair_bg" | "gui/crosshair_bg2" => || Image::new(UVec2::ONE, vec![CLEAR]),
        // Controls size themselves to their icons.
        _ if is_icon && stem.starts_with("icon32/") => || placeholder(32),
        _ if is_icon && picture::stem(name).is_some() && !stem.contains("16/") => {
            || placeholder(64)
        }
        _ if is_icon || ICONS.contains(&stem) => || placeholder(16),
        _ => return None,
    })
}

fn placeholder(side: u32) -> Image {
    let (margin, inner) = (side / 8, side * 3 / 4);
    let tile = plate(margin as f32, grey(140), grey(190));
    shape::draw(side, [([margin, margin, inner, inner], tile)])
}

/// With a dark band for the caption.
fn content_frame(color: [u8; 4]) -> Image {
    let band = ([4, 100, 120, 24], flat(3.0, [0, 0, 0, 200]));
    let border = [[3, 3, 122, 122], [4, 4, 120, 120]].map(|area| (area, plate(4.0, color, CLEAR)));
    shape::draw(128, std::iter::once(band).chain(border))
}

/// The fully saturated colour that is this share of a turn from red.
fn hue(turn: f32) -> [u8; 4] {
    let wave = ((Vec3::new(1.0, 2.0 / 3.0, 1.0 / 3.0) + turn).fract() * 6.0 - 3.0).abs() - 1.0;
    wave.extend(1.0).to_array().map(byte)
}
