use glam::Vec2;

use super::definition::{Definition, Inputs};
use super::style::Style;
use crate::engine::look::Look;

pub const SHADER: Definition = Definition::approximate("g_blurx", DIFFERENCE, look);

const DIFFERENCE: &str = "Blurs by `$size`, with a kernel of Frisket's own.";

fn look(inputs: &Inputs) -> Look {
    let reach = Vec2::X * 2.0 * inputs.material.number("$size", 0.0);
    Style::unlit(inputs.material).blurred(inputs, reach)
}
