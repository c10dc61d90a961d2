//! Localised text: the `language` library, and the `#` that `surface` looks up by itself.

use rustc_hash::FxHashMap;

use super::{Engine, Result};
use crate::assets::{File, text};

/// No screen shows more, and it bounds what scripts can store outside Lua's memory.
const LONGEST_PHRASE: usize = 8192;

/// By key in lower case, without the `#`.
#[derive(Default)]
pub struct Phrases(FxHashMap<String, String>);

fn normal(key: &str) -> String {
    key.strip_prefix('#').unwrap_or(key).to_lowercase()
}

impl Engine {
    pub fn add_phrase(&mut self, key: &str, mut text: String) -> Result {
        self.admit(key, self.phrases.0.len())?;
        text.truncate(text.floor_char_boundary(LONGEST_PHRASE));
        text.shrink_to_fit();
        self.phrases.0.insert(normal(key), text);
        Ok(())
    }

    pub fn phrase(&self, key: &str) -> Option<&str> {
        self.phrases.0.get(&normal(key)).map(String::as_str)
    }

    /// What is drawn for a text: its phrase, if it starts with `#` and has one.
    pub fn localised(&self, text: String) -> String {
        text.starts_with('#').then(|| self.phrase(&text)).flatten().map_or(text, str::to_owned)
    }

    /// Reads a Java-style `.properties` file.
    pub(super) fn add_phrase_file(&mut self, file: &File) {
        let Ok(bytes) = self.mounts.read_file(file) else { return };
        let text = text::decode(&bytes).text;
        let pairs = text
            .lines()
            .filter(|line| !line.starts_with('#'))
            .filter_map(|line| line.split_once('='));
        for (key, value) in pairs {
            if let Err(fault) = self.add_phrase(key.trim(), unescape(value.trim_start())) {
                return self
                    .warn_damaged(&file.name(), &crate::report::Error::from(fault).to_string());
            }
        }
    }
}

fn unescape(value: &str) -> String {
    let (mut text, mut characters) = (String::new(), value.chars());
    while let Some(character) = characters.next() {
        text.extend(match character {
            '\\' => match characters.next() {
                Some('n') => Some('\n'),
                Some('t') => Some('\t'),
                Some('u') => {
                    u32::from_str_radix(&characters.by_ref().take(4).collect::<String>(), 16)
                        .ok()
                        .and_then(char::from_u32)
                }
                other => other,
            },
            _ => Some(character),
        });
    }
    text
}
