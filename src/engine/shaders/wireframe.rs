use super::definition::{Definition, Inputs};
use super::style::Style;
use crate::engine::look::Look;

pub const SHADER: Definition = Definition::approximate("Wireframe", DIFFERENCE, look);

const DIFFERENCE: &str = "Draws the edges of back faces too.";

fn look(inputs: &Inputs) -> Look {
    Style { is_wireframe: true, ..Style::unlit(inputs.material) }.look(inputs)
}
