//! Work on whole pictures: screen quads, copies, blurs and read-backs.

use glam::{Vec2, Vec4};

use super::draw::Indices;
use super::look::Look;
use super::{DepthMode, Engine, Result, TextureHandle};
use crate::assets::model::{Corner, Geometry};
use crate::stream::{Clear, Command, Event, Image, Paint, Program, Rect, Sampler, Target};

/// More passes than this change nothing that can be seen.
const MOST_BLUR_PASSES: i32 = 32;

impl Engine {
    /// `area` is x, y, width and height in the viewport's pixels; `None` is all of it.
    pub fn draw_screen_quad(&mut self, area: Option<Vec4>) -> Result {
        let look = self.look(self.settings.material)?;
        self.screen_quad(look, area)
    }

    pub fn draw_texture_to_screen(&mut self, texture: TextureHandle, area: Option<Vec4>) -> Result {
        let look = self.copying_look(texture);
        self.screen_quad(look, area)
    }

    fn copying_look(&mut self, texture: TextureHandle) -> Look {
        let mut paint = Paint { alpha_write: true, ..Paint::default() };
        (paint.shader.program, paint.textures[0]) =
            (Program::Textured, Some(self.sampled(texture, 0)));
        Look { paint, ..Look::flat(false) }
    }

    fn screen_quad(&mut self, mut look: Look, area: Option<Vec4>) -> Result {
        // The game's screen quads switch the scissor off, and leave it off.
        if self.stream.state().scissor.is_some() {
            self.stream.note(|| Event::ScissorDropped);
            self.record(Command::SetScissor(None))?;
        }
        (look.paint.depth_test, look.paint.depth_write, look.paint.two_sided, look.is_lit) =
            (false, false, true, false);
        let (origin, size) = match area {
            Some(area) => (Vec2::new(area.x, area.y), Vec2::new(area.z, area.w)),
            None => (Vec2::ZERO, self.stream.state().viewport.size()),
        };
        let corners = Geometry::QUAD_UVS
            .map(|uv| Corner::new((origin + uv * size).extend(0.0), uv, [255; 4]));
        self.push_2d(None)?;
        let drawn = self.draw(&look, &corners, Indices::Triangles(&Geometry::QUAD), None);
        self.pop_context().and(drawn)
    }

    /// Runs `draw` on all of another target, and returns to the current one.
    fn detour(&mut self, target: Target, draw: impl FnOnce(&mut Self) -> Result) -> Result {
        let outer = *self.stream.state();
        self.record(Command::SetTarget(target))?;
        let drawn = self.set_viewport(target.rect()).and_then(|()| draw(self));
        self.record(Command::SetTarget(outer.target))?;
        self.set_viewport(outer.viewport).and(drawn)
    }

    pub fn clear_texture(&mut self, texture: TextureHandle, color: [u8; 4]) -> Result {
        let target = Target { depth: None, ..self.target_of(Some(texture))? };
        let clear = Clear { rect: target.rect(), color: Some(color), ..Clear::default() };
        self.detour(target, |engine| engine.record(Command::Clear(clear)))
    }

    /// Copies the current target's colour.
    pub fn copy_to_texture(&mut self, texture: TextureHandle) -> Result {
        self.record(Command::Copy {
            from: self.stream.state().target,
            to: self.target_of(Some(texture))?,
        })
    }

    pub fn copy_texture(&mut self, from: TextureHandle, to: TextureHandle) -> Result {
        let target = Target { depth: None, ..self.target_of(Some(to))? };
        self.detour(target, |engine| engine.draw_texture_to_screen(from, None))
    }

    pub fn blur(&mut self, texture: TextureHandle, amount: Vec2, passes: i32) -> Result {
        let size = self.target_of(Some(texture))?.size;
        let name = format!("frisket/blur/{}x{}", size.x, size.y);
        let scratch =
            self.render_target(&name, Some(size), DepthMode::None, Sampler::clamped(true), true)?;
        let reach = Some(2.0 * amount / size.as_vec2())
            .filter(|reach| reach.is_finite())
            .unwrap_or_default();
        // The game counts its passes from zero.
        for _ in 0..=passes.min(MOST_BLUR_PASSES) {
            for (from, to, axis) in [(texture, scratch, Vec2::X), (scratch, texture, Vec2::Y)] {
                let mut look = self.copying_look(from);
                look.paint.shader.program = Program::Blur;
                look.paint.uniforms.effect[0][..2].copy_from_slice(&(reach * axis).to_array());
                let target = Target { depth: None, ..self.target_of(Some(to))? };
                self.detour(target, |engine| engine.screen_quad(look, None))?;
            }
        }
        Ok(())
    }

    /// Reads part of the current target. Outside a frame the game gives black, and so do we.
    pub fn capture(&mut self, rect: Rect) -> Result<Image> {
        let target = self.stream.state().target;
        if rect.is_empty() || !target.rect().contains(rect) {
            let (width, height) = target.size.into();
            return Err(format!("cannot capture {rect} of a {width}x{height} target").into());
        }
        if !self.in_frame {
            return Ok(Image::from_fn(rect.size().as_uvec2(), |_, _| [0, 0, 0, 255]));
        }
        self.flush()?;
        Ok(self.backend.read_color(target.color, rect)?)
    }

    pub fn capture_pixels(&mut self) -> Result {
        let target = self.stream.state().target;
        self.targets.captured = Some((self.capture(target.rect())?, target.has_alpha));
        Ok(())
    }

    /// A pixel of the last capture, and whether its target has alpha.
    pub fn captured_pixel(&self, x: i32, y: i32) -> ([u8; 4], bool) {
        let pixel = self
            .targets
            .captured
            .as_ref()
            .and_then(|(image, has_alpha)| Some((image.at(x, y)?, *has_alpha)));
        pixel.unwrap_or(([0; 4], true))
    }
}
