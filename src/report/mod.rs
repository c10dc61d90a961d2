//! What Frisket tells its user: errors, diagnostics, and the limits behind some of them.

mod console;
mod diagnostic;
mod error;
mod limits;

pub use console::{Console, printable};
pub use diagnostic::{Diagnostic, Diagnostics, Severity, Site};
pub use error::Error;
pub use limits::{Limit, Limits};
