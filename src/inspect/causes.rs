//! Which line of a script made each setting that is in force at a command.

use std::fmt;

use rustc_hash::FxHashMap;
use serde::Serialize;

use crate::report::Site;
use crate::stream::{Command, RenderState, Stream};

/// A setting that decided an outcome, and where it was last made.
#[derive(Clone, Debug, Serialize)]
pub struct Cause {
    pub setting: &'static str,
    pub value: String,
    /// `None` if no script line set it in this frame.
    #[serde(flatten)]
    pub site: Option<Site>,
}

impl fmt::Display for Cause {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let place = self
            .site
            .as_ref()
            .map_or_else(|| "not set by a script in this frame".to_owned(), Site::to_string);
        write!(f, "        {:<36} {place}", format!("{} {}", self.setting, self.value))
    }
}

/// Moves forward through a stream, so that a whole frame's causes take one pass.
pub struct Settings<'a> {
    pub stream: &'a Stream,
    pub state: RenderState,
    position: usize,
    /// The last command of each kind.
    setters: FxHashMap<&'static str, usize>,
}

impl<'a> Settings<'a> {
    pub fn new(stream: &'a Stream) -> Self {
        Self { stream, state: stream.start, position: 0, setters: FxHashMap::default() }
    }

    /// Stops just before `command`.
    pub fn advance_to(&mut self, command: usize) {
        while self.position < command {
            let passed = &self.stream.commands[self.position];
            self.state.apply(passed);
            self.setters.insert(passed.kind(), self.position);
            self.position += 1;
        }
    }

    pub fn cause(&self, setting: &Command) -> Cause {
        let setter = self.setters.get(setting.kind());
        let site = setter.and_then(|&index| self.stream.origin(index)?.site.clone());
        Cause { setting: setting.kind(), value: setting.detail(), site }
    }
}
