//! Models by path.

use std::ops::Index;
use std::rc::Rc;

use bytemuck::{Pod, Zeroable};
use glam::Vec3;
use rustc_hash::FxHashMap;

use super::loader::Loader;
use super::materials::{MaterialId, Materials};
use super::textures::Textures;
use crate::assets::model::{Model, Surface, mdl, obj};
use crate::assets::{stand_in, text};
use crate::content::normalise;
use crate::engine::fault::Result;
use crate::report::{Limit, Limits};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Pod, Zeroable)]
#[repr(transparent)]
pub struct ModelId(u32);

pub struct LoadedModel {
    pub model: Model,
    pub bounds: [Vec3; 2],
    pub materials: Vec<MaterialId>,
}

pub struct Models {
    all: Vec<Rc<LoadedModel>>,
    by_path: FxHashMap<String, ModelId>,
    weight: usize,
    limits: Limits,
}

impl Index<ModelId> for Models {
    type Output = Rc<LoadedModel>;

    fn index(&self, id: ModelId) -> &Rc<LoadedModel> {
        &self.all[id.0 as usize]
    }
}

impl Models {
    pub fn new(limits: Limits) -> Self {
        Self { all: Vec::new(), by_path: FxHashMap::default(), weight: 0, limits }
    }

    pub fn exists(&self, path: &str, loader: &Loader) -> bool {
        let path = normalise(path).unwrap_or_default();
        loader.has(&path) || stand_in::model(&path).is_some()
    }

    /// A model that is missing or damaged is a placeholder, with one warning.
    pub fn load(
        &mut self,
        path: &str,
        materials: &mut Materials,
        textures: &mut Textures,
        loader: &mut Loader,
    ) -> Result<ModelId> {
        let path = normalise(path).unwrap_or_else(|| path.to_owned());
        if let Some(&id) = self.by_path.get(&path) {
            return Ok(id);
        }
        self.limits.admit(&path, self.all.len())?;
        let model = self.read(&path, loader).unwrap_or_else(stand_in::placeholder);
        self.limits.check(Limit::Vertices, self.weight + model.weight())?;
        self.weight += model.weight();

        let materials = model
            .surfaces
            .iter()
            .map(|surface| surface_material(&path, surface, materials, textures, loader));
        let materials = materials.collect::<Result<_>>()?;
        let id = ModelId(self.all.len() as u32);
        self.all.push(Rc::new(LoadedModel { bounds: model.bounds(), model, materials }));
        self.by_path.insert(path, id);
        Ok(id)
    }

    fn read(&self, path: &str, loader: &mut Loader) -> Option<Model> {
        let Some((file, bytes)) = loader.read(path) else {
            let model = stand_in::model(path);
            match model {
                Some(_) => loader
                    .notices
                    .note_stand_in(format!("the game's model '{path}' is generated from its name")),
                None => loader.warn_missing(
                    format!("the model '{path}' was not found; drawing a checkered box"),
                    stand_in::stock::has_model(path),
                ),
            }
            return model;
        };
        let model = bytes.and_then(|bytes| match path.rsplit_once('.') {
            Some((_, "obj")) => {
                let read = |path: &str| Some(text::decode(&loader.read(path)?.1.ok()?).text);
                obj::decode(
                    &text::decode(&bytes).text,
                    path.rsplit_once('/').map_or("", |(folder, _)| folder),
                    read,
                )
            }
            Some((stem, "mdl")) => {
                let beside = |endings: &[&str]| {
                    let found =
                        endings.iter().find_map(|end| loader.read(&format!("{stem}.{end}")));
                    found.ok_or_else(|| format!("{stem}.{} is missing", endings[0]))?.1
                };
                let (vvd, vtx) =
                    (beside(&["vvd"])?, beside(&["dx90.vtx", "vtx", "dx80.vtx", "sw.vtx"])?);
                mdl::decode(&bytes, &vvd, &vtx, self.limits.get(Limit::Vertices))
            }
            _ => Err("a model is an .mdl or an .obj file".to_owned()),
        });
        model.inspect_err(|cause| loader.notices.warn_damaged(&file, cause)).ok()
    }
}

fn surface_material(
    model: &str,
    surface: &Surface,
    materials: &mut Materials,
    textures: &mut Textures,
    loader: &mut Loader,
) -> Result<MaterialId> {
    for name in &surface.names {
        if let Some(id) = materials.find(name, "", textures, loader)? {
            return Ok(id);
        }
    }
    match &surface.fallback {
        Some(material) => {
            materials.create(&format!("{model}/{}", surface.names[0]), material.clone())
        }
        None => materials.load(&surface.names[0], "", textures, loader),
    }
}
