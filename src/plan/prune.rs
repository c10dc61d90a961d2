//! Drops the work whose result nothing can see, and cuts copies down to what is sampled of them.
//!
//! It is a liveness analysis. From the last operation to the first, it keeps for each buffer a rectangle
//! around the pixels that are yet to be read. What it ends with tells the frame before what to leave.

use glam::UVec2;
use rustc_hash::FxHashMap;

use super::{DrawOp, DrawState, Op, Pipeline, Work, footprint};
use crate::stream::{BlendFactor, Clear, Rect, Stream, Target, TextureId};

const EVERYWHERE: Rect = Rect::new(0, 0, i32::MAX, i32::MAX);
const NOWHERE: Rect = Rect::new(0, 0, 0, 0);

/// Alpha is apart from colour because most draws leave it as it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Buffer {
    Color(TextureId),
    Alpha(TextureId),
    Depth(TextureId),
    Stencil(TextureId),
}

/// The pixels of each buffer that may yet be read. By default, that is all of them.
#[derive(Clone, Debug, Default)]
pub struct Live(FxHashMap<Buffer, Rect>);

impl Live {
    /// For the end of a frame that nobody read, since the next one starts by clearing the screen.
    pub fn without_screen(mut self) -> Self {
        let buffers = [Buffer::Color, Buffer::Alpha, Buffer::Depth, Buffer::Stencil];
        self.0.extend(buffers.map(|buffer| (buffer(TextureId::SCREEN), NOWHERE)));
        self
    }

    fn get(&self, buffer: Buffer) -> Rect {
        self.0.get(&buffer).copied().unwrap_or(EVERYWHERE)
    }

    fn read(&mut self, buffer: Buffer, area: Rect) {
        if let Some(live) = self.0.get_mut(&buffer) {
            *live = union(*live, area);
        }
    }

    /// Returns what was live.
    fn replace(&mut self, buffer: Buffer) -> Rect {
        self.0.insert(buffer, NOWHERE).unwrap_or(EVERYWHERE)
    }

    /// Returns whether the clear is needed.
    fn clear(&mut self, target: Target, clear: &Clear) -> bool {
        let cleared =
            buffers_of(target, clear.color.map_or(0, |_| !0), clear.depth, clear.stencil.is_some());
        cleared.fold(false, |is_needed, buffer| !self.replace(buffer).is_empty() | is_needed)
    }

    /// Returns the part of `area` that is needed. Whatever a copy leaves of `to` is never read.
    fn copy(&mut self, from: TextureId, to: TextureId, area: Rect) -> Rect {
        let parts = [Buffer::Color, Buffer::Alpha].map(|buffer| {
            let needed = self.replace(buffer(to)).intersection(area);
            self.read(buffer(from), needed);
            needed
        });
        union(parts[0], parts[1])
    }

    /// Returns whether the draw is needed.
    fn draw(&mut self, stream: &Stream, sizes: &Sizes, draw: &DrawOp, state: &DrawState) -> bool {
        let DrawState { target, pipeline, .. } = *state;
        let mut outputs =
            buffers_of(target, pipeline.channels, pipeline.depth_write, pipeline.writes_stencil());
        if !outputs.any(|buffer| self.get(buffer).overlaps(draw.bounds)) {
            return false;
        }
        if let Some(replaced) = footprint::replaced(stream, draw, state) {
            for buffer in buffers_of(target, pipeline.channels, false, false) {
                if replaced.contains(self.get(buffer).intersection(target.rect())) {
                    self.replace(buffer);
                }
            }
        }

        // What a draw does not replace stays live, so only one buffer's effect on another is left.
        let alpha = if blends_by_target_alpha(&pipeline) { Pipeline::ALPHA } else { 0 };
        for buffer in buffers_of(target, alpha, pipeline.depth_test, pipeline.reads_stencil()) {
            self.read(buffer, draw.bounds);
        }
        let textures = state.textures.iter().enumerate().filter_map(|(slot, sampled)| {
            let texture = sampled.as_ref()?.texture;
            let size = sizes.get(&texture).filter(|_| slot == 0);
            let area = size.and_then(|&size| footprint::sampled(stream, draw, state, size));
            Some((texture, area.unwrap_or(EVERYWHERE)))
        });
        let backdrop = pipeline.blend_in_shader().map(|_| (TextureId::FEEDBACK, draw.bounds));
        for (texture, area) in textures.chain(backdrop) {
            self.read(Buffer::Color(texture), area);
            self.read(Buffer::Alpha(texture), area);
        }
        true
    }
}

/// Of the textures that are copied to, where it pays to know what is sampled.
type Sizes = FxHashMap<TextureId, UVec2>;

/// `live` is what may be read after the work. Returns what may be read of the time before it.
pub fn prune(work: &mut Work, mut live: Live) -> Live {
    let Work { stream, ops, states, .. } = work;
    let sizes = ops.iter().filter_map(|op| match op {
        Op::Copy { to, area, .. } if *to != TextureId::FEEDBACK => {
            Some((*to, area.size().as_uvec2()))
        }
        _ => None,
    });
    let sizes: Sizes = sizes.collect();
    for &texture in sizes.keys().chain([&TextureId::FEEDBACK]).filter(|it| it.is_scratch()) {
        live.replace(Buffer::Color(texture));
        live.replace(Buffer::Alpha(texture));
    }

    ops.reverse();
    ops.retain_mut(|op| match op {
        Op::Draw(draw) => live.draw(stream, &sizes, draw, &states[draw.state]),
        Op::Clear { target, clear, .. } => live.clear(*target, clear),
        Op::Copy { from, to, area } => {
            *area = live.copy(*from, *to, *area);
            !area.is_empty()
        }
        Op::Sample => {
            live = Live::default();
            true
        }
    });
    ops.reverse();
    live
}

/// Some of a target's buffers.
fn buffers_of(
    target: Target,
    channels: u8,
    depth: bool,
    stencil: bool,
) -> impl Iterator<Item = Buffer> {
    let owner = target.depth.map(|depth| depth.owner);
    let buffers = [
        (channels & Pipeline::RGB != 0).then_some(Buffer::Color(target.color)),
        (channels & Pipeline::ALPHA != 0).then_some(Buffer::Alpha(target.color)),
        owner.filter(|_| depth).map(Buffer::Depth),
        owner.filter(|_| stencil).map(Buffer::Stencil),
    ];
    buffers.into_iter().flatten()
}

fn blends_by_target_alpha(pipeline: &Pipeline) -> bool {
    use BlendFactor::{DstAlpha, OneMinusDstAlpha, SrcAlphaSaturate};
    let mut factors = pipeline.blend.iter().flat_map(|it| [it.color.source, it.color.destination]);
    factors.any(|factor| matches!(factor, DstAlpha | OneMinusDstAlpha | SrcAlphaSaturate))
}

/// Like [`Rect::hull`], but either may be empty.
fn union(a: Rect, b: Rect) -> Rect {
    match (a.is_empty(), b.is_empty()) {
        (true, _) => b,
        (_, true) => a,
        _ => a.hull(b),
    }
}
