//! `frisket check`. Each rule has a script that breaks it, and the nearest that does not.

mod coverage;
mod drawing;
mod hints;
mod names;
mod realms;

use serde_json::Value;

use crate::support::{Folder, SMALL};

const NONE: [&str; 0] = [];

struct Report(Value);

impl Report {
    fn of(folder: &Folder, arguments: &str) -> Self {
        let outcome = folder.run(&format!("check {arguments} {SMALL} --json"));
        let report = Self(outcome.json());
        outcome.exits(i32::from(!report.findings().is_empty()));
        assert_eq!(report.0["ok"], report.findings().is_empty());
        report
    }

    /// Of an addon, whose files are given by their paths in its `lua` folder.
    fn of_addon(files: &[(&str, &str)]) -> Self {
        let folder = Folder::new();
        for (path, text) in files {
            folder.write(&format!("addon/lua/{path}"), text);
        }
        Self::of(&folder, "addon")
    }

    fn of_file(text: &str) -> Self {
        Self::of(&Folder::with("a.lua", text), "a.lua")
    }

    /// Each as its rule, its file's name and its line.
    fn findings(&self) -> Vec<String> {
        let describe = |it: &Value| {
            let file = it["file"].as_str().and_then(|path| path.rsplit(['/', '\\']).next());
            let place = file.map(|file| format!(" {file}:{}", it["line"])).unwrap_or_default();
            format!("{}{place}", it["rule"].as_str().unwrap())
        };
        self.0["findings"].as_array().unwrap().iter().map(describe).collect()
    }

    /// The message and the help of each finding and note of a rule.
    fn texts(&self, rule: &str) -> String {
        let all =
            ["findings", "notes"].into_iter().flat_map(|list| self.0[list].as_array().unwrap());
        all.filter(|it| it["rule"] == rule)
            .map(|it| format!("{} {}\n", it["message"], it["help"]))
            .collect()
    }

    #[track_caller]
    fn says(&self, rule: &str, text: &str) -> &Self {
        assert!(self.texts(rule).contains(text), "no {rule} with '{text}' in {:#}", self.0);
        self
    }

    #[track_caller]
    fn finds<const N: usize>(&self, expected: [&str; N]) -> &Self {
        assert_eq!(self.findings(), expected, "{:#}", self.0["findings"]);
        self
    }
}
