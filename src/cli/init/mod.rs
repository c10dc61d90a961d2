//! `frisket init`. It writes nothing until it has seen its tests run.

mod cases;
mod templates;

use std::path::Path;

use clap::ArgMatches;

use super::scene::SceneArgs;
use super::terminal::{self, DIM, GREEN, YELLOW, count};
use super::{config, watchdog};
use crate::assets::text;
use crate::content::config::NAME as CONFIG;
use crate::content::layout::DESCRIPTION;
use crate::content::scaffold::Scaffold;
use crate::report::{Error, printable};
use crate::script::declarations;
use cases::Case;
use templates::{DEFINITIONS, IGNORED, LUARC, WORKFLOW};

#[derive(clap::Args)]
#[command(
    mut_arg("paths", |paths| {
        paths.required(false).action(clap::ArgAction::Set).num_args(1).value_name("DIR").help("An addon or a gamemode [default: the working folder]")
    }),
    mut_arg("config", |config| config.hide(true)),
    mut_arg("no_config", |config| config.hide(true)),
    after_help = "Scene options are written into frisket.toml. No file is overwritten.

Examples:
  frisket init
  frisket init my_hud --gamemode DarkRP --bots 3 --size 1920x1080"
)]
pub struct Args {
    #[command(flatten)]
    scene: SceneArgs,
}

pub fn run(args: &Args, flags: &ArgMatches) -> Result<bool, Error> {
    if args.scene.config.is_some() || args.scene.no_config {
        return Err(Error::new(
            "`frisket init` uses only the addon's own frisket.toml, so it takes no --config or --no-config",
        ));
    }
    let folder = args.scene.paths.first().map_or(Path::new("."), |path| path);
    let scaffold = Scaffold::open(folder)?;
    let (options, scene) = settle_options(&scaffold, folder, flags)?;

    let tests = format!("{}/appearance.lua", scaffold.tests_folder());
    let mut files = vec![
        (CONFIG.to_owned(), options),
        (ignore_file(&scaffold), IGNORED.map(|line| format!("{line}\n")).concat()),
        (WORKFLOW.to_owned(), templates::workflow()),
        (LUARC.to_owned(), templates::luarc()),
        (DEFINITIONS.to_owned(), declarations::for_editors()),
    ];
    let paths = files.iter().map(|(path, _)| path).chain([&tests]);
    paths.filter(|path| !scaffold.has(path)).try_for_each(|path| scaffold.check(path))?;

    let mut cases = Vec::new();
    if !scaffold.has(&tests) {
        cases = cases::find(&scaffold, &scene)?;
        if let Err(errors) = cases::try_out(&mut cases, &scaffold, &tests, &scene)? {
            errors.iter().for_each(terminal::diagnostic);
            terminal::error(
                "no test of this addon could pass, so nothing was written\n\
                Mend that error, or give `frisket init` what the addon needs: --gamemode, --mount or --game.",
            );
            watchdog::exit_at_once(1);
        }
    }
    files.insert(1, (tests, cases::test_file(&scaffold.title(), &cases)));

    let advice = advice(&scaffold);
    for (path, text) in &files {
        if scaffold.has(path) {
            line(DIM, "KEPT", &scaffold.file(path).name());
        } else {
            scaffold.create(path, text)?;
            line(GREEN, "WROTE", &scaffold.file(path).name());
        }
    }
    report(&cases);
    advice.iter().for_each(|text| line(YELLOW, "NOTE", text));
    terminal::out(
        "\nIn the addon's folder, run `frisket test --update`, look at the pictures, and commit them.",
    );
    // As after any test run, the workers may still be in the graphics driver.
    watchdog::exit_at_once(0)
}

/// The text of `frisket.toml`, and the scene that `frisket test` will make of it.
fn settle_options(
    scaffold: &Scaffold,
    folder: &Path,
    flags: &ArgMatches,
) -> Result<(String, SceneArgs), Error> {
    let file = scaffold.config();
    let mut lines = config::lines_for(&file, flags)?;
    if scaffold.has(CONFIG) {
        if let Some((_, line)) = lines.first() {
            return Err(Error::new(format!(
                "{} exists and is never overwritten, so put the options in it: {line}",
                file.name()
            )));
        }
        return Ok((String::new(), config::scene_of(config::read(&file, flags)?, folder)?));
    }
    let mut suggest = |key: &str, value: &str| {
        if !lines.iter().any(|(given, _)| given == key) {
            lines.push((key.to_owned(), format!("{key} = {}", config::quote(value))));
        }
    };
    suggest("size", "1280x720");
    if let Some(name) = scaffold.own_gamemode() {
        suggest("gamemode", &name);
    }
    let text = templates::config(&lines);
    let scene = config::scene_of(config::parse(&file, &text, None)?, folder)?;
    Ok((text, scene))
}

/// The addon's own, unless that would have to change.
fn ignore_file(scaffold: &Scaffold) -> String {
    const NAME: &str = ".gitignore";
    let present = text::decode(&scaffold.read(NAME)).text;
    let is_enough = IGNORED.iter().all(|wanted| present.lines().any(|line| line.trim() == *wanted));
    if is_enough || !scaffold.has(NAME) {
        NAME.to_owned()
    } else {
        format!("{}/{NAME}", scaffold.tests_folder())
    }
}

/// What is left for the user, since no file of theirs is changed.
fn advice(scaffold: &Scaffold) -> Vec<String> {
    let lacks =
        |path, word| scaffold.has(path) && !text::decode(&scaffold.read(path)).text.contains(word);
    let tests = scaffold.tests_folder();
    let advice = [
        lacks(LUARC, ".frisket").then(|| format!("for completion, add \".frisket\" to workspace.library in {LUARC}")),
        lacks(DESCRIPTION, CONFIG).then(|| {
            format!("gmad refuses the new files: add \"{tests}/*\", \"{CONFIG}\", \".git*\", \".frisket/*\" and \"{LUARC}\" to \"ignore\" in {DESCRIPTION}")
        }),
        (scaffold.is_below_repository() && !scaffold.has(WORKFLOW))
            .then(|| format!("GitHub reads workflows only at the top of a repository: move {WORKFLOW} there, and name the addon after `test` in it")),
    ];
    advice.into_iter().flatten().collect()
}

fn line(style: clap::builder::styling::Style, label: &str, text: &str) {
    terminal::styled_out(&format!("{style}{label:>8}{style:#} {}", printable(text)));
}

fn report(cases: &[Case]) {
    let failures = cases.iter().filter_map(|case| Some((case.name(), case.failure.as_ref()?)));
    failures.clone().for_each(|(name, cause)| line(YELLOW, "SKIP", &format!("{name}: {cause}")));
    let skipped = failures.count();
    if !cases.is_empty() {
        line(GREEN, "Summary", &format!("{}, {skipped} skipped", count(cases.len(), "case")));
    }
}
