//! Textures and render targets by name. Pixels go to the GPU when they are first drawn.

use std::ops::Index;
use std::sync::Arc;

use bytemuck::{Pod, Zeroable};
use glam::{UVec2, UVec3};
use rustc_hash::{FxHashMap, FxHashSet};

use super::loader::Loader;
use crate::assets::stand_in::{checkout, stock};
use crate::assets::{Material, Value, picture, stand_in, vtf};
use crate::content::{Edition, normalise};
use crate::engine::fault::Result;
use crate::report::{Diagnostic, Limit, Limits};
use crate::stream::{DepthBuffer, Image, Sampled, Sampler, Target, TextureId, Upload, Uploads};

/// The game's own targets, and what each divides the screen's size by.
const BUILT_IN_TARGETS: [(&str, u32); 16] = [
    ("_rt_fullframefb", 1),
    ("_rt_fullframefb1", 1),
    ("_rt_fullframedepth", 1),
    ("_rt_resolvedfullframedepth", 1),
    ("_rt_poweroftwofb", 1),
    ("_rt_smallfb0", 4),
    ("_rt_smallfb1", 4),
    ("_rt_camera", 1),
    ("s_pbloomtex0", 4),
    ("s_pbloomtex1", 4),
    ("s_pmoblurtex0", 1),
    ("s_pmoblurtex1", 1),
    ("s_pmorphtexture0", 1),
    ("s_pmorphtexture1", 1),
    ("__rt_supertexture1", 1),
    ("__rt_supertexture2", 1),
];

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
    sampler: Sampler,
    pixels: Pixels,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DepthMode {
    Shared,
    Separate,
    None,
}

enum Pixels {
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
    /// Whether some texel is wholly transparent.
    pub fn is_see_through(&self) -> bool {
        matches!(self.pixels, Pixels::Stored { is_see_through: true, .. })
    }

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

pub struct Textures {
    /// What the GPU must be given before it replays any more commands.
    pub uploads: Uploads,
    all: Vec<Texture>,
    by_name: FxHashMap<String, TextureHandle>,
    /// By their names, less the extension.
    loaded_pictures: FxHashSet<String>,
    layers: FxHashMap<String, (TextureHandle, UVec3)>,
    screen_size: UVec2,
    revision: u64,
    ids_used: u32,
    bytes_used: usize,
    limits: Limits,
    /// The longest side that the adapter allows.
    largest: u32,
}

impl Index<TextureHandle> for Textures {
    type Output = Texture;

    fn index(&self, handle: TextureHandle) -> &Texture {
        &self.all[handle.0 as usize]
    }
}

impl Textures {
    pub fn new(limits: Limits, largest: u32) -> Self {
        Self {
            uploads: Uploads::default(),
            all: Vec::new(),
            by_name: FxHashMap::default(),
            loaded_pictures: FxHashSet::default(),
            layers: FxHashMap::default(),
            screen_size: UVec2::ZERO,
            revision: 0,
            ids_used: 0,
            bytes_used: 0,
            limits,
            largest,
        }
    }

    /// Changes whenever a name may have come to mean another texture, or one of another size.
    pub fn revision(&self) -> u64 {
        self.revision
    }

    pub fn new_id(&mut self) -> TextureId {
        self.ids_used += 1;
        TextureId(TextureId::FIRST_FREE.0 + self.ids_used - 1)
    }

    fn handles(&self) -> impl Iterator<Item = TextureHandle> + use<> {
        (0..self.all.len() as u32).map(TextureHandle)
    }

    fn add(&mut self, key: &str, texture: Texture) -> Result<TextureHandle> {
        self.limits.admit(key, self.by_name.len())?;
        let handle = TextureHandle(self.all.len() as u32);
        self.all.push(texture);
        self.by_name.insert(key.to_owned(), handle);
        Ok(handle)
    }

