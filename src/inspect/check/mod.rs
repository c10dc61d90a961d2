//! `frisket check`: runs a scene and all that it leaves alone, then reads the source for what no run reached.
//!
//! A finding needs evidence of a mistake. What may just as well be right in the game is a note.

mod constants;
mod coverage;
mod definitions;
mod facts;
mod names;
mod observer;
mod placement;
mod player;
mod project;
mod reader;
mod trial;
mod verdict;

use serde::Serialize;

use super::rules;
use crate::api::Realm;
use crate::host::{Host, Scene};
use crate::report::{Diagnostic, Error, Severity};
use crate::script::declarations;
use coverage::Coverage;
use definitions::Definitions;
use observer::Observer;
use project::Source;
use verdict::Judge;

#[derive(Serialize)]
pub struct Report {
    pub findings: Vec<Diagnostic>,
    pub notes: Vec<Diagnostic>,
    pub coverage: Coverage,
}

/// `host` has loaded `scene` with a trace, and has run no frame.
pub fn check(
    host: &mut Host,
    scene: &Scene,
    time: f64,
    allowed: &[String],
) -> Result<Report, Error> {
    let is_addon = names_a_folder(host, scene)?;
    let mut observer = Observer::default();
    observer.lint(host);
    for time in host.times_until(time) {
        if host.script.is_halted() {
            break;
        }
        observer.run_frame(host, time)?;
    }

    // Asking for the server's names starts it, which only an addon needs.
    let mut live = if is_addon { host.script.live_names(Realm::Server)? } else { Vec::new() };
    let classes = trial::load_classes(host, scene)?;
    let mut diagnostics = host.take_diagnostics_and_notes();
    let ran_whole = !diagnostics.iter().any(|it| it.is_error() || it.rule == "server-error");
    let (seen, unseen) = (trial::entity_classes(host, true)?, trial::entity_classes(host, false)?);
    let trials = trial::spawn_each(host, &mut observer, &unseen)?;
    observer.note_sites(host);
    if host.script.is_halted() {
        diagnostics.push(Diagnostic::note("not-run", "nothing was run after the limit was passed"));
        host.script.resume();
    }
    live.extend(host.script.live_names(Realm::Client)?);

    let sources = project::read(&host.script, scene, is_addon && ran_whole)?;
    let index = declarations::index();
    let judge = Judge { index, own: Definitions::new(&sources, &live, index) };
    let coverage = Coverage::new(&sources, &classes, seen, &unseen, &trials);
    for trial in trials {
        let is_made_by_scripts = judge.own.has_word(&trial.class);
        diagnostics.extend(trial.into_diagnostics(is_made_by_scripts, ran_whole));
    }
    for source in sources.iter().filter(|source| source.is_judged) {
        diagnostics.extend(unreadable(source));
        diagnostics.extend(constants::report(source));
        diagnostics.extend(player::report(source, &observer.early_players, is_addon));
    }
    diagnostics.extend(names::report(&sources, &judge, &observer.lent_calls));
    diagnostics.extend(host.take_diagnostics_and_notes());
    diagnostics.extend(coverage.notes());
    if !coverage.files_run.is_empty() || !scene.steps.is_empty() {
        let idle = diagnostics.iter_mut().filter(|it| it.rule == "nothing-to-run");
        idle.for_each(|it| it.severity = Severity::Note);
    }

    let mut findings = rules::judge(diagnostics, allowed);
    let notes = findings.split_off(findings.partition_point(|it| !it.is_note()));
    Ok(Report { findings, notes, coverage })
}

fn names_a_folder(host: &Host, scene: &Scene) -> Result<bool, Error> {
    let services = host.script.services();
    let mounts = services.mounts.borrow();
    scene.paths.iter().try_fold(false, |any, path| Ok(any || mounts.open(path)?.is_folder()))
}

/// Why a file was not read to its end. One that ran has reported its own syntax error.
fn unreadable(source: &Source) -> Option<Diagnostic> {
    if source.facts.is_partial {
        let message = format!(
            "{} could not be read in full, so some of its names are not judged",
            source.name
        );
        return Some(Diagnostic::note("not-run", message));
    }
    let (line, cause) = source.syntax_error.as_ref().filter(|_| source.ran.is_empty())?;
    let diagnostic = match source.placement.surely.is_empty() && !source.is_test() {
        true => Diagnostic::note(
            "not-run",
            format!("this file is not Lua, and nothing is seen to load it: {cause}"),
        ),
        false => Diagnostic::error("syntax-error", cause),
    };
    Some(source.blame(Diagnostic { help: source.lookalike(*line, cause), ..diagnostic }, *line))
}
