//! The declarations in Frisket's own Lua. Each is a line above what it declares:
//!
//! ```text
//! ---@api [hook NAME | panel NAME] REALM [(client too) | (server too)] STANDING [note]
//! ```
//!
//! A function or a value is named by the definition that follows. A note may go on in the next comment lines.

use std::borrow::Cow;

use super::{Declaration, Kind, Realm, Standing};

const TAG: &str = "---@api ";

/// The declarations in one file. One that is malformed gives its line's text.
pub fn read_tags(
    file: &'static str,
    source: &'static str,
) -> impl Iterator<Item = Result<Declaration, &'static str>> {
    source.match_indices(TAG).map(move |(at, _)| {
        let mut lines = source[at + TAG.len()..].lines().map(str::trim);
        let tag = lines.next().unwrap_or_default();
        let declaration = parse(tag, lines).ok_or(tag)?;
        Ok(Declaration { file: Some(file), ..declaration })
    })
}

fn parse(
    mut tag: &'static str,
    mut below: impl Iterator<Item = &'static str> + Clone,
) -> Option<Declaration> {
    let mut first = take_word(&mut tag);
    let named = Kind::named(first).map(|kind| (kind, take_word(&mut tag)));
    if named.is_some() {
        first = take_word(&mut tag);
    }
    let realm = Realm::named(first)?;
    let other_realm = if realm == Realm::Server { "(client too) " } else { "(server too) " };
    let is_lent = tag.strip_prefix(other_realm).inspect(|rest| tag = rest).is_some();
    let standing = match take_word(&mut tag) {
        "exact" => Standing::Exact,
        "unverified" => Standing::Unverified,
        "approximate" => Standing::Approximate,
        "inert" => Standing::Inert,
        "value" => Standing::Value,
        _ => return None,
    };
    let continued = below.clone().map_while(|line| line.strip_prefix("---"));
    let note = continued
        .take_while(|line| !line.starts_with('@'))
        .fold(Cow::from(tag), |note, line| format!("{note} {line}").into());
    if note.is_empty() == (standing == Standing::Approximate) {
        return None;
    }

    let (kind, name) = match named {
        Some((kind, name)) => (kind, name.into()),
        None => {
            let kind = if standing == Standing::Value { Kind::Value } else { Kind::Function };
            (kind, defined_name(below.find(|line| !line.starts_with("--"))?, kind)?)
        }
    };
    let note = (!note.is_empty()).then_some(note);
    Some(Declaration { name, kind, realm, standing, note, is_lent, file: None })
}

fn take_word(text: &mut &'static str) -> &'static str {
    let (word, rest) = text.split_once(' ').unwrap_or((text, ""));
    *text = rest;
    word
}

/// The name in `function NAME(` or in `NAME =`. `globals` is an engine module's table of them.
fn defined_name(line: &'static str, kind: Kind) -> Option<Cow<'static, str>> {
    let (name, is_assigned) = match line.strip_prefix("function ") {
        Some(rest) => (rest.split_once('(')?.0, false),
        None => (line.split_once(" =")?.0, true),
    };
    let name = name.strip_prefix("globals.").or(name.strip_prefix("_G.")).unwrap_or(name);
    // `GM:Name` is the hook, and `GM.Name` the gamemode's function for it.
    let is_of_class = name.starts_with(char::is_uppercase) && !name.starts_with("GM.");
    let is_method = is_assigned && kind == Kind::Function && is_of_class;
    let is_name = !name.contains([' ', ',']);
    is_name.then(|| if is_method { name.replace('.', ":").into() } else { name.into() })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(source: &'static str) -> Result<Declaration, &'static str> {
        read_tags("a.lua", source).next().unwrap()
    }

    #[test]
    fn a_definition_gives_its_name() {
        for (source, name) in [
            ("---@api shared exact\n---@param a any\nfunction timer.Simple(a) end", "timer.Simple"),
            ("---@api client inert\n\tfunction Entity:Draw() end", "Entity:Draw"),
            ("---@api client exact\nEntity.EyePos = Entity.GetPos", "Entity:EyePos"),
            ("---@api shared value\nGM.Name = 'a'", "GM.Name"),
            ("---@api shared inert\nGM.Think = nothing", "GM.Think"),
            ("---@api shared unverified\nfunction globals.print() end", "print"),
            ("---@api hook GM:Think shared exact\nfire('Think')", "GM:Think"),
        ] {
            assert_eq!(read(source).unwrap().name, name);
        }
    }

    #[test]
    fn a_note_goes_on_until_the_next_tag() {
        let source = "---@api server (client too) approximate One\n---two.\n---@return any\nfunction A() end";
        let declaration = read(source).unwrap();
        assert_eq!(declaration.note.as_deref(), Some("One two."));
        assert_eq!((declaration.realm, declaration.is_lent), (Realm::Server, true));
    }

    #[test]
    fn what_is_left_unsaid_is_refused() {
        for source in [
            "---@api exact\nfunction A() end",
            "---@api client\nfunction A() end",
            "---@api client approximate\nfunction A() end",
            "---@api client exact But a note.\nfunction A() end",
            "---@api client exact\nlocal a = 1",
            "---@api client exact",
        ] {
            assert!(read(source).is_err(), "{source}");
        }
    }
}
