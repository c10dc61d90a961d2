//! Asks the GPU what becomes of a draw at one pixel, without changing the draw's target.
//!
//! The draw is repeated on a white scratch target that borrows the real depth-stencil buffer, once
//! for each colour channel, with one more test switched on each time. A fragment that survives
//! turns its channel to 0.

use super::{DrawOp, DrawState, Geometry, Op, Work};
use crate::stream::{Blend, BlendFactor, Clear, Rect, StencilFace, Target, TextureId};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    NotCovered,
    FailedStencil,
    FailedDepth,
    Passed,
}

impl Verdict {
    /// Reads the answer from the pixel of [`TextureId::PROBE`].
    pub fn from_pixel([covered, stencil, depth, _]: [u8; 4]) -> Self {
        match [covered, stencil, depth].map(|channel| channel == 0) {
            [false, ..] => Self::NotCovered,
            [_, false, _] => Self::FailedStencil,
            [.., false] => Self::FailedDepth,
            _ => Self::Passed,
        }
    }
}

impl Work<'_> {
    pub fn probe(&mut self, draw: &DrawOp, pixel: Rect) -> Vec<Op> {
        let mut state = self.states[draw.state];
        let size = state.target.depth.map_or(state.target.size, |depth| depth.size);
        state.target = Target { color: TextureId::PROBE, size, ..state.target };
        if let Geometry::Fill { .. } = draw.geometry {
            // A fill is laid out on the whole of its target.
            state.viewport = state.target.rect();
        }
        state.scissor = state.scissor.intersection(pixel);
        state.pipeline.blend = Some(Blend::sum(BlendFactor::Zero, BlendFactor::Zero));
        (state.pipeline.depth_write, state.pipeline.write_mask) = (false, 0);

        let white = Clear { color: Some([255; 4]), ..Clear::default() };
        let mut ops = vec![Op::Draw(DrawOp {
            command: draw.command,
            state: self.intern(DrawState::clearing(state.target, &white)),
            geometry: Geometry::Fill { color: [255; 4] },
            bounds: pixel,
        })];
        for channel in 0..3 {
            let mut pipeline = state.pipeline;
            pipeline.channels = 1 << channel;
            if channel < 1 {
                pipeline.faces = [StencilFace::IGNORE; 2];
            }
            pipeline.depth_test &= channel == 2;
            let state = self.intern(DrawState { pipeline, ..state }.canonical());
            ops.push(Op::Draw(DrawOp { state, ..draw.clone() }));
        }
        ops
    }
}
