//! Which diagnostics are findings of `frisket check`, and how they are allowed.

use crate::report::{Diagnostic, Severity};

/// Everything else that `check` has to say is a note.
pub const RULES: [&str; 24] = [
    "script-error",
    "limit",
    "unknown-name",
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

/// Drops what is allowed, by name or by a `frisket: allow(rule)` comment on its line, and makes notes
/// of all but findings. Findings come first, in the order of their lines.
pub fn judge(mut diagnostics: Vec<Diagnostic>, allowed: &[String]) -> Vec<Diagnostic> {
    diagnostics.retain(|diagnostic| {
        let comment = diagnostic
            .source
            .as_deref()
            .and_then(|line| line.split_once("frisket: allow(")?.1.split_once(')'));
        let on_line = comment.into_iter().flat_map(|(rules, _)| rules.split(',')).map(str::trim);
        !on_line.chain(allowed.iter().map(String::as_str)).any(|rule| rule == diagnostic.rule)
    });
    for diagnostic in diagnostics.iter_mut().filter(|diagnostic| !RULES.contains(&diagnostic.rule))
    {
        diagnostic.severity = Severity::Note;
    }
    diagnostics.sort_by_key(|diagnostic| (diagnostic.is_note(), diagnostic.site.clone()));
    diagnostics
}
