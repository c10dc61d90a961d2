use std::borrow::Cow;
use std::io::Write;

/// Where `print` and its kin write.
#[derive(Debug)]
pub enum Console {
    Stdout,
    /// Kept for a report, up to [`Console::CAPACITY`].
    Captured(String),
    /// Written at once, and kept as well for the window's console.
    Echoed(String),
}

impl Console {
    /// More than anyone reads, and little enough that a printing loop cannot exhaust memory.
    const CAPACITY: usize = 1 << 20;

    pub fn write(&mut self, text: &str) {
        let text = printable(text);
        if let Self::Stdout | Self::Echoed(_) = self {
            // A closed pipe is the reader's way of saying that it has seen enough.
            _ = std::io::stdout().write_all(text.as_bytes());
        }
        if let Self::Captured(kept) | Self::Echoed(kept) = self
            && kept.len() < Self::CAPACITY
        {
            kept.push_str(&text[..text.floor_char_boundary(Self::CAPACITY)]);
            if kept.len() >= Self::CAPACITY {
                kept.push_str("\n[further output is not kept]\n");
            }
        }
    }

    pub fn take(&mut self) -> String {
        match self {
            Self::Stdout => String::new(),
            Self::Captured(kept) | Self::Echoed(kept) => std::mem::take(kept),
        }
    }
}

/// Spells out the characters with which a script could take over a terminal.
pub fn printable(text: &str) -> Cow<'_, str> {
    let is_unsafe = |c: char| {
        let reorders_text = matches!(c, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}');
        reorders_text || (c.is_control() && c != '\n' && c != '\t')
    };
    if !text.contains(is_unsafe) {
        return Cow::Borrowed(text);
    }
    let mut safe = String::with_capacity(text.len());
    for c in text.replace("\r\n", "\n").chars() {
        if is_unsafe(c) {
            safe.extend(c.escape_default());
        } else {
            safe.push(c);
        }
    }
    Cow::Owned(safe)
}
