//! The library's face: load scripts, step a frame, read it back.

#[cfg(test)]
mod equivalence;
mod renderer;
mod scene;
mod staging;

use std::rc::Rc;

#[cfg(test)]
pub(crate) use renderer::NoGpu;
pub(crate) use renderer::{Renderer, Tally};
pub(crate) use scene::{Press, Spawn, Step};
pub use scene::{Scene, World};

use crate::engine::Backend;
use crate::gpu::{Gpu, Preference};
use crate::plan::Replay;
use crate::report::{Console, Diagnostic, Error, Severity, Site};
use crate::script::{Harness, Heartbeat, Library, Manifest, Script, Setup};
use crate::services::Services;
use crate::stream::{Image, Rect, TextureId};

/// Noon on 1 January 2025, UTC: the date whenever the clock is simulated.
const SIMULATED_EPOCH: f64 = 1_735_732_800.0;

const GAME_LACKS_ASSETS: &str = "the game's own Lua asks for assets that this copy lacks, which draw \
    as the purple checker; `frisket check` lists them";

/// How the commands differ in their use of a host.
#[derive(Clone, Default)]
pub(crate) struct Options {
    /// Whether each command remembers the line that made it.
    pub trace: bool,
    pub capture_output: bool,
    /// Whether output that is captured is printed too.
    pub echo_output: bool,
    /// The Unix time at which the clock reads zero, if it is a real one.
    pub epoch: Option<f64>,
    pub heartbeat: Heartbeat,
    pub harness: Option<Rc<dyn Harness>>,
}

/// A loaded scene: one Lua state, and the GPU that draws its frames.
///
/// An [`Error`] means that Frisket could not go on. A script's own errors do not stop the frame;
/// they are collected for [`Host::take_diagnostics`]. What scripts print goes to standard output.
///
/// Lua needs 256 MB of stack, which each call makes anew unless its thread has that much left. That is slow on Windows.
pub struct Host {
    pub(crate) script: Script,
    pub(crate) renderer: Rc<Renderer>,
}

impl Host {
    /// Opens a graphics adapter and runs the scene's scripts. No frame is drawn yet.
    ///
    /// It needs no display, prefers a software adapter, and honours `WGPU_BACKEND`.
    pub fn load(scene: &Scene) -> Result<Self, Error> {
        let renderer = Renderer::new(Gpu::headless(Preference::Repeatability)?, Replay::Optimised);
        Self::load_with(scene, renderer, Options::default())
    }

    pub(crate) fn load_with(
        scene: &Scene,
        renderer: Rc<Renderer>,
        options: Options,
    ) -> Result<Self, Error> {
        let host = Self::empty(scene, renderer, options)?;
        let manifests =
            scene.paths.iter().map(|path| Manifest::of_path(&mut host.script.services(), path));
        let manifests = manifests.collect::<Result<Vec<_>, _>>()?.concat();
        host.start(scene, manifests)?;
        Ok(host)
    }

    /// A host in which no script has run.
    pub(crate) fn empty(
        scene: &Scene,
        renderer: Rc<Renderer>,
        options: Options,
    ) -> Result<Self, Error> {
        renderer.gpu.borrow_mut().reset();
        renderer.heartbeat.replace(options.heartbeat.clone());
        let script = new_script(scene, renderer.clone(), options)?;
        script.set_camera(scene.origin, scene.angles, Some(scene.fov))?;
        Ok(Self { script, renderer })
    }

    /// Runs Lua between frames, as `--exec` does.
    pub fn exec(&mut self, lua: &str) -> Result<(), Error> {
        self.script.exec("exec", lua)
    }

    /// Runs one frame, with the clock at `time` seconds.
    pub fn step(&mut self, time: f64) -> Result<(), Error> {
        if !time.is_finite() {
            return Err(Error::new(format!("the time of a frame cannot be {time}")));
        }
        self.script.frame(time)
    }

    /// Runs the frames still to come up to `time`: one at each multiple of 1/60 s, and the last at exactly `time`.
    pub fn run_until(&mut self, time: f64) -> Result<(), Error> {
        for time in self.times_until(time) {
            self.step(time)?;
            if self.script.is_halted() {
                break;
            }
        }
        Ok(())
    }

    pub(crate) fn times_until(&self, time: f64) -> impl Iterator<Item = f64> + use<> {
        self.script.services().clock.times_until(time)
    }

    /// The last frame's picture. It is opaque, as on a monitor.
    pub fn color(&mut self) -> Result<Image, Error> {
        Ok(self.read(|gpu, id, rect| gpu.read_color(id, rect))?.opaque())
    }

