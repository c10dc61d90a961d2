//! The files that are much the same for every addon.

use crate::cli::config::VERSION;

pub const WORKFLOW: &str = ".github/workflows/frisket.yml";
pub const LUARC: &str = ".luarc.json";
/// Hidden, so that neither the game nor a test run takes it for a script.
pub const DEFINITIONS: &str = ".frisket/frisket.lua";
/// What a failed snapshot leaves.
pub const IGNORED: [&str; 2] = ["*.new.png", "*.diff.png"];

const EXAMPLES: [(&str, &str); 6] = [
    ("gamemode", r#""../../gamemodes/darkrp""#),
    ("mount", r#"["../my_library"]"#),
    ("bots", "3"),
    ("give", r#"["weapon_pistol"]"#),
    ("command", r#"["my_hud_enabled 1"]"#),
    ("limit", "{ time = 20 }"),
];

/// `lines` are each with their key.
pub fn config(lines: &[(String, String)]) -> String {
    let given: String = lines.iter().map(|(_, line)| format!("{line}\n")).collect();
    let unused = EXAMPLES.iter().filter(|(key, _)| !lines.iter().any(|(given, _)| given == key));
    let examples: String = unused.map(|(key, value)| format!("# {key} = {value}\n")).collect();
    format!(
        "# Scene options for every frisket command, by the names of their flags: see `frisket test --help`.\n\
        # Paths start at this file, and a flag wins.\n\
        version = {VERSION}\n{given}\n{examples}"
    )
}

/// A released binary knows its repository, and so its action. Any other has CI build from source.
pub fn workflow() -> String {
    let version = env!("CARGO_PKG_VERSION");
    match option_env!("FRISKET_REPOSITORY") {
        Some(repository) => include_str!("with_action.yml").replace("OWNER/frisket", repository),
        None => include_str!("from_source.yml").to_owned(),
    }
    .replace("0.0.0", version)
}

pub fn luarc() -> String {
    let settings = serde_json::json!({
        "runtime.version": "LuaJIT",
        "runtime.nonstandardSymbol": ["!", "!=", "&&", "||", "//", "/**/", "continue"],
        "workspace.library": [".frisket"],
    });
    format!("{settings:#}\n")
}
