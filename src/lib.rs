//! Runs Garry's Mod drawing scripts, unchanged, without the game.
//!
//! Describe a [`Scene`], load it into a [`Host`], step its clock, and read the buffers back:
//!
//! ```
//! let scene = frisket::Scene::new().size(64, 64).world(frisket::World::None).exec(
//!     r#"hook.Add("HUDPaint", "square", function()
//!         surface.SetDrawColor(255, 0, 0)
//!         surface.DrawRect(0, 0, 32, 32)
//!     end)"#,
//! );
//! let mut host = frisket::Host::load(&scene)?;
//! host.run_until(0.0)?;
//! assert_eq!(host.color()?.get(10, 10), Some([255, 0, 0, 255]));
//! assert!(host.take_diagnostics().is_empty());
//! # Ok::<(), frisket::Error>(())
//! ```

mod api;
mod assets;
mod cli;
mod content;
mod engine;
#[cfg(test)]
mod fuzz;
mod gpu;
mod host;
mod inspect;
mod plan;
mod report;
mod script;
mod services;
mod stream;
mod testing;
mod window;

#[doc(hidden)]
pub use cli::main as run_command_line;
pub use host::{Host, Scene, World};
pub use report::{Diagnostic, Error};
pub use stream::Image;
