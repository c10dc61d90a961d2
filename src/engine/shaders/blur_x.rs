use glam::Vec4;

use super::definition::{Definition, Inputs};
use super::filter;
use crate::engine::look::Look;
use crate::stream::Program;

pub const SHADER: Definition = Definition::approximate("g_blurx", DIFFERENCE, look);

const DIFFERENCE: &str = "Has the documented kernel. Its taps are `$size` pixels of the screen \
    apart, whatever the texture's size, which is inferred.";

fn look(inputs: &Inputs) -> Look {
    let step = inputs.material.number("$size", 0.0) / inputs.screen.x;
    filter::look(inputs, Program::LineBlur, &[Vec4::X * step])
}
