//! Materials by name: from a file, built in, or made by a script.

use std::ops::Index;

use bytemuck::{Pod, Zeroable};
use glam::Vec2;
use rustc_hash::FxHashMap;

use super::loader::Loader;
use super::material_files::{self, Damaged};
use super::programs::CompiledShaders;
use super::proxies;
use super::textures::{TextureHandle, Textures, content_name};
use crate::assets::stand_in::{checkout, stock};
use crate::assets::{Material, Value, picture, stand_in};
use crate::content::Edition;
use crate::engine::fault::Result;
use crate::engine::look::Look;
use crate::engine::notices::Notices;
use crate::engine::shaders::{Inputs, Shader, Slot};
use crate::report::{Diagnostic, Limit, Limits};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Pod, Zeroable)]
#[repr(transparent)]
pub struct MaterialId(pub u32);

impl MaterialId {
    pub const ERROR: Self = Self(0);
    pub const WHITE: Self = Self(1);

    /// What `surface` calls a texture's ID. They start at 1, since scripts set 0 to have no texture.
    pub fn number(self) -> u32 {
        self.0 + 1
    }
}

pub struct Entry {
    pub name: String,
    pub material: Material,
    /// Whether some proxy is not the engine's.
    pub has_scripted_proxies: bool,
    /// It was made without a `$basetexture`, so the game measures it by the error texture for good.
    is_unmeasured: bool,
    /// Chosen when the material is first drawn, so that one that is never drawn raises no warning.
    shader: Option<Shader>,
    cached: Option<CachedLook>,
}

struct CachedLook {
    look: Look,
    /// The [`Textures::revision`] that it is for.
    revision: u64,
    /// The time that it is for, if proxies animate it.
    time: Option<f64>,
}

pub struct Materials {
    /// The time that proxies see.
    pub time: f64,
    all: Vec<Entry>,
    compiled: CompiledShaders,
    by_name: FxHashMap<String, MaterialId>,
    /// Counts the parameters that scripts have set, so that they cannot grow without bound.
    bytes_set: usize,
    limits: Limits,
}

impl Index<MaterialId> for Materials {
    type Output = Entry;

    fn index(&self, id: MaterialId) -> &Entry {
        &self.all[id.0 as usize]
    }
}

impl Materials {
    pub fn new(limits: Limits) -> Self {
        Self {
            time: 0.0,
            all: Vec::new(),
            compiled: CompiledShaders::new(limits),
            by_name: FxHashMap::default(),
            bytes_set: 0,
            limits,
        }
    }

    /// The material with this number, as `surface.GetTextureID` hands them out.
    pub fn numbered(&self, number: i32) -> Option<MaterialId> {
        let id = u32::try_from(number).ok()?.checked_sub(1)?;
        ((id as usize) < self.all.len()).then_some(MaterialId(id))
    }

    pub fn set_parameter(
        &mut self,
        id: MaterialId,
        name: &str,
        value: Option<Value>,
        notices: &mut Notices,
    ) -> Result {
        let name = name.to_lowercase();
        // Every missing material is this one, so a change would show on all of them.
        if id == MaterialId::ERROR {
            return Ok(());
        }
        if let Some(bit) = Material::flag_bit(&name) {
            let is_wanted = value.is_some_and(|value| value.vector().x.trunc() != 0.0);
            if is_wanted != self[id].material.flag(&name) {
                let message = format!(
                    "setting {name} does nothing, as in the game: it is a flag, not a parameter"
                );
                let help =
                    format!("give it when the material is made, or change the bit {bit} of $flags");
                notices.raise(Diagnostic::warning("material-flag", message).with_help(help));
            }
            return Ok(());
        }
        let weight = |value: Option<&Value>| value.map_or(0, |value| name.len() + value.weight());
        let freed = weight(self[id].material.parameters.get(&name));
        self.spend_on_parameters(weight(value.as_ref()), freed)?;

        let entry = &mut self.all[id.0 as usize];
        entry.cached = None;
        match value {
            Some(value) => entry.material.set(&name, value),
            None => drop(entry.material.parameters.remove(&name)),
        }
        Ok(())
    }

    fn spend_on_parameters(&mut self, taken: usize, freed: usize) -> Result {
        let used = self.bytes_set.saturating_sub(freed) + taken;
        self.limits.check(Limit::Memory, used)?;
        self.bytes_set = used;
        Ok(())
    }

    fn add(&mut self, key: &str, name: &str, material: Material) -> Result<MaterialId> {
        self.limits.admit(key, self.by_name.len())?;
        self.spend_on_parameters(material.weight(), 0)?;
        let id = MaterialId(self.all.len() as u32);
        self.all.push(Entry {
            name: name.to_owned(),
            has_scripted_proxies: !material.proxies.iter().all(proxies::is_built_in),
            is_unmeasured: material.get("$basetexture").is_none(),
            material,
            shader: None,
            cached: None,
        });
        self.by_name.insert(key.to_owned(), id);
        Ok(id)
    }

    /// `CreateMaterial`. As in the game, a name that is taken returns the first material unchanged.
    pub fn create(&mut self, name: &str, material: Material) -> Result<MaterialId> {
        let key = format!("!{}", content_name(name));
        match self.by_name.get(&key) {
            Some(&id) => Ok(id),
            None => self.add(&key, &key[1..], material),
        }
    }

    /// A material that a model brings with it. `Material` finds it by the name that `Entity:GetMaterials` gives.
    pub fn supply(&mut self, name: &str, material: Material) -> Result<MaterialId> {
        let name = content_name(name);
        self.by_name.get(&name).copied().map_or_else(|| self.add(&name, &name, material), Ok)
    }

