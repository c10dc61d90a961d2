//! Reorders draws so that those in one state stand together, keeping the order of any that overlap.
//!
//! Each draw gets a level: one above the draws under it, or the same where they share its state.
//! Draws on one level either share a state or do not overlap, so a level can be sorted freely.
//! A grid of tiles stands in for "the draws under it", which keeps the work linear.

use glam::UVec2;

use super::{DrawOp, DrawState, Geometry, Op, Work};
use crate::stream::{Program, Rect};

/// Tiles along the longer side of a target, at most: 8 pixels each at 1280x720.
const MOST_TILES: u32 = 160;
/// Sampling an atlas is dearer than flat colour. Up to this size, a saved batch outweighs it.
const LARGEST_SHARED_FILL: i64 = 4 * 1024;
/// Fewer draws than this cannot be put in fewer batches.
const SHORTEST_RUN: usize = 3;

pub fn gather(work: &mut Work) {
    share_atlases(work);
    let Work { ops, states, .. } = work;
    let target = |op: &Op| match op {
        Op::Draw(draw) => Some(states[draw.state].target),
        Op::Clear { .. } | Op::Copy { .. } | Op::Sample => None,
    };
    let mut grid = Grid::default();
    for run in ops.chunk_by_mut(|a, b| target(a) == target(b)) {
        if let Some(target) = target(&run[0]).filter(|_| run.len() >= SHORTEST_RUN) {
            grid.reset(target.size);
            // The sort is stable, and takes each key once, in order.
            run.sort_by_cached_key(|op| match op {
                Op::Draw(draw) => (grid.place(draw), draw.state),
                Op::Clear { .. } | Op::Copy { .. } | Op::Sample => (0, 0),
            });
        }
    }
}

/// Moves small flat draws into the state of the text around them, where they sample its white texel.
fn share_atlases(work: &mut Work) {
    let mut atlas_twins = vec![None; work.states.len()];
    for (index, state) in work.states.iter().enumerate() {
        if state.textures[0].is_some_and(|sampled| sampled.is_atlas) {
            let mut flat = DrawState { textures: Default::default(), ..*state };
            flat.pipeline.shader.program = Program::Flat;
            if let Some(flat) = work.find(&flat) {
                atlas_twins[flat].get_or_insert(index);
            }
        }
    }
    for op in &mut work.ops {
        if let Op::Draw(draw @ DrawOp { geometry: Geometry::Mesh { .. }, .. }) = op
            && let Some(twin) = atlas_twins[draw.state]
            && draw.bounds.area() <= LARGEST_SHARED_FILL
        {
            draw.state = twin;
        }
    }
}

#[derive(Default)]
struct Grid {
    /// A tile's side is two to this power.
    shift: u32,
    columns: usize,
    tiles: Vec<Tile>,
}

/// The topmost draw on a tile.
#[derive(Clone, Copy, Default)]
struct Tile {
    level: u32,
    state: u32,
}

impl Grid {
    fn reset(&mut self, size: UVec2) {
        self.shift = size.max_element().div_ceil(MOST_TILES).next_power_of_two().ilog2();
        let counts = (size >> self.shift) + 1;
        self.columns = counts.x as usize;
        self.tiles.clear();
        self.tiles.resize(self.columns * counts.y as usize, Tile { level: 0, state: u32::MAX });
    }

    /// Puts a draw on top of what it overlaps, and returns its level.
    fn place(&mut self, draw: &DrawOp) -> u32 {
        let Rect { left, top, right, bottom } = draw.bounds;
        let [left, top, right, bottom] =
            [left, top, right - 1, bottom - 1].map(|pixel| pixel as usize >> self.shift);
        let rows = &mut self.tiles[top * self.columns..(bottom + 1) * self.columns];

        let state = draw.state as u32;
        let under = rows.chunks(self.columns).flat_map(|row| &row[left..=right]);
        let level =
            under.fold(0, |level, tile| level.max(tile.level + u32::from(tile.state != state)));
        for row in rows.chunks_mut(self.columns) {
            row[left..=right].fill(Tile { level, state });
        }
        level
    }
}
