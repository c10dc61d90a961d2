//! The player, got while an addon loads. The run says which lines got it, and the source what they do with it.

use std::collections::BTreeSet;

use super::placement;
use super::project::Source;
use crate::report::{Diagnostic, Site};

const RULE: &str = "player-while-loading";

/// `is_addon` says whether a folder was loaded. A lone file may be meant for a game that is already running.
pub fn report(source: &Source, early: &BTreeSet<Site>, is_addon: bool) -> Vec<Diagnostic> {
    let site = |line| source.site(line);
    let fetches = &source.facts.player_fetches;
    let is_at_startup = is_addon || !placement::started_in(&source.path).is_empty();
    // A file that asks for a valid player goes another way in the game than it went here.
    let first_check =
        fetches.iter().find(|fetch| fetch.is_checked && early.contains(&site(fetch.line)));
    let describe = |&Site { line, .. }: &Site| {
        let from = fetches.partition_point(|fetch| fetch.line < line);
        let fails = fetches[from..].iter().take_while(|fetch| fetch.line == line).any(|fetch| {
            let is_guarded =
                first_check.is_some_and(|check| fetch.function != 0 || check.line <= line);
            fetch.is_needed && !fetch.is_refreshed && !is_guarded
        });
        let diagnostic = match fails && is_at_startup {
            true => Diagnostic::error(RULE, "this uses the player while the addon loads, when the game's `LocalPlayer()` is NULL")
                .with_help("call LocalPlayer() where it is needed, or wait for InitPostEntity"),
            false => Diagnostic::note(RULE, "this gets the player while loading; in the game an addon gets NULL until InitPostEntity"),
        };
        source.blame(diagnostic, line)
    };
    early.range(site(0)..=site(u32::MAX)).map(describe).collect()
}
