//! What `check` ran, and what it only read.

use serde::Serialize;

use super::project::Source;
use super::trial::Trial;
use crate::content::addon::Class;
use crate::content::layout::ClassKind;
use crate::report::Diagnostic;

#[derive(Serialize)]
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
    /// `trials` are of the first of the `unseen` classes.
    pub fn new(
        sources: &[Source],
        classes: &[Class],
        seen: Vec<String>,
        unseen: &[String],
        trials: &[Trial],
    ) -> Self {
        let files = |ran: bool| {
            let files = sources.iter().filter(|it| it.is_judged && it.ran.is_empty() != ran);
            files.map(|source| source.name.to_string()).collect()
        };
        let tried = |was_drawn: bool| {
            trials.iter().filter(move |it| it.was_drawn == was_drawn).map(|it| it.class.clone())
        };
        let of_kind =
            |kind| classes.iter().filter(|it| it.kind == kind).map(|it| it.name.clone()).collect();
        Self {
            files_run: files(true),
            files_not_run: files(false),
            entities_drawn: seen.into_iter().chain(tried(true)).collect(),
            entities_not_drawn: tried(false).chain(unseen[trials.len()..].to_vec()).collect(),
            weapons_not_held: of_kind(ClassKind::Weapon),
            effects_not_started: of_kind(ClassKind::Effect),
        }
    }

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
