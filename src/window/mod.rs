//! `frisket run`: a window with a free camera, reload on save, a console and an inspector.

mod camera;
mod completion;
mod console;
mod display;
mod docks;
mod input;
mod inspector;
mod keys;
mod log;
mod session;
mod views;

use std::sync::Arc;
use std::time::{Duration, Instant};

use glam::UVec2;
use winit::application::ApplicationHandler;
use winit::dpi::PhysicalSize;
use winit::event::WindowEvent;
use winit::event_loop::{ActiveEventLoop, ControlFlow, EventLoop};
use winit::window::{Window, WindowId};

use crate::host::{Renderer, Scene};
use crate::plan::Replay;
use crate::report::{Diagnostic, Error};
use crate::script::{Heartbeat, Script};
use camera::Camera;
use console::Console;
use display::Display;
use docks::Docks;
use input::Input;
use inspector::Inspector;
use session::Session;

pub const CONTROLS: &str = "Controls:
  W A S D, Space, Ctrl   Move; Shift is faster     F1    Inspector
  Right mouse button     Look around               F5    Reload (also on save)
  Escape                 Close a menu, or quit     F12   Screenshot
  ` (left of 1)          Console

Every other key is the game's. With Shift, so are F1, F5, F12, Escape and `: Shift+F1 is the game's F1.

Examples:
  frisket run hud.lua
  frisket run my_addon --spawn my_portal";

/// Paces frames where the display does not, as when the window is hidden or there is no vertical sync.
const SHORTEST_FRAME: Duration = Duration::from_millis(8);

/// Returns when the window closes: whether the scripts were then free of errors.
pub fn run(
    scene: Scene,
    time: f64,
    replay: Replay,
    heartbeat: Heartbeat,
    announce: fn(&Diagnostic),
) -> Result<bool, Error> {
    let event_loop = EventLoop::new().map_err(no_window)?;
    let launch = Launch { scene, time, replay, heartbeat, announce };
    let mut app = App { launch, open: None, result: Ok(true) };
    event_loop.run_app(&mut app).map_err(no_window)?;
    app.result
}

fn no_window(error: winit::error::EventLoopError) -> Error {
    let text = error.to_string();
    // winit starts with the line of its own source that failed.
    let cause = text.strip_prefix("os error at ").and_then(|rest| rest.split_once(": "));
    let cause = cause.map_or(&*text, |(_, cause)| cause);
    let named = |name| Some((name, std::env::var(name).ok().filter(|value| !value.is_empty())?));
    let cause = match ["WAYLAND_DISPLAY", "DISPLAY"].into_iter().find_map(named) {
        _ if cfg!(any(windows, target_os = "macos")) => cause.to_owned(),
        Some((name, value)) => {
            format!("{name} is '{value}', and that display cannot be used: {cause}")
        }
        None => format!("there is no display, as over SSH or in CI: {cause}"),
    };
    Error::new(format!("cannot open a window: {cause}\n`frisket render` needs no display"))
}

#[derive(Clone)]
struct Launch {
    scene: Scene,
    time: f64,
    replay: Replay,
    heartbeat: Heartbeat,
    /// Prints a diagnostic to the terminal.
    announce: fn(&Diagnostic),
}

struct App {
    launch: Launch,
    open: Option<Open>,
    result: Result<bool, Error>,
}

struct Open {
    session: Session,
    inspector: Inspector,
    console: Console,
    camera: Camera,
    docks: Docks,
    input: Input,
    display: Display,
    last_frame: Instant,
}

impl App {
    fn stop_on_error(&mut self, event_loop: &ActiveEventLoop, result: Result<(), Error>) {
        if let Err(error) = result {
            self.result = Err(error);
            event_loop.exit();
        }
    }
}

impl ApplicationHandler for App {
    fn resumed(&mut self, event_loop: &ActiveEventLoop) {
        if self.open.is_none() {
            let result = Open::new(event_loop, &self.launch).map(|open| self.open = Some(open));
            self.stop_on_error(event_loop, result);
        }
    }

