use glam::{Vec3, Vec4};

use super::definition::{Definition, Inputs};
use super::style::Style;
use crate::engine::look::{Look, decode_parameter};
use crate::stream::Program;

pub const SHADER: Definition = Definition {
    second_texture: Some("$selfillummask"),
    ..Definition::approximate("VertexLitGeneric", DIFFERENCE, look)
};

const DIFFERENCE: &str = "Lit at each vertex. Ignores `$bumpmap`, `$phong`, `$rimlight`, \
    `$halflambert`, `$lightwarptexture`, `$envmap` and `$detail`.";

fn look(inputs: &Inputs) -> Look {
    let material = inputs.material;
    // Light takes the place of the vertices' own colour.
    let style =
        Style { vertex_color: false, vertex_alpha: false, is_lit: true, ..Style::unlit(material) };
    let [glows, masks_tint] =
        ["$selfillum", "$blendtintbybasealpha"].map(|name| material.flag(name));
    if !glows && !masks_tint {
        return style.look(inputs);
    }
    let glow = material.vector("$selfillumtint").map_or(Vec3::ONE, Vec4::truncate);
    let cover = if masks_tint { material.number("$blendtintcoloroverbase", 0.0) } else { 0.0 };
    let effect = [
        // The recorder fills in the tint, which an entity's colour is part of.
        Vec4::W * f32::from(masks_tint),
        glow.map(decode_parameter).extend(glows.into()),
        Vec4::new(cover, inputs.second.is_some().into(), 0.0, 0.0),
    ];
    style.shaded(inputs, Program::Masked, &effect)
}
