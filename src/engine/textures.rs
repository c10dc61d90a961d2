//! Textures by name. Their pixels go to the GPU when they are first drawn.

use std::sync::Arc;

use bytemuck::{Pod, Zeroable};
use glam::UVec2;
use rustc_hash::FxHashMap;

use super::{DepthMode, Engine, Result};
use crate::assets::{Search, builtin, normalise, picture, vtf};
use crate::report::Limit;
use crate::stream::{Image, Sampled, Sampler, TextureId, Upload};

/// A texture as scripts know it. An animated one has a [`TextureId`] for each frame.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Pod, Zeroable)]
#[repr(transparent)]
pub struct TextureHandle(pub u32);

impl TextureHandle {
    pub const ERROR: Self = Self(0);
    pub const WHITE: Self = Self(1);
}

pub struct Texture {
    pub name: String,
    pub size: UVec2,
    pub sampler: Sampler,
    pub pixels: Pixels,
}

pub enum Pixels {
    /// At least one frame, each with its id once it has been uploaded.
    Stored {
        frames: Vec<(Arc<[Image]>, Option<TextureId>)>,
        is_see_through: bool,
    },
    Target {
        id: TextureId,
        depth: DepthMode,
        has_alpha: bool,
        follows_screen: Option<u32>,
    },
}

impl Texture {
    pub fn is_target(&self) -> bool {
        matches!(self.pixels, Pixels::Target { .. })
    }

    pub fn frame_count(&self) -> usize {
        match &self.pixels {
            Pixels::Stored { frames, .. } => frames.len(),
            Pixels::Target { .. } => 1,
        }
    }

    /// Black outside the picture, and for render targets.
    pub fn texel(&self, x: i32, y: i32) -> [u8; 4] {
        match &self.pixels {
            Pixels::Stored { frames, .. } => frames[0].0[0].at(x, y),
            Pixels::Target { .. } => None,
        }
        .unwrap_or([0, 0, 0, 255])
    }
}

#[derive(Default)]
pub struct Textures {
    all: Vec<Texture>,
    by_name: FxHashMap<String, TextureHandle>,
    ids_used: u32,
    bytes_used: usize,
}

impl Textures {
    pub fn new_id(&mut self) -> TextureId {
        self.ids_used += 1;
        TextureId(TextureId::FIRST_FREE.0 + self.ids_used - 1)
    }

    pub fn named(&self, name: &str) -> Option<TextureHandle> {
        self.by_name.get(name).copied()
    }

    pub fn handles(&self) -> impl Iterator<Item = TextureHandle> + use<> {
        (0..self.all.len() as u32).map(TextureHandle)
    }

    pub fn get_mut(&mut self, handle: TextureHandle) -> &mut Texture {
        &mut self.all[handle.0 as usize]
    }
}

impl Engine {
    pub(super) fn load_fixed_textures(&mut self) -> Result {
        [builtin::ERROR, builtin::WHITE]
            .into_iter()
            .try_for_each(|name| self.load_texture(name).map(drop))
    }

    pub fn texture(&self, handle: TextureHandle) -> &Texture {
        &self.textures.all[handle.0 as usize]
    }

    pub(super) fn add_texture(&mut self, key: &str, texture: Texture) -> Result<TextureHandle> {
        self.admit(key, self.textures.by_name.len())?;
        let handle = TextureHandle(self.textures.all.len() as u32);
        self.textures.all.push(texture);
        self.textures.by_name.insert(key.to_owned(), handle);
        Ok(handle)
    }

    pub(super) fn check_texture_size(&self, size: UVec2) -> Result {
        let (side, most) = (size.max_element(), self.backend.largest_texture());
        self.limits.check(Limit::TextureSize, side as usize)?;
        if side > most || size.min_element() == 0 {
            let (width, height) = size.into();
            return Err(format!(
                "a side must be from 1 to {most} pixels here, so {width}x{height} is impossible"
            )
            .into());
        }
        Ok(())
    }

    pub(super) fn spend_texture_memory(&mut self, size: UVec2, bytes_per_pixel: usize) -> Result {
        let used = self.textures.bytes_used + size.x as usize * size.y as usize * bytes_per_pixel;
        self.limits.check(Limit::TextureMemory, used)?;
        self.textures.bytes_used = used;
        Ok(())
    }

    pub(super) fn refund_texture_memory(&mut self, size: UVec2, bytes_per_pixel: usize) {
        self.textures.bytes_used -= size.x as usize * size.y as usize * bytes_per_pixel;
    }

