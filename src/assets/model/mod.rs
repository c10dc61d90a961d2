//! Models, read from Source's MDL or from OBJ, and how they move.

mod animation;
mod geometry;
pub mod mdl;
pub mod obj;
mod rig;
mod skeleton;
mod skinning;

use glam::{Affine3A, Vec3};

pub use animation::{AnimationSet, Axis, Clip, Layer, PoseParameter, Sequence};
pub use geometry::{Corner, Geometry};
pub use rig::{Playback, Rig};
pub use skeleton::{
    Adjustment, Attachment, Bone, Driver, Hitbox, HitboxSet, Placement, Skeleton, Trigger,
};
pub use skinning::{Binding, Weights};

use super::Material;

#[derive(Clone, Default)]
pub struct Model {
    pub parts: Vec<Part>,
    pub surfaces: Vec<Surface>,
    /// For each skin, the surface that each slot stands for. Without skins, slots are surfaces.
    pub skins: Vec<Vec<usize>>,
    pub body_groups: Vec<BodyGroup>,
    pub rig: Rig,
    /// The surface that takes a player's colour, and its colour on anything else.
    pub clothes: Option<(usize, Vec3)>,
    /// It stands for a model of unknown size.
    pub is_placeholder: bool,
}

#[derive(Clone, Debug)]
pub struct Part {
    pub geometry: Geometry,
    pub slot: usize,
    pub binding: Binding,
    /// The body group, and the choice in it, that shows this part. Without one it always shows.
    pub choice: Option<[usize; 2]>,
}

/// Sets of parts, of which an entity shows one.
#[derive(Clone, Debug)]
pub struct BodyGroup {
    pub name: String,
    pub choices: Vec<String>,
}

/// A material that a model asks for.
#[derive(Clone, Debug)]
pub struct Surface {
    /// The names to try, in order. Never empty.
    pub names: Vec<String>,
    /// What to use if none of them exists.
    pub fallback: Option<Material>,
}

impl Part {
    /// A part that always shows, and follows no bone.
    pub fn fixed(geometry: Geometry, slot: usize) -> Self {
        Self { geometry, slot, binding: Binding::Fixed, choice: None }
    }
}

impl Model {
    pub fn of(geometry: Geometry, material: &str) -> Self {
        let surfaces = vec![Surface { names: vec![material.to_owned()], fallback: None }];
        Self { parts: vec![Part::fixed(geometry, 0)], surfaces, ..Self::default() }
    }

    pub fn surface_of(&self, part: &Part, skin: usize) -> usize {
        let skin = self.skins.get(skin).or(self.skins.first());
        skin.and_then(|slots| slots.get(part.slot)).copied().unwrap_or(part.slot)
    }

    /// `choices` has one for each body group. Those that it leaves out are the first.
    pub fn shown_parts(&self, choices: &[usize]) -> impl Iterator<Item = &Part> {
        let is_chosen = |[group, choice]: [usize; 2]| *choices.get(group).unwrap_or(&0) == choice;
        self.parts.iter().filter(move |part| part.choice.is_none_or(is_chosen))
    }

    /// The box around the first choice of each body group, with the bones in these places.
    pub fn bounds(&self, bones: &[Affine3A]) -> [Vec3; 2] {
        let palette = self.rig.skeleton.palette(bones);
        let corners =
            self.shown_parts(&[]).flat_map(|part| part.binding.skin(&part.geometry, &palette));
        let points =
            corners.map(|corner| [corner.position; 2]).filter(|point| point[0].is_finite());
        points.reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1])]).unwrap_or_default()
    }

    /// Counts a vertex for each index, as a frame would have to in the worst case.
    pub fn weight(&self) -> usize {
        self.parts.iter().map(|part| part.geometry.weight()).sum()
    }
}
