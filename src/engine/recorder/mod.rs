//! Records a frame's commands, and hands them over to whatever replays them.

mod cameras;
mod clip;
mod compiled;
mod frustum;
mod lighting;
mod settings;
mod targets;
mod vertices;

use std::rc::Rc;

use glam::{UVec2, Vec3, Vec4};

pub use cameras::{Cameras, View, ViewDetails, ViewRequest};
pub use frustum::Bounds;
pub use lighting::{Light, Lighting};
pub use settings::Settings;
pub use vertices::Indices;

use super::fault::{Fault, Result};
use super::notices::Notices;
use crate::report::{Diagnostic, Diagnostics, Error, Limit, Limits, Site};
use crate::stream::{
    Clear, Command, Image, Rect, RenderState, Span, Stream, Target, TextureId, Upload, Uploads,
};
use settings::MOST_CLIP_PLANES;
use targets::TargetStack;

/// Replays streams. It is how a read-back in mid-frame reaches the GPU without this layer knowing it.
pub trait Backend {
    /// Returns once the work is done.
    fn replay(&self, uploads: &[Upload], stream: &Stream, span: &Span) -> Result<(), Error>;
    /// Replays as much of a frame that nobody read as its sequel, or any later frame, could see.
    fn replay_unread(&self, stream: &Stream, span: &Span, sequel: Sequel) -> Result<(), Error>;
    /// Whether no work may be spared, so that the sparing can be checked.
    fn is_literal(&self) -> bool;
    fn read_color(&self, id: TextureId, rect: Rect) -> Result<Image, Error>;
    fn read_stencil(&self, owner: TextureId, rect: Rect) -> Result<Image<u8>, Error>;
    fn read_depth(&self, owner: TextureId, rect: Rect) -> Result<Image<f32>, Error>;
    /// Returns an owner under which the screen's depth and stencil can be read as they are now.
    /// Of the earlier ones, only those `still_wanted` remain.
    fn keep_depth_stencil(&self, still_wanted: &[TextureId]) -> Result<TextureId, Error>;
    fn largest_texture(&self) -> u32;
}

/// What has been recorded since a frame that nobody read.
#[derive(Clone, Copy)]
pub struct Sequel<'a> {
    pub stream: &'a Stream,
    /// Whether it has ended unread too.
    pub is_unread: bool,
}

pub struct Recorder {
    pub stream: Stream,
    pub cameras: Cameras,
    pub settings: Settings,
    targets: TargetStack,
    /// The light on the last model.
    ambient_cube: [Vec3; 6],
    screen: Target,
    in_frame: bool,
    /// Starts at the first command that the backend has not seen.
    unflushed: Span,
    /// The end of a frame that nobody read, but that changes textures. It waits for its sequel, which
    /// mostly paints them anew, as a blurred backdrop or a mirror does.
    postponed: Option<(Stream, Span)>,
    /// What `render.CapturePixels` last took, and whether its target has alpha.
    captured: Option<(Image, bool)>,
    backend: Rc<dyn Backend>,
    limits: Limits,
}

impl Recorder {
    pub fn new(backend: Rc<dyn Backend>, limits: Limits) -> Self {
        let stream = Stream::default();
        Self {
            unflushed: stream.head(0),
            stream,
            cameras: Cameras::new(limits),
            settings: Settings::default(),
            targets: TargetStack::default(),
            ambient_cube: Lighting::DAYLIGHT.cube,
            screen: Target::with_own_depth(TextureId::SCREEN, UVec2::ZERO),
            in_frame: false,
            postponed: None,
            captured: None,
            backend,
            limits,
        }
    }

    pub fn record(&mut self, command: Command) -> Result {
        self.make_room(0)?;
        self.stream.push(command);
        Ok(())
    }

    /// Checks that one more command, with this many vertices or indices, fits in the frame.
    pub(super) fn make_room(&self, vertices: usize) -> Result {
        // Triangles count too: a few vertices can be indexed many times over.
        let used = self.stream.vertices.len().max(self.stream.indices.len() / 3);
        // Varyings weigh as much as four vertices.
        let used = used + 4 * self.stream.varyings.len();
        self.limits.check(Limit::Commands, self.stream.commands.len() + 1).map_err(Fault::Fatal)?;
        self.limits.check(Limit::Vertices, used + vertices).map_err(Fault::Fatal)
    }

    pub fn screen(&self) -> Target {
        self.screen
    }

    pub fn viewport(&self) -> Rect {
        self.stream.state().viewport
    }

    /// Cut down to what every adapter accepts; an empty one shows nothing.
    pub fn set_viewport(&mut self, viewport: Rect) -> Result {
        let most = self.backend.largest_texture() as i32;
        let [x, y] = [viewport.left, viewport.top].map(|edge| edge.clamp(-most, most - 1));
        let viewport = Rect::at(x, y, viewport.width().min(most), viewport.height().min(most));
        if viewport == self.viewport() {
            return Ok(());
        }
        self.record(Command::SetViewport(viewport))
    }

    pub fn push_3d(&mut self, request: &ViewRequest, notices: &mut Notices) -> Result {
        let viewport = self.cameras.push_3d(request, self.viewport())?;
        if self.cameras.is_blank() {
            let message = "a 3D view that starts left of or above the screen draws nothing, as in the game on Windows";
            let help = "keep it on the screen, and crop the picture with `offcenter`";
            notices.raise(Diagnostic::warning("negative-viewport", message).with_help(help));
        }
        self.set_viewport(viewport)
    }

