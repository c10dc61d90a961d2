use super::definition::Definition;
use super::refract;

pub const SHADER: Definition = Definition {
    name: "g_refract",
    difference: "Bends `$fbtexture` as `Refract` does.",
    second_texture: Some("$fbtexture"),
    ..refract::SHADER
};
