//! The start and end of a frame, and the hand-over of commands to whatever replays them.

use glam::UVec2;

use super::{Engine, Result};
use crate::report::{Diagnostic, Error, Site};
use crate::stream::{
    Clear, Command, Image, Rect, RenderState, Span, Stream, Target, TextureId, Upload,
};

/// Replays streams. It is how a read-back in mid-frame reaches the GPU without this layer knowing it.
pub trait Backend {
    /// Returns once the work is done.
    fn replay(&self, uploads: &[Upload], stream: &Stream, span: &Span) -> Result<(), Error>;
    fn read_color(&self, id: TextureId, rect: Rect) -> Result<Image, Error>;
    fn read_stencil(&self, owner: TextureId, rect: Rect) -> Result<Image<u8>, Error>;
    fn read_depth(&self, owner: TextureId, rect: Rect) -> Result<Image<f32>, Error>;
    fn largest_texture(&self) -> u32;
}

#[derive(Clone, Copy, Debug)]
pub struct Clock {
    pub time: f64,
    pub frame_time: f64,
    pub frame_number: u32,
}

impl Clock {
    pub const RATE: f64 = 60.0;

    /// The times of the frames after `self.time` up to `end`: on multiples of 1/60, then `end` itself.
    pub fn times_until(self, end: f64) -> impl Iterator<Item = f64> {
        // Keeps 0.1 s from becoming a frame at 6/60 and another a rounding error later.
        const SLACK: f64 = 1e-6;
        let first = ((self.time * Self::RATE + SLACK) as u64)
            .saturating_add(self.frame_number.min(1).into());
        let last = if end.is_finite() { (end * Self::RATE - SLACK).ceil() as u64 } else { 0 };
        (first..last).map(|frame| frame as f64 / Self::RATE).chain([end])
    }
}

impl Default for Clock {
    fn default() -> Self {
        Self { time: 0.0, frame_time: 1.0 / Self::RATE, frame_number: 0 }
    }
}

/// What a script has opened and not yet closed, oldest first.
#[derive(Debug, Default)]
pub struct Opened(Vec<(&'static str, Option<Site>)>);

impl Opened {
    pub fn open(&mut self, call: &'static str, site: Option<Site>) {
        self.0.push((call, site));
    }

    pub fn close(&mut self, call: &str) -> Result {
        self.0.pop().map(drop).ok_or_else(|| format!("{call} underflow: nothing is open").into())
    }

    pub fn drain(&mut self) -> impl Iterator<Item = Diagnostic> {
        self.0.drain(..).map(|(call, site)| {
            Diagnostic::warning(
                "unclosed",
                format!("{call} was still open at the end of the frame"),
            )
            .at(site)
            .with_help("Frisket closed it; an error or an early return may have skipped its end")
        })
    }
}

impl Engine {
    pub fn screen(&self) -> Target {
        Target::with_own_depth(TextureId::SCREEN, self.screen_size)
    }

    pub fn resize(&mut self, size: UVec2) -> Result {
        if size != self.screen_size {
            self.check_texture_size(size)?;
            self.finish_previous_frame()?;
            self.screen_size = size;
            self.create_target(self.screen());
            self.resize_screen_targets()?;
            self.restart(*self.stream.state());
        }
        Ok(())
    }

    pub fn begin_frame(&mut self, time: f64) -> Result {
        self.end_frame();
        self.finish_previous_frame()?;
        self.restart(*self.stream.state());
        if self.atlas.recycle() {
            self.fonts.forget_glyphs();
        }
        if time > self.clock.time {
            self.clock.frame_time = time - self.clock.time;
        }
        self.clock.time = time;
        self.clock.frame_number = self.clock.frame_number.saturating_add(1);
        self.in_frame = true;
        let rect = self.screen().rect();
        self.record(Command::Clear(Clear {
            rect,
            color: Some([0, 0, 0, 255]),
            depth: true,
            stencil: Some(0),
        }))
    }

    /// Closes what scripts left open, as the game does. Render state stays as it is.
    pub fn end_frame(&mut self) {
        self.in_frame = false;
        let unclosed = [
            &mut self.cameras.opened_views,
            &mut self.cameras.opened_matrices,
            &mut self.targets.opened,
            &mut self.settings.opened_planes,
            &mut self.meshes.opened,
        ];
        for diagnostic in unclosed.into_iter().flat_map(Opened::drain) {
            self.diagnostics.report(diagnostic);
        }
        self.cameras.close_all();
        self.targets.close_all();
        self.meshes.close_all();
        self.settings.close_all();
        self.surface.leave_panels();
    }

    /// Returns to the render state of start-up, for the next test case.
    pub fn reset(&mut self) -> Result {
        self.end_frame();
        self.finish_previous_frame()?;
        (self.surface, self.settings) = Default::default();
        self.restart(RenderState::default());
        Ok(())
    }

    fn restart(&mut self, state: RenderState) {
        let target = self.screen();
        self.stream.restart_from(RenderState { target, viewport: target.rect(), ..state });
        self.unflushed = self.stream.head(0);
        self.cameras.fit(self.screen_size);
    }

    /// A frame that nobody read and that leaves nothing for the next need not reach the GPU.
    fn finish_previous_frame(&mut self) -> Result {
        let has_patches =
            || self.uploads.iter().any(|upload| matches!(upload, Upload::Patch { .. }));
        if !self.stream.is_transient() {
            return self.flush();
        }
        if has_patches() {
            self.unflushed.commands.start = self.stream.commands.len();
            return self.flush();
        }
        Ok(())
    }

    /// Has the GPU carry out everything recorded so far.
    pub fn flush(&mut self) -> Result {
        let end = self.stream.commands.len();
        let rest = Span { state: *self.stream.state(), commands: end..end };
        let mut span = std::mem::replace(&mut self.unflushed, rest);
        span.commands.end = end;
        if span.commands.is_empty() && self.uploads.is_empty() {
            return Ok(());
        }
        let uploads = std::mem::take(&mut self.uploads);
        Ok(self.backend.replay(&uploads, &self.stream, &span)?)
    }

    /// Reads one of the screen's buffers, as the commands so far have left it.
    pub fn read_screen<T>(
        &mut self,
        read: impl FnOnce(&dyn Backend, TextureId, Rect) -> Result<T, Error>,
    ) -> Result<T> {
        self.flush()?;
        Ok(read(&*self.backend, TextureId::SCREEN, self.screen().rect())?)
    }
}

#[cfg(test)]
mod tests {
    use super::Clock;

    #[test]
    fn frames_fall_on_sixtieths_and_end_at_the_time_asked_for() {
        let times = |clock: Clock, end| clock.times_until(end).collect::<Vec<_>>();
        assert_eq!(times(Clock::default(), 0.0), [0.0]);
        assert_eq!(times(Clock::default(), 0.04), [0.0, 1.0 / 60.0, 2.0 / 60.0, 0.04]);
        assert_eq!(times(Clock::default(), 0.1).len(), 7);
        let later = Clock { time: 0.04, frame_number: 4, ..Clock::default() };
        assert_eq!(times(later, 0.06), [0.05, 0.06]);
        assert_eq!(times(later, 0.04), [0.04]);
    }
}
