//! Localized text: the `language` library, and the `#` that `surface` looks up by itself.

use rustc_hash::FxHashMap;

use crate::assets::keyvalues::{self, Node};
use crate::assets::text;
use crate::report::Limits;

/// No screen shows more, and it bounds what scripts can store outside Lua's memory.
const LONGEST_PHRASE: usize = 8192;

pub struct Localization {
    /// By key in lower case, without the `#`.
    phrases: FxHashMap<String, String>,
    limits: Limits,
}

impl Localization {
    pub fn new(limits: Limits) -> Self {
        Self { phrases: FxHashMap::default(), limits }
    }

    pub fn add(&mut self, key: &str, mut text: String) -> Result<(), String> {
        self.limits.admit(key, self.phrases.len())?;
        text.truncate(text.floor_char_boundary(LONGEST_PHRASE));
        text.shrink_to_fit();
        self.phrases.insert(normal(key), text);
        Ok(())
    }

    pub fn phrase(&self, key: &str) -> Option<&str> {
        self.phrases.get(&normal(key)).map(String::as_str)
    }

    /// What is drawn for a text: its phrase, if it starts with `#` and has one.
    pub fn localize(&self, text: String) -> String {
        text.starts_with('#').then(|| self.phrase(&text)).flatten().map_or(text, str::to_owned)
    }

    /// Reads a Java-style `.properties` file.
    pub fn add_file(&mut self, bytes: &[u8]) -> Result<(), String> {
        let text = text::decode(bytes).text;
        let lines = text.lines().filter(|line| !line.starts_with('#'));
        lines
            .filter_map(|line| line.split_once('='))
            .try_for_each(|(key, value)| self.add(key.trim(), unescape(value.trim_start())))
    }

    /// Reads one of Source's files of tokens, such as `garrysmod_english.txt`.
    pub fn add_tokens(&mut self, bytes: &[u8]) -> Result<(), String> {
        let file = keyvalues::parse_with_escapes(&text::decode(bytes).text)?;
        let tokens = keyvalues::block(&file, "lang").and_then(|it| keyvalues::block(it, "tokens"));
        tokens.ok_or("it has no block of Tokens")?.iter().try_for_each(|(key, node)| match node {
            Node::Text(value) => self.add(key, unescape(value)),
            Node::Block(_) => Ok(()),
        })
    }
}

fn normal(key: &str) -> String {
    key.strip_prefix('#').unwrap_or(key).to_lowercase()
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
