//! Replays plans with wgpu on a real depth-stencil attachment, and reads buffers back.

#[cfg(target_os = "linux")]
mod affinity;
mod buffers;
mod compiled;
mod copies;
mod device;
mod kept;
mod pass;
mod pipelines;
#[cfg(test)]
mod portability;
mod programs;
mod read_back;
mod replay;
mod samples;
mod textures;

pub use device::{Device, Preference};
pub use pass::begin_pass;
pub use samples::Sample;

use std::sync::{Mutex, PoisonError};

use crate::report::Error;
use crate::stream::{TextureId, Upload};
use buffers::Buffers;
use copies::Copier;
use kept::KeptFrames;
use pipelines::Pipelines;
use read_back::Packer;
use textures::Textures;

pub struct Gpu {
    device: Device,
    pipelines: Pipelines,
    textures: Textures,
    buffers: Buffers,
    copier: Copier,
    packer: Packer,
    kept: KeptFrames,
}

impl Gpu {
    pub fn new(device: Device) -> Self {
        let pipelines = Pipelines::new(&device);
        Self {
            textures: Textures::new(&device),
            buffers: Buffers::new(&device, &pipelines),
            copier: Copier::new(&device),
            packer: Packer::default(),
            kept: KeptFrames::default(),
            pipelines,
            device,
        }
    }

    /// Opens an adapter that needs no display.
    pub fn headless(preference: Preference) -> Result<Self, Error> {
        // Drivers are not safe to load on two threads at once, as test workers would.
        static OPENING: Mutex<()> = Mutex::new(());
        let _turn = OPENING.lock().unwrap_or_else(PoisonError::into_inner);
        Device::check_backend()?;
        let descriptor = wgpu::InstanceDescriptor::new_without_display_handle();
        Device::open(&Device::instance(descriptor), None, preference).map(Self::new)
    }

    pub fn device(&self) -> &Device {
        &self.device
    }

    pub fn upload(&mut self, uploads: &[Upload]) {
        if !uploads.is_empty() {
            for upload in uploads {
                match upload {
                    Upload::Program { id, source } => self.pipelines.add_program(*id, source),
                    _ => self.textures.upload(&self.device, upload),
                }
            }
            // wgpu keeps a copy of each until the next submission, and a frame that nobody reads has none.
            self.device.queue.submit([]);
        }
    }

    /// Forgets a scene's textures. Pipelines, which are dear, serve the next scene too.
    pub fn reset(&mut self) {
        self.textures = Textures::new(&self.device);
        self.kept = KeptFrames::default();
        self.pipelines.forget_programs();
    }

    pub fn view(&self, id: TextureId) -> Option<&wgpu::TextureView> {
        self.textures.get(id).ok().map(|texture| &texture.color)
    }

    /// Keeps a copy of every render target's colour.
    pub fn save_targets(&mut self) {
        self.textures.save_targets(&self.device);
    }

    /// Returns to the last [`Gpu::save_targets`], so that a frame can be replayed more than once.
    pub fn restore_targets(&mut self) {
        self.textures.restore_targets(&self.device);
    }
}
