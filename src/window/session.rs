//! The scene in the window: its clock, its reloads and its errors.

use std::collections::VecDeque;
use std::rc::Rc;
use std::time::{Duration, Instant, SystemTime};

use glam::{UVec2, Vec3};

use super::Launch;
use crate::engine::Angle;
use crate::host::{Host, Options, Renderer, Tally};
use crate::report::{Diagnostic, Error, Limit};
use crate::script::Script;

const WATCH_INTERVAL: Duration = Duration::from_millis(200);
/// After a stall the game's clock jumps by no more than this either.
const LONGEST_STEP: f64 = 0.1;
const KEPT_TIMINGS: usize = 120;

pub struct Session {
    launch: Launch,
    pub renderer: Rc<Renderer>,
    /// `None` while a file that it needs cannot be read.
    pub host: Option<Host>,
    /// All since the last load.
    pub diagnostics: Vec<Diagnostic>,
    pub time: f64,
    pub speed: f64,
    pub is_paused: bool,
    /// Whether frames are traced and kept for replay, which only the inspector needs.
    pub is_inspected: bool,
    /// Asks for one frame while paused.
    pub is_stale: bool,
    /// Counts frames across reloads, so that others can tell when theirs is out of date.
    pub frames_drawn: u64,
    pub timings: VecDeque<(Duration, Tally)>,
    camera: Option<(Vec3, Angle)>,
    last_watch: Instant,
}

impl Session {
    pub fn new(launch: Launch, renderer: Rc<Renderer>) -> Result<Self, Error> {
        let mut session = Self {
            time: launch.time,
            launch,
            renderer,
            host: None,
            diagnostics: Vec::new(),
            speed: 1.0,
            is_paused: false,
            is_inspected: false,
            is_stale: true,
            frames_drawn: 0,
            timings: VecDeque::new(),
            camera: None,
            last_watch: Instant::now(),
        };
        session.load()?;
        Ok(session)
    }

    fn load(&mut self) -> Result<(), Error> {
        self.host = None;
        let now = SystemTime::now().duration_since(SystemTime::UNIX_EPOCH).unwrap_or_default();
        let options = Options {
            epoch: Some(now.as_secs() as f64),
            heartbeat: self.launch.heartbeat.clone(),
            ..Options::default()
        };
        let mut host = Host::load_with(&self.launch.scene, Rc::clone(&self.renderer), options)?;
        // Only now, so that entities are spawned where they were the first time.
        self.camera
            .map_or(Ok(()), |(origin, angles)| host.script.set_camera(origin, angles, None))?;
        if self.launch.time > 0.0 {
            host.run_until(self.launch.time)?;
        }
        // A paused scene stays at its moment, to be tuned there.
        if !self.is_paused {
            self.time = self.launch.time;
        }
        (self.host, self.is_stale) = (Some(host), true);
        self.diagnostics.clear();
        Ok(())
    }

    /// A failure is shown in the window, and tried again: an editor may be halfway through saving.
    pub fn reload(&mut self) {
        if let Err(error) = self.load() {
            let diagnostic = Diagnostic::error("load", error.to_string());
            if self.diagnostics.last().is_none_or(|last| last.message() != diagnostic.message()) {
                (self.launch.announce)(&diagnostic);
            }
            self.diagnostics = vec![diagnostic];
        }
    }

    pub fn with_script(
        &self,
        action: impl FnOnce(&Script) -> Result<(), Error>,
    ) -> Result<(), Error> {
        // Input would add to the stream of a frame that is being looked into.
        self.host.as_ref().filter(|_| !self.is_paused).map_or(Ok(()), |host| action(&host.script))
    }

    pub fn advance(
        &mut self,
        elapsed: Duration,
        size: UVec2,
        camera: Option<(Vec3, Angle)>,
    ) -> Result<(), Error> {
        if self.last_watch.elapsed() >= WATCH_INTERVAL {
            self.last_watch = Instant::now();
            if self
                .host
                .as_ref()
                .is_none_or(|host| host.script.services().mounts.borrow().take_change())
            {
                self.reload();
            }
        }
        let Some(host) = &mut self.host else { return Ok(()) };

        let size = size.min(UVec2::splat(self.launch.scene.limits.get(Limit::TextureSize) as u32));
        if size != host.script.engine().recorder.screen().size {
            (self.launch.scene.size, self.is_stale) = (size, true);
            host.script.resize(size.x, size.y)?;
        }
        if let Some((origin, angles)) = camera {
            (self.camera, self.is_stale) = (camera, true);
            host.script.set_camera(origin, angles, None)?;
        }
        if !self.is_paused {
            self.time += elapsed.as_secs_f64().min(LONGEST_STEP) * self.speed;
        }
        if std::mem::take(&mut self.is_stale) || !self.is_paused {
            self.draw()?;
        }
        Ok(())
    }

    fn draw(&mut self) -> Result<(), Error> {
        let Some(host) = &mut self.host else { return Ok(()) };
        let started = Instant::now();
        host.script.engine().recorder.stream.set_traced(self.is_inspected);
        if self.is_inspected { host.step_replayably(self.time) } else { host.step(self.time) }?;
        host.finish()?;
        self.frames_drawn += 1;
        self.timings.truncate(KEPT_TIMINGS);
        self.timings.push_front((started.elapsed(), self.renderer.tally.take()));

        let new = host.take_diagnostics();
        new.iter().for_each(self.launch.announce);
        self.diagnostics.extend(new);
        Ok(())
    }
}
