//! The console: a line to type commands and Lua into, under the log.

use egui::text::{CCursor, CCursorRange};
use egui::{Event, Key, Label, RichText, TextEdit, TextStyle, Ui};

use super::completion::{as_lua, common_start, last_name, lua_candidates};
use super::log::Kind;
use super::session::Session;
use crate::report::{Error, printable};

const HINT: &str = "A command, > client Lua or >> server Lua. Tab completes, and ↑ recalls.";
const OWN_KEYS: [Key; 4] = [Key::Enter, Key::Tab, Key::ArrowUp, Key::ArrowDown];
const CLEAR: &str = "clear";
const MOST_CANDIDATES_SHOWN: usize = 12;

#[derive(Default)]
pub struct Console {
    pub is_open: bool,
    /// Whether keys come here. A click on the picture gives them back to the game.
    pub has_keyboard: bool,
    line: String,
    history: History,
    /// What Tab could not choose between.
    candidates: Vec<String>,
    /// Names each line of Lua apart, since a repeated error is reported once.
    evaluated: usize,
    /// Input that came after one of the console's own keys, and waits for the next frame to keep its order.
    waiting: Vec<Event>,
}

#[derive(Default)]
struct History {
    lines: Vec<String>,
    /// Which of them is shown, and what was being typed before that.
    recalled: Option<(usize, String)>,
}

impl History {
    fn add(&mut self, line: &str) {
        self.lines.retain(|earlier| earlier != line);
        self.lines.push(line.into());
        self.recalled = None;
    }

    /// Puts an earlier or a later line in the place of `line`. After the last comes the one that was being typed.
    fn step(&mut self, line: &mut String, by: isize) {
        let (at, draft) = self.recalled.take().unwrap_or_else(|| (self.lines.len(), line.clone()));
        let at = at.saturating_add_signed(by);
        line.clone_from(self.lines.get(at).unwrap_or(&draft));
        self.recalled = (at < self.lines.len()).then_some((at, draft));
    }
}

impl Console {
    pub fn toggle(&mut self) {
        self.is_open = !self.is_open;
        self.has_keyboard = self.is_open;
    }

    pub fn show(&mut self, ui: &mut Ui, session: &mut Session) -> Result<(), Error> {
        let prompt = egui::Panel::bottom("prompt").frame(egui::Frame::NONE).resizable(false);
        let prompt = prompt.show_separator_line(false).show(ui, |ui| self.prompt(ui, session));
        session.log.show(ui, prompt.inner?);
        Ok(())
    }

    /// Returns whether a line was entered.
    fn prompt(&mut self, ui: &mut Ui, session: &mut Session) -> Result<bool, Error> {
        let key = ui.input_mut(|input| self.take_key(&mut input.events));
        if !self.candidates.is_empty() {
            let mut text =
                self.candidates[..self.candidates.len().min(MOST_CANDIDATES_SHOWN)].join("  ");
            if let more @ 1.. = self.candidates.len().saturating_sub(MOST_CANDIDATES_SHOWN) {
                text += &format!("  and {more} more");
            }
            ui.add(Label::new(RichText::new(printable(&text)).monospace()).wrap());
        }
        let id = ui.make_persistent_id("line");
        ui.memory_mut(|memory| match self.has_keyboard {
            true if !memory.has_focus(id) => memory.request_focus(id),
            true => {}
            false => memory.surrender_focus(id),
        });
        let field = TextEdit::singleline(&mut self.line).id(id).font(TextStyle::Monospace);
        let mut field =
            field.hint_text(HINT).desired_width(f32::INFINITY).lock_focus(true).show(ui);
        if field.response.changed() {
            self.candidates.clear();
        }
        let Some(key) = key else { return Ok(false) };

        self.candidates.clear();
        match key {
            Key::Enter => self.enter(session)?,
            Key::Tab => self.complete(session)?,
            _ => self.history.step(&mut self.line, if key == Key::ArrowUp { -1 } else { 1 }),
        }
        let end = CCursor::new(self.line.chars().count());
        field.state.cursor.set_char_range(Some(CCursorRange::one(end)));
        field.state.store(ui.ctx(), id);
        Ok(key == Key::Enter)
    }

    /// Takes the first of the console's own keys out of a frame's input, and leaves only what was typed before it.
    fn take_key(&mut self, events: &mut Vec<Event>) -> Option<Key> {
        if !self.has_keyboard {
            self.waiting.clear();
            return None;
        }
        events.splice(..0, self.waiting.drain(..));
        let (at, key) = events.iter().enumerate().find_map(|(at, event)| match *event {
            Event::Key { key, pressed: true, .. } if OWN_KEYS.contains(&key) => Some((at, key)),
            _ => None,
        })?;
        self.waiting.extend(events.drain(at..).skip(1));
        Some(key)
    }

    fn enter(&mut self, session: &mut Session) -> Result<(), Error> {
        let line = std::mem::take(&mut self.line);
        if line.trim().is_empty() {
            return Ok(());
        }
        self.history.add(&line);
        session.log.add(Kind::Typed, &format!("] {line}"));
        if line.trim() == CLEAR {
            session.log.clear();
            return Ok(());
        }
        let Some((realm, code)) = as_lua(&line) else {
            return session.obey(|script| script.command(&line));
        };
        self.evaluated += 1;
        let name = format!("console #{}", self.evaluated);
        session.obey(|script| script.evaluate(realm, &name, code.trim()))
    }

    fn complete(&mut self, session: &Session) -> Result<(), Error> {
        let Some(host) = &session.host else { return Ok(()) };
        let start = last_name(&self.line);
        let mut candidates = match as_lua(&self.line) {
            Some((realm, _)) => lua_candidates(start, &host.script.live_names(realm)?),
            None => {
                let own = CLEAR.starts_with(start).then(|| CLEAR.to_owned());
                host.script.completions(start)?.into_iter().chain(own).collect()
            }
        };
        candidates.sort();
        candidates.dedup();
        let shared = common_start(&candidates);
        if shared.len() >= start.len() {
            self.line.replace_range(self.line.len() - start.len().., shared);
        }
        match candidates.len() {
            1 if as_lua(&self.line).is_none() => self.line.push(' '),
            0 | 1 => {}
            _ => self.candidates = candidates,
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::History;

    #[test]
    fn the_history_has_no_repeats_and_ends_in_the_draft() {
        let (mut history, mut line) = (History::default(), "draft".to_owned());
        ["b", "a", "b"].into_iter().for_each(|line| history.add(line));
        let shown = [-1, -1, -1, 1, 1, 1].map(|by| {
            history.step(&mut line, by);
            line.clone()
        });
        assert_eq!(shown, ["b", "a", "a", "b", "draft", "draft"]);
    }
}
