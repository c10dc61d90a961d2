//! Answers about a frame in terms of the script's own lines: a pixel's history, and likely mistakes.

mod causes;
mod check;
mod history;
mod lints;
mod listing;
mod misses;
mod reference;
mod rules;
mod settings;

pub use check::{Report, check};
pub use history::{Pixel, Touch, history};
pub use listing::{Line, listing};
pub use misses::misses;
pub use reference::reference;
pub use rules::{NOTES, RULES};