    pub fn check_size(&self, size: UVec2) -> Result {
        let (side, most) = (size.max_element(), self.largest);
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

    /// Checks that this much more fits beside the textures and what waits to be copied into them.
    pub fn check_memory(&self, size: UVec2, bytes_per_pixel: usize) -> Result {
        let wanted = size.x as usize * size.y as usize * bytes_per_pixel;
        let used = self.bytes_used + self.uploads.patch_bytes();
        Ok(self.limits.check(Limit::TextureMemory, used + wanted)?)
    }

    pub fn spend_memory(&mut self, size: UVec2, bytes_per_pixel: usize) -> Result {
        self.check_memory(size, bytes_per_pixel)?;
        self.bytes_used += size.x as usize * size.y as usize * bytes_per_pixel;
        Ok(())
    }

    fn refund_memory(&mut self, size: UVec2, bytes_per_pixel: usize) {
        self.bytes_used -= size.x as usize * size.y as usize * bytes_per_pixel;
    }

    fn add_frames(
        &mut self,
        key: &str,
        name: &str,
        frames: Vec<Vec<Image>>,
        sampler: Sampler,
    ) -> Result<TextureHandle> {
        let size = frames[0][0].size();
        self.check_size(size)?;
        frames.iter().flatten().try_for_each(|mip| self.spend_memory(mip.size(), 4))?;
        let is_see_through = frames[0][0].pixels().iter().any(|texel| texel[3] == 0);
        let frames = frames.into_iter().map(|mips| (mips.into(), None)).collect();
        let pixels = Pixels::Stored { frames, is_see_through };
        self.add(key, Texture { name: name.to_owned(), size, sampler, pixels })
    }

    /// Finds a texture as `$basetexture` names it. One that is missing or damaged is the checker.
    pub fn load(&mut self, name: &str, loader: &mut Loader) -> Result<TextureHandle> {
        let name = content_name(name);
        if let Some(handle) = self.by_name.get(&name).copied() {
            return Ok(handle);
        }
        if BUILT_IN_TARGETS.iter().any(|(own, _)| *own == name) {
            return self.render_target(
                &name,
                None,
                DepthMode::Shared,
                Sampler::clamped(true),
                true,
            );
        }
        if let Some((file, bytes)) = loader.read(&format!("materials/{name}.vtf")) {
            match bytes.and_then(|bytes| vtf::decode(&bytes, &self.limits)) {
                Ok(vtf) => return self.add_frames(&name, &name, vtf.frames, vtf.sampler),
                Err(cause) => loader.notices.warn_damaged(&file, &cause),
            }
        } else if let Some((mips, sampler)) = stand_in::texture(&name) {
            return self.add_frames(&name, &name, vec![mips], sampler);
        } else if let Some(stem) = picture::stem(&name)
            && !self.loaded_pictures.contains(stem)
            && picture_paths(&name).iter().any(|path| loader.has(path))
        {
            // The game drops the extension, and looks for a VTF. `Material` may yet load the picture.
            if loader.has(&format!("materials/{stem}.vtf")) {
                return self.load(stem, loader);
            }
            let message = format!(
                "the picture '{name}' is no texture until Material() has loaded it; drawing the purple checker"
            );
            let help = format!("use Material(\"{name}\"):GetTexture(\"$basetexture\")");
            loader.notices.raise(Diagnostic::warning("unloaded-picture", message).with_help(help));
            return Ok(TextureHandle::ERROR);
        } else if let Some(handle) = self.load_picture(
            &name,
            Sampler { repeat: [true; 2], ..Sampler::clamped(true) },
            true,
            loader,
        )? {
            return Ok(handle);
        } else if loader.game() == Some(Edition::Checkout)
            && let Some((mips, sampler)) = checkout::texture(&name)
        {
            return self.add_frames(&name, &name, vec![mips], sampler);
        } else {
            let message = format!("the texture '{name}' was not found; drawing the purple checker");
            loader.warn_missing(message, stock::has_material(&name));
        }
        self.limits.admit(&name, self.by_name.len())?;
        self.by_name.insert(name, TextureHandle::ERROR);
        Ok(TextureHandle::ERROR)
    }

    /// A volume's slices or a cube's faces, in rows on one texture, and their size and count. Any other texture is one layer.
    pub fn load_layers(
        &mut self,
        handle: TextureHandle,
        loader: &mut Loader,
    ) -> Result<(TextureHandle, UVec3)> {
        let Texture { name, size, sampler, .. } = &self[handle];
        let (name, size, sampler) = (name.clone(), *size, *sampler);
        if let Some(&known) = self.layers.get(&name) {
            return Ok(known);
        }
        let mut layers = (handle, size.extend(1));
        if let Some((file, Ok(bytes))) = loader.read(&format!("materials/{name}.vtf")) {
            match vtf::decode_layers(&bytes, &self.limits) {
                Ok((rows, count)) => {
                    let rows = self.add_frames(
                        &format!("layers of {name}"),
                        &name,
                        vec![vec![rows]],
                        sampler,
                    )?;
                    layers = (rows, size.extend(count));
                }
                Err(cause) => loader.notices.warn_damaged(&file, &cause),
            }
        }
        self.layers.insert(name, layers);
        Ok(layers)
    }

    /// Loads a picture. `None` if the name is not of such a file, or there is no such file.
    pub fn load_picture(
        &mut self,
        name: &str,
        sampler: Sampler,
        mips: bool,
        loader: &mut Loader,
    ) -> Result<Option<TextureHandle>> {
        let Some(stem) = picture::stem(name) else { return Ok(None) };
        let key = format!("{name} {sampler:?} {mips}");
        if let Some(handle) = self.by_name.get(&key).copied() {
            return Ok(Some(handle));
        }
        let Some((file, bytes)) = picture_paths(name).iter().find_map(|path| loader.read(path))
        else {
            return Ok(None);
        };
        let image = match bytes.and_then(|bytes| picture::decode(&bytes, &self.limits)) {
            Ok(image) => image,
            Err(cause) => {
                loader.notices.warn_damaged(&file, &cause);
                return Ok(Some(TextureHandle::ERROR));
            }
        };
        let mips = if mips { picture::with_mips(image) } else { vec![image] };
        let handle = self.add_frames(&key, stem, vec![mips], sampler)?;
        self.loaded_pictures.insert(stem.to_owned());
        // `GetName` has no extension, and scripts pass it on as a `$basetexture`.
        self.by_name.entry(stem.to_owned()).or_insert(handle);
        Ok(Some(handle))
    }

    /// A texture with the same pixels and another sampler.
    pub fn resampled(&mut self, handle: TextureHandle, sampler: Sampler) -> Result<TextureHandle> {
        let Texture { name, sampler: own, pixels, .. } = &self[handle];
        let (Pixels::Stored { frames, .. }, true) = (pixels, *own != sampler) else {
            return Ok(handle);
        };
        let (name, key) = (name.clone(), format!("{name} {sampler:?}"));
        match self.by_name.get(&key) {
            Some(&known) => Ok(known),
            None => self.add_frames(&key, &name, vec![frames[0].0.to_vec()], sampler),
        }
    }

    /// The texture that a material's parameter names, if it names one.
    pub fn load_parameter(
        &mut self,
        material: &Material,
        name: &str,
        loader: &mut Loader,
    ) -> Result<Option<TextureHandle>> {
        match material.get(name) {
            Some(Value::Texture(handle)) => Ok(Some(TextureHandle(handle))),
            Some(Value::Text(name)) if !name.is_empty() => self.load(&name, loader).map(Some),
            _ => Ok(None),
        }
    }

    /// Readies one frame of a texture for drawing.
    pub fn sampled(&mut self, handle: TextureHandle, frame: usize) -> Sampled {
        let fresh = TextureId(TextureId::FIRST_FREE.0 + self.ids_used);
        let texture = &mut self.all[handle.0 as usize];
        let id = match &mut texture.pixels {
            Pixels::Target { id, .. } => *id,
            Pixels::Stored { frames, .. } => {
                let count = frames.len();
                let (mips, id) = &mut frames[frame % count];
                *id.get_or_insert_with(|| {
                    self.ids_used += 1;
                    self.uploads.push(Upload::Image { id: fresh, mips: Arc::clone(mips) });
                    fresh
                })
            }
        };
        Sampled { texture: id, sampler: texture.sampler, is_atlas: false }
    }
}

/// Render targets.
impl Textures {
    pub fn screen(&self) -> Target {
        Target::with_own_depth(TextureId::SCREEN, self.screen_size)
    }

