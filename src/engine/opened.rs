use super::fault::Result;
use crate::report::{Diagnostic, Diagnostics, Site};

/// What a script has opened and not yet closed, oldest first.
#[derive(Debug, Default)]
pub struct Opened(Vec<(&'static str, Option<Site>)>);

impl Opened {
    pub fn open(&mut self, call: &'static str, site: Option<Site>) {
        self.0.push((call, site));
    }

    pub fn close(&mut self, call: &str) -> Result {
        self.0.pop().map(drop).ok_or_else(|| format!("{call} underflow: nothing is open").into())
    }

    /// Warns of each call that is still open, and forgets it.
    pub fn close_all(&mut self, diagnostics: &mut Diagnostics) {
        for (call, site) in self.0.drain(..) {
            let message = format!("{call} was still open at the end of the frame");
            let help = "Frisket closed it; an error or an early return may have skipped its end";
            diagnostics.report(Diagnostic::warning("unclosed", message).at(site).with_help(help));
        }
    }
}
