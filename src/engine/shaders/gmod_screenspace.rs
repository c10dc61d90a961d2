use glam::{Affine2, Vec2};

use super::definition::{Definition, Inputs};
use super::style::Style;
use crate::engine::look::Look;
use crate::stream::Program;

pub const SHADER: Definition = Definition::approximate("GMODScreenspace", DIFFERENCE, look);

const DIFFERENCE: &str = "Samples `$basetexture` by the vertices' texture coordinates, and \
    ignores `$basetexturetransform`. `$blur` has the game's width, but a kernel of Frisket's \
    own.";

/// In texels for each unit of `$blur`. It gives the sigma of 0.87 that screenshots of the game show.
const REACH: f32 = 1.85;

fn look(inputs: &Inputs) -> Look {
    // Portal addons give this shader a half turn, and the game shows their views upright.
    let style = Style { uv_transform: Affine2::IDENTITY, ..Style::unlit(inputs.material) };
    let reach = REACH * inputs.material.number("$blur", 0.0) / inputs.base.size;
    if reach == Vec2::ZERO {
        return style.look(inputs);
    }
    let mut look = style.shaded(inputs, Program::Blur, &[reach.extend(0.0).extend(0.0)]);
    // The game averages the stored bytes.
    (look.paint.shader.raw_read, look.paint.shader.raw_write) = (true, true);
    look
}
