//! Reads a material from a VMT file, or makes one around a picture.

use super::loader::Loader;
use super::textures::{TextureHandle, Textures};
use crate::assets::keyvalues::{self, Block, Node, SyntaxError};
use crate::assets::{Material, Value, text};
use crate::engine::fault::Result;
use crate::report::Diagnostic;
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
    let (sampler, mips) = (sampler(keywords), has(keywords, "mips"));
    Ok(textures.load_picture(name, sampler, mips, loader)?.map(|texture| match texture {
        TextureHandle::ERROR => Err(Damaged),
        texture => Ok(around_picture(texture, keywords, textures)),
    }))
}

/// The same for one of the game's pictures that has a stand-in.
pub fn from_stand_in_picture(
    name: &str,
    keywords: &str,
    textures: &mut Textures,
    loader: &mut Loader,
) -> Result<Material> {
    let texture = textures.load(name, loader)?;
    let texture = textures.resampled(texture, sampler(keywords))?;
    Ok(around_picture(texture, keywords, textures))
}

fn has(keywords: &str, keyword: &str) -> bool {
    keywords.split([' ', ',']).any(|word| word == keyword)
}

fn sampler(keywords: &str) -> Sampler {
    Sampler { repeat: [has(keywords, "noclamp"); 2], ..Sampler::clamped(has(keywords, "smooth")) }
}

fn around_picture(texture: TextureHandle, keywords: &str, textures: &Textures) -> Material {
    let has = |keyword| has(keywords, keyword);
    let mut flags =
        vec!["$vertexcolor", if has("alphatest") { "$alphatest" } else { "$vertexalpha" }];
    flags.extend(["$nocull", "$ignorez"].into_iter().filter(|flag| has(&flag[1..])));
    let shader = if has("vertexlitgeneric") { "VertexLitGeneric" } else { "UnlitGeneric" };
    let size = textures[texture].size.as_vec2();
    Material::new(shader, &flags)
        .with("$basetexture", Value::Texture(texture.0))
        .with("$realwidth", Value::Number(size.x))
        .with("$realheight", Value::Number(size.y))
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
        match keyvalues::salvage(&decoded.text) {
            (block, None) => Ok(block),
            (block, Some(SyntaxError { line, cause })) if has_settings(&block) => {
                let message = format!("{file}:{line}: {cause}; using the rest, as the game does");
                loader.notices.raise(Diagnostic::note("forgiven-syntax", message));
                Ok(block)
            }
            (_, Some(SyntaxError { line, cause })) => Err((format!("{file}:{line}"), cause)),
        }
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
                    base.patch(block);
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

fn has_settings(file: &Block) -> bool {
    matches!(&file[..], [(_, Node::Block(settings)), ..] if !settings.is_empty())
}
