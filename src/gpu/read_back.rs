//! Copies colour, depth and stencil from the GPU to memory.

use glam::UVec2;
use rustc_hash::FxHashMap;

use super::device::{Device, failure};
use super::kept::Kept;
use super::pass::begin_pass;
use super::{Gpu, textures};
use crate::report::Error;
use crate::stream::{Image, Rect, TextureId};

pub const PACKED_FORMAT: wgpu::TextureFormat = wgpu::TextureFormat::Rgba8Unorm;

const SAMPLER_BINDING: u32 = 2;

/// How `pack.wgsl` reads one half of a depth-stencil buffer.
struct Aspect {
    entry_point: &'static str,
    binding: u32,
    sample_type: wgpu::TextureSampleType,
}

impl Aspect {
    fn of(aspect: wgpu::TextureAspect) -> Self {
        if aspect == wgpu::TextureAspect::DepthOnly {
            let sample_type = wgpu::TextureSampleType::Float { filterable: false };
            Self { entry_point: "depth", binding: 1, sample_type }
        } else {
            Self { entry_point: "stencil", binding: 0, sample_type: wgpu::TextureSampleType::Uint }
        }
    }
}

/// The pipelines of `pack.wgsl`, made when first needed.
#[derive(Default)]
pub struct Packer(FxHashMap<wgpu::TextureAspect, wgpu::RenderPipeline>);

impl Gpu {
    /// `rect` must lie within the texture, here and below.
    pub fn read_color(&self, id: TextureId, rect: Rect) -> Result<Image, Error> {
        download(
            &self.device,
            self.device.encoder("read back"),
            &self.textures.get(id)?.color,
            rect,
        )
    }

    pub fn read_stencil(&mut self, owner: TextureId, rect: Rect) -> Result<Image<u8>, Error> {
        Ok(self.read_aspect(owner, rect, wgpu::TextureAspect::StencilOnly)?.map(|bytes| bytes[0]))
    }

    pub fn read_depth(&mut self, owner: TextureId, rect: Rect) -> Result<Image<f32>, Error> {
        Ok(self.read_aspect(owner, rect, wgpu::TextureAspect::DepthOnly)?.map(f32::from_le_bytes))
    }

    fn read_aspect(
        &mut self,
        owner: TextureId,
        rect: Rect,
        aspect: wgpu::TextureAspect,
    ) -> Result<Image, Error> {
        let source = match (self.kept.get(owner), aspect) {
            (Some(Kept::Read { depth, .. }), wgpu::TextureAspect::DepthOnly) => {
                return Ok(depth.cropped(rect));
            }
            (Some(Kept::Read { stencil, .. }), _) => return Ok(stencil.cropped(rect)),
            (Some(Kept::Buffer(buffer)), _) => buffer,
            (None, _) => self.textures.depth(owner)?,
        };
        self.read_packed(&source.clone(), rect, aspect)
    }

    /// Goes through a draw, because the GL backend cannot copy depth or stencil to a buffer.
    pub(super) fn read_packed(
        &mut self,
        source: &wgpu::TextureView,
        rect: Rect,
        aspect: wgpu::TextureAspect,
    ) -> Result<Image, Error> {
        let packing = self.packing(source, aspect);
        let packed =
            textures::create(&self.device, "packed", textures::size_of(source), PACKED_FORMAT, 1);
        let mut encoder = self.device.encoder("read back");
        let mut pass = begin_pass(&mut encoder, "pack", &packed, None, (Some([0; 4]), false, None));
        packing.draw(&mut pass, rect, None);
        drop(pass);
        download(&self.device, encoder, &packed, rect)
    }

    pub(super) fn packing(
        &mut self,
        source: &wgpu::TextureView,
        aspect: wgpu::TextureAspect,
    ) -> Packing {
        let device = &self.device.device;
        let view = source.texture().create_view(&wgpu::TextureViewDescriptor {
            label: Some("pack"),
            aspect,
            ..Default::default()
        });
        let pipeline =
            self.packer.0.entry(aspect).or_insert_with(|| packing_pipeline(device, aspect));
        let group = device.create_bind_group(&wgpu::BindGroupDescriptor {
            label: Some("pack"),
            layout: &pipeline.get_bind_group_layout(0),
            entries: &[
                wgpu::BindGroupEntry {
                    binding: Aspect::of(aspect).binding,
                    resource: wgpu::BindingResource::TextureView(&view),
                },
                wgpu::BindGroupEntry {
                    binding: SAMPLER_BINDING,
                    resource: wgpu::BindingResource::Sampler(&device.create_sampler(
                        &wgpu::SamplerDescriptor { label: Some("pack"), ..Default::default() },
                    )),
                },
            ],
        });

        Packing { pipeline: pipeline.clone(), group }
    }
}

