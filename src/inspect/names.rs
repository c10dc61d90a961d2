//! What a script's source asks for, in every branch: names that Frisket lacks, and those it only stands in for.
//!
//! It works on tokens and errs towards silence: a name that the scripts bind anywhere is theirs.

use std::collections::BTreeMap;
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::api::{self, Declaration, Standing, catalog};
use crate::report::{Diagnostic, Site};
use crate::script::dialect::{self, Kind, Token};

const KEYWORDS: &str = "and break continue do else elseif end false for function goto if in local nil not or repeat return then true until while";
/// Set by the game only while a file of their kind loads.
const CONTEXT_GLOBALS: [&str; 9] =
    ["self", "ENT", "SWEP", "EFFECT", "TOOL", "PANEL", "SKIN", "BaseClass", "DEFINE_BASECLASS"];
const COMPARISONS: [&str; 8] =
    ["NEVER", "LESS", "EQUAL", "LESSEQUAL", "GREATER", "NOTEQUAL", "GREATEREQUAL", "ALWAYS"];

/// `sources` are names and texts to report on. `others` only define names, as does `live`: the
/// registry of a state in which the scripts have run.
pub fn scan(
    sources: &[(Arc<str>, Arc<str>)],
    others: &[Arc<str>],
    registry: &[Declaration],
    live: &[String],
) -> Vec<Diagnostic> {
    let is_callable = |name: &&Declaration| {
        !matches!(name.kind, api::Kind::Hook | api::Kind::Shader) && !name.is_for_tests()
    };
    let registry = registry.iter().filter(is_callable);
    let mut scanner = Scanner {
        api: registry.clone().map(|entry| (&*entry.name, entry)).collect(),
        methods: FxHashMap::default(),
        bound: live.iter().cloned().collect(),
        guarded: FxHashSet::default(),
        reports: BTreeMap::new(),
    };
    for entry in registry {
        if let Some(method) = entry
            .name
            .split_once(':')
            .map(|(_, method)| method)
            .or(entry.name.strip_prefix("string."))
        {
            scanner.methods.entry(method).or_default().push(entry);
        }
    }
    for text in sources.iter().map(|(_, text)| text).chain(others) {
        scanner.learn(&dialect::code(text.as_bytes()));
    }
    for (file, text) in sources {
        scanner.check(file, &dialect::code(text.as_bytes()));
    }
    scanner.reports.into_values().collect()
}

struct Scanner<'a> {
    api: FxHashMap<&'a str, &'a Declaration>,
    methods: FxHashMap<&'a str, Vec<&'a Declaration>>,
    /// Globals and `library.Member`s that the scripts assign, and `:Name` for all that could be a method.
    bound: FxHashSet<String>,
    /// What the scripts test for before they use it.
    guarded: FxHashSet<String>,
    /// By name: each is reported once, where it is first used.
    reports: BTreeMap<String, Diagnostic>,
}

fn text(token: &Token) -> String {
    String::from_utf8_lossy(token.text).into_owned()
}

fn is_any(token: Option<&Token>, words: &[&str]) -> bool {
    token.is_some_and(|token| words.iter().any(|word| token.is(word)))
}

fn is_variable(token: &Token) -> bool {
    token.kind == Kind::Name && !KEYWORDS.split(' ').any(|keyword| token.is(keyword))
}

fn starts_call(token: Option<&Token>) -> bool {
    is_any(token, &["(", "{"]) || token.is_some_and(|token| token.kind == Kind::String)
}

/// A variable and, if a field of it follows, that field.
struct Use<'a, 'source> {
    root: String,
    /// `root` or `root.field`.
    name: String,
    before: Option<&'a Token<'source>>,
    rest: &'a [Token<'source>],
    line: u32,
}

fn uses<'a, 'source>(code: &'a [Token<'source>]) -> impl Iterator<Item = Use<'a, 'source>> {
    code.iter().enumerate().filter_map(|(index, token)| {
        let before = index.checked_sub(1).map(|before| &code[before]);
        if !is_variable(token) || is_any(before, &[".", ":", "goto", "::"]) {
            return None;
        }
        let root = text(token);
        let (name, rest) = match &code[index + 1..] {
            [dot, field, rest @ ..] if dot.is(".") => (format!("{root}.{}", text(field)), rest),
            rest => (root.clone(), rest),
        };
        Some(Use { root, name, before, rest, line: token.line })
    })
}

/// The names that a file declares anywhere as locals, parameters or loop variables.
fn locals(code: &[Token]) -> FxHashSet<String> {
    let mut names = FxHashSet::default();
    for (index, token) in code.iter().enumerate() {
        let rest = &code[index + 1..];
        let list = match () {
            () if token.is("local") && is_any(rest.first(), &["function"]) => &rest[1..],
            // `local render = render` is still the library.
            () if token.is("local")
                && matches!(rest, [a, equals, b, ..] if equals.is("=") && a.text == b.text) =>
            {
                continue;
            }
            () if token.is("local") || token.is("for") => rest,
            () if token.is("function") => rest
                .iter()
                .position(|token| token.is("("))
                .map_or(&[][..], |open| &rest[open + 1..]),
            () => continue,
        };
        for pair in list.chunks(2).take_while(|pair| is_variable(&pair[0])) {
            names.insert(text(&pair[0]));
            if !is_any(pair.get(1), &[","]) {
                break;
            }
        }
    }
    names
}

