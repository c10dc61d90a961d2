//! Every registered function, called with arbitrary arguments in arbitrary order.

use crate::support::Folder;

#[test]
fn no_call_causes_a_panic_or_invalid_work() {
    let folder = Folder::with("arbitrary.lua", include_str!("arbitrary.lua"));
    let registry = folder.run("api --json").json();
    let functions = registry.as_array().unwrap().iter().filter(|entry| entry["kind"] == "function");
    let names: Vec<_> = functions.map(|entry| entry["name"].as_str().unwrap()).collect();
    folder.write("names.lua", format!("return [[{}]]", names.join(" ")));

    for seed in 0..6 * std::env::var("FRISKET_ROUNDS").map_or(1, |factor| factor.parse().unwrap()) {
        println!("seed {seed}");
        let options = format!("--exec Seed={seed} --time 0.1 --limit time=60 --stencil s.png");
        let outcome = folder.render(&format!("arbitrary.lua {options}"));
        assert!(matches!(outcome.code, Some(0 | 1)), "{}", outcome.stderr);
        outcome.says("called them all");
    }
}
