//! Pictures of our own for the names in `icon16/`, drawn from the shapes in `icons.txt`.
//!
//! A name such as `user_red_add` is read as an icon, a colour for it, and a second icon that becomes its badge.

use std::sync::LazyLock;

use glam::{Affine2, Vec2, Vec3, Vec4};
use rustc_hash::FxHashMap;

use super::material::{byte, generate};
use crate::stream::Image;

const SIDE: f32 = 16.0;
const CENTRE: Vec2 = Vec2::splat(SIDE / 2.0);
const BADGE_SCALE: f32 = 0.62;
const COPY_SCALE: f32 = 0.78;

static ICONS: LazyLock<FxHashMap<&str, Vec<Layer>>> = LazyLock::new(|| {
    let mut icons = FxHashMap::default();
    for (names, text) in definitions() {
        let layers = text.split(';').filter_map(|layer| parse(layer, &icons));
        let layers: Vec<_> = layers.flatten().collect();
        icons.extend(names.split(' ').map(|name| (name, layers.clone())));
    }
    icons
});

#[derive(Clone)]
enum Shape {
    Polygon(Vec<Vec2>),
    /// All within a distance of a path, which for a disc is one point.
    Stroke(Vec<Vec2>, f32),
}

#[derive(Clone)]
struct Layer {
    shape: Shape,
    /// `None` cuts a hole.
    color: Option<Vec3>,
    /// A darker edge shows on both light and dark panels. Thin strokes have no room for one.
    has_edge: bool,
}

/// The picture for a name in `icon16/`. One whose first word is unknown gets a grey disc.
pub fn icon(name: &str) -> Image {
    let layers = compose(name.trim_end_matches(".png"));
    generate(SIDE as u32, |uv| {
        let texel = layers.iter().fold(Vec4::ZERO, |below, layer| layer.over(below, uv * SIDE));
        // Clear texels are grey, so that filtering gives no dark fringe.
        let color = if texel.w > 0.0 { texel.truncate() / texel.w } else { Vec3::splat(0.5) };
        color.extend(texel.w).to_array().map(byte)
    })
}

fn compose(name: &str) -> Vec<Layer> {
    let words: Vec<_> = name.split('_').collect();
    let (mut layers, used) = leading_icon(&words).unwrap_or_else(|| {
        let disc = Shape::Stroke(vec![CENTRE], 6.5);
        (vec![Layer { shape: disc, color: color("silver"), has_edge: true }], 1)
    });
    let rest = &words[used..];
    if let Some(new) = rest.iter().find_map(|word| color(word)) {
        let old = layers[0].color;
        layers.iter_mut().filter(|it| it.color == old).for_each(|it| it.color = Some(new));
    }
    let base = words[..used].join("_");
    let is_plural = !ICONS.contains_key(&*base) && leading_icon(&words).is_some();
    if is_plural || rest.iter().any(|word| ["copy", "double", "multiple"].contains(word)) {
        layers = [0.0, 1.0].iter().flat_map(|&at| shrunk(&layers, COPY_SCALE, at)).collect();
    }
    if let Some((badge, _)) = (0..rest.len()).find_map(|from| leading_icon(&rest[from..])) {
        layers.extend(shrunk(&badge, BADGE_SCALE, 1.0));
    }
    layers
}

/// The icon that the most of the first words name, perhaps in the plural, and how many those are.
fn leading_icon(words: &[&str]) -> Option<(Vec<Layer>, usize)> {
    (1..=words.len()).rev().find_map(|count| {
        let name = words[..count].join("_");
        let layers = ICONS.get(&*name).or_else(|| ICONS.get(name.strip_suffix('s')?))?;
        Some((layers.clone(), count))
    })
}

/// Smaller, and from the top left corner at 0 to the bottom right at 1.
fn shrunk(layers: &[Layer], scale: f32, at: f32) -> Vec<Layer> {
    let corner = Affine2::from_translation(Vec2::splat((1.0 - scale) * SIDE * at));
    transformed(layers, corner * Affine2::from_scale(Vec2::splat(scale)))
}

fn transformed(layers: &[Layer], transform: Affine2) -> Vec<Layer> {
    let moved = |points: &[Vec2]| points.iter().map(|&it| transform.transform_point2(it)).collect();
    let layers = layers.iter().map(|layer| {
        let shape = match &layer.shape {
            Shape::Polygon(corners) => Shape::Polygon(moved(corners)),
            Shape::Stroke(path, radius) => {
                Shape::Stroke(moved(path), radius * transform.x_axis.length())
            }
        };
        Layer { shape, ..*layer }
    });
    layers.collect()
}

impl Layer {
    /// Colours are premultiplied.
    fn over(&self, below: Vec4, point: Vec2) -> Vec4 {
        let distance = self.shape.distance(point);
        let paint = self.color.map_or(Vec4::ZERO, |color| {
            let edge = if self.has_edge { (distance + 1.4).clamp(0.0, 1.0) } else { 0.0 };
            (color * (1.0 - 0.38 * edge)).extend(1.0)
        });
        below.lerp(paint, (0.5 - distance).clamp(0.0, 1.0))
    }
}

impl Shape {
    /// Negative inside.
    fn distance(&self, point: Vec2) -> f32 {
        let to_segment = |(from, to): (&Vec2, &Vec2)| {
            let (along, offset) = (to - from, point - from);
            let fraction = offset.dot(along) / along.length_squared().max(f32::EPSILON);
            offset.distance(along * fraction.clamp(0.0, 1.0))
        };
        match self {
            Self::Stroke(path, radius) => {
                let segments = path.iter().zip(path.iter().skip(1).chain(path.last()));
                segments.map(to_segment).fold(f32::MAX, f32::min) - radius
            }
            Self::Polygon(corners) => {
                let edges = || corners.iter().zip(corners.iter().cycle().skip(1));
                let crossings = edges().filter(|&(from, to)| {
                    let is_left = (to - from).perp_dot(point - from) > 0.0;
                    (from.y > point.y) != (to.y > point.y) && is_left == (to.y > from.y)
                });
                let sign = if crossings.count() % 2 == 1 { -1.0 } else { 1.0 };
                sign * edges().map(to_segment).fold(f32::MAX, f32::min)
            }
        }
    }
}

