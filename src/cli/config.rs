//! `frisket.toml`. Each key is a scene option, and is read as that flag would be, so the two cannot drift apart.

use std::error::Error as _;
use std::ffi::OsString;
use std::ops::Range;
use std::path::Path;

use clap::parser::ValueSource;
use clap::{Arg, ArgAction, ArgMatches, Args, Command};
use toml_edit::{Document, Item, Value};

use super::scene::SceneArgs;
use super::{terminal, values};
use crate::api::spelling;
use crate::assets::text;
use crate::content::config::{ConfigFile, Role};
use crate::report::{Diagnostic, Error, Limits};

/// Of the format. Every release reads all that came before it.
pub const VERSION: i64 = 1;
/// The scene's arguments that choose the file, and so cannot be in it.
const NOT_KEYS: [&str; 3] = ["paths", "config", "no_config"];
/// How far a file that may be a stranger's can raise a limit, as a multiple of its default.
const UNTRUSTED_RAISE: f64 = 4.0;
const UNTRUSTED_TIME: f64 = 60.0;
const BACKSLASH: &str =
    "in double quotes a backslash starts an escape: write paths with /, or in single quotes";

fn scene_command() -> Command {
    SceneArgs::augment_args(Command::new("frisket").no_binary_name(true).disable_help_flag(true))
}

fn options(scene: &Command) -> impl Iterator<Item = (&str, &Arg)> {
    let keys = scene.get_arguments().filter(|arg| !NOT_KEYS.contains(&arg.get_id().as_str()));
    keys.filter_map(|arg| Some((arg.get_long()?, arg)))
}

fn is_flagged(flags: &ArgMatches, option: &Arg) -> bool {
    flags.value_source(option.get_id().as_str()) == Some(ValueSource::CommandLine)
}

fn repeats(option: &Arg) -> bool {
    matches!(option.get_action(), ArgAction::Append)
}

/// The file that a command's scene takes its options from: that of the first PATH, or of the working folder.
pub fn choose(scene: &SceneArgs) -> Result<Option<ConfigFile>, Error> {
    if scene.no_config || scene.config.is_some() {
        return scene.config.as_deref().map(ConfigFile::named).transpose();
    }
    let chosen = ConfigFile::find(scene.paths.first().map_or(Path::new("."), |path| path));
    let others = scene.paths.iter().skip(1).filter_map(|path| ConfigFile::find(path));
    if let Some(other) = others.into_iter().find(|other| Some(other) != chosen.as_ref()) {
        let message = format!("{} is not used: only the first PATH's options are", other.name());
        terminal::diagnostic(
            &Diagnostic::warning("config", message).with_help("choose a file with --config"),
        );
    }
    Ok(chosen)
}

/// What the file sets and `flags` do not, as flags.
pub fn read(file: &ConfigFile, flags: &ArgMatches) -> Result<Vec<OsString>, Error> {
    let decoded = text::decode(&file.read()?);
    decoded.warning(&file.name()).iter().for_each(terminal::diagnostic);
    parse(file, &decoded.text, Some(flags))
}

pub fn parse(
    file: &ConfigFile,
    text: &str,
    flags: Option<&ArgMatches>,
) -> Result<Vec<OsString>, Error> {
    let mut reader = Reader { file, flags, checker: scene_command(), arguments: Vec::new() };
    reader.read(text).map_err(|Fault(span, cause)| {
        let before = &text[..text.floor_char_boundary(span.unwrap_or_default().start)];
        let index = before.matches('\n').count();
        let line = text.lines().nth(index).unwrap_or_default();
        let hint =
            match line.chars().find(|it| !it.is_ascii()).and_then(crate::script::slips::describe) {
                Some((what, remedy)) => format!("\nthis line has {what}; {remedy}"),
                None if line.contains('\\') && line.contains('"') => format!("\n{BACKSLASH}"),
                None => String::new(),
            };
        Error::new(format!("{}:{}: {cause}{hint}", file.name(), index + 1))
    })?;
    Ok(reader.arguments)
}

/// Where in the text, and what is wrong there.
struct Fault(Option<Range<usize>>, String);

