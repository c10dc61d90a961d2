//! The inspector, and the errors that show without it.

use std::path::PathBuf;

use egui::{CollapsingHeader, Color32, RichText, ScrollArea, Slider, Ui};
use glam::IVec2;

use super::docks::fitted;
use super::log::{ERROR_COLOR, WARNING_COLOR};
use super::session::Session;
use super::views::{Shown, View};
use crate::engine::Backend;
use crate::inspect::{self, Line, Touch};
use crate::report::{Diagnostic, Error, printable};
use crate::services::Clock;
use crate::stream::{Rect, TextureId};

const MOST_ERRORS_SHOWN: usize = 2;
/// The most characters of a `file:line` that are shown.
const LONGEST_PLACE: usize = 24;

/// A frame, the command at which its replay stops, and a view of it.
type Moment = (u64, Option<usize>, View);

#[derive(Default)]
pub struct Inspector {
    pub is_open: bool,
    view: View,
    /// The view as it was last read.
    shown: Option<(Option<Shown>, Moment)>,
    /// How many of the frame's commands are replayed, and the frame that this is about.
    stop: Option<(usize, u64)>,
    picked: Option<Picked>,
    status: String,
}

struct Picked {
    at: IVec2,
    frame: u64,
    history: Vec<Touch>,
}

impl Inspector {
    pub fn toggle(&mut self, session: &mut Session) {
        *self = Self { is_open: !self.is_open, ..Self::default() };
        (session.is_inspected, session.is_stale) = (self.is_open, true);
        session.is_paused &= self.is_open;
    }

    /// Pauses, so that the history stays true of what is on the screen.
    pub fn pick(&mut self, session: &mut Session, at: IVec2) -> Result<(), Error> {
        let Some(host) = session.host.as_ref().filter(|host| !host.script.is_halted()) else {
            return Ok(());
        };
        if !session.is_stale
            && host.script.engine().recorder.screen().rect().overlaps(Rect::at(at.x, at.y, 1, 1))
        {
            self.picked = Some(Picked {
                at,
                frame: session.frames_drawn,
                history: inspect::history(host, at)?,
            });
            (session.is_paused, self.stop) = (true, None);
        }
        Ok(())
    }

    /// Saves what is on the screen, without the inspector, under a name that is not taken.
    pub fn save_screenshot(&mut self, session: &mut Session) {
        let Some(host) = &session.host else { return };
        let path = (1..)
            .map(|number| PathBuf::from(format!("frisket-{number}.png")))
            .find(|path| !path.exists())
            .unwrap_or_default();
        let picture = host
            .renderer
            .read_color(TextureId::SCREEN, host.script.engine().recorder.screen().rect());
        let saved = picture.and_then(|picture| picture.save_png(&path));
        // A new file beside the scripts looks like an edit, and a reload would lose the moment.
        host.script.services().mounts.borrow().take_change();
        self.status =
            saved.map_or_else(|error| error.to_string(), |()| format!("Saved {}", path.display()));
        eprintln!("{}", self.status);
    }

    pub fn show(&mut self, ui: &mut Ui, session: &mut Session) -> Result<(), Error> {
        self.stop.take_if(|(_, frame)| *frame != session.frames_drawn);
        self.picked.take_if(|picked| picked.frame != session.frames_drawn);
        ScrollArea::vertical().auto_shrink(false).show(ui, |ui| self.contents(ui, session)).inner
    }

    fn contents(&mut self, ui: &mut Ui, session: &mut Session) -> Result<(), Error> {
        self.clock(ui, session);
        ui.separator();
        self.views(ui, session);
        let commands = section(ui, "Commands", |ui| self.commands(ui, session));
        section(ui, "Pixel", |ui| self.pixel(ui));
        let vitals = section(ui, "Player", |ui| vitals(ui, session));
        section(ui, "Frame times", |ui| timings(ui, session));
        section(ui, "Errors and warnings", |ui| {
            if session.diagnostics.is_empty() {
                ui.weak("None.");
            }
            session.diagnostics.iter().for_each(|diagnostic| show_diagnostic(ui, diagnostic));
        });
        [commands, vitals].into_iter().flatten().collect()
    }

    fn clock(&mut self, ui: &mut Ui, session: &mut Session) {
        ui.horizontal_wrapped(|ui| {
            if ui.button(if session.is_paused { "Resume" } else { "Pause" }).clicked() {
                session.is_paused = !session.is_paused;
            }
            if ui.button("Step").clicked() {
                (session.is_paused, session.is_stale) = (true, true);
                session.time += 1.0 / Clock::RATE;
            }
            ui.add(
                Slider::new(&mut session.speed, 0.01..=2.0)
                    .logarithmic(true)
                    .max_decimals(2)
                    .text("speed"),
            );
            ui.monospace(format!("{:.3} s", session.time));
            if ui.button("Screenshot").clicked() {
                self.save_screenshot(session);
            }
        });
        if !self.status.is_empty() {
            ui.weak(&self.status);
        }
    }

