//! Lays operations out as passes, batches and buffers.

use glam::Vec2;

use super::{
    Batch, CompiledVertex, DrawOp, DrawState, Geometry, Op, Pass, Plan, Replay, Step, Work, fans,
};
use crate::stream::{Clear, Rect, Target, Vertex, linear_from_srgb};

impl<'stream> Work<'stream> {
    /// Plans `ops`, whose states must be this work's, in the order given.
    pub fn assemble(&self, ops: &[Op], replay: Replay) -> Plan<'stream> {
        let used = ops.iter().filter_map(|op| match op {
            Op::Draw(DrawOp { geometry: Geometry::Mesh { vertices, .. }, .. }) => {
                Some(vertices.clone())
            }
            _ => None,
        });
        let used = used.reduce(|a, b| a.start.min(b.start)..a.end.max(b.end)).unwrap_or_default();
        let vertices = &self.stream.vertices[used.start as usize..used.end as usize];
        let mut assembler = Assembler {
            work: self,
            plan: Plan {
                states: self.states.clone(),
                vertices,
                constants: &self.stream.constants,
                ..Plan::default()
            },
            pass: None,
            first_vertex: used.start,
            optimises: replay == Replay::Optimised,
        };
        for op in ops {
            match op {
                Op::Draw(draw) => assembler.draw(draw),
                Op::Clear { target, clear, .. } => assembler.clear(*target, clear),
                &Op::Copy { from, to, area } => {
                    assembler.end_pass();
                    assembler.plan.steps.push(Step::Copy { from, to, area });
                }
                Op::Sample => {
                    assembler.end_pass();
                    assembler.plan.steps.push(Step::Sample);
                }
            }
        }
        assembler.end_pass();
        assembler.plan
    }
}

struct Assembler<'work, 'stream> {
    work: &'work Work<'stream>,
    plan: Plan<'stream>,
    pass: Option<Pass>,
    first_vertex: u32,
    optimises: bool,
}

impl Assembler<'_, '_> {
    fn end_pass(&mut self) {
        self.plan.steps.extend(self.pass.take().map(Step::Pass));
    }

    fn pass_on(&mut self, target: Target) -> &mut Pass {
        if self.pass.as_ref().is_some_and(|pass| pass.target != target) {
            self.end_pass();
        }
        self.pass.get_or_insert_with(|| Pass { target, ..Pass::default() })
    }

    fn clear(&mut self, target: Target, clear: &Clear) {
        let wipes_all = clear.color.is_some() && clear.depth && clear.stencil.is_some();
        match &mut self.pass {
            Some(pass) if self.optimises && pass.target == target && wipes_all => {
                pass.batches.clear()
            }
            Some(pass) if self.optimises && pass.batches.is_empty() => {}
            _ => self.end_pass(),
        }
        let pass = self.pass_on(target);
        pass.clear_color = clear.color.or(pass.clear_color);
        pass.clear_depth |= clear.depth;
        pass.clear_stencil = clear.stencil.or(pass.clear_stencil);
    }

    fn draw(&mut self, draw: &DrawOp) {
        let target = self.work.states[draw.state].target;
        let start = self.plan.indices.len() as u32;
        match &draw.geometry {
            Geometry::Mesh { indices, .. }
                if self.work.states[draw.state].pipeline.shader.compiled().is_some() =>
            {
                let stream = self.work.stream;
                for vertex in stream.triangles(indices.clone()).flatten() {
                    let (position, varyings) =
                        (vertex.position, stream.varyings[vertex.varyings()]);
                    self.plan.indices.push(self.plan.compiled_vertices.len() as u32);
                    self.plan.compiled_vertices.push(CompiledVertex { position, varyings });
                }
            }
            Geometry::Mesh { indices, .. } => {
                let indices =
                    &self.work.stream.indices[indices.start as usize..indices.end as usize];
                self.plan.indices.extend(indices.iter().map(|index| index - self.first_vertex));
                let DrawState { viewport, pipeline, .. } = self.work.states[draw.state];
                // Where the two faces differ, so may the result of triangles that overlap in another order.
                if self.optimises && pipeline.faces[0] == pipeline.faces[1] {
                    fans::fatten(
                        &mut self.plan.indices[start as usize..],
                        self.plan.vertices,
                        viewport,
                    );
                }
            }
            Geometry::Fill { color } => self.fill(target.rect(), draw.bounds, *color),
        }
        let (end, optimises) = (self.plan.indices.len() as u32, self.optimises);
        let batches = &mut self.pass_on(target).batches;
        match batches.last_mut() {
            Some(batch) if optimises && batch.state == draw.state => batch.indices.end = end,
            _ => batches.push(Batch { state: draw.state, indices: start..end }),
        }
    }

    fn fill(&mut self, viewport: Rect, rect: Rect, color: [u8; 4]) {
        let first = (self.plan.vertices.len() + self.plan.fill_vertices.len()) as u32;
        let color = linear_from_srgb(color);
        let corners = [Vec2::ZERO, Vec2::X, Vec2::ONE, Vec2::Y].map(|corner| {
            let pixel = rect.origin() + corner * rect.size();
            let ndc = viewport.ndc_from_pixel(pixel);
            Vertex {
                position: [ndc.x, ndc.y, 1.0, 1.0],
                uv: (pixel / viewport.size()).into(),
                color,
            }
        });
        self.plan.fill_vertices.extend(corners);
        self.plan.indices.extend([0, 1, 2, 0, 2, 3].map(|corner| first + corner));
    }
}
