use super::definition::{Definition, Inputs};
use super::style::Style;
use crate::engine::look::Look;
use crate::stream::Program;

pub const SHADER: Definition = Definition::approximate("g_colourmodify", DIFFERENCE, look);

const DIFFERENCE: &str = "Reads `$basetexture`, and ignores `$fbtexture`. The order of its steps \
    has not been compared with the game's.";

/// The parameters after `$pp_colour_`, laid out as `draw.wgsl` reads them.
const PARAMETERS: [&[&str]; 3] = [
    &["addr", "addg", "addb", "brightness"],
    &["mulr", "mulg", "mulb", "contrast"],
    &["colour", "inv"],
];

fn look(inputs: &Inputs) -> Look {
    let mut look = Style::unlit(inputs.material).look(inputs);
    if inputs.base.is_some() {
        let paint = &mut look.paint;
        for (row, names) in paint.uniforms.effect.iter_mut().zip(PARAMETERS) {
            for (value, name) in row.iter_mut().zip(names) {
                *value = inputs.material.number(&format!("$pp_colour_{name}"), 0.0);
            }
        }
        paint.shader.program = Program::ColorModify;
        (paint.shader.raw_read, paint.shader.raw_write) = (true, true);
    }
    look
}
