//! The `render` library's shapes.

use glam::{Vec2, Vec3, Vec4};

use crate::api::Realm;
use crate::assets::model::Corner;
use crate::engine::{Angle, Engine, TextureHandle};
use crate::script::args::Tint;
use crate::script::registry::Api;

const SPHERE: &str = "The tessellation and texture coordinates are Frisket's own.";

pub fn register(api: &mut Api) {
    api.realm(Realm::Client);
    api.exact("render.DrawQuad", |e: &mut Engine, points: [Vec3; 4], Tint(color)| {
        e.draw_quad(points, color)
    });
    api.exact(
        "render.DrawQuadEasy",
        |e: &mut Engine,
         [centre, normal]: [Vec3; 2],
         size: [f32; 2],
         Tint(color),
         turn: Option<f32>| {
            e.draw_easy_quad(centre, normal, size.into(), color, turn.unwrap_or(0.0))
        },
    );
    api.exact(
        "render.DrawBox",
        |e: &mut Engine, origin: Vec3, angles: Angle, bounds: [Vec3; 2], Tint(color)| {
            e.draw_box(origin, angles, bounds, color)
        },
    );
    api.approximate(
        "render.DrawSphere",
        SPHERE,
        |e: &mut Engine, centre: Vec3, radius: f32, steps: [i32; 2], Tint(color)| {
            e.draw_sphere(centre, radius, steps, color)
        },
    );
    api.exact("render.DrawSprite", |e: &mut Engine, centre: Vec3, size: [f32; 2], Tint(color)| {
        e.draw_sprite(centre, size.into(), color)
    });

    api.exact("render.DrawLine", |e: &mut Engine, ends: [Vec3; 2], Tint(color), depth: bool| {
        e.draw_line(ends, color, depth)
    });
    api.exact(
        "render.DrawWireframeBox",
        |e: &mut Engine,
         origin: Vec3,
         angles: Angle,
         bounds: [Vec3; 2],
         Tint(color),
         depth: bool| { e.draw_wire_box(origin, angles, bounds, color, depth) },
    );
    api.approximate(
        "render.DrawWireframeSphere",
        SPHERE,
        |e: &mut Engine, centre: Vec3, radius: f32, steps: [i32; 2], Tint(color), depth: bool| {
            e.draw_wire_sphere(centre, radius, steps, color, depth)
        },
    );

    api.exact(
        "render.DrawBeam",
        |e: &mut Engine, ends: [Vec3; 2], width: f32, v: [f32; 2], Tint(color)| {
            e.draw_beam(&[0, 1].map(|end| Corner::new(ends[end], Vec2::new(width, v[end]), color)))
        },
    );
    api.exact("render.StartBeam", |e: &mut Engine, _count: f64| e.start_beam());
    api.exact(
        "render.AddBeam",
        |e: &mut Engine, point: Vec3, width_and_v: [f32; 2], Tint(color)| {
            e.add_beam_joint(Corner::new(point, width_and_v.into(), color))
        },
    );
    api.exact("render.EndBeam", Engine::end_beam);

    api.exact("render.DrawScreenQuad", |e: &mut Engine| e.draw_screen_quad(None));
    api.exact("render.DrawScreenQuadEx", |e: &mut Engine, area: [f32; 4]| {
        e.draw_screen_quad(Some(Vec4::from(area)))
    });
    api.exact("render.DrawTextureToScreen", |e: &mut Engine, texture: TextureHandle| {
        e.draw_texture_to_screen(texture, None)
    });
    api.exact(
        "render.DrawTextureToScreenRect",
        |e: &mut Engine, texture: TextureHandle, area: [f32; 4]| {
            e.draw_texture_to_screen(texture, Some(Vec4::from(area)))
        },
    );
}
