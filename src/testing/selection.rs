//! Which cases a run reports, and which it must rehearse for them.

use std::collections::BTreeSet;

use super::{Outcome, Settings};
use crate::content::File;
use crate::script::dialect::{self, Kind};
use crate::script::{Case, Group};

/// A file's place among all the files, and a case's in the file.
pub type CaseId = (usize, usize);

/// Why a step runs.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Purpose {
    /// To be reported. No other purpose writes a file.
    #[default]
    Verdict,
    /// For what it leaves to the cases after it.
    Rehearsal,
    /// To see whether a case that failed does so alone too.
    SecondOpinion,
}

/// A test file that has been loaded.
pub struct Suite {
    pub number: usize,
    pub file: File,
    pub group: Group,
    /// Whether its cases can run without each other.
    is_independent: bool,
}

impl Suite {
    pub fn new(number: usize, file: File, group: Group, source: &str) -> Self {
        let is_independent = group.is_isolated && has_distinct_snapshots(source, &group.cases);
        Self { number, file, group, is_independent }
    }

    pub fn ids(&self) -> impl DoubleEndedIterator<Item = CaseId> + use<> {
        let number = self.number;
        (0..self.group.cases.len()).map(move |index| (number, index))
    }

    /// The outcome of a step that has yet to run.
    pub fn step(&self, name: &str) -> Outcome {
        Outcome { group: self.group.name.clone(), ..Outcome::new(&self.file.name(), name) }
    }

    pub fn case(&self, index: usize) -> Outcome {
        let case = &self.group.cases[index];
        Outcome { line: Some(*case.lines.start()), ..self.step(&case.name) }
    }

    /// The cases that pass the filters.
    pub fn matching(&self, settings: &Settings) -> impl Iterator<Item = CaseId> {
        self.ids().filter(|&(_, index)| {
            let name = format!("{} {}", self.file.name(), self.case(index).title()).to_lowercase();
            let mut filters = settings.filters.iter();
            filters.len() == 0 || filters.any(|filter| name.contains(&filter.to_lowercase()))
        })
    }

    /// A file whose cases need rehearsals stays in one piece, unless that would leave shards idle.
    pub fn is_in_shard(&self, index: usize, settings: &Settings, file_count: usize) -> bool {
        let (shard, count) = settings.shard;
        let is_split = self.is_independent || file_count < count;
        (self.number + if is_split { index } else { 0 }) % count == shard
    }

    /// The cases of an isolated group that must run for the `chosen` ones to get their verdicts.
    pub fn needed_for(&self, chosen: &BTreeSet<CaseId>) -> Vec<CaseId> {
        let last = self.ids().rfind(|id| chosen.contains(id));
        let is_needed =
            |id: &CaseId| chosen.contains(id) || !self.is_independent && Some(*id) < last;
        self.ids().filter(is_needed).collect()
    }
}

/// Whether the source alone shows that no two cases use one snapshot: each is named by a plain string
/// of its own, within one case's function. Otherwise only running the earlier cases can tell.
fn has_distinct_snapshots(source: &str, cases: &[Case]) -> bool {
    let (code, mut names) = (dialect::code(source.as_bytes()), BTreeSet::new());
    let is_distinct = |at: usize| match code.get(at + 1..at + 4) {
        Some([open, name, next]) if open.is("(") && name.kind == Kind::String => {
            (next.is(")") || next.is(","))
                && cases.iter().filter(|case| case.lines.contains(&name.line)).count() == 1
                && names.insert(name.text[1..name.text.len() - 1].to_ascii_lowercase())
        }
        _ => false,
    };
    !code.iter().any(|token| token.is("include"))
        && (0..code.len()).filter(|&at| code[at].is("matchSnapshot")).all(is_distinct)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_plain_names_in_their_own_cases_are_known_to_differ() {
        let cases = [1, 2].map(|line| Case { name: String::new(), lines: line..=line });
        for (source, is_distinct) in [
            ("matchSnapshot('a')\nmatchSnapshot('b', {})", true),
            ("matchSnapshot('a')\nmatchSnapshot(\"A\")", false),
            ("matchSnapshot('a')\nmatchSnapshot('b' .. n)", false),
            ("matchSnapshot('a')\nmatchSnapshot(name)", false),
            ("\n\nmatchSnapshot('in a helper')", false),
            ("include('helper.lua')", false),
        ] {
            assert_eq!(has_distinct_snapshots(source, &cases), is_distinct, "{source}");
        }
    }
}
