use glam::{Affine2, Vec4};

use super::definition::{Definition, Inputs};
use super::style::{Style, uv_transform};
use crate::engine::look::Look;
use crate::stream::Program;

pub const SHADER: Definition = Definition {
    second_texture: Some("$texture2"),
    ..Definition::approximate("UnlitTwoTexture", DIFFERENCE, look)
};

const DIFFERENCE: &str = "Multiplies the two textures. Ignores the cloak parameters.";

fn look(inputs: &Inputs) -> Look {
    let style = Style::unlit(inputs.material);
    if inputs.second.is_none() {
        return style.look(inputs);
    }
    // Vertices carry the base texture's coordinates only, so the second's are derived from those.
    let Affine2 { matrix2: m, translation: t } =
        uv_transform(inputs.material.matrix("$texture2transform")) * style.uv_transform.inverse();
    let rows =
        [Vec4::new(m.x_axis.x, m.y_axis.x, t.x, 0.0), Vec4::new(m.x_axis.y, m.y_axis.y, t.y, 0.0)];
    style.shaded(inputs, Program::TwoTextures, &rows)
}
