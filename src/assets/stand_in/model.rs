//! The game's building blocks, whose names give their sizes.

use glam::Vec3;

use super::props::{self, Solid};
use super::{material, rigged};
use crate::assets::model::{Geometry, Model};

/// The side of a 1x1 plate.
const UNIT: f32 = 47.45;
const THICKNESS: f32 = 3.0;
/// The offset of the blocks that are not centred.
const EIGHTH: f32 = UNIT / 8.0;

/// Stands in for a model that is missing or damaged.
pub fn placeholder() -> Model {
    let mut geometry = Geometry::default();
    geometry.push_box(Vec3::splat(-16.0), Vec3::splat(16.0), [255; 4]);
    Model { is_placeholder: true, ..Model::of(geometry, material::ERROR) }
}

/// `path` is normalised, like `models/hunter/plates/plate1x2.mdl`.
pub fn model(path: &str) -> Option<Model> {
    rigged::model(path).or_else(|| {
        let name = path.strip_prefix("models/")?.strip_suffix(".mdl")?;
        props::prop(name).or_else(|| building_block(name))
    })
}

fn building_block(name: &str) -> Option<Model> {
    let (folder, name) = name.rsplit_once('/')?;
    let round = |solid: Solid, size| {
        Some(Model::of(solid.geometry(around(Vec3::ZERO, size)), material::PANEL))
    };
    let diameter = |kind| Some(sizes(name.strip_prefix(kind)?)?[0] * UNIT);
    let boxes = match folder {
        "hunter/misc" => return round(Solid::Ball, Vec3::splat(diameter("sphere")?)),
        "hunter/tubes" => {
            return round(Solid::Cylinder, Vec3::splat(diameter("circle")?).with_z(THICKNESS));
        }
        "hunter/plates" => vec![hunter_plate(name.strip_prefix("plate")?)?],
        "hunter/blocks" => vec![hunter_cube(name.strip_prefix("cube")?)?],
        _ if folder.starts_with("props_phx/construct") => phx(name)?,
        _ => return None,
    };
    let mut geometry = Geometry::default();
    for [mins, maxs] in boxes {
        geometry.push_box(mins, maxs, [255; 4]);
    }
    Some(Model::of(geometry.tiled(UNIT), material::PANEL))
}

/// Reads `025x1x105` as multiples of the unit.
fn sizes(text: &str) -> Option<Vec<f32>> {
    let size = |word: &str| match word {
        "025" => Some(0.25),
        "05" => Some(0.5),
        "075" => Some(0.75),
        "125" => Some(1.25),
        "105" | "150" => Some(1.5),
        "175" => Some(1.75),
        "375" => Some(3.75),
        _ => word.parse::<u8>().ok().filter(|size| (1..=32).contains(size)).map(f32::from),
    };
    text.split('x').map(size).collect()
}

fn around(centre: Vec3, size: Vec3) -> [Vec3; 2] {
    [centre - size / 2.0, centre + size / 2.0]
}

fn hunter_plate(text: &str) -> Option<[Vec3; 2]> {
    if text.is_empty() {
        return Some(around(Vec3::ZERO, Vec3::splat(THICKNESS)));
    }
    match sizes(text)?[..] {
        [length] => Some(around(Vec3::ZERO, Vec3::new(THICKNESS, length * UNIT, THICKNESS))),
        [a, b] => {
            let centre = if a == 0.75 { Vec3::NEG_X * EIGHTH } else { Vec3::ZERO };
            Some(around(centre, Vec3::new(a * UNIT, b * UNIT, THICKNESS)))
        }
        _ => None,
    }
}

fn hunter_cube(text: &str) -> Option<[Vec3; 2]> {
    let [a, b, c] = sizes(text)?[..] else { return None };
    let centre = match (a, b, c) {
        (0.25, 0.25, 0.25) => Vec3::ZERO,
        (0.25, _, 0.25) | (0.75, _, 0.75) => Vec3::new(-EIGHTH, 0.0, EIGHTH),
        (1.0, 2.0, 1.0) => Vec3::Z * EIGHTH,
        (4.0.., 6.0.., 2.0..) => Vec3::Z * (c - 1.0) * UNIT / 2.0,
        _ => Vec3::ZERO,
    };
    Some(around(centre, Vec3::new(a, b, c) * UNIT))
}

fn phx(name: &str) -> Option<Vec<[Vec3; 2]>> {
    let half = UNIT / 2.0;
    if let Some(length) = name.strip_prefix("metal_tube") {
        let top = UNIT * if length.is_empty() { 1.0 } else { sizes(length.strip_prefix('x')?)?[0] };
        return Some(frame([Vec3::new(-half, -half, 0.0), Vec3::new(half, half, top)], THICKNESS));
    }
    if let Some(size) = name.strip_prefix("metal_wire") {
        // Those with a b have no bar across. The origin is in the middle of the first square along y.
        let [a, b] = sizes(size.trim_end_matches('b'))?[..] else { return None };
        let [mins, maxs] =
            [Vec3::new(-a * half, -half, 0.0), Vec3::new(a * half, b * UNIT - half, EIGHTH)];
        let mut bars = frame([mins, maxs], EIGHTH);
        if b > 1.0 && !size.ends_with('b') {
            bars.push(around(
                mins.midpoint(maxs),
                Vec3::new(a * UNIT - 2.0 * EIGHTH, EIGHTH, EIGHTH),
            ));
        }
        return Some(bars);
    }
    let kinds = ["metal_plate", "glass_plate", "plastic_panel", "wood_panel", "window"];
    let (a, b) = match sizes(kinds.iter().find_map(|kind| name.strip_prefix(kind))?)?[..] {
        [side] => (side, side),
        [a, b] => (a, b),
        _ => return None,
    };
    // The collision hull ends at 3.25, but scripts draw on the plate at 3.2: what shows ends lower.
    let plate = [Vec3::new(-a * half, -b * half, 0.237), Vec3::new(a * half, b * half, THICKNESS)];
    Some(if name.starts_with("window") { frame(plate, EIGHTH) } else { vec![plate] })
}

/// Four walls just inside these bounds, open along z.
fn frame([mins, maxs]: [Vec3; 2], width: f32) -> Vec<[Vec3; 2]> {
    let [inner_mins, inner_maxs] = [mins + width, maxs - width];
    vec![
        [mins, maxs.with_x(inner_mins.x)],
        [mins.with_x(inner_maxs.x), maxs],
        [mins.with_x(inner_mins.x), Vec3::new(inner_maxs.x, inner_mins.y, maxs.z)],
        [Vec3::new(inner_mins.x, inner_maxs.y, mins.z), maxs.with_x(inner_maxs.x)],
    ]
}
