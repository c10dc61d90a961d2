//! Limits stencil work to where it can have an effect.
//!
//! After a clear, a stencil buffer holds one value except where something has drawn since. Another
//! clear to that value need only cover those marks, and so does any draw that the value turns away.

use rustc_hash::FxHashMap;

use super::{DrawOp, DrawState, Geometry, Op, Work};
use crate::stream::{Clear, Operation, Rect, Target, TextureId};

/// Beyond this many marks, they merge. It bounds the cost of each draw.
const MOST_MARKS: usize = 16;
/// A scissor of its own splits a batch, which costs about as much as shading this many pixels.
const PIXELS_WORTH_A_SCISSOR: i64 = 16 * 1024;
/// A real clear beats drawing over the marks once they cover one part in this many.
const CLEAR_ADVANTAGE: i64 = 4;

pub fn confine(work: &mut Work) {
    let mut buffers: FxHashMap<TextureId, Known> = FxHashMap::default();
    for op in std::mem::take(&mut work.ops) {
        match op {
            Op::Draw(draw) => {
                let state = &work.states[draw.state];
                if !state.pipeline.writes_picture() && !state.pipeline.writes_stencil() {
                    continue;
                }
                match state.target.depth.and_then(|depth| buffers.get_mut(&depth.owner)) {
                    Some(known) => known.draw(work, draw),
                    None => work.ops.push(Op::Draw(draw)),
                }
            }
            Op::Clear { command, target, clear } => {
                if let (Some(value), Some(depth)) = (clear.stencil, target.depth) {
                    let cleared = Known { background: value, marks: Vec::new() };
                    let before = buffers.insert(depth.owner, cleared);
                    if before.is_some_and(|known| known.erase(work, command, target, &clear)) {
                        continue;
                    }
                }
                work.ops.push(op);
            }
            Op::Copy { .. } | Op::Sample => work.ops.push(op),
        }
    }
}

/// What is known of a stencil buffer: it holds `background` everywhere outside `marks`.
struct Known {
    background: u8,
    /// They never overlap, so an operation run on each of them runs once on each pixel.
    marks: Vec<Rect>,
}

impl Known {
    /// Stands in for a clear by drawing over the marks, if that is right and cheaper.
    fn erase(&self, work: &mut Work, command: usize, target: Target, clear: &Clear) -> bool {
        let marked: i64 = self.marks.iter().map(|mark| mark.area()).sum();
        let is_worthwhile = clear.color.is_none()
            && !clear.depth
            && clear.stencil == Some(self.background)
            && marked * CLEAR_ADVANTAGE < clear.rect.area();
        if is_worthwhile {
            let state = DrawState::clearing(target, clear);
            for &mark in &self.marks {
                work.push_fill(command, state, mark, [0; 4]);
            }
        }
        is_worthwhile
    }

    fn draw(&mut self, work: &mut Work, draw: DrawOp) {
        let state = work.states[draw.state];
        let (paints, changes_stencil) = self.effect_on_background(&state);
        if changes_stencil {
            self.mark(draw.bounds);
        }
        if paints || changes_stencil {
            return work.ops.push(Op::Draw(draw));
        }

        let pieces = self.marks.iter().map(|mark| mark.intersection(draw.bounds));
        let pieces = pieces.filter(|piece| !piece.is_empty());
        if let Geometry::Fill { .. } = draw.geometry {
            work.ops.extend(pieces.map(|bounds| Op::Draw(DrawOp { bounds, ..draw.clone() })));
        } else if let Some(scissor) = pieces.reduce(Rect::hull) {
            // Without a scissor the bounds must stay: the draw still reads the stencil all over
            // them, so another mask must not be moved in under it.
            if draw.bounds.area() - scissor.area() < PIXELS_WORTH_A_SCISSOR {
                return work.ops.push(Op::Draw(draw));
            }
            let state = work.intern(DrawState { scissor, ..state });
            work.ops.push(Op::Draw(DrawOp { state, bounds: scissor, ..draw }));
        }
    }

    /// Whether a draw may change the picture, and the stencil, where the buffer is unmarked.
    fn effect_on_background(&self, state: &DrawState) -> (bool, bool) {
        let changes = |operation| match operation {
            Operation::Keep => false,
            Operation::Zero | Operation::DecrementClamp => self.background != 0,
            Operation::Replace => self.background != state.reference,
            _ => true,
        };
        let (mut paints, mut changes_stencil) = (false, false);
        for face in state.pipeline.faces {
            if state.passes(face.compare, self.background) {
                paints |= state.pipeline.writes_picture();
                changes_stencil |= changes(face.pass) || changes(face.depth_fail);
            } else {
                changes_stencil |= changes(face.fail);
            }
        }
        (paints, changes_stencil)
    }

    fn mark(&mut self, mut rect: Rect) {
        while let Some(index) = self.marks.iter().position(|mark| mark.overlaps(rect)) {
            rect = rect.hull(self.marks.swap_remove(index));
        }
        if self.marks.len() == MOST_MARKS {
            rect = self.marks.drain(..).fold(rect, Rect::hull);
        }
        self.marks.push(rect);
    }
}
