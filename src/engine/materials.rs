//! Materials by name: from a VMT, from a picture, built in, or made by a script.

use bytemuck::{Pod, Zeroable};
use rustc_hash::FxHashMap;

use super::look::Look;
use super::textures::{content_name, picture_stem};
use super::{Engine, Result, TextureHandle};
use crate::assets::keyvalues::{self, Node};
use crate::assets::{Material, Search, Value, builtin};
use crate::stream::Sampler;

/// A patch may include a patch, but not without end.
const DEEPEST_PATCH: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Pod, Zeroable)]
#[repr(transparent)]
pub struct MaterialId(pub u32);

impl MaterialId {
    pub const ERROR: Self = Self(0);
    pub const WHITE: Self = Self(1);
    pub const COLOR: Self = Self(2);
    pub const COLOR_IGNORE_Z: Self = Self(3);
}

pub struct Entry {
    pub name: String,
    pub material: Material,
    /// The resolved form, and the time it is for if proxies animate it.
    pub look: Option<(Look, Option<f64>)>,
}

#[derive(Default)]
pub struct Materials {
    pub all: Vec<Entry>,
    by_name: FxHashMap<String, MaterialId>,
    /// Counts the parameters that scripts have set, so that they cannot grow without bound.
    bytes_set: usize,
}

impl Materials {
    /// For when a texture that any of them may name has changed.
    pub fn invalidate(&mut self) {
        self.all.iter_mut().for_each(|entry| entry.look = None);
    }
}

impl Engine {
    pub(super) fn load_fixed_materials(&mut self) -> Result {
        let names = [builtin::ERROR, "vgui/white", "color", "color_ignorez"];
        names.into_iter().try_for_each(|name| self.load_material(name, "").map(drop))
    }

    pub fn material(&self, id: MaterialId) -> &Entry {
        &self.materials.all[id.0 as usize]
    }

    /// The material with this number, as `surface.GetTextureID` hands them out.
    pub fn material_numbered(&self, number: i32) -> Option<MaterialId> {
        u32::try_from(number)
            .ok()
            .filter(|&id| (id as usize) < self.materials.all.len())
            .map(MaterialId)
    }

    pub fn set_parameter(&mut self, id: MaterialId, name: &str, value: Option<Value>) -> Result {
        let name = name.to_lowercase();
        // Every missing material is this one, so a change would show on all of them.
        if id == MaterialId::ERROR {
            return Ok(());
        }
        let weight = |value: Option<&Value>| value.map_or(0, |value| name.len() + value.weight());
        let freed = weight(self.material(id).material.parameters.get(&name));
        self.spend_on_parameters(weight(value.as_ref()), freed)?;

        let entry = &mut self.materials.all[id.0 as usize];
        entry.look = None;
        match value {
            Some(value) => entry.material.set(&name, value),
            None => drop(entry.material.parameters.remove(&name)),
        }
        Ok(())
    }

    fn spend_on_parameters(&mut self, taken: usize, freed: usize) -> Result {
        let used = self.materials.bytes_set.saturating_sub(freed) + taken;
        self.limits.check(crate::report::Limit::Memory, used)?;
        self.materials.bytes_set = used;
        Ok(())
    }

    pub(super) fn add_material(
        &mut self,
        key: &str,
        name: &str,
        material: Material,
    ) -> Result<MaterialId> {
        self.admit(key, self.materials.by_name.len())?;
        self.spend_on_parameters(material.weight(), 0)?;
        let id = MaterialId(self.materials.all.len() as u32);
        self.materials.all.push(Entry { name: name.to_owned(), material, look: None });
        self.materials.by_name.insert(key.to_owned(), id);
        Ok(id)
    }

    /// `CreateMaterial`. As in the game, a name that is taken returns the first material unchanged.
    pub fn create_material(&mut self, name: &str, material: Material) -> Result<MaterialId> {
        let key = format!("!{}", content_name(name));
        match self.materials.by_name.get(&key) {
            Some(&id) => Ok(id),
            None => self.add_material(&key, &key[1..], material),
        }
    }

