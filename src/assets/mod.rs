//! Files and their formats: mounts, text, materials, textures, fonts and models.
//!
//! Every reader here takes untrusted bytes, and answers with a value or with the cause in words.

pub mod addon;
pub mod builtin;
mod bytes;
mod data;
#[cfg(test)]
mod fixtures;
pub mod font;
mod guard;
pub mod keyvalues;
mod material;
pub mod model;
mod mounts;
pub mod output;
pub mod picture;
#[cfg(test)]
mod tests;
pub mod text;
pub mod vtf;

pub use material::{Material, Value};
pub use mounts::{File, Mounts, Search, normalise, shown};
