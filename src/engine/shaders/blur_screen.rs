use super::definition::Definition;
use super::gmod_screenspace;

pub const SHADER: Definition = Definition {
    name: "g_blurscreen",
    difference: "Frisket's own name for `GMODScreenspace`. The game has no such shader.",
    ..gmod_screenspace::SHADER
};
