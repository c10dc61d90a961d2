use super::definition::{Definition, Inputs};
use super::style::Style;
use crate::engine::look::Look;

pub const SHADER: Definition = Definition::approximate("Sprite", DIFFERENCE, look);

const DIFFERENCE: &str = "`$spriterendermode` chooses only the blend and the depth test. Ignores \
    `$spriteorientation` and `$spriteorigin`, and does not blend between \
    frames.";

/// Sprites take their blending from a `RENDERMODE_` number as well as from flags.
fn look(inputs: &Inputs) -> Look {
    let plain = Style::unlit(inputs.material);
    let mode = inputs.material.number("$spriterendermode", 0.0) as i32;
    Style {
        vertex_color: plain.vertex_color || mode != 0,
        vertex_alpha: plain.vertex_alpha || mode != 0,
        additive: plain.additive || matches!(mode, 3 | 5 | 7..=9),
        depth_test: plain.depth_test && !matches!(mode, 3 | 9),
        two_sided: true,
        ..plain
    }
    .look(inputs)
}
