use glam::Vec4;

use super::definition::{Definition, Inputs};
use super::filter;
use crate::engine::look::Look;
use crate::stream::Program;

pub const SHADER: Definition = Definition::approximate("g_bloom", DIFFERENCE, look);

const DIFFERENCE: &str = "The formula is Frisket's own: it adds `$basetexture`, with `1 + \
    $colormul` times its saturation, scaled by `$levelr` and its kin.";

fn look(inputs: &Inputs) -> Look {
    let names = ["$levelr", "$levelg", "$levelb", "$colormul"];
    let levels = Vec4::from(names.map(|name| inputs.material.number(name, 0.0)));
    filter::added(inputs, Program::Bloom, &[levels + Vec4::W])
}
