use glam::{Affine2, Vec2};

use super::definition::{Definition, Inputs};
use super::style::Style;
use crate::engine::look::Look;

pub const SHADER: Definition = Definition::approximate("GMODScreenspace", DIFFERENCE, look);

const DIFFERENCE: &str = "Samples `$basetexture` by the vertices' texture coordinates, and ignores \
    `$basetexturetransform`. The kernel of `$blur` is Frisket's own.";

fn look(inputs: &Inputs) -> Look {
    // Portal addons give this shader a half turn, and the game shows their views upright.
    let style = Style { uv_transform: Affine2::IDENTITY, ..Style::unlit(inputs.material) };
    style.blurred(inputs, Vec2::splat(1.5 * inputs.material.number("$blur", 0.0)))
}
