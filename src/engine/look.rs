//! What a draw needs of a material. Shaders make it, and the recorder reads it.

use std::rc::Rc;

use glam::{Affine2, Vec2, Vec3, Vec4};

use crate::assets::shader::{Semantic, Shader};
use crate::stream::{Blend, Constants, Paint};

#[derive(Clone, Debug)]
pub struct Look {
    pub paint: Paint,
    /// In linear light.
    pub color: Vec4,
    pub vertex_color: bool,
    pub vertex_alpha: bool,
    pub is_lit: bool,
    pub is_wireframe: bool,
    pub is_hidden: bool,
    pub takes_fog: bool,
    /// Some texels show nothing, yet are not discarded.
    pub is_see_through: bool,
    pub uv_transform: Option<Affine2>,
    /// In texels; 32 without a texture.
    pub size: Vec2,
    pub compiled: Option<Rc<CompiledLook>>,
    pub is_screen_quad: bool,
}

/// What a material with compiled shaders adds.
#[derive(Debug)]
pub struct CompiledLook {
    pub programs: Programs,
    pub constants: Constants,
    /// Whether the game's own vertex shader transforms corners. Otherwise they are in clip space already.
    pub transforms: bool,
}

#[derive(Clone, Debug)]
pub struct Programs {
    /// `None` is the game's own.
    pub vertex: Option<Rc<Shader>>,
    pub pixel: Rc<Shader>,
}

impl Programs {
    /// What a corner has to give.
    pub const VERTEX_INPUTS: [Semantic; 4] =
        [Semantic::POSITION, Semantic::NORMAL, Semantic::texcoord(0), Semantic::color(0)];
}

impl Look {
    /// Plain vertex colour, blended.
    pub fn flat(depth_test: bool) -> Self {
        Self {
            paint: Paint { blend: Some(Blend::TRANSLUCENT), depth_test, ..Paint::default() },
            color: Vec4::ONE,
            vertex_color: true,
            vertex_alpha: true,
            is_lit: false,
            is_wireframe: false,
            is_hidden: false,
            takes_fog: true,
            is_see_through: false,
            uv_transform: None,
            size: Vec2::splat(32.0),
            compiled: None,
            is_screen_quad: false,
        }
    }

    /// Scales colour and alpha, which makes an opaque material translucent.
    pub fn modulated(mut self, color: Vec3, alpha: f32) -> Self {
        self.color *= color.map(decode_parameter).extend(alpha.clamp(0.0, 1.0));
        if alpha < 1.0 {
            self.paint.blend = Some(match self.paint.blend {
                Some(Blend::ADDITIVE) => Blend::GLOW,
                blend => blend.unwrap_or(Blend::TRANSLUCENT),
            });
            (self.paint.depth_write, self.paint.alpha_write) = (false, false);
        }
        self
    }
}

/// Components up to 1 are gamma-decoded; larger ones are taken as linear already.
pub fn decode_parameter(component: f32) -> f32 {
    if component > 1.0 { component.min(1e6) } else { component.max(0.0).powf(2.2) }
}
