//! `frisket run`: a window with a free camera, reload on save and an inspector.

mod camera;
mod display;
mod inspector;
mod keys;
mod session;
mod views;

use std::sync::Arc;
use std::time::{Duration, Instant};

use glam::{UVec2, Vec2};
use winit::application::ApplicationHandler;
use winit::dpi::PhysicalSize;
use winit::event::{KeyEvent, MouseButton, MouseScrollDelta, WindowEvent};
use winit::event_loop::{ActiveEventLoop, ControlFlow, EventLoop};
use winit::keyboard::{KeyCode, PhysicalKey};
use winit::window::{Window, WindowId};

use crate::host::{Renderer, Scene};
use crate::plan::Replay;
use crate::report::{Diagnostic, Error};
use crate::script::Heartbeat;
use camera::Camera;
use display::Display;
use inspector::Inspector;
use session::Session;

pub const CONTROLS: &str = "Controls:
  W A S D, Space, Ctrl   Move; Shift is faster     F1    Inspector
  Right mouse button     Look around               F5    Reload (also on save)
  Escape                 Quit                      F12   Screenshot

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
    let no_window = |cause| {
        Error::new(format!("cannot open a window: {cause}\n`frisket render` needs no display"))
    };
    let event_loop = EventLoop::new().map_err(no_window)?;
    let launch = Launch { scene, time, replay, heartbeat, announce };
    let mut app = App { launch, open: None, result: Ok(true) };
    event_loop.run_app(&mut app).map_err(no_window)?;
    app.result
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
    camera: Camera,
    display: Display,
    cursor: Vec2,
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
            display,
            cursor: Vec2::ZERO,
            last_frame: Instant::now(),
        })
    }

    fn handle(&mut self, event_loop: &ActiveEventLoop, event: &WindowEvent) -> Result<(), Error> {
        let is_for_interface = self.display.offer(event);
        match *event {
            WindowEvent::CloseRequested | WindowEvent::Destroyed => event_loop.exit(),
            WindowEvent::RedrawRequested => self.redraw()?,
            WindowEvent::Focused(false) => self.camera.release_all(),
            WindowEvent::CursorMoved { position, .. } => {
                let position = Vec2::new(position.x as f32, position.y as f32);
                self.camera.look(position - std::mem::replace(&mut self.cursor, position));
                self.session.with_script(|script| script.move_cursor(position))?;
            }
            WindowEvent::MouseInput { state, button, .. }
                if !(is_for_interface && state.is_pressed()) =>
            {
                self.click(button, state.is_pressed())?;
            }
            WindowEvent::MouseWheel { delta, .. } if !is_for_interface => {
                let steps = match delta {
                    MouseScrollDelta::LineDelta(_, lines) => lines,
                    MouseScrollDelta::PixelDelta(pixels) => pixels.y as f32 / 40.0,
                };
                self.session.with_script(|script| script.scroll(steps))?;
            }
            WindowEvent::KeyboardInput {
                event: KeyEvent { physical_key: PhysicalKey::Code(key), state, repeat: false, .. },
                ..
            } => match (key, state.is_pressed()) {
                (KeyCode::F1, true) => self.inspector.toggle(&mut self.session),
                (KeyCode::F5, true) => self.session.reload(),
                (KeyCode::F12, true) => self.inspector.save_screenshot(&mut self.session),
                (_, true) if is_for_interface => {}
                (KeyCode::Escape, true) => event_loop.exit(),
                (_, is_down) => {
                    self.camera.set_key(key, is_down);
                    self.session
                        .with_script(|script| script.set_button(&keys::constant(key), is_down))?;
                }
            },
            _ => {}
        }
        Ok(())
    }

    fn click(&mut self, button: MouseButton, is_down: bool) -> Result<(), Error> {
        if button == MouseButton::Right {
            self.camera.is_looking = is_down;
        }
        if button == MouseButton::Left && is_down && self.inspector.is_open {
            return self.inspector.pick(&mut self.session, self.cursor.as_ivec2());
        }
        self.session.with_script(|script| script.set_button(keys::mouse_constant(button), is_down))
    }

    fn redraw(&mut self) -> Result<(), Error> {
        let elapsed = std::mem::replace(&mut self.last_frame, Instant::now()).elapsed();
        let size = self.display.window.inner_size();
        // A minimised window has no size, and nothing to draw on.
        if size.width == 0 || size.height == 0 {
            return Ok(());
        }
        let size = self.display.fit(UVec2::new(size.width, size.height));
        self.session.advance(elapsed, size, self.camera.advance(elapsed))?;

        let mut result = Ok(());
        let interface =
            self.display.run_interface(|ui| result = self.inspector.show(ui, &mut self.session));
        result.and(self.display.present(&self.session.renderer.gpu.borrow(), interface))
    }
}
