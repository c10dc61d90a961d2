//! Cuts triangles and lines with planes on the CPU, so that clipped draws still share batches.

use glam::{Vec2, Vec3, Vec4};

use crate::stream::{Rect, Stream, Vertex};

/// A finished vertex, and its position in the space that the planes are given in.
#[derive(Clone, Copy)]
pub struct Point {
    pub local: Vec3,
    pub vertex: Vertex,
}

impl Point {
    fn lerp(self, other: Self, t: f32) -> Self {
        let (a, b) = (self.vertex, other.vertex);
        let vertex = Vertex {
            position: Vec4::from(a.position).lerp(b.position.into(), t).into(),
            uv: Vec2::from(a.uv).lerp(b.uv.into(), t).into(),
            color: Vec4::from(a.color).lerp(b.color.into(), t).into(),
        };
        Self { local: self.local.lerp(other.local, t), vertex }
    }

    fn distance(&self, plane: Vec4) -> f32 {
        plane.dot(self.local.extend(1.0))
    }
}

/// The planes that keep the inside of a rectangle.
pub fn planes_of(rect: Rect) -> [Vec4; 4] {
    let [left, top, right, bottom] =
        [rect.left, rect.top, rect.right, rect.bottom].map(|edge| edge as f32);
    [
        Vec4::new(1.0, 0.0, 0.0, -left),
        Vec4::new(0.0, 1.0, 0.0, -top),
        Vec4::new(-1.0, 0.0, 0.0, right),
        Vec4::new(0.0, -1.0, 0.0, bottom),
    ]
}

/// Always measured from the inside, so that two triangles cut a shared edge at the very same place.
fn crossing(inside: Point, outside: Point, distances: [f32; 2]) -> Point {
    inside.lerp(outside, distances[0] / (distances[0] - distances[1]))
}

/// Appends the part of a triangle that is on the positive side of every plane.
pub fn push_triangle(
    stream: &mut Stream,
    triangle: [Point; 3],
    planes: &[Vec4],
    scratch: &mut [Vec<Point>; 2],
) {
    let [polygon, kept] = scratch;
    polygon.clear();
    polygon.extend(triangle);
    for &plane in planes {
        kept.clear();
        for (index, &a) in polygon.iter().enumerate() {
            let b = polygon[(index + 1) % polygon.len()];
            let (from, to) = (a.distance(plane), b.distance(plane));
            match (from >= 0.0, to >= 0.0) {
                (true, true) => kept.push(a),
                (true, false) => kept.extend([a, crossing(a, b, [from, to])]),
                (false, true) => kept.push(crossing(b, a, [to, from])),
                (false, false) => {}
            }
        }
        std::mem::swap(polygon, kept);
    }
    if polygon.len() >= 3 && polygon.iter().all(|point| is_sane(&point.vertex)) {
        let first = stream.vertices.len() as u32;
        stream.vertices.extend(polygon.iter().map(|point| point.vertex));
        stream.indices.extend(fan(polygon.len()).map(|index| first + index));
    }
}

/// Appends a line as a quad one pixel wide. Drivers disagree about real lines, but not about triangles.
pub fn push_line(stream: &mut Stream, mut ends: [Point; 2], planes: &[Vec4], viewport: Rect) {
    // The near plane goes last: beyond it the ends have no place on the screen.
    for plane in planes.iter().map(Some).chain([None]) {
        let [a, b] =
            ends.map(|end| plane.map_or(end.vertex.position[2], |&plane| end.distance(plane)));
        match (a >= 0.0, b >= 0.0) {
            (true, true) => {}
            (true, false) => ends[1] = crossing(ends[0], ends[1], [a, b]),
            (false, true) => ends[0] = crossing(ends[1], ends[0], [b, a]),
            (false, false) => return,
        }
    }
    let [Some(from), Some(to)] = ends.map(|end| end.vertex.ndc()) else { return };
    let span = (to - from) * viewport.size() * Vec2::new(0.5, -0.5);
    let (along, across) = match span.x.abs() >= span.y.abs() {
        true => (Vec2::X * span.x.signum(), Vec2::Y),
        false => (Vec2::Y * span.y.signum(), Vec2::X),
    };
    // Direct3D 9 takes whole coordinates for pixel centres, and leaves out the last pixel.
    // The nudge keeps edges off the centres, where drivers break ties differently.
    let step = if span == Vec2::ZERO { along } else { span / span.dot(along) };
    let start = Vec2::splat(0.5 + 1.0 / 64.0) - step / 2.0;
    let end = if span == Vec2::ZERO { start + along } else { start };
    let corners = [(0, start, -0.5), (1, end, -0.5), (1, end, 0.5), (0, start, 0.5)].map(
        |(index, shift, side)| {
            let mut vertex: Vertex = ends[index].vertex;
            let offset = (shift + across * side) / viewport.size()
                * Vec2::new(2.0, -2.0)
                * vertex.position[3];
            vertex.position[0] += offset.x;
            vertex.position[1] += offset.y;
            vertex
        },
    );
    if corners.iter().all(is_sane) {
        let first = stream.vertices.len() as u32;
        stream.vertices.extend(corners);
        stream.indices.extend(fan(4).map(|index| first + index));
    }
}

/// The indices of a triangle fan around the first of `count` vertices.
fn fan(count: usize) -> impl Iterator<Item = u32> {
    (2..count as u32).flat_map(|last| [0, last - 1, last])
}

/// Whether a rasteriser can be trusted with a vertex. NaN fails the comparisons too.
pub fn is_sane(vertex: &Vertex) -> bool {
    const REACH: f32 = 1e12;
    Vec4::from(vertex.position).abs().cmplt(Vec4::splat(REACH)).all()
        && Vec4::from(vertex.color).abs().cmplt(Vec4::splat(REACH)).all()
        && Vec2::from(vertex.uv).abs().cmplt(Vec2::splat(REACH)).all()
}
