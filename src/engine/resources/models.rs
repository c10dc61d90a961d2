//! Models by path.

use std::ops::Index;
use std::rc::Rc;

use bytemuck::{Pod, Zeroable};
use glam::{Affine3A, Vec3};
use rustc_hash::FxHashMap;

use super::loader::Loader;
use super::materials::{MaterialId, Materials};
use super::model_files::ModelFiles;
use super::textures::Textures;
use crate::assets::model::{Binding, Model, Part, Placement, Playback, Surface};
use crate::assets::stand_in;
use crate::content::normalise;
use crate::engine::fault::Result;
use crate::engine::notices::Notices;
use crate::engine::recorder::Bounds;
use crate::report::{Limit, Limits};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Pod, Zeroable)]
#[repr(transparent)]
pub struct ModelId(u32);

pub struct LoadedModel {
    pub path: String,
    pub model: Model,
    /// The bones at the start of the first sequence. The stored vertices alone will not do: the
    /// compiler turns a model by a quarter, and for all but static props the animation holds that turn.
    pub reference: Vec<Affine3A>,
    pub bounds: [Vec3; 2],
    pub materials: Vec<MaterialId>,
    /// For each part: the bounds of its stored corners, and [`Binding::blended_bones`].
    extents: Vec<(Bounds, Option<Vec<usize>>)>,
}

impl LoadedModel {
    fn new(path: String, model: Model, materials: Vec<MaterialId>, notices: &mut Notices) -> Self {
        let extent =
            |part: &Part| (Bounds::of(&part.geometry.corners), part.binding.blended_bones());
        let extents = model.parts.iter().map(extent).collect();
        let mut loaded = Self {
            path,
            model,
            reference: Vec::new(),
            bounds: [Vec3::ZERO; 2],
            materials,
            extents,
        };
        let pose = loaded.pose(&Playback::default(), notices);
        loaded.reference = loaded.model.rig.skeleton.place(&pose, Affine3A::IDENTITY, &[]);
        loaded.bounds = loaded.model.bounds(&loaded.reference);
        loaded
    }

    /// Holds one of the model's parts once it is skinned. A part that a matrix moves is left unmoved.
    pub fn part_bounds(&self, part: &Part, palette: &[Affine3A]) -> Option<Bounds> {
        let (bounds, bones) = &self.extents[self.model.parts.element_offset(part)?];
        Some(match part.binding {
            Binding::Fixed | Binding::Rigid(_) => *bounds,
            Binding::Skinned(_) => {
                bounds.under_any(bones.as_ref()?.iter().map(|&bone| palette[bone]))
            }
        })
    }

    /// Where the frames are damaged the bones rest, with a warning.
    pub fn pose(&self, playback: &Playback, notices: &mut Notices) -> Vec<Placement> {
        self.model.rig.pose(playback).unwrap_or_else(|cause| {
            notices.warn("damaged-asset", format!("{} stands still, as {cause}", self.path));
            self.model.rig.skeleton.rest_pose()
        })
    }
}

pub struct Models {
    all: Vec<Rc<LoadedModel>>,
    by_path: FxHashMap<String, ModelId>,
    files: ModelFiles,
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
        let files = ModelFiles::new(limits.get(Limit::Vertices));
        Self { all: Vec::new(), by_path: FxHashMap::default(), files, weight: 0, limits }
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
        let model = self.files.read(&path, loader).unwrap_or_else(stand_in::placeholder);
        self.limits.check(Limit::Vertices, self.weight + model.weight())?;
        self.weight += model.weight();

        let materials = model
            .surfaces
            .iter()
            .map(|surface| surface_material(&path, surface, materials, textures, loader));
        let materials = materials.collect::<Result<_>>()?;
        let id = ModelId(self.all.len() as u32);
        self.all.push(Rc::new(LoadedModel::new(
            path.clone(),
            model,
            materials,
            &mut loader.notices,
        )));
        self.by_path.insert(path, id);
        Ok(id)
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
            materials.supply(&format!("{model}/{}", surface.names[0]), material.clone())
        }
        None => materials.load(&surface.names[0], "", textures, loader),
    }
}
