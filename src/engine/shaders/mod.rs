//! The game's shaders, one in each file. A shader turns a material into a [`Look`].

mod bloom;
mod blur_screen;
mod blur_x;
mod blur_y;
mod bokeh_blur;
mod colour_modify;
mod definition;
mod downsample;
mod filter;
mod gmod_screenspace;
mod lightmapped_generic;
mod modulate;
mod morph;
mod refract;
mod screenspace_general;
mod sharpen;
mod skip;
mod sobel;
mod sprite;
mod style;
mod subtract;
mod sunbeams;
mod texturize;
mod unlit_generic;
mod unlit_two_texture;
mod vertex_lit_generic;
mod wireframe;
mod write_z;

pub use definition::{Inputs, Slot};
pub use screenspace_general::{Linked, SAMPLER_PARAMETERS};

use super::look::Look;
use super::notices::Notices;
use crate::api::Declaration;
use crate::assets::Material;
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
    Bloom => bloom::SHADER,
    BlurScreen => blur_screen::SHADER,
    BlurX => blur_x::SHADER,
    BlurY => blur_y::SHADER,
    BokehBlur => bokeh_blur::SHADER,
    ColourModify => colour_modify::SHADER,
    Downsample => downsample::SHADER,
    GmodScreenspace => gmod_screenspace::SHADER,
    LightmappedGeneric => lightmapped_generic::SHADER,
    Modulate => modulate::SHADER,
    Morph => morph::SHADER,
    Refract => refract::SHADER,
    ScreenspaceGeneral => screenspace_general::SHADER,
    Sharpen => sharpen::SHADER,
    Skip => skip::SHADER,
    Sobel => sobel::SHADER,
    Sprite => sprite::SHADER,
    Subtract => subtract::SHADER,
    Sunbeams => sunbeams::SHADER,
    Texturize => texturize::SHADER,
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
    pub fn choose(material: &Material, name: &str, notices: &mut Notices) -> Self {
        // Any other stand-in would cover the screen, or the model, with one flat picture.
        let has_nothing_to_show = material.get("$fbtexture").is_some()
            || material.shader.to_lowercase().contains("refract");
        let (shader, stand_in) = match Self::named(&material.shader) {
            Some(shader) => (shader, shader.definition().stand_in),
            None if has_nothing_to_show => (Self::Skip, skip::SHADER.stand_in),
            None => (Self::UnlitGeneric, Some("its base texture unlit")),
        };
        if let Some(stand_in) = stand_in {
            let wanted = &material.shader;
            let message =
                format!("the material '{name}' needs the shader {wanted}; drawing {stand_in}");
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

    /// The parameter that names [`Inputs::base`].
    pub fn first_texture(self, material: &Material) -> &'static str {
        let Definition { first_texture, second_texture, .. } = *self.definition();
        let is_unnamed = material.get(first_texture).is_none();
        if is_unnamed && second_texture.is_none() { "$basetexture" } else { first_texture }
    }

    /// The parameters that name [`Inputs::second`] and [`Inputs::third`], if the shader has them.
    pub fn further_textures(self) -> [Option<&'static str>; 2] {
        [self.definition().second_texture, self.definition().third_texture]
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
