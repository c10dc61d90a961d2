//! Bones, and what is fixed to them.

use std::ops::Mul;

use glam::{Affine3A, Quat, Vec3};

/// A rigid transform.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Placement {
    pub position: Vec3,
    pub rotation: Quat,
}

impl Placement {
    pub const IDENTITY: Self = Self::new(Vec3::ZERO, Quat::IDENTITY);

    pub const fn new(position: Vec3, rotation: Quat) -> Self {
        Self { position, rotation }
    }

    pub const fn at(position: Vec3) -> Self {
        Self::new(position, Quat::IDENTITY)
    }

    pub fn inverse(self) -> Self {
        let rotation = self.rotation.conjugate();
        Self::new(rotation * -self.position, rotation)
    }

    /// The rotation takes the shorter way.
    pub fn blend(self, other: Self, share: f32) -> Self {
        Self::new(
            self.position.lerp(other.position, share),
            self.rotation.lerp(other.rotation, share),
        )
    }

    pub fn matrix(self) -> Affine3A {
        Affine3A::from_rotation_translation(self.rotation, self.position)
    }
}

impl Mul for Placement {
    type Output = Self;

    fn mul(self, inner: Self) -> Self {
        Self::new(self.position + self.rotation * inner.position, self.rotation * inner.rotation)
    }
}

#[derive(Clone, Debug, Default)]
pub struct Bone {
    pub name: String,
    /// An earlier bone.
    pub parent: Option<usize>,
    /// Relative to the parent, where no animation moves it.
    pub rest: Placement,
    /// From the space in which vertices are stored to the bone's.
    pub inverse_bind: Affine3A,
    /// The game's `BONE_` flags.
    pub flags: u32,
    /// The game's `CONTENTS_` flags.
    pub contents: u32,
    pub surface_property: String,
    pub driver: Option<Driver>,
}

/// Moves a helper bone, such as an ulna, by how another bone is turned.
#[derive(Clone, Debug)]
pub struct Driver {
    /// An earlier bone.
    pub control: usize,
    pub triggers: Vec<Trigger>,
}

/// The helper's placement when the control has one rotation.
#[derive(Clone, Copy, Debug)]
pub struct Trigger {
    pub rotation: Quat,
    /// The weight that it loses for each radian that the control is away from that.
    pub falloff: f32,
    pub placement: Placement,
}

impl Driver {
    /// `control` is relative to its parent. If no trigger is near, the first holds.
    fn placement(&self, control: Quat) -> Option<Placement> {
        let (mut blend, mut total) = (self.triggers.first()?.placement, 0.0);
        for trigger in &self.triggers {
            let weight = 1.0 - trigger.rotation.angle_between(control) * trigger.falloff;
            if weight > 0.0 {
                total += weight;
                blend = blend.blend(trigger.placement, weight / total);
            }
        }
        Some(blend)
    }
}

#[derive(Clone, Debug)]
pub struct Attachment {
    pub name: String,
    pub bone: usize,
    pub offset: Affine3A,
}

#[derive(Clone, Debug)]
pub struct Hitbox {
    pub bone: usize,
    /// A `HITGROUP_` number.
    pub group: i32,
    pub bounds: [Vec3; 2],
}

#[derive(Clone, Debug)]
pub struct HitboxSet {
    pub name: String,
    pub boxes: Vec<Hitbox>,
}

/// What a script does to a bone, on top of its animation.
#[derive(Clone, Copy, Debug)]
pub enum Adjustment {
    /// The offset is in the parent's space and the turn in the bone's. Children keep their size.
    Manipulated { offset: Vec3, turn: Quat, scale: Vec3 },
    /// It lies where a bone of another model does.
    Merged(Affine3A),
}

#[derive(Clone, Debug, Default)]
pub struct Skeleton {
    pub bones: Vec<Bone>,
    pub attachments: Vec<Attachment>,
    pub hitbox_sets: Vec<HitboxSet>,
}

impl Skeleton {
    pub fn find(&self, name: &str) -> Option<usize> {
        self.bones.iter().position(|bone| bone.name.eq_ignore_ascii_case(name))
    }

    pub fn rest_pose(&self) -> Vec<Placement> {
        self.bones.iter().map(|bone| bone.rest).collect()
    }

    /// Each bone's matrix, for a model that `root` places. A pose is relative to the parents.
    pub fn place(
        &self,
        pose: &[Placement],
        root: Affine3A,
        adjustments: &[Option<Adjustment>],
    ) -> Vec<Affine3A> {
        let mut placed = Vec::with_capacity(self.bones.len());
        for (index, (bone, local)) in self.bones.iter().zip(pose).enumerate() {
            let parent = bone.parent.map_or(root, |parent| placed[parent]);
            let local = self.driven(bone, root, &placed).unwrap_or(*local);
            placed.push(match adjustments.get(index).copied().flatten() {
                None => parent * local.matrix(),
                Some(Adjustment::Merged(matrix)) => matrix,
                Some(Adjustment::Manipulated { offset, turn, .. }) => {
                    parent * Placement::new(local.position + offset, local.rotation * turn).matrix()
                }
            });
        }
        for (matrix, adjustment) in placed.iter_mut().zip(adjustments) {
            if let Some(Adjustment::Manipulated { scale, .. }) = adjustment {
                *matrix *= Affine3A::from_scale(*scale);
            }
        }
        placed
    }

    /// The control is read from its matrix, since it may have been merged or manipulated.
    fn driven(&self, bone: &Bone, root: Affine3A, placed: &[Affine3A]) -> Option<Placement> {
        let driver = bone.driver.as_ref()?;
        let parent = self.bones[driver.control].parent.map_or(root, |parent| placed[parent]);
        let control = parent.inverse() * placed[driver.control];
        driver.placement(control.to_scale_rotation_translation().1)
    }

    /// For each bone, the way from where its vertices are stored to where `placed` has them.
    pub fn palette(&self, placed: &[Affine3A]) -> Vec<Affine3A> {
        let placed = placed.iter().chain(std::iter::repeat(&Affine3A::IDENTITY));
        self.bones.iter().zip(placed).map(|(bone, &matrix)| matrix * bone.inverse_bind).collect()
    }
}
