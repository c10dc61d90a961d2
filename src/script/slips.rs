//! What to say when an error comes from text that only looks like Lua.

use super::dialect::{self, Kind, Token};

const STATEMENT_KEYWORDS: [&str; 11] = [
    "break", "continue", "do", "for", "function", "goto", "if", "local", "repeat", "return",
    "while",
];

/// What a web page or a word processor puts in place of a plain character, and how to mend it.
pub fn describe(character: char) -> Option<(&'static str, &'static str)> {
    const SPACE: &str = "type a plain space instead";
    Some(match character {
        '\u{A0}' | '\u{202F}' => ("a no-break space", SPACE),
        '\u{2000}'..='\u{200A}' | '\u{3000}' => ("a typographic space", SPACE),
        '\u{AD}' | '\u{200B}'..='\u{200F}' | '\u{2060}' | '\u{FEFF}' => {
            ("an invisible character", "delete it")
        }
        '\u{2018}'..='\u{201E}' => ("a curly quote", "type a straight one instead"),
        '\u{2010}'..='\u{2015}' | '\u{2212}' => ("a typographic dash", "type a hyphen instead"),
        _ => return None,
    })
}

/// Lua takes any character beyond ASCII for a letter, so the error that one causes may come lines later.
pub fn lookalike(source: &str, line: u32, message: &str) -> Option<String> {
    if source.is_ascii() {
        return None;
    }
    let is_syntax_error = message.contains(" near '");
    let culprit = message.split('\'').nth(1);
    let code = dialect::code(source.as_bytes());
    let mentions = code.iter().filter(|it| culprit.is_some_and(|name| it.is(name)));
    let mentions: Vec<_> = mentions.map(|it| it.line).collect();
    let suspects = code.iter().filter_map(|token| {
        let text = str::from_utf8(token.text)
            .ok()
            .filter(|_| matches!(token.kind, Kind::Name | Kind::Number))?;
        let character = text.chars().find(|&it| describe(it).is_some())?;
        let hides_culprit = text.split(character).any(|part| Some(part) == culprit);
        let is_near = token.line == line
            || token.line < line
                && (is_syntax_error || mentions.binary_search(&token.line).is_ok());
        (is_near || hides_culprit).then_some((token.line, character))
    });
    let (line, character) = suspects.min_by_key(|(other, _)| other.abs_diff(line))?;
    let ((what, remedy), code) = (describe(character)?, u32::from(character));
    Some(format!(
        "line {line} has {what} (U+{code:04X}), which Lua reads as part of a name; {remedy}"
    ))
}

/// For code that failed, and has the shape of `sv_cheats 1`, `kill` or `+attack`.
pub fn console_command(code: &str) -> Option<String> {
    let is_name = |token: &Token| {
        token.kind == Kind::Name && !STATEMENT_KEYWORDS.iter().any(|it| token.is(it))
    };
    let is_command = match &dialect::code(code.as_bytes())[..] {
        [sign, name, ..] if sign.is("+") || sign.is("-") => is_name(name),
        [name] => is_name(name),
        [name, next, ..] => {
            is_name(name) && (next.kind != Kind::Symbol || next.is("-") || next.is(";"))
        }
        [] => false,
    };
    is_command.then(|| {
        "this looks like a console command, and not like Lua; give it to --command".to_owned()
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_lookalike_in_code_that_can_be_the_cause_is_blamed() {
        let blamed = |source, line, message| {
            lookalike(source, line, message).map(|hint| hint[..6].to_owned())
        };
        let nil = "attempt to call global 'f' (a nil value)";
        assert_eq!(
            blamed("a()\n\u{A0}\nlocal b", 3, "'=' expected near 'local'").unwrap(),
            "line 2"
        );
        assert_eq!(blamed("local\u{A0}f = print\nf()", 2, nil).unwrap(), "line 1");
        assert_eq!(blamed("g\u{A0} = 1\nf()", 2, nil), None);
        assert_eq!(blamed("f('\u{A0}', é) -- \u{A0}", 1, nil), None);
    }

    #[test]
    fn commands_are_told_from_lua() {
        for command in
            ["sv_cheats 1", "kill", "+attack", "say \"hi\"", "give weapon_x", "x -1", "a; b"]
        {
            assert!(console_command(command).is_some(), "{command}");
        }
        for lua in ["f(", "a.b = ", "local a b", "a = = 1", "if a b", "a:b()", ""] {
            assert!(console_command(lua).is_none(), "{lua}");
        }
    }
}
