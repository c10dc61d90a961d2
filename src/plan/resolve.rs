//! Pairs each command that touches pixels with the state in force at that point.

use glam::{UVec2, Vec2};

use super::{DrawOp, DrawState, Geometry, Op, Pipeline, Replay, Work};
use crate::stream::{
    Clear, Command, Draw, Paint, Program, Rect, RenderState, Sampled, Sampler, Span, Stream,
    Target, TextureId, Vertex,
};

pub fn resolve<'stream>(stream: &'stream Stream, span: &Span, replay: Replay) -> Work<'stream> {
    let mut resolver = Resolver {
        work: Work::new(stream),
        state: span.state,
        replay,
        last: None,
        copied_raw: None,
    };
    for index in span.commands.clone() {
        match &stream.commands[index] {
            Command::Draw(draw) => resolver.draw(index, draw),
            Command::Clear(clear) => resolver.clear(index, *clear),
            &Command::Fill { color, reset_depth } => resolver.fill(index, color, reset_depth),
            &Command::Copy { from, to } => resolver.copy(index, from, to),
            change => {
                resolver.state.apply(change);
                resolver.last = None;
            }
        }
        resolver.copied_raw.take_if(|base| *base == resolver.state.target.color);
    }
    resolver.work
}

struct Resolver<'stream> {
    work: Work<'stream>,
    state: RenderState,
    replay: Replay,
    /// The previous draw's paint and what it resolved to, while no state has changed.
    last: Option<(u32, usize)>,
    /// A target that cannot have changed since its raw copy was made.
    copied_raw: Option<TextureId>,
}

impl Resolver<'_> {
    fn settle(&self, state: DrawState) -> DrawState {
        match self.replay {
            Replay::Optimised => state.canonical(),
            Replay::Literal => state,
        }
    }

    fn draw(&mut self, command: usize, draw: &Draw) {
        let stream = self.work.stream;
        let paint = &stream.paints[draw.paint as usize];
        let state = match self.last {
            Some((last, state)) if last == draw.paint => state,
            _ => {
                let mut state = draw_state(&self.state, paint);
                if let Some((base, _)) = raw_source(paint) {
                    state.textures[0] = Some(Sampled { texture: base.texture.raw_copy(), ..base });
                    state.pipeline.shader.raw_base = true;
                }
                for sampled in state.textures.iter_mut().flatten() {
                    if sampled.texture == state.target.color {
                        sampled.texture = TextureId::FEEDBACK;
                    }
                }
                self.work.intern(self.settle(state))
            }
        };
        self.last = Some((draw.paint, state));

        let resolved = &self.work.states[state];
        let vertices = &stream.vertices[draw.vertices.start as usize..draw.vertices.end as usize];
        let bounds = bounds_of(vertices, resolved.viewport).intersection(resolved.scissor);
        if bounds.is_empty() || draw.indices.is_empty() {
            return;
        }
        if let Some((base, size)) = raw_source(paint) {
            self.copy_raw(base.texture, size);
        }
        let resolved = &self.work.states[state];
        let reads_anywhere = resolved.samples(TextureId::FEEDBACK);
        if reads_anywhere || resolved.pipeline.blend_in_shader().is_some() {
            let area = if reads_anywhere { resolved.target.rect() } else { bounds };
            self.work.ops.push(Op::Copy {
                from: resolved.target.color,
                to: TextureId::FEEDBACK,
                area,
            });
        }

        // A run of draws in one state is planned as one, so its length costs later stages nothing.
        if self.replay == Replay::Optimised
            && let Some(Op::Draw(previous)) = self.work.ops.last_mut()
            && let Geometry::Mesh { vertices, indices } = &mut previous.geometry
            && previous.state == state
            && indices.end == draw.indices.start
        {
            (vertices.end, indices.end) = (draw.vertices.end, draw.indices.end);
            previous.bounds = previous.bounds.hull(bounds);
            return;
        }
        let geometry =
            Geometry::Mesh { vertices: draw.vertices.clone(), indices: draw.indices.clone() };
        self.work.ops.push(Op::Draw(DrawOp { command, state, geometry, bounds }));
    }

    fn copy_raw(&mut self, base: TextureId, size: UVec2) {
        let mut source = base;
        if self.replay == Replay::Optimised {
            if self.copied_raw.replace(base) == Some(base) {
                return;
            }
            // Going to the original leaves the copy between them for `prune` to drop.
            if let Some(&Op::Copy { from, to, .. }) = self.work.ops.last()
                && to == base
            {
                source = from;
            }
        }
        self.work.ops.push(Op::Copy {
            from: source,
            to: base.raw_copy(),
            area: Rect::of_size(size),
        });
    }

    fn clear(&mut self, command: usize, mut clear: Clear) {
        let target = self.state.target;
        clear.rect = clear.rect.intersection(target.rect());
        if let (Some(color), false) = (&mut clear.color, target.has_alpha) {
            color[3] = 255;
        }
        if target.depth.is_none() {
            (clear.depth, clear.stencil) = (false, None);
        }
        if clear.rect == Rect::of_size(target.depth.map_or(target.size, |depth| depth.size)) {
            self.work.ops.push(Op::Clear { command, target, clear });
        } else {
            let state = DrawState::clearing(target, &clear);
            self.work.push_fill(command, state, clear.rect, clear.color.unwrap_or_default());
        }
    }

    fn fill(&mut self, command: usize, color: Option<[u8; 4]>, reset_depth: bool) {
        let state = self.settle(fill_state(&self.state, color.is_some(), reset_depth));
        self.work.push_fill(command, state, self.state.scissored(), color.unwrap_or_default());
    }

    fn copy(&mut self, command: usize, from: Target, to: Target) {
        if from.color == to.color {
            return;
        }
        self.copied_raw.take_if(|base| *base == to.color);
        if from.size == to.size && (to.has_alpha || !from.has_alpha) {
            self.work.ops.push(Op::Copy { from: from.color, to: to.color, area: to.rect() });
            return;
        }
        let mut state = DrawState::idle(Target { depth: None, ..to });
        let sampler = Sampler::clamped(from.size != to.size);
        state.textures[0] = Some(Sampled { texture: from.color, sampler, is_atlas: false });
        state.pipeline.shader.program = Program::Textured;
        state.pipeline.channels = channels(&to, true, true);
        self.work.push_fill(command, state, to.rect(), [255; 4]);
    }
}