    /// Finds or makes a target. Without a size it has the screen's, and follows it.
    pub fn render_target(
        &mut self,
        name: &str,
        size: Option<UVec2>,
        depth: DepthMode,
        sampler: Sampler,
        has_alpha: bool,
    ) -> Result<TextureHandle> {
        // The game drops anything like an extension.
        let name = name.to_lowercase().replace('\\', "/");
        let name = name
            .rsplit_once('.')
            .filter(|(_, end)| !end.contains('/'))
            .map_or(&*name, |(stem, _)| stem);
        if let Some(handle) =
            self.by_name.get(name).copied().filter(|&handle| self[handle].is_target())
        {
            return Ok(handle);
        }
        let divisor = BUILT_IN_TARGETS
            .iter()
            .find(|(own, _)| *own == name)
            .map_or(1, |(_, divisor)| *divisor);
        let follows_screen = size.is_none().then_some(divisor);
        let size = size.unwrap_or(self.screen_size / divisor).max(UVec2::ONE);
        self.check_size(size)?;

        // A target larger than the screen cannot borrow the screen's depth buffer.
        let fits = size.cmple(self.screen_size).all();
        let depth = if depth == DepthMode::Shared && !fits { DepthMode::Separate } else { depth };
        self.spend_memory(size, if depth == DepthMode::Separate { 8 } else { 4 })?;
        let pixels = Pixels::Target { id: self.new_id(), depth, has_alpha, follows_screen };
        let handle = self.add(name, Texture { name: name.to_owned(), size, sampler, pixels })?;
        self.uploads.push(Upload::Target(self.target_of(Some(handle))?));
        self.revision += 1;
        Ok(handle)
    }

