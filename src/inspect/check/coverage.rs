//! What `check` ran, and what it only read.

use serde::Serialize;

use crate::report::Diagnostic;

#[derive(Default, Serialize)]
pub struct Coverage {
    pub files_run: Vec<String>,
    pub files_not_run: Vec<String>,
    /// Of the entity classes that the scene did not draw itself.
    pub entities_drawn: Vec<String>,
    pub entities_not_drawn: Vec<String>,
    pub weapons_not_held: Vec<String>,
    pub effects_not_started: Vec<String>,
}

impl Coverage {
    pub fn notes(&self) -> impl Iterator<Item = Diagnostic> {
        let gaps = [
            ("files read but not run", &self.files_not_run),
            ("entity classes that were not drawn", &self.entities_not_drawn),
            ("weapons loaded but not held", &self.weapons_not_held),
            ("effects loaded but not started", &self.effects_not_started),
        ];
        let gaps = gaps.into_iter().filter(|(_, names)| !names.is_empty());
        gaps.map(|(what, names)| Diagnostic::note("not-run", format!("{what}: {}", abridge(names))))
    }
}

fn abridge(names: &[String]) -> String {
    const MOST_SHOWN: usize = 5;
    match names.split_at_checked(MOST_SHOWN).filter(|(_, rest)| !rest.is_empty()) {
        Some((shown, rest)) => {
            format!("{} and {} more, which --json lists", shown.join(", "), rest.len())
        }
        None => names.join(", "),
    }
}
