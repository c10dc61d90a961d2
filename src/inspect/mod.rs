//! Answers about a frame in terms of the script's own lines: a pixel's history, and likely mistakes.

mod causes;
mod history;
mod lints;
mod listing;
mod misses;
mod names;
mod reference;
mod rules;
mod settings;

pub use history::{Pixel, Touch, history};
pub use lints::Linter;
pub use listing::{Line, listing};
pub use misses::misses;
pub use names::scan;
pub use reference::reference;
pub use rules::{RULES, judge};