struct Reader<'a> {
    file: &'a ConfigFile,
    flags: Option<&'a ArgMatches>,
    checker: Command,
    arguments: Vec<OsString>,
}

impl Reader<'_> {
    fn read(&mut self, text: &str) -> Result<(), Fault> {
        let document = Document::parse(text);
        let document = document.map_err(|error| {
            Fault(error.span(), format!("this is not TOML: {}", error.message()))
        })?;
        // First, since a later format's keys would only seem misspelt.
        document.get("version").map_or(Ok(()), check_version)?;
        let scene = scene_command();
        for (key, item) in document.iter().filter(|(key, _)| *key != "version") {
            let key_span = || document.key(key).and_then(|key| key.span());
            let (_, option) = (options(&scene).find(|(name, _)| *name == key))
                .ok_or_else(|| Fault(key_span(), unknown_key(key, &scene)))?;
            let values = values_of(key, option, item);
            let values =
                values.map_err(|form| Fault(key_span(), format!("'{key}' takes {form}")))?;
            for (span, value) in values {
                let added = self.add(key, option, value.as_deref());
                added.map_err(|cause| Fault(span, format!("in '{key}': {cause}")))?;
            }
        }
        Ok(())
    }

    /// A value that a flag overrides must still be well formed, but need not exist or be allowed.
    fn add(&mut self, key: &str, option: &Arg, value: Option<&str>) -> Result<(), String> {
        let mut argument = OsString::from(format!("--{key}"));
        if let Some(value) = value {
            let flag = format!("--{key}={value}");
            self.checker.try_get_matches_from_mut([&flag, "PATH"]).map_err(|error| {
                let cause = error
                    .source()
                    .map_or_else(|| "expected a value".to_owned(), ToString::to_string);
                format!("'{value}' will not do: {cause}")
            })?;
        }
        if self.flags.is_some_and(|flags| is_overridden(flags, key, option, value)) {
            return Ok(());
        }
        if let Some(value) = value {
            argument.push("=");
            argument.push(self.admit(key, value)?);
        }
        self.arguments.push(argument);
        Ok(())
    }

    /// Makes a path start at the file, and holds a stranger's file to what is harmless.
    fn admit(&self, key: &str, value: &str) -> Result<OsString, String> {
        let path = |role| self.file.resolve(value, role).map(OsString::from);
        let at_most = |asked: f64, most: f64| match self.file.is_trusted || asked <= most {
            true => Ok(value.into()),
            false => Err(format!(
                "{asked} is more than the {most} that this file may ask for; give it as a flag or, if you trust this file, name it with --config"
            )),
        };
        match key {
            "mount" => path(Role::Content),
            "game" if value != "steam" => path(Role::Game),
            "gamemode"
                if value.contains(['/', '\\', '.', ':']) || self.file.has_gamemode(value) =>
            {
                path(Role::Content)
            }
            "time" => at_most(values::time(value)?, UNTRUSTED_TIME),
            "limit" => {
                let (name, asked) = values::limit(value)?;
                at_most(asked, UNTRUSTED_RAISE * Limits::default_of(&name).unwrap_or_default())
            }
            _ => Ok(value.into()),
        }
    }
}

/// A flag replaces all that the file has for its option. Each limit counts as an option.
fn is_overridden(flags: &ArgMatches, key: &str, option: &Arg, value: Option<&str>) -> bool {
    match value.filter(|_| key == "limit").map(values::limit) {
        Some(Ok((name, _))) => {
            let mut given = flags.get_many::<(String, f64)>("limit").into_iter().flatten();
            given.any(|(other, _)| other.eq_ignore_ascii_case(&name))
        }
        _ => is_flagged(flags, option),
    }
}

fn check_version(item: &Item) -> Result<(), Fault> {
    let cause = match item.as_integer() {
        Some(1..=VERSION) => return Ok(()),
        Some(later) if later > VERSION => {
            format!("'version' is {later}, and this Frisket reads up to {VERSION}; upgrade Frisket")
        }
        _ => format!("'version' is that of this file's format: write version = {VERSION}"),
    };
    Err(Fault(item.span(), cause))
}

