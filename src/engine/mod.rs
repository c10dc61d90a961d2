//! The game's drawing rules, with no Lua in them: what each call means, recorded into a stream.

mod angle;
mod atlas;
mod camera;
mod clip;
mod draw;
mod frame;
mod lighting;
mod look;
mod materials;
mod meshes;
mod models;
mod phrases;
mod screen;
mod shapes;
mod sources;
mod stage;
mod surface;
mod targets;
mod text;
mod textures;

use std::rc::Rc;

use glam::UVec2;

pub use angle::Angle;
pub use camera::{View, ViewRequest};
pub use draw::Settings;
pub use frame::{Backend, Clock};
pub use lighting::Light;
pub use materials::MaterialId;
pub use meshes::{MeshId, Primitive};
pub use models::{ModelId, ModelInstance};
pub use stage::{BLOCKS, FLOOR_REACH};
pub use surface::Surface;
pub use targets::DepthMode;
pub use text::FontRequest;
pub use textures::TextureHandle;

use crate::assets::Mounts;
use crate::report::{Console, Diagnostic, Diagnostics, Error, Limit, Limits};
use crate::stream::{Command, Span, Stream, Upload};

/// Why a call failed.
#[derive(Clone, Debug)]
pub enum Fault {
    /// An ordinary Lua error, which a script may catch.
    Error(String),
    /// The script must stop, whatever `pcall` it has wrapped itself in.
    Fatal(String),
    /// Frisket itself cannot go on.
    Host(Error),
}

impl From<String> for Fault {
    fn from(message: String) -> Self {
        Self::Error(message)
    }
}

impl From<&str> for Fault {
    fn from(message: &str) -> Self {
        Self::Error(message.to_owned())
    }
}

impl From<Error> for Fault {
    fn from(error: Error) -> Self {
        Self::Host(error)
    }
}

impl From<Fault> for Error {
    fn from(fault: Fault) -> Self {
        match fault {
            Fault::Error(message) | Fault::Fatal(message) => Self::new(message),
            Fault::Host(error) => error,
        }
    }
}

pub type Result<T = (), E = Fault> = std::result::Result<T, E>;

pub struct Engine {
    pub stream: Stream,
    pub mounts: Mounts,
    pub limits: Limits,
    pub clock: Clock,
    pub console: Console,
    pub diagnostics: Diagnostics,
    /// Raised by the call in progress, and still to be given the line of that call.
    pub notices: Vec<Diagnostic>,
    pub surface: Surface,
    pub settings: Settings,
    pub fonts: text::Fonts,

    backend: Rc<dyn Backend>,
    uploads: Vec<Upload>,
    /// Starts at the first command that the backend has not seen.
    unflushed: Span,
    in_frame: bool,
    screen_size: UVec2,
    cameras: camera::Cameras,
    targets: targets::Targets,
    textures: textures::Textures,
    materials: materials::Materials,
    models: models::Models,
    meshes: meshes::Meshes,
    atlas: atlas::Atlas,
    sources: sources::Sources,
    phrases: phrases::Phrases,
}

impl Engine {
    pub fn new(
        backend: Rc<dyn Backend>,
        limits: Limits,
        console: Console,
        size: UVec2,
    ) -> Result<Self> {
        let stream = Stream::default();
        let mut engine = Self {
            unflushed: stream.head(0),
            stream,
            mounts: Mounts::new(limits),
            limits,
            clock: Clock::default(),
            console,
            diagnostics: Diagnostics::default(),
            notices: Vec::new(),
            surface: Surface::default(),
            settings: Settings::default(),
            fonts: text::Fonts::default(),
            backend,
            uploads: Vec::new(),
            in_frame: false,
            screen_size: UVec2::ZERO,
            cameras: camera::Cameras::default(),
            targets: targets::Targets::default(),
            textures: textures::Textures::default(),
            materials: materials::Materials::default(),
            models: models::Models::default(),
            meshes: meshes::Meshes::default(),
            atlas: atlas::Atlas::default(),
            sources: sources::Sources::default(),
            phrases: phrases::Phrases::default(),
        };
        engine.load_fixed_textures()?;
        engine.load_fixed_materials()?;
        engine.resize(size)?;
        Ok(engine)
    }

    pub fn record(&mut self, command: Command) -> Result {
        self.make_room(0)?;
        self.stream.push(command);
        Ok(())
    }

    /// Checks that one more command, with this many vertices or indices, fits in the frame.
    fn make_room(&self, vertices: usize) -> Result {
        // Triangles count too: a few vertices can be indexed many times over.
        let used = self.stream.vertices.len().max(self.stream.indices.len() / 3);
        self.limits.check(Limit::Commands, self.stream.commands.len() + 1).map_err(Fault::Fatal)?;
        self.limits.check(Limit::Vertices, used + vertices).map_err(Fault::Fatal)
    }

    pub fn warn(&mut self, rule: &'static str, message: String) {
        self.notices.push(Diagnostic::warning(rule, message));
    }

    fn note_stand_in(&mut self, message: String) {
        self.notices.push(Diagnostic::note("stand-in", message));
    }

    /// Names are kept for good, so their length is bounded along with their number.
    fn admit(&self, name: &str, count: usize) -> Result {
        const LONGEST_NAME: usize = 1024;
        if name.len() > LONGEST_NAME {
            return Err(
                format!("a name may be {LONGEST_NAME} bytes long, not {}", name.len()).into()
            );
        }
        Ok(self.limits.check(Limit::Objects, count + 1)?)
    }

    /// Pushes onto one of the stacks that scripts control.
    pub fn push_bounded<T>(limits: &Limits, stack: &mut Vec<T>, entry: T) -> Result {
        limits.check(Limit::Stack, stack.len() + 1)?;
        stack.push(entry);
        Ok(())
    }
}
