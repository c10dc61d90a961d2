use super::definition::{Definition, Inputs};
use super::style::Style;
use crate::engine::look::Look;
use crate::stream::Blend;

pub const SHADER: Definition = Definition::approximate("Modulate", DIFFERENCE, look);

const DIFFERENCE: &str = "Multiplies what is behind it, whatever its alpha. Ignores `$mod2x` and \
    `$writez`.";

fn look(inputs: &Inputs) -> Look {
    Style { blend: Some(Blend::MULTIPLY), ..Style::unlit(inputs.material) }.look(inputs)
}