    fn views(&mut self, ui: &mut Ui, session: &Session) {
        ui.horizontal_wrapped(|ui| {
            for (view, name) in
                [(View::Color, "Colour"), (View::Stencil, "Stencil"), (View::Depth, "Depth")]
            {
                ui.selectable_value(&mut self.view, view, name);
            }
            if let Some(host) = &session.host {
                for (name, target) in host.script.engine().resources.textures.targets() {
                    ui.selectable_value(&mut self.view, View::Target(target), printable(name));
                }
            }
        });
        for (color, meaning) in
            self.shown.iter().flat_map(|(shown, _)| shown).flat_map(|shown| &shown.legend)
        {
            ui.horizontal(|ui| {
                egui::color_picker::show_color(ui, *color, egui::vec2(24.0, 14.0));
                ui.monospace(meaning);
            });
        }
    }

    /// Covers the picture with the chosen buffer, and rings the picked pixel.
    pub fn paint_view(
        &mut self,
        ui: &Ui,
        session: &Session,
        screen: egui::Rect,
    ) -> Result<(), Error> {
        let Some(host) = &session.host else { return Ok(()) };
        // A reload or a resize may have taken the target away.
        if matches!(self.view, View::Target(target) if !host.script.engine().resources.textures.targets().any(|(_, own)| own == target))
        {
            self.view = View::Color;
        }
        let wanted = (session.frames_drawn, self.stop.map(|(count, _)| count), self.view);
        if self.shown.as_ref().is_none_or(|(_, read_for)| *read_for != wanted)
            && !host.script.is_halted()
        {
            self.shown = Some((self.view.read(host, ui.ctx())?, wanted));
        }
        let painter = ui.painter();
        if let Some((Some(Shown { texture, .. }), _)) = &self.shown {
            let whole = egui::Rect::from_min_max(egui::Pos2::ZERO, egui::pos2(1.0, 1.0));
            painter.rect_filled(screen, 0.0, Color32::BLACK);
            painter.image(
                texture.id(),
                fitted(texture.resolution_vec2(), screen),
                whole,
                Color32::WHITE,
            );
        }
        if let Some(Picked { at, .. }) = &self.picked {
            let scale = screen.width() / host.script.engine().recorder.screen().size.x as f32;
            let centre = screen.min + egui::vec2(at.x as f32 + 0.5, at.y as f32 + 0.5) * scale;
            painter.circle_stroke(centre, 6.0, (3.0, Color32::BLACK));
            painter.circle_stroke(centre, 6.5, (1.5, Color32::WHITE));
        }
        Ok(())
    }

    fn commands(&mut self, ui: &mut Ui, session: &mut Session) -> Result<(), Error> {
        let Some(host) = session.host.as_ref().filter(|host| !host.script.is_halted()) else {
            return Ok(());
        };
        let total = host.script.engine().recorder.stream.commands.len();
        let before = self.stop.map_or(total, |(count, _)| count);
        let mut count = before;
        ui.spacing_mut().slider_width = (ui.available_width() - 130.0).max(40.0);
        let has_slid =
            ui.add(Slider::new(&mut count, 1..=total.max(1)).text(format!("of {total}"))).changed();

        let row_height =
            ui.text_style_height(&egui::TextStyle::Monospace) + 2.0 * ui.spacing().button_padding.y;
        // Its height is fixed, so that the sliders below stay put as the count changes.
        let mut list = ScrollArea::vertical().max_height(130.0).auto_shrink(false);
        if has_slid {
            list = list.vertical_scroll_offset(
                count.saturating_sub(4) as f32 * (row_height + ui.spacing().item_spacing.y),
            );
        }
        list.show_rows(ui, row_height, total, |ui, rows| {
            ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Truncate);
            for line in rows.map(|index| Line::of(&host.script.engine().recorder.stream, index)) {
                let whole = line.to_string();
                let text = RichText::new(with_short_places(&whole)).monospace();
                let text = if line.index < before { text } else { text.weak() };
                let row = ui.selectable_label(line.index + 1 == before, text);
                if row.on_hover_text(printable(&whole)).clicked() {
                    count = line.index + 1;
                }
            }
        });
        if count != before && total > 0 {
            (session.is_paused, self.stop) = (true, Some((count, session.frames_drawn)));
            host.replay_head(count)?;
        }
        Ok(())
    }

    fn pixel(&self, ui: &mut Ui) {
        let Some(Picked { at, history, .. }) = &self.picked else {
            ui.weak("Click the picture for a pixel's history.");
            return;
        };
        ui.label(format!("{},{}", at.x, at.y));
        let list = ScrollArea::vertical().id_salt("history").auto_shrink([false, true]);
        list.max_height(220.0).stick_to_bottom(true).show(ui, |ui| {
            for touch in history {
                let text = with_short_places(&touch.to_string());
                ui.add(egui::Label::new(RichText::new(text).monospace().size(11.0)).wrap());
            }
        });
    }
}

