use std::path::PathBuf;

use glam::{UVec2, Vec3};

use crate::engine::Angle;
use crate::report::Limits;

/// What scripts are shown against.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum World {
    /// A sky, a lit floor at z = 0, and a few blocks over 300 units from the origin.
    #[default]
    Stage,
    /// Opaque black, with no geometry.
    None,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Spawn {
    pub class: String,
    pub origin: Option<Vec3>,
    pub angles: Option<Angle>,
}

/// Something to do once the scene has loaded.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Step {
    Exec(String),
    ExecOnServer(String),
    Command(String),
    Give(String),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Press {
    /// The name of a `KEY_` or `MOUSE_` constant.
    pub button: &'static str,
    pub from: f64,
    pub until: Option<f64>,
}

/// What to load and how to look at it. Each method matches an option of the `frisket` command.
#[derive(Clone, Debug)]
#[must_use]
pub struct Scene {
    pub(crate) paths: Vec<PathBuf>,
    pub(crate) mounts: Vec<PathBuf>,
    pub(crate) game: Option<PathBuf>,
    /// A name or a folder.
    pub(crate) gamemode: Option<PathBuf>,
    pub(crate) size: UVec2,
    pub(crate) world: World,
    pub(crate) origin: Vec3,
    pub(crate) angles: Angle,
    pub(crate) fov: f32,
    pub(crate) spawns: Vec<Spawn>,
    pub(crate) bots: u32,
    pub(crate) steps: Vec<Step>,
    pub(crate) presses: Vec<Press>,
    pub(crate) system_fonts: bool,
    pub(crate) limits: Limits,
}

impl Default for Scene {
    fn default() -> Self {
        Self {
            paths: Vec::new(),
            mounts: Vec::new(),
            game: None,
            gamemode: None,
            size: UVec2::new(1280, 720),
            world: World::Stage,
            origin: Vec3::Z * 64.0,
            angles: Angle::default(),
            fov: 75.0,
            spawns: Vec::new(),
            bots: 0,
            steps: Vec::new(),
            presses: Vec::new(),
            system_fonts: false,
            limits: Limits::default(),
        }
    }
}

impl Scene {
    /// The empty stage at 1280x720, seen along +X from 64 units above the origin.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a Lua file, an addon folder or an archive to run.
    pub fn path(mut self, path: impl Into<PathBuf>) -> Self {
        self.paths.push(path.into());
        self
    }

    /// Adds the content, classes and includable Lua of a folder or an archive, without running its autorun files.
    pub fn mount(mut self, folder: impl Into<PathBuf>) -> Self {
        self.mounts.push(folder.into());
        self
    }

    /// Sets the screen's size in pixels.
    pub fn size(self, width: u32, height: u32) -> Self {
        Self { size: UVec2::new(width, height), ..self }
    }

    /// Sets the backdrop.
    pub fn world(self, world: World) -> Self {
        Self { world, ..self }
    }

    /// Places the player's eyes. The angles are pitch, yaw and roll in degrees.
    pub fn camera(self, origin: [f32; 3], angles: [f32; 3]) -> Self {
        Self { origin: origin.into(), angles: Angle(angles.into()), ..self }
    }

    /// Sets the field of view in degrees, horizontal at 4:3 as in the game.
    pub fn fov(self, fov: f32) -> Self {
        Self { fov, ..self }
    }

    /// Adds an entity at an origin and angles or, with `None`, where the spawn menu would put it.
    pub fn spawn(mut self, class: impl Into<String>, place: Option<([f32; 3], [f32; 3])>) -> Self {
        let (origin, angles) =
            place.map(|(origin, angles)| (origin.into(), Angle(angles.into()))).unzip();
        self.spawns.push(Spawn { class: class.into(), origin, angles });
        self
    }

    /// Adds Lua to run once everything is loaded and spawned.
    pub fn exec(mut self, lua: impl Into<String>) -> Self {
        self.steps.push(Step::Exec(lua.into()));
        self
    }

    /// Whether an option asks for something that only the server can do.
    pub(crate) fn needs_server(&self) -> bool {
        let is_clients = |step: &Step| matches!(step, Step::Exec(_));
        self.bots > 0 || !self.spawns.is_empty() || !self.steps.iter().all(is_clients)
    }
}
