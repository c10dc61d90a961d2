//! Models, read from Source's MDL or from OBJ.

mod geometry;
pub mod mdl;
pub mod obj;
mod pose;

use glam::Vec3;

pub use geometry::{Corner, Geometry};

use super::Material;

#[derive(Clone, Debug, Default)]
pub struct Model {
    pub parts: Vec<Part>,
    pub surfaces: Vec<Surface>,
    /// For each skin, the surface that each slot stands for. Without skins, slots are surfaces.
    pub skins: Vec<Vec<usize>>,
}

#[derive(Clone, Debug)]
pub struct Part {
    pub geometry: Geometry,
    pub slot: usize,
}

/// A material that a model asks for.
#[derive(Clone, Debug)]
pub struct Surface {
    /// The names to try, in order. Never empty.
    pub names: Vec<String>,
    /// What to use if none of them exists.
    pub fallback: Option<Material>,
}

impl Model {
    pub fn of(geometry: Geometry, material: &str) -> Self {
        let surfaces = vec![Surface { names: vec![material.to_owned()], fallback: None }];
        Self { parts: vec![Part { geometry, slot: 0 }], surfaces, skins: Vec::new() }
    }

    pub fn surface_of(&self, part: &Part, skin: usize) -> usize {
        let skin = self.skins.get(skin).or(self.skins.first());
        skin.and_then(|slots| slots.get(part.slot)).copied().unwrap_or(part.slot)
    }

    pub fn bounds(&self) -> [Vec3; 2] {
        let corners = self.parts.iter().flat_map(|part| &part.geometry.corners);
        let points =
            corners.map(|corner| [corner.position; 2]).filter(|point| point[0].is_finite());
        points.reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1])]).unwrap_or_default()
    }

    /// Counts a vertex for each index, as a frame would have to in the worst case.
    pub fn weight(&self) -> usize {
        self.parts.iter().map(|part| part.geometry.weight()).sum()
    }
}
