use glam::Vec4;

use super::definition::{Definition, Inputs};
use super::filter;
use crate::engine::look::Look;
use crate::stream::Program;

pub const SHADER: Definition = Definition::filter("g_sunbeams", DIFFERENCE, look);

const DIFFERENCE: &str = "The formula is Frisket's own: it adds what is brighter than `$darken`, \
    smeared away from the sun.";

/// How much of the way to the sun a beam covers, for each unit of `$sunsize`.
const LENGTH: f32 = 8.0;

fn look(inputs: &Inputs) -> Look {
    let number = |name| inputs.material.number(name, 0.0);
    let length = (number("$sunsize") * LENGTH).clamp(0.0, 1.0);
    let effect = [
        Vec4::new(number("$sunx"), number("$suny"), length, 0.0),
        Vec4::new(number("$darken"), number("$multiply"), 0.0, 0.0),
    ];
    filter::added(inputs, Program::Sunbeams, &effect)
}
