use glam::{Vec3, Vec4};

use super::definition::{Definition, Inputs};
use super::filter;
use super::style::{Style, uv_transform};
use crate::engine::look::{Look, decode_parameter};
use crate::stream::{Blend, Program};

pub const SHADER: Definition = Definition {
    first_texture: "$normalmap",
    second_texture: Some("$basetexture"),
    third_texture: Some("$refracttinttexture"),
    ..Definition::approximate("Refract", DIFFERENCE, look)
};

const DIFFERENCE: &str = "Without a `$basetexture` it bends what is behind it now, whether or \
    not the refraction texture was updated. Ignores `$envmap`, `$normalmap2` and \
    `$fadeoutonsilhouette`.";

/// The reach of `$bluramount`, as a share of the screen.
const BLUR: f32 = 1.0 / 512.0;

fn look(inputs: &Inputs) -> Look {
    let material = inputs.material;
    let is_modulated = material.flag("$vertexcolormodulate");
    let style = Style {
        vertex_color: is_modulated,
        vertex_alpha: is_modulated,
        blend: Some(Blend::TRANSLUCENT),
        uv_transform: uv_transform(material.matrix("$bumptransform")),
        ..Style::unlit(material)
    };
    let tint = material.vector("$refracttint").map_or(Vec3::ONE, Vec4::truncate);
    let amount = if inputs.base.is_white { 0.0 } else { material.number("$refractamount", 0.0) };
    let blur = material.number("$bluramount", 0.0).trunc().clamp(0.0, 2.0) * BLUR;
    let is_painted = f32::from(inputs.third.is_some());
    let effect = [tint.map(decode_parameter).extend(amount), Vec4::new(blur, is_painted, 0.0, 0.0)];
    let mut look = style.shaded(inputs, Program::Refract, &effect);
    look.paint.textures[1].get_or_insert(filter::BEHIND);
    // What is behind it has had its fog.
    Look { takes_fog: false, ..look }
}
