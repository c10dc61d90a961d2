//! Render targets: making them, and the stack that chooses among them.

use glam::UVec2;

use super::frame::Opened;
use super::textures::{Pixels, Texture};
use super::{Engine, Result, TextureHandle};
use crate::report::Site;
use crate::stream::{Clear, Command, DepthBuffer, Rect, Sampler, Target, TextureId, Upload};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DepthMode {
    Shared,
    Separate,
    None,
}

/// The game's own targets, and what each divides the screen's size by.
const BUILT_IN: [(&str, u32); 13] = [
    ("_rt_fullframefb", 1),
    ("_rt_fullframefb1", 1),
    ("_rt_fullframedepth", 1),
    ("_rt_resolvedfullframedepth", 1),
    ("_rt_poweroftwofb", 1),
    ("_rt_smallfb0", 4),
    ("_rt_smallfb1", 4),
    ("_rt_moblur0", 1),
    ("_rt_moblur1", 1),
    ("_rt_morph0", 1),
    ("_rt_morph1", 1),
    ("_rt_supertexture1", 1),
    ("_rt_supertexture2", 1),
];

#[derive(Debug, Default)]
pub struct Targets {
    /// `None` is the screen.
    current: Option<TextureHandle>,
    saved: Vec<(Option<TextureHandle>, Rect)>,
    pub opened: Opened,
    /// What `render.CapturePixels` last took.
    pub captured: Option<(crate::stream::Image, bool)>,
}

impl Targets {
    pub fn close_all(&mut self) {
        self.current = None;
        self.saved.clear();
    }
}

impl Engine {
    /// Finds or makes a target. Without a size it has the screen's, and follows it.
    pub fn render_target(
        &mut self,
        name: &str,
        size: Option<UVec2>,
        depth: DepthMode,
        sampler: Sampler,
        has_alpha: bool,
    ) -> Result<TextureHandle> {
        // The game drops anything like an extension.
        let name = name.to_lowercase().replace('\\', "/");
        let name = name
            .rsplit_once('.')
            .filter(|(_, end)| !end.contains('/'))
            .map_or(&*name, |(stem, _)| stem);
        if let Some(handle) =
            self.textures.named(name).filter(|&handle| self.texture(handle).is_target())
        {
            return Ok(handle);
        }
        let divisor =
            BUILT_IN.iter().find(|(own, _)| *own == name).map_or(1, |(_, divisor)| *divisor);
        let follows_screen = size.is_none().then_some(divisor);
        let size = size.unwrap_or(self.screen_size / divisor).max(UVec2::ONE);
        self.check_texture_size(size)?;

        // A target larger than the screen cannot borrow the screen's depth buffer.
        let fits = size.cmple(self.screen_size).all();
        let depth = if depth == DepthMode::Shared && !fits { DepthMode::Separate } else { depth };
        self.spend_texture_memory(size, if depth == DepthMode::Separate { 8 } else { 4 })?;
        let pixels =
            Pixels::Target { id: self.textures.new_id(), depth, has_alpha, follows_screen };
        let handle =
            self.add_texture(name, Texture { name: name.to_owned(), size, sampler, pixels })?;
        self.create_target(self.target_of(Some(handle))?);
        self.materials.invalidate();
        Ok(handle)
    }

    pub(super) fn built_in_target(&mut self, name: &str) -> Option<Result<TextureHandle>> {
        let is_built_in = BUILT_IN.iter().any(|(own, _)| *own == name);
        is_built_in.then(|| {
            self.render_target(name, None, DepthMode::Shared, Sampler::clamped(true), true)
        })
    }

    pub(super) fn create_target(&mut self, target: Target) {
        self.uploads
            .retain(|upload| !matches!(upload, Upload::Target(old) if old.color == target.color));
        self.uploads.push(Upload::Target(target));
    }

    pub(super) fn resize_screen_targets(&mut self) -> Result {
        for handle in self.textures.handles() {
            if let Pixels::Target { follows_screen: Some(divisor), .. } =
                self.texture(handle).pixels
            {
                let (old, new) =
                    (self.texture(handle).size, (self.screen_size / divisor).max(UVec2::ONE));
                self.refund_texture_memory(old, 4);
                self.spend_texture_memory(new, 4)?;
                self.textures.get_mut(handle).size = new;
                self.create_target(self.target_of(Some(handle))?);
            }
        }
        self.materials.invalidate();
        Ok(())
    }

    /// `None` is the screen.
    pub fn target_of(&self, handle: Option<TextureHandle>) -> Result<Target> {
        let Some(handle) = handle else { return Ok(self.screen()) };
        let Texture { name, size, pixels, .. } = self.texture(handle);
        let &Pixels::Target { id, depth, has_alpha, .. } = pixels else {
            return Err(format!("the texture '{name}' is not a render target").into());
        };
        let depth = match depth {
            DepthMode::Separate => Some(DepthBuffer { owner: id, size: *size }),
            DepthMode::Shared if size.cmple(self.screen_size).all() => {
                Some(DepthBuffer { owner: TextureId::SCREEN, size: self.screen_size })
            }
            DepthMode::Shared | DepthMode::None => None,
        };
        Ok(Target { color: id, size: *size, has_alpha, depth })
    }

    pub fn current_target(&self) -> Option<TextureHandle> {
        self.targets.current
    }

    /// The names and ids of all targets, for tools to show.
    pub fn all_targets(&self) -> impl Iterator<Item = (&str, Target)> {
        let named =
            |handle| Some((&*self.texture(handle).name, self.target_of(Some(handle)).ok()?));
        self.textures.handles().filter_map(named)
    }

    /// Leaves the viewport alone, as the game does.
    pub fn set_target(&mut self, handle: Option<TextureHandle>) -> Result {
        self.record(Command::SetTarget(self.target_of(handle)?))?;
        self.targets.current = handle;
        Ok(())
    }

    /// The projection stays as it was: scripts call `cam.Start2D` themselves.
    pub fn push_target(
        &mut self,
        handle: Option<TextureHandle>,
        viewport: Option<Rect>,
        site: Option<Site>,
    ) -> Result {
        let whole = self.target_of(handle)?.rect();
        let outer = (self.targets.current, self.stream.state().viewport);
        Self::push_bounded(&self.limits, &mut self.targets.saved, outer)?;
        self.targets.opened.open("render.PushRenderTarget", site);
        self.set_target(handle)?;
        self.set_viewport(viewport.unwrap_or(whole))
    }

    pub fn pop_target(&mut self) -> Result {
        self.targets.opened.close("render.PopRenderTarget")?;
        let (handle, viewport) = self.targets.saved.pop().unwrap_or_default();
        self.set_target(handle)?;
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
