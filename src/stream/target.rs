use glam::UVec2;

use super::Rect;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct TextureId(pub u32);

impl TextureId {
    pub const SCREEN: Self = Self(0);
    /// Holds a copy of a target while a draw both samples and writes that target.
    pub const FEEDBACK: Self = Self(1);
    /// Receives the answers to questions about a fragment.
    pub const PROBE: Self = Self(2);
    pub const FIRST_FREE: Self = Self(3);

    const RAW: u32 = 1 << 31;
    const KEPT: u32 = 1 << 30;

    /// Owns the depth and stencil that an earlier frame left, and no colour.
    pub fn of_kept_frame(serial: u32) -> Self {
        Self((serial % Self::KEPT) | Self::KEPT)
    }

    /// Holds a copy of this target that is sampled without sRGB decoding.
    pub fn raw_copy(self) -> Self {
        Self(self.0 | Self::RAW)
    }

    pub fn is_raw_copy(self) -> bool {
        self.0 & Self::RAW != 0
    }

    /// Whether it only carries a copy to the draw that follows.
    pub fn is_scratch(self) -> bool {
        self == Self::FEEDBACK || self.is_raw_copy()
    }
}

/// A depth-stencil buffer, known by the texture that it was made with.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct DepthBuffer {
    pub owner: TextureId,
    pub size: UVec2,
}

/// What draws land on. A borrowed depth buffer may be larger than the colour.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Target {
    pub color: TextureId,
    pub size: UVec2,
    /// Without alpha, that channel stays at 255.
    pub has_alpha: bool,
    pub depth: Option<DepthBuffer>,
}

impl Target {
    pub fn with_own_depth(color: TextureId, size: UVec2) -> Self {
        Self { color, size, has_alpha: true, depth: Some(DepthBuffer { owner: color, size }) }
    }

    pub fn rect(&self) -> Rect {
        Rect::of_size(self.size)
    }
}