    /// The stencil buffer as the last frame left it.
    pub fn stencil(&mut self) -> Result<Image<u8>, Error> {
        self.read(|gpu, id, rect| gpu.read_stencil(id, rect))
    }

    /// The depth buffer as the last frame left it, from 0 at the near plane to 1 at the far plane.
    pub fn depth(&mut self) -> Result<Image<f32>, Error> {
        self.read(|gpu, id, rect| gpu.read_depth(id, rect))
    }

    /// The errors and warnings since the last call. Each is given once, however many frames repeat it.
    pub fn take_diagnostics(&mut self) -> Vec<Diagnostic> {
        let mut diagnostics = self.take_diagnostics_and_notes();
        diagnostics.retain(|diagnostic| !diagnostic.is_note());
        diagnostics
    }

    pub(crate) fn take_diagnostics_and_notes(&self) -> Vec<Diagnostic> {
        let mut services = self.script.services();
        // What mounting raised belongs to no line.
        services.report_notices(|| None);
        let mut diagnostics = services.diagnostics.take();
        // What the game's own Lua asks for and does not get would bury the user's warnings.
        let is_games = |site: &Site| self.script.is_games_own(&site.file);
        for diagnostic in diagnostics.iter_mut().filter(|it| it.site.as_ref().is_some_and(is_games))
        {
            if ["missing-asset", "stand-in"].contains(&diagnostic.rule) {
                diagnostic.severity = Severity::Note;
            }
            if diagnostic.rule == "missing-asset" {
                services
                    .diagnostics
                    .report(Diagnostic::warning("missing-asset", GAME_LACKS_ASSETS));
            }
        }
        diagnostics.extend(services.diagnostics.take());
        diagnostics
    }

    pub(crate) fn take_output(&self) -> String {
        self.script.services().console.take()
    }

    fn read<T>(
        &self,
        read: impl FnOnce(&dyn Backend, TextureId, Rect) -> Result<T, Error>,
    ) -> Result<T, Error> {
        let Services { engine, limits, .. } = &mut *self.script.services();
        Ok(self.script.heartbeat().timed(limits.time(), || engine.read_screen(read))?)
    }

    /// Returns once the GPU has drawn all that was recorded. A frame that a limit cut short is left undrawn.
    pub(crate) fn finish(&self) -> Result<(), Error> {
        if self.script.is_halted() { Ok(()) } else { self.read(|_, _, _| Ok(())) }
    }

    /// Like [`Host::step`], but keeps what is needed to replay the frame again.
    pub(crate) fn step_replayably(&mut self, time: f64) -> Result<(), Error> {
        self.finish()?;
        self.renderer.gpu.borrow_mut().save_targets();
        if let Some(trace) = &mut self.script.engine().recorder.stream.trace {
            trace.withheld.get_or_insert_default();
        }
        self.step(time)?;
        self.finish()
    }

    /// Draws the first `count` commands of a replayable frame again.
    pub(crate) fn replay_head(&self, count: usize) -> Result<(), Error> {
        self.renderer.gpu.borrow_mut().restore_targets();
        let stream = &self.script.engine().recorder.stream;
        self.renderer.replay(&[], stream, &stream.head(count))
    }
}

fn new_script(scene: &Scene, backend: Rc<dyn Backend>, options: Options) -> Result<Script, Error> {
    let console = match (options.capture_output, options.echo_output) {
        (true, true) => Console::Echoed(String::new()),
        (true, false) => Console::Captured(String::new()),
        (false, _) => Console::Stdout,
    };
    let mut services =
        Services::new(backend, scene.limits, console, scene.size).map_err(|fault| {
            Error::new(format!(
                "cannot make a {}x{} screen: {}",
                scene.size.x,
                scene.size.y,
                Error::from(fault)
            ))
        })?;
    services.engine.recorder.stream.set_traced(options.trace);
    services.engine.resources.fonts.library.use_system_fonts = scene.system_fonts;
    scene.game.iter().try_for_each(|game| services.mount_game(game))?;
    services.gamemode = scene.gamemode.as_ref().map(|it| services.find_gamemode(it)).transpose()?;
    let setup = Setup {
        has_stage: scene.world == World::Stage,
        epoch: options.epoch.unwrap_or(SIMULATED_EPOCH),
        library: if scene.game.is_some() { Library::Game } else { Library::Standard },
        heartbeat: options.heartbeat,
        harness: options.harness,
    };
    Script::new(services, setup)
}
