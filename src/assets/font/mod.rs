//! Typefaces: finding one for a family name, shaping text with it, and rasterising its glyphs.

mod effects;
mod face;
mod library;

pub use effects::Effects;
#[cfg(test)]
pub use face::Face;
pub use face::{Match, Placed, Typesetter};
pub use library::{Library, fallback, interface_font};
