//! The materials of the game's screen effects, under `pp/`.

use glam::Vec2;

use super::material::{FULL_FRAME, WHITE, byte, generate};
use crate::assets::{Material, Value};
use crate::stream::{Image, Sampler};

/// A flat normal map that fades out downwards.
const FADING_NORMALS: &str = "pp/toytown_gradient";

pub fn material(name: &str) -> Option<Material> {
    const BASE: &str = "$basetexture";
    const FRAME: &str = "$fbtexture";
    let (shader, texture, numbers): (_, _, &[_]) = match name.strip_prefix("pp/")? {
        "copy" | "frame_blend" | "super_dof" => ("UnlitGeneric", BASE, &[]),
        "add" => ("UnlitGeneric", BASE, &[("$additive", 1.0)]),
        // A halo draws it white wherever the scene is to stay as it is.
        "sub" => ("Modulate", BASE, &[]),
        "fb" | "motionblur" => ("GMODScreenspace", BASE, &[]),
        "blurscreen" => ("GMODScreenspace", BASE, &[("$blur", 5.0)]),
        "blurx" => ("g_blurx", BASE, &[("$size", 6.0)]),
        "blury" => ("g_blury", BASE, &[("$size", 6.0)]),
        "bloom" => ("g_bloom", BASE, &[("$levelr", 0.5), ("$levelg", 0.5), ("$levelb", 0.5)]),
        "bokehblur" => ("g_bokehblur", BASE, &[]),
        "colour" => {
            ("g_colourmodify", FRAME, &[("$pp_colour_contrast", 1.0), ("$pp_colour_colour", 1.0)])
        }
        "downsample" => ("g_downsample", FRAME, &[("$darken", 0.4), ("$multiply", 1.55)]),
        "sharpen" => ("g_sharpen", FRAME, &[]),
        "sobel" => ("Sobel", FRAME, &[("$threshold", 0.11)]),
        "sunbeams" => ("g_sunbeams", FRAME, &[]),
        "texturize" => ("g_texturize", FRAME, &[]),
        "morph/refract" => ("g_refract", FRAME, &[("$refractamount", 0.25)]),
        "toytown-top" => ("Refract", BASE, &[("$bluramount", 1.0)]),
        "rt" => {
            let camera = Value::Text("_rt_camera".into());
            return Some(Material::new("UnlitGeneric", &["$ignorez"]).with(BASE, camera));
        }
        // Sprites of it stand at several distances, so it alone is hidden by what is nearer.
        "dof" => return Some(Material::new("Refract", &["$bluramount", "$nocull"])),
        _ => return None,
    };
    let mut material = Material::new(shader, &["$ignorez", "$nocull"]);
    let mut name_texture =
        |parameter, name: &str| material.set(parameter, Value::Text(name.into()));
    name_texture(texture, FULL_FRAME);
    match shader {
        "Refract" => name_texture("$normalmap", FADING_NORMALS),
        "g_texturize" => name_texture(BASE, WHITE),
        _ => {}
    }
    numbers.iter().for_each(|&(name, number)| material.set(name, Value::Number(number)));
    Some(material)
}

pub fn texture(name: &str) -> Option<(Vec<Image>, Sampler)> {
    let image = match name {
        FADING_NORMALS => generate(64, |uv| [128, 128, 255, byte(1.0 - uv.y)]),
        _ if is_pattern(name) => Image::from_fn([64, 512].into(), halftone),
        _ => return None,
    };
    Some((vec![image], Sampler::clamped(true)))
}

/// Whether it is one of the pictures that `DrawTexturize` is meant for.
pub fn is_pattern(name: &str) -> bool {
    name.starts_with("pp/texturize/")
}

/// Eight squares of white dots, which grow from one square to the next.
fn halftone(x: u32, y: u32) -> [u8; 4] {
    let distance = (Vec2::new((x % 8) as f32, (y % 8) as f32) - 3.5).length();
    let level = byte((y / 64) as f32 * 0.8 - distance + 0.5);
    [level, level, level, 255]
}
