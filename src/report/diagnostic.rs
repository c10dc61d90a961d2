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
    #[serde(skip)]
    pub(crate) is_from_server: bool,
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
            is_from_server: false,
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

    /// With the text of its line.
    pub(crate) fn quoting(self, line: Option<&str>) -> Self {
        const LONGEST_LINE: usize = 400;
        let source = line.map(|line| line[..line.floor_char_boundary(LONGEST_LINE)].to_owned());
        Self { source, ..self }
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
    seen: FxHashSet<(Option<Site>, String, bool)>,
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

    pub fn source(&self, file: &str) -> Option<&str> {
        self.sources.get(file).map(|text| &**text)
    }

    pub fn line(&self, site: &Site) -> Option<&str> {
        self.source(&site.file)?.lines().nth(site.line.checked_sub(1)? as usize)
    }

    /// Whether [`Diagnostics::report`] would keep it.
    pub fn is_new(&self, diagnostic: &Diagnostic) -> bool {
        let room = if diagnostic.is_error() { 2 * Self::CAPACITY } else { Self::CAPACITY };
        self.seen.len() < room && !self.seen.contains(&Self::key(diagnostic))
    }

    pub fn report(&mut self, diagnostic: Diagnostic) {
        if self.is_new(&diagnostic) {
            self.seen.insert(Self::key(&diagnostic));
            let line = diagnostic.site.as_ref().and_then(|site| self.line(site));
            let quoted = diagnostic.quoting(line);
            self.pending.push(quoted);
        }
    }

    /// A script's error that quotes the time or an address is still the same error. One that was only a warning is not.
    fn key(diagnostic: &Diagnostic) -> (Option<Site>, String, bool) {
        let is_scripts = diagnostic.is_error() || diagnostic.rule.ends_with("-error");
        let varies = |c: char| is_scripts && c.is_ascii_digit();
        (diagnostic.site.clone(), diagnostic.message.replace(varies, ""), diagnostic.is_error())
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
