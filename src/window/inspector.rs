//! The inspector, and the errors that show without it.

use std::path::PathBuf;

use egui::{CollapsingHeader, Color32, RichText, ScrollArea, Slider, Ui};
use glam::IVec2;

use super::session::Session;
use super::views::{Shown, View};
use crate::engine::Backend;
use crate::inspect::{self, Line, Touch};
use crate::report::{Diagnostic, Error, printable};
use crate::services::Clock;
use crate::stream::{Rect, TextureId};

const ERROR_COLOR: Color32 = Color32::from_rgb(255, 140, 130);
const WARNING_COLOR: Color32 = Color32::from_rgb(240, 205, 110);
const MOST_ERRORS_SHOWN: usize = 2;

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
        if !self.is_open {
            show_errors(ui, session);
            return Ok(());
        }
        self.stop.take_if(|(_, frame)| *frame != session.frames_drawn);
        self.picked.take_if(|picked| picked.frame != session.frames_drawn);
        self.paint_view(ui, session)?;

        let height = ui.max_rect().height() - 60.0;
        let window = egui::Window::new("Inspector")
            .default_pos([8.0, 8.0])
            .default_size([470.0, height])
            .vscroll(true);
        let response = window.show(ui.ctx(), |ui| self.contents(ui, session));
        response.and_then(|response| response.inner).unwrap_or(Ok(()))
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
        ui.horizontal(|ui| {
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
    fn paint_view(&mut self, ui: &Ui, session: &Session) -> Result<(), Error> {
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
        let (screen, painter) = (ui.max_rect(), ui.painter());
        if let Some((Some(Shown { texture, .. }), _)) = &self.shown {
            let size =
                texture.resolution_vec2() * (screen.size() / texture.resolution_vec2()).min_elem();
            let whole = egui::Rect::from_min_max(egui::Pos2::ZERO, egui::pos2(1.0, 1.0));
            painter.rect_filled(screen, 0.0, Color32::BLACK);
            painter.image(
                texture.id(),
                egui::Align2::RIGHT_TOP.align_size_within_rect(size, screen),
                whole,
                Color32::WHITE,
            );
        }
        if let Some(Picked { at, .. }) = &self.picked {
            let centre = egui::pos2(at.x as f32 + 0.5, at.y as f32 + 0.5) / ui.pixels_per_point();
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
        ui.spacing_mut().slider_width = 300.0;
        let has_slid =
            ui.add(Slider::new(&mut count, 1..=total.max(1)).text(format!("of {total}"))).changed();

        let row_height =
            ui.text_style_height(&egui::TextStyle::Monospace) + 2.0 * ui.spacing().button_padding.y;
        let mut list = ScrollArea::both().max_height(130.0).auto_shrink([false, true]);
        if has_slid {
            list = list.vertical_scroll_offset(
                count.saturating_sub(4) as f32 * (row_height + ui.spacing().item_spacing.y),
            );
        }
        list.show_rows(ui, row_height, total, |ui, rows| {
            ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Extend);
            for line in rows.map(|index| Line::of(&host.script.engine().recorder.stream, index)) {
                let text = RichText::new(printable(&line.to_string())).monospace();
                let text = if line.index < before { text } else { text.weak() };
                if ui.selectable_label(line.index + 1 == before, text).clicked() {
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
        ScrollArea::both().id_salt("history").max_height(220.0).stick_to_bottom(true).show(
            ui,
            |ui| {
                for touch in history {
                    ui.add(
                        egui::Label::new(
                            RichText::new(printable(&touch.to_string())).monospace().size(11.0),
                        )
                        .extend(),
                    );
                }
            },
        );
    }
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
    ui.label(RichText::new(diagnostic.to_string()).monospace().color(color));
}

fn show_errors(ui: &Ui, session: &Session) {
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
