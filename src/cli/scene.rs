//! The options that all commands share.

use std::path::PathBuf;

use glam::{UVec2, Vec3};

use super::steps::Steps;
use super::{terminal, values, watchdog};
use crate::content::steam;
use crate::engine::Angle;
use crate::gpu::{Gpu, Preference};
use crate::host::{Host, Options, Press, Renderer, Scene, Spawn, World};
use crate::plan::Replay;
use crate::report::{Diagnostic, Error, Limits};

#[derive(clap::Args)]
#[command(next_help_heading = "Scene")]
pub struct SceneArgs {
    /// Lua files, addons, gamemodes and archives (.gma, .zip, .vpk)
    #[arg(value_name = "PATH", required = true, help_heading = None)]
    pub paths: Vec<PathBuf>,
    /// The screen's size
    #[arg(long, value_name = "WxH", default_value = "1280x720", value_parser = values::size)]
    size: UVec2,
    /// Run frames at 0, 1/60, 2/60, ... and the last at exactly T seconds
    #[arg(long, value_name = "T", default_value = "0", value_parser = values::time, allow_hyphen_values = true)]
    pub time: f64,
    /// The backdrop: a sky, a floor and blocks, or plain black
    #[arg(long, value_name = "stage|none", default_value = "stage", value_parser = values::world)]
    world: World,
    /// The player's eyes
    #[arg(long, value_name = "X,Y,Z,PITCH,YAW,ROLL", default_value = "0,0,64,0,0,0", value_parser = values::place, allow_hyphen_values = true)]
    camera: (Vec3, Angle),
    /// The field of view, horizontal at 4:3 as in the game
    #[arg(long, value_name = "F", default_value = "75", value_parser = values::fov, allow_hyphen_values = true)]
    fov: f32,
    /// Add an entity; without a place, where the spawn menu would put it (repeatable)
    #[arg(long, value_name = "CLASS[@X,Y,Z[,PITCH,YAW,ROLL]]", value_parser = values::spawn)]
    spawn: Vec<Spawn>,
    /// Add the content, classes and Lua of a folder or an archive, without running its autorun files (repeatable)
    #[arg(long, value_name = "DIR")]
    mount: Vec<PathBuf>,
    /// Run on your own Garry's Mod: an install, a checkout of its public Lua, or `steam` to find it
    #[arg(long, value_name = "DIR|steam")]
    game: Option<PathBuf>,
    /// Run a gamemode: one among the mounts, or its folder [default: sandbox]
    #[arg(long, value_name = "NAME|DIR")]
    gamemode: Option<PathBuf>,
    /// Add other players, standing in view
    #[arg(long, value_name = "N", default_value = "0", value_parser = values::bots, allow_hyphen_values = true)]
    bots: u32,
    #[command(flatten)]
    steps: Steps,
    /// Hold a key, like TAB, F4 or MOUSE_LEFT, from time T until T2 or the end (repeatable)
    #[arg(long, value_name = "KEY[@T[-T2]]", value_parser = values::press)]
    press: Vec<Press>,
    /// Use installed fonts too, as `run` always does; pictures then depend on the machine
    #[arg(long)]
    system_fonts: bool,
    /// Replay each command as it was given, without the optimiser
    #[arg(long)]
    literal: bool,
    /// Change a limit, like time=30 or memory=1024 (repeatable)
    #[arg(long, value_name = "NAME=VALUE", value_parser = values::limit)]
    limit: Vec<(String, f64)>,
    /// Take options from this file, and trust it [default: the frisket.toml of the first PATH's addon]
    #[arg(long, value_name = "FILE", conflicts_with = "no_config")]
    pub config: Option<PathBuf>,
    /// Take no options from a frisket.toml
    #[arg(long)]
    pub no_config: bool,
}

impl SceneArgs {
    pub fn scene(&self) -> Result<Scene, Error> {
        let mut limits = Limits::default();
        self.limit
            .iter()
            .try_for_each(|(name, value)| limits.set(name, *value))
            .map_err(Error::new)?;
        let game = match &self.game {
            Some(word) if word.as_os_str() == "steam" => Some(steam::locate_game()?),
            folder => folder.clone(),
        };
        // Before an adapter is opened, so that a mistyped path is the first thing said.
        for path in self.paths.iter().chain(&self.mount).chain(&game) {
            path.metadata().map_err(|cause| Error::reading(path, cause))?;
        }
        Ok(Scene {
            paths: self.paths.clone(),
            mounts: self.mount.clone(),
            game,
            size: self.size,
            world: self.world,
            origin: self.camera.0,
            angles: self.camera.1,
            fov: self.fov,
            spawns: self.spawn.clone(),
            gamemode: self.gamemode.clone(),
            bots: self.bots,
            steps: self.steps.0.clone(),
            presses: self.press.clone(),
            system_fonts: self.system_fonts,
            limits,
        })
    }

    pub fn replay(&self) -> Replay {
        if self.literal { Replay::Literal } else { Replay::Optimised }
    }

    /// Loads the scene with no window. For a JSON report, what scripts print is kept out of its way.
    pub fn load(&self, preference: Preference, trace: bool, json: bool) -> Result<Run, Error> {
        let scene = self.scene()?;
        let renderer = Renderer::new(Gpu::headless(preference)?, self.replay());
        let options = Options {
            trace,
            capture_output: json,
            heartbeat: watchdog::start(&scene, json),
            ..Options::default()
        };
        Ok(Run { host: Host::load_with(&scene, renderer, options)?, diagnostics: Vec::new(), json })
    }
}

/// A host, and what it has reported so far.
pub struct Run {
    pub host: Host,
    diagnostics: Vec<Diagnostic>,
    json: bool,
}

impl Run {
    pub fn warn(&mut self, warning: Diagnostic) {
        terminal::diagnostic(&warning);
        self.diagnostics.push(warning);
    }

    /// Prints what is new, and returns whether the script can go on.
    pub fn report(&mut self) -> bool {
        let new = self.host.take_diagnostics();
        new.iter().for_each(terminal::diagnostic);
        self.diagnostics.extend(new);
        !self.host.script.is_halted()
    }

    /// Ends a command. For JSON it prints `fields` with those that every report has. Returns whether all was well.
    pub fn conclude(mut self, mut fields: serde_json::Value) -> bool {
        self.report();
        let output = self.host.take_output();
        let last = self.host.script.close();
        last.iter().for_each(terminal::diagnostic);
        self.diagnostics.extend(last);
        let is_ok = !self.diagnostics.iter().any(Diagnostic::is_error);
        if self.json {
            fields["ok"] = is_ok.into();
            fields["diagnostics"] = serde_json::json!(self.diagnostics);
            fields["output"] = output.into();
            terminal::json(&fields);
        }
        is_ok
    }
}
