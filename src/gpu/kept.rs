//! Keeps the depth and stencil of earlier frames, which a test may ask about but seldom does.
//!
//! Reading them costs more than drawing a frame, and GL cannot copy them. So a kept frame shares the
//! screen's buffer, and the screen gets a new one when it is next cleared.

use rustc_hash::FxHashMap;
use wgpu::TextureAspect::{DepthOnly, StencilOnly};

use super::{Gpu, textures};
use crate::plan::{Pass, Plan};
use crate::report::Error;
use crate::stream::{Image, Rect, TextureId};

#[derive(Default)]
pub struct KeptFrames {
    frames: FxHashMap<TextureId, Kept>,
    count: u32,
}

pub enum Kept {
    Buffer(wgpu::TextureView),
    /// Packed, since the screen went on drawing in the buffer.
    Read {
        stencil: Image,
        depth: Image,
    },
}

impl KeptFrames {
    pub fn get(&self, id: TextureId) -> Option<&Kept> {
        self.frames.get(&id)
    }

    fn sharing(&self, buffer: &wgpu::TextureView) -> Vec<TextureId> {
        let shares = |kept: &Kept| matches!(kept, Kept::Buffer(own) if own == buffer);
        self.frames.iter().filter(|(_, kept)| shares(kept)).map(|(&id, _)| id).collect()
    }
}

impl Gpu {
    /// Returns the owner to read them under. Of earlier owners, only those `still_wanted` remain.
    pub fn keep_depth_stencil(&mut self, still_wanted: &[TextureId]) -> Result<TextureId, Error> {
        let KeptFrames { frames, count } = &mut self.kept;
        frames.retain(|id, _| still_wanted.contains(id));
        *count += 1;
        let id = TextureId::of_kept_frame(*count);
        frames.insert(id, Kept::Buffer(self.textures.depth(TextureId::SCREEN)?.clone()));
        Ok(id)
    }

    /// Makes sure that a pass, which is about to be encoded, changes no kept frame.
    pub(super) fn protect_kept_frames(&mut self, plan: &Plan, pass: &Pass) -> Result<(), Error> {
        let Some(depth) = pass.target.depth else { return Ok(()) };
        let buffer = self.textures.depth(depth.owner)?.clone();
        let sharers = self.kept.sharing(&buffer);
        if sharers.is_empty() || !changes_depth_stencil(plan, pass) {
            return Ok(());
        }
        if pass.clear_depth && pass.clear_stencil.is_some() {
            self.textures.renew_depth(&self.device, depth.owner);
            return Ok(());
        }
        let whole = Rect::of_size(textures::size_of(&buffer));
        for id in sharers {
            let stencil = self.read_packed(&buffer, whole, StencilOnly)?;
            let depth = self.read_packed(&buffer, whole, DepthOnly)?;
            self.kept.frames.insert(id, Kept::Read { stencil, depth });
        }
        Ok(())
    }
}

fn changes_depth_stencil(plan: &Plan, pass: &Pass) -> bool {
    let mut pipelines = pass.batches.iter().map(|batch| &plan.states[batch.state].pipeline);
    pass.clear_depth
        || pass.clear_stencil.is_some()
        || pipelines.any(|pipeline| pipeline.depth_write || pipeline.writes_stencil())
}
