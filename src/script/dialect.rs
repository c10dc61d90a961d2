//! GLua, the game's dialect of Lua.
//!
//! The bundled LuaJIT already reads `!`, `!=`, `&&`, `||` and `continue`. It does not read C comments,
//! and it accepts newer syntax that the game refuses. Translation never moves a token to another line.

use std::ops::Range;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Name,
    Number,
    String,
    Symbol,
    Comment,
    /// A C comment without its end.
    UnfinishedComment,
}

#[derive(Clone, Debug)]
pub struct Token<'a> {
    pub kind: Kind,
    pub text: &'a [u8],
    pub line: u32,
    span: Range<usize>,
}

impl Token<'_> {
    pub fn is(&self, text: &str) -> bool {
        self.text == text.as_bytes()
    }
}

/// Longest first.
const SYMBOLS: [&str; 22] = [
    "..=", "...", "..", "==", "~=", "!=", "<=", ">=", "&&", "||", "::", "<<", ">>", "->", "+=",
    "-=", "*=", "/=", "%=", "^=", "??", "?.",
];
const REFUSED: [&str; 16] =
    ["..=", "<<", ">>", "->", "+=", "-=", "*=", "/=", "%=", "^=", "??", "?.", "?", "&", "|", "~"];

/// Splits any bytes into tokens. What is malformed is left for LuaJIT to describe.
pub fn tokens(source: &[u8]) -> impl Iterator<Item = Token<'_>> {
    let (mut at, mut line) = (if source.starts_with(b"\xEF\xBB\xBF") { 3 } else { 0 }, 1);
    let first = at;
    std::iter::from_fn(move || {
        let start = at + run(&source[at..], |byte| byte.is_ascii_whitespace() || byte == 0x0B);
        let rest = source.get(start..).filter(|rest| !rest.is_empty())?;
        let (kind, length) = if start == first && rest[0] == b'#' {
            (Kind::Comment, line_length(rest))
        } else {
            scan(rest)
        };
        let newlines = |bytes: &[u8]| bytes.iter().filter(|&&byte| byte == b'\n').count() as u32;
        let token = Token {
            kind,
            text: &rest[..length],
            line: line + newlines(&source[at..start]),
            span: start..start + length,
        };
        (at, line) = (token.span.end, token.line + newlines(token.text));
        Some(token)
    })
}

/// The tokens that mean something.
pub fn code(source: &[u8]) -> Vec<Token<'_>> {
    tokens(source).filter(|token| token.kind != Kind::Comment).collect()
}

