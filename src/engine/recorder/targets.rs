//! The stack that chooses among render targets, and the clears of the current one.

use super::Recorder;
use crate::engine::fault::Result;
use crate::engine::opened::Opened;
use crate::engine::resources::{TextureHandle, Textures};
use crate::report::{Diagnostics, Site};
use crate::stream::{Clear, Command, Rect, Target};

#[derive(Debug, Default)]
pub struct TargetStack {
    /// `None` is the screen.
    current: Option<TextureHandle>,
    saved: Vec<(Option<TextureHandle>, Rect)>,
    opened: Opened,
    /// Those that take a compiled shader's second, third and fourth colours.
    pub further: [Option<Target>; 3],
}

impl TargetStack {
    pub fn close_all(&mut self, diagnostics: &mut Diagnostics) {
        self.opened.close_all(diagnostics);
        (self.current, self.further) = Default::default();
        self.saved.clear();
    }
}

impl Recorder {
    pub fn current_target(&self) -> Option<TextureHandle> {
        self.targets.current
    }

    /// A viewport that covered the old target covers the new one, which the game's own blur relies on.
    /// One that a script narrowed stays.
    pub fn set_target(&mut self, textures: &Textures, handle: Option<TextureHandle>) -> Result {
        let was_whole = self.stream.state().viewport == self.stream.state().target.rect();
        self.bind_target(textures, handle)?;
        if was_whole { self.set_viewport(self.stream.state().target.rect()) } else { Ok(()) }
    }

    /// `render.SetRenderTargetEx`. Beyond index 0, `None` is no target.
    pub fn set_target_at(
        &mut self,
        textures: &Textures,
        index: i32,
        handle: Option<TextureHandle>,
    ) -> Result {
        match index {
            0 => return self.set_target(textures, handle),
            1..=3 => {
                let target = handle.map(|_| textures.target_of(handle)).transpose()?;
                self.targets.further[index as usize - 1] = target;
            }
            _ => {}
        }
        Ok(())
    }

    fn bind_target(&mut self, textures: &Textures, handle: Option<TextureHandle>) -> Result {
        self.record(Command::SetTarget(textures.target_of(handle)?))?;
        self.targets.current = handle;
        Ok(())
    }

    /// The projection stays as it was: scripts call `cam.Start2D` themselves.
    pub fn push_target(
        &mut self,
        textures: &Textures,
        handle: Option<TextureHandle>,
        viewport: Option<Rect>,
        site: Option<Site>,
    ) -> Result {
        let whole = textures.target_of(handle)?.rect();
        let outer = (self.targets.current, self.stream.state().viewport);
        self.limits.push(&mut self.targets.saved, outer)?;
        self.targets.opened.open("render.PushRenderTarget", site);
        self.bind_target(textures, handle)?;
        self.set_viewport(viewport.unwrap_or(whole))
    }

    pub fn pop_target(&mut self, textures: &Textures) -> Result {
        self.targets.opened.close("render.PopRenderTarget")?;
        let (handle, viewport) = self.targets.saved.pop().unwrap_or_default();
        self.bind_target(textures, handle)?;
        self.set_viewport(viewport)
    }

    /// Like every Direct3D clear, it stops at the viewport.
    pub fn clear(&mut self, color: Option<[u8; 4]>, depth: bool, stencil: bool) -> Result {
        let rect = self.stream.state().viewport;
        self.record(Command::Clear(Clear { rect, color, depth, stencil: stencil.then_some(0) }))
    }

    pub fn clear_stencil(&mut self, rect: Option<Rect>, value: u8) -> Result {
        let rect = rect.unwrap_or(self.stream.state().target.rect());
        self.record(Command::Clear(Clear { rect, stencil: Some(value), ..Clear::default() }))
    }
}
