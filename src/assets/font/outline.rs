//! A glyph's outline in pixels, and how it is made to fit another advance.

use glam::{IVec2, UVec2, Vec2};
use skrifa::outline::OutlinePen;
use swash::zeno::{Command, Mask, Point};

use crate::stream::Image;

/// Hinting works in 64ths of a pixel.
const TOLERANCE: f32 = 1.5 / 64.0;
/// How much more readily the space around a glyph gives way than the space within it.
const BEARING_ELASTICITY: f32 = 4.0;

#[derive(Clone, Copy)]
enum Verb {
    Move,
    Line,
    Quadratic,
    Cubic,
    Close,
}

/// The pen is at the origin, and y is up.
#[derive(Default)]
pub struct Outline {
    verbs: Vec<Verb>,
    points: Vec<Vec2>,
}

/// A column where the outline runs straight up or down. In TrueType, ink lies to the right of one that rises.
#[derive(Clone, Copy)]
struct Edge {
    x: i32,
    rises: bool,
    falls: bool,
}

impl Outline {
    fn push(&mut self, verb: Verb, points: &[[f32; 2]]) {
        self.verbs.push(verb);
        self.points.extend(points.iter().copied().map(Vec2::from));
    }

    pub fn bounds(&self) -> Option<(Vec2, Vec2)> {
        let first = *self.points.first()?;
        Some(self.points.iter().fold((first, first), |(low, high), &p| (low.min(p), high.max(p))))
    }

    pub fn move_horizontally(&mut self, new_x: impl Fn(Vec2) -> f32) {
        self.points.iter_mut().for_each(|point| point.x = new_x(*point));
    }

    /// Changes the advance of a hinted glyph by adding or removing whole columns between its stems, which stay sharp.
    pub fn refit(&mut self, advance: i32, wanted: i32, widest_stem: i32) {
        let edges = self.edges();
        let (Some(first), Some(last)) = (edges.first(), edges.last()) else { return };
        let [mut left, mut right] = [first.x, advance - last.x];

        // The last span is both bearings together.
        let mut widths: Vec<i32> = edges.windows(2).map(|pair| pair[1].x - pair[0].x).collect();
        let is_stem = |pair: &[Edge], width| pair[0].rises && pair[1].falls && width <= widest_stem;
        let mut elasticity: Vec<f32> = (edges.windows(2).zip(&widths))
            .map(|(pair, &width)| if is_stem(pair, width) { 0.0 } else { width as f32 })
            .collect();
        let bearings = widths.len();
        widths.push(left + right);
        elasticity.push(BEARING_ELASTICITY * (left + right).max(1) as f32);

        let change = wanted - advance;
        let total: f32 = elasticity.iter().sum();
        let mut owed: Vec<f32> =
            elasticity.iter().map(|own| change.abs() as f32 * own / total).collect();
        for _ in 0..change.abs() {
            let can_give =
                |&span: &usize| change > 0 || (widths[span] > 1 && elasticity[span] > 0.0);
            let readiest =
                (0..widths.len()).filter(can_give).max_by(|&a, &b| owed[a].total_cmp(&owed[b]));
            // When all is down to a pixel, the glyph touches its neighbours.
            let span = readiest.unwrap_or(bearings);
            widths[span] += change.signum();
            owed[span] -= 1.0;
            if span == bearings {
                let is_left = if change < 0 { left >= right } else { left < right };
                *(if is_left { &mut left } else { &mut right }) += change.signum();
            }
        }

        let mut next = left;
        let moved = edges.iter().zip(&widths).map(|(edge, width)| {
            next += width;
            [edge.x as f32, (next - width) as f32]
        });
        let moved: Vec<_> = moved.collect();
        self.move_horizontally(|point| interpolate(&moved, point.x));
    }

    /// The vertical edges on pixel boundaries and the glyph's two ends, from the left.
    fn edges(&self) -> Vec<Edge> {
        let Some((low, high)) = self.bounds() else { return Vec::new() };
        let ends =
            [low.x, high.x].map(|x| Edge { x: x.round() as i32, rises: false, falls: false });
        let vertical = self.points.windows(2).filter_map(|pair| {
            let (x, rise) = (pair[0].x.round(), pair[1].y - pair[0].y);
            let is_on_grid = pair.iter().all(|point| (point.x - x).abs() < TOLERANCE);
            let edge = Edge { x: x as i32, rises: rise > 0.0, falls: rise < 0.0 };
            (is_on_grid && rise.abs() > TOLERANCE).then_some(edge)
        });
        let mut edges: Vec<_> = vertical.chain(ends).collect();
        edges.sort_by_key(|edge| edge.x);
        edges.dedup_by(|other, kept| {
            let is_same = other.x == kept.x;
            kept.rises |= is_same && other.rises;
            kept.falls |= is_same && other.falls;
            is_same
        });
        edges
    }

    /// Its coverage and the offset of that image's top left from the pen, unless it is blank.
    pub fn rasterise(&self) -> Option<(Image<u8>, IVec2)> {
        let mut points = self.points.iter().map(|point| Point::new(point.x, -point.y));
        let mut next = || points.next().unwrap_or_default();
        let commands = self.verbs.iter().map(|verb| match verb {
            Verb::Move => Command::MoveTo(next()),
            Verb::Line => Command::LineTo(next()),
            Verb::Quadratic => Command::QuadTo(next(), next()),
            Verb::Cubic => Command::CurveTo(next(), next(), next()),
            Verb::Close => Command::Close,
        });
        let (coverage, place) = Mask::new(&commands.collect::<Vec<_>>()).render();
        let size = UVec2::new(place.width, place.height);
        (size.min_element() > 0)
            .then(|| (Image::new(size, coverage), IVec2::new(place.left, place.top)))
    }
}

/// Follows ascending `[from, to]` pairs: linearly between them, and rigidly beyond.
fn interpolate(pairs: &[[f32; 2]], x: f32) -> f32 {
    let (before, after) = pairs.split_at(pairs.partition_point(|&[from, _]| from <= x));
    match (before.last(), after.first()) {
        (Some([x0, y0]), Some([x1, y1])) => y0 + (x - x0) * (y1 - y0) / (x1 - x0),
        (Some([from, to]), None) | (None, Some([from, to])) => x + to - from,
        (None, None) => x,
    }
}

impl OutlinePen for Outline {
    fn move_to(&mut self, x: f32, y: f32) {
        self.push(Verb::Move, &[[x, y]]);
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.push(Verb::Line, &[[x, y]]);
    }

    fn quad_to(&mut self, x0: f32, y0: f32, x: f32, y: f32) {
        self.push(Verb::Quadratic, &[[x0, y0], [x, y]]);
    }

    fn curve_to(&mut self, x0: f32, y0: f32, x1: f32, y1: f32, x: f32, y: f32) {
        self.push(Verb::Cubic, &[[x0, y0], [x1, y1], [x, y]]);
    }

    fn close(&mut self) {
        self.push(Verb::Close, &[]);
    }
}
