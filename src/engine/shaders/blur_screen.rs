use glam::Vec2;

use super::definition::{Definition, Inputs};
use super::style::Style;
use crate::engine::look::Look;

pub const SHADER: Definition = Definition::approximate("g_blurscreen", DIFFERENCE, look);

const DIFFERENCE: &str = "The shader of Frisket's `pp/blurscreen`. It blurs by `$blur` in one \
    pass, with a kernel of its own.";

fn look(inputs: &Inputs) -> Look {
    let reach = Vec2::splat(1.5 * inputs.material.number("$blur", 0.0));
    Style::unlit(inputs.material).blurred(inputs, reach)
}