    pub fn push_2d(&mut self, viewport: Option<Rect>) -> Result {
        let viewport = viewport.unwrap_or(self.viewport());
        self.cameras.push_2d(viewport.size(), self.viewport())?;
        self.set_viewport(viewport)
    }

    pub fn pop_context(&mut self) -> Result {
        self.cameras.pop_context().map_or(Ok(()), |outer| self.set_viewport(outer))
    }

    pub fn end_context(&mut self, call: &str, is_3d: bool, notices: &mut Notices) -> Result {
        let outer = self.cameras.end_context(call, is_3d, notices)?;
        outer.map_or(Ok(()), |outer| self.set_viewport(outer))
    }

    /// Keeps the points with `plane . (p, 1) >= 0`.
    pub fn push_clip_plane(
        &mut self,
        plane: Vec4,
        site: Option<Site>,
        notices: &mut Notices,
    ) -> Result {
        self.limits.push(&mut self.settings.planes, plane)?;
        self.settings.opened_planes.open("render.PushCustomClipPlane", site);
        if self.settings.planes.len() > MOST_CLIP_PLANES {
            let message = format!(
                "only the first {MOST_CLIP_PLANES} clip planes cut anything, as in the game"
            );
            notices.warn("ignored-clip-plane", message);
        }
        Ok(())
    }

    /// Pushes a filter onto one of [`Settings::filters`].
    pub fn push_filter(&mut self, stack: usize, is_smooth: bool) -> Result {
        Ok(self.limits.push(&mut self.settings.filters[stack], is_smooth)?)
    }
}

/// The start and end of a frame, and reading it back. `uploads` are those that its commands need.
impl Recorder {
    pub(super) fn set_screen(&mut self, screen: Target) {
        self.screen = screen;
        self.restart(*self.stream.state());
    }

    pub(super) fn begin_frame(&mut self) -> Result {
        self.restart(*self.stream.state());
        self.in_frame = true;
        let (rect, color) = (self.screen.rect(), Some([0, 0, 0, 255]));
        self.record(Command::Clear(Clear { rect, color, depth: true, stencil: Some(0) }))
    }

    pub(super) fn end_frame(&mut self, diagnostics: &mut Diagnostics) {
        self.in_frame = false;
        self.cameras.close_all(diagnostics);
        self.targets.close_all(diagnostics);
        self.settings.close_all(diagnostics);
    }

    /// Empties the stream, whose frame must have been retired.
    pub(super) fn restart(&mut self, state: RenderState) {
        let target = self.screen;
        self.stream.restart_from(RenderState { target, viewport: target.rect(), ..state });
        self.unflushed = self.stream.head(0);
        self.cameras.fit(self.screen.size);
    }

    /// Of a frame that nobody read, only what it leaves for later ones need reach the GPU.
    pub(super) fn retire_frame(&mut self, uploads: &mut Uploads) -> Result {
        let is_transient = self.stream.is_transient();
        if is_transient && uploads.patch_bytes() == 0 {
            return Ok(());
        }
        if !is_transient && self.backend.is_literal() {
            return self.flush(uploads);
        }
        self.settle_postponed(true)?;
        let span = self.take_unflushed();
        // Its textures go now, since later uploads may replace them.
        self.flush(uploads)?;
        if !is_transient && !span.commands.is_empty() {
            self.postponed = Some((self.stream.untraced(), span));
        }
        Ok(())
    }

    fn settle_postponed(&mut self, is_unread: bool) -> Result {
        let Some((stream, span)) = self.postponed.take() else { return Ok(()) };
        Ok(self.backend.replay_unread(
            &stream,
            &span,
            Sequel { stream: &self.stream, is_unread },
        )?)
    }

    fn take_unflushed(&mut self) -> Span {
        let end = self.stream.commands.len();
        let rest = Span { state: *self.stream.state(), commands: end..end };
        let Span { state, commands } = std::mem::replace(&mut self.unflushed, rest);
        Span { state, commands: commands.start..end }
    }

    /// Has the GPU carry out everything recorded so far.
    pub(super) fn flush(&mut self, uploads: &mut Uploads) -> Result {
        self.settle_postponed(false)?;
        let span = self.take_unflushed();
        if span.commands.is_empty() && uploads.is_empty() {
            return Ok(());
        }
        Ok(self.backend.replay(&uploads.take(), &self.stream, &span)?)
    }

    pub fn backend(&self) -> &dyn Backend {
        &*self.backend
    }

    /// Reads part of the current target. Outside a frame the game gives black, and so do we.
    pub fn capture(&mut self, rect: Rect, uploads: &mut Uploads) -> Result<Image> {
        let target = self.stream.state().target;
        if rect.is_empty() || !target.rect().contains(rect) {
            let (width, height) = target.size.into();
            return Err(format!("cannot capture {rect} of a {width}x{height} target").into());
        }
        if !self.in_frame {
            return Ok(Image::from_fn(rect.size().as_uvec2(), |_, _| [0, 0, 0, 255]));
        }
        self.flush(uploads)?;
        Ok(self.backend.read_color(target.color, rect)?)
    }

    pub fn capture_pixels(&mut self, uploads: &mut Uploads) -> Result {
        let target = self.stream.state().target;
        self.captured = Some((self.capture(target.rect(), uploads)?, target.has_alpha));
        Ok(())
    }

    /// A pixel of the last capture, and whether its target has alpha.
    pub fn captured_pixel(&self, x: i32, y: i32) -> ([u8; 4], bool) {
        let pixel = self
            .captured
            .as_ref()
            .and_then(|(image, has_alpha)| Some((image.at(x, y)?, *has_alpha)));
        pixel.unwrap_or(([0; 4], true))
    }
}