/// Each line's names and layers.
fn definitions() -> impl Iterator<Item = (&'static str, &'static str)> {
    let lines = include_str!("icons.txt").lines().filter(|line| !line.starts_with('#'));
    lines.filter_map(|line| line.split_once(':'))
}

fn parse(text: &str, earlier: &FxHashMap<&str, Vec<Layer>>) -> Option<Vec<Layer>> {
    let words: Vec<_> = text.split_whitespace().collect();
    let (&[first, kind], arguments) = words.split_first_chunk()?;
    if first == "use" {
        let turn = match arguments.first() {
            None => Affine2::IDENTITY,
            Some(&"mirrored") => Affine2::from_scale(Vec2::new(-1.0, 1.0)),
            Some(degrees) => Affine2::from_angle(degrees.parse::<f32>().ok()?.to_radians()),
        };
        let about_centre =
            Affine2::from_translation(CENTRE) * turn * Affine2::from_translation(-CENTRE);
        return Some(transformed(earlier.get(kind)?, about_centre));
    }
    let numbers = arguments.iter().map(|word| word.parse().ok());
    let shape = shape(kind, &numbers.collect::<Option<Vec<f32>>>()?)?;
    let has_edge = !matches!(shape, Shape::Stroke(_, radius) if radius < 1.5);
    let color = if first == "clear" { None } else { Some(color(first)?) };
    Some(vec![Layer { shape, color, has_edge }])
}

fn shape(kind: &str, numbers: &[f32]) -> Option<Shape> {
    let points = |pairs: &[f32]| pairs.chunks_exact(2).map(Vec2::from_slice).collect();
    let around = |x, y, radius, degrees: f32| {
        Vec2::new(x, y) + Vec2::from_angle(degrees.to_radians()) * radius
    };
    Some(match (kind, numbers) {
        ("box", &[left, top, right, bottom]) => {
            Shape::Polygon(points(&[left, top, right, top, right, bottom, left, bottom]))
        }
        ("poly", corners) => Shape::Polygon(points(corners)),
        ("disc", &[x, y, radius]) => Shape::Stroke(points(&[x, y]), radius),
        ("line", [width, path @ ..]) => Shape::Stroke(points(path), width / 2.0),
        ("arc", &[width, x, y, radius]) => shape(kind, &[width, x, y, radius, 0.0, 360.0])?,
        ("arc", &[width, x, y, radius, from, to]) => {
            let angles = (0..=16).map(|step| from + (to - from) * step as f32 / 16.0);
            Shape::Stroke(angles.map(|angle| around(x, y, radius, angle)).collect(), width / 2.0)
        }
        ("star", &[tips, x, y, outer, inner]) => {
            let corner =
                |index| around(x, y, [outer, inner][index % 2], index as f32 * 180.0 / tips - 90.0);
            Shape::Polygon((0..2 * tips as usize).map(corner).collect())
        }
        _ => return None,
    })
}

fn color(name: &str) -> Option<Vec3> {
    let bytes: [u8; 3] = match name {
        "black" => [52, 56, 62],
        "blue" => [72, 138, 226],
        "brown" | "bronze" => [170, 116, 66],
        "cyan" => [160, 214, 244],
        "green" => [92, 184, 80],
        "grey" | "gray" => [140, 146, 154],
        "orange" => [242, 150, 48],
        "pink" => [242, 150, 184],
        "purple" => [160, 104, 208],
        "red" => [226, 72, 62],
        "silver" => [204, 208, 214],
        "skin" => [240, 202, 156],
        "white" => [255; 3],
        "yellow" | "gold" => [250, 212, 74],
        _ => return None,
    };
    Some(Vec3::from(bytes.map(f32::from)) / 255.0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_layer_is_understood() {
        for (names, text) in definitions() {
            assert!(text.split(';').all(|layer| parse(layer, &ICONS).is_some()), "{names}");
        }
        let names = definitions().flat_map(|(names, _)| names.split(' '));
        assert_eq!(names.count(), ICONS.len(), "a name is given twice");
    }

    #[test]
    fn any_two_differ_clearly_in_a_dozen_pixels() {
        let composed = ["unknown", "user_red", "user_add", "user_delete", "page_copy", "pictures"];
        let names = definitions().filter_map(|(names, _)| names.split(' ').next()).chain(composed);
        let icons: Vec<_> = names.map(|name| (name, icon(name))).collect();
        for (index, (name, picture)) in icons.iter().enumerate() {
            for (other, theirs) in &icons[..index] {
                let pairs = picture.pixels().iter().zip(theirs.pixels());
                let differing = pairs.filter(|(a, b)| (0..4).any(|c| a[c].abs_diff(b[c]) > 40));
                assert!(differing.count() >= 12, "{name} looks like {other}");
            }
        }
    }

    #[test]
    fn a_name_gives_a_colour_and_a_badge() {
        let picture = icon("shape_square_red_add.png");
        assert_eq!(picture.get(4, 4), Some([226, 72, 62, 255]));
        assert_eq!(picture.get(0, 0).map(|texel| texel[3]), Some(0));
        assert_eq!(picture.get(9, 9), Some([92, 184, 80, 255]));
    }
}
