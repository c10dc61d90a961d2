//! The command line.

mod animation;
mod bench;
mod check;
mod config;
mod explain;
mod gif;
mod init;
mod invocation;
mod render;
mod scene;
mod steps;
mod terminal;
mod test;
mod values;
mod watch;
mod watchdog;

use std::ffi::OsString;
use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};

use crate::gpu::Device;
use crate::report::{Diagnostic, Error};
use crate::script::{declarations, with_stack_for_scripts};
use crate::{api, inspect, window};
use invocation::{Invocation, Refusal};
use scene::SceneArgs;

const EXAMPLES: &str = "Examples:
  frisket run my_addon                      Open a window, and reload on save
  frisket render hud.lua -o hud.png         Draw one frame, with no display
  frisket render portal.lua --time 2 -o portal.gif
  frisket init my_addon                     Write its first tests, and a workflow
  frisket test                              Run the tests in lua/tests or tests
  frisket explain hud.lua --pixel 640,360   Why a pixel is, or is not, drawn
  frisket check my_addon                    What is missing, and likely mistakes

Exit status: 0 success; 1 a script error, a failed test or a finding;
2 bad usage, unreadable input or no graphics adapter.";

const LICENCES: [&str; 6] = [
    concat!(
        "Frisket, under either of the next two licences:\n\n",
        include_str!("../../LICENSE-MIT")
    ),
    include_str!("../../LICENSE-APACHE"),
    include_str!("../../licenses/Roboto.txt"),
    concat!("The DejaVu fonts:\n\n", include_str!("../../licenses/DejaVu.txt")),
    concat!("The Liberation fonts:\n\n", include_str!("../../licenses/Liberation.txt")),
    include_str!("../../licenses/LuaJIT.txt"),
];

/// Runs Garry's Mod drawing scripts, unchanged, without the game.
#[derive(Parser)]
#[command(name = "frisket", version, after_help = EXAMPLES)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Open a window with a free camera, reload on save and an inspector
    #[command(after_help = window::CONTROLS)]
    Run(SceneArgs),
    /// Draw to a picture or an animation, with no window or display
    Render(render::Args),
    /// Set an addon up for testing: a frisket.toml, snapshot tests, a workflow and editor definitions
    Init(init::Args),
    /// Run regression tests written in Lua
    Test(test::Args),
    /// Show every draw that touched a pixel, and what became of it
    Explain(explain::Args),
    /// Report what a script needs that Frisket lacks, and its drawing mistakes
    Check(check::Args),
    /// Time frames by stage, waiting for the GPU to finish each
    Bench(bench::Args),
    /// List every name that scripts can use, and how faithful it is
    Api {
        /// Print JSON instead of Markdown
        #[arg(long)]
        json: bool,
        /// Add the names that the game has and Frisket lacks
        #[arg(long, requires = "json")]
        all: bool,
    },
    /// Print a completion script for a shell
    Completions { shell: clap_complete::Shell },
    /// Print the licences of Frisket and of the fonts and the Lua that it embeds
    Licenses,
}

impl Command {
    /// The scene to which a `frisket.toml` adds.
    fn scene(&self) -> Option<&SceneArgs> {
        match self {
            Self::Run(scene) => Some(scene),
            Self::Render(args) => Some(&args.scene),
            Self::Test(args) => Some(&args.scene),
            Self::Explain(args) => Some(&args.scene),
            Self::Check(args) => Some(&args.scene),
            Self::Bench(args) => Some(&args.scene),
            Self::Init(_) | Self::Api { .. } | Self::Completions { .. } | Self::Licenses => None,
        }
    }
}

