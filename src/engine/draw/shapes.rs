//! The shapes of the `render` library.

use std::f32::consts::{PI, TAU};

use glam::{Vec2, Vec3};

use crate::assets::model::{Corner, Geometry};
use crate::engine::angle::Angle;
use crate::engine::fault::Result;
use crate::engine::look::Look;
use crate::engine::recorder::{Indices, Recorder};
use crate::engine::resources::Resources;

/// The game's meshes have 16-bit indices, so it cannot draw finer spheres either.
const MOST_SPHERE_STEPS: i32 = 255;

/// A quad's corners, with the normal of the side that they run clockwise on.
pub(super) fn quad(points: [Vec3; 4], color: [u8; 4]) -> [Corner; 4] {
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
pub(super) fn easy_quad(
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

/// Draws with the material of `render.SetMaterial`.
fn draw_geometry(
    recorder: &mut Recorder,
    resources: &mut Resources,
    geometry: &Geometry,
) -> Result {
    let look = resources.look(recorder.settings.material)?;
    recorder.draw(&look, &geometry.corners, Indices::Triangles(&geometry.indices), None)
}

fn draw_corners(
    recorder: &mut Recorder,
    resources: &mut Resources,
    corners: [Corner; 4],
) -> Result {
    let look = resources.look(recorder.settings.material)?;
    recorder.draw(&look, &corners, Indices::Triangles(&Geometry::QUAD), None)
}

pub fn draw_quad(
    recorder: &mut Recorder,
    resources: &mut Resources,
    points: [Vec3; 4],
    color: [u8; 4],
) -> Result {
    draw_corners(recorder, resources, quad(points, color))
}

pub fn draw_easy_quad(
    recorder: &mut Recorder,
    resources: &mut Resources,
    centre: Vec3,
    normal: Vec3,
    size: Vec2,
    color: [u8; 4],
    degrees: f32,
) -> Result {
    draw_corners(recorder, resources, easy_quad(centre, normal, size, color, degrees))
}

pub fn draw_box(
    recorder: &mut Recorder,
    resources: &mut Resources,
    origin: Vec3,
    angles: Angle,
    bounds: [Vec3; 2],
    color: [u8; 4],
) -> Result {
    draw_geometry(recorder, resources, &placed_box(origin, angles, bounds, color))
}

pub fn draw_sphere(
    recorder: &mut Recorder,
    resources: &mut Resources,
    centre: Vec3,
    radius: f32,
    steps: [i32; 2],
    color: [u8; 4],
) -> Result {
    draw_geometry(recorder, resources, &sphere(centre, radius, steps, color))
}

/// Faces the camera's position rather than its plane.
pub fn draw_sprite(
    recorder: &mut Recorder,
    resources: &mut Resources,
    centre: Vec3,
    size: Vec2,
    color: [u8; 4],
) -> Result {
    let view = recorder.cameras.view();
    let forward = view.angles.forward();
    let away =
        if view.ortho.is_some() { forward } else { (centre - view.origin).normalize_or(forward) };
    let right = away.cross(view.angles.up()).normalize_or(view.angles.right());
    draw_corners(
        recorder,
        resources,
        quad_around(centre, right * size.x, away.cross(right) * size.y, color),
    )
}

/// A strip that faces the camera. Each joint's `uv` holds the width and the texture's v.
pub fn draw_beam(recorder: &mut Recorder, resources: &mut Resources, joints: &[Corner]) -> Result {
    let (eye, mut geometry) = (recorder.cameras.view().origin, Geometry::default());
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
            geometry.indices.extend([0, 1, 3, 0, 3, 2].map(|corner| 2 * before as u32 + corner));
        }
    }
    draw_geometry(recorder, resources, &geometry)
}

/// Lines ignore the material. They show through everything unless they use depth.
fn draw_wires(
    recorder: &mut Recorder,
    corners: &[Corner],
    ends: &[u32],
    use_depth: bool,
) -> Result {
    let mut look = Look::flat(use_depth);
    if use_depth {
        (look.paint.blend, look.paint.depth_write) = (None, true);
    }
    recorder.draw(&look, corners, Indices::Lines(ends), None)
}

pub fn draw_line(
    recorder: &mut Recorder,
    ends: [Vec3; 2],
    color: [u8; 4],
    use_depth: bool,
) -> Result {
    draw_wires(recorder, &ends.map(|end| Corner::new(end, Vec2::ZERO, color)), &[0, 1], use_depth)
}

pub fn draw_wire_box(
    recorder: &mut Recorder,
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
    draw_wires(recorder, &corners, &edges, use_depth)
}

pub fn draw_wire_sphere(
    recorder: &mut Recorder,
    centre: Vec3,
    radius: f32,
    steps: [i32; 2],
    color: [u8; 4],
    use_depth: bool,
) -> Result {
    let Geometry { corners, indices } = sphere(centre, radius, steps, color);
    let edges =
        indices.as_chunks::<6>().0.iter().flat_map(|cell| [cell[0], cell[1], cell[0], cell[5]]);
    draw_wires(recorder, &corners, &edges.collect::<Vec<_>>(), use_depth)
}
