//! `frisket check`.

use clap::builder::PossibleValuesParser;

use super::scene::SceneArgs;
use super::terminal::{self, DIM, count};
use crate::gpu::Preference;
use crate::inspect::{self, NOTES, RULES, Report};
use crate::report::{Error, printable};

#[derive(clap::Args)]
#[command(after_help = "Examples:
  frisket check my_addon --time 2
  frisket check hud.lua --allow stencil-left-enabled

A comment allows a rule on its own line:  -- frisket: allow(see-through-mask)")]
pub struct Args {
    /// Do not report this rule (repeatable)
    #[arg(long, value_name = "RULE", value_delimiter = ',', value_parser = PossibleValuesParser::new(RULES.iter().chain(NOTES).copied()))]
    allow: Vec<String>,
    /// Print the report as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    pub scene: SceneArgs,
}

pub fn run(args: &Args) -> Result<bool, Error> {
    let mut host = args.scene.load(Preference::Repeatability, true, args.json)?.host;
    let mut report = inspect::check(&mut host, &args.scene.scene()?, args.scene.time, &args.allow)?;
    let output = host.take_output();
    // Finalisers run last, and may fail too.
    let last = host.script.close().into_iter();
    report.findings.extend(last.filter(|error| !args.allow.iter().any(|rule| rule == error.rule)));
    let is_ok = report.findings.is_empty();
    if args.json {
        let mut fields = serde_json::json!(report);
        (fields["ok"], fields["output"]) = (is_ok.into(), output.into());
        terminal::json(&fields);
    } else {
        print(&report);
    }
    Ok(is_ok)
}

fn print(Report { findings, notes, coverage }: &Report) {
    for note in notes {
        let place = note.site.as_ref().map_or_else(String::new, |site| format!("  {site}"));
        let help = note.help.as_ref().map_or_else(String::new, |help| format!("; {help}"));
        terminal::styled_err(&format!(
            "note[{}]: {}{}{DIM}{}{DIM:#}",
            note.rule,
            printable(note.message()),
            printable(&help),
            printable(&place)
        ));
    }
    if !notes.is_empty() {
        terminal::styled_err("");
    }
    findings.iter().for_each(terminal::diagnostic);
    let (run, not_run) = (coverage.files_run.len(), coverage.files_not_run.len());
    terminal::styled_err(&format!(
        "{}, {} {DIM}(read {}, ran {run}){DIM:#}",
        count(findings.len(), "finding"),
        count(notes.len(), "note"),
        count(run + not_run, "file"),
    ));
}
