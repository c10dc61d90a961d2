//! What the manual promises about the program and the examples.

use crate::support::{Folder, Outcome, frisket, repository};

fn page(name: &str) -> String {
    std::fs::read_to_string(repository().join(name)).unwrap().replace('\r', "")
}

#[test]
fn the_api_reference_is_current() {
    let is_current = Folder::new().run("api").exits(0).stdout == page("docs/api.md");
    assert!(is_current, "run: cargo run -- api > docs/api.md");
}

#[test]
fn every_option_is_documented() {
    let manual = page("docs/commands.md");
    for command in ["run", "render", "init", "test", "explain", "check", "bench"] {
        let help = Folder::new().run(&format!("{command} --help"));
        let words = help.exits(0).says("Examples:").stdout.split([' ', '\n', ',']);
        for option in words.filter(|word| word.starts_with("--") && word.len() > 2) {
            assert!(manual.contains(option), "{command} {option}");
        }
    }
}

#[test]
fn every_example_passes_check() {
    let entries = ["examples", "examples/gallery"].map(|name| repository().join(name).read_dir());
    let paths = entries.into_iter().flat_map(Result::unwrap).map(|entry| entry.unwrap().path());
    let scripts: Vec<_> =
        paths.filter(|path| path.extension().is_some_and(|e| e == "lua")).collect();
    assert!(scripts.len() > 10);
    for script in scripts {
        Outcome::of(frisket(repository(), "check --size 320x180 --time 0.05").arg(script)).exits(0);
    }
}

#[test]
fn completions_and_licences_are_built_in() {
    let folder = Folder::new();
    for shell in ["bash", "zsh", "fish", "powershell"] {
        folder.run(&format!("completions {shell}")).exits(0).says("explain");
    }
    folder.run("licenses").exits(0).says("LuaJIT").says("DejaVu").says("Roboto").says("Liberation");
}