    /// `Material`. One that is missing or damaged is the checker, with one warning.
    pub fn load(
        &mut self,
        name: &str,
        keywords: &str,
        textures: &mut Textures,
        loader: &mut Loader,
    ) -> Result<MaterialId> {
        // Scripts ask for materials inside their drawing hooks, mostly by the name they are kept under.
        if let (Some(&id), "") = (self.by_name.get(name), keywords) {
            return Ok(id);
        }
        if let Some(id) = self.find(name, keywords, textures, loader)? {
            return Ok(id);
        }
        let name = content_name(name);
        // A picture in DATA may yet be written, so only the warning is remembered.
        let warned = format!("missing {name}");
        if !self.by_name.contains_key(&warned) && !matches!(&*name, "" | "__error" | "___error") {
            self.limits.admit(&name, self.by_name.len())?;
            let message =
                format!("the material '{name}' was not found; drawing the purple checker");
            loader.warn_missing(message, stock::has_material(&name));
            self.by_name.insert(warned, MaterialId::ERROR);
        }
        Ok(MaterialId::ERROR)
    }

    /// Like [`Materials::load`], but silent about one that is missing.
    pub fn find(
        &mut self,
        name: &str,
        keywords: &str,
        textures: &mut Textures,
        loader: &mut Loader,
    ) -> Result<Option<MaterialId>> {
        let name = content_name(name);
        let stem = picture::stem(&name);
        let keywords = if stem.is_some() { keywords.to_lowercase() } else { String::new() };
        let key = format!("{name} {keywords}").trim_end().to_owned();
        if let Some(&id) = self.by_name.get(&key) {
            return Ok(Some(id));
        }

        let found = match stem {
            Some(_) => material_files::from_picture(&name, &keywords, textures, loader)?,
            // Halos rest on these, and an install's may name shaders that Frisket lacks.
            None if loader.game().is_some()
                && matches!(&*name, "pp/copy" | "pp/add" | "pp/sub") =>
            {
                None
            }
            None => material_files::from_vmt(&name, loader),
        };
        let material = match found {
            Some(Ok(material)) => material,
            Some(Err(Damaged)) => {
                self.limits.admit(&key, self.by_name.len())?;
                self.by_name.insert(key, MaterialId::ERROR);
                return Ok(Some(MaterialId::ERROR));
            }
            None => {
                let is_checkout = loader.game() == Some(Edition::Checkout);
                let material = stand_in::material(&name)
                    .or_else(|| is_checkout.then(|| checkout::material(&name)).flatten());
                let Some(material) = material else { return Ok(None) };
                if !stand_in::is_faithful(&name) {
                    loader.notices.note_stand_in(format!(
                        "the game's material '{name}' is drawn with a generated likeness"
                    ));
                }
                match stem {
                    Some(_) => {
                        material_files::from_stand_in_picture(&name, &keywords, textures, loader)?
                    }
                    None => material,
                }
            }
        };
        self.add(&key, stem.unwrap_or(&name), material).map(Some)
    }

    pub fn look(
        &mut self,
        id: MaterialId,
        textures: &mut Textures,
        loader: &mut Loader,
    ) -> Result<Look> {
        let entry = &mut self.all[id.0 as usize];
        match &entry.cached {
            Some(CachedLook { look, revision, time })
                if *revision == textures.revision()
                    && time.is_none_or(|time| time == self.time) =>
            {
                Ok(look.clone())
            }
            _ => entry.resolve(self.time, &mut self.compiled, textures, loader),
        }
    }
}

impl Entry {
    pub fn scripted_proxies(&self) -> impl Iterator<Item = &Material> {
        self.material.proxies.iter().filter(|proxy| !proxies::is_built_in(proxy))
    }

    /// Runs the proxies and the shader, and keeps the result.
    fn resolve(
        &mut self,
        time: f64,
        compiled: &mut CompiledShaders,
        textures: &mut Textures,
        loader: &mut Loader,
    ) -> Result<Look> {
        let Self { name, material, shader, cached, is_unmeasured, .. } = self;
        let base = textures.load_parameter(material, "$basetexture", loader)?;
        let frames = base.map_or(1, |base| textures[base].frame_count());
        for proxy in material.proxies.clone() {
            proxies::run(&proxy, material, time, frames);
        }

        let shader =
            *shader.get_or_insert_with(|| Shader::choose(material, name, &mut loader.notices));
        let base = textures.load_parameter(material, shader.first_texture(material), loader)?;
        let [second, third] = shader.further_textures().map(|parameter| {
            parameter.map_or(Ok(None), |name| textures.load_parameter(material, name, loader))
        });
        let (second, third) = (second?, third?);
        let linked = match shader {
            Shader::ScreenspaceGeneral => compiled.link(material, textures, loader)?,
            _ => None,
        };
        let screen = textures.screen().size.as_vec2().max(Vec2::ONE);
        let mut slot = |handle, frame| Slot {
            sampled: textures.sampled(handle, material.number(frame, 0.0) as usize),
            size: textures[handle].size.as_vec2(),
            is_target: textures[handle].is_target(),
            is_see_through: textures[handle].is_see_through(),
            is_white: handle == TextureHandle::WHITE,
        };
        let base = slot(base.unwrap_or(TextureHandle::WHITE), "$frame");
        let second = second.map(|second| slot(second, "$frame2"));
        let third = third.map(|third| slot(third, "$refracttinttextureframe"));

        let mut look =
            shader.look(&Inputs { material, base, second, third, screen, linked: linked.as_ref() });
        if *is_unmeasured {
            look.size = textures[TextureHandle::ERROR].size.as_vec2();
        }
        let time = (!material.proxies.is_empty()).then_some(time);
        *cached = Some(CachedLook { look: look.clone(), revision: textures.revision(), time });
        Ok(look)
    }
}
