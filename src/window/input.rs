//! Who gets a key or a click: the window itself, its console and inspector, the camera, or the scripts.

use glam::Vec2;
use rustc_hash::FxHashMap;
use winit::event::{Ime, KeyEvent, MouseButton, MouseScrollDelta, WindowEvent};
use winit::event_loop::ActiveEventLoop;
use winit::keyboard::{KeyCode, ModifiersState, PhysicalKey};

use super::{Open, keys};
use crate::report::Error;
use crate::script::Script;

const PIXELS_PER_STEP: f32 = 40.0;

#[derive(Default)]
pub struct Input {
    /// In the window's pixels.
    cursor: Vec2,
    modifiers: ModifiersState,
    /// The keys that scripts know to be down, and by which constant.
    held: FxHashMap<KeyCode, String>,
    /// Keys that have come up, of which paused scripts have yet to hear.
    released: Vec<String>,
    /// Whether a script's text entry had the keyboard in the last frame.
    was_typing: bool,
}

impl Open {
    pub(super) fn take_input(
        &mut self,
        event_loop: &ActiveEventLoop,
        event: &WindowEvent,
    ) -> Result<(), Error> {
        if let WindowEvent::KeyboardInput { event: key, is_synthetic, .. } = event {
            // Those that were down before the window had the focus are not meant for it.
            if *is_synthetic && key.state.is_pressed() || self.obey_shortcut(event_loop, key)? {
                return Ok(());
            }
            if !self.interface_has_keyboard() || !key.state.is_pressed() {
                self.send_key(key)?;
            }
            // egui would take Tab and Space, which are the game's, to move between its buttons and press them.
            if !self.interface_has_keyboard() && key.state.is_pressed() {
                return Ok(());
            }
        }
        self.display.offer(event);
        match *event {
            WindowEvent::ModifiersChanged(modifiers) => self.input.modifiers = modifiers.state(),
            WindowEvent::Focused(false) => self.release_all()?,
            WindowEvent::Ime(Ime::Commit(ref text)) if !self.interface_has_keyboard() => {
                self.session.with_script(|script| script.type_text(text))?;
            }
            WindowEvent::CursorMoved { position, .. } => {
                let position = Vec2::new(position.x as f32, position.y as f32);
                self.camera.look(position - std::mem::replace(&mut self.input.cursor, position));
                self.session
                    .with_script(|script| script.move_cursor(self.docks.to_screen(position)))?;
            }
            WindowEvent::MouseInput { state, button, .. } => {
                self.click(button, state.is_pressed())?
            }
            WindowEvent::MouseWheel { delta, .. } if !self.docks.covers(self.input.cursor) => {
                let steps = match delta {
                    MouseScrollDelta::LineDelta(_, lines) => lines,
                    MouseScrollDelta::PixelDelta(pixels) => pixels.y as f32 / PIXELS_PER_STEP,
                };
                self.session.with_script(|script| script.scroll(steps))?;
            }
            _ => {}
        }
        Ok(())
    }

    fn interface_has_keyboard(&self) -> bool {
        self.console.has_keyboard
            || self.inspector.is_open && self.display.context().text_edit_focused()
    }

    /// Returns whether the key is one of the window's own. With Shift, none is.
    fn obey_shortcut(
        &mut self,
        event_loop: &ActiveEventLoop,
        event: &KeyEvent,
    ) -> Result<bool, Error> {
        let PhysicalKey::Code(key) = event.physical_key else { return Ok(false) };
        if !event.state.is_pressed() || self.input.modifiers.shift_key() {
            return Ok(false);
        }
        let is_own = match key {
            KeyCode::F1 | KeyCode::F5 | KeyCode::F12 => true,
            KeyCode::Escape => self.console.has_keyboard || !self.interface_has_keyboard(),
            KeyCode::Backquote => {
                self.console.has_keyboard || !self.session.with_script(Script::is_typing)?
            }
            _ => false,
        };
        match key {
            _ if !is_own || event.repeat => {}
            KeyCode::F1 => self.inspector.toggle(&mut self.session),
            KeyCode::F5 => self.session.reload(),
            KeyCode::F12 => self.inspector.save_screenshot(&mut self.session),
            KeyCode::Escape if !self.console.has_keyboard && self.escape_from_menu()? => {}
            KeyCode::Escape if !self.console.is_open => event_loop.exit(),
            _ => {
                self.console.toggle();
                self.release_all()?;
            }
        }
        Ok(is_own)
    }

