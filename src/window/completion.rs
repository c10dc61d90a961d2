//! What a line in the console means, and how Tab goes on with it.

use crate::api::Realm;

/// What a line of Lua starts with: the game's commands, and a short form of each.
const LUA_PREFIXES: [(&str, Realm); 4] = [
    ("lua_run_cl ", Realm::Client),
    ("lua_run ", Realm::Server),
    (">>", Realm::Server),
    (">", Realm::Client),
];

/// The realm and the code of a line of Lua.
pub fn as_lua(line: &str) -> Option<(Realm, &str)> {
    let line = line.trim_start();
    LUA_PREFIXES.iter().find_map(|&(prefix, realm)| Some((realm, line.strip_prefix(prefix)?)))
}

/// The name that a line ends in: a command's, or in Lua a path such as `surface.Dr` or `:SetH`.
pub fn last_name(line: &str) -> &str {
    if as_lua(line).is_none() {
        return line.rsplit(';').next().unwrap_or(line).trim_start();
    }
    let head = line.trim_end_matches(|c: char| c.is_ascii_alphanumeric() || "_.".contains(c));
    &line[head.strip_suffix(':').unwrap_or(head).len()..]
}

/// Those of a realm's names that go on from `start`, up to their next dot. Any class's method goes on from a colon.
pub fn lua_candidates(start: &str, names: &[String]) -> Vec<String> {
    let written = names.iter().map(|name| &name[name.find(':').unwrap_or(0)..]);
    let fitting = written.filter(|name| name.starts_with(start));
    let next_parts = fitting.filter(|name| !name[start.len()..].contains(['.', ':']));
    next_parts.map(str::to_owned).collect()
}

/// As much as all candidates agree on.
pub fn common_start(candidates: &[String]) -> &str {
    let shared = candidates.iter().map(String::as_str).reduce(|shared, other| {
        let length = shared.bytes().zip(other.bytes()).take_while(|(a, b)| a == b).count();
        &shared[..shared.floor_char_boundary(length)]
    });
    shared.unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_prefix_names_the_realm() {
        assert_eq!(as_lua(" lua_run_cl a"), Some((Realm::Client, "a")));
        assert_eq!(as_lua(">>a"), Some((Realm::Server, "a")));
        assert_eq!(as_lua("lua_running 1"), None);
    }

    #[test]
    fn lua_is_completed_one_part_at_a_time() {
        let names = ["surface", "surface.DrawRect", "surface.DrawText", "Entity:SetHealth"];
        let complete = |line| lua_candidates(last_name(line), &names.map(String::from));
        assert_eq!(complete("> print(su"), ["surface"]);
        assert_eq!(common_start(&complete("> é surface.D")), "surface.Draw");
        assert_eq!(complete("> LocalPlayer():SetH"), [":SetHealth"]);
        assert_eq!(last_name("a 1; sv_ch"), "sv_ch");
        assert_eq!(common_start(&["aé".into(), "aè".into()]), "a");
    }
}
