//! The vertices, indices and uniforms of the plan being replayed.

use rustc_hash::FxHashMap;

use super::device::Device;
use super::pipelines::Pipelines;
use crate::plan::{DrawState, Plan};
use crate::stream::Uniforms;

/// The largest alignment that any adapter asks of a dynamic offset.
const UNIFORM_STRIDE: usize = 256;

/// The buffers that every frame refills.
pub struct Buffers {
    pub vertices: Growing,
    pub indices: Growing,
    uniforms: Growing,
    pub uniforms_group: wgpu::BindGroup,
}

impl Buffers {
    pub fn new(device: &Device, pipelines: &Pipelines) -> Self {
        let uniforms =
            Growing::new(device, "uniforms", wgpu::BufferUsages::UNIFORM, UNIFORM_STRIDE as u64);
        Self {
            vertices: Growing::new(device, "vertices", wgpu::BufferUsages::VERTEX, 1024),
            indices: Growing::new(device, "indices", wgpu::BufferUsages::INDEX, 1024),
            uniforms_group: uniforms_group(device, pipelines, &uniforms.buffer),
            uniforms,
        }
    }

    /// Uploads a plan's data, and returns where each state's uniforms lie.
    pub fn fill(&mut self, device: &Device, pipelines: &Pipelines, plan: &Plan) -> Vec<u32> {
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
        self.vertices.write(device, &vertices);
        self.indices.write(device, &[bytemuck::cast_slice(&plan.indices)]);
        if self.uniforms.write(device, &[&bytes]) {
            self.uniforms_group = uniforms_group(device, pipelines, &self.uniforms.buffer);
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
    fn new(device: &Device, label: &'static str, usage: wgpu::BufferUsages, size: u64) -> Self {
        let buffer = device.device.create_buffer(&wgpu::BufferDescriptor {
            label: Some(label),
            size,
            usage: usage | wgpu::BufferUsages::COPY_DST,
            mapped_at_creation: false,
        });
        Self { label, buffer }
    }

    /// Writes `parts` end to end. Returns whether the buffer was replaced by a larger one.
    fn write(&mut self, device: &Device, parts: &[&[u8]]) -> bool {
        let size: u64 = parts.iter().map(|part| part.len() as u64).sum();
        let grows = size > self.buffer.size();
        if grows {
            *self = Self::new(device, self.label, self.buffer.usage(), size.next_power_of_two());
        }
        let mut offset = 0;
        for part in parts.iter().filter(|part| !part.is_empty()) {
            device.queue.write_buffer(&self.buffer, offset, part);
            offset += part.len() as u64;
        }
        grows
    }
}

fn uniforms_group(
    device: &Device,
    pipelines: &Pipelines,
    buffer: &wgpu::Buffer,
) -> wgpu::BindGroup {
    let size = wgpu::BufferSize::new(size_of::<Uniforms>() as u64);
    let resource = wgpu::BindingResource::Buffer(wgpu::BufferBinding { buffer, offset: 0, size });
    device.device.create_bind_group(&wgpu::BindGroupDescriptor {
        label: Some("uniforms"),
        layout: &pipelines.uniforms_layout,
        entries: &[wgpu::BindGroupEntry { binding: 0, resource }],
    })
}
