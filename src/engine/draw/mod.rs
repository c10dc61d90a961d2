//! The game's drawing calls, each turned into corners and a look for the recorder.

mod mesh_builder;
pub mod models;
pub mod screen;
pub mod shapes;
pub mod stage;
mod surface;
pub mod text;

pub use mesh_builder::MeshBuilder;
pub use surface::Surface;
