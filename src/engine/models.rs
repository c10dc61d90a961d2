//! Models by path, and how they are drawn.

use std::rc::Rc;

use bytemuck::{Pod, Zeroable};
use glam::{Mat4, Vec3};
use rustc_hash::FxHashMap;

use super::draw::Indices;
use super::look::Look;
use super::{Engine, MaterialId, Result};
use crate::assets::model::{Model, Surface, generated, mdl, obj};
use crate::assets::{Search, normalise, text};
use crate::report::Limit;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Pod, Zeroable)]
#[repr(transparent)]
pub struct ModelId(u32);

/// A model's place, and an entity's changes to its materials.
#[derive(Clone, Debug)]
pub struct ModelInstance {
    pub transform: Mat4,
    pub skin: usize,
    pub material: Option<MaterialId>,
    /// By the index of the material that they replace.
    pub sub_materials: Vec<(usize, MaterialId)>,
}

pub struct LoadedModel {
    pub model: Model,
    pub bounds: [Vec3; 2],
    pub materials: Vec<MaterialId>,
}

#[derive(Default)]
pub struct Models {
    all: Vec<Rc<LoadedModel>>,
    by_path: FxHashMap<String, ModelId>,
    weight: usize,
}

impl Engine {
    pub fn model(&self, id: ModelId) -> &LoadedModel {
        &self.models.all[id.0 as usize]
    }

    pub fn has_model(&self, path: &str) -> bool {
        let path = normalise(path).unwrap_or_default();
        self.mounts.size(Search::Game, &path).is_some() || generated::model(&path).is_some()
    }

    /// A model that is missing or damaged is a placeholder, with one warning.
    pub fn load_model(&mut self, path: &str) -> Result<ModelId> {
        let path = normalise(path).unwrap_or_else(|| path.to_owned());
        if let Some(&id) = self.models.by_path.get(&path) {
            return Ok(id);
        }
        self.admit(&path, self.models.all.len())?;
        let model = self.read_model(&path).unwrap_or_else(generated::placeholder);
        self.limits.check(Limit::Vertices, self.models.weight + model.weight())?;
        self.models.weight += model.weight();

        let materials = model.surfaces.iter().map(|surface| self.surface_material(&path, surface));
        let materials = materials.collect::<Result<_>>()?;
        let id = ModelId(self.models.all.len() as u32);
        self.models.all.push(Rc::new(LoadedModel { bounds: model.bounds(), model, materials }));
        self.models.by_path.insert(path, id);
        Ok(id)
    }

    fn read_model(&mut self, path: &str) -> Option<Model> {
        let Some((file, bytes)) = self.mounts.read(Search::Game, path) else {
            let model = generated::model(path);
            match model {
                Some(_) => self
                    .note_stand_in(format!("the game's model '{path}' is generated from its name")),
                None => self.warn(
                    "missing-asset",
                    format!("the model '{path}' was not found; drawing a checkered box"),
                ),
            }
            return model;
        };
        let model = bytes.and_then(|bytes| match path.rsplit_once('.') {
            Some((_, "obj")) => {
                let read = |path: &str| {
                    Some(text::decode(&self.mounts.read(Search::Game, path)?.1.ok()?).text)
                };
                obj::decode(
                    &text::decode(&bytes).text,
                    path.rsplit_once('/').map_or("", |(folder, _)| folder),
                    read,
                )
            }
            Some((stem, "mdl")) => {
                let beside = |endings: &[&str]| {
                    let found = endings
                        .iter()
                        .find_map(|end| self.mounts.read(Search::Game, &format!("{stem}.{end}")));
                    found.ok_or_else(|| format!("{stem}.{} is missing", endings[0]))?.1
                };
                let (vvd, vtx) =
                    (beside(&["vvd"])?, beside(&["dx90.vtx", "vtx", "dx80.vtx", "sw.vtx"])?);
                mdl::decode(&bytes, &vvd, &vtx, self.limits.get(Limit::Vertices))
            }
            _ => Err("a model is an .mdl or an .obj file".to_owned()),
        });
        model.inspect_err(|cause| self.warn_damaged(&file, cause)).ok()
    }

    fn surface_material(&mut self, model: &str, surface: &Surface) -> Result<MaterialId> {
        for name in &surface.names {
            if let Some(id) = self.find_material(name, "")? {
                return Ok(id);
            }
        }
        match &surface.fallback {
            Some(material) => {
                self.create_material(&format!("{model}/{}", surface.names[0]), material.clone())
            }
            None => self.load_material(&surface.names[0], ""),
        }
    }

    /// Whether the game would draw the model with the translucent things.
    pub fn is_translucent(&mut self, materials: &[MaterialId]) -> Result<bool> {
        materials.iter().try_fold(false, |any, &id| Ok(any || self.look(id)?.paint.blend.is_some()))
    }

    /// The look of one of a model's materials, under the overrides and modulation in force.
    pub(super) fn model_look(&mut self, index: usize, own: MaterialId) -> Result<Look> {
        let by_index = self.settings.overrides_by_index.get(index).copied().flatten();
        let look = self.look(self.settings.material_override.or(by_index).unwrap_or(own))?;
        Ok(look.modulated(self.settings.color_modulation, self.settings.blend))
    }

    pub fn draw_model(&mut self, id: ModelId, instance: &ModelInstance) -> Result {
        let loaded = Rc::clone(&self.models.all[id.0 as usize]);
        self.push_matrix(self.model_matrix() * instance.transform)?;
        let drawn = loaded.model.parts.iter().try_for_each(|part| {
            let index = loaded.model.surface_of(part, instance.skin);
            let replaced =
                instance.sub_materials.iter().find(|(own, _)| *own == index).map(|(_, id)| *id);
            let material = instance.material.or(replaced).or(loaded.materials.get(index).copied());
            let look = self.model_look(index, material.unwrap_or(MaterialId::ERROR))?;
            self.draw(
                &look,
                &part.geometry.corners,
                Indices::Triangles(&part.geometry.indices),
                None,
            )
        });
        self.pop_matrix();
        drawn
    }
}
