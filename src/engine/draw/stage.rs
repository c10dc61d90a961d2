//! The world that scripts are shown in: a sky, a floor and a few blocks.

use std::f32::consts::TAU;
use std::sync::LazyLock;

use glam::{Mat4, Vec2, Vec3};

use super::shapes;
use crate::assets::model::{Corner, Geometry};
use crate::assets::stand_in;
use crate::engine::fault::Result;
use crate::engine::look::Look;
use crate::engine::recorder::{Indices, Recorder};
use crate::engine::resources::Resources;
use crate::stream::Command;

pub const FLOOR_REACH: f32 = 8192.0;

/// The corners and colour of each block. All are over 300 units from the origin, and each direction
/// has its own colour, so that the view through a portal or a mirror can be told from the rest.
pub const BLOCKS: [(Vec3, Vec3, Vec3); 6] = [
    (Vec3::new(440.0, 150.0, 0.0), Vec3::new(536.0, 246.0, 96.0), Vec3::new(1.0, 0.72, 0.55)),
    (Vec3::new(620.0, -400.0, 0.0), Vec3::new(716.0, -240.0, 160.0), Vec3::new(0.62, 0.78, 1.0)),
    (Vec3::new(400.0, -150.0, 0.0), Vec3::new(448.0, -102.0, 48.0), Vec3::new(1.0, 1.0, 1.0)),
    (Vec3::new(-540.0, -64.0, 0.0), Vec3::new(-412.0, 64.0, 128.0), Vec3::new(0.62, 0.92, 0.62)),
    (Vec3::new(-80.0, 450.0, 0.0), Vec3::new(80.0, 530.0, 72.0), Vec3::new(1.0, 0.92, 0.5)),
    (Vec3::new(-60.0, -560.0, 0.0), Vec3::new(36.0, -464.0, 192.0), Vec3::new(0.86, 0.66, 0.95)),
];

/// A ball of radius 1, seen from inside.
static SKY: LazyLock<Geometry> = LazyLock::new(|| {
    const HEIGHTS: [f32; 8] = [1.0, 0.7, 0.45, 0.25, 0.12, 0.04, 0.0, -1.0];
    const SIDES: u32 = 24;
    let corner = |side: u32, height: f32| {
        let level = Vec2::from_angle((side % SIDES) as f32 / SIDES as f32 * TAU)
            * (1.0 - height * height).sqrt();
        Corner::new(level.extend(height), Vec2::ZERO, stand_in::sky(height.max(0.0)))
    };
    let mut geometry = Geometry::default();
    for (side, &[high, low]) in
        (0..SIDES).flat_map(|side| HEIGHTS.array_windows().map(move |band| (side, band)))
    {
        geometry.push_quad([
            corner(side + 1, high),
            corner(side, high),
            corner(side, low),
            corner(side + 1, low),
        ]);
    }
    geometry
});

static BLOCK_BRUSHES: LazyLock<[Geometry; BLOCKS.len()]> = LazyLock::new(|| {
    BLOCKS.map(|(mins, maxs, _)| {
        let mut block = Geometry::default();
        block.push_box(mins, maxs, [255; 4]);
        block.tiled(128.0)
    })
});

pub fn draw_sky(recorder: &mut Recorder) -> Result {
    let view = *recorder.cameras.view();
    if view.ortho.is_some() {
        return recorder.clear(Some(stand_in::SKY[0]), false, false);
    }
    let mut look = Look::flat(false);
    (look.paint.blend, look.paint.alpha_write, look.paint.two_sided, look.takes_fog) =
        (None, true, true, false);
    let radius = Vec3::splat((view.near + view.far) / 2.0);
    recorder.cameras.push_matrix(Mat4::from_translation(view.origin) * Mat4::from_scale(radius))?;
    // The sky is infinitely far away, so no clip plane reaches it.
    let clipping = std::mem::take(&mut recorder.settings.clipping);
    let drawn = recorder.draw(&look, &SKY.corners, Indices::Triangles(&SKY.indices), None);
    recorder.settings.clipping = clipping;
    recorder.cameras.pop_matrix();
    drawn
}

pub fn draw_brushes(recorder: &mut Recorder, resources: &mut Resources) -> Result {
    // The world's light is baked, so a script's model lighting does not change it.
    let suppressed = std::mem::take(&mut recorder.settings.suppress_engine_lighting);
    let drawn = draw_floor(recorder, resources).and_then(|()| {
        BLOCK_BRUSHES.iter().zip(BLOCKS).try_for_each(|(block, (.., color))| {
            draw_brush(recorder, resources, block, stand_in::PANEL, color)
        })
    });
    recorder.settings.suppress_engine_lighting = suppressed;
    drawn
}

/// In the game, what stands on the floor hovers 1/32 of a unit above it, so a ring drawn at a player's feet shows.
/// Here it stands at zero, and the floor's depth gives way instead.
fn draw_floor(recorder: &mut Recorder, resources: &mut Resources) -> Result {
    const GIVE: f32 = 1.0 / 16384.0;
    let mut floor = Geometry::default();
    let corners = [(1.0, 1.0), (1.0, -1.0), (-1.0, -1.0), (-1.0, 1.0)];
    floor.push_quad(shapes::quad(
        corners.map(|(x, y)| Vec3::new(x, y, 0.0) * FLOOR_REACH),
        [255; 4],
    ));
    let [near, far] = recorder.stream.state().depth_range;
    recorder.record(Command::SetDepthRange([near + (far - near) * GIVE, far]))?;
    let drawn = draw_brush(recorder, resources, &floor.tiled(128.0), stand_in::FLOOR, Vec3::ONE);
    recorder.record(Command::SetDepthRange([near, far])).and(drawn)
}

fn draw_brush(
    recorder: &mut Recorder,
    resources: &mut Resources,
    brush: &Geometry,
    material: &str,
    color: Vec3,
) -> Result {
    let look = match recorder.settings.spend_world_override() {
        Some(id) => resources.look(id)?,
        None => {
            let id = resources.load_material(material, "")?;
            resources.look(id)?.modulated(color, 1.0)
        }
    };
    recorder.draw(&look, &brush.corners, Indices::Triangles(&brush.indices), None)
}
