//! What to report of the names that the scripts use. Each is reported once, where it is first used.

use std::collections::BTreeSet;

use rustc_hash::FxHashSet;

use super::facts::{Premise, Role, Use};
use super::project::Source;
use super::verdict::{Judge, Suspicion, Verdict};
use crate::api::{Known, Provider, Realms, Space, Standing, spelling};
use crate::inspect::rules::line_allows;
use crate::report::{Diagnostic, Site};

/// What all the conditions around a line amount to.
#[derive(Clone, Copy)]
struct Cover {
    /// The realms that have every name which was tested for.
    realms: Realms,
    /// Whether it runs only beside another addon or gamemode.
    is_foreign: bool,
}

const UNCOVERED: Cover = Cover { realms: Realms::BOTH, is_foreign: false };

pub fn report(sources: &[Source], judge: &Judge, lent_calls: &BTreeSet<Site>) -> Vec<Diagnostic> {
    let (mut reported, mut diagnostics) = (FxHashSet::default(), Vec::new());
    for source in sources.iter().filter(|source| source.is_judged) {
        let locals = source.facts.locals.iter().map(|name| &**name).collect();
        let file = File { source, judge, covers: covers(source, judge), locals, lent_calls };
        for used in source.facts.uses.iter().filter(|used| used.role != Role::Tested) {
            let (name, verdict) = judge.judge(&used.name, used.role, used.class);
            let Some(diagnostic) = file.describe(used, name, verdict) else { continue };
            let is_allowed =
                || source.line(used.line).is_some_and(|line| line_allows(line, diagnostic.rule));
            let key = (diagnostic.rule, used.name.space, name);
            if !reported.contains(&key) && !is_allowed() {
                reported.insert(key);
                diagnostics.push(source.blame(diagnostic, used.line));
            }
        }
    }
    diagnostics
}

/// One for each of a file's guards.
fn covers(source: &Source, judge: &Judge) -> Vec<Cover> {
    let mut covers: Vec<Cover> = Vec::new();
    for guard in &source.facts.guards {
        let mut cover = guard.outer.map_or(UNCOVERED, |outer| covers[outer]);
        match &guard.premise {
            Premise::OtherGamemode => cover.is_foreign = true,
            Premise::Exists(name) => match judge.judge(name, Role::Tested, None).1 {
                Verdict::Own => {}
                Verdict::Known(Known { provider: Provider::Gamemode(_), .. })
                | Verdict::Unknown { .. } => cover.is_foreign = true,
                Verdict::Known(known) => cover.realms = cover.realms & known.realms,
            },
        }
        covers.push(cover);
    }
    covers
}

struct File<'a, 'own> {
    source: &'a Source,
    judge: &'a Judge<'own>,
    covers: Vec<Cover>,
    locals: FxHashSet<&'a str>,
    lent_calls: &'a BTreeSet<Site>,
}

impl File<'_, '_> {
    fn describe(&self, used: &Use, name: &str, verdict: Verdict) -> Option<Diagnostic> {
        let cover = used.context.guard.map_or(UNCOVERED, |guard| self.covers[guard]);
        let allowed = used.context.realms & cover.realms;
        if !allowed.overlaps(self.source.placement.possibly) {
            return None;
        }
        match verdict {
            Verdict::Own => None,
            // The source seldom shows an object's class, and other classes have names like `Run` or `Clear`.
            Verdict::Known(known)
                if used.name.space == Space::Method
                    && used.class.is_none()
                    && (cover.is_foreign || !self.judge.index.is_entity_method(name)) =>
            {
                note(used, name, known)
            }
            Verdict::Known(known) => {
                self.wrong_realm(used, name, known, allowed).or_else(|| note(used, name, known))
            }
            Verdict::Unknown { meant, suspicion } => {
                self.unknown(used, name, meant, suspicion, cover)
            }
        }
    }

