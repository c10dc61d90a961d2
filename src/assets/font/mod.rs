//! Typefaces: finding one for a family name, shaping text with it, and rasterising its glyphs.

mod effects;
mod face;
mod library;

pub use effects::Effects;
pub use face::{Face, Placed, Typesetter};
pub use library::{Library, Match, fallback, interface_font};
