use super::definition::Definition;
use super::vertex_lit_generic;

pub const SHADER: Definition =
    Definition { name: "LightmappedGeneric", difference: DIFFERENCE, ..vertex_lit_generic::SHADER };

const DIFFERENCE: &str = "There are no lightmaps, so it is lit at each vertex like a model. \
    Ignores vertex colours, `$basetexture2`, `$bumpmap`, `$envmap` and `$detail`.";