    fn add_frames(
        &mut self,
        key: &str,
        name: &str,
        frames: Vec<Vec<Image>>,
        sampler: Sampler,
    ) -> Result<TextureHandle> {
        let size = frames[0][0].size();
        self.check_texture_size(size)?;
        frames.iter().flatten().try_for_each(|mip| self.spend_texture_memory(mip.size(), 4))?;
        let is_see_through = frames[0][0].pixels().iter().any(|texel| texel[3] == 0);
        let frames = frames.into_iter().map(|mips| (mips.into(), None)).collect();
        let pixels = Pixels::Stored { frames, is_see_through };
        self.add_texture(key, Texture { name: name.to_owned(), size, sampler, pixels })
    }

    /// Finds a texture as `$basetexture` names it. One that is missing or damaged is the checker.
    pub fn load_texture(&mut self, name: &str) -> Result<TextureHandle> {
        let name = content_name(name);
        if let Some(handle) = self.textures.named(&name) {
            return Ok(handle);
        }
        if let Some(target) = self.built_in_target(&name) {
            return target;
        }
        if let Some((file, bytes)) =
            self.mounts.read(Search::Game, &format!("materials/{name}.vtf"))
        {
            match bytes.and_then(|bytes| vtf::decode(&bytes, &self.limits)) {
                Ok(vtf) => return self.add_frames(&name, &name, vtf.frames, vtf.sampler),
                Err(cause) => self.warn_damaged(&file, &cause),
            }
        } else if let Some((mips, sampler)) = builtin::texture(&name) {
            return self.add_frames(&name, &name, vec![mips], sampler);
        } else if let Some(handle) =
            self.load_picture(&name, Sampler { repeat: [true; 2], ..Sampler::clamped(true) }, true)?
        {
            return Ok(handle);
        } else {
            self.warn(
                "missing-asset",
                format!("the texture '{name}' was not found; drawing the purple checker"),
            );
        }
        self.admit(&name, self.textures.by_name.len())?;
        self.textures.by_name.insert(name, TextureHandle::ERROR);
        Ok(TextureHandle::ERROR)
    }

    /// Loads a PNG, JPEG or TGA. `None` if the name is not of such a file, or there is no such file.
    pub(super) fn load_picture(
        &mut self,
        name: &str,
        sampler: Sampler,
        mips: bool,
    ) -> Result<Option<TextureHandle>> {
        let Some(stem) = picture_stem(name) else { return Ok(None) };
        let key = format!("{name} {sampler:?} {mips}");
        if let Some(handle) = self.textures.named(&key) {
            return Ok(Some(handle));
        }
        // Scripts name pictures from `materials/`, or from the top as in `data/x.png`.
        let found = self.mounts.read(Search::Game, &format!("materials/{name}"));
        let Some((file, bytes)) = found.or_else(|| self.mounts.read(Search::Game, name)) else {
            return Ok(None);
        };
        let image = match bytes
            .and_then(|bytes| picture::decode(&bytes, name.ends_with(".tga"), &self.limits))
        {
            Ok(image) => image,
            Err(cause) => {
                self.warn_damaged(&file, &cause);
                return Ok(Some(TextureHandle::ERROR));
            }
        };
        let mips = if mips { picture::with_mips(image) } else { vec![image] };
        let handle = self.add_frames(&key, stem, vec![mips], sampler)?;
        // `GetName` has no extension, and scripts pass it on as a `$basetexture`.
        self.textures.by_name.entry(stem.to_owned()).or_insert(handle);
        Ok(Some(handle))
    }

    pub(super) fn warn_damaged(&mut self, file: &str, cause: &str) {
        self.warn("damaged-asset", format!("{file} cannot be used: {cause}"));
    }

    /// Readies one frame of a texture for drawing.
    pub(super) fn sampled(&mut self, handle: TextureHandle, frame: usize) -> Sampled {
        let fresh = TextureId(TextureId::FIRST_FREE.0 + self.textures.ids_used);
        let texture = &mut self.textures.all[handle.0 as usize];
        let id = match &mut texture.pixels {
            Pixels::Target { id, .. } => *id,
            Pixels::Stored { frames, .. } => {
                let count = frames.len();
                let (mips, id) = &mut frames[frame % count];
                *id.get_or_insert_with(|| {
                    self.textures.ids_used += 1;
                    self.uploads.push(Upload::Image { id: fresh, mips: Arc::clone(mips) });
                    fresh
                })
            }
        };
        Sampled { texture: id, sampler: texture.sampler, is_atlas: false }
    }
}

pub fn picture_stem(name: &str) -> Option<&str> {
    picture::EXTENSIONS.iter().find_map(|extension| name.strip_suffix(extension))
}

/// A material's or texture's name as the game compares it. It drops either extension from either.
pub fn content_name(name: &str) -> String {
    let name = normalise(name.trim()).unwrap_or_else(|| name.to_lowercase().replace('\\', "/"));
    let name = name.strip_prefix("materials/").unwrap_or(&name);
    name.strip_suffix(".vmt").or(name.strip_suffix(".vtf")).unwrap_or(name).to_owned()
}
