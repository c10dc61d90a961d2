use glam::Vec4;

use super::definition::{Definition, Inputs};
use super::style::Style;
use crate::engine::look::Look;
use crate::stream::{Blend, BlendFactor, Program, decode_srgb};

pub const SHADER: Definition = Definition::approximate("Modulate", DIFFERENCE, look);

const DIFFERENCE: &str = "`$mod2x` brightens by no more than a third, since the blend is in \
    linear light. Ignores the cloak parameters.";

/// Twice the product.
const DOUBLED: Blend = Blend::sum(BlendFactor::DstColor, BlendFactor::SrcColor);

fn look(inputs: &Inputs) -> Look {
    let material = inputs.material;
    // The texel that changes nothing, and the scale that makes it so in linear light.
    let (blend, neutral, scale) = match material.flag("$mod2x") {
        true => (DOUBLED, 128.0 / 255.0, 0.5 / decode_srgb(128)),
        false => (Blend::MULTIPLY, 1.0, 1.0),
    };
    let style = Style {
        blend: Some(blend),
        writes_depth_when_blended: material.flag("$writez"),
        ..Style::unlit(material)
    };
    let look = style.shaded(inputs, Program::Modulate, &[Vec4::new(neutral, scale, 0.0, 0.0)]);
    Look { takes_fog: false, ..look }
}
