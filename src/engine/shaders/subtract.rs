use super::definition::{Definition, Inputs};
use super::style::Style;
use crate::engine::look::Look;
use crate::stream::{Blend, BlendEquation, BlendOperation};

pub const SHADER: Definition = Definition::approximate("g_subtract", DIFFERENCE, look);

const DIFFERENCE: &str = "Subtracts its base texture from what is behind it. The game has no such \
    shader.";

fn look(inputs: &Inputs) -> Look {
    let equation =
        BlendEquation { operation: BlendOperation::ReverseSubtract, ..Blend::ADDITIVE.color };
    Style { blend: Some(Blend::uniform(equation)), ..Style::unlit(inputs.material) }.look(inputs)
}