impl Scanner<'_> {
    fn learn(&mut self, code: &[Token]) {
        for Use { root, name, before, rest, .. } in uses(code) {
            if let ("vgui.Register" | "derma.DefineControl", [_, class, ..]) = (&*name, rest) {
                self.bound.insert(format!("panel {}", text(class).trim_matches(['"', '\''])));
            }
            // In `a, b = ...` every name up to the sign is assigned.
            let after_list = rest
                .chunks(2)
                .find(|pair| !(pair[0].is(",") && pair.get(1).is_some_and(is_variable)))
                .map(|pair| &pair[0]);
            if is_any(after_list, &["="]) || is_any(before, &["function"]) {
                self.bound.insert(name.strip_prefix("_G.").unwrap_or(&name).to_owned());
            } else if is_any(rest.first(), &["then", "and", "&&", "or", "||", "==", "~=", "!="])
                || (is_any(rest.first(), &[")"])
                    && is_any(rest.get(1), &["then", "and", "&&", "or", "||"]))
            {
                // Testing a constant is using it.
                self.guarded.extend(
                    Some(name).filter(|_| !root.contains('_') || root != root.to_uppercase()),
                );
            }
        }
        for (index, token) in code.iter().enumerate() {
            let (before, after) =
                (index.checked_sub(1).map(|before| &code[before]), code.get(index + 1));
            let is_defined = || {
                code[..index]
                    .iter()
                    .rev()
                    .find(|token| !is_variable(token) && !token.is(".") && !token.is(":"))
                    .is_some_and(|token| token.is("function"))
            };
            if token.kind == Kind::String {
                // `AccessorFunc` and `NetworkVar` make methods out of strings.
                let word = text(token).trim_matches(['"', '\'']).to_owned();
                self.bound.extend(["", "Get", "Set"].map(|prefix| format!(":{prefix}{word}")));
            } else if token.kind == Kind::Name
                && (is_any(after, &["="])
                    || is_defined()
                    || (is_any(before, &["."]) && !starts_call(after)))
            {
                self.bound.insert(format!(":{}", text(token)));
            }
        }
    }

    fn check(&mut self, file: &Arc<str>, code: &[Token]) {
        let locals = locals(code);
        let code = &code[..self.foreign_guard(code, &locals).unwrap_or(code.len())];
        let site = |line| Site { file: Arc::clone(file), line };
        let mut guarded_lines = FxHashSet::default();
        for Use { root, name, rest, line, .. } in uses(code) {
            if locals.contains(&root) || CONTEXT_GLOBALS.contains(&&*root) {
                continue;
            }
            self.check_arguments(&name, rest, site(line));
            let is_foreign = !self.api.contains_key(&*root);
            if let Some(entry) = self.api.get(&*name) {
                self.note(&name, entry, site(line));
            } else if self.guarded.contains(&name) || (is_foreign && self.guarded.contains(&root)) {
                guarded_lines.insert(line);
            } else if !self.bound.contains(if is_foreign { &root } else { &name })
                && self.is_suspect(&root, rest)
            {
                let candidates: Vec<_> = self.api.keys().copied().collect();
                self.report_unknown(&name, &candidates, site(line));
            }
        }
        for call in code.windows(3).filter(|call| {
            call[0].is(":") && call[1].kind == Kind::Name && starts_call(call.get(2))
        }) {
            let (method, line) = (text(&call[1]), call[1].line);
            let label = format!(":{method}");
            match self.methods.get(&*method).map(Vec::as_slice) {
                _ if self.bound.contains(&label) => {}
                // With several classes to choose from, the tokens do not say whose method it is.
                Some([only]) => self.note(&only.name, only, site(line)),
                None if !guarded_lines.contains(&line) => {
                    let candidates: Vec<_> = self.methods.keys().copied().collect();
                    self.report_unknown(&label, &candidates, site(line));
                }
                _ => {}
            }
        }
    }

    /// Where a file returns unless another addon or gamemode is there, whose names the rest may use.
    fn foreign_guard(&self, code: &[Token], locals: &FxHashSet<String>) -> Option<usize> {
        let is_foreign = |token: &Token| {
            let name = text(token);
            is_variable(token)
                && !self.api.contains_key(&*name)
                && !self.bound.contains(&name)
                && !locals.contains(&name)
                && !CONTEXT_GLOBALS.contains(&&*name)
        };
        let is_guard = |rest: &[Token]| {
            let Some(then) = rest.iter().position(|token| token.is("then")) else { return false };
            let condition = match &rest[..then] {
                [open, inner @ .., close] if open.is("(") && close.is(")") => inner,
                bare => bare,
            };
            let is_absent = match condition {
                [not, name] => is_any(Some(not), &["not", "!"]) && is_foreign(name),
                [name, equals, nil] => equals.is("==") && nil.is("nil") && is_foreign(name),
                [_, _, function, _, _, differs, gamemode] => {
                    function.is("ActiveGamemode")
                        && is_any(Some(differs), &["~=", "!="])
                        && text(gamemode).trim_matches(['"', '\'']) != "sandbox"
                }
                _ => false,
            };
            is_absent && is_any(rest.get(then + 1), &["return"])
        };
        let mut depth = 0;
        (0..code.len()).find(|&index| {
            let token = code.get(index);
            depth += i32::from(is_any(token, &["function", "do", "if", "repeat"]))
                - i32::from(is_any(token, &["end", "until"]));
            depth == 1 && is_any(token, &["if"]) && is_guard(&code[index + 1..])
        })
    }

    /// An unknown name matters if it is called, belongs to a library, or looks like one of the game's constants.
    fn is_suspect(&self, root: &str, rest: &[Token]) -> bool {
        let has_family = |prefix: String| self.api.keys().any(|name| name.starts_with(&prefix));
        match self.api.contains_key(root) {
            true => root.starts_with(char::is_lowercase) && has_family(format!("{root}.")),
            false if starts_call(rest.first()) => true,
            false => {
                root == root.to_uppercase()
                    && root
                        .split_once('_')
                        .is_some_and(|(family, _)| has_family(format!("{family}_")))
            }
        }
    }

    fn check_arguments(&mut self, name: &str, rest: &[Token], site: Site) {
        let [open, argument, ..] = rest else { return };
        let argument = text(argument);
        if name == "vgui.Create" && open.is("(") && argument.starts_with(['"', '\'']) {
            let class = argument.trim_matches(['"', '\'']);
            if !self.api.contains_key(class) && !self.bound.contains(&format!("panel {class}")) {
                let message = format!(
                    "the panel class `{class}` is neither in Frisket nor registered by these scripts"
                );
                self.reports
                    .entry(class.to_owned())
                    .or_insert(Diagnostic::error("unknown-name", message).at(Some(site)));
            }
            return;
        }
        let Some((_, constant)) = argument.split_once('_').filter(|_| {
            open.is("(") && self.api.contains_key(&*argument) && argument.starts_with("STENCIL")
        }) else {
            return;
        };
        let (given, wanted) =
            match (name.strip_prefix("render.SetStencil"), COMPARISONS.contains(&constant)) {
                (Some("CompareFunction"), false) => ("an operation", "a compare function"),
                (Some("PassOperation" | "FailOperation" | "ZFailOperation"), true) => {
                    ("a compare function", "an operation")
                }
                _ => return,
            };
        let diagnostic = Diagnostic::warning(
            "wrong-constant",
            format!("`{argument}` is {given}, but {name} takes {wanted}"),
        )
        .with_help("the two kinds share their numbers, so the game silently uses another");
        self.reports.insert(site.to_string(), diagnostic.at(Some(site)));
    }

    fn note(&mut self, name: &str, entry: &Declaration, site: Site) {
        let diagnostic = match entry.standing {
            Standing::Approximate => Diagnostic::note(
                "approximate",
                format!("`{name}`: {}", entry.note.as_deref().unwrap_or_default()),
            ),
            Standing::Inert => {
                Diagnostic::note("inert", format!("`{name}` does nothing outside the game"))
            }
            _ => return,
        };
        self.reports.entry(name.to_owned()).or_insert(diagnostic.at(Some(site)));
    }

    fn report_unknown(&mut self, name: &str, candidates: &[&str], site: Site) {
        self.reports.entry(name.to_owned()).or_insert_with(|| {
            let diagnostic = Diagnostic::error(
                "unknown-name",
                format!("`{name}` is neither in Frisket nor defined by these scripts"),
            )
            .at(Some(site));
            if catalog::named(name).next().is_some() {
                return diagnostic.with_help("the game has it, but Frisket lacks it");
            }
            match closest(name.trim_start_matches(':'), candidates) {
                Some(known) => diagnostic.with_help(format!("did you mean `{known}`?")),
                None => diagnostic,
            }
        });
    }
}

/// The candidate that a slip of a letter or two, or of letter case, would turn into `name`.
fn closest<'a>(name: &str, candidates: &[&'a str]) -> Option<&'a str> {
    let (name, slack) = (name.to_lowercase(), (name.rsplit('.').next()?.len() / 5).clamp(1, 3));
    let distances =
        candidates.iter().map(|&known| (strsim::osa_distance(&name, &known.to_lowercase()), known));
    distances.min().filter(|(distance, _)| *distance <= slack).map(|(_, known)| known)
}
