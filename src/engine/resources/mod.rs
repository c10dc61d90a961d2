//! The stores of what outlasts a frame. None of them knows what is being drawn, or where.

mod atlas;
mod fonts;
mod loader;
mod material_files;
mod materials;
mod meshes;
mod model_files;
mod models;
mod programs;
mod proxies;
mod textures;

pub use atlas::Sprite;
pub use fonts::{FontId, FontRequest, Fonts, runs};
pub use loader::Loader;
pub use materials::{MaterialId, Materials};
pub use meshes::{Mesh, MeshId, Meshes, Primitive};
pub use models::ModelId;
pub use textures::{DepthMode, TextureHandle, Textures};

use glam::UVec2;

use super::fault::Result;
use super::look::Look;
use crate::assets::stand_in;
use crate::report::Limits;
use atlas::Atlas;
use models::Models;

/// The stores, and the steps that take more than one of them.
pub struct Resources {
    pub loader: Loader,
    pub textures: Textures,
    pub materials: Materials,
    pub models: Models,
    pub meshes: Meshes,
    pub fonts: Fonts,
    pub atlas: Atlas,
}

impl Resources {
    pub fn new(loader: Loader, limits: Limits, largest_texture: u32) -> Result<Self> {
        let mut resources = Self {
            loader,
            textures: Textures::new(limits, largest_texture),
            materials: Materials::new(limits),
            models: Models::new(limits),
            meshes: Meshes::new(limits),
            fonts: Fonts::new(limits),
            atlas: Atlas::default(),
        };
        // In the order of the constants of `TextureHandle` and `MaterialId`.
        for name in [stand_in::ERROR, stand_in::WHITE] {
            resources.load_texture(name)?;
        }
        for name in [stand_in::ERROR, "vgui/white", "color", "color_ignorez"] {
            resources.load_material(name, "")?;
        }
        Ok(resources)
    }

    pub fn load_texture(&mut self, name: &str) -> Result<TextureHandle> {
        self.textures.load(name, &mut self.loader)
    }

    pub fn load_material(&mut self, name: &str, keywords: &str) -> Result<MaterialId> {
        self.materials.load(name, keywords, &mut self.textures, &mut self.loader)
    }

    pub fn load_model(&mut self, path: &str) -> Result<ModelId> {
        self.models.load(path, &mut self.materials, &mut self.textures, &mut self.loader)
    }

    /// The texture that a material's parameter names, loading it if need be.
    pub fn texture_parameter(
        &mut self,
        id: MaterialId,
        name: &str,
    ) -> Result<Option<TextureHandle>> {
        self.textures.load_parameter(&self.materials[id].material, name, &mut self.loader)
    }

    /// The size of a material's base texture.
    pub fn material_size(&mut self, id: MaterialId) -> Result<UVec2> {
        let base = self.texture_parameter(id, "$basetexture")?;
        Ok(self.textures[base.unwrap_or(TextureHandle::WHITE)].size)
    }

    pub fn look(&mut self, id: MaterialId) -> Result<Look> {
        self.materials.look(id, &mut self.textures, &mut self.loader)
    }

    /// Whether the game would draw a model of these materials with the translucent things.
    pub fn is_translucent(&mut self, materials: &[MaterialId]) -> Result<bool> {
        materials.iter().try_fold(false, |any, &id| Ok(any || self.look(id)?.paint.blend.is_some()))
    }

    /// Only between frames, since recorded draws refer to the atlas.
    pub fn trim_caches(&mut self) {
        if self.atlas.recycle() {
            self.fonts.forget_glyphs();
        }
    }
}