fn scan(rest: &[u8]) -> (Kind, usize) {
    match rest {
        [b'-', b'-', body @ ..] => {
            (Kind::Comment, 2 + long_bracket(body).unwrap_or_else(|| line_length(body)))
        }
        [b'/', b'/', ..] => (Kind::Comment, line_length(rest)),
        [b'/', b'*', body @ ..] => match find(body, b"*/") {
            Some(end) => (Kind::Comment, end + 4),
            None => (Kind::UnfinishedComment, rest.len()),
        },
        [b'"' | b'\'', ..] => (Kind::String, quoted(rest)),
        [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => (Kind::Number, number(rest)),
        [first, ..] if is_name(*first) => (Kind::Name, run(rest, is_name)),
        _ => match long_bracket(rest) {
            Some(length) => (Kind::String, length),
            None => {
                let symbol = SYMBOLS.iter().find(|symbol| rest.starts_with(symbol.as_bytes()));
                (Kind::Symbol, symbol.map_or(1, |symbol| symbol.len()))
            }
        },
    }
}

fn is_name(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_' || byte >= 0x80
}

fn run(bytes: &[u8], belongs: impl Fn(u8) -> bool) -> usize {
    bytes.iter().take_while(|&&byte| belongs(byte)).count()
}

fn line_length(bytes: &[u8]) -> usize {
    run(bytes, |byte| byte != b'\n' && byte != b'\r')
}

fn find(bytes: &[u8], needle: &[u8]) -> Option<usize> {
    bytes.windows(needle.len()).position(|window| window == needle)
}

fn long_bracket(bytes: &[u8]) -> Option<usize> {
    let level = run(bytes.strip_prefix(b"[")?, |byte| byte == b'=');
    let body = bytes[1 + level..].strip_prefix(b"[")?;
    let closer = [&b"]"[..], &bytes[1..=level], b"]"].concat();
    Some(find(body, &closer).map_or(bytes.len(), |end| end + 2 * closer.len()))
}

/// A raw line end inside is an error that LuaJIT stops at, so what follows it does not matter.
fn quoted(bytes: &[u8]) -> usize {
    let mut at = 1;
    while at < bytes.len() && bytes[at] != bytes[0] {
        at += if bytes[at] == b'\\' { 2 } else { 1 };
    }
    bytes.len().min(at + 1)
}

fn number(bytes: &[u8]) -> usize {
    let exponent =
        if bytes.len() > 1 && bytes[..2].eq_ignore_ascii_case(b"0x") { b'p' } else { b'e' };
    let continues = |pair: &[u8]| {
        is_name(pair[1])
            || pair[1] == b'.'
            || (b"+-".contains(&pair[1]) && pair[0].to_ascii_lowercase() == exponent)
    };
    1 + bytes.windows(2).take_while(|pair| continues(pair)).count()
}

/// GLua to what the bundled LuaJIT reads, or the line and cause of a refusal.
pub fn translate(source: &[u8]) -> Result<Vec<u8>, (u32, String)> {
    if source.starts_with(b"\x1B") {
        return Err((1, "this is compiled bytecode, which cannot be run".to_owned()));
    }
    let source = expand_base_class(source);
    let (mut output, mut copied) = (Vec::with_capacity(source.len()), 0);
    let mut previous: Option<Token> = None;
    for token in tokens(&source) {
        if let Some(cause) = refusal(previous.as_ref(), &token) {
            return Err((token.line, cause));
        }
        if token.kind == Kind::Comment && !token.text.starts_with(b"--") {
            output.extend_from_slice(&source[copied..token.span.start]);
            output.push(b' ');
            output.extend(token.text.iter().filter(|byte| b"\r\n".contains(byte)));
            copied = token.span.end;
        } else if token.is("continue") {
            // LuaJIT's own `continue` must end its block.
            output.extend_from_slice(&source[copied..token.span.start]);
            output.extend_from_slice(b"do continue end");
            copied = token.span.end;
        }
        if token.kind != Kind::Comment {
            previous = Some(token);
        }
    }
    output.extend_from_slice(&source[copied..]);
    Ok(output)
}

fn refusal(previous: Option<&Token>, token: &Token) -> Option<String> {
    let text = || String::from_utf8_lossy(token.text);
    let follows = |words: &[&str]| {
        previous.is_some_and(|previous| words.iter().any(|word| previous.is(word)))
    };
    let names_continue = || {
        (token.is("continue")
            && follows(&[".", ":", "local", "function", "goto", ",", "(", "{", "="]))
            || (token.is("=") && follows(&["continue"]))
    };
    match token.kind {
        Kind::UnfinishedComment => Some("unfinished comment: '/*' has no '*/'".to_owned()),
        Kind::Symbol if REFUSED.iter().any(|symbol| token.is(symbol)) => {
            Some(format!("the game's Lua has no '{}' operator", text()))
        }
        // The suffixes make FFI values, and the game has no FFI.
        Kind::Number if token.text.iter().any(|byte| b"_lLuUiI".contains(byte)) => {
            Some(format!("malformed number near '{}'", text()))
        }
        _ if names_continue() => {
            Some("'continue' is a keyword in the game, so it cannot be a name".to_owned())
        }
        _ => None,
    }
}

/// The game replaces it as raw text, even inside strings.
fn expand_base_class(mut source: &[u8]) -> Vec<u8> {
    const MACRO: &[u8] = b"DEFINE_BASECLASS";
    let mut output = Vec::with_capacity(source.len());
    while let Some(at) = find(source, MACRO) {
        output.extend_from_slice(&source[..at]);
        output.extend_from_slice(b"local BaseClass = baseclass.Get");
        source = &source[at + MACRO.len()..];
    }
    output.extend_from_slice(source);
    output
}

/// Whether a file fills in a table, such as `ENT`, that it did not make itself.
pub fn fills_in(source: &[u8], table: &str) -> bool {
    let code = code(source);
    let is_followed_by = |symbols: &[&str]| {
        code.windows(2)
            .any(|pair| pair[0].is(table) && symbols.iter().any(|symbol| pair[1].is(symbol)))
    };
    let keeps_given =
        code.windows(3).any(|three| three[0].is(table) && three[1].is("=") && three[2].is(table));
    let before_first = code.split(|token| token.is(table)).next().unwrap_or_default();
    let mut list = before_first.iter().rev().take_while(|token| !token.is(")"));
    let is_parameter = before_first.last().is_some_and(|token| token.is("(") || token.is(","))
        && list.any(|token| token.is("function"));
    is_followed_by(&[".", ":"]) && !is_parameter && (keeps_given || !is_followed_by(&["="]))
}

/// Whether a file registers an entity or a weapon by itself, which the server must then know too.
pub fn registers_class(source: &[u8]) -> bool {
    let is_library = |token: &Token| token.is("scripted_ents") || token.is("weapons");
    code(source).windows(3).any(|call| is_library(&call[0]) && call[2].is("Register"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn fuzzed_sources_keep_their_lines() {
        let seed = "#!x\nlocal a = [==[ // ]] ]==] .. '\\'/*' // b\n/* c\n*/ --[[ d\n]] if a != 1e+3 && !0x1p-2 then
            DEFINE_BASECLASS(\"\\z\n e\") include('f.lua') ENT.g = ... end";
        let lines = |text: &[u8]| text.iter().filter(|&&byte| byte == b'\n').count();
        crate::fuzz::fuzz(&[seed], 10_000, |source| {
            _ = (fills_in(source, "ENT"), registers_class(source));
            translate(source).map(|lua| assert_eq!(lines(&lua), lines(source))).is_ok()
        });
    }
}
