//! The vertices, indices and uniforms of the plan being replayed.

use rustc_hash::FxHashMap;

use super::device::Device;
use super::pipelines::Pipelines;
use crate::plan::Plan;

/// The largest alignment that any adapter asks of a dynamic offset.
const UNIFORM_ALIGNMENT: usize = 256;

/// The buffers that every frame refills. Where there are two, they go with [`Pipelines::layouts`].
pub struct Buffers {
    pub vertices: [Growing; 2],
    pub indices: Growing,
    uniforms: Growing,
    pub uniforms_groups: [wgpu::BindGroup; 2],
}

impl Buffers {
    pub fn new(device: &Device, pipelines: &Pipelines) -> Self {
        let uniforms = Growing::new(device, "uniforms", wgpu::BufferUsages::UNIFORM, 1024);
        let vertices = |label| Growing::new(device, label, wgpu::BufferUsages::VERTEX, 1024);
        Self {
            vertices: ["vertices", "compiled shaders' vertices"].map(vertices),
            indices: Growing::new(device, "indices", wgpu::BufferUsages::INDEX, 1024),
            uniforms_groups: uniforms_groups(device, pipelines, &uniforms.buffer),
            uniforms,
        }
    }

    /// Uploads a plan's data, and returns where each state's uniforms or constants lie.
    pub fn fill(&mut self, device: &Device, pipelines: &Pipelines, plan: &Plan) -> Vec<u32> {
        let (mut bytes, mut placed) = (Vec::new(), FxHashMap::default());
        let offsets = plan.states.iter().map(|state| {
            let own = match state.pipeline.shader.compiled() {
                Some(_) => bytemuck::bytes_of(&plan.constants[state.constants as usize]),
                None => bytemuck::bytes_of(&state.uniforms),
            };
            *placed.entry(own).or_insert_with(|| {
                let offset = bytes.len();
                bytes.extend_from_slice(own);
                bytes.resize(bytes.len().next_multiple_of(UNIFORM_ALIGNMENT), 0);
                offset as u32
            })
        });
        let offsets = offsets.collect();

        let vertices = [plan.vertices, &plan.fill_vertices].map(bytemuck::cast_slice);
        self.vertices[0].write(device, &vertices);
        self.vertices[1].write(device, &[bytemuck::cast_slice(&plan.compiled_vertices)]);
        self.indices.write(device, &[bytemuck::cast_slice(&plan.indices)]);
        if self.uniforms.write(device, &[&bytes]) {
            self.uniforms_groups = uniforms_groups(device, pipelines, &self.uniforms.buffer);
        }
        offsets
    }
}

/// A buffer that grows to fit what is written, and never shrinks.
pub struct Growing {
    label: &'static str,
    pub buffer: wgpu::Buffer,
}

impl Growing {
    pub fn new(device: &Device, label: &'static str, usage: wgpu::BufferUsages, size: u64) -> Self {
        let buffer = device.device.create_buffer(&wgpu::BufferDescriptor {
            label: Some(label),
            size,
            usage: usage | wgpu::BufferUsages::COPY_DST,
            mapped_at_creation: false,
        });
        Self { label, buffer }
    }

    /// Returns whether the buffer was replaced by a larger one.
    pub fn reserve(&mut self, device: &Device, size: u64) -> bool {
        let grows = size > self.buffer.size();
        if grows {
            *self = Self::new(device, self.label, self.buffer.usage(), size.next_power_of_two());
        }
        grows
    }

    /// Writes `parts` end to end. Returns as [`Growing::reserve`] does.
    fn write(&mut self, device: &Device, parts: &[&[u8]]) -> bool {
        let grows = self.reserve(device, parts.iter().map(|part| part.len() as u64).sum());
        let mut offset = 0;
        for part in parts.iter().filter(|part| !part.is_empty()) {
            device.queue.write_buffer(&self.buffer, offset, part);
            offset += part.len() as u64;
        }
        grows
    }
}

fn uniforms_groups(
    device: &Device,
    pipelines: &Pipelines,
    buffer: &wgpu::Buffer,
) -> [wgpu::BindGroup; 2] {
    pipelines.layouts.each_ref().map(|layout| {
        let size = wgpu::BufferSize::new(layout.uniforms_size as u64);
        let resource =
            wgpu::BindingResource::Buffer(wgpu::BufferBinding { buffer, offset: 0, size });
        device.device.create_bind_group(&wgpu::BindGroupDescriptor {
            label: Some("uniforms"),
            layout: &layout.uniforms,
            entries: &[wgpu::BindGroupEntry { binding: 0, resource }],
        })
    })
}
