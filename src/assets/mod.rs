//! File formats: text, materials, textures, fonts and models.
//!
//! Every reader here takes untrusted bytes, and answers with a value or with the cause in words.

mod bytes;
#[cfg(test)]
mod fixtures;
pub mod font;
mod guard;
pub mod keyvalues;
mod material;
pub mod model;
pub mod picture;
pub mod shader;
pub mod stand_in;
#[cfg(test)]
mod tests;
pub mod text;
pub mod vtf;

pub use material::{Material, Value, texture_transform};
