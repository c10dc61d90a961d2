//! The game's drawing rules, with no Lua in them: what each call means, recorded into a stream.
//!
//! [`Resources`] keeps what outlasts a frame, and the [`Recorder`] keeps the frame. The modules of
//! [`draw`] turn the game's calls into geometry, and take whichever of the two they need.

mod angle;
pub mod draw;
mod fault;
mod look;
mod notices;
mod opened;
mod recorder;
mod resources;
mod shaders;

use std::rc::Rc;

use glam::UVec2;

pub use angle::Angle;
pub use draw::{MeshBuilder, Surface};
pub use fault::{Fault, Result};
pub use notices::Notices;
pub use recorder::{
    Backend, Cameras, Light, Lighting, Recorder, Sequel, Settings, View, ViewDetails, ViewRequest,
};
pub use resources::{
    DepthMode, FontRequest, Fonts, Loader, MaterialId, Materials, Mesh, MeshId, Meshes, ModelId,
    Primitive, Resources, TextureHandle, Textures,
};
pub use shaders::declarations as shader_declarations;

use crate::report::{Diagnostics, Error, Limits};
use crate::stream::{Rect, RenderState, TextureId};

/// The parts of the drawing engine, and the few steps that concern all of them.
pub struct Engine {
    pub resources: Resources,
    pub recorder: Recorder,
    pub surface: Surface,
    pub mesh_builder: MeshBuilder,
}

impl Engine {
    pub fn new(
        backend: Rc<dyn Backend>,
        loader: Loader,
        limits: Limits,
        size: UVec2,
    ) -> Result<Self> {
        let mut engine = Self {
            resources: Resources::new(loader, limits, backend.largest_texture())?,
            recorder: Recorder::new(backend, limits),
            surface: Surface::default(),
            mesh_builder: MeshBuilder::new(limits),
        };
        engine.resize(size)?;
        Ok(engine)
    }

    pub fn resize(&mut self, size: UVec2) -> Result {
        let Self { recorder, resources: Resources { textures, .. }, .. } = self;
        if size == recorder.screen().size {
            return Ok(());
        }
        textures.check_size(size)?;
        recorder.retire_frame(&mut textures.uploads)?;
        // The screen changes even if there is no memory for the targets that follow it.
        let resized = textures.resize_screen(size);
        recorder.set_screen(textures.screen());
        resized
    }

    /// Starts a frame on a cleared screen. The previous one must have been ended.
    pub fn begin_frame(&mut self) -> Result {
        self.recorder.retire_frame(&mut self.resources.textures.uploads)?;
        self.resources.trim_caches();
        self.recorder.begin_frame()
    }

    /// Closes what scripts left open, as the game does. Render state stays as it is.
    pub fn end_frame(&mut self, diagnostics: &mut Diagnostics) {
        self.recorder.end_frame(diagnostics);
        self.mesh_builder.close_all(diagnostics);
        self.surface.leave_panels();
    }

    /// Returns to the render state of start-up, for the next test case.
    pub fn reset(&mut self, diagnostics: &mut Diagnostics) -> Result {
        self.end_frame(diagnostics);
        self.recorder.retire_frame(&mut self.resources.textures.uploads)?;
        (self.surface, self.recorder.settings) = Default::default();
        self.recorder.restart(RenderState::default());
        Ok(())
    }

    /// Reads one of the screen's buffers, as the commands so far have left it.
    pub fn read_screen<T>(
        &mut self,
        read: impl FnOnce(&dyn Backend, TextureId, Rect) -> Result<T, Error>,
    ) -> Result<T> {
        self.recorder.flush(&mut self.resources.textures.uploads)?;
        Ok(read(self.recorder.backend(), TextureId::SCREEN, self.recorder.screen().rect())?)
    }
}