/// Draws one half of a depth-stencil buffer as bytes of colour.
pub struct Packing {
    pipeline: wgpu::RenderPipeline,
    group: wgpu::BindGroup,
}

impl Packing {
    /// Fills `rect` with the value at `pixel`, or else with the values in the same place.
    pub fn draw(&self, pass: &mut wgpu::RenderPass, rect: Rect, pixel: Option<UVec2>) {
        let (origin, size) = (rect.origin().as_uvec2(), rect.size().as_uvec2());
        let instance = pixel.map_or(0, |pixel| 1 + pixel.x + (pixel.y << 16));
        pass.set_scissor_rect(origin.x, origin.y, size.x, size.y);
        pass.set_pipeline(&self.pipeline);
        pass.set_bind_group(0, &self.group, &[]);
        pass.draw(0..3, instance..instance + 1);
    }
}

fn packing_pipeline(device: &wgpu::Device, aspect: wgpu::TextureAspect) -> wgpu::RenderPipeline {
    let module = &device.create_shader_module(wgpu::include_wgsl!("pack.wgsl"));
    let Aspect { entry_point, binding, sample_type } = Aspect::of(aspect);
    let entry = |binding, ty| wgpu::BindGroupLayoutEntry {
        binding,
        visibility: wgpu::ShaderStages::FRAGMENT,
        ty,
        count: None,
    };
    let view_dimension = wgpu::TextureViewDimension::D2;
    let group = device.create_bind_group_layout(&wgpu::BindGroupLayoutDescriptor {
        label: Some("pack"),
        entries: &[
            entry(
                binding,
                wgpu::BindingType::Texture { sample_type, view_dimension, multisampled: false },
            ),
            entry(
                SAMPLER_BINDING,
                wgpu::BindingType::Sampler(wgpu::SamplerBindingType::NonFiltering),
            ),
        ],
    });
    let layout = device.create_pipeline_layout(&wgpu::PipelineLayoutDescriptor {
        label: Some("pack"),
        bind_group_layouts: &[Some(&group)],
        ..Default::default()
    });
    device.create_render_pipeline(&wgpu::RenderPipelineDescriptor {
        label: Some("pack"),
        layout: Some(&layout),
        vertex: wgpu::VertexState {
            module,
            entry_point: None,
            compilation_options: Default::default(),
            buffers: &[],
        },
        primitive: Default::default(),
        depth_stencil: None,
        multisample: Default::default(),
        fragment: Some(wgpu::FragmentState {
            module,
            entry_point: Some(entry_point),
            compilation_options: Default::default(),
            targets: &[Some(PACKED_FORMAT.into())],
        }),
        multiview_mask: None,
        cache: None,
    })
}

pub fn download(
    device: &Device,
    mut encoder: wgpu::CommandEncoder,
    view: &wgpu::TextureView,
    rect: Rect,
) -> Result<Image, Error> {
    let size = rect.size().as_uvec2();
    let stride = textures::row_stride(size.x);
    let buffer = device.device.create_buffer(&wgpu::BufferDescriptor {
        label: Some("read back"),
        size: u64::from(stride) * u64::from(size.y),
        usage: wgpu::BufferUsages::COPY_DST | wgpu::BufferUsages::MAP_READ,
        mapped_at_creation: false,
    });
    let layout = wgpu::TexelCopyBufferLayout { bytes_per_row: Some(stride), ..Default::default() };
    encoder.copy_texture_to_buffer(
        textures::texel(view, 0, rect.origin().as_uvec2()),
        wgpu::TexelCopyBufferInfo { buffer: &buffer, layout },
        textures::extent(size),
    );
    device.queue.submit([encoder.finish()]);

    // A failure to map shows below, as a buffer without a range.
    buffer.map_async(wgpu::MapMode::Read, .., drop);
    device.wait()?;
    let mapped = buffer.get_mapped_range(..).map_err(failure)?;
    let mut pixels = Vec::with_capacity(rect.area() as usize);
    for row in mapped.chunks(stride as usize) {
        pixels.extend_from_slice(&row.as_chunks().0[..size.x as usize]);
    }
    Ok(Image::new(size, pixels))
}