fn unknown_key(key: &str, scene: &Command) -> String {
    let keys = || options(scene).map(|(name, _)| name).chain(["version"]);
    match spelling::closest(key.trim_start_matches('-'), keys()) {
        Some(meant) => format!("there is no key named '{key}'; did you mean '{meant}'?"),
        None => format!(
            "there is no key named '{key}'; the keys are {}",
            keys().collect::<Vec<_>>().join(", ")
        ),
    }
}

/// One use of a flag: where it is written, and its value if it takes one.
type Use = (Option<Range<usize>>, Option<String>);

/// An error says what the key takes.
fn values_of(key: &str, option: &Arg, item: &Item) -> Result<Vec<Use>, &'static str> {
    if !option.get_action().takes_values() {
        let is_on = item.as_bool().ok_or("true or false")?;
        return Ok(Vec::from_iter(is_on.then_some((item.span(), None))));
    }
    if let Some(limits) = item.as_table_like().filter(|_| key == "limit") {
        let pair = |(name, it): (&str, &Item)| {
            let value = it.as_value().and_then(scalar).unwrap_or_else(|| it.type_name().to_owned());
            (it.span(), Some(format!("{name}={value}")))
        };
        return Ok(limits.iter().map(pair).collect());
    }
    let form =
        if repeats(option) { "a string or a list of strings" } else { "one string or number" };
    let one = |value: &Value| Ok((value.span(), Some(scalar(value).ok_or(form)?)));
    match item.as_value().ok_or(form)? {
        Value::Array(list) if repeats(option) => list.iter().map(one).collect(),
        // As in `camera = [0, 0, 64]`.
        Value::Array(list) if list.iter().all(|it| it.is_integer() || it.is_float()) => Ok(vec![(
            list.span(),
            Some(list.iter().filter_map(scalar).collect::<Vec<_>>().join(",")),
        )]),
        value => Ok(vec![one(value)?]),
    }
}

fn scalar(value: &Value) -> Option<String> {
    match value {
        Value::String(text) => Some(text.value().clone()),
        Value::Integer(number) => Some(number.value().to_string()),
        Value::Float(number) => Some(number.value().to_string()),
        _ => None,
    }
}

/// The scene options among `flags`, each as its key and its line in `file`, in the order given.
pub fn lines_for(file: &ConfigFile, flags: &ArgMatches) -> Result<Vec<(String, String)>, Error> {
    let scene = scene_command();
    let mut given: Vec<_> =
        options(&scene).filter(|(_, option)| is_flagged(flags, option)).collect();
    given.sort_by_key(|(_, option)| flags.index_of(option.get_id().as_str()));
    let line = |(key, option): (&str, &Arg)| {
        let spell = |raw: &std::ffi::OsStr| {
            let is_path = match key {
                "mount" => true,
                "game" => raw != "steam",
                "gamemode" => Path::new(raw).exists(),
                _ => false,
            };
            let text = if is_path {
                file.spell(raw.as_ref())?
            } else {
                raw.to_string_lossy().into_owned()
            };
            let is_bare = !option.get_action().takes_values()
                || text.parse::<u32>().is_ok_and(|it| it.to_string() == text);
            Ok(if is_bare { text } else { quote(&text) })
        };
        let raw = flags.get_raw(option.get_id().as_str()).into_iter().flatten();
        let list = raw.map(spell).collect::<Result<Vec<_>, Error>>()?.join(", ");
        Ok((
            key.to_owned(),
            if repeats(option) { format!("{key} = [{list}]") } else { format!("{key} = {list}") },
        ))
    };
    given.into_iter().map(line).collect()
}

/// JSON's escapes are TOML's too.
pub fn quote(text: &str) -> String {
    serde_json::Value::from(text).to_string().replace('\x7F', "\\u007F")
}

/// The scene that these flags give by themselves.
pub fn scene_of(arguments: Vec<OsString>, path: &Path) -> Result<SceneArgs, Error> {
    let matches = scene_command()
        .try_get_matches_from(arguments.into_iter().chain(["--".into(), path.into()]));
    let scene = matches.and_then(|matches| clap::FromArgMatches::from_arg_matches(&matches));
    scene.map_err(|error| Error::new(error.to_string()))
}
