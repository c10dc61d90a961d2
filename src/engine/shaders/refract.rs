use super::definition::{Definition, Inputs};
use super::style::Style;
use crate::engine::look::Look;

pub const SHADER: Definition = Definition {
    stand_in: Some("a faint tint, with no refraction"),
    ..Definition::approximate("Refract", DIFFERENCE, look)
};

const DIFFERENCE: &str = "Nothing is refracted: the base texture is drawn at a tenth of full \
    opacity, with a warning.";

fn look(inputs: &Inputs) -> Look {
    Style { alpha: 0.1, ..Style::unlit(inputs.material) }.look(inputs)
}
