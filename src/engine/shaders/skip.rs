use super::definition::{Definition, Inputs};
use super::style::Style;
use crate::engine::look::Look;

pub const SHADER: Definition =
    Definition { stand_in: Some("nothing"), ..Definition::approximate("g_skip", DIFFERENCE, look) };

const DIFFERENCE: &str = "Stands for the shaders of the game's screen effects that Frisket lacks, \
    such as that of `pp/sharpen`. It draws nothing, with a warning.";

fn look(inputs: &Inputs) -> Look {
    Look { is_hidden: true, ..Style::unlit(inputs.material).look(inputs) }
}
