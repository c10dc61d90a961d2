use super::definition::{Definition, Inputs};
use super::style::Style;
use crate::engine::look::Look;

pub const SHADER: Definition = Definition::approximate("VertexLitGeneric", DIFFERENCE, look);

const DIFFERENCE: &str = "Lit at each vertex. Ignores `$bumpmap`, `$phong`, `$rimlight`, \
    `$halflambert`, `$lightwarptexture`, `$envmap` and `$detail`. \
    `$selfillum` makes the whole surface unlit.";

fn look(inputs: &Inputs) -> Look {
    Style::lit(inputs.material).look(inputs)
}
