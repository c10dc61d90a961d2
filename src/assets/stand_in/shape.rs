//! Drawing a texture from a table of shapes.

use glam::{UVec2, Vec2, Vec4};

use crate::stream::Image;

pub type Rgba = [u8; 4];
/// Left, top, width and height, in texels.
pub type Area = [u32; 4];
/// The ends of each line, in texels from the centre of the area.
pub type Lines = &'static [[f32; 4]];

pub const CLEAR: Rgba = [0; 4];

pub const fn grey(level: u8) -> Rgba {
    [level, level, level, 255]
}

#[derive(Clone, Copy)]
pub enum Shape {
    /// A rounded box with a border of one texel, shaded from its top to its bottom.
    Plate {
        radius: f32,
        border: Rgba,
        top: Rgba,
        bottom: Rgba,
    },
    Mark {
        lines: Lines,
        width: f32,
        color: Rgba,
    },
}

pub const fn shaded(radius: f32, border: Rgba, top: Rgba, bottom: Rgba) -> Shape {
    Shape::Plate { radius, border, top, bottom }
}

pub const fn plate(radius: f32, border: Rgba, fill: Rgba) -> Shape {
    shaded(radius, border, fill, fill)
}

pub const fn flat(radius: f32, fill: Rgba) -> Shape {
    plate(radius, fill, fill)
}

pub const fn mark(lines: Lines, width: f32, color: Rgba) -> Shape {
    Shape::Mark { lines, width, color }
}

impl Shape {
    /// The premultiplied colour at a point, which is measured from the centre of an area of this size.
    fn color(self, point: Vec2, size: Vec2) -> Vec4 {
        let inside = |distance: f32| (0.5 - distance).clamp(0.0, 1.0);
        match self {
            Self::Plate { radius, border, top, bottom } => {
                let corner = point.abs() - size / 2.0 + radius;
                let distance =
                    corner.max(Vec2::ZERO).length() + corner.max_element().min(0.0) - radius;
                // The first and last rows inside the border have the two colours exactly.
                let down = (point.y / (size.y - 3.0).max(1.0) + 0.5).clamp(0.0, 1.0);
                let fill = premultiplied(top).lerp(premultiplied(bottom), down);
                premultiplied(border).lerp(fill, inside(distance + 1.0)) * inside(distance)
            }
            Self::Mark { lines, width, color } => {
                let distance = |&[x0, y0, x1, y1]: &[f32; 4]| {
                    let (from, along) = (Vec2::new(x0, y0), Vec2::new(x1 - x0, y1 - y0));
                    let share = (point - from).dot(along) / along.length_squared();
                    point.distance(from + along * share.clamp(0.0, 1.0))
                };
                let nearest = lines.iter().map(distance).fold(f32::INFINITY, f32::min);
                premultiplied(color) * inside(nearest - width / 2.0)
            }
        }
    }
}

fn premultiplied(color: Rgba) -> Vec4 {
    let color = Vec4::from(color.map(f32::from)) / 255.0;
    (color.truncate() * color.w).extend(color.w)
}

/// Draws each shape over those before it, on a clear square.
pub fn draw(side: u32, shapes: impl IntoIterator<Item = (Area, Shape)>) -> Image {
    let mut texels = vec![CLEAR; (side * side) as usize];
    for ([left, top, width, height], shape) in shapes {
        let size = UVec2::new(width, height).as_vec2();
        for (x, y) in (0..height).flat_map(|y| (0..width).map(move |x| (x, y))) {
            let over = shape.color(UVec2::new(x, y).as_vec2() + 0.5 - size / 2.0, size);
            let texel = &mut texels[((top + y) * side + left + x) as usize];
            if over.w > 0.0 {
                let sum = over + premultiplied(*texel) * (1.0 - over.w);
                let straight = (sum.truncate() / sum.w).extend(sum.w) * 255.0;
                *texel = straight.to_array().map(|channel| channel.round() as u8);
            }
        }
    }
    Image::new(UVec2::splat(side), texels)
}
