//! Writing to the terminal. A closed pipe is no reason to fail, so errors are dropped.

use std::io::Write;

use clap::builder::styling::{AnsiColor, Style};
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use crate::report::{Diagnostic, printable};

pub const RED: Style = AnsiColor::Red.on_default().bold();
pub const GREEN: Style = AnsiColor::Green.on_default().bold();
pub const YELLOW: Style = AnsiColor::Yellow.on_default().bold();
pub const DIM: Style = Style::new().dimmed();

/// Prints a line to standard output. It may hold a script's text.
pub fn out(text: &str) {
    styled_out(&printable(text));
}

/// For a line that the caller has made printable before colouring it.
pub fn styled_out(text: &str) {
    _ = writeln!(anstream::stdout(), "{text}");
}

pub fn styled_err(text: &str) {
    _ = writeln!(anstream::stderr(), "{text}");
}

pub fn json(value: &impl serde::Serialize) {
    // JSON escapes only the first 32 control characters by itself.
    let text = serde_json::to_string_pretty(value).unwrap_or_default();
    let escape = |c: char| {
        if c.is_control() && c != '\n' { format!("\\u{:04x}", u32::from(c)) } else { c.to_string() }
    };
    _ = writeln!(std::io::stdout(), "{}", text.chars().map(escape).collect::<String>());
}

pub fn error(message: &str) {
    styled_err(&format!("{RED}error{RED:#}: {}", printable(message)));
}

pub fn diagnostic(diagnostic: &Diagnostic) {
    styled_err(&format!("{}\n", diagnostic.styled()));
}

/// Shows only when standard error is a terminal.
pub fn progress(total: usize, unit: &str) -> ProgressBar {
    let style =
        ProgressStyle::with_template(&format!("{{bar:40}} {{pos}}/{{len}} {unit}, {{eta}} left"));
    ProgressBar::new(total as u64)
        .with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
        .with_finish(ProgressFinish::AndClear)
}

pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}
