//! What stands in for the game's own content, none of which Frisket may ship.

mod font;
mod material;
mod model;

pub use font::font;
pub use material::*;
pub use model::{model, placeholder};
