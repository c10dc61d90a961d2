use glam::Vec4;

use super::definition::{Definition, Inputs};
use super::filter;
use crate::engine::look::Look;
use crate::stream::Program;

pub const SHADER: Definition = Definition::filter("g_sharpen", DIFFERENCE, look);

const DIFFERENCE: &str = "The formula is Frisket's own: it adds the difference between two \
    diagonal neighbours.";

fn look(inputs: &Inputs) -> Look {
    let [distance, contrast] =
        ["$distance", "$contrast"].map(|name| inputs.material.number(name, 0.0));
    filter::look(inputs, Program::Sharpen, &[Vec4::new(distance, distance, contrast, 0.0)])
}
