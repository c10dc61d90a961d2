//! What stands in for the game's own content, none of which Frisket may ship.

pub mod checkout;
mod font;
mod icon;
mod material;
mod model;
mod particle;
mod post_process;
mod props;
mod rigged;
mod shape;
mod skin;
pub mod stock;

pub use font::{FONT_METRICS, Hinting, StandInFont, font};
pub use material::*;
pub use model::{model, placeholder};
pub use rigged::{animations, weapon};
