//! Lua's call stack as plain data, and what it says about where a call or an error came from.

use crate::report::{Diagnostic, Diagnostics, Severity, Site};
use crate::stream::Origin;

/// Starts the name of every chunk that is Frisket's own.
pub const LIBRARY: &str = "[frisket]/";
const LONGEST_TRACEBACK: usize = 12;

/// One level of the call stack.
#[derive(Default)]
pub struct Frame {
    pub function: Option<String>,
    pub is_method: bool,
    /// The chunk's name, without its marker. `None` for a native function.
    pub chunk: Option<String>,
    pub line: u32,
    /// Whether it is a script's code, rather than Frisket's.
    pub is_script: bool,
    pub is_games_own: bool,
}

impl Frame {
    fn is_friskets(&self) -> bool {
        !self.is_script && self.chunk.is_some()
    }

    pub fn site(&self) -> Option<Site> {
        Some(Site {
            file: self.chunk.as_deref().filter(|_| self.is_script)?.into(),
            line: self.line,
        })
    }
}

/// The line that answers for a call.
struct Blame {
    site: Site,
    depth: usize,
    /// The function that the line called, by the name that it used.
    called: Option<String>,
}

/// The innermost line of a script among these frames. One of the game's own counts only if no other called it.
fn blame(frames: impl Iterator<Item = Frame>) -> Option<Blame> {
    let (mut called, mut in_game) = (None, None);
    for (depth, frame) in frames.enumerate() {
        if let Some(site) = frame.site() {
            let blame = Blame { site, depth, called };
            if !frame.is_games_own {
                return Some(blame);
            }
            in_game.get_or_insert(blame);
        } else if in_game.is_some() && frame.is_friskets() {
            break;
        }
        called = frame.function;
    }
    in_game
}

/// The script's line behind a call.
pub fn caller(frames: impl Iterator<Item = Frame>) -> Option<Site> {
    blame(frames).map(|blame| blame.site)
}

/// The script's line behind a call, and the function that this line named.
pub fn origin(binding: &str, frames: impl Iterator<Item = Frame>) -> Origin {
    let Some(Blame { site, depth, called }) = blame(frames) else {
        return Origin { call: binding.into(), site: None, direct: false };
    };
    let direct = depth == 1;
    let name = called.filter(|_| !direct).unwrap_or_else(|| binding.to_owned());
    Origin { call: name.into(), site: Some(site), direct }
}

/// Turns a Lua error's text into a diagnostic on the line that it blames.
pub fn diagnose(
    diagnostics: &Diagnostics,
    severity: Severity,
    rule: &'static str,
    text: &str,
    frames: &[Frame],
) -> Diagnostic {
    let mut site = frames.iter().find_map(Frame::site);
    let mut message = text;
    if let Some((chunk, line, rest)) = split_position(text) {
        // LuaJIT shortens a long name to its end.
        let names_it =
            |name: &str| chunk.strip_prefix("...").map_or(name == chunk, |end| name.ends_with(end));
        let on_stack = frames.iter().filter_map(Frame::site).map(|site| site.file);
        let compiled = diagnostics.sources().map(|(name, _)| name.clone());
        if let Some(file) = on_stack.chain(compiled).find(|name| names_it(name)) {
            (site, message) = (Some(Site { file, line }), rest);
        } else if chunk.starts_with(LIBRARY) {
            message = rest;
        }
    }
    let mut diagnostic = Diagnostic::new(severity, rule, message).at(site);
    diagnostic.traceback = traceback(frames);
    diagnostic
}

/// Splits `chunk:line: message`.
pub fn split_position(text: &str) -> Option<(&str, u32, &str)> {
    text.match_indices(": ").find_map(|(at, separator)| {
        let (chunk, line) = text[..at].rsplit_once(':')?;
        Some((chunk, line.parse().ok()?, &text[at + separator.len()..]))
    })
}

/// The script's frames in the game's format, with the function that the innermost one was calling.
pub fn traceback(frames: &[Frame]) -> Vec<String> {
    let Some(first) = frames.iter().position(|frame| frame.is_script) else { return Vec::new() };
    // Frisket calls hooks through variables of its own, whose names would only mislead.
    let name = |index: usize| {
        let is_named_by_script = frames.get(index + 1).is_some_and(|caller| caller.is_script);
        frames[index].function.as_deref().filter(|_| is_named_by_script)
    };
    let callee = first.checked_sub(1).and_then(name).map(|name| format!("{name} - [C]"));
    let script = (first..frames.len()).filter_map(|index| {
        Some(format!("{} - {}", name(index).unwrap_or("unknown"), frames[index].site()?))
    });
    callee.into_iter().chain(script).take(LONGEST_TRACEBACK).collect()
}
