use super::definition::{Definition, Inputs};
use super::style::Style;
use crate::engine::look::Look;
use crate::stream::Blend;

pub const SHADER: Definition = Definition::approximate("WriteZ", DIFFERENCE, look);

const DIFFERENCE: &str = "Writes no depth if `$alpha` is below 1.";

fn look(inputs: &Inputs) -> Look {
    Style {
        blend: Some(Blend::INVISIBLE),
        writes_depth_when_blended: true,
        ..Style::unlit(inputs.material)
    }
    .look(inputs)
}
