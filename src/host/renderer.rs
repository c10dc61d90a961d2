use std::cell::{Cell, RefCell};
use std::rc::Rc;
use std::time::{Duration, Instant};

use rustc_hash::FxHashSet;

use crate::engine::{Backend, Sequel};
use crate::gpu::Gpu;
use crate::plan::{self, Deferred, Live, Plan, Replay};
use crate::report::Error;
use crate::script::Heartbeat;
use crate::stream::{Image, Rect, Span, Stream, TextureId, Upload};

/// What replaying has cost since the tally was last taken.
#[derive(Clone, Copy, Debug, Default)]
pub struct Tally {
    pub planning: Duration,
    /// Encoding, submitting and waiting.
    pub gpu: Duration,
    pub commands: usize,
    pub draws: usize,
    pub passes: usize,
    pub pipelines: usize,
}

/// Plans streams and hands them to the GPU. It outlives scenes, so that they share its pipelines.
pub struct Renderer {
    pub gpu: RefCell<Gpu>,
    pub tally: Cell<Tally>,
    /// That of the script which pays for the drawing.
    pub heartbeat: RefCell<Heartbeat>,
    replay: Replay,
    deferred: RefCell<Deferred>,
}

impl Renderer {
    pub fn new(gpu: Gpu, replay: Replay) -> Rc<Self> {
        Rc::new(Self {
            gpu: RefCell::new(gpu),
            tally: Cell::default(),
            heartbeat: RefCell::default(),
            replay,
            deferred: RefCell::default(),
        })
    }

    /// Brings the screen's depth and stencil up to date, for whatever looks at them outside a plan.
    pub fn catch_up(&self) -> Result<(), Error> {
        let (deferred, stream) = (self.deferred.take(), Stream::default());
        if deferred.is_empty() {
            return Ok(());
        }
        self.carry_out(&[], &stream.head(0), || plan::catch_up(&stream, deferred))
    }

    fn carry_out<'a>(
        &self,
        uploads: &[Upload],
        span: &Span,
        plan: impl FnOnce() -> Plan<'a>,
    ) -> Result<(), Error> {
        let started = Instant::now();
        let plan = plan();
        let planned = Instant::now();

        let mut gpu = self.gpu.borrow_mut();
        self.heartbeat.borrow().drawing(|| {
            gpu.upload(uploads);
            gpu.replay(&plan)?;
            gpu.device().wait()
        })?;

        let mut tally = self.tally.get();
        tally.planning += planned - started;
        tally.gpu += planned.elapsed();
        tally.commands += span.commands.len();
        tally.draws += plan.batches().count();
        tally.passes += plan.passes().count();
        let pipelines: FxHashSet<_> =
            plan.batches().map(|batch| plan.states[batch.state].pipeline).collect();
        tally.pipelines = tally.pipelines.max(pipelines.len());
        self.tally.set(tally);
        Ok(())
    }
}

impl Backend for Renderer {
    fn replay(&self, uploads: &[Upload], stream: &Stream, span: &Span) -> Result<(), Error> {
        let mut deferred = self.deferred.borrow_mut();
        let is_new_screen =
            |upload: &Upload| matches!(upload, Upload::Target(it) if it.color == TextureId::SCREEN);
        if uploads.iter().any(is_new_screen) {
            *deferred = Deferred::default();
        }
        self.carry_out(uploads, span, || match self.replay {
            Replay::Optimised => plan::optimised(stream, span, Live::default(), &mut deferred),
            Replay::Literal => plan::literal(stream, span),
        })
    }

    fn replay_unread(&self, stream: &Stream, span: &Span, sequel: Sequel) -> Result<(), Error> {
        self.carry_out(&[], span, || {
            let all = Live::default();
            let at_last = if sequel.is_unread { all.without_screen() } else { all };
            let live = plan::live_before(sequel.stream, at_last).without_screen();
            plan::optimised(stream, span, live, &mut self.deferred.borrow_mut())
        })
    }

    fn is_literal(&self) -> bool {
        self.replay == Replay::Literal
    }

    fn read_color(&self, id: TextureId, rect: Rect) -> Result<Image, Error> {
        self.gpu.borrow().read_color(id, rect)
    }

    fn read_stencil(&self, owner: TextureId, rect: Rect) -> Result<Image<u8>, Error> {
        self.catch_up()?;
        self.gpu.borrow_mut().read_stencil(owner, rect)
    }

    fn read_depth(&self, owner: TextureId, rect: Rect) -> Result<Image<f32>, Error> {
        self.catch_up()?;
        self.gpu.borrow_mut().read_depth(owner, rect)
    }

    fn keep_depth_stencil(&self, still_wanted: &[TextureId]) -> Result<TextureId, Error> {
        self.catch_up()?;
        self.gpu.borrow_mut().keep_depth_stencil(still_wanted)
    }

    fn largest_texture(&self) -> u32 {
        self.gpu.borrow().device().largest_texture()
    }
}

/// For a Lua state that is only asked about itself, and so needs no adapter.
#[cfg(test)]
pub struct NoGpu;

#[cfg(test)]
impl NoGpu {
    fn refuse<T>() -> Result<T, Error> {
        Err(Error::new("no graphics adapter is open"))
    }
}

#[cfg(test)]
impl Backend for NoGpu {
    fn replay(&self, _: &[Upload], _: &Stream, _: &Span) -> Result<(), Error> {
        Self::refuse()
    }

    fn replay_unread(&self, _: &Stream, _: &Span, _: Sequel) -> Result<(), Error> {
        Self::refuse()
    }

    fn is_literal(&self) -> bool {
        false
    }

    fn read_color(&self, _: TextureId, _: Rect) -> Result<Image, Error> {
        Self::refuse()
    }

    fn read_stencil(&self, _: TextureId, _: Rect) -> Result<Image<u8>, Error> {
        Self::refuse()
    }

    fn read_depth(&self, _: TextureId, _: Rect) -> Result<Image<f32>, Error> {
        Self::refuse()
    }

    fn keep_depth_stencil(&self, _: &[TextureId]) -> Result<TextureId, Error> {
        Self::refuse()
    }

    fn largest_texture(&self) -> u32 {
        8192
    }
}
