//! Which realms run each file: by its folder, by what includes it, by where it ran, and failing those by its name.

use super::project::Source;
use crate::api::Realms;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Placement {
    /// The realms in which the game is sure to run it.
    pub surely: Realms,
    /// Those, and the realms in which it may.
    pub possibly: Realms,
}

pub fn is_test(path: &str) -> bool {
    ["tests/", "lua/tests/", "lua/gluatest/"].iter().any(|folder| path.starts_with(folder))
}

/// Whether a file of an addon's is where the game could load it from.
pub fn is_loadable(path: &str) -> bool {
    path.starts_with("lua/") || path.starts_with("gamemodes/") || is_test(path)
}

/// The realms in which the game runs a file unasked.
pub fn started_in(path: &str) -> Realms {
    let parts: Vec<_> = path.split('/').collect();
    let inner = match &parts[..] {
        ["lua", inner @ ..] | ["gamemodes", _, "entities", inner @ ..] => inner,
        ["gamemodes", _, "gamemode", file] => &["entities", "", file][..],
        _ => &[],
    };
    match inner {
        ["autorun", "client", _] | ["effects", _, "init.lua"] => Realms::CLIENT,
        ["vgui" | "postprocess" | "matproxy" | "skins" | "effects", _] => Realms::CLIENT,
        ["entities" | "weapons", _, "cl_init.lua"] => Realms::CLIENT,
        ["autorun", "server", _] | ["entities" | "weapons", _, "init.lua"] => Realms::SERVER,
        ["autorun" | "entities" | "weapons", _] | ["weapons", "gmod_tool", "stools", _] => {
            Realms::BOTH
        }
        _ => Realms::NONE,
    }
}

/// The realm that a file's name or folder gives by custom.
fn named_for(path: &str) -> Option<Realms> {
    let stem = path.strip_suffix(".lua").unwrap_or(path);
    stem.rsplit('/').find_map(|part| match part.split_inclusive('_').next()? {
        "cl_" | "cl" | "client" => Some(Realms::CLIENT),
        "sv_" | "sv" | "server" => Some(Realms::SERVER),
        "sh_" | "sh" | "shared" => Some(Realms::BOTH),
        _ => None,
    })
}

pub fn place(sources: &mut [Source], runs_are_whole: bool) {
    let mut is_included = vec![false; sources.len()];
    for (target, _) in sources.iter().flat_map(|source| &source.includes) {
        is_included[*target] = true;
    }
    for (source, is_included) in sources.iter_mut().zip(is_included) {
        let started = started_in(&source.path);
        let is_shown = runs_are_whole || source.is_lone;
        let guess = match named_for(&source.path) {
            _ if !started.is_empty() => Realms::NONE,
            None if source.facts.tests_realm => Realms::BOTH,
            Some(Realms::BOTH) => Realms::BOTH,
            _ if is_included => Realms::NONE,
            Some(named) => named,
            None if is_shown && !source.ran.is_empty() => Realms::NONE,
            None => Realms::BOTH,
        };
        source.placement = match (source.is_lone, started | guess) {
            (false, _) => {
                Placement { surely: started | source.ran, possibly: started | source.ran | guess }
            }
            // A lone file runs on the client here, wherever it belongs, and on the server only as a courtesy.
            (true, Realms::SERVER) => Placement { surely: started, possibly: Realms::SERVER },
            (true, known) => Placement {
                surely: started | Realms::CLIENT,
                possibly: known | source.ran | Realms::CLIENT,
            },
        };
    }
    spread(sources);
    // What is left is included only in a circle, or in a branch that no realm takes.
    for source in sources.iter_mut().filter(|source| source.placement.possibly.is_empty()) {
        source.placement.possibly = Realms::BOTH;
    }
}

/// Hands each file's realms on to those that it includes.
fn spread(sources: &mut [Source]) {
    let mut waiting: Vec<_> = (0..sources.len()).collect();
    while let Some(place) = waiting.pop() {
        let from = sources[place].placement;
        for (target, context) in sources[place].includes.clone() {
            let before = sources[target].placement;
            let to = &mut sources[target].placement;
            to.possibly |= from.possibly & context.realms;
            if context.is_at_load() {
                to.surely |= from.surely & context.realms;
            }
            if *to != before {
                waiting.push(target);
            }
        }
    }
}
