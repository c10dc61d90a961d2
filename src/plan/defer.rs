//! Puts off the last work on the screen's depth and stencil, which the picture does not need.
//!
//! The next frame starts by clearing both, so `prune` usually drops that work. It is done only if
//! something reads them first. A HUD that uses neither never pays for their clear.

use super::{DrawOp, DrawState, Geometry, Op, Work};
use crate::stream::{Clear, Rect, Target, TextureId};

/// Work that the GPU still owes to the screen's depth and stencil, in order. It refers to no stream.
#[derive(Debug, Default)]
pub struct Deferred(Vec<Owed>);

#[derive(Debug)]
enum Owed {
    Clear(Target, Clear),
    /// Fills in one state, which write no colour.
    Fills(Box<DrawState>, Vec<Rect>),
}

impl Deferred {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Puts it before all other work.
    pub(super) fn resume(self, work: &mut Work) {
        let later = std::mem::take(&mut work.ops);
        for owed in self.0 {
            match owed {
                Owed::Clear(target, clear) => {
                    work.ops.push(Op::Clear { command: 0, target, clear })
                }
                Owed::Fills(state, areas) => {
                    let (state, geometry) = (work.intern(*state), Geometry::Fill { color: [0; 4] });
                    let fill =
                        |bounds| DrawOp { command: 0, state, geometry: geometry.clone(), bounds };
                    work.ops.extend(areas.into_iter().map(fill).map(Op::Draw));
                }
            }
        }
        work.ops.extend(later);
    }
}

/// Takes out what follows the picture's last use of the screen's depth and stencil.
pub fn defer(work: &mut Work) -> Deferred {
    let Work { ops, states, .. } = work;
    let is_needed_now = |op: &Op| match op {
        Op::Draw(draw) => {
            let state = &states[draw.state];
            uses_screen_depth_stencil(state) && !is_colorless_fill(draw, state)
        }
        Op::Clear { target, .. } => has_screen_depth(target) && target.color != TextureId::SCREEN,
        Op::Copy { .. } => false,
        Op::Sample => true,
    };
    let start = ops.iter().rposition(is_needed_now).map_or(0, |last| last + 1);

    let mut owed = Vec::new();
    for op in ops.split_off(start) {
        match op {
            Op::Draw(draw) if uses_screen_depth_stencil(&states[draw.state]) => {
                match owed.last_mut() {
                    Some(Owed::Fills(state, areas)) if **state == states[draw.state] => {
                        areas.push(draw.bounds)
                    }
                    _ => owed.push(Owed::Fills(Box::new(states[draw.state]), vec![draw.bounds])),
                }
            }
            Op::Clear { command, target, clear } if has_screen_depth(&target) => {
                if clear.depth || clear.stencil.is_some() {
                    owed.push(Owed::Clear(target, Clear { color: None, ..clear }));
                }
                if clear.color.is_some() {
                    let clear = Clear { depth: false, stencil: None, ..clear };
                    ops.push(Op::Clear { command, target, clear });
                }
            }
            _ => ops.push(op),
        }
    }
    Deferred(owed)
}

fn has_screen_depth(target: &Target) -> bool {
    target.depth.is_some_and(|depth| depth.owner == TextureId::SCREEN)
}

fn uses_screen_depth_stencil(DrawState { target, pipeline, .. }: &DrawState) -> bool {
    let uses_depth = pipeline.depth_test || pipeline.depth_write;
    has_screen_depth(target)
        && (uses_depth || pipeline.reads_stencil() || pipeline.writes_stencil())
}

fn is_colorless_fill(draw: &DrawOp, state: &DrawState) -> bool {
    matches!(draw.geometry, Geometry::Fill { .. })
        && state.pipeline.channels == 0
        && state.target.color == TextureId::SCREEN
}
