//! The GPU's side of each texture id, and the bind groups that sample them.

use glam::UVec2;
use rustc_hash::FxHashMap;

use super::device::{Device, failure};
use super::pass::begin_pass;
use crate::report::Error;
use crate::stream::{Image, Sampled, Sampler, Target, TextureId, Upload};

/// Colour is stored sRGB-encoded and blended in linear light, as in the game.
pub const COLOR_FORMAT: wgpu::TextureFormat = wgpu::TextureFormat::Rgba8UnormSrgb;
pub const DEPTH_FORMAT: wgpu::TextureFormat = wgpu::TextureFormat::Depth24PlusStencil8;

pub struct Texture {
    pub color: wgpu::TextureView,
    pub depth: Option<wgpu::TextureView>,
}

pub struct Textures {
    by_id: FxHashMap<TextureId, Texture>,
    /// Each render target's saved colour, if it has been saved.
    saved: FxHashMap<TextureId, Option<wgpu::TextureView>>,
    /// Stand in for a target that is smaller than the depth buffer it borrows.
    enlarged: FxHashMap<UVec2, wgpu::TextureView>,
    /// Fills the slots that a shader does not sample.
    blank: wgpu::TextureView,
    samplers: FxHashMap<Sampler, wgpu::Sampler>,
    groups: FxHashMap<Vec<Option<Sampled>>, wgpu::BindGroup>,
}

impl Textures {
    pub fn new(device: &Device) -> Self {
        let (by_id, saved, enlarged, samplers, groups) = Default::default();
        let blank = create(device, "blank", UVec2::ONE, COLOR_FORMAT, 1);
        Self { by_id, saved, enlarged, blank, samplers, groups }
    }

    pub fn get(&self, id: TextureId) -> Result<&Texture, Error> {
        self.by_id.get(&id).ok_or_else(|| failure(format!("texture {} does not exist", id.0)))
    }

    pub fn depth(&self, owner: TextureId) -> Result<&wgpu::TextureView, Error> {
        self.get(owner)?.depth.as_ref().ok_or_else(|| failure("the target has no depth buffer"))
    }

    fn insert(
        &mut self,
        id: TextureId,
        color: wgpu::TextureView,
        depth: Option<wgpu::TextureView>,
    ) {
        if self.by_id.insert(id, Texture { color, depth }).is_some() {
            self.groups.clear();
        }
    }

    pub fn upload(&mut self, device: &Device, upload: &Upload) {
        match upload {
            Upload::Image { id, mips } => {
                let view = create(
                    device,
                    &label(*id, "image"),
                    mips[0].size(),
                    COLOR_FORMAT,
                    mips.len() as u32,
                );
                for (level, image) in (0..).zip(mips.iter()) {
                    write(device, &view, level, UVec2::ZERO, image);
                }
                self.insert(*id, view, None);
            }
            Upload::Target(target) => self.create_target(device, target),
            Upload::Atlas { id, size } => {
                self.insert(
                    *id,
                    create(device, &label(*id, "atlas"), *size, wgpu::TextureFormat::Rgba8Unorm, 1),
                    None,
                );
            }
            Upload::Patch { id, origin, image } => {
                if let Some(texture) = self.by_id.get(id) {
                    write(device, &texture.color, 0, *origin, image);
                }
            }
            Upload::Program { .. } => {}
        }
    }

    fn create_target(&mut self, device: &Device, target: &Target) {
        let color = create(device, &label(target.color, "target"), target.size, COLOR_FORMAT, 1);
        let own_depth = target.depth.filter(|depth| depth.owner == target.color);
        let depth = own_depth.map(|depth| create_depth(device, target.color, depth.size));
        let black = [0, 0, 0, if target.has_alpha { 0 } else { 255 }];
        let mut encoder = device.encoder("new target");
        begin_pass(
            &mut encoder,
            "first clear",
            &color,
            depth.as_ref(),
            (Some(black), true, Some(0)),
        );
        device.queue.submit([encoder.finish()]);

        self.insert(target.color, color, depth);
        if target.color == TextureId::SCREEN {
            self.enlarged.clear();
        } else {
            self.saved.insert(target.color, None);
        }
    }

    /// Gives a target another depth-stencil buffer, which must be cleared before it is used.
    pub fn renew_depth(&mut self, device: &Device, owner: TextureId) {
        if let Some(Texture { depth: Some(depth), .. }) = self.by_id.get_mut(&owner) {
            *depth = create_depth(device, owner, size_of(depth));
        }
    }

    /// Makes sure that the scratch texture `id` exists at this size.
    pub fn reserve(&mut self, device: &Device, id: TextureId, size: UVec2) {
        if self.by_id.get(&id).is_none_or(|texture| size_of(&texture.color) != size) {
            // A view in another format would spare the copy, but GL has none.
            let format =
                if id.is_raw_copy() { COLOR_FORMAT.remove_srgb_suffix() } else { COLOR_FORMAT };
            self.insert(id, create(device, &label(id, "scratch"), size, format, 1), None);
        }
    }

    pub fn enlarged(&mut self, device: &Device, size: UVec2) -> wgpu::TextureView {
        self.enlarged
            .entry(size)
            .or_insert_with(|| create(device, "enlarged target", size, COLOR_FORMAT, 1))
            .clone()
    }

