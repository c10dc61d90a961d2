//! The scripts to look at: all of each folder that was named, what ran, and what those include in any branch.

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::Arc;

use super::facts::{Context, Facts};
use super::placement::{self, Placement};
use super::reader;
use crate::api::Realms;
use crate::content::addon;
use crate::host::Scene;
use crate::report::{Diagnostic, Error, Site};
use crate::script::{Script, declarations, dialect};

pub struct Source {
    pub name: Arc<str>,
    /// The way to it from its addon's root, in lower case. For a file in no addon, just its own name.
    pub path: String,
    /// Whether it is reported on. The others only define names.
    pub is_judged: bool,
    /// Whether it was named by itself.
    pub is_lone: bool,
    /// The realms in which it ran here.
    pub ran: Realms,
    pub placement: Placement,
    pub facts: Facts,
    /// The sources that it includes, by their place in the project.
    pub includes: Vec<(usize, Context)>,
    pub syntax_error: Option<(u32, String)>,
    text: Arc<str>,
    lines: Vec<Range<usize>>,
}

impl Source {
    pub fn line(&self, line: u32) -> Option<&str> {
        let range = self.lines.get((line as usize).checked_sub(1)?)?;
        Some(self.text[range.clone()].trim_end_matches(['\r', '\n']))
    }

    pub fn site(&self, line: u32) -> Site {
        Site { file: self.name.clone(), line }
    }

    /// Puts a diagnostic on one of its lines.
    pub fn blame(&self, diagnostic: Diagnostic, line: u32) -> Diagnostic {
        diagnostic.at(Some(self.site(line))).quoting(self.line(line))
    }

    /// For an error on a line, the character that only looks like code, if one is the cause.
    pub fn lookalike(&self, line: u32, message: &str) -> Option<String> {
        crate::script::slips::lookalike(&self.text, line, message)
    }

    pub fn is_test(&self) -> bool {
        placement::is_test(&self.path)
    }
}

/// What is known of a file before it is read.
#[derive(Default)]
struct Listed {
    path: Option<String>,
    is_judged: bool,
    is_lone: bool,
    ran: Realms,
}

/// `runs_are_whole` says that both realms loaded without an error, so that where a file ran is where it runs.
pub fn read(script: &Script, scene: &Scene, runs_are_whole: bool) -> Result<Vec<Source>, Error> {
    let mut places = BTreeMap::new();
    let mut sources = Vec::new();
    for (name, listed) in list(script, scene)? {
        if let Some(source) = read_one(script, &name, listed)? {
            places.insert(name, sources.len());
            sources.push(source);
        }
    }
    let mut waiting: Vec<_> = (0..sources.len()).collect();
    while let Some(place) = waiting.pop() {
        sources[place].includes.clear();
        for (path, context) in sources[place].facts.includes.clone() {
            let found = script.services().sources.find(&path, [&*sources[place].name]);
            let Some(name) = found else { continue };
            if !places.contains_key(&name) {
                let Some(source) = read_one(script, &name, Listed::default())? else { continue };
                places.insert(name.clone(), sources.len());
                waiting.push(sources.len());
                sources.push(source);
            }
            let target = places[&name];
            if sources[place].is_judged && !std::mem::replace(&mut sources[target].is_judged, true)
            {
                waiting.push(target);
            }
            sources[place].includes.push((target, context));
        }
    }
    placement::place(&mut sources, runs_are_whole);
    Ok(sources)
}

fn list(script: &Script, scene: &Scene) -> Result<BTreeMap<String, Listed>, Error> {
    let services = &mut *script.services();
    let mut files = BTreeMap::<String, Listed>::new();
    let paths = scene.paths.iter().map(|path| (path, true));
    for (path, is_named) in paths.chain(scene.mounts.iter().map(|mount| (mount, false))) {
        let target = services.mounts.borrow().open(path)?;
        let folder = if target.is_folder() { Some(target.clone()) } else { target.parent() };
        let addon = folder.as_ref().and_then(addon::root_of);
        let is_addon = addon.is_some();
        // The folder of a file that is in no addon may be someone's home.
        let root = addon.or(folder.filter(|_| target.is_folder()));
        let named = target.is_folder().then(|| addon::all_scripts(&target)).into_iter().flatten();
        let named: std::collections::BTreeSet<_> = named.map(|(file, _)| file.name()).collect();
        for (file, path) in root.iter().flat_map(addon::all_scripts) {
            let is_games =
                !is_addon || placement::is_loadable(&path) || root.as_ref() != Some(&target);
            let is_judged = is_named && is_games && named.contains(&file.name());
            let listed = files.entry(services.sources.enrol(file)).or_default();
            listed.is_judged |= is_judged;
            listed.path.get_or_insert(path);
        }
        if !target.is_folder() {
            let listed = files.entry(services.sources.enrol(target)).or_default();
            (listed.is_judged, listed.is_lone) = (true, true);
        }
    }
    for (name, realms) in services.sources.runs() {
        let listed = files.entry(name.to_owned()).or_default();
        (listed.is_judged, listed.ran) = (true, realms);
    }
    Ok(files)
}

fn read_one(script: &Script, name: &str, listed: Listed) -> Result<Option<Source>, Error> {
    let Listed { path, is_judged, is_lone, ran } = listed;
    let (read, path) = {
        let services = &mut *script.services();
        // The game's names are known already, and its Lua is not the user's to mend.
        if !is_lone && script.is_games_own(name) {
            return Ok(None);
        }
        let own_name = || Some(services.sources.file(name)?.base_name().to_lowercase());
        // A file that only defines names is not worth a warning about its encoding.
        let diagnostics =
            if is_judged { &mut services.diagnostics } else { &mut Default::default() };
        (services.sources.read(name, diagnostics), path.or_else(own_name).unwrap_or_default())
    };
    let source = match read {
        Ok(source) => source,
        Err(cause) => {
            script.services().diagnostics.report(Diagnostic::note("not-run", cause));
            return Ok(None);
        }
    };
    let text = source.text;
    let syntax_error = script.syntax_error(&text)?;
    let facts = match syntax_error {
        None => reader::read(&text, declarations::index()),
        // It may be written for a preprocessor, and define any name that it holds.
        Some(_) => {
            let names =
                dialect::tokens(text.as_bytes()).filter(|token| token.kind == dialect::Kind::Name);
            let words = names.map(|token| String::from_utf8_lossy(token.text).into()).collect();
            Facts { words, ..Facts::default() }
        }
    };
    let lines = text.split_inclusive('\n').scan(0, |end, line| {
        *end += line.len();
        Some(*end - line.len()..*end)
    });
    Ok(Some(Source {
        name: source.name,
        lines: lines.collect(),
        placement: Placement::default(),
        includes: Vec::new(),
        path,
        is_judged,
        is_lone,
        ran,
        facts,
        syntax_error,
        text,
    }))
}
