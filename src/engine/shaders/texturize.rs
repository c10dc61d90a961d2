use glam::Vec4;

use super::definition::{Definition, Inputs};
use super::filter;
use crate::engine::look::Look;
use crate::stream::Program;

pub const SHADER: Definition = Definition {
    second_texture: Some("$basetexture"),
    ..Definition::filter("g_texturize", DIFFERENCE, look)
};

const DIFFERENCE: &str = "Chooses among the eight patterns by a brightness of Frisket's own, and \
    does not blend them.";

fn look(inputs: &Inputs) -> Look {
    let [x, y] = ["$scalex", "$scaley"].map(|name| inputs.material.number(name, 1.0));
    filter::look(inputs, Program::Texturize, &[Vec4::new(x, y, 0.0, 0.0)])
}
