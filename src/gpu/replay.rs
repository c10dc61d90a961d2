//! Encodes a plan and submits it.

use rustc_hash::FxHashMap;

use super::pipelines::Pipelines;
use super::{Device, Gpu, textures};
use crate::plan::{DrawState, Pass, Plan, Step};
use crate::report::Error;
use crate::stream::{TextureId, Uniforms, linear_from_srgb};

/// The largest alignment that any adapter asks of a dynamic offset.
const UNIFORM_STRIDE: usize = 256;
/// wgpu holds every pass of a submission in memory, and Metal has only so many command buffers.
const STEPS_PER_SUBMISSION: usize = 256;

/// The buffers that every frame refills. They grow, and never shrink.
pub struct Buffers {
    vertices: wgpu::Buffer,
    indices: wgpu::Buffer,
    uniforms: wgpu::Buffer,
    uniforms_group: wgpu::BindGroup,
}

impl Buffers {
    pub fn new(device: &Device, pipelines: &Pipelines) -> Self {
        let uniforms = create(device, wgpu::BufferUsages::UNIFORM, UNIFORM_STRIDE as u64);
        Self {
            vertices: create(device, wgpu::BufferUsages::VERTEX, 1024),
            indices: create(device, wgpu::BufferUsages::INDEX, 1024),
            uniforms_group: uniforms_group(device, pipelines, &uniforms),
            uniforms,
        }
    }

    /// Uploads a plan's data, and returns where each state's uniforms lie.
    fn fill(&mut self, device: &Device, pipelines: &Pipelines, plan: &Plan) -> Vec<u32> {
        let (mut bytes, mut placed) = (Vec::new(), FxHashMap::default());
        let place = |state: &DrawState| {
            *placed.entry(state.uniforms).or_insert_with(|| {
                let offset = bytes.len();
                bytes.extend_from_slice(bytemuck::bytes_of(&state.uniforms));
                bytes.resize(offset + UNIFORM_STRIDE, 0);
                offset as u32
            })
        };
        let offsets = plan.states.iter().map(place).collect();

        let vertices = [plan.vertices, &plan.fill_vertices].map(bytemuck::cast_slice);
        write(device, &mut self.vertices, &vertices);
        write(device, &mut self.indices, &[bytemuck::cast_slice(&plan.indices)]);
        if write(device, &mut self.uniforms, &[&bytes]) {
            self.uniforms_group = uniforms_group(device, pipelines, &self.uniforms);
        }
        offsets
    }
}

fn create(device: &Device, usage: wgpu::BufferUsages, size: u64) -> wgpu::Buffer {
    device.device.create_buffer(&wgpu::BufferDescriptor {
        label: None,
        size,
        usage: usage | wgpu::BufferUsages::COPY_DST,
        mapped_at_creation: false,
    })
}

/// Writes `parts` end to end. Returns whether the buffer was replaced by a larger one.
fn write(device: &Device, buffer: &mut wgpu::Buffer, parts: &[&[u8]]) -> bool {
    let size: u64 = parts.iter().map(|part| part.len() as u64).sum();
    let grows = size > buffer.size();
    if grows {
        *buffer = create(device, buffer.usage(), size.next_power_of_two());
    }
    let mut offset = 0;
    for part in parts.iter().filter(|part| !part.is_empty()) {
        device.queue.write_buffer(buffer, offset, part);
        offset += part.len() as u64;
    }
    grows
}

fn uniforms_group(
    device: &Device,
    pipelines: &Pipelines,
    buffer: &wgpu::Buffer,
) -> wgpu::BindGroup {
    let size = wgpu::BufferSize::new(size_of::<Uniforms>() as u64);
    let resource = wgpu::BindingResource::Buffer(wgpu::BufferBinding { buffer, offset: 0, size });
    device.device.create_bind_group(&wgpu::BindGroupDescriptor {
        label: None,
        layout: &pipelines.uniforms_layout,
        entries: &[wgpu::BindGroupEntry { binding: 0, resource }],
    })
}

