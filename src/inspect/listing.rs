//! A frame's commands as people and programs read them.

use std::fmt;
use std::sync::Arc;

use serde::Serialize;

use crate::report::Site;
use crate::stream::Stream;

#[derive(Clone, Debug, Serialize)]
pub struct Line {
    /// The command's place in the frame, from 0.
    pub index: usize,
    pub kind: &'static str,
    pub detail: String,
    /// The function that the script called.
    pub call: Arc<str>,
    /// `None` for what Frisket does by itself.
    #[serde(flatten)]
    pub site: Option<Site>,
}

impl Line {
    pub fn of(stream: &Stream, index: usize) -> Self {
        let (command, origin) =
            (&stream.commands[index], stream.origin(index).cloned().unwrap_or_default());
        Self {
            index,
            kind: command.kind(),
            detail: command.detail(),
            call: origin.call,
            site: origin.site,
        }
    }

    pub fn place(&self) -> String {
        self.site.as_ref().map_or_else(|| "(Frisket)".to_owned(), Site::to_string)
    }

    /// What was done, without saying the same name twice.
    pub fn action(&self) -> String {
        let is_own_clear = self.site.is_none() && self.kind == "Clear";
        match self.call.ends_with(self.kind) || self.call.is_empty() || is_own_clear {
            true => format!("{} {}", self.kind, self.detail),
            false => format!("{} {} by {}", self.kind, self.detail, self.call),
        }
    }
}

impl fmt::Display for Line {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "#{:<4} {}  {}", self.index, self.place(), self.action())
    }
}

pub fn listing(stream: &Stream) -> Vec<Line> {
    (0..stream.commands.len()).map(|index| Line::of(stream, index)).collect()
}
