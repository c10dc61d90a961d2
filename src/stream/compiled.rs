//! What a draw with a compiled pixel shader has beyond an ordinary one.

use bytemuck::{Pod, Zeroable};

/// The textures that a draw can sample. Frisket's own programs use two.
pub const SAMPLERS: usize = 4;
/// The registers that a pixel shader can be given by its vertices.
pub const VARYINGS: usize = 10;
/// The engine sets no constant register beyond these.
pub const PIXEL_CONSTANTS: usize = 32;

/// A hash of the shader's WGSL, so that scenes can share its pipelines.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct ProgramId(pub [u32; 2]);

/// One variant of a compiled pixel shader.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Compiled {
    pub id: ProgramId,
    /// A bit for each sampler whose texels are taken as they are stored.
    pub raw_reads: u8,
    /// Which of its colours the target gets.
    pub output: u8,
    pub writes_depth: bool,
    /// It blends with the target's stored bytes, not with their light. A GPU cannot do that on an sRGB target,
    /// so the shader does, from a copy. The draw's triangles must not overlap.
    pub blends_stored: bool,
}

pub type Varyings = [[f32; 4]; VARYINGS];

/// Mirrors `Constants` in the shader.
#[derive(Clone, Copy, Debug, Default, PartialEq, Pod, Zeroable)]
#[repr(C)]
pub struct Constants {
    pub registers: [[f32; 4]; PIXEL_CONSTANTS],
    /// A volume's slices and a cube's faces lie in rows on one texture. For each sampler: a layer's width and height,
    /// their count, and whether coordinates wrap.
    pub layers: [[f32; 4]; SAMPLERS],
}
