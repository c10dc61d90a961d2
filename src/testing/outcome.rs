//! What became of each case.

use serde::Serialize;

use super::snapshot::Mismatch;
use crate::report::Diagnostic;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Status {
    #[default]
    Passed,
    Failed,
    Skipped,
    /// It ran without an error, and checked nothing.
    Empty,
}

/// What became of a case, or of a step around the cases that failed.
#[derive(Clone, Debug, Default, Serialize)]
pub struct Outcome {
    pub file: String,
    pub line: Option<u32>,
    pub group: Option<String>,
    pub name: String,
    pub status: Status,
    pub seconds: f64,
    pub diagnostics: Vec<Diagnostic>,
    pub output: String,
    pub mismatches: Vec<Mismatch>,
    /// The snapshots that `--update` wrote.
    pub updated: Vec<String>,
}

impl Outcome {
    pub(super) fn new(file: &str, name: &str) -> Self {
        Self { file: file.to_owned(), name: name.to_owned(), ..Self::default() }
    }

    pub fn title(&self) -> String {
        self.group
            .as_ref()
            .map_or_else(|| self.name.clone(), |group| format!("{group}: {}", self.name))
    }

    pub fn has_failed(&self) -> bool {
        self.status == Status::Failed
    }

    pub fn first_error(&self) -> Option<&Diagnostic> {
        self.diagnostics.iter().find(|diagnostic| diagnostic.is_error())
    }

    pub fn warnings(&self) -> impl Iterator<Item = &Diagnostic> {
        self.diagnostics.iter().filter(|diagnostic| !diagnostic.is_error())
    }

    /// Makes a step that ran for this case alone a part of it.
    pub(super) fn absorb(&mut self, step: Self) {
        if step.has_failed() {
            self.status = Status::Failed;
        }
        self.seconds += step.seconds;
        self.diagnostics.extend(step.diagnostics);
        self.output += &step.output;
        self.mismatches.extend(step.mismatches);
        self.updated.extend(step.updated);
    }
}

#[derive(Default)]
pub struct Summary {
    /// In the order of their files, however many jobs there were.
    pub outcomes: Vec<Outcome>,
    /// How many cases pass the filters, in all shards together.
    pub matched: usize,
}

impl Summary {
    pub fn count(&self, status: Status) -> usize {
        self.outcomes.iter().filter(|outcome| outcome.status == status).count()
    }

    /// Such as "3 passed, 0 failed, 1 skipped, 2 with warnings".
    pub fn tally(&self) -> String {
        let warned = self.outcomes.iter().filter(|outcome| outcome.warnings().next().is_some());
        let [passed, failed, skipped, empty] =
            [Status::Passed, Status::Failed, Status::Skipped, Status::Empty]
                .map(|status| self.count(status));
        let mut tally = format!("{passed} passed, {failed} failed, {skipped} skipped");
        for (count, what) in [(empty, "empty"), (warned.count(), "with warnings")] {
            if count > 0 {
                tally += &format!(", {count} {what}");
            }
        }
        tally
    }
}