    fn wrong_realm(
        &self,
        used: &Use,
        name: &str,
        known: Known,
        allowed: Realms,
    ) -> Option<Diagnostic> {
        let (placement, is_hook) = (self.source.placement, used.name.space == Space::Hook);
        // A function in a shared file may be called in one realm only, and a hook that is added in both fires in one.
        let wrong = match allowed & placement.possibly {
            possible if !possible.overlaps(known.realms) => possible,
            _ if self.lent_calls.contains(&self.source.site(used.line)) => {
                allowed & Realms::CLIENT & !known.realms
            }
            _ if used.context.is_at_load() && !is_hook => {
                allowed & placement.surely & !known.realms
            }
            _ => Realms::NONE,
        };
        if wrong.is_empty() || used.role != Role::Called || self.source.is_test() {
            return None;
        }
        let (label, there, here) = (label(used, name), known.realms.name(), wrong.name());
        let message = match is_hook {
            true => format!(
                "the game fires {label} only on the {there}, and this adds it on the {here}"
            ),
            false => {
                format!("the game has {label} only on the {there}, and this runs on the {here}")
            }
        };
        let help = match allowed & placement.possibly {
            Realms::BOTH => format!(
                "this file runs in both realms: put it under `if {} then`",
                there.to_uppercase()
            ),
            _ => format!("move it to a file that the {there} runs"),
        };
        Some(Diagnostic::error("wrong-realm", message).with_help(help))
    }

    fn unknown(
        &self,
        used: &Use,
        name: &str,
        meant: Option<&str>,
        suspicion: Suspicion,
        cover: Cover,
    ) -> Option<Diagnostic> {
        let (space, own) = (used.name.space, &self.judge.own);
        let is_variable = space == Space::Global && !name.contains('.');
        let is_needed = used.role != Role::Read || *used.name.text != *name;
        let is_expected = own.tests(space, name)
            || (is_variable && (self.source.facts.has_own_environment || self.source.is_test()));
        let is_out_of_scope = is_variable
            && is_needed
            && (name == "self" || self.locals.contains(name))
            && !name.starts_with(char::is_uppercase);
        let is_mistake = !is_expected
            && match suspicion {
                Suspicion::Certain => true,
                Suspicion::Strong => !cover.is_foreign,
                Suspicion::Slight => is_out_of_scope && !cover.is_foreign,
            };
        let label = label(used, name);
        let diagnostic = match (is_mistake, space) {
            (true, Space::Hook) => {
                Diagnostic::error("unknown-hook", format!("nothing fires {label}"))
            }
            (true, _) => Diagnostic::error(
                "unknown-name",
                format!("{label} is neither in the game nor defined by these scripts"),
            ),
            (false, _) if self.source.is_test() => return None,
            (false, Space::Hook | Space::Panel) => Diagnostic::note(
                "foreign-name",
                format!(
                    "{label} is neither in the game nor in these scripts, so it needs another addon"
                ),
            ),
            (false, _) => Diagnostic::note(
                "foreign-name",
                format!(
                    "{label} is neither in the game nor in these scripts, so it is nil unless another addon defines it"
                ),
            ),
        };
        let meant =
            meant.map(|meant| if space == Space::Hook { spelling::leaf(meant) } else { meant });
        Some(match meant.filter(|_| !is_expected) {
            _ if is_out_of_scope && !is_expected => {
                diagnostic.with_help("a local of this name is out of scope here")
            }
            Some(meant) => diagnostic.with_help(format!("did you mean `{meant}`?")),
            None => diagnostic,
        })
    }
}

fn label(used: &Use, name: &str) -> String {
    match used.name.space {
        Space::Global => format!("`{name}`"),
        Space::Method => format!("`:{name}`"),
        Space::Hook if used.role == Role::Handled => format!("the hook `{name}`"),
        Space::Hook => format!("the hook `{}`", name.strip_prefix("GM:").unwrap_or(name)),
        Space::Panel => format!("the panel class `{name}`"),
    }
}

/// How Frisket falls short of the game in a name, if it does.
fn note(used: &Use, name: &str, known: Known) -> Option<Diagnostic> {
    let label = || label(used, name);
    let (rule, message) = match known.provider {
        Provider::Game if used.name.space == Space::Hook => {
            ("unfired-hook", format!("Frisket never fires {}", label()))
        }
        Provider::Game => {
            ("missing-name", format!("the game has {}, but Frisket lacks it", label()))
        }
        Provider::Gamemode(gamemode) => {
            ("gamemode-name", format!("{} belongs to {gamemode}", label()))
        }
        Provider::Frisket(declaration) => {
            match (&declaration?.name, declaration?.standing, &declaration?.note) {
                (name, Standing::Approximate, Some(note)) => {
                    ("approximate", format!("`{name}`: {note}"))
                }
                (name, Standing::Inert, _) => {
                    ("inert", format!("`{name}` does nothing outside the game"))
                }
                _ => return None,
            }
        }
    };
    Some(Diagnostic::note(rule, message))
}
