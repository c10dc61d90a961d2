//! One file system over folders, archives and memory.
//!
//! Only this layer knows where a mounted file really is. The others hold a [`File`], which has a name
//! for messages and is read through the [`Mounts`].

pub mod addon;
mod archive;
pub mod config;
mod data;
mod disk;
mod file;
mod game;
pub mod gamemode;
pub mod interruption;
pub mod layout;
pub mod lzma;
mod mounts;
pub mod output;
mod path;
pub mod project;
pub mod scaffold;
pub mod steam;
#[cfg(test)]
mod tests;
mod watch;

pub use file::File;
pub use game::{Edition, GAMEMODES, Game, GameScripts};
pub use mounts::{Mounts, Search};
pub use path::normalise;
pub use watch::Survey;
