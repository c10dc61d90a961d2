//! The scene in the window: its clock, its reloads and its errors.

use std::collections::VecDeque;
use std::rc::Rc;
use std::time::{Duration, Instant, SystemTime};

use glam::{UVec2, Vec3};

use super::Launch;
use super::log::{Kind, Log};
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
    /// What scripts have printed and what went wrong, across reloads.
    pub log: Log,
    /// The health, armour, clip and reserve that the inspector has set, which each reload sets again.
    pub vitals: [Option<i32>; 4],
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
            log: Log::default(),
            vitals: [None; 4],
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
            capture_output: true,
            echo_output: true,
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
        if self.vitals != [None; 4] {
            let own = host.script.vitals(None)?;
            host.script
                .vitals(Some(std::array::from_fn(|at| self.vitals[at].unwrap_or(own[at]))))?;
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
        let Err(error) = self.load() else { return self.log.add(Kind::Remark, "Reloaded.") };
        let diagnostic = Diagnostic::error("load", error.to_string());
        if self.diagnostics.last().is_none_or(|last| last.message() != diagnostic.message()) {
            self.announce(&diagnostic);
        }
        self.diagnostics = vec![diagnostic];
    }

    fn announce(&mut self, diagnostic: &Diagnostic) {
        (self.launch.announce)(diagnostic);
        let kind = if diagnostic.is_error() { Kind::Error } else { Kind::Warning };
        self.log.add(kind, &diagnostic.to_string());
    }

    /// Logs what scripts have printed and reported since the last call, and returns the latter.
    fn collect(&mut self) -> Vec<Diagnostic> {
        let Some(host) = &mut self.host else { return Vec::new() };
        self.log.print(&host.take_output());
        let new = host.take_diagnostics();
        new.iter().for_each(|diagnostic| self.announce(diagnostic));
        new
    }

    /// Runs what was typed into the console, even while paused. A slip there is no error of the scripts'.
    pub fn obey(&mut self, action: impl FnOnce(&Script) -> Result<(), Error>) -> Result<(), Error> {
        let earlier = self.collect();
        self.diagnostics.extend(earlier);
        match &self.host {
            Some(host) if !host.script.is_halted() => action(&host.script)?,
            _ => self.log.add(Kind::Error, "The scripts are not running. F5 loads them again."),
        }
        let own = self.collect();
        if self.host.as_ref().is_some_and(|host| host.script.is_halted()) {
            self.diagnostics.extend(own);
        }
        self.is_stale = true;
        Ok(())
    }

    pub fn with_script<R: Default>(
        &self,
        action: impl FnOnce(&Script) -> Result<R, Error>,
    ) -> Result<R, Error> {
        // Input would add to the stream of a frame that is being looked into.
        let host = self.host.as_ref().filter(|_| !self.is_paused);
        host.map_or_else(|| Ok(R::default()), |host| action(&host.script))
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

        let new = self.collect();
        self.diagnostics.extend(new);
        Ok(())
    }
}
