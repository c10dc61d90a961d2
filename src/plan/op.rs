use std::ops::Range;

use rustc_hash::FxHashMap;

use super::Pipeline;
use crate::stream::{
    Clear, Compare, Operation, Program, Rect, SAMPLERS, Sampled, StencilFace, Stream, Target,
    TextureId, Uniforms,
};

/// Everything that must be equal for two draws to share a batch.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct DrawState {
    pub target: Target,
    pub pipeline: Pipeline,
    pub reference: u8,
    pub textures: [Option<Sampled>; SAMPLERS],
    pub uniforms: Uniforms,
    /// For a compiled shader: an index into the stream's constants.
    pub constants: u32,
    pub viewport: Rect,
    /// The bits of two `f32`s.
    pub depth_range: [u32; 2],
    /// Lies within the target.
    pub scissor: Rect,
}

impl DrawState {
    /// Covers the whole target, and does nothing there.
    pub fn idle(target: Target) -> Self {
        Self {
            target,
            pipeline: Pipeline::idle(target.depth.is_some()),
            reference: 0,
            textures: [None; SAMPLERS],
            constants: 0,
            uniforms: Uniforms::default(),
            viewport: target.rect(),
            depth_range: [0.0, 1.0].map(f32::to_bits),
            scissor: target.rect(),
        }
    }

    /// Has the effect of a clear on the pixels that it covers.
    pub fn clearing(target: Target, clear: &Clear) -> Self {
        let mut state = Self::idle(target);
        state.pipeline.channels = if clear.color.is_some() { 0b1111 } else { 0 };
        state.pipeline.depth_write = clear.depth;
        if let Some(value) = clear.stencil {
            state.pipeline.faces = [StencilFace::always(Operation::Replace); 2];
            (state.pipeline.write_mask, state.reference) = (0xFF, value);
        }
        state
    }

    pub fn canonical(mut self) -> Self {
        self.pipeline = self.pipeline.canonical();
        if !self.pipeline.uses_reference() {
            self.reference = 0;
        }
        if self.pipeline.shader == Default::default() {
            self.uniforms = Uniforms::default();
        }
        if self.pipeline.shader.program == Program::Flat {
            (self.textures, self.constants) = ([None; SAMPLERS], 0);
        }
        self
    }

    pub fn samples(&self, texture: TextureId) -> bool {
        self.textures.iter().flatten().any(|sampled| sampled.texture == texture)
    }

    pub fn passes(&self, compare: Compare, stored: u8) -> bool {
        let mask = self.pipeline.test_mask;
        compare.holds(self.reference & mask, stored & mask)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Geometry {
    /// Ranges of the stream's buffers.
    Mesh { vertices: Range<u32>, indices: Range<u32> },
    /// The draw's bounds, on the far plane, with texture coordinates that span the target.
    Fill { color: [u8; 4] },
}

#[derive(Clone, Debug)]
pub struct DrawOp {
    /// The index of the first command behind it.
    pub command: usize,
    /// An index into the work's states.
    pub state: usize,
    pub geometry: Geometry,
    /// Holds every pixel that the draw may read or write. Never empty.
    pub bounds: Rect,
}

/// A command that touches pixels, free of the commands before it.
#[derive(Clone, Debug)]
pub enum Op {
    Draw(DrawOp),
    /// Clears whole buffers. A partial clear is a draw.
    Clear {
        command: usize,
        target: Target,
        clear: Clear,
    },
    Copy {
        from: TextureId,
        to: TextureId,
        area: Rect,
    },
    /// See [`Step::Sample`](super::Step::Sample).
    Sample,
}

/// A plan in the making.
#[derive(Debug)]
pub struct Work<'stream> {
    pub stream: &'stream Stream,
    pub ops: Vec<Op>,
    pub states: Vec<DrawState>,
    indices: FxHashMap<DrawState, usize>,
}

impl<'stream> Work<'stream> {
    pub fn new(stream: &'stream Stream) -> Self {
        Self { stream, ops: Vec::new(), states: Vec::new(), indices: FxHashMap::default() }
    }

    /// Equal states get equal indices, so later stages compare a number.
    pub fn intern(&mut self, state: DrawState) -> usize {
        *self.indices.entry(state).or_insert_with(|| {
            self.states.push(state);
            self.states.len() - 1
        })
    }

    pub fn find(&self, state: &DrawState) -> Option<usize> {
        self.indices.get(state).copied()
    }

    pub fn push_fill(&mut self, command: usize, state: DrawState, bounds: Rect, color: [u8; 4]) {
        if !bounds.is_empty() {
            let (state, geometry) = (self.intern(state), Geometry::Fill { color });
            self.ops.push(Op::Draw(DrawOp { command, state, geometry, bounds }));
        }
    }
}
