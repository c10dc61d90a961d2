//! Typefaces: finding one for a family name, shaping text with it, and rasterising its glyphs, all as Windows does.

mod effects;
mod face;
mod library;
mod metrics;
mod outline;
mod strike;
#[cfg(test)]
mod tests;

pub use effects::Effects;
pub use face::Style;
pub use library::{Library, fallback, interface_font};
pub use strike::{Placed, Strike, Typesetter};
