//! Work on whole pictures: screen quads, copies and blurs.

use glam::{Vec2, Vec4};

use crate::assets::model::{Corner, Geometry};
use crate::engine::fault::Result;
use crate::engine::look::Look;
use crate::engine::recorder::{Indices, Recorder};
use crate::engine::resources::{DepthMode, Resources, TextureHandle, Textures};
use crate::stream::{Clear, Command, Event, Paint, Program, Sampler, Target};

/// More passes than this change nothing that can be seen.
const MOST_BLUR_PASSES: i32 = 32;

/// `area` is x, y, width and height in the viewport's pixels; `None` is all of it.
pub fn draw_quad(recorder: &mut Recorder, resources: &mut Resources, area: Option<Vec4>) -> Result {
    let look = resources.look(recorder.settings.material)?;
    screen_quad(recorder, look, area)
}

pub fn draw_texture(
    recorder: &mut Recorder,
    textures: &mut Textures,
    texture: TextureHandle,
    area: Option<Vec4>,
) -> Result {
    let look = copying_look(textures, texture);
    screen_quad(recorder, look, area)
}

fn copying_look(textures: &mut Textures, texture: TextureHandle) -> Look {
    let mut paint = Paint { alpha_write: true, ..Paint::default() };
    (paint.shader.program, paint.textures[0]) =
        (Program::Textured, Some(textures.sampled(texture, 0)));
    Look { paint, ..Look::flat(false) }
}

fn screen_quad(recorder: &mut Recorder, mut look: Look, area: Option<Vec4>) -> Result {
    // The game's screen quads switch the scissor off, and leave it off.
    if recorder.stream.state().scissor.is_some() {
        recorder.stream.note(|| Event::ScissorDropped);
        recorder.record(Command::SetScissor(None))?;
    }
    (look.paint.depth_test, look.paint.depth_write, look.paint.two_sided, look.is_lit) =
        (false, false, true, false);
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

pub fn clear_texture(
    recorder: &mut Recorder,
    textures: &mut Textures,
    texture: TextureHandle,
    color: [u8; 4],
) -> Result {
    let target = Target { depth: None, ..textures.target_of(Some(texture))? };
    let clear = Clear { rect: target.rect(), color: Some(color), ..Clear::default() };
    recorder.detour(target, |recorder| recorder.record(Command::Clear(clear)))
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

pub fn copy_texture(
    recorder: &mut Recorder,
    textures: &mut Textures,
    from: TextureHandle,
    to: TextureHandle,
) -> Result {
    let target = Target { depth: None, ..textures.target_of(Some(to))? };
    recorder.detour(target, |recorder| draw_texture(recorder, textures, from, None))
}

pub fn blur(
    recorder: &mut Recorder,
    textures: &mut Textures,
    texture: TextureHandle,
    amount: Vec2,
    passes: i32,
) -> Result {
    let size = textures.target_of(Some(texture))?.size;
    let name = format!("frisket/blur/{}x{}", size.x, size.y);
    let scratch =
        textures.render_target(&name, Some(size), DepthMode::None, Sampler::clamped(true), true)?;
    let reach =
        Some(2.0 * amount / size.as_vec2()).filter(|reach| reach.is_finite()).unwrap_or_default();
    // The game counts its passes from zero.
    for _ in 0..=passes.min(MOST_BLUR_PASSES) {
        for (from, to, axis) in [(texture, scratch, Vec2::X), (scratch, texture, Vec2::Y)] {
            let mut look = copying_look(textures, from);
            look.paint.shader.program = Program::Blur;
            look.paint.uniforms.effect[0][..2].copy_from_slice(&(reach * axis).to_array());
            let target = Target { depth: None, ..textures.target_of(Some(to))? };
            recorder.detour(target, |recorder| screen_quad(recorder, look, None))?;
        }
    }
    Ok(())
}
