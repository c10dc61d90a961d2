//! An addon's first test cases: finding them, trying them, and writing them down.

use std::collections::BTreeSet;

use crate::cli::scene::SceneArgs;
use crate::cli::{terminal, watchdog};
use crate::content::layout::ClassKind;
use crate::content::scaffold::Scaffold;
use crate::gpu::{Gpu, Preference};
use crate::host::{Host, Options, Renderer, Scene};
use crate::report::{Diagnostic, Error, printable};
use crate::testing::{self, Outcome, Settings};

const HEAD: &str = "\
-- Each case compares a picture with one in snapshots/appearance/, which `frisket test --update` writes.

-- Graphics drivers disagree on a few pixels along edges.
local TOLERANCE = { pixels = 8 }
";

const LOOK_AT: &str = "
local function lookAt(entity)
	local angles, distance = Angle(25, 20, 0), math.Clamp(entity:BoundingRadius() * 3, 48, 2000)
	frisket.SetCamera(entity:WorldSpaceCenter() - angles:Forward() * distance, angles)
end
";

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
enum Subject {
    Hud,
    Script(String),
    Entity(String),
    Weapon(String),
}

pub struct Case {
    subject: Subject,
    /// Why it failed when it was tried.
    pub failure: Option<String>,
}

impl Case {
    pub fn name(&self) -> String {
        match &self.subject {
            Subject::Hud => "HUD".to_owned(),
            Subject::Script(name) => format!("script {name}"),
            Subject::Entity(class) => format!("entity {class}"),
            Subject::Weapon(class) => format!("weapon {class}"),
        }
    }

    /// The lines that set its scene.
    fn setting(&self) -> Vec<String> {
        match &self.subject {
            Subject::Hud => vec![],
            Subject::Script(name) => {
                vec![format!("frisket.Load({})", quote(&format!("../{name}")))]
            }
            Subject::Entity(class) => vec![
                format!("local entity = frisket.Spawn({})", quote(class)),
                "expect(entity).to.beValid()".to_owned(),
                "lookAt(entity)".to_owned(),
            ],
            Subject::Weapon(class) => vec![format!("frisket.Give({})", quote(class))],
        }
    }

    fn source(&self, snapshot: &str) -> String {
        let mut body = self.setting();
        body.push("frisket.Advance(1)".to_owned());
        if let Subject::Weapon(class) = &self.subject {
            body.push(format!(
                "expect(LocalPlayer():GetActiveWeapon():GetClass()).to.equal({})",
                quote(class)
            ));
        }
        body.push(format!("expect(frisket.Render()).to.matchSnapshot(\"{snapshot}\", TOLERANCE)"));
        let skip = |cause| format!("\t\t\t-- It fails as it stands: {cause}\n\t\t\tskip = true,\n");
        let remark = self.failure.as_ref().map(skip).unwrap_or_default();
        let (name, body) = (quote(&self.name()), body.join("\n\t\t\t\t"));
        format!(
            "\t\t{{\n\t\t\tname = {name},\n{remark}\t\t\tfunc = function()\n\t\t\t\t{body}\n\t\t\tend,\n\t\t}},\n"
        )
    }
}

/// As a Lua string.
fn quote(text: &str) -> String {
    let escape = |c: char| match c {
        '"' | '\\' => format!("\\{c}"),
        _ if c.is_ascii_control() => format!("\\{:03}", u32::from(c)),
        _ => c.to_string(),
    };
    format!("\"{}\"", text.chars().map(escape).collect::<String>())
}

pub fn test_file(title: &str, cases: &[Case]) -> String {
    const LONGEST_NAME: usize = 100;
    let mut taken = BTreeSet::new();
    let source = |case: &Case| {
        let plain = case.name().to_lowercase().replace(|c: char| !c.is_ascii_alphanumeric(), "_");
        let mut name: String = plain.chars().take(LONGEST_NAME).collect();
        while !taken.insert(name.clone()) {
            name += &format!("-{}", taken.len());
        }
        case.source(&name)
    };
    let has_entity = cases.iter().any(|case| matches!(case.subject, Subject::Entity(_)));
    format!(
        "{HEAD}{}\nreturn {{\n\tgroupName = {},\n\tisolate = true,\n\tcases = {{\n{}\t}},\n}}\n",
        if has_entity { LOOK_AT } else { "" },
        quote(title),
        cases.iter().map(source).collect::<String>()
    )
}