    pub fn group(
        &mut self,
        device: &wgpu::Device,
        layout: &wgpu::BindGroupLayout,
        slots: &[Option<Sampled>],
    ) -> Result<wgpu::BindGroup, Error> {
        if let Some(group) = self.groups.get(slots) {
            return Ok(group.clone());
        }
        let samplers = slots.iter().map(|slot| {
            let key = slot.map(|sampled| sampled.sampler).unwrap_or_default();
            self.samplers.entry(key).or_insert_with(|| sampler(device, key)).clone()
        });
        let samplers: Vec<_> = samplers.collect();
        let mut entries = Vec::new();
        for (slot, sampler) in slots.iter().zip(&samplers) {
            let view = match slot {
                Some(sampled) => &self.get(sampled.texture)?.color,
                None => &self.blank,
            };
            let pair =
                [wgpu::BindingResource::TextureView(view), wgpu::BindingResource::Sampler(sampler)];
            for resource in pair {
                entries.push(wgpu::BindGroupEntry { binding: entries.len() as u32, resource });
            }
        }
        let descriptor =
            wgpu::BindGroupDescriptor { label: Some("textures"), layout, entries: &entries };
        let group = device.create_bind_group(&descriptor);
        self.groups.insert(slots.to_vec(), group.clone());
        Ok(group)
    }

    pub fn save_targets(&mut self, device: &Device) {
        let mut encoder = device.encoder("save targets");
        for (id, saved) in &mut self.saved {
            let live = &self.by_id[id].color;
            let saved = saved.get_or_insert_with(|| {
                create(device, &label(*id, "saved target"), size_of(live), COLOR_FORMAT, 1)
            });
            copy(&mut encoder, live, saved);
        }
        device.queue.submit([encoder.finish()]);
    }

    pub fn restore_targets(&self, device: &Device) {
        let mut encoder = device.encoder("restore targets");
        for (id, saved) in &self.saved {
            if let Some(saved) = saved {
                copy(&mut encoder, saved, &self.by_id[id].color);
            }
        }
        device.queue.submit([encoder.finish()]);
    }
}

/// Names a texture for wgpu's errors and for graphics debuggers.
fn label(id: TextureId, kind: &str) -> String {
    match id {
        TextureId::SCREEN => format!("screen {kind}"),
        _ => format!("{kind} {}", id.0),
    }
}

fn create_depth(device: &Device, owner: TextureId, size: UVec2) -> wgpu::TextureView {
    create(device, &label(owner, "depth-stencil"), size, DEPTH_FORMAT, 1)
}

pub fn create(
    device: &Device,
    label: &str,
    size: UVec2,
    format: wgpu::TextureFormat,
    mip_level_count: u32,
) -> wgpu::TextureView {
    let mut usage = wgpu::TextureUsages::TEXTURE_BINDING | wgpu::TextureUsages::RENDER_ATTACHMENT;
    if format != DEPTH_FORMAT {
        usage |= wgpu::TextureUsages::COPY_SRC | wgpu::TextureUsages::COPY_DST;
    }
    let texture = device.device.create_texture(&wgpu::TextureDescriptor {
        label: Some(label),
        size: extent(size),
        mip_level_count,
        sample_count: 1,
        dimension: wgpu::TextureDimension::D2,
        format,
        usage,
        view_formats: &[],
    });
    texture.create_view(&wgpu::TextureViewDescriptor { label: Some(label), ..Default::default() })
}

pub fn size_of(view: &wgpu::TextureView) -> UVec2 {
    UVec2::new(view.texture().width(), view.texture().height())
}

pub fn extent(size: UVec2) -> wgpu::Extent3d {
    wgpu::Extent3d { width: size.x, height: size.y, depth_or_array_layers: 1 }
}

/// The bytes from one row of colour to the next, in a buffer that is copied to or from.
pub fn row_stride(width: u32) -> u32 {
    (width * 4).next_multiple_of(wgpu::COPY_BYTES_PER_ROW_ALIGNMENT)
}

pub fn texel(
    view: &wgpu::TextureView,
    mip_level: u32,
    at: UVec2,
) -> wgpu::TexelCopyTextureInfo<'_> {
    let origin = wgpu::Origin3d { x: at.x, y: at.y, z: 0 };
    wgpu::TexelCopyTextureInfo { mip_level, origin, ..view.texture().as_image_copy() }
}

fn copy(encoder: &mut wgpu::CommandEncoder, from: &wgpu::TextureView, to: &wgpu::TextureView) {
    let size = extent(size_of(from).min(size_of(to)));
    encoder.copy_texture_to_texture(
        from.texture().as_image_copy(),
        to.texture().as_image_copy(),
        size,
    );
}

fn write(device: &Device, view: &wgpu::TextureView, level: u32, origin: UVec2, image: &Image) {
    let layout = wgpu::TexelCopyBufferLayout {
        bytes_per_row: Some(image.width() * 4),
        ..Default::default()
    };
    device.queue.write_texture(
        texel(view, level, origin),
        image.bytes(),
        layout,
        extent(image.size()),
    );
}

fn sampler(device: &wgpu::Device, sampler: Sampler) -> wgpu::Sampler {
    let filter = |smooth| if smooth { wgpu::FilterMode::Linear } else { wgpu::FilterMode::Nearest };
    let [address_mode_u, address_mode_v] = sampler.repeat.map(|repeat| {
        if repeat { wgpu::AddressMode::Repeat } else { wgpu::AddressMode::ClampToEdge }
    });
    device.create_sampler(&wgpu::SamplerDescriptor {
        label: Some(&format!("{sampler:?}")),
        address_mode_u,
        address_mode_v,
        mag_filter: filter(sampler.smooth_mag),
        min_filter: filter(sampler.smooth_min),
        mipmap_filter: match sampler.smooth_min {
            true => wgpu::MipmapFilterMode::Linear,
            false => wgpu::MipmapFilterMode::Nearest,
        },
        ..Default::default()
    })
}
