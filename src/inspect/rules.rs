//! Which diagnostics are findings of `frisket check`, and how they are allowed.

use crate::report::{Diagnostic, Severity};

/// Everything else that `check` has to say is a note.
pub const RULES: &[&str] = &[
    "script-error",
    "limit",
    "nothing-to-run",
    "syntax-error",
    "unknown-name",
    "unknown-hook",
    "wrong-realm",
    "player-while-loading",
    "outside-render-hook",
    "wrong-constant",
    "invalid-constant",
    "unclosed",
    "damaged-asset",
    "stencil-left-enabled",
    "inherited-stencil-state",
    "transparent-mask",
    "see-through-mask",
    "mask-wiped",
    "halo-stencil",
    "culled-polygon",
    "leftover-texture",
    "scissor-lost",
    "target-alpha",
    "uncleared-depth",
    "mismatched-end",
    "negative-viewport",
    "stale-to-screen",
    "material-flag",
    "unloaded-picture",
    "oversized-mesh",
];

/// The notes that `--allow` can hide.
pub const NOTES: &[&str] = &[
    "missing-name",
    "gamemode-name",
    "foreign-name",
    "unfired-hook",
    "not-run",
    "server-error",
    "class-error",
    "console",
    "network",
    "approximate",
    "inert",
    "stand-in",
    "forgiven-syntax",
];

/// Whether a `frisket: allow(rule)` comment on a line allows this rule.
pub fn line_allows(line: &str, rule: &str) -> bool {
    let comment = line.split_once("frisket: allow(").and_then(|(_, rest)| rest.split_once(')'));
    comment.is_some_and(|(rules, _)| rules.split(',').any(|allowed| allowed.trim() == rule))
}

/// Drops what is allowed, by name or on its line, and makes notes of all but findings. Findings come first,
/// in the order of their lines.
pub fn judge(mut diagnostics: Vec<Diagnostic>, allowed: &[String]) -> Vec<Diagnostic> {
    diagnostics.retain(|Diagnostic { rule, source, .. }| {
        !allowed.iter().any(|allowed| allowed == rule)
            && !source.as_deref().is_some_and(|line| line_allows(line, rule))
    });
    for diagnostic in diagnostics.iter_mut().filter(|diagnostic| !RULES.contains(&diagnostic.rule))
    {
        diagnostic.severity = Severity::Note;
    }
    diagnostics.sort_by_key(|diagnostic| (diagnostic.is_note(), diagnostic.site.clone()));
    diagnostics
}
