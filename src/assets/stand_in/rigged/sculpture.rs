//! Building a model from simple solids, each described in the space of its bone.

use std::f32::consts::{PI, TAU};

use glam::{Affine3A, Vec2, Vec3};

use crate::assets::model::{
    AnimationSet, Binding, BodyGroup, Corner, Geometry, Model, Part, Rig, Skeleton, Surface,
    Weights,
};
use crate::assets::stand_in::WHITE;
use crate::assets::{Material, Value};

/// A cross-section of a limb: an ellipse across a bone's X axis.
#[derive(Clone, Copy)]
pub struct Ring {
    pub bone: usize,
    pub centre: Vec3,
    /// Along Y and Z.
    pub radii: Vec2,
}

/// A ring that is centred on its bone.
pub fn ring(bone: usize, along: f32, radii: [f32; 2]) -> Ring {
    Ring { bone, centre: Vec3::X * along, radii: radii.into() }
}

/// One of a sculpture's materials.
#[derive(Clone, Copy)]
pub struct Paint(pub usize);

pub struct Sculpture {
    /// From each bone's space to the model's.
    frames: Vec<Affine3A>,
    surfaces: Vec<Surface>,
    meshes: Vec<(Geometry, Vec<Weights>)>,
}

impl Sculpture {
    pub fn new(skeleton: &Skeleton) -> Self {
        let frames = skeleton.bones.iter().map(|bone| bone.inverse_bind.inverse()).collect();
        Self { frames, surfaces: Vec::new(), meshes: Vec::new() }
    }

    /// The material of this name if there is one, and else a plain colour.
    pub fn paint(&mut self, name: &str, color: [u8; 3]) -> Paint {
        let color = Vec3::from(color.map(f32::from)) / 255.0;
        let material = Material::new("VertexLitGeneric", &[])
            .with("$basetexture", Value::Text(WHITE.to_owned()))
            .with("$color", Value::Vector(color.extend(1.0)));
        self.surfaces.push(Surface { names: vec![name.to_owned()], fallback: Some(material) });
        self.meshes.push(Default::default());
        Paint(self.meshes.len() - 1)
    }

    /// A smooth skin over rings that follow each other along X. One without a radius closes it.
    pub fn loft(&mut self, paint: Paint, rings: &[Ring]) {
        let widest = rings.iter().map(|ring| ring.radii.max_element()).fold(0.0, f32::max);
        let sides: u32 = if widest < 1.0 { 6 } else { 12 };
        let (geometry, weights) = &mut self.meshes[paint.0];
        let first = geometry.corners.len() as u32;
        for (index, ring) in rings.iter().enumerate() {
            for side in 0..sides {
                let uv = Vec2::new(side as f32 / sides as f32, index as f32 / rings.len() as f32);
                let out = Vec2::from_angle(uv.x * TAU) * ring.radii;
                let point = ring.centre + Vec3::new(0.0, out.x, out.y);
                let position = self.frames[ring.bone].transform_point3(point);
                geometry.corners.push(Corner { position, uv, ..Corner::default() });
                weights.push(Weights::only(ring.bone as u8));
            }
        }
        for (row, side) in
            (1..rings.len() as u32).flat_map(|row| (0..sides).map(move |it| (row, it)))
        {
            let quad = [(row - 1, side), (row, side), (row, side + 1), (row - 1, side + 1)]
                .map(|(row, side)| first + row * sides + side % sides);
            let [a, b, c, d] = quad.map(|index| geometry.corners[index as usize].position);
            for index in quad {
                geometry.corners[index as usize].normal += (d - b).cross(c - a);
            }
            geometry.indices.extend(Geometry::QUAD.map(|corner| quad[corner as usize]));
        }
        for corner in &mut geometry.corners[first as usize..] {
            corner.normal = corner.normal.normalize_or_zero();
        }
    }

    pub fn ball(&mut self, paint: Paint, bone: usize, centre: [f32; 3], [x, y, z]: [f32; 3]) {
        let steps = if x < 1.0 { 4 } else { 8 };
        let ring = |step| {
            let (width, along) = (PI * step as f32 / steps as f32).sin_cos();
            let centre = Vec3::from(centre) - Vec3::X * along * x;
            Ring { bone, centre, radii: Vec2::new(y, z) * width.max(0.0) }
        };
        self.loft(paint, &(0..=steps).map(ring).collect::<Vec<_>>());
    }

    pub fn block(&mut self, paint: Paint, bone: usize, [mins, maxs]: [[f32; 3]; 2]) {
        let (geometry, weights) = &mut self.meshes[paint.0];
        let (first, frame) = (geometry.corners.len(), self.frames[bone]);
        geometry.push_box(mins.into(), maxs.into(), [255; 4]);
        for corner in &mut geometry.corners[first..] {
            corner.position = frame.transform_point3(corner.position);
            corner.normal = frame.transform_vector3(corner.normal);
            weights.push(Weights::only(bone as u8));
        }
    }

    pub fn finish(self, animations: AnimationSet) -> Model {
        let part = |(slot, (geometry, weights))| Part {
            geometry,
            slot,
            binding: Binding::new(weights),
            choice: None,
        };
        Model {
            parts: self.meshes.into_iter().enumerate().map(part).collect(),
            surfaces: self.surfaces,
            body_groups: vec![BodyGroup {
                name: "studio".to_owned(),
                choices: vec![String::new()],
            }],
            rig: Rig::new(animations),
            ..Model::default()
        }
    }
}
