//! The game's sprites, particles, beams and other effects, told apart by their names.

use std::f32::consts::TAU;

use glam::Vec2;

use super::material::{TINTED, byte, generate};
use crate::assets::{Material, Value};
use crate::stream::{Image, Sampler};

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Glow,
    Flame,
    Ring,
    Beam,
    /// A faint skin of light, for shields and balls of energy.
    Sheen,
    Smoke,
    Fleck,
    Rope,
    Warp,
}

const SPRITES: &[&str] = &["sprites/", "effects/", "particle/", "particles/"];

/// The folders of each kind, and the words of which a name in them needs one. The first row that fits counts.
const KINDS: [(Kind, &[&str], &[&str]); 11] = [
    (Kind::Warp, SPRITES, &["heatwave", "warp", "strider_pinch", "strider_bulge"]),
    (Kind::Ring, SPRITES, &["select_ring", "wheel_ring", "ring_wave", "bubble"]),
    (Kind::Glow, SPRITES, &["glow", "flare", "light_ignorez", "spark", "muzzle", "fire_cloud"]),
    (
        Kind::Glow,
        SPRITES,
        &["orangecore", "select_dot", "flashlight001", "stunstick", "blueblackflash"],
    ),
    (Kind::Flame, &["particle/", "particles/"], &["fire", "flamelet"]),
    (
        Kind::Smoke,
        SPRITES,
        &["smoke", "splash", "blood", "particle_composite", "particle_noisesphere"],
    ),
    (Kind::Fleck, &["effects/", "particles/"], &["fleck_", "balloon_bit"]),
    (Kind::Beam, SPRITES, &["physbeam", "laser", "tool_tracer", "lgtning", "lamp_beam"]),
    (Kind::Beam, &["cable/", "trails/"], &["laser", "beam", "elec", "hydra", "plasma"]),
    (Kind::Rope, &["cable/", "trails/"], &["cable", "rope", "chain", "smoke", "tube"]),
    (
        Kind::Sheen,
        &["models/effects/", "models/props_combine/"],
        &["comball_", "splode", "shield", "portalball", "tpballglow"],
    ),
];

fn kind(name: &str) -> Option<Kind> {
    let fits = |folders: &[&str], words: &[&str]| {
        let mut rests = folders.iter().filter_map(|folder| name.strip_prefix(folder));
        rests.any(|rest| words.iter().any(|word| rest.contains(word)))
    };
    KINDS.iter().find(|(_, folders, words)| fits(folders, words)).map(|(kind, ..)| *kind)
}

pub fn material(name: &str) -> Option<Material> {
    let (kind, texture) = (kind(name)?, Value::Text(name.to_owned()));
    let mut material = match kind {
        Kind::Warp => Material::new("Refract", &["$vertexcolormodulate"])
            .with("$normalmap", texture)
            .with("$refractamount", Value::Number(0.02)),
        _ => Material::new("UnlitGeneric", &TINTED).with("$basetexture", texture),
    };
    let is_light = matches!(kind, Kind::Glow | Kind::Flame | Kind::Ring | Kind::Beam | Kind::Sheen);
    let ignores_depth = name.contains("noz") || name.contains("ignorez");
    for (flag, is_on) in [("$additive", is_light), ("$ignorez", ignores_depth)] {
        material.set(flag, Value::Number(is_on.into()));
    }
    Some(material)
}

pub fn texture(name: &str) -> Option<(Vec<Image>, Sampler)> {
    let kind = kind(name)?;
    let side = if kind == Kind::Glow { 128 } else { 64 };
    let repeat = [matches!(kind, Kind::Beam | Kind::Rope | Kind::Sheen); 2];
    let image = generate(side, |uv| texel(kind, uv * 2.0 - 1.0).map(byte));
    Some((vec![image], Sampler { repeat, ..Sampler::clamped(true) }))
}

/// `at` runs from -1 to 1.
fn texel(kind: Kind, at: Vec2) -> [f32; 4] {
    let (nearness, across) = ((1.0 - at.length()).max(0.0), 1.0 - at.x.abs());
    let grey = |level: f32, alpha: f32| [level, level, level, alpha];
    match kind {
        Kind::Glow => grey(nearness.powf(1.6), 1.0),
        Kind::Flame => [nearness.sqrt(), nearness.powf(1.4) * 0.9, nearness.powi(4) * 0.6, 1.0],
        Kind::Ring => grey(1.0 - (nearness - 0.15).abs() / 0.15, 1.0),
        Kind::Beam => grey(across.powf(1.5), 1.0),
        Kind::Sheen => grey(0.3 + 0.1 * (at.y * TAU).sin(), 1.0),
        Kind::Smoke => grey(1.0, nearness),
        // A chip with five uneven sides.
        Kind::Fleck => {
            let sides = [(0.1, 0.5), (0.3, 0.7), (0.5, 0.4), (0.65, 0.6), (0.85, 0.5)];
            let depth = |(turn, reach): (f32, f32)| reach - at.dot(Vec2::from_angle(turn * TAU));
            grey(0.6 + 0.15 * at.x, sides.map(depth).into_iter().fold(1.0, f32::min) * 32.0)
        }
        Kind::Rope => grey(0.4 + 0.6 * across.sqrt(), across * 4.0),
        // The normals of a lens, which fades out at its rim.
        Kind::Warp => [0.5 + at.x / 2.0, 0.5 + at.y / 2.0, 1.0, nearness * 2.0],
    }
}
