use super::definition::{Definition, Inputs};
use super::style::Style;
use crate::engine::look::Look;

pub const SHADER: Definition = Definition::approximate("LightmappedGeneric", DIFFERENCE, look);

const DIFFERENCE: &str = "There are no lightmaps, so it is lit at each vertex like a model. \
    Ignores vertex colours, `$basetexture2`, `$bumpmap`, `$envmap` and \
    `$detail`. `$selfillum` makes the whole surface unlit.";

fn look(inputs: &Inputs) -> Look {
    Style::lit(inputs.material).look(inputs)
}
