//! Encodes a plan and submits it.

use super::pass::begin_pass;
use super::pipelines::{Layout, OWN_SAMPLERS};
use super::samples::Log;
use super::{Gpu, textures};
use crate::plan::{DrawState, Pass, Plan, Step};
use crate::report::Error;
use crate::stream::{SAMPLERS, Sampled, TextureId};

/// wgpu holds every pass of a submission in memory, and Metal has only so many command buffers.
const STEPS_PER_SUBMISSION: usize = 256;

impl Gpu {
    /// Submits a plan. It waits for the GPU only between submissions, so that they cannot pile up.
    pub fn replay(&mut self, plan: &Plan) -> Result<(), Error> {
        self.submit(plan, None)
    }

    pub(super) fn submit(&mut self, plan: &Plan, mut log: Option<&mut Log>) -> Result<(), Error> {
        let offsets = self.buffers.fill(&self.device, &self.pipelines, plan);
        for (index, steps) in plan.steps.chunks(STEPS_PER_SUBMISSION).enumerate() {
            let mut encoder = self.device.encoder("replay");
            for step in steps {
                match *step {
                    Step::Pass(ref pass) => self.encode_pass(&mut encoder, plan, pass, &offsets)?,
                    Step::Sample => {
                        if let Some(log) = &mut log {
                            log.record(&mut encoder, &self.textures)?;
                        }
                    }
                    Step::Copy { from, to, area } => {
                        let from = self.textures.get(from)?.color.clone();
                        if to.is_scratch() {
                            self.textures.reserve(&self.device, to, textures::size_of(&from));
                        }
                        let to = &self.textures.get(to)?.color;
                        self.copier.copy(&self.device, &mut encoder, [&from, to], area)?;
                    }
                }
            }
            if index > 0 {
                self.device.wait()?;
            }
            self.device.queue.submit([encoder.finish()]);
        }
        Ok(())
    }

    fn encode_pass(
        &mut self,
        encoder: &mut wgpu::CommandEncoder,
        plan: &Plan,
        pass: &Pass,
        offsets: &[u32],
    ) -> Result<(), Error> {
        self.protect_kept_frames(plan, pass)?;
        let target = pass.target;
        let color = self.textures.get(target.color)?.color.clone();
        let depth =
            target.depth.map(|depth| self.textures.depth(depth.owner).cloned()).transpose()?;

        // Direct3D 9 lets a small target borrow the screen's depth buffer; wgpu wants equal sizes.
        let larger = target.depth.map(|depth| depth.size).filter(|&size| size != target.size);
        let enlarged = larger.map(|size| self.textures.enlarged(&self.device, size));
        if let Some(enlarged) = &enlarged {
            self.copier.copy(&self.device, encoder, [&color, enlarged], target.rect())?;
        }
        let clears = (pass.clear_color, pass.clear_depth, pass.clear_stencil);
        let attachment = enlarged.as_ref().unwrap_or(&color);
        self.encode_batches(
            begin_pass(encoder, "draw", attachment, depth.as_ref(), clears),
            plan,
            pass,
            offsets,
        )?;
        if let Some(enlarged) = &enlarged {
            self.copier.copy(&self.device, encoder, [enlarged, &color], target.rect())?;
        }
        Ok(())
    }

    fn encode_batches(
        &mut self,
        mut encoder: wgpu::RenderPass,
        plan: &Plan,
        pass: &Pass,
        offsets: &[u32],
    ) -> Result<(), Error> {
        let device = &self.device.device;
        encoder.set_index_buffer(self.buffers.indices.buffer.slice(..), wgpu::IndexFormat::Uint32);

        let mut previous: Option<&DrawState> = None;
        for batch in &pass.batches {
            let state = &plan.states[batch.state];
            let layout = Layout::index(&state.pipeline);
            previous = previous.filter(|old| Layout::index(&old.pipeline) == layout);
            if previous.is_none() {
                encoder.set_vertex_buffer(0, self.buffers.vertices[layout].buffer.slice(..));
            }
            if previous.is_none_or(|old| old.pipeline != state.pipeline) {
                encoder.set_pipeline(self.pipelines.get(device, &state.pipeline));
            }
            if previous.is_none_or(|old| {
                (old.uniforms, old.constants) != (state.uniforms, state.constants)
            }) {
                encoder.set_bind_group(
                    0,
                    &self.buffers.uniforms_groups[layout],
                    &[offsets[batch.state]],
                );
            }
            let slots = slots(state);
            if previous.is_none_or(|old| self::slots(old) != slots) {
                let used = &slots[..[OWN_SAMPLERS, slots.len()][layout]];
                let group =
                    self.textures.group(device, &self.pipelines.layouts[layout].textures, used)?;
                encoder.set_bind_group(1, &group, &[]);
            }
            if previous.is_none_or(|old| old.reference != state.reference) {
                encoder.set_stencil_reference(state.reference.into());
            }
            if previous.is_none_or(|old| {
                (old.viewport, old.depth_range) != (state.viewport, state.depth_range)
            }) {
                let (origin, size) = (state.viewport.origin(), state.viewport.size());
                let [near, far] = state.depth_range.map(f32::from_bits);
                encoder.set_viewport(origin.x, origin.y, size.x, size.y, near, far);
            }
            if previous.is_none_or(|old| old.scissor != state.scissor) {
                let (origin, size) =
                    (state.scissor.origin().as_uvec2(), state.scissor.size().as_uvec2());
                encoder.set_scissor_rect(origin.x, origin.y, size.x, size.y);
            }
            encoder.draw_indexed(batch.indices.clone(), 0, 0..1);
            previous = Some(state);
        }
        Ok(())
    }
}

/// A state's textures, and then the copy of the target if its shader blends with that.
fn slots(state: &DrawState) -> [Option<Sampled>; SAMPLERS + 1] {
    let backdrop =
        Sampled { texture: TextureId::FEEDBACK, sampler: Default::default(), is_atlas: false };
    let [a, b, c, d] = state.textures;
    [a, b, c, d, state.pipeline.blend_in_shader().map(|_| backdrop)]
}
