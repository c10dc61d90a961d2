//! Work on whole pictures: screen quads, copies and blurs.

use glam::{Vec2, Vec4};

use crate::assets::model::{Corner, Geometry};
use crate::engine::fault::Result;
use crate::engine::look::Look;
use crate::engine::recorder::{Indices, Recorder};
use crate::engine::resources::{Resources, TextureHandle, Textures};
use crate::stream::{Command, Event};

/// `area` is x, y, width and height in the viewport's pixels; `None` is all of it.
pub fn draw_quad(recorder: &mut Recorder, resources: &mut Resources, area: Option<Vec4>) -> Result {
    let look = resources.look(recorder.settings.material)?;
    screen_quad(recorder, look, area)
}

fn screen_quad(recorder: &mut Recorder, mut look: Look, area: Option<Vec4>) -> Result {
    // The game's screen quads switch the scissor off, and leave it off.
    if let Some(scissor) = recorder.stream.state().scissor {
        if !scissor.contains(recorder.viewport()) {
            recorder.stream.note(|| Event::ScissorDropped);
        }
        recorder.record(Command::SetScissor(None))?;
    }
    (look.paint.depth_test, look.paint.depth_write, look.paint.two_sided, look.is_lit) =
        (false, false, true, false);
    look.is_screen_quad = true;
    let (origin, size) = match area {
        Some(area) => (Vec2::new(area.x, area.y), Vec2::new(area.z, area.w)),
        None => (Vec2::ZERO, recorder.viewport().size()),
    };
    let corners =
        Geometry::QUAD_UVS.map(|uv| Corner::new((origin + uv * size).extend(0.0), uv, [255; 4]));
    recorder.push_2d(None)?;
    let drawn = recorder.draw(&look, &corners, Indices::Triangles(&Geometry::QUAD), None);
    recorder.pop_context().and(drawn)
}

/// Copies the current target's colour.
pub fn copy_to_texture(
    recorder: &mut Recorder,
    textures: &mut Textures,
    texture: TextureHandle,
) -> Result {
    recorder.record(Command::Copy {
        from: recorder.stream.state().target,
        to: textures.target_of(Some(texture))?,
    })
}
