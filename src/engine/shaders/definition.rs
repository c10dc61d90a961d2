//! What a shader's file defines, and what the shader is given.

use glam::Vec2;

use crate::api::{Declaration, Kind, Realm};
use crate::assets::Material;
use crate::engine::look::Look;
use crate::stream::Sampled;

pub struct Definition {
    pub name: &'static str,
    /// How it differs from the game's. None is exact, since all ignore some parameters.
    pub difference: &'static str,
    /// What is drawn instead, if it is too far from the game's to pass without a warning.
    pub stand_in: Option<&'static str>,
    /// The parameter that names a texture to load besides `$basetexture`.
    pub second_texture: Option<&'static str>,
    pub look: fn(&Inputs) -> Look,
}

impl Definition {
    pub const fn approximate(
        name: &'static str,
        difference: &'static str,
        look: fn(&Inputs) -> Look,
    ) -> Self {
        Self { name, difference, stand_in: None, second_texture: None, look }
    }

    pub fn declaration(&self) -> Declaration {
        Declaration::approximate(self.name, Kind::Shader, Realm::Client, self.difference)
    }
}

/// A material whose proxies have run, and its textures.
pub struct Inputs<'a> {
    pub material: &'a Material,
    /// `None` is plain white.
    pub base: Option<Slot>,
    pub second: Option<Slot>,
}

/// One frame of a texture, ready to be drawn.
#[derive(Clone, Copy)]
pub struct Slot {
    pub sampled: Sampled,
    pub size: Vec2,
    pub is_see_through: bool,
}
