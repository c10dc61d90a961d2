//! JUnit XML, for CI systems.

use std::path::Path;
use std::time::Duration;

use quick_junit::{NonSuccessKind, Report, TestCase, TestCaseStatus, TestSuite};

use super::{Outcome, Status};
use crate::content::output;
use crate::report::{Diagnostic, Error, printable};

pub fn write_junit(path: &Path, outcomes: &[Outcome]) -> Result<(), Error> {
    let mut report = Report::new("frisket");
    for file in outcomes.chunk_by(|a, b| a.file == b.file) {
        let mut suite = TestSuite::new(xml_text(&file[0].file));
        suite.add_test_cases(file.iter().map(test_case));
        report.add_test_suite(suite);
    }
    output::write(path, report.to_string().map_err(|cause| Error::writing(path, cause))?.as_bytes())
}

fn test_case(outcome: &Outcome) -> TestCase {
    let mut status = match outcome.status {
        Status::Passed => TestCaseStatus::success(),
        Status::Skipped | Status::Empty => TestCaseStatus::skipped(),
        Status::Failed => TestCaseStatus::non_success(NonSuccessKind::Failure),
    };
    if let Some(error) = outcome.first_error() {
        status.set_message(xml_text(error.message())).set_description(list(&outcome.diagnostics));
    } else if outcome.status == Status::Empty {
        status.set_message("empty: the case has no expectation");
    }
    let mut case = TestCase::new(xml_text(&outcome.name), status);
    case.set_classname(xml_text(outcome.group.as_ref().unwrap_or(&outcome.file)));
    case.set_time(Duration::from_secs_f64(outcome.seconds));
    if !outcome.output.is_empty() {
        case.set_system_out(xml_text(&outcome.output));
    }
    if !outcome.has_failed() && !outcome.diagnostics.is_empty() {
        case.set_system_err(list(&outcome.diagnostics));
    }
    case
}

fn list(diagnostics: &[Diagnostic]) -> String {
    xml_text(&diagnostics.iter().map(ToString::to_string).collect::<Vec<_>>().join("\n"))
}

/// XML has no way to write most control characters, nor these two.
fn xml_text(text: &str) -> String {
    printable(text).replace('\u{FFFE}', "\\u{fffe}").replace('\u{FFFF}', "\\u{ffff}")
}