/// Runs the command that the process's arguments ask for.
pub fn main() -> ExitCode {
    quieten_mesa();
    crate::content::interruption::watch();
    let arguments = rejoin_lists(std::env::args_os());
    let outcome = Invocation::parse(&arguments).and_then(|invocation| {
        let work =
            || run(&invocation, &arguments).map_err(|error| naming_config(error, &invocation));
        // macOS's windows want the main thread's own stack, and there a new one costs little.
        let keeps_stack =
            cfg!(target_os = "macos") && matches!(invocation.command, Command::Run(_));
        if keeps_stack { work() } else { with_stack_for_scripts(work) }.map_err(Refusal::Input)
    });
    match outcome {
        Ok(true) => ExitCode::SUCCESS,
        Ok(false) => ExitCode::from(1),
        Err(refusal) => {
            refuse(refusal, arguments.iter().any(|argument| argument == "--json"));
            ExitCode::from(2)
        }
    }
}

/// The option at fault may be one that the user never typed.
fn naming_config(error: Error, invocation: &Invocation) -> Error {
    match &invocation.config {
        Some(file) => Error::new(format!("{error}\n(with the options in {})", file.name())),
        None => error,
    }
}

fn refuse(refusal: Refusal, json: bool) {
    let message = match refusal {
        Refusal::Usage(help) if !help.use_stderr() => help.exit(),
        Refusal::Usage(error) => {
            _ = error.print();
            let text = error.to_string();
            let cause = text.split("\n\n").next().unwrap_or_default();
            cause.trim_start_matches("error: ").trim_end().to_owned()
        }
        Refusal::Input(error) => {
            terminal::error(&error.to_string());
            error.to_string()
        }
    };
    if json {
        let diagnostics = [Diagnostic::error("refusal", &message)];
        terminal::json(
            &serde_json::json!({ "ok": false, "error": message, "diagnostics": diagnostics }),
        );
    }
}

/// Outside a desktop session, Mesa's device-selection layer prints an "error" that is none. We choose for ourselves.
#[allow(unsafe_code)]
fn quieten_mesa() {
    if std::env::var_os("XDG_RUNTIME_DIR").is_none() {
        // SAFETY: this is the first thing that the process does, so it has no other thread.
        unsafe { std::env::set_var("NODEVICE_SELECT", "1") };
    }
}

/// Returns whether all was well.
fn run(invocation: &Invocation, arguments: &[OsString]) -> Result<bool, Error> {
    match &invocation.command {
        Command::Run(args) => {
            Device::check_backend()?;
            let scene = crate::Scene { system_fonts: true, ..args.scene()? };
            let heartbeat = watchdog::start(&scene, false);
            return window::run(scene, args.time, args.replay(), heartbeat, terminal::diagnostic);
        }
        Command::Render(args) => return render::run(args),
        Command::Init(args) => return init::run(args, &invocation.flags),
        Command::Test(args) if args.watches() => return watch::run(invocation, args, arguments),
        Command::Test(args) => return test::run(args),
        Command::Explain(args) => return explain::run(args),
        Command::Check(args) => return check::run(args),
        Command::Bench(args) => return bench::run(args),
        &Command::Api { json, all } => {
            let given = declarations::all();
            if json {
                let missing = api::missing_from(given).filter(|_| all);
                terminal::json(&given.iter().cloned().chain(missing).collect::<Vec<_>>())
            } else {
                terminal::out(inspect::reference(given).trim_end())
            }
        }
        &Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "frisket", &mut script);
            terminal::out(&String::from_utf8_lossy(&script));
        }
        Command::Licenses => terminal::out(&LICENCES.join("\n\n")),
    }
    Ok(true)
}

/// A shell splits an unquoted `--camera 0, 0, 64` into three arguments.
fn rejoin_lists(arguments: impl Iterator<Item = OsString>) -> Vec<OsString> {
    let mut joined: Vec<OsString> = Vec::new();
    for argument in arguments {
        let is_number = argument
            .to_string_lossy()
            .split(',')
            .next()
            .is_some_and(|first| first.parse::<f64>().is_ok());
        match joined.last_mut() {
            Some(list) if is_number && list.to_string_lossy().ends_with(',') => list.push(argument),
            _ => joined.push(argument),
        }
    }
    joined
}
