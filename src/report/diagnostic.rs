use std::fmt;
use std::sync::Arc;

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use rustc_hash::{FxHashMap, FxHashSet};
use serde::Serialize;

use super::printable;

/// A line of a script.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize)]
pub struct Site {
    pub file: Arc<str>,
    pub line: u32,
}

impl fmt::Display for Site {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.file, self.line)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Severity {
    Note,
    Warning,
    Error,
}

/// Something that went wrong in a script or its files. `Display` gives a compiler-style report.
#[derive(Clone, Debug, Serialize)]
pub struct Diagnostic {
    pub(crate) severity: Severity,
    /// The kind of fault, as `--allow` and JSON reports name it.
    pub(crate) rule: &'static str,
    pub(crate) message: String,
    #[serde(flatten)]
    pub(crate) site: Option<Site>,
    /// The text of the line at `site`.
    pub(crate) source: Option<String>,
    pub(crate) help: Option<String>,
    pub(crate) traceback: Vec<String>,
}

impl Diagnostic {
    /// Whether a script failed, as opposed to a warning that it ran despite.
    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }

    /// The cause, without its place.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// The file and line, where there is one.
    pub fn location(&self) -> Option<(&str, u32)> {
        self.site.as_ref().map(|site| (&*site.file, site.line))
    }

    pub(crate) fn is_note(&self) -> bool {
        self.severity == Severity::Note
    }

    pub(crate) fn new(severity: Severity, rule: &'static str, message: impl Into<String>) -> Self {
        const LONGEST_MESSAGE: usize = 4000;
        let mut message = message.into();
        message.truncate(message.floor_char_boundary(LONGEST_MESSAGE));
        Self {
            severity,
            rule,
            message,
            site: None,
            source: None,
            help: None,
            traceback: Vec::new(),
        }
    }

    pub(crate) fn error(rule: &'static str, message: impl Into<String>) -> Self {
        Self::new(Severity::Error, rule, message)
    }

    pub(crate) fn warning(rule: &'static str, message: impl Into<String>) -> Self {
        Self::new(Severity::Warning, rule, message)
    }

    pub(crate) fn note(rule: &'static str, message: impl Into<String>) -> Self {
        Self::new(Severity::Note, rule, message)
    }

    pub(crate) fn at(self, site: Option<Site>) -> Self {
        Self { site, ..self }
    }

    pub(crate) fn with_help(self, help: impl Into<String>) -> Self {
        Self { help: Some(help.into()), ..self }
    }

    /// The report with terminal colours, which an `anstream` writer strips where they are unwanted.
    pub(crate) fn styled(&self) -> String {
        self.render(&Renderer::styled())
    }

    fn render(&self, renderer: &Renderer) -> String {
        let level = match self.severity {
            Severity::Note => Level::NOTE,
            Severity::Warning => Level::WARNING,
            Severity::Error => Level::ERROR,
        };
        let message = printable(&self.message);
        let (title, body) = message.split_once('\n').unwrap_or((&message, ""));
        let mut group = Group::with_title(level.primary_title(title).id(self.rule));

        let source = self.source.as_deref().map(printable);
        if let Some(site) = &self.site {
            let (path, line) = (printable(&site.file), site.line as usize);
            group = match source.as_deref().map(str::trim_end) {
                Some(text) => {
                    let code = text.len() - text.trim_start().len()..text.len();
                    let snippet = Snippet::source(text).line_start(line).path(path);
                    group.element(snippet.annotation(AnnotationKind::Primary.span(code)))
                }
                None => group.element(annotate_snippets::Origin::path(path).line(line)),
            };
        }
        if !body.is_empty() {
            group = group.element(Level::NOTE.no_name().message(body));
        }
        if let Some(help) = &self.help {
            group = group.element(Level::HELP.message(printable(help)));
        }
        if !self.traceback.is_empty() {
            let frames = self.traceback.iter().zip(1..).map(|(frame, n)| format!("{n}. {frame}"));
            let frames = printable(&frames.collect::<Vec<_>>().join("\n")).into_owned();
            group = group.element(Level::NOTE.with_name("traceback").message(frames));
        }
        renderer.render(&[group])
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.render(&Renderer::plain()))
    }
}

/// Collects diagnostics, each once however many frames repeat it, and quotes their source lines.
#[derive(Debug, Default)]
pub struct Diagnostics {
    pending: Vec<Diagnostic>,
    seen: FxHashSet<(Option<Site>, String)>,
    sources: FxHashMap<Arc<str>, Arc<str>>,
}

impl Diagnostics {
    /// Warnings beyond this are dropped, and errors beyond twice this.
    const CAPACITY: usize = 1000;

    pub fn add_source(&mut self, file: Arc<str>, text: Arc<str>) {
        self.sources.insert(file, text);
    }

    /// The name and text of each script that was compiled, in no order.
    pub fn sources(&self) -> impl Iterator<Item = (&Arc<str>, &Arc<str>)> {
        self.sources.iter()
    }

    pub fn report(&mut self, diagnostic: Diagnostic) {
        let room = if diagnostic.is_error() { 2 * Self::CAPACITY } else { Self::CAPACITY };
        // An error that quotes the time or an address is still the same error.
        let varies = |c: char| diagnostic.is_error() && c.is_ascii_digit();
        let key = (diagnostic.site.clone(), diagnostic.message.replace(varies, ""));
        if self.seen.len() < room && self.seen.insert(key) {
            self.pending.push(self.quote(diagnostic));
        }
    }

    fn quote(&self, mut diagnostic: Diagnostic) -> Diagnostic {
        const LONGEST_LINE: usize = 400;
        diagnostic.source = diagnostic.site.as_ref().and_then(|site| {
            let index = site.line.checked_sub(1)? as usize;
            let line = self.sources.get(&site.file)?.lines().nth(index)?;
            Some(line[..line.floor_char_boundary(LONGEST_LINE)].to_owned())
        });
        diagnostic
    }

    pub fn take(&mut self) -> Vec<Diagnostic> {
        std::mem::take(&mut self.pending)
    }

    pub fn has_error(&self) -> bool {
        self.pending.iter().any(Diagnostic::is_error)
    }

    /// Lets what was already reported be reported again.
    pub fn forget(&mut self) {
        self.seen.clear();
    }
}
