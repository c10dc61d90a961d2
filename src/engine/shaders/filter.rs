//! What the shaders of the screen effects share.

use glam::{Affine2, Vec4};

use super::definition::Inputs;
use super::style::Style;
use crate::engine::look::Look;
use crate::stream::{Program, Sampled, Sampler, TextureId};

/// The target as it is just before the draw.
pub const BEHIND: Sampled =
    Sampled { texture: TextureId::FEEDBACK, sampler: Sampler::clamped(true), is_atlas: false };

/// Replaces the picture, whatever the flags ask for, and works on the stored bytes.
pub fn look(inputs: &Inputs, program: Program, effect: &[Vec4]) -> Look {
    let style = Style { uv_transform: Affine2::IDENTITY, ..Style::unlit(inputs.material) };
    let mut look = style.shaded(inputs, program, effect);
    (look.color, look.vertex_color, look.vertex_alpha) = (Vec4::ONE, false, false);
    (look.takes_fog, look.is_see_through) = (false, false);
    let paint = &mut look.paint;
    (paint.blend, paint.alpha_write) = (None, true);
    (paint.shader.raw_read, paint.shader.raw_write) = (true, true);
    look
}

/// The game adds these to the stored bytes. A blend would add in linear light, so the program reads
/// the target itself.
pub fn added(inputs: &Inputs, program: Program, effect: &[Vec4]) -> Look {
    let mut look = look(inputs, program, effect);
    look.paint.textures[1] = Some(BEHIND);
    look
}
