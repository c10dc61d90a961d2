//! Gives opaque draws over half of a target, such as the sky, a pass without depth and stencil.
//!
//! On GL, wgpu switches both tests on wherever they are attached. A software rasteriser then takes
//! even a draw that ignores them through its masked path, which decodes every pixel that it replaces.

use super::{DrawOp, DrawState, Op, Pipeline, Work};
use crate::stream::{Clear, StencilFace, Target};

pub fn detach(work: &mut Work) {
    for op in std::mem::take(&mut work.ops) {
        match op {
            Op::Draw(draw) if is_large_and_opaque(&draw, &work.states[draw.state]) => {
                push_detached(work, draw)
            }
            _ => work.ops.push(op),
        }
    }
}

fn is_large_and_opaque(draw: &DrawOp, state: &DrawState) -> bool {
    let is_large = 2 * draw.bounds.area() >= state.target.rect().area();
    let Pipeline { blend, channels, depth_test, depth_write, faces, .. } = state.pipeline;
    let replaces = blend.is_none() && channels == Pipeline::RGB | Pipeline::ALPHA;
    let uses_attachment = depth_test || depth_write || faces != [StencilFace::IGNORE; 2];
    is_large && replaces && !state.pipeline.may_discard() && !uses_attachment
}

/// A clear just before the draw is split around it, so that neither half needs a pass of its own.
fn push_detached(work: &mut Work, draw: DrawOp) {
    let mut state = work.states[draw.state];
    let attached = state.target;
    state.target = Target { depth: None, ..attached };
    state.pipeline.has_depth_stencil = false;

    let mut rest = None;
    if let Some(Op::Clear { command, target, clear }) = work.ops.last_mut()
        && *target == attached
    {
        if clear.depth || clear.stencil.is_some() {
            let clear = Clear { color: None, ..*clear };
            rest = Some(Op::Clear { command: *command, target: attached, clear });
        }
        (*target, clear.depth, clear.stencil) = (state.target, false, None);
    }
    let state = work.intern(state);
    work.ops.push(Op::Draw(DrawOp { state, ..draw }));
    work.ops.extend(rest);
}
