//! Which texels a draw may read, and which pixels it is sure to replace.

use glam::{DMat2, UVec2, Vec2};

use super::{DrawOp, DrawState, Geometry};
use crate::stream::{Compare, Program, Rect, Stream, Vertex, Winding};

/// Bilinear filtering reads one texel further. The other is for rounding.
const FILTER_MARGIN: f32 = 2.0;
/// A pixel is covered by its centre. Half of that margin is left for rounding.
const SLACK: f32 = 0.25;

/// The texels that a draw may read of its first texture, which has this size and no smaller versions.
/// `None` if they may lie anywhere.
pub fn sampled(stream: &Stream, draw: &DrawOp, state: &DrawState, size: UVec2) -> Option<Rect> {
    let reach = reach(state)?;
    let Geometry::Mesh { indices, .. } = &draw.geometry else { return None };
    let (mut low, mut high) = (Vec2::INFINITY, Vec2::NEG_INFINITY);
    for triangle in stream.triangles(indices.clone()) {
        for uv in uv_corners(triangle, state.viewport, draw.bounds)? {
            (low, high) = (low.min(uv), high.max(uv));
        }
    }
    let extent = size.as_vec2();
    let low = ((low - reach) * extent - FILTER_MARGIN).floor();
    let high = ((high + reach) * extent + FILTER_MARGIN).ceil();
    let repeats = state.textures[0]?.sampler.repeat;
    let [(left, right), (top, bottom)] = [0, 1].map(|axis| {
        let (low, high, end) = (low[axis] as i32, high[axis] as i32, size[axis] as i32);
        match repeats[axis] && (low < 0 || high > end) {
            true => (0, end),
            false => (low.clamp(0, end - 1), high.clamp(1, end)),
        }
    });
    Some(Rect::new(left, top, right, bottom))
}

/// How far from its own coordinates a fragment samples the first texture.
fn reach(state: &DrawState) -> Option<Vec2> {
    let step = Vec2::from_slice(&state.uniforms.effect[0]).abs();
    match state.pipeline.shader.program {
        Program::Textured | Program::ColorModify => Some(Vec2::ZERO),
        Program::Blur => Some(step),
        Program::LineBlur => Some(step * 6.0),
        _ => None,
    }
    .filter(|reach| reach.is_finite())
}

/// The texture coordinates, as a triangle's plane gives them, at the corners of a rectangle that
/// holds what it covers of `bounds`. `None` under perspective, or for a triangle without area.
fn uv_corners(triangle: [&Vertex; 3], viewport: Rect, bounds: Rect) -> Option<[Vec2; 4]> {
    let [Some(a), Some(b), Some(c)] = triangle.map(|vertex| flat_pixel(vertex, viewport)) else {
        return None;
    };
    let (start, end) = (bounds.origin(), bounds.origin() + bounds.size());
    let low = (a.min(b).min(c).clamp(start, end) - 1.0).as_dvec2();
    let high = (a.max(b).max(c).clamp(start, end) + 1.0).as_dvec2();

    let [a, b, c] = [a, b, c].map(|pixel| pixel.as_dvec2());
    let [at_a, at_b, at_c] = triangle.map(|vertex| Vec2::from(vertex.uv).as_dvec2());
    let edges = Some(DMat2::from_cols(b - a, c - a)).filter(|edges| edges.determinant() != 0.0)?;
    let gradient = DMat2::from_cols(at_b - at_a, at_c - at_a) * edges.inverse();
    let corners = [low, low.with_x(high.x), high, low.with_y(high.y)];
    Some(corners.map(|pixel| (at_a + gradient * (pixel - a)).as_vec2()))
}

/// Where a vertex lands, if it is without perspective, between the depth planes, and near enough
/// for single precision to place it well within a pixel.
fn flat_pixel(vertex: &Vertex, viewport: Rect) -> Option<Vec2> {
    const REACH: f32 = 16.0;
    let [x, y, z, w] = vertex.position;
    let is_flat = w == 1.0 && (0.0..=1.0).contains(&z) && x.abs().max(y.abs()) < REACH;
    is_flat.then(|| viewport.pixel_from_ndc(Vec2::new(x, y)))
}

/// The pixels whose old colour is sure to be gone from the channels that a draw writes.
pub fn replaced(stream: &Stream, draw: &DrawOp, state: &DrawState) -> Option<Rect> {
    let pipeline = &state.pipeline;
    let may_fail =
        pipeline.depth_test || pipeline.faces.iter().any(|it| it.compare != Compare::Always);
    if pipeline.may_discard() || may_fail || pipeline.blend.is_some() {
        return None;
    }
    let Geometry::Mesh { indices, .. } = &draw.geometry else { return Some(draw.bounds) };
    let mut triangles = stream.triangles(indices.clone());
    let (first @ [a, b, c], [same_a, same_c, d]) = (triangles.next()?, triangles.next()?);
    let ([ax, ay, ..], [bx, by, ..]) = (a.position, b.position);
    let ([cx, cy, ..], [dx, dy, ..]) = (c.position, d.position);
    let is_rectangle = a == same_a && c == same_c && (ay, bx, cy, dx) == (by, cx, dy, ax);
    if !is_rectangle || pipeline.cull == Some(Winding::of(first)?) {
        return None;
    }
    let [Some(a), Some(_), Some(c), Some(_)] =
        [a, b, c, d].map(|it| flat_pixel(it, state.viewport))
    else {
        return None;
    };
    let (low, high) = ((a.min(c) - SLACK).ceil().as_ivec2(), (a.max(c) + SLACK).floor().as_ivec2());
    Some(Rect::new(low.x, low.y, high.x, high.y).intersection(state.scissor))
}
