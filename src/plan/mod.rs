//! Turns a stream into passes and batches. Pure: no GPU, and no memory between calls.
//!
//! `resolve` pairs each draw with its complete state. Unless the replay is literal, `prune` then drops
//! what nothing can see, `confine` shrinks stencil work to where it can have an effect, and `gather`
//! reorders draws that do not overlap. `defer` hands what the picture does not need to the next plan,
//! `detach` frees large draws from an attachment that they ignore, and `assemble` lays it all out for
//! the GPU, with help from `fans`. None of this may change a pixel.

mod assemble;
mod confine;
mod defer;
mod detach;
mod fans;
mod footprint;
mod gather;
mod op;
mod pipeline;
mod probe;
mod prune;
mod resolve;
#[cfg(test)]
mod tests;

use std::ops::Range;

use bytemuck::{Pod, Zeroable};

pub use defer::Deferred;
pub use op::{DrawOp, DrawState, Geometry, Op, Work};
pub use pipeline::Pipeline;
pub use probe::Verdict;
pub use prune::Live;
pub use resolve::{draw_state, fill_state, resolve};

use crate::stream::{Constants, Rect, Span, Stream, Target, TextureId, Varyings, Vertex};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Replay {
    #[default]
    Optimised,
    /// One draw for each command, in order, with its state as given.
    Literal,
}

#[derive(Debug, Default)]
pub struct Plan<'stream> {
    pub steps: Vec<Step>,
    pub states: Vec<DrawState>,
    /// The vertex buffer is these, followed by `fill_vertices`.
    pub vertices: &'stream [Vertex],
    pub fill_vertices: Vec<Vertex>,
    /// Batches with a compiled shader index these instead.
    pub compiled_vertices: Vec<CompiledVertex>,
    pub constants: &'stream [Constants],
    pub indices: Vec<u32>,
}

#[derive(Clone, Copy, Debug, Pod, Zeroable)]
#[repr(C)]
pub struct CompiledVertex {
    pub position: [f32; 4],
    pub varyings: Varyings,
}

#[derive(Debug)]
pub enum Step {
    Pass(Pass),
    /// Copies colour between textures of one size.
    Copy {
        from: TextureId,
        to: TextureId,
        area: Rect,
    },
    /// Notes what the screen and the probe hold at the pixel under study.
    Sample,
}

/// A render pass. What it does not clear at its start, it keeps.
#[derive(Debug, Default)]
pub struct Pass {
    pub target: Target,
    pub clear_color: Option<[u8; 4]>,
    pub clear_depth: bool,
    pub clear_stencil: Option<u8>,
    pub batches: Vec<Batch>,
}

/// One draw call.
#[derive(Debug)]
pub struct Batch {
    /// An index into the plan's states.
    pub state: usize,
    pub indices: Range<u32>,
}

pub fn literal<'stream>(stream: &'stream Stream, span: &Span) -> Plan<'stream> {
    let work = resolve(stream, span, Replay::Literal);
    work.assemble(&work.ops, Replay::Literal)
}

/// Leaves the right values in what is `live`, and maybe nowhere else, once `deferred` has been done.
/// It takes over what that held before.
pub fn optimised<'stream>(
    stream: &'stream Stream,
    span: &Span,
    live: Live,
    deferred: &mut Deferred,
) -> Plan<'stream> {
    let mut work = resolve(stream, span, Replay::Optimised);
    std::mem::take(deferred).resume(&mut work);
    prune::prune(&mut work, live);
    confine::confine(&mut work);
    gather::gather(&mut work);
    *deferred = defer::defer(&mut work);
    detach::detach(&mut work);
    work.assemble(&work.ops, Replay::Optimised)
}

/// Does what has been deferred. `stream` may be any.
pub fn catch_up(stream: &Stream, deferred: Deferred) -> Plan<'_> {
    let mut work = Work::new(stream);
    deferred.resume(&mut work);
    work.assemble(&work.ops, Replay::Optimised)
}

/// What must be right before a stream, for what is `live` to be right after it.
pub fn live_before(stream: &Stream, live: Live) -> Live {
    prune::prune(&mut resolve(stream, &stream.head(usize::MAX), Replay::Optimised), live)
}

impl Plan<'_> {
    pub fn passes(&self) -> impl Iterator<Item = &Pass> {
        self.steps.iter().filter_map(|step| match step {
            Step::Pass(pass) => Some(pass),
            Step::Copy { .. } | Step::Sample => None,
        })
    }

    pub fn batches(&self) -> impl Iterator<Item = &Batch> {
        self.passes().flat_map(|pass| &pass.batches)
    }
}
