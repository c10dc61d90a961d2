//! A frame as plain data: commands, the state they change, and resources by id.

mod command;
mod compiled;
mod image;
mod paint;
mod rect;
mod state;
mod stencil;
mod target;
mod trace;
mod upload;
mod vertex;

use std::ops::Range;

pub use command::{Clear, Command, Draw};
pub use compiled::{Compiled, Constants, PIXEL_CONSTANTS, ProgramId, SAMPLERS, VARYINGS, Varyings};
pub use image::{Image, decode_srgb, encode_srgb, linear_from_srgb};
pub use paint::{
    Blend, BlendEquation, BlendFactor, BlendOperation, Paint, Program, Sampled, Sampler, Shader,
    Uniforms,
};
pub use rect::Rect;
pub use state::RenderState;
pub use stencil::{Compare, Operation, Stencil, StencilFace};
pub use target::{DepthBuffer, Target, TextureId};
pub use trace::{Event, Obstacle, Origin, Trace, Withheld, WithheldLog};
pub use upload::{Upload, Uploads};
pub use vertex::{Vertex, Winding};

/// Everything that one frame asked for, in the order it asked.
#[derive(Clone, Debug, Default)]
pub struct Stream {
    /// The state before the first command. It is whatever the previous frame left.
    pub start: RenderState,
    pub commands: Vec<Command>,
    pub paints: Vec<Paint>,
    pub vertices: Vec<Vertex>,
    /// Triangle lists, indexing `vertices`.
    pub indices: Vec<u32>,
    /// For compiled shaders. Their vertices name the first, and their paints the second.
    pub varyings: Vec<Varyings>,
    pub constants: Vec<Constants>,
    /// Where each command came from; `None` unless something asked.
    pub trace: Option<Trace>,
    state: RenderState,
}

/// A run of a stream's commands, with the state in force before the first of them.
#[derive(Clone, Debug)]
pub struct Span {
    pub state: RenderState,
    pub commands: Range<usize>,
}

impl Stream {
    /// The state after the last command.
    pub fn state(&self) -> &RenderState {
        &self.state
    }

    pub fn push(&mut self, command: Command) {
        self.state.apply(&command);
        self.commands.push(command);
        if let Some(trace) = &mut self.trace {
            trace.origins.push(Origin::default());
        }
    }

    /// Draws the vertices and indices appended since the buffers had the given lengths.
    pub fn push_draw(&mut self, paint: &Paint, first_vertex: usize, first_index: usize) {
        if self.paints.last() != Some(paint) {
            self.paints.push(*paint);
        }
        self.push(Command::Draw(Draw {
            paint: self.paints.len() as u32 - 1,
            vertices: first_vertex as u32..self.vertices.len() as u32,
            indices: first_index as u32..self.indices.len() as u32,
        }));
    }

    /// Returns their index.
    pub fn push_constants(&mut self, constants: &Constants) -> u32 {
        if self.constants.last() != Some(constants) {
            self.constants.push(*constants);
        }
        self.constants.len() as u32 - 1
    }

    pub fn set_traced(&mut self, is_traced: bool) {
        if is_traced != self.trace.is_some() {
            let origins = || vec![Origin::default(); self.commands.len()];
            self.trace = is_traced.then(|| Trace { origins: origins(), ..Trace::default() });
        }
    }

    /// Records something that is no command, if the stream is traced.
    pub fn note(&mut self, event: impl FnOnce() -> Event) {
        if let Some(trace) = &mut self.trace {
            trace.events.push((self.commands.len(), Origin::default(), event()));
        }
    }

    /// Whether geometry that is not drawn should be worked out all the same, for the trace.
    pub fn wants_withheld(&self) -> bool {
        let log = self.trace.as_ref().and_then(|trace| trace.withheld.as_ref());
        log.is_some_and(|log| !log.is_full())
    }

    /// Empties the stream for the next frame, keeping its allocations.
    pub fn restart_from(&mut self, state: RenderState) {
        (self.start, self.state) = (state, state);
        self.commands.clear();
        self.paints.clear();
        self.vertices.clear();
        self.indices.clear();
        self.varyings.clear();
        self.constants.clear();
        if let Some(trace) = &mut self.trace {
            trace.origins.clear();
            trace.events.clear();
            trace.before_call = [0; 3];
            trace.withheld = trace.withheld.as_ref().map(|_| WithheldLog::default());
        }
    }

    pub fn untraced(&self) -> Self {
        Self {
            commands: self.commands.clone(),
            paints: self.paints.clone(),
            vertices: self.vertices.clone(),
            indices: self.indices.clone(),
            varyings: self.varyings.clone(),
            constants: self.constants.clone(),
            trace: None,
            ..*self
        }
    }

    /// The first `count` commands.
    pub fn head(&self, count: usize) -> Span {
        Span { state: self.start, commands: 0..count.min(self.commands.len()) }
    }

    pub fn origin(&self, command: usize) -> Option<&Origin> {
        self.trace.as_ref()?.origins.get(command)
    }

    /// The corners of each triangle in a range of `indices`.
    pub fn triangles(&self, indices: Range<u32>) -> impl Iterator<Item = [&Vertex; 3]> {
        let (triangles, _) = self.indices[indices.start as usize..indices.end as usize].as_chunks();
        triangles.iter().map(|corners: &[u32; 3]| corners.map(|i| &self.vertices[i as usize]))
    }

    /// Whether the frame draws to the screen alone, so that the next frame wipes every trace of it.
    pub fn is_transient(&self) -> bool {
        self.commands.iter().all(|command| match command {
            Command::SetTarget(target) => target.color == TextureId::SCREEN,
            Command::Copy { .. } => false,
            _ => true,
        })
    }
}
