//! Copies colour between textures, in the way that is fastest on the adapter.

use super::buffers::Growing;
use super::device::Device;
use super::textures::{extent, row_stride, size_of, texel};
use crate::report::Error;
use crate::stream::Rect;

pub struct Copier {
    /// Mesa's software GL copies a texture by drawing it, but moves bytes to and from a buffer.
    detour: Option<Growing>,
}

impl Copier {
    pub fn new(device: &Device) -> Self {
        let info = device.adapter.get_info();
        let draws_copies =
            info.backend == wgpu::Backend::Gl && info.device_type == wgpu::DeviceType::Cpu;
        let buffer = || Growing::new(device, "copied texels", wgpu::BufferUsages::COPY_SRC, 1024);
        Self { detour: draws_copies.then(buffer) }
    }

    /// Copies as much of `area` as both textures have.
    pub fn copy(
        &mut self,
        device: &Device,
        encoder: &mut wgpu::CommandEncoder,
        [from, to]: [&wgpu::TextureView; 2],
        area: Rect,
    ) -> Result<(), Error> {
        let area = area.intersection(Rect::of_size(size_of(from).min(size_of(to))));
        if area.is_empty() {
            return Ok(());
        }
        let (origin, size) = (area.origin().as_uvec2(), area.size().as_uvec2());
        let [from, to] = [from, to].map(|view| texel(view, 0, origin));
        let Some(detour) = &mut self.detour else {
            encoder.copy_texture_to_texture(from, to, extent(size));
            return Ok(());
        };
        // Left to itself, Mesa 22 may move the bytes while an earlier pass is still being drawn.
        device.queue.submit([std::mem::replace(encoder, device.encoder("replay")).finish()]);
        device.wait()?;

        let stride = row_stride(size.x);
        detour.reserve(device, u64::from(stride) * u64::from(size.y));
        let layout =
            wgpu::TexelCopyBufferLayout { bytes_per_row: Some(stride), ..Default::default() };
        let texels = wgpu::TexelCopyBufferInfo { buffer: &detour.buffer, layout };
        encoder.copy_texture_to_buffer(from, texels, extent(size));
        encoder.copy_buffer_to_texture(texels, to, extent(size));
        Ok(())
    }
}
