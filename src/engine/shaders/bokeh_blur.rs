use glam::Vec4;

use super::definition::{Definition, Inputs};
use super::filter;
use crate::engine::look::Look;
use crate::stream::Program;

pub const SHADER: Definition = Definition {
    second_texture: Some("$depthtexture"),
    ..Definition::approximate("g_bokehblur", DIFFERENCE, look)
};

const DIFFERENCE: &str = "The formula is Frisket's own: a disc of up to `$size` pixels, which \
    grows with the distance from `$focus`, and faster with `$focusradius`.";

fn look(inputs: &Inputs) -> Look {
    let number = |name| inputs.material.number(name, 0.0);
    let reach = number("$size") / inputs.screen;
    let lens = Vec4::new(reach.x, reach.y, number("$focus"), number("$focusradius"));
    filter::look(inputs, Program::Bokeh, &[lens])
}
