//! Reads a material from a VMT file, or makes one around a picture.

use super::loader::Loader;
use super::textures::{TextureHandle, Textures};
use crate::assets::keyvalues::{self, Node};
use crate::assets::{Material, Value, text};
use crate::engine::fault::Result;
use crate::stream::Sampler;

/// A patch may include a patch, but not without end.
const DEEPEST_PATCH: usize = 8;

/// The file is there but of no use, and a warning has said why.
pub struct Damaged;

/// `None` if there is no such file, here and below.
pub fn from_picture(
    name: &str,
    keywords: &str,
    textures: &mut Textures,
    loader: &mut Loader,
) -> Result<Option<Result<Material, Damaged>>> {
    let has = |keyword| keywords.split([' ', ',']).any(|word| word == keyword);
    let sampler = Sampler { repeat: [has("noclamp"); 2], ..Sampler::clamped(has("smooth")) };
    let texture = match textures.load_picture(name, sampler, has("mips"), loader)? {
        None => return Ok(None),
        Some(TextureHandle::ERROR) => return Ok(Some(Err(Damaged))),
        Some(texture) => texture,
    };
    let mut flags =
        vec!["$vertexcolor", if has("alphatest") { "$alphatest" } else { "$vertexalpha" }];
    flags.extend(["$nocull", "$ignorez"].into_iter().filter(|flag| has(&flag[1..])));
    let shader = if has("vertexlitgeneric") { "VertexLitGeneric" } else { "UnlitGeneric" };
    Ok(Some(Ok(Material::new(shader, &flags).with("$basetexture", Value::Texture(texture.0)))))
}

pub fn from_vmt(name: &str, loader: &mut Loader) -> Option<Result<Material, Damaged>> {
    read_vmt(&format!("materials/{name}.vmt"), 0, loader)
}

fn read_vmt(path: &str, depth: usize, loader: &mut Loader) -> Option<Result<Material, Damaged>> {
    let (file, bytes) = loader.read(path)?;
    let parsed = bytes.map_err(|cause| (file.clone(), cause)).and_then(|bytes| {
        let decoded = text::decode(&bytes);
        if let Some(warning) = decoded.warning(&file) {
            loader.notices.raise(warning);
        }
        let block = keyvalues::parse(&decoded.text);
        block.map_err(|error| (format!("{file}:{}", error.line), error.cause))
    });
    let (place, cause) = match parsed.as_deref() {
        Ok([(shader, Node::Block(block)), ..]) => {
            let material = Material::from_block(shader, block);
            if !shader.eq_ignore_ascii_case("patch") {
                return Some(Ok(material));
            }
            let included = material.text("include").unwrap_or_default();
            match (depth < DEEPEST_PATCH).then(|| read_vmt(included, depth + 1, loader)).flatten() {
                Some(Ok(mut base)) => {
                    base.merge(block);
                    return Some(Ok(base));
                }
                Some(Err(Damaged)) => return Some(Err(Damaged)),
                None => {
                    (file, format!("it patches '{included}', which is missing or includes itself"))
                }
            }
        }
        Ok(_) => (file, "it does not begin with a shader's name and a block".to_owned()),
        Err(fault) => fault.clone(),
    };
    loader.notices.warn_damaged(&place, &cause);
    Some(Err(Damaged))
}