/// The HUD, and each class that has a client's file or that the addon's scripts register.
pub fn find(scaffold: &Scaffold, args: &SceneArgs) -> Result<Vec<Case>, Error> {
    let mut subjects: BTreeSet<_> =
        scaffold.lone_scripts().into_iter().map(Subject::Script).collect();
    if subjects.is_empty() {
        subjects = added_classes(scaffold, args)?;
        subjects.insert(Subject::Hud);
    }
    for class in scaffold.classes() {
        let subject = match class.kind {
            ClassKind::Entity => Subject::Entity(class.name),
            ClassKind::Weapon => Subject::Weapon(class.name),
            ClassKind::Effect => continue,
        };
        _ = if class.client.is_some() {
            subjects.insert(subject)
        } else {
            subjects.remove(&subject)
        };
    }
    Ok(subjects.into_iter().map(|subject| Case { subject, failure: None }).collect())
}

/// The classes that a game has with the addon, and not without it.
fn added_classes(scaffold: &Scaffold, args: &SceneArgs) -> Result<BTreeSet<Subject>, Error> {
    let with = Scene { spawns: Vec::new(), steps: Vec::new(), ..args.scene()? };
    let gamemode = with.gamemode.clone().filter(|_| scaffold.own_gamemode().is_none());
    let without = Scene { paths: Vec::new(), gamemode, ..with.clone() };
    let renderer = Renderer::new(Gpu::headless(Preference::Repeatability)?, args.replay());
    let options = Options {
        capture_output: true,
        heartbeat: watchdog::start(&with, false),
        ..Options::default()
    };
    let classes = |scene| -> Result<BTreeSet<_>, Error> {
        let script = Host::load_with(scene, renderer.clone(), options.clone())?.script;
        // No class has an empty name, so each answers with all that there are.
        let entities = script.spawn("", None, None)?.into_iter().flatten().map(Subject::Entity);
        Ok(entities.chain(script.give("")?.into_iter().flatten().map(Subject::Weapon)).collect())
    };
    let added = &classes(&with)? - &classes(&without)?;
    // A driver's teardown is not safe before the test workers, which keep theirs too.
    std::mem::forget(renderer);
    Ok(added)
}

/// Runs the cases as if they were at `path`, and marks each. The inner error is why none can pass.
pub fn try_out(
    cases: &mut [Case],
    scaffold: &Scaffold,
    path: &str,
    args: &SceneArgs,
) -> Result<Result<(), Vec<Diagnostic>>, Error> {
    let settings = Settings {
        scene: args.scene()?,
        time: args.time,
        replay: args.replay(),
        filters: Vec::new(),
        shard: (0, 1),
        jobs: 1,
        isolate: true,
        update: false,
        draft: Some(test_file("", cases)),
        tests_server: false,
    };
    let progress = terminal::progress(cases.len(), "cases");
    let outcomes = testing::run(&[scaffold.file(path)], &settings, |_| progress.inc(1))?.outcomes;
    // Only cases have lines. Any other step is there because it failed.
    let (ran, failed_steps): (Vec<_>, Vec<_>) = outcomes.iter().partition(|it| it.line.is_some());
    if !failed_steps.is_empty() || ran.iter().all(|outcome| outcome.has_failed()) {
        let first = failed_steps.first().or(ran.first()).into_iter();
        return Ok(Err(first
            .flat_map(|it| &it.diagnostics)
            .filter(|it| it.is_error())
            .cloned()
            .collect()));
    }
    for case in cases {
        if let Some(outcome) = ran.iter().find(|outcome| outcome.name == case.name()) {
            case.failure = cause_of_failure(outcome, &scaffold.file(path).name(), &scaffold.name());
        }
    }
    Ok(Ok(()))
}

/// It names its file from `top`, since it will be committed.
fn cause_of_failure(outcome: &Outcome, test: &str, top: &str) -> Option<String> {
    let error = outcome.first_error()?;
    let place = error.location().filter(|(file, _)| *file != test);
    let place = place.map(|(file, line)| format!("{file}:{line}: ")).unwrap_or_default();
    let message = error.message().split_whitespace().collect::<Vec<_>>().join(" ");
    let cause = if top == "." {
        place + &message
    } else {
        (place + &message).replace(&format!("{top}/"), "")
    };
    Some(printable(&cause.replace('\n', " ")).into_owned())
}
