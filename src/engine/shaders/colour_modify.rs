use glam::{Vec3, Vec4};

use super::definition::{Definition, Inputs};
use super::filter;
use crate::engine::look::Look;
use crate::stream::Program;

pub const SHADER: Definition = Definition::filter("g_colourmodify", DIFFERENCE, look);

const DIFFERENCE: &str = "The order of its steps and the strength of `$pp_colour_mulr` and its \
    kin are inferred from addons.";

/// The game's own menu takes the multipliers up to 25.5, and addons leave them at 1 in plain view.
const MULTIPLIER_SCALE: f32 = 0.1;

fn look(inputs: &Inputs) -> Look {
    let number = |name| inputs.material.number(&format!("$pp_colour_{name}"), 0.0);
    let add = Vec3::from(["addr", "addg", "addb"].map(number));
    let multiply = Vec3::from(["mulr", "mulg", "mulb"].map(number)) * MULTIPLIER_SCALE;
    let effect = [
        add.extend(number("brightness")),
        multiply.extend(number("contrast")),
        Vec4::new(number("colour"), number("inv"), 0.0, 0.0),
    ];
    filter::look(inputs, Program::ColorModify, &effect)
}