    fn window_event(&mut self, event_loop: &ActiveEventLoop, _: WindowId, event: WindowEvent) {
        let result = self.open.as_mut().map_or(Ok(()), |open| open.handle(event_loop, &event));
        self.stop_on_error(event_loop, result);
    }

    fn about_to_wait(&mut self, event_loop: &ActiveEventLoop) {
        let Some(open) = &self.open else { return };
        let due = open.last_frame + SHORTEST_FRAME;
        if Instant::now() >= due {
            open.display.window.request_redraw();
        }
        event_loop
            .set_control_flow(ControlFlow::WaitUntil(due.max(Instant::now() + SHORTEST_FRAME / 8)));
    }

    /// The surface must go while the connection to the display is still there.
    fn exiting(&mut self, _: &ActiveEventLoop) {
        if let (Some(open), Ok(is_ok)) = (self.open.take(), &mut self.result) {
            *is_ok = !open.session.diagnostics.iter().any(Diagnostic::is_error);
        }
    }
}

impl Open {
    fn new(event_loop: &ActiveEventLoop, launch: &Launch) -> Result<Self, Error> {
        let names: Vec<_> = launch.scene.paths.iter().map(|path| path.to_string_lossy()).collect();
        let attributes = Window::default_attributes()
            .with_title(format!("Frisket: {}", names.join(" ")))
            .with_inner_size(PhysicalSize::new(launch.scene.size.x, launch.scene.size.y));
        let window = event_loop
            .create_window(attributes)
            .map_err(|cause| Error::new(format!("cannot open a window: {cause}")))?;
        let (display, gpu) = Display::new(event_loop, Arc::new(window))?;
        Ok(Self {
            session: Session::new(launch.clone(), Renderer::new(gpu, launch.replay))?,
            inspector: Inspector::default(),
            camera: Camera::new(launch.scene.origin, launch.scene.angles),
            console: Console::default(),
            docks: Docks::default(),
            input: Input::default(),
            display,
            last_frame: Instant::now(),
        })
    }

    fn handle(&mut self, event_loop: &ActiveEventLoop, event: &WindowEvent) -> Result<(), Error> {
        match event {
            WindowEvent::CloseRequested | WindowEvent::Destroyed => event_loop.exit(),
            WindowEvent::RedrawRequested => self.redraw()?,
            _ => self.take_input(event_loop, event)?,
        }
        Ok(())
    }

    fn redraw(&mut self) -> Result<(), Error> {
        let elapsed = std::mem::replace(&mut self.last_frame, Instant::now()).elapsed();
        let size = self.display.window.inner_size();
        // A minimised window has no size, and nothing to draw on.
        if size.width == 0 || size.height == 0 {
            return Ok(());
        }
        let size = self.display.fit(UVec2::new(size.width, size.height));
        let screen = self.docks.arrange(
            &self.display.window,
            size,
            self.inspector.is_open,
            self.console.is_open,
        );
        self.send_releases()?;
        self.session.advance(elapsed, screen, self.camera.advance(elapsed))?;
        self.follow_focus()?;

        let picture = self.display.picture(&self.session.renderer.gpu.borrow());
        let input = self.display.take_input();
        let mut result = Ok(());
        let interface =
            self.display.context().clone().run_ui(input, |ui| result = self.show(ui, picture));
        result.and(self.display.present(&self.session.renderer.gpu.borrow(), interface))
    }

    fn show(&mut self, ui: &mut egui::Ui, picture: Option<egui::TextureId>) -> Result<(), Error> {
        let Self { session, inspector, console, docks, .. } = self;
        if inspector.is_open {
            docks::inspector(ui).show(ui, |ui| inspector.show(ui, session)).inner?;
        }
        if console.is_open {
            docks::console(ui).show(ui, |ui| console.show(ui, session)).inner?;
        }
        let area = docks.show_picture(ui, picture);
        if ui.rect_contains_pointer(area) {
            ui.ctx().set_cursor_icon(keys::cursor(&session.with_script(Script::cursor_shape)?));
        }
        if inspector.is_open {
            return inspector.paint_view(ui, session, area);
        }
        inspector::show_errors(ui, session);
        Ok(())
    }
}