    /// `Material`. One that is missing or damaged is the checker, with one warning.
    pub fn load_material(&mut self, name: &str, keywords: &str) -> Result<MaterialId> {
        // Scripts ask for materials inside their drawing hooks, mostly by the name they are kept under.
        if let (Some(&id), "") = (self.materials.by_name.get(name), keywords) {
            return Ok(id);
        }
        if let Some(id) = self.find_material(name, keywords)? {
            return Ok(id);
        }
        let name = content_name(name);
        // A picture in DATA may yet be written, so only the warning is remembered.
        let warned = format!("missing {name}");
        if !self.materials.by_name.contains_key(&warned)
            && !matches!(&*name, "" | "__error" | "___error")
        {
            self.admit(&name, self.materials.by_name.len())?;
            self.warn(
                "missing-asset",
                format!("the material '{name}' was not found; drawing the purple checker"),
            );
            self.materials.by_name.insert(warned, MaterialId::ERROR);
        }
        Ok(MaterialId::ERROR)
    }

    pub(super) fn find_material(
        &mut self,
        name: &str,
        keywords: &str,
    ) -> Result<Option<MaterialId>> {
        let name = content_name(name);
        let stem = picture_stem(&name);
        let keywords = if stem.is_some() { keywords.to_lowercase() } else { String::new() };
        let key = format!("{name} {keywords}").trim_end().to_owned();
        if let Some(&id) = self.materials.by_name.get(&key) {
            return Ok(Some(id));
        }

        let found = match stem {
            Some(_) => self.picture_material(&name, &keywords)?,
            None => self.vmt_material(&format!("materials/{name}.vmt"), 0),
        };
        let material = match found {
            Some(Ok(material)) => material,
            Some(Err(Damaged)) => {
                self.admit(&key, self.materials.by_name.len())?;
                self.materials.by_name.insert(key, MaterialId::ERROR);
                return Ok(Some(MaterialId::ERROR));
            }
            None => {
                let Some(material) = builtin::material(&name) else { return Ok(None) };
                if !builtin::is_faithful(&name) {
                    self.note_stand_in(format!(
                        "the game's material '{name}' is drawn with a generated likeness"
                    ));
                }
                material
            }
        };
        self.add_material(&key, stem.unwrap_or(&name), material).map(Some)
    }

    fn picture_material(
        &mut self,
        name: &str,
        keywords: &str,
    ) -> Result<Option<Result<Material, Damaged>>> {
        let has = |keyword| keywords.split([' ', ',']).any(|word| word == keyword);
        let sampler = Sampler { repeat: [has("noclamp"); 2], ..Sampler::clamped(has("smooth")) };
        let texture = match self.load_picture(name, sampler, has("mips"))? {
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

    fn vmt_material(&mut self, path: &str, depth: usize) -> Option<Result<Material, Damaged>> {
        let (file, bytes) = self.mounts.read(Search::Game, path)?;
        let parsed = bytes.map_err(|cause| (file.clone(), cause)).and_then(|bytes| {
            let block = keyvalues::parse(&self.decode_text(&file, &bytes));
            block.map_err(|error| (format!("{file}:{}", error.line), error.cause))
        });
        let (place, cause) = match parsed.as_deref() {
            Ok([(shader, Node::Block(block)), ..]) => {
                let material = Material::from_block(shader, block);
                if !material.is("patch") {
                    return Some(Ok(material));
                }
                let included = material.text("include").unwrap_or_default();
                match (depth < DEEPEST_PATCH)
                    .then(|| self.vmt_material(included, depth + 1))
                    .flatten()
                {
                    Some(Ok(mut base)) => {
                        base.merge(block);
                        return Some(Ok(base));
                    }
                    Some(Err(Damaged)) => return Some(Err(Damaged)),
                    None => (
                        file,
                        format!("it patches '{included}', which is missing or includes itself"),
                    ),
                }
            }
            Ok(_) => (file, "it does not begin with a shader's name and a block".to_owned()),
            Err(fault) => fault.clone(),
        };
        self.warn_damaged(&place, &cause);
        Some(Err(Damaged))
    }

    /// The texture that a parameter names, loading it if need be.
    pub fn texture_parameter(
        &mut self,
        id: MaterialId,
        name: &str,
    ) -> Result<Option<TextureHandle>> {
        match self.material(id).material.get(name) {
            Some(Value::Texture(handle)) => Ok(Some(TextureHandle(handle))),
            Some(Value::Text(name)) if !name.is_empty() => self.load_texture(&name).map(Some),
            _ => Ok(None),
        }
    }
}

/// The file is there but of no use, and a warning has said why.
struct Damaged;
