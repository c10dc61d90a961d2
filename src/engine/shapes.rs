//! The shapes of the `render` library.

use std::f32::consts::{PI, TAU};

use glam::{Vec2, Vec3};

use super::draw::Indices;
use super::look::Look;
use super::{Angle, Engine, Result};
use crate::assets::model::{Corner, Geometry};

/// The game's meshes have 16-bit indices, so it cannot draw finer spheres either.
const MOST_SPHERE_STEPS: i32 = 255;

/// A quad's corners, with the normal of the side that they run clockwise on.
pub fn quad(points: [Vec3; 4], color: [u8; 4]) -> [Corner; 4] {
    let normal = (points[3] - points[0]).cross(points[1] - points[0]);
    std::array::from_fn(|i| Corner {
        position: points[i],
        normal,
        uv: Geometry::QUAD_UVS[i],
        color,
    })
}

fn quad_around(centre: Vec3, across: Vec3, down: Vec3, color: [u8; 4]) -> [Corner; 4] {
    quad(Geometry::QUAD_UVS.map(|uv| centre + across * (uv.x - 0.5) + down * (uv.y - 0.5)), color)
}

/// As in the game, the picture is upside down until it is turned by 180 degrees.
pub fn easy_quad(
    centre: Vec3,
    normal: Vec3,
    size: Vec2,
    color: [u8; 4],
    degrees: f32,
) -> [Corner; 4] {
    let facing = Angle::facing(normal).turned_around(normal, degrees);
    quad_around(centre, facing.right() * size.x, facing.up() * size.y, color)
}

/// A negative radius turns it inside out.
fn sphere(centre: Vec3, radius: f32, steps: [i32; 2], color: [u8; 4]) -> Geometry {
    let [around, down] = steps.map(|count| count.clamp(2, MOST_SPHERE_STEPS) as u32);
    let mut geometry = Geometry::default();
    for (row, column) in (0..=down).flat_map(|row| (0..=around).map(move |column| (row, column))) {
        let uv = Vec2::new(column as f32 / around as f32, row as f32 / down as f32);
        // The seam and the poles must close exactly, or shadow volumes leak.
        let level = if row % down == 0 { 0.0 } else { (uv.y * PI).sin() };
        let normal = (Vec2::from_angle(uv.x.fract() * TAU) * level).extend((uv.y * PI).cos());
        geometry.corners.push(Corner { position: centre + normal * radius, normal, uv, color });
        if row < down && column < around {
            let first = row * (around + 1) + column;
            let cell = [first, first + 1, first + around + 2, first + around + 1];
            geometry.indices.extend(Geometry::QUAD.map(|corner| cell[corner as usize]));
        }
    }
    geometry
}

fn placed_box(origin: Vec3, angles: Angle, bounds: [Vec3; 2], color: [u8; 4]) -> Geometry {
    let mut geometry =
        Geometry { corners: Vec::with_capacity(24), indices: Vec::with_capacity(36) };
    geometry.push_box(bounds[0], bounds[1], color);
    let basis = angles.basis();
    for corner in &mut geometry.corners {
        (corner.position, corner.normal) =
            (origin + basis * corner.position, basis * corner.normal);
    }
    geometry
}

impl Engine {
    fn draw_geometry(&mut self, geometry: &Geometry) -> Result {
        self.draw_with_material(&geometry.corners, Indices::Triangles(&geometry.indices))
    }

    fn draw_corners(&mut self, corners: [Corner; 4]) -> Result {
        self.draw_with_material(&corners, Indices::Triangles(&Geometry::QUAD))
    }

    pub fn draw_quad(&mut self, points: [Vec3; 4], color: [u8; 4]) -> Result {
        self.draw_corners(quad(points, color))
    }

    pub fn draw_easy_quad(
        &mut self,
        centre: Vec3,
        normal: Vec3,
        size: Vec2,
        color: [u8; 4],
        degrees: f32,
    ) -> Result {
        self.draw_corners(easy_quad(centre, normal, size, color, degrees))
    }

