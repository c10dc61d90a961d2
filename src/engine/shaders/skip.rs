use super::definition::{Definition, Inputs};
use super::style::Style;
use crate::engine::look::Look;

pub const SHADER: Definition =
    Definition { stand_in: Some("nothing"), ..Definition::approximate("g_skip", DIFFERENCE, look) };

const DIFFERENCE: &str = "Stands for a shader that Frisket lacks, in a material that filters or \
    refracts the frame. It draws nothing, with a warning.";

fn look(inputs: &Inputs) -> Look {
    Look { is_hidden: true, ..Style::unlit(inputs.material).look(inputs) }
}