/// Begins a pass that clears the given colour, depth and stencil, and keeps the rest.
pub fn begin_pass<'encoder>(
    encoder: &'encoder mut wgpu::CommandEncoder,
    color: &wgpu::TextureView,
    depth: Option<&wgpu::TextureView>,
    (clear_color, clear_depth, clear_stencil): (Option<[u8; 4]>, bool, Option<u8>),
) -> wgpu::RenderPass<'encoder> {
    fn operations<T>(clear: Option<T>) -> wgpu::Operations<T> {
        let load = clear.map_or(wgpu::LoadOp::Load, wgpu::LoadOp::Clear);
        wgpu::Operations { load, store: wgpu::StoreOp::Store }
    }
    let clear_color = clear_color.map(|bytes| {
        let [r, g, b, a] = linear_from_srgb(bytes).map(f64::from);
        wgpu::Color { r, g, b, a }
    });
    encoder.begin_render_pass(&wgpu::RenderPassDescriptor {
        color_attachments: &[Some(wgpu::RenderPassColorAttachment {
            view: color,
            depth_slice: None,
            resolve_target: None,
            ops: operations(clear_color),
        })],
        depth_stencil_attachment: depth.map(|view| wgpu::RenderPassDepthStencilAttachment {
            view,
            depth_ops: Some(operations(clear_depth.then_some(1.0))),
            stencil_ops: Some(operations(clear_stencil.map(u32::from))),
        }),
        ..Default::default()
    })
}

impl Gpu {
    /// Submits a plan. It does not wait for the GPU.
    pub fn replay(&mut self, plan: &Plan) -> Result<(), Error> {
        let offsets = self.buffers.fill(&self.device, &self.pipelines, plan);
        for steps in plan.steps.chunks(STEPS_PER_SUBMISSION) {
            let mut encoder = self.device.encoder();
            for step in steps {
                match *step {
                    Step::Pass(ref pass) => self.encode_pass(&mut encoder, plan, pass, &offsets)?,
                    Step::Copy { from, to } => {
                        let from = self.textures.get(from)?.color.clone();
                        if to == TextureId::FEEDBACK {
                            self.textures.reserve(&self.device, to, textures::size_of(&from));
                        }
                        textures::copy(&mut encoder, &from, &self.textures.get(to)?.color);
                    }
                }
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
        let target = pass.target;
        if target.color == TextureId::PROBE {
            self.textures.reserve(&self.device, target.color, target.size);
        }
        let color = self.textures.get(target.color)?.color.clone();
        let depth =
            target.depth.map(|depth| self.textures.depth(depth.owner).cloned()).transpose()?;

        // Direct3D 9 lets a small target borrow the screen's depth buffer; wgpu wants equal sizes.
        let larger = target.depth.map(|depth| depth.size).filter(|&size| size != target.size);
        let enlarged = larger.map(|size| self.textures.enlarged(&self.device, size));
        if let Some(enlarged) = &enlarged {
            textures::copy(encoder, &color, enlarged);
        }
        let clears = (pass.clear_color, pass.clear_depth, pass.clear_stencil);
        let attachment = enlarged.as_ref().unwrap_or(&color);
        self.encode_batches(
            begin_pass(encoder, attachment, depth.as_ref(), clears),
            plan,
            pass,
            offsets,
        )?;
        if let Some(enlarged) = &enlarged {
            textures::copy(encoder, enlarged, &color);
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
        encoder.set_vertex_buffer(0, self.buffers.vertices.slice(..));
        encoder.set_index_buffer(self.buffers.indices.slice(..), wgpu::IndexFormat::Uint32);

        let mut previous: Option<&DrawState> = None;
        for batch in &pass.batches {
            let state = &plan.states[batch.state];
            if previous.is_none_or(|old| old.pipeline != state.pipeline) {
                encoder.set_pipeline(self.pipelines.get(device, &state.pipeline));
            }
            if previous.is_none_or(|old| old.uniforms != state.uniforms) {
                encoder.set_bind_group(0, &self.buffers.uniforms_group, &[offsets[batch.state]]);
            }
            if previous.is_none_or(|old| old.textures != state.textures) {
                let layout = &self.pipelines.textures_layout;
                encoder.set_bind_group(
                    1,
                    &self.textures.group(device, layout, state.textures)?,
                    &[],
                );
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
