//! The lines that the console shows.

use std::collections::VecDeque;

use egui::{Color32, Label, RichText, ScrollArea, TextStyle, Ui};

pub const ERROR_COLOR: Color32 = Color32::from_rgb(255, 140, 130);
pub const WARNING_COLOR: Color32 = Color32::from_rgb(240, 205, 110);

/// The terminal has it all, so these only need to bound the cost of a script that prints in each frame.
const MOST_LINES: usize = 2000;
const LONGEST_LINE: usize = 1000;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Output,
    Typed,
    Remark,
    Warning,
    Error,
}

#[derive(Default)]
pub struct Log {
    lines: VecDeque<(Kind, String)>,
    /// Whether the last line is output that has had no line feed yet, as `Msg` leaves it.
    is_unfinished: bool,
}

impl Log {
    /// Adds whole lines.
    pub fn add(&mut self, kind: Kind, text: &str) {
        text.lines().for_each(|line| self.push(kind, line.into()));
        self.is_unfinished = false;
    }

    /// Adds what scripts have printed, which may go on with the last line.
    pub fn print(&mut self, text: &str) {
        for piece in text.split_inclusive('\n') {
            let start = self.is_unfinished.then(|| self.lines.pop_back()).flatten();
            let start = start.map(|(_, start)| start).unwrap_or_default();
            self.push(Kind::Output, start + piece.trim_end_matches('\n'));
            self.is_unfinished = !piece.ends_with('\n');
        }
    }

    fn push(&mut self, kind: Kind, line: String) {
        if self.lines.len() == MOST_LINES {
            self.lines.pop_front();
        }
        let kept = &line[..line.floor_char_boundary(LONGEST_LINE)];
        self.lines.push_back((kind, if kept == line { line } else { format!("{kept}…") }));
    }

    pub fn clear(&mut self) {
        *self = Self::default();
    }

    /// Stays at the newest line until it is scrolled, and goes back there if `rewinds`.
    pub fn show(&self, ui: &mut Ui, rewinds: bool) {
        ui.spacing_mut().item_spacing.y = 1.0;
        let height = ui.text_style_height(&TextStyle::Monospace);
        let mut list = ScrollArea::both().auto_shrink(false).stick_to_bottom(true);
        if rewinds {
            list = list.vertical_scroll_offset((height + 1.0) * self.lines.len() as f32);
        }
        list.show_rows(ui, height, self.lines.len(), |ui, rows| {
            for (kind, line) in self.lines.range(rows) {
                let color = match kind {
                    Kind::Output => Color32::from_gray(220),
                    Kind::Typed => Color32::from_rgb(130, 190, 250),
                    Kind::Remark => Color32::from_gray(140),
                    Kind::Warning => WARNING_COLOR,
                    Kind::Error => ERROR_COLOR,
                };
                ui.add(Label::new(RichText::new(line).monospace().color(color)).extend());
            }
        });
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn texts(log: &Log) -> Vec<&str> {
        log.lines.iter().map(|(_, line)| line.as_str()).collect()
    }

    #[test]
    fn output_goes_on_with_its_own_line_alone() {
        let mut log = Log::default();
        log.print("a");
        log.print("b\n\nc");
        log.add(Kind::Error, "d\ne");
        log.print("f\n");
        assert_eq!(texts(&log), ["ab", "", "c", "d", "e", "f"]);
    }

    #[test]
    fn a_flood_keeps_its_end() {
        let mut log = Log::default();
        log.print(&("old\n".repeat(3 * MOST_LINES) + &"é".repeat(LONGEST_LINE)));
        assert_eq!(log.lines.len(), MOST_LINES);
        assert_eq!(texts(&log)[MOST_LINES - 1], "é".repeat(LONGEST_LINE / 2) + "…");
    }
}
