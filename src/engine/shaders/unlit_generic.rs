use super::definition::{Definition, Inputs};
use super::style::Style;
use crate::engine::look::Look;

pub const SHADER: Definition = Definition::approximate("UnlitGeneric", DIFFERENCE, look);

const DIFFERENCE: &str = "Ignores `$detail`, `$envmap`, `$distancealpha` and `$depthblend`.";

fn look(inputs: &Inputs) -> Look {
    Style::unlit(inputs.material).look(inputs)
}
