use glam::{Vec2, Vec3};
use rustc_hash::FxHashMap;

/// A vertex before it is transformed and shaded.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Corner {
    pub position: Vec3,
    /// Zero where there is none.
    pub normal: Vec3,
    pub uv: Vec2,
    pub color: [u8; 4],
}

impl Corner {
    pub fn new(position: Vec3, uv: Vec2, color: [u8; 4]) -> Self {
        Self { position, normal: Vec3::ZERO, uv, color }
    }
}

impl Default for Corner {
    fn default() -> Self {
        Self::new(Vec3::ZERO, Vec2::ZERO, [255; 4])
    }
}

/// Triangles whose front is clockwise. Every index is in range.
#[derive(Clone, Debug, Default)]
pub struct Geometry {
    pub corners: Vec<Corner>,
    pub indices: Vec<u32>,
}

impl Geometry {
    pub const QUAD: [u32; 6] = [0, 1, 2, 0, 2, 3];
    pub const QUAD_UVS: [Vec2; 4] = [Vec2::ZERO, Vec2::X, Vec2::ONE, Vec2::Y];

    pub fn weight(&self) -> usize {
        self.corners.len().max(self.indices.len())
    }

    pub fn push_quad(&mut self, corners: [Corner; 4]) {
        let first = self.corners.len() as u32;
        self.corners.extend(corners);
        self.indices.extend(Self::QUAD.map(|index| first + index));
    }

    pub fn push_fan(&mut self, corners: impl Iterator<Item = Corner>) {
        let hub = self.corners.len() as u32;
        self.corners.extend(corners);
        for last in hub + 2..self.corners.len() as u32 {
            self.indices.extend([hub, last - 1, last]);
        }
    }

    /// Each face carries the whole texture. Swapping `mins` and `maxs` turns the box inside out.
    pub fn push_box(&mut self, mins: Vec3, maxs: Vec3, color: [u8; 4]) {
        let (centre, half) = ((mins + maxs) / 2.0, (maxs - mins) / 2.0);
        let sides =
            [Vec3::X, Vec3::NEG_X, Vec3::Y, Vec3::NEG_Y].map(|normal| (normal, Vec3::NEG_Z));
        for (normal, down) in sides.into_iter().chain([(Vec3::Z, Vec3::X), (Vec3::NEG_Z, Vec3::X)])
        {
            let right = normal.cross(down);
            self.push_quad(Self::QUAD_UVS.map(|uv| {
                let offset = normal + right * (2.0 * uv.x - 1.0) + down * (2.0 * uv.y - 1.0);
                Corner {
                    position: centre + offset * half,
                    normal: normal * half.signum(),
                    uv,
                    color,
                }
            }));
        }
    }

    /// The same, with equal corners shared. A list of triangles repeats most of them six times.
    pub fn welded(mut self) -> Self {
        let (mut corners, mut latest) = (Vec::new(), FxHashMap::default());
        let places = self.corners.iter().map(|corner| {
            let key = (
                corner.position.to_array().map(f32::to_bits),
                corner.uv.to_array().map(f32::to_bits),
            );
            let place = latest.entry(key).or_insert(corners.len());
            if corners.get(*place) != Some(corner) {
                *place = corners.len();
                corners.push(*corner);
            }
            *place as u32
        });
        let places: Vec<u32> = places.collect();
        self.indices.iter_mut().for_each(|index| *index = places[*index as usize]);
        Self { corners, ..self }
    }

    /// Lays a texture over boxes at a fixed size, whatever the size of their faces.
    pub fn tiled(mut self, units_per_tile: f32) -> Self {
        for Corner { position: p, normal, uv, .. } in &mut self.corners {
            *uv = match normal.abs().max_position() {
                0 => Vec2::new(p.y, -p.z),
                1 => Vec2::new(p.x, -p.z),
                _ => Vec2::new(p.x, p.y),
            } / units_per_tile;
        }
        self
    }
}
