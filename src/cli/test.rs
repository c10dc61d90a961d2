//! `frisket test`.

use std::num::NonZero;
use std::path::PathBuf;
use std::time::Instant;

use rustc_hash::FxHashSet;

use super::scene::SceneArgs;
use super::terminal::{self, DIM, GREEN, RED, YELLOW};
use super::{values, watchdog};
use crate::content::project::find_tests;
use crate::report::{Error, printable};
use crate::testing::{self, Outcome, Settings, Status, Summary};

#[derive(clap::Args)]
#[command(
    mut_arg("paths", |paths| paths.required(false).help("Test files and folders [default: lua/tests, else tests]")),
    after_help = "Examples:
  frisket test
  frisket test lua/tests/hud --filter \"low health\" --update
  frisket test --shard 2/4 --junit results.xml --report report"
)]
pub struct Args {
    /// Run only the cases with this text in their file, group or name (repeatable)
    #[arg(long, value_name = "TEXT")]
    filter: Vec<String>,
    /// Write the snapshots that are missing or different
    #[arg(long)]
    update: bool,
    /// Run again whenever a file is saved
    #[arg(long)]
    watch: bool,
    /// Marks one run of --watch
    #[arg(long, hide = true)]
    once: bool,
    /// How many files to run at once [default: the number of cores, up to 8]
    #[arg(short, long, value_name = "N")]
    jobs: Option<NonZero<usize>>,
    /// Run only the Ith of N equal parts
    #[arg(long, value_name = "I/N", default_value = "1/1", value_parser = values::shard)]
    shard: (usize, usize),
    /// Load all files into one Lua state before running any, as GLuaTest does
    #[arg(long)]
    no_isolate: bool,
    /// Where cases run. On the server, as in GLuaTest, `clientside` and `shared` cases run on the client
    #[arg(long, value_enum, default_value_t = Realm::Client)]
    realm: Realm,
    /// Write the results as JUnit XML
    #[arg(long, value_name = "FILE")]
    junit: Option<PathBuf>,
    /// Write a page with each failure's expected, actual and difference
    #[arg(long, value_name = "DIR")]
    report: Option<PathBuf>,
    /// Print the results as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    pub scene: SceneArgs,
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Realm {
    Client,
    Server,
}

impl Args {
    pub fn watches(&self) -> bool {
        self.watch && !self.once
    }

    /// The files and folders that a run writes, besides snapshots.
    pub fn outputs(&self) -> Vec<PathBuf> {
        self.junit.iter().chain(&self.report).cloned().collect()
    }
}

pub fn run(args: &Args) -> Result<bool, Error> {
    let cores = std::thread::available_parallelism().map_or(1, |cores| cores.get().min(8));
    let settings = Settings {
        scene: args.scene.scene()?,
        time: args.scene.time,
        replay: args.scene.replay(),
        filters: args.filter.clone(),
        shard: args.shard,
        jobs: args.jobs.map_or(cores, NonZero::get),
        isolate: !args.no_isolate,
        update: args.update,
        draft: None,
        tests_server: args.realm == Realm::Server,
    };
    let (files, started) = (find_tests(&args.scene.paths, settings.scene.limits)?, Instant::now());
    let progress = terminal::progress(files.len(), "files");
    let mut shown = FxHashSet::default();
    let summary = testing::run(&files, &settings, |outcome| match outcome {
        Some(outcome) if !args.json => progress.suspend(|| print_outcome(outcome, &mut shown)),
        Some(_) => {}
        None => progress.inc(1),
    })?;
    drop(progress);

    let [passed, failed, skipped, empty] =
        [Status::Passed, Status::Failed, Status::Skipped, Status::Empty]
            .map(|status| summary.count(status));
    let is_ok = failed == 0 && summary.matched > 0;
    if !args.json {
        print_summary(&summary, is_ok, files.len(), started);
    }
    let error = (summary.matched == 0).then_some(match (files.len(), args.filter.len()) {
        (0, _) => "no test was found: there is no Lua file in the paths given, in lua/tests or in tests; `frisket init` writes one",
        (_, 0) => "no test was found: no file returned a table with `cases`",
        _ => "no test was found that matches the filter",
    });
    error.into_iter().for_each(terminal::error);

    args.junit.as_ref().map_or(Ok(()), |path| testing::write_junit(path, &summary.outcomes))?;
    args.report.as_ref().map_or(Ok(()), |folder| testing::write_page(folder, &summary))?;
    // Last, since a file that cannot be written gives a report of its own.
    if args.json {
        terminal::json(
            &serde_json::json!({ "ok": is_ok, "error": error, "passed": passed, "failed": failed, "skipped": skipped, "empty": empty, "cases": summary.outcomes }),
        );
    }
    // Workers may be stuck, or still leaving the graphics driver, whose exit handlers would race with them.
    watchdog::exit_at_once(i32::from(!is_ok))
}

fn headline(outcome: &Outcome) -> String {
    let (style, label) = match outcome.status {
        Status::Passed => (GREEN, "PASS"),
        Status::Failed => (RED, "FAIL"),
        Status::Skipped => (YELLOW, "SKIP"),
        Status::Empty => (YELLOW, "EMPTY"),
    };
    let (file, title) = (printable(&outcome.file), outcome.title());
    format!(
        "{style}{label:>8}{style:#} [{:>7.3}s] {DIM}{file}{DIM:#} {}",
        outcome.seconds,
        printable(&title)
    )
}

/// As in other runners, what a case printed is shown only if it fails. A warning is spelt out once.
fn print_outcome(outcome: &Outcome, shown: &mut FxHashSet<String>) {
    terminal::styled_out(&headline(outcome));
    let remark = |label: &str, text: &str| {
        terminal::styled_out(&format!("{YELLOW}{label:>8}{YELLOW:#} {}", printable(text)));
    };
    outcome.updated.iter().for_each(|snapshot| remark("WROTE", snapshot));
    if outcome.has_failed() && !outcome.output.is_empty() {
        terminal::out(&format!("--- output ---\n{}", outcome.output));
    }
    for diagnostic in &outcome.diagnostics {
        if diagnostic.is_error() || shown.insert(diagnostic.to_string()) {
            terminal::diagnostic(diagnostic);
        } else {
            remark("WARN", diagnostic.message().lines().next().unwrap_or_default());
        }
    }
}

fn print_summary(summary: &Summary, is_ok: bool, files: usize, started: Instant) {
    terminal::out("------------");
    for outcome in summary.outcomes.iter().filter(|outcome| outcome.has_failed()) {
        terminal::styled_out(&headline(outcome));
    }
    let style = if is_ok { GREEN } else { RED };
    let (seconds, files) = (started.elapsed().as_secs_f64(), terminal::count(files, "file"));
    terminal::styled_out(&format!(
        "{style}{:>8}{style:#} [{seconds:>7.3}s] {files}: {}",
        "Summary",
        summary.tally()
    ));
}
