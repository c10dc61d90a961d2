//! The `mesh` library's builder, `IMesh`, and beams built joint by joint.

use std::rc::Rc;

use bytemuck::{Pod, Zeroable};
use glam::{Vec2, Vec3};

use super::draw::Indices;
use super::frame::Opened;
use super::look::Look;
use super::{Engine, MaterialId, Result, clip, shapes};
use crate::assets::model::{Corner, Geometry};
use crate::report::{Limit, Site};

/// Numbers are not reused, so a destroyed mesh stays invalid.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Pod, Zeroable)]
#[repr(transparent)]
pub struct MeshId(u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Primitive {
    Points,
    Lines,
    Triangles,
    TriangleStrip,
    LineStrip,
    LineLoop,
    Polygon,
    Quads,
}

impl Primitive {
    /// In the order of the game's `MATERIAL_` numbers.
    pub const ALL: [Self; 8] = [
        Self::Points,
        Self::Lines,
        Self::Triangles,
        Self::TriangleStrip,
        Self::LineStrip,
        Self::LineLoop,
        Self::Polygon,
        Self::Quads,
    ];

    fn indices(self, count: u32) -> Vec<u32> {
        match self {
            Self::Points => (0..count).flat_map(|i| [i, i]).collect(),
            Self::Lines => (0..count / 2 * 2).collect(),
            Self::Triangles => (0..count / 3 * 3).collect(),
            Self::TriangleStrip => {
                (2..count).flat_map(|i| [i - 2 + i % 2, i - 1 - i % 2, i]).collect()
            }
            Self::LineStrip => (1..count).flat_map(|i| [i - 1, i]).collect(),
            Self::LineLoop => (0..count).flat_map(|i| [i, (i + 1) % count]).collect(),
            Self::Polygon => clip::fan(count as usize).collect(),
            Self::Quads => {
                (0..count / 4).flat_map(|quad| Geometry::QUAD.map(|i| 4 * quad + i)).collect()
            }
        }
    }
}

#[derive(Default)]
struct Mesh {
    geometry: Geometry,
    is_lines: bool,
}

impl Mesh {
    fn new(primitive: Primitive, corners: Vec<Corner>) -> Self {
        let is_lines = matches!(
            primitive,
            Primitive::Points | Primitive::Lines | Primitive::LineStrip | Primitive::LineLoop
        );
        Self {
            geometry: Geometry { indices: primitive.indices(corners.len() as u32), corners },
            is_lines,
        }
    }

    fn indices(&self) -> Indices<'_> {
        if self.is_lines {
            Indices::Lines(&self.geometry.indices)
        } else {
            Indices::Triangles(&self.geometry.indices)
        }
    }
}

pub struct Builder {
    into: Option<MeshId>,
    primitive: Primitive,
    pub corners: Vec<Corner>,
    /// The vertex being described.
    pub next: Corner,
}

#[derive(Default)]
pub struct Meshes {
    stored: rustc_hash::FxHashMap<MeshId, Rc<Mesh>>,
    made: u32,
    /// The corners of all stored meshes.
    weight: usize,
    builder: Option<Builder>,
    beam: Vec<Corner>,
    pub opened: Opened,
}

impl Meshes {
    pub fn close_all(&mut self) {
        self.builder = None;
        self.beam.clear();
    }
}

impl Engine {
    pub fn create_mesh(&mut self) -> Result<MeshId> {
        self.admit("", self.meshes.stored.len())?;
        self.meshes.made = self.meshes.made.wrapping_add(1);
        self.meshes.stored.insert(MeshId(self.meshes.made), Rc::default());
        Ok(MeshId(self.meshes.made))
    }

    pub fn has_mesh(&self, id: MeshId) -> bool {
        self.meshes.stored.contains_key(&id)
    }

    fn mesh(&self, id: MeshId) -> Result<Rc<Mesh>> {
        self.meshes.stored.get(&id).cloned().ok_or_else(|| "Tried to use a NULL IMesh!".into())
    }

    pub fn destroy_mesh(&mut self, id: MeshId) {
        self.meshes.weight -=
            self.meshes.stored.remove(&id).map_or(0, |mesh| mesh.geometry.corners.len());
    }

    pub fn fill_mesh(&mut self, id: MeshId, primitive: Primitive, corners: Vec<Corner>) -> Result {
        let weight = self.meshes.weight - self.mesh(id)?.geometry.corners.len() + corners.len();
        self.limits.check(Limit::Vertices, weight)?;
        self.meshes.weight = weight;
        self.meshes.stored.insert(id, Rc::new(Mesh::new(primitive, corners)));
        Ok(())
    }

    pub fn draw_mesh(&mut self, id: MeshId) -> Result {
        let look = self.look(self.settings.material)?;
        self.draw_mesh_as(id, &look)
    }

    /// Draws a mesh in place of a model, with a model's overrides and modulation.
    pub fn draw_mesh_as_model(&mut self, id: MeshId, material: MaterialId) -> Result {
        let look = self.model_look(0, material)?;
        self.draw_mesh_as(id, &look)
    }

    fn draw_mesh_as(&mut self, id: MeshId, look: &Look) -> Result {
        let mesh = self.mesh(id)?;
        self.draw(look, &mesh.geometry.corners, mesh.indices(), None)
    }

    pub fn begin_mesh(
        &mut self,
        into: Option<MeshId>,
        primitive: Primitive,
        site: Option<Site>,
    ) -> Result {
        if self.meshes.builder.is_some() {
            return Err("mesh.Begin was called again before mesh.End".into());
        }
        self.meshes.builder =
            Some(Builder { into, primitive, corners: Vec::new(), next: Corner::default() });
        self.meshes.opened.open("mesh.Begin", site);
        Ok(())
    }

    pub fn builder(&mut self) -> Result<&mut Builder> {
        let builder = self
            .meshes
            .builder
            .as_mut()
            .ok_or("there is no mesh to add to: call mesh.Begin first")?;
        self.limits.check(Limit::Vertices, builder.corners.len())?;
        Ok(builder)
    }

    pub fn add_quad(&mut self, points: [Vec3; 4], color: [u8; 4]) -> Result {
        self.builder().map(|builder| builder.corners.extend(shapes::quad(points, color)))
    }

    pub fn add_easy_quad(
        &mut self,
        centre: Vec3,
        normal: Vec3,
        size: Vec2,
        color: [u8; 4],
    ) -> Result {
        self.builder().map(|builder| {
            builder.corners.extend(shapes::easy_quad(centre, normal, size, color, 0.0))
        })
    }

    pub fn end_mesh(&mut self) -> Result {
        self.meshes.opened.close("mesh.End")?;
        match self.meshes.builder.take() {
            Some(Builder { into: Some(id), primitive, corners, .. }) => {
                self.fill_mesh(id, primitive, corners)
            }
            Some(Builder { into: None, primitive, corners, .. }) => {
                let mesh = Mesh::new(primitive, corners);
                self.draw_with_material(&mesh.geometry.corners, mesh.indices())
            }
            None => Ok(()),
        }
    }

    pub fn start_beam(&mut self) {
        self.meshes.beam.clear();
    }

    pub fn add_beam_joint(&mut self, joint: Corner) -> Result {
        self.limits.check(Limit::Vertices, 2 * self.meshes.beam.len())?;
        self.meshes.beam.push(joint);
        Ok(())
    }

    pub fn end_beam(&mut self) -> Result {
        let joints = std::mem::take(&mut self.meshes.beam);
        self.draw_beam(&joints)
    }
}
