//! Compiled shaders: Direct3D 9 bytecode of models 2 and 3, in Valve's `.vcs` files.
//!
//! `vcs` unpacks the bytecode, and `decode` checks it and makes a [`Shader`] of it. A pixel shader then becomes WGSL.
//! A vertex shader is evaluated on the CPU, since vertices are recorded transformed.

#[cfg(test)]
pub mod assembler;
mod decode;
mod evaluate;
mod operands;
mod program;
#[cfg(test)]
mod tests;
mod vcs;
mod wgsl;

pub use evaluate::{VERTEX_CONSTANTS, VertexShader};
pub use program::{Dimension, MOST_ITERATIONS, Semantic, Shader, Stage};
pub use wgsl::translate;

pub fn read(file: &[u8], stage: Stage) -> Result<Shader, String> {
    decode::decode(&vcs::bytecode(file)?, stage)
}
