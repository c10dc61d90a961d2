//! What to say when a script's error comes from a name: it is misspelt, the other realm's, or one that Frisket lacks.

use super::dialect::{self, Kind, Token};
use super::{declarations, slips};
use crate::api::{Provider, Realm, Realms, Space, spelling};
use crate::report::{Diagnostic, Diagnostics};

const UNKNOWN: &str = "neither the game nor Frisket has";

pub fn for_error(error: &Diagnostic, scripts: &Diagnostics, realm: Realm) -> Option<String> {
    let Some((site, source)) =
        error.site.as_ref().and_then(|site| Some((site, scripts.source(&site.file)?)))
    else {
        return of_names(error, scripts, realm);
    };
    let is_malformed =
        [" near '", "attempt to call global"].iter().any(|it| error.message().contains(it));
    let of_command = || {
        (is_malformed && site.file.starts_with("--exec")).then(|| slips::console_command(source))?
    };
    let of_names = of_names(error, scripts, realm);
    let is_known = |hint: &&String| !hint.starts_with(UNKNOWN);
    (slips::lookalike(source, site.line, error.message()))
        .or_else(|| of_names.as_ref().filter(is_known).cloned())
        .or_else(of_command)
        .or(of_names)
}

fn of_names(error: &Diagnostic, scripts: &Diagnostics, realm: Realm) -> Option<String> {
    let (message, site) = (error.message(), error.site.as_ref());
    let quoted = message.split('\'').nth(1).unwrap_or_default();
    if message.starts_with("there is no panel class") {
        // The message itself says so if the game has it.
        return describe(Space::Panel, quoted, realm).filter(|_| !message.contains("lacks"));
    }
    if !message.contains("nil") {
        return None;
    }
    let line = site.and_then(|site| scripts.line(site)).unwrap_or_default();
    let code = dialect::code(line.as_bytes());
    let culprit = culprit(message, quoted, &code);
    if ["ENT", "SWEP", "EFFECT", "TOOL"].contains(&quoted) {
        return Some(format!(
            "`{quoted}` exists only while a class's file loads from its folder in an addon"
        ));
    }
    let of_culprit = culprit.as_ref().and_then(|(space, name)| describe(*space, name, realm));
    of_culprit.or_else(|| of_constants(&code, realm)).or_else(|| {
        let (space, name) =
            culprit.filter(|(space, name)| declarations::index().find(*space, name).is_none())?;
        let file = dialect::code(scripts.source(&site?.file)?.as_bytes());
        let is_variable = space == Space::Global && !name.contains('.');
        of_own_names(quoted, &file, is_variable)
    })
}

fn text<'a>(token: &Token<'a>) -> &'a str {
    str::from_utf8(token.text).unwrap_or_default()
}

/// The name that LuaJIT says was nil. It gives a field without its table, which the line has.
fn culprit(message: &str, quoted: &str, code: &[Token]) -> Option<(Space, String)> {
    let kind = message.strip_suffix(&format!(" '{quoted}' (a nil value)"))?.rsplit(' ').next()?;
    match kind {
        "global" => Some((Space::Global, quoted.to_owned())),
        "method" => Some((Space::Method, quoted.to_owned())),
        "field" => {
            let access = code.windows(3).find(|three| three[1].is(".") && three[2].is(quoted))?;
            let owner = Some(text(&access[0])).filter(|&owner| owner != "GM").unwrap_or("GAMEMODE");
            Some((Space::Global, format!("{owner}.{quoted}")))
        }
        _ => None,
    }
}

fn describe(space: Space, name: &str, realm: Realm) -> Option<String> {
    let index = declarations::index();
    let Some(known) = index.find(space, name) else {
        return index.suggest(space, name).map(|meant| format!("did you mean `{meant}`?"));
    };
    let here = Realms::from(realm);
    if !known.realms.overlaps(here) {
        let (there, here) = (known.realms.name(), here.name());
        return Some(format!(
            "the game has `{name}` only on the {there}, and this ran on the {here}"
        ));
    }
    match known.provider {
        Provider::Game => Some(format!("the game has `{name}`, but Frisket lacks it")),
        Provider::Gamemode(gamemode) => {
            Some(format!("`{name}` belongs to {gamemode}, which is not loaded"))
        }
        Provider::Frisket(_) if space == Space::Method => {
            let lacking = index.lacking_namesakes(name);
            let lacking = lacking.iter().take(3).copied().collect::<Vec<_>>().join("`, `");
            (!lacking.is_empty()).then(|| format!("the game has `{lacking}`, which Frisket lacks"))
        }
        Provider::Frisket(_) => None,
    }
}

/// A misspelt constant is nil without complaint, until something is given it.
fn of_constants(code: &[Token], realm: Realm) -> Option<String> {
    let names = code.iter().filter(|token| token.kind == Kind::Name).map(text);
    let mut constants =
        names.filter(|name| name.contains('_') && !name.contains(char::is_lowercase));
    constants.find_map(|name| describe(Space::Global, name, realm))
}

/// For a name that the game does not have, by what the same file defines.
fn of_own_names(name: &str, file: &[Token], is_variable: bool) -> Option<String> {
    let after_keyword = file.split(|token| token.is("function")).skip(1);
    let functions = after_keyword
        .filter_map(|rest| rest.iter().take_while(|token| !token.is("(")).last().map(text));
    let is_assigned = || file.windows(2).any(|pair| pair[0].is(name) && pair[1].is("="));
    match spelling::closest(name, functions) {
        Some(meant) if meant != name => Some(format!("did you mean `{meant}`?")),
        _ if !is_variable => None,
        None if !is_assigned() => {
            Some(format!("{UNKNOWN} `{name}`; if another addon defines it, name that addon too"))
        }
        _ => Some(format!("this file defines `{name}`, but later, or out of this line's scope")),
    }
}