    pub fn draw_box(
        &mut self,
        origin: Vec3,
        angles: Angle,
        bounds: [Vec3; 2],
        color: [u8; 4],
    ) -> Result {
        self.draw_geometry(&placed_box(origin, angles, bounds, color))
    }

    pub fn draw_sphere(
        &mut self,
        centre: Vec3,
        radius: f32,
        steps: [i32; 2],
        color: [u8; 4],
    ) -> Result {
        self.draw_geometry(&sphere(centre, radius, steps, color))
    }

    /// Faces the camera's position rather than its plane.
    pub fn draw_sprite(&mut self, centre: Vec3, size: Vec2, color: [u8; 4]) -> Result {
        let view = self.view();
        let forward = view.angles.forward();
        let away = if view.ortho.is_some() {
            forward
        } else {
            (centre - view.origin).normalize_or(forward)
        };
        let right = away.cross(view.angles.up()).normalize_or(view.angles.right());
        self.draw_corners(quad_around(centre, right * size.x, away.cross(right) * size.y, color))
    }

    /// A strip that faces the camera. Each joint's `uv` holds the width and the texture's v.
    pub fn draw_beam(&mut self, joints: &[Corner]) -> Result {
        let (eye, mut geometry) = (self.view().origin, Geometry::default());
        for (index, joint) in joints.iter().enumerate() {
            let [before, after] = [index.saturating_sub(1), (index + 1).min(joints.len() - 1)];
            let along = joints[after].position - joints[before].position;
            let normal = (eye - joint.position).normalize_or_zero();
            let side = normal.cross(along).normalize_or_zero() * joint.uv.x;
            geometry.corners.extend([0.0, 1.0].map(|u| Corner {
                position: joint.position + side * (u - 0.5),
                normal,
                uv: Vec2::new(u, joint.uv.y),
                color: joint.color,
            }));
            if index > 0 {
                geometry
                    .indices
                    .extend([0, 1, 3, 0, 3, 2].map(|corner| 2 * before as u32 + corner));
            }
        }
        self.draw_geometry(&geometry)
    }

    /// Lines ignore the material. They show through everything unless they use depth.
    fn draw_wires(&mut self, corners: &[Corner], ends: &[u32], use_depth: bool) -> Result {
        let mut look = Look::flat(use_depth);
        if use_depth {
            (look.paint.blend, look.paint.depth_write) = (None, true);
        }
        self.draw(&look, corners, Indices::Lines(ends), None)
    }

    pub fn draw_line(&mut self, ends: [Vec3; 2], color: [u8; 4], use_depth: bool) -> Result {
        self.draw_wires(&ends.map(|end| Corner::new(end, Vec2::ZERO, color)), &[0, 1], use_depth)
    }

    pub fn draw_wire_box(
        &mut self,
        origin: Vec3,
        angles: Angle,
        bounds: [Vec3; 2],
        color: [u8; 4],
        use_depth: bool,
    ) -> Result {
        let to_world = angles.placed_at(origin);
        let corners: [Corner; 8] = std::array::from_fn(|bits| {
            let local = Vec3::new(bounds[bits & 1].x, bounds[bits >> 1 & 1].y, bounds[bits >> 2].z);
            Corner::new(to_world.transform_point3(local), Vec2::ZERO, color)
        });
        let edges = [0, 1, 2, 3, 4, 5, 6, 7, 0, 2, 1, 3, 4, 6, 5, 7, 0, 4, 1, 5, 2, 6, 3, 7];
        self.draw_wires(&corners, &edges, use_depth)
    }

    pub fn draw_wire_sphere(
        &mut self,
        centre: Vec3,
        radius: f32,
        steps: [i32; 2],
        color: [u8; 4],
        use_depth: bool,
    ) -> Result {
        let Geometry { corners, indices } = sphere(centre, radius, steps, color);
        let edges =
            indices.as_chunks::<6>().0.iter().flat_map(|cell| [cell[0], cell[1], cell[0], cell[5]]);
        self.draw_wires(&corners, &edges.collect::<Vec<_>>(), use_depth)
    }
}
