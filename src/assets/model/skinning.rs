//! Moving vertices with bones.

use std::collections::BTreeSet;

use glam::{Affine3A, Vec3A};

use super::{Corner, Geometry};

/// The bones that move a vertex. Unused places have no share.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Weights {
    pub bones: [u8; 3],
    pub shares: [f32; 3],
}

impl Weights {
    pub fn only(bone: u8) -> Self {
        Self { bones: [bone, 0, 0], shares: [1.0, 0.0, 0.0] }
    }

    pub fn influences(self) -> impl Iterator<Item = (usize, f32)> {
        self.bones.map(usize::from).into_iter().zip(self.shares).filter(|(_, share)| *share != 0.0)
    }
}

/// How a part follows the skeleton. Every bone that it names exists.
#[derive(Clone, Debug)]
pub enum Binding {
    Fixed,
    /// All of it follows one bone, so a matrix moves it.
    Rigid(u8),
    /// For each corner.
    Skinned(Vec<Weights>),
}

impl Binding {
    pub fn new(weights: Vec<Weights>) -> Self {
        match weights.first().map(|first| first.bones[0]) {
            None => Self::Fixed,
            Some(bone) if weights.iter().all(|it| *it == Weights::only(bone)) => Self::Rigid(bone),
            Some(_) => Self::Skinned(weights),
        }
    }

    pub fn weights(&self, corner: usize) -> Option<Weights> {
        match self {
            Self::Fixed => None,
            Self::Rigid(bone) => Some(Weights::only(*bone)),
            Self::Skinned(weights) => Some(weights[corner]),
        }
    }

    /// The bones of a skinned part, if every corner stays between the places that they give it.
    /// A file's shares need not add up to one.
    pub fn blended_bones(&self) -> Option<Vec<usize>> {
        let Self::Skinned(weights) = self else { return None };
        let is_blend = |Weights { shares, .. }: &Weights| {
            shares.iter().all(|&share| share >= 0.0)
                && (shares.iter().sum::<f32>() - 1.0).abs() < 1e-6
        };
        let bones = weights.iter().flat_map(|it| it.influences()).map(|(bone, _)| bone);
        weights.iter().all(is_blend).then(|| Vec::from_iter(bones.collect::<BTreeSet<_>>()))
    }

    /// The corners as a skeleton's palette moves them.
    pub fn skin(&self, geometry: &Geometry, palette: &[Affine3A]) -> impl Iterator<Item = Corner> {
        geometry.corners.iter().enumerate().map(|(index, corner)| {
            let Some(weights) = self.weights(index) else { return *corner };
            let (mut position, mut normal) = (Vec3A::ZERO, Vec3A::ZERO);
            for (bone, share) in weights.influences() {
                position += palette[bone].transform_point3a(corner.position.into()) * share;
                normal += palette[bone].transform_vector3a(corner.normal.into()) * share;
            }
            Corner { position: position.into(), normal: normal.into(), ..*corner }
        })
    }
}
