use std::sync::Arc;

use glam::UVec2;

use super::{Image, ProgramId, Target, TextureId};

/// Creates or changes a texture, or adds a shader. Uploads travel beside the stream, and are applied before it.
#[derive(Clone, Debug)]
pub enum Upload {
    /// A picture and its smaller versions, largest first.
    Image {
        id: TextureId,
        mips: Arc<[Image]>,
    },
    /// Black, and at the far plane if it owns a depth buffer.
    Target(Target),
    /// An empty page for patches. It holds coverage, so it is not sRGB-encoded.
    Atlas {
        id: TextureId,
        size: UVec2,
    },
    Patch {
        id: TextureId,
        origin: UVec2,
        image: Image,
    },
    /// A compiled pixel shader, as WGSL.
    Program {
        id: ProgramId,
        source: Arc<str>,
    },
}

/// The uploads that the GPU has not been given yet.
#[derive(Debug, Default)]
pub struct Uploads {
    queue: Vec<Upload>,
    patch_bytes: usize,
}

impl Uploads {
    pub fn push(&mut self, upload: Upload) {
        match &upload {
            Upload::Patch { image, .. } => self.patch_bytes += image.bytes().len(),
            // Nothing has been drawn on an earlier size of it.
            Upload::Target(new) => self
                .queue
                .retain(|old| !matches!(old, Upload::Target(old) if old.color == new.color)),
            Upload::Image { .. } | Upload::Atlas { .. } | Upload::Program { .. } => {}
        }
        self.queue.push(upload);
    }

    pub fn is_empty(&self) -> bool {
        self.queue.is_empty()
    }

    /// The memory that the queue holds by itself. Whole pictures are shared with their textures.
    pub fn patch_bytes(&self) -> usize {
        self.patch_bytes
    }

    pub fn take(&mut self) -> Vec<Upload> {
        std::mem::take(self).queue
    }
}