/// The render target, and its size, of which a paint samples a raw copy. The game filters the stored
/// bytes, and a shader could only encode each of its many samples again after they had been filtered.
fn raw_source(paint: &Paint) -> Option<(Sampled, UVec2)> {
    let is_worth_a_copy = paint.shader.raw_read && paint.shader.program.is_convolution();
    paint.textures[0].zip(paint.base_target_size).filter(|_| is_worth_a_copy)
}

/// What a paint comes to under the overrides of a render state.
pub fn draw_state(render: &RenderState, paint: &Paint) -> DrawState {
    let mut state = DrawState {
        textures: paint.textures,
        uniforms: paint.uniforms,
        constants: paint.constants,
        viewport: render.viewport,
        depth_range: render.depth_range.map(f32::to_bits),
        scissor: render.scissored().intersection(render.viewport),
        ..DrawState::idle(render.target)
    };
    obey_stencil(&mut state, render);

    let pipeline = &mut state.pipeline;
    pipeline.shader = paint.shader;
    pipeline.blend = render.blend.or(paint.blend);
    pipeline.cull = render.cull.filter(|_| !paint.two_sided);
    let color = render.color_write.unwrap_or(true);
    pipeline.channels =
        channels(&render.target, color, render.alpha_write.unwrap_or(color && paint.alpha_write));
    if pipeline.has_depth_stencil {
        // The game's override switches the test on, whichever way it sets the writing.
        pipeline.depth_test = paint.depth_test || render.depth_write.is_some();
        pipeline.depth_write = render.depth_write.unwrap_or(paint.depth_write);
    }
    state
}

/// The state of a [`Command::Fill`], which obeys the stencil and no override.
pub fn fill_state(render: &RenderState, has_color: bool, reset_depth: bool) -> DrawState {
    let mut state = DrawState::idle(render.target);
    obey_stencil(&mut state, render);
    state.pipeline.faces[1] = state.pipeline.faces[0];
    state.pipeline.depth_write = reset_depth && render.target.depth.is_some();
    state.pipeline.channels = channels(&render.target, has_color, has_color);
    state
}

fn obey_stencil(state: &mut DrawState, render: &RenderState) {
    let stencil = &render.stencil;
    if stencil.enabled && render.target.depth.is_some() {
        state.reference = stencil.reference;
        state.pipeline.faces = [stencil.front, stencil.back.unwrap_or(stencil.front)];
        state.pipeline.test_mask = stencil.test_mask;
        state.pipeline.write_mask = stencil.write_mask;
    }
}

fn channels(target: &Target, color: bool, alpha: bool) -> u8 {
    (u8::from(color) * Pipeline::RGB) | (u8::from(alpha && target.has_alpha) * Pipeline::ALPHA)
}

/// A rectangle that holds every pixel which triangles between these vertices can cover.
fn bounds_of(vertices: &[Vertex], viewport: Rect) -> Rect {
    // A pixel is covered by its centre. Half of that margin is left for rounding.
    const SLACK: f32 = 0.25;

    let (mut low, mut high) = (Vec2::INFINITY, Vec2::NEG_INFINITY);
    for vertex in vertices {
        let Some(ndc) = vertex.ndc() else { return viewport };
        (low, high) = (low.min(ndc), high.max(ndc));
    }
    let (low, high) = (low.max(Vec2::NEG_ONE), high.min(Vec2::ONE));
    let top_left = (viewport.pixel_from_ndc(Vec2::new(low.x, high.y)) + SLACK).floor();
    let bottom_right = (viewport.pixel_from_ndc(Vec2::new(high.x, low.y)) - SLACK).ceil();
    Rect::new(top_left.x as i32, top_left.y as i32, bottom_right.x as i32, bottom_right.y as i32)
}
