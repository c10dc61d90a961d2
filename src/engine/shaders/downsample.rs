use glam::Vec4;

use super::definition::{Definition, Inputs};
use super::filter;
use crate::engine::look::Look;
use crate::stream::Program;

pub const SHADER: Definition = Definition::filter("g_downsample", DIFFERENCE, look);

const DIFFERENCE: &str = "The formula is Frisket's own: it subtracts `$darken`, and scales the \
    rest by `$multiply`.";

fn look(inputs: &Inputs) -> Look {
    let [darken, multiply] = ["$darken", "$multiply"].map(|name| inputs.material.number(name, 0.0));
    filter::look(inputs, Program::ColorModify, &[Vec4::W * -darken, Vec4::W * multiply, Vec4::X])
}