/// Shortens each `file:line` from its start, so that however long a path is, its line number is in sight.
fn with_short_places(text: &str) -> String {
    let shorten = |word: &str| {
        let is_place =
            word.trim_end().rsplit_once(':').is_some_and(|(_, line)| line.parse::<u32>().is_ok());
        let excess = word.trim_end().chars().count().saturating_sub(LONGEST_PLACE);
        match is_place && excess > 0 {
            true => ['…'].into_iter().chain(word.chars().skip(excess + 1)).collect(),
            false => word.to_owned(),
        }
    };
    printable(text).split_inclusive([' ', '\n']).map(shorten).collect()
}

fn section<R>(ui: &mut Ui, title: &str, contents: impl FnOnce(&mut Ui) -> R) -> Option<R> {
    CollapsingHeader::new(title).default_open(true).show(ui, contents).body_returned
}

fn vitals(ui: &mut Ui, session: &mut Session) -> Result<(), Error> {
    let Some(host) = &session.host else { return Ok(()) };
    let before = host.script.vitals(None)?;
    let mut values = before;
    egui::Grid::new("vitals").show(ui, |ui| {
        for (index, (value, (name, most))) in values
            .iter_mut()
            .zip([("health", 100), ("armour", 100), ("clip", 45), ("reserve", 225)])
            .enumerate()
        {
            ui.add(Slider::new(value, 0..=most).clamping(egui::SliderClamping::Never).text(name));
            if index % 2 == 1 {
                ui.end_row();
            }
        }
    });
    if values != before {
        host.script.vitals(Some(values))?;
        for at in (0..values.len()).filter(|&at| values[at] != before[at]) {
            session.vitals[at] = Some(values[at]);
        }
        session.is_stale = true;
    }
    Ok(())
}

fn timings(ui: &mut Ui, session: &Session) {
    let Some(&(total, tally)) = session.timings.front() else { return };
    let lua = total.saturating_sub(tally.planning + tally.gpu);
    let [total, lua, plan, gpu] =
        [total, lua, tally.planning, tally.gpu].map(|time| time.as_secs_f32() * 1000.0);
    ui.monospace(format!(
        "{total:.1} ms: Lua {lua:.1}, plan {plan:.1}, GPU {gpu:.1}; {} draws",
        tally.draws
    ));

    // The graph's full height is two frames at 60 Hz, and the newest is on the right.
    let (area, _) = ui.allocate_exact_size(egui::vec2(360.0, 28.0), egui::Sense::hover());
    ui.painter().rect_filled(area, 2.0, Color32::from_gray(16));
    for (age, (time, _)) in session.timings.iter().enumerate() {
        let height = (time.as_secs_f32() * 30.0).min(1.0) * area.height();
        ui.painter().vline(
            area.right() - 3.0 * age as f32,
            area.bottom() - height..=area.bottom(),
            (2.0, Color32::from_rgb(110, 170, 240)),
        );
    }
}

fn show_diagnostic(ui: &mut Ui, diagnostic: &Diagnostic) {
    let color = if diagnostic.is_error() { ERROR_COLOR } else { WARNING_COLOR };
    ui.add(egui::Label::new(RichText::new(diagnostic.to_string()).monospace().color(color)).wrap());
}

pub fn show_errors(ui: &Ui, session: &Session) {
    let errors: Vec<_> =
        session.diagnostics.iter().filter(|diagnostic| diagnostic.is_error()).collect();
    if errors.is_empty() {
        return;
    }
    egui::Area::new(egui::Id::unique("errors")).fixed_pos([8.0, 8.0]).interactable(false).show(
        ui.ctx(),
        |ui| {
            egui::Frame::popup(ui.style()).show(ui, |ui| {
                ui.set_max_width(ui.ctx().content_rect().width() - 40.0);
                errors.iter().take(MOST_ERRORS_SHOWN).for_each(|error| show_diagnostic(ui, error));
                ui.weak(
                    "Save the file to reload. F1 opens the inspector, which lists every error.",
                );
            });
        },
    );
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_long_place_keeps_its_line_number() {
        let text = "#3 addons/шрифт/lua/autorun/client/hud.lua:120\n  a.lua:7 1.000000";
        assert_eq!(
            super::with_short_places(text),
            "#3 …orun/client/hud.lua:120\n  a.lua:7 1.000000"
        );
    }
}
