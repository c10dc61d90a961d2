//! JUnit XML, for CI systems.

use std::path::Path;
use std::time::Duration;

use quick_junit::{NonSuccessKind, Report, TestCase, TestCaseStatus, TestSuite};

use super::{Outcome, Status};
use crate::content::output;
use crate::report::{Error, printable};

pub fn write_junit(path: &Path, outcomes: &[Outcome]) -> Result<(), Error> {
    let mut report = Report::new("frisket");
    for file in outcomes.chunk_by(|a, b| a.file == b.file) {
        let mut suite = TestSuite::new(&file[0].file);
        suite.add_test_cases(file.iter().map(test_case));
        report.add_test_suite(suite);
    }
    output::write(path, report.to_string().map_err(|cause| Error::writing(path, cause))?.as_bytes())
}

fn test_case(outcome: &Outcome) -> TestCase {
    let mut status = match outcome.status {
        Status::Passed => TestCaseStatus::success(),
        Status::Skipped => TestCaseStatus::skipped(),
        Status::Failed => TestCaseStatus::non_success(NonSuccessKind::Failure),
    };
    if let Some(error) = outcome.diagnostics.iter().find(|diagnostic| diagnostic.is_error()) {
        let all: Vec<_> = outcome.diagnostics.iter().map(ToString::to_string).collect();
        status.set_message(&*printable(error.message())).set_description(all.join("\n"));
    }
    let mut case = TestCase::new(&*printable(&outcome.name), status);
    case.set_classname(&*printable(outcome.group.as_ref().unwrap_or(&outcome.file)));
    case.set_time(Duration::from_secs_f64(outcome.seconds));
    if !outcome.output.is_empty() {
        case.set_system_out(&outcome.output);
    }
    case
}
