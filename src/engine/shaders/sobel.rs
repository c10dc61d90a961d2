use glam::Vec4;

use super::definition::{Definition, Inputs};
use super::filter;
use crate::engine::look::Look;
use crate::stream::Program;

pub const SHADER: Definition = Definition::filter("Sobel", DIFFERENCE, look);

const DIFFERENCE: &str = "Blackens the edges that the Sobel operator finds. The scale of \
    `$threshold` is inferred.";

fn look(inputs: &Inputs) -> Look {
    filter::look(inputs, Program::Sobel, &[Vec4::X * inputs.material.number("$threshold", 0.0)])
}
