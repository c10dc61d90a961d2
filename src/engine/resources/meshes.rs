//! The meshes behind `IMesh`.

use std::rc::Rc;

use bytemuck::{Pod, Zeroable};
use rustc_hash::FxHashMap;

use crate::assets::model::{Corner, Geometry};
use crate::engine::fault::Result;
use crate::engine::recorder::Bounds;
use crate::report::{Limit, Limits};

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

    /// How many vertices this many primitives take.
    pub fn vertices(self, count: u64) -> u64 {
        match self {
            Self::Points | Self::LineLoop | Self::Polygon => count,
            Self::Lines => 2 * count,
            Self::Triangles => 3 * count,
            Self::Quads => 4 * count,
            Self::LineStrip => count + 1,
            Self::TriangleStrip => count + 2,
        }
    }

    pub fn indices(self, count: u32) -> Vec<u32> {
        match self {
            Self::Points => (0..count).flat_map(|i| [i, i]).collect(),
            Self::Lines => (0..count / 2 * 2).collect(),
            Self::Triangles => (0..count / 3 * 3).collect(),
            Self::TriangleStrip => {
                (2..count).flat_map(|i| [i - 2 + i % 2, i - 1 - i % 2, i]).collect()
            }
            Self::LineStrip => (1..count).flat_map(|i| [i - 1, i]).collect(),
            Self::LineLoop => (0..count).flat_map(|i| [i, (i + 1) % count]).collect(),
            Self::Polygon => (2..count).flat_map(|i| [0, i - 1, i]).collect(),
            Self::Quads => {
                (0..count / 4).flat_map(|quad| Geometry::QUAD.map(|i| 4 * quad + i)).collect()
            }
        }
    }
}

#[derive(Default)]
pub struct Mesh {
    pub geometry: Geometry,
    pub is_lines: bool,
    /// Known for the triangles of a stored mesh.
    pub bounds: Option<Bounds>,
    /// How many corners it was given.
    weight: usize,
}

impl Mesh {
    /// The game's limits, for a mesh that is drawn at once and for an `IMesh`.
    pub const MOST_DYNAMIC_VERTICES: u64 = 32768;
    pub const MOST_STORED_VERTICES: u64 = 65536;

    pub fn new(primitive: Primitive, corners: Vec<Corner>) -> Self {
        let is_lines = matches!(
            primitive,
            Primitive::Points | Primitive::Lines | Primitive::LineStrip | Primitive::LineLoop
        );
        Self {
            weight: corners.len(),
            geometry: Geometry { indices: primitive.indices(corners.len() as u32), corners },
            is_lines,
            bounds: None,
        }
    }

    /// Does once what makes every draw of it cheaper.
    fn for_storing(self) -> Self {
        let geometry = self.geometry.welded();
        Self { bounds: (!self.is_lines).then(|| Bounds::of(&geometry.corners)), geometry, ..self }
    }
}

pub struct Meshes {
    stored: FxHashMap<MeshId, Rc<Mesh>>,
    made: u32,
    /// The corners of all stored meshes.
    weight: usize,
    limits: Limits,
}

impl Meshes {
    pub fn new(limits: Limits) -> Self {
        Self { stored: FxHashMap::default(), made: 0, weight: 0, limits }
    }

    pub fn create(&mut self) -> Result<MeshId> {
        self.limits.admit("", self.stored.len())?;
        self.made = self.made.wrapping_add(1);
        self.stored.insert(MeshId(self.made), Rc::default());
        Ok(MeshId(self.made))
    }

    pub fn has(&self, id: MeshId) -> bool {
        self.stored.contains_key(&id)
    }

    pub fn get(&self, id: MeshId) -> Result<Rc<Mesh>> {
        self.stored.get(&id).cloned().ok_or_else(|| "Tried to use a NULL IMesh!".into())
    }

    pub fn destroy(&mut self, id: MeshId) {
        self.weight -= self.stored.remove(&id).map_or(0, |mesh| mesh.weight);
    }

    pub fn fill(&mut self, id: MeshId, primitive: Primitive, corners: Vec<Corner>) -> Result {
        let weight = self.weight - self.get(id)?.weight + corners.len();
        self.limits.check(Limit::Vertices, weight)?;
        self.weight = weight;
        self.stored.insert(id, Rc::new(Mesh::new(primitive, corners).for_storing()));
        Ok(())
    }
}
