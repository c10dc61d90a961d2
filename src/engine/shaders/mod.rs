//! The game's shaders, one in each file. A shader turns a material into a [`Look`].

mod blur_screen;
mod blur_x;
mod blur_y;
mod colour_modify;
mod definition;
mod gmod_screenspace;
mod lightmapped_generic;
mod modulate;
mod refract;
mod skip;
mod sprite;
mod style;
mod subtract;
mod unlit_generic;
mod unlit_two_texture;
mod vertex_lit_generic;
mod wireframe;
mod write_z;

pub use definition::{Inputs, Slot};

use super::look::Look;
use super::notices::Notices;
use crate::api::Declaration;
use crate::assets::stand_in::checkout::is_skipped_effect;
use definition::Definition;

/// Makes the enum and its list from one table, so that no variant can lack a definition or be left
/// out of the declarations.
macro_rules! shaders {
    ($($variant:ident => $definition:path,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Shader {
            $($variant,)*
        }

        impl Shader {
            const ALL: &[Self] = &[$(Self::$variant,)*];

            fn definition(self) -> &'static Definition {
                match self {
                    $(Self::$variant => &$definition,)*
                }
            }
        }
    };
}

shaders! {
    BlurScreen => blur_screen::SHADER,
    BlurX => blur_x::SHADER,
    BlurY => blur_y::SHADER,
    ColourModify => colour_modify::SHADER,
    GmodScreenspace => gmod_screenspace::SHADER,
    LightmappedGeneric => lightmapped_generic::SHADER,
    Modulate => modulate::SHADER,
    Refract => refract::SHADER,
    Skip => skip::SHADER,
    Sprite => sprite::SHADER,
    Subtract => subtract::SHADER,
    UnlitGeneric => unlit_generic::SHADER,
    UnlitTwoTexture => unlit_two_texture::SHADER,
    VertexLitGeneric => vertex_lit_generic::SHADER,
    Wireframe => wireframe::SHADER,
    WriteZ => write_z::SHADER,
}

/// The game has versions of a shader for each generation of hardware, and a material may name one.
const HARDWARE_SUFFIXES: [&str; 10] =
    ["_DX9", "_DX90", "_HDR_DX9", "_DX8", "_DX80", "_DX81", "_NoBump_DX8", "_DX7", "_DX6", "_DX60"];

pub fn declarations() -> impl Iterator<Item = Declaration> {
    Shader::ALL.iter().map(|shader| shader.definition().declaration())
}

impl Shader {
    /// The shader that a material asks for, or else a stand-in and a warning.
    pub fn choose(name: &str, material: &str, notices: &mut Notices) -> Self {
        let (shader, stand_in) = match Self::named(name) {
            Some(shader) => (shader, shader.definition().stand_in),
            None if is_skipped_effect(material) => (Self::Skip, skip::SHADER.stand_in),
            None => (Self::UnlitGeneric, Some("its base texture unlit")),
        };
        if let Some(stand_in) = stand_in {
            let message =
                format!("the material '{material}' needs the shader {name}; drawing {stand_in}");
            notices.warn("unknown-shader", message);
        }
        shader
    }

    fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|shader| {
            let own = shader.definition().name;
            name.split_at_checked(own.len()).is_some_and(|(stem, suffix)| {
                let is_suffix = |known: &&str| suffix.eq_ignore_ascii_case(known);
                stem.eq_ignore_ascii_case(own)
                    && (suffix.is_empty() || HARDWARE_SUFFIXES.iter().any(is_suffix))
            })
        })
    }

    /// The parameter that names [`Inputs::second`], if the shader has one.
    pub fn second_texture(self) -> Option<&'static str> {
        self.definition().second_texture
    }

    pub fn look(self, inputs: &Inputs) -> Look {
        (self.definition().look)(inputs)
    }
}

#[cfg(test)]
mod tests {
    use super::{Shader, declarations};

    #[test]
    fn each_declared_name_chooses_its_own_shader() {
        let chosen: Vec<_> =
            declarations().filter_map(|shader| Shader::named(&shader.name)).collect();
        assert_eq!(chosen, Shader::ALL);
    }

    #[test]
    fn a_name_need_not_be_ascii() {
        assert_eq!(Shader::named("Sprit\u{E9}"), None);
    }
}