    /// Returns whether scripts had a menu open. It closes even while they are paused, rather than the window.
    fn escape_from_menu(&mut self) -> Result<bool, Error> {
        self.session.is_stale = true;
        self.session.host.as_ref().map_or(Ok(false), |host| host.script.escape())
    }

    fn send_key(&mut self, event: &KeyEvent) -> Result<(), Error> {
        let is_typing = self.session.with_script(Script::is_typing)?;
        let (modifiers, is_down) = (self.input.modifiers, event.state.is_pressed());
        if let PhysicalKey::Code(key) = event.physical_key {
            self.camera.set_key(key, is_down && !is_typing);
            // Control and Z is to undo wherever the keyboard's layout has its Z.
            let letter = event.logical_key.to_text().filter(|text| is_typing && is_letter(text));
            let name = letter
                .map_or_else(|| keys::constant(key), |it| format!("KEY_{}", it.to_uppercase()));
            if event.repeat {
                self.session.with_script(|script| script.repeat_key(&name))?;
            } else if is_down {
                let pastes = is_typing && modifiers.control_key() && name == "KEY_V";
                self.with_clipboard(pastes, |script| script.set_button(&name, true))?;
                self.input.held.insert(key, name);
            } else {
                self.input.released.extend(self.input.held.remove(&key));
                self.send_releases()?;
            }
        }
        // Windows reports AltGr, which does type, as Control and Alt.
        let is_shortcut = modifiers.control_key() && !modifiers.alt_key() || modifiers.super_key();
        match &event.text {
            Some(text) if is_down && is_typing && !is_shortcut => {
                self.session.with_script(|script| script.type_text(text))
            }
            _ => Ok(()),
        }
    }

    /// Scripts see the system's clipboard only when the user pastes, and set it only in answer to a key or a click.
    fn with_clipboard(
        &mut self,
        pastes: bool,
        action: impl FnOnce(&Script) -> Result<(), Error>,
    ) -> Result<(), Error> {
        let given = if pastes { self.display.clipboard() } else { String::new() };
        let left = self.session.with_script(|script| {
            script.exchange_clipboard(&given)?;
            action(script)?;
            script.exchange_clipboard("")
        })?;
        if !left.is_empty() && left != given {
            self.display.set_clipboard(left);
        }
        Ok(())
    }

    fn click(&mut self, button: MouseButton, is_down: bool) -> Result<(), Error> {
        let cursor = self.input.cursor;
        if is_down {
            self.console.has_keyboard = self.docks.has_console_at(cursor);
            if self.docks.covers(cursor) {
                return Ok(());
            }
        }
        if button == MouseButton::Right {
            self.camera.is_looking = is_down;
        }
        if button == MouseButton::Left && is_down && self.inspector.is_open {
            return self
                .inspector
                .pick(&mut self.session, self.docks.to_screen(cursor).floor().as_ivec2());
        }
        self.with_clipboard(false, |script| {
            script.set_button(keys::mouse_constant(button), is_down)
        })
    }

    /// For when the keyboard goes elsewhere, so that no release will be heard.
    fn release_all(&mut self) -> Result<(), Error> {
        self.camera.release_all();
        self.input.released.extend(self.input.held.drain().map(|(_, name)| name));
        self.send_releases()
    }

    pub(super) fn send_releases(&mut self) -> Result<(), Error> {
        self.session.with_script(|script| {
            self.input.released.drain(..).try_for_each(|name| script.set_button(&name, false))
        })
    }

    /// When a script's text entry takes the keyboard, the camera stops and the system's input method starts.
    pub(super) fn follow_focus(&mut self) -> Result<(), Error> {
        let is_typing =
            !self.interface_has_keyboard() && self.session.with_script(Script::is_typing)?;
        if std::mem::replace(&mut self.input.was_typing, is_typing) != is_typing {
            self.display.window.set_ime_allowed(is_typing || self.interface_has_keyboard());
            self.camera.release_all();
        }
        Ok(())
    }
}

fn is_letter(text: &str) -> bool {
    matches!(text.as_bytes(), [byte] if byte.is_ascii_alphabetic())
}
