//! `frisket check`.

use std::sync::Arc;

use clap::builder::PossibleValuesParser;

use super::scene::SceneArgs;
use super::terminal::{self, DIM};
use crate::api::Realm;
use crate::content::addon;
use crate::gpu::Preference;
use crate::host::Host;
use crate::inspect::{self, Linter};
use crate::report::{Diagnostic, Error, printable};
use crate::script::{declarations, dialect};

#[derive(clap::Args)]
#[command(after_help = "Examples:
  frisket check my_addon --time 2
  frisket check hud.lua --allow stencil-left-enabled

A comment allows a rule on its own line:  -- frisket: allow(see-through-mask)")]
pub struct Args {
    /// Do not report this rule (repeatable)
    #[arg(long, value_name = "RULE", value_delimiter = ',', value_parser = PossibleValuesParser::new(inspect::RULES))]
    allow: Vec<String>,
    /// Print the report as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    scene: SceneArgs,
}

pub fn run(args: &Args) -> Result<bool, Error> {
    let mut host = args.scene.load(Preference::Repeatability, true, args.json)?.host;
    let mut linter = Linter::default();
    // What was drawn while loading, into render targets, comes first.
    for time in [None].into_iter().chain(host.times_until(args.scene.time).map(Some)) {
        time.map_or(Ok(()), |time| host.step(time))?;
        if host.script.is_halted() {
            break;
        }
        let mut services = host.script.services();
        linter
            .read(&services.engine.recorder.stream)
            .into_iter()
            .for_each(|finding| services.diagnostics.report(finding));
    }
    check_names(&host, args)?;

    let diagnostics = inspect::judge(host.take_diagnostics_and_notes(), &args.allow);
    let (findings, notes) =
        diagnostics.split_at(diagnostics.partition_point(|diagnostic| !diagnostic.is_note()));
    if args.json {
        terminal::json(
            &serde_json::json!({ "ok": findings.is_empty(), "findings": findings, "notes": notes, "output": host.take_output() }),
        );
    } else {
        print(findings, notes);
    }
    Ok(findings.is_empty())
}

fn print(findings: &[Diagnostic], notes: &[Diagnostic]) {
    for note in notes {
        let place = note.site.as_ref().map_or_else(String::new, |site| format!("  {site}"));
        terminal::styled_err(&format!(
            "note[{}]: {}{DIM}{}{DIM:#}",
            note.rule,
            printable(note.message()),
            printable(&place)
        ));
    }
    if !notes.is_empty() {
        terminal::styled_err("");
    }
    findings.iter().for_each(terminal::diagnostic);
    terminal::styled_err(&format!(
        "{}, {}",
        terminal::count(findings.len(), "finding"),
        terminal::count(notes.len(), "note")
    ));
}

/// Scans what ran, what that includes in any branch, and the rest of each addon folder that was named.
fn check_names(host: &Host, args: &Args) -> Result<(), Error> {
    let live = host.script.live_names(Realm::Client)?;
    let services = &mut *host.script.services();
    let mut waiting: Vec<String> =
        services.diagnostics.sources().map(|(name, _)| name.to_string()).collect();
    let mut others = Vec::new();
    for path in &args.scene.paths {
        for (file, may_run) in addon::all_scripts(&services.mounts.borrow().open(path)?) {
            let name = services.sources.enrol(file);
            if may_run { waiting.push(name) } else { others.push(name) }
        }
    }

    let mut sources: Vec<(Arc<str>, Arc<str>)> = Vec::new();
    while let Some(name) = waiting.pop() {
        let is_new = !others.contains(&name) && !sources.iter().any(|(known, _)| **known == name);
        // Code from `--exec` has no file, and was the user's own to type.
        let Some(source) =
            is_new.then(|| services.sources.read(&name, &mut services.diagnostics).ok()).flatten()
        else {
            continue;
        };
        waiting.extend(
            dialect::included_paths(source.text.as_bytes())
                .iter()
                .filter_map(|path| services.sources.find(path, [&*name])),
        );
        sources.push((source.name, source.text));
    }
    sources.sort();
    let others: Vec<_> = others
        .iter()
        .filter_map(|name| Some(services.sources.read(name, &mut services.diagnostics).ok()?.text))
        .collect();
    for diagnostic in inspect::scan(&sources, &others, declarations::all(), &live) {
        services.diagnostics.report(diagnostic);
    }
    Ok(())
}
