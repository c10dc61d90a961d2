//! Geometry that a script describes over many calls: the `mesh` library, and beams.

use glam::{Vec2, Vec3};

use super::{models, shapes};
use crate::assets::model::Corner;
use crate::engine::fault::Result;
use crate::engine::opened::Opened;
use crate::engine::recorder::Recorder;
use crate::engine::resources::{Mesh, MeshId, Primitive, Resources};
use crate::report::{Diagnostics, Limit, Limits, Site};

/// What lies between `mesh.Begin` and `mesh.End`.
pub struct OpenMesh {
    into: Option<MeshId>,
    primitive: Primitive,
    pub corners: Vec<Corner>,
    /// The vertex being described.
    pub next: Corner,
}

pub struct MeshBuilder {
    mesh: Option<OpenMesh>,
    beam: Vec<Corner>,
    opened: Opened,
    limits: Limits,
}

impl MeshBuilder {
    pub fn new(limits: Limits) -> Self {
        Self { mesh: None, beam: Vec::new(), opened: Opened::default(), limits }
    }

    pub fn close_all(&mut self, diagnostics: &mut Diagnostics) {
        self.opened.close_all(diagnostics);
        self.mesh = None;
        self.beam.clear();
    }

    pub fn begin(
        &mut self,
        into: Option<MeshId>,
        primitive: Primitive,
        count: u64,
        site: Option<Site>,
    ) -> Result {
        if self.mesh.is_some() {
            return Err("mesh.Begin was called again before mesh.End".into());
        }
        let most =
            if into.is_some() { Mesh::MOST_STORED_VERTICES } else { Mesh::MOST_DYNAMIC_VERTICES };
        let vertices = primitive.vertices(count);
        if vertices > most {
            return Err(format!(
                "mesh.Begin asks for {vertices} vertices, and the game allows {most}"
            )
            .into());
        }
        self.mesh =
            Some(OpenMesh { into, primitive, corners: Vec::new(), next: Corner::default() });
        self.opened.open("mesh.Begin", site);
        Ok(())
    }

    pub fn mesh(&mut self) -> Result<&mut OpenMesh> {
        let mesh = self.mesh.as_mut().ok_or("there is no mesh to add to: call mesh.Begin first")?;
        self.limits.check(Limit::Vertices, mesh.corners.len())?;
        Ok(mesh)
    }

    pub fn add_quad(&mut self, points: [Vec3; 4], color: [u8; 4]) -> Result {
        self.mesh().map(|mesh| mesh.corners.extend(shapes::quad(points, color)))
    }

    pub fn add_easy_quad(
        &mut self,
        centre: Vec3,
        normal: Vec3,
        size: Vec2,
        color: [u8; 4],
    ) -> Result {
        self.mesh()
            .map(|mesh| mesh.corners.extend(shapes::easy_quad(centre, normal, size, color, 0.0)))
    }

    pub fn end(&mut self, recorder: &mut Recorder, resources: &mut Resources) -> Result {
        self.opened.close("mesh.End")?;
        match self.mesh.take() {
            Some(OpenMesh { into: Some(id), primitive, corners, .. }) => {
                resources.meshes.fill(id, primitive, corners)
            }
            Some(OpenMesh { into: None, primitive, corners, .. }) => {
                models::draw_mesh(recorder, resources, &Mesh::new(primitive, corners))
            }
            None => Ok(()),
        }
    }

    pub fn start_beam(&mut self) {
        self.beam.clear();
    }

    pub fn add_beam_joint(&mut self, joint: Corner) -> Result {
        self.limits.check(Limit::Vertices, 2 * self.beam.len())?;
        self.beam.push(joint);
        Ok(())
    }

    pub fn end_beam(&mut self, recorder: &mut Recorder, resources: &mut Resources) -> Result {
        let joints = std::mem::take(&mut self.beam);
        shapes::draw_beam(recorder, resources, &joints)
    }
}
