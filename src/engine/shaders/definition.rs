//! What a shader's file defines, and what the shader is given.

use glam::Vec2;

use super::Linked;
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
    /// The parameter that names [`Inputs::base`], where a material has it. Otherwise `$basetexture` does.
    pub first_texture: &'static str,
    /// The parameter that names [`Inputs::second`].
    pub second_texture: Option<&'static str>,
    /// The same for [`Inputs::third`].
    pub third_texture: Option<&'static str>,
    pub look: fn(&Inputs) -> Look,
}

impl Definition {
    pub const fn approximate(
        name: &'static str,
        difference: &'static str,
        look: fn(&Inputs) -> Look,
    ) -> Self {
        Self {
            name,
            difference,
            stand_in: None,
            first_texture: "$basetexture",
            second_texture: None,
            third_texture: None,
            look,
        }
    }

    /// A filter over the copy of the frame that `$fbtexture` names.
    pub const fn filter(
        name: &'static str,
        difference: &'static str,
        look: fn(&Inputs) -> Look,
    ) -> Self {
        Self { first_texture: "$fbtexture", ..Self::approximate(name, difference, look) }
    }

    pub fn declaration(&self) -> Declaration {
        Declaration::approximate(self.name, Kind::Shader, Realm::Client, self.difference)
    }
}

/// A material whose proxies have run, and its textures.
pub struct Inputs<'a> {
    pub material: &'a Material,
    pub base: Slot,
    pub second: Option<Slot>,
    pub third: Option<Slot>,
    /// The screen's size, in pixels.
    pub screen: Vec2,
    /// The compiled shaders that it names, if it names any that can be used.
    pub linked: Option<&'a Linked>,
}

/// One frame of a texture, ready to be drawn.
#[derive(Clone, Copy)]
pub struct Slot {
    pub sampled: Sampled,
    pub size: Vec2,
    pub is_target: bool,
    pub is_see_through: bool,
    /// It is plain white, as it is when the material names no texture.
    pub is_white: bool,
}
