//! The `render` library's shapes.

use glam::{Vec2, Vec3, Vec4};

use crate::api::Realm;
use crate::assets::model::Corner;
use crate::engine::draw::{screen, shapes};
use crate::engine::{Angle, MeshBuilder, Recorder, Resources};
use crate::script::args::Tint;
use crate::script::registry::Api;

const SPHERE: &str = "The tessellation and texture coordinates are Frisket's own.";

pub fn register(api: &mut Api) {
    api.realm(Realm::Client);
    api.exact(
        "render.DrawQuad",
        |recorder: &mut Recorder, resources: &mut Resources, points: [Vec3; 4], Tint(color)| {
            shapes::draw_quad(recorder, resources, points, color)
        },
    );
    api.exact(
        "render.DrawQuadEasy",
        |recorder: &mut Recorder,
         resources: &mut Resources,
         [centre, normal]: [Vec3; 2],
         size: [f32; 2],
         Tint(color),
         turn: Option<f32>| {
            shapes::draw_easy_quad(
                recorder,
                resources,
                centre,
                normal,
                size.into(),
                color,
                turn.unwrap_or(0.0),
            )
        },
    );
    api.exact(
        "render.DrawBox",
        |recorder: &mut Recorder,
         resources: &mut Resources,
         origin: Vec3,
         angles: Angle,
         bounds: [Vec3; 2],
         Tint(color)| {
            shapes::draw_box(recorder, resources, origin, angles, bounds, color)
        },
    );
    api.approximate(
        "render.DrawSphere",
        SPHERE,
        |recorder: &mut Recorder,
         resources: &mut Resources,
         centre: Vec3,
         radius: f32,
         steps: [i32; 2],
         Tint(color)| {
            shapes::draw_sphere(recorder, resources, centre, radius, steps, color)
        },
    );
    api.exact(
        "render.DrawSprite",
        |recorder: &mut Recorder,
         resources: &mut Resources,
         centre: Vec3,
         size: [f32; 2],
         Tint(color)| {
            shapes::draw_sprite(recorder, resources, centre, size.into(), color)
        },
    );

    api.exact(
        "render.DrawLine",
        |recorder: &mut Recorder, ends: [Vec3; 2], Tint(color), depth: bool| {
            shapes::draw_line(recorder, ends, color, depth)
        },
    );
    api.exact(
        "render.DrawWireframeBox",
        |recorder: &mut Recorder,
         origin: Vec3,
         angles: Angle,
         bounds: [Vec3; 2],
         Tint(color),
         depth: bool| {
            shapes::draw_wire_box(recorder, origin, angles, bounds, color, depth)
        },
    );
    api.approximate(
        "render.DrawWireframeSphere",
        SPHERE,
        |recorder: &mut Recorder,
         centre: Vec3,
         radius: f32,
         steps: [i32; 2],
         Tint(color),
         depth: bool| {
            shapes::draw_wire_sphere(recorder, centre, radius, steps, color, depth)
        },
    );

    api.exact(
        "render.DrawBeam",
        |recorder: &mut Recorder,
         resources: &mut Resources,
         ends: [Vec3; 2],
         width: f32,
         v: [f32; 2],
         Tint(color)| {
            shapes::draw_beam(
                recorder,
                resources,
                &[0, 1].map(|end| Corner::new(ends[end], Vec2::new(width, v[end]), color)),
            )
        },
    );
    api.exact("render.StartBeam", |builder: &mut MeshBuilder, _count: f64| builder.start_beam());
    api.exact(
        "render.AddBeam",
        |builder: &mut MeshBuilder, point: Vec3, width_and_v: [f32; 2], Tint(color)| {
            builder.add_beam_joint(Corner::new(point, width_and_v.into(), color))
        },
    );
    api.exact("render.EndBeam", MeshBuilder::end_beam);

    api.exact("render.DrawScreenQuad", |recorder: &mut Recorder, resources: &mut Resources| {
        screen::draw_quad(recorder, resources, None)
    });
    api.exact(
        "render.DrawScreenQuadEx",
        |recorder: &mut Recorder, resources: &mut Resources, area: [f32; 4]| {
            screen::draw_quad(recorder, resources, Some(Vec4::from(area)))
        },
    );
}