    /// Makes the screen anew, and every target that follows its size.
    pub fn resize_screen(&mut self, size: UVec2) -> Result {
        self.screen_size = size;
        self.uploads.push(Upload::Target(self.screen()));
        for handle in self.handles() {
            if let Pixels::Target { follows_screen: Some(divisor), .. } = self[handle].pixels {
                let (old, new) = (self[handle].size, (self.screen_size / divisor).max(UVec2::ONE));
                self.refund_memory(old, 4);
                self.spend_memory(new, 4)?;
                self.all[handle.0 as usize].size = new;
                self.uploads.push(Upload::Target(self.target_of(Some(handle))?));
            }
        }
        self.revision += 1;
        Ok(())
    }

    /// `None` is the screen.
    pub fn target_of(&self, handle: Option<TextureHandle>) -> Result<Target> {
        let Some(handle) = handle else { return Ok(self.screen()) };
        let Texture { name, size, pixels, .. } = &self[handle];
        let &Pixels::Target { id, depth, has_alpha, .. } = pixels else {
            return Err(format!("the texture '{name}' is not a render target").into());
        };
        let depth = match depth {
            DepthMode::Separate => Some(DepthBuffer { owner: id, size: *size }),
            DepthMode::Shared if size.cmple(self.screen_size).all() => {
                Some(DepthBuffer { owner: TextureId::SCREEN, size: self.screen_size })
            }
            DepthMode::Shared | DepthMode::None => None,
        };
        Ok(Target { color: id, size: *size, has_alpha, depth })
    }

    /// The names and ids of all targets, for tools to show.
    pub fn targets(&self) -> impl Iterator<Item = (&str, Target)> {
        let named = |handle| Some((&*self[handle].name, self.target_of(Some(handle)).ok()?));
        self.handles().filter_map(named)
    }
}

/// Scripts name pictures from `materials/`, or from the top as in `data/x.png`.
fn picture_paths(name: &str) -> [String; 2] {
    [format!("materials/{name}"), name.to_owned()]
}

/// A material's or texture's name as the game compares it. It drops either extension from either.
pub fn content_name(name: &str) -> String {
    let name = normalise(name.trim()).unwrap_or_else(|| name.to_lowercase().replace('\\', "/"));
    let name = name.strip_prefix("materials/").unwrap_or(&name);
    name.strip_suffix(".vmt").or(name.strip_suffix(".vtf")).unwrap_or(name).to_owned()
}
