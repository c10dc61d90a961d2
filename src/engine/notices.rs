use crate::report::Diagnostic;

/// Diagnostics raised by the call in progress, and still to be given the line of that call.
#[derive(Debug, Default)]
pub struct Notices(Vec<Diagnostic>);

impl Notices {
    pub fn raise(&mut self, notice: Diagnostic) {
        self.0.push(notice);
    }

    pub fn warn(&mut self, rule: &'static str, message: String) {
        self.raise(Diagnostic::warning(rule, message));
    }

    pub fn warn_damaged(&mut self, file: &str, cause: &str) {
        self.warn("damaged-asset", format!("{file} cannot be used: {cause}"));
    }

    pub fn note_stand_in(&mut self, message: String) {
        self.raise(Diagnostic::note("stand-in", message));
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn take(&mut self) -> Vec<Diagnostic> {
        std::mem::take(&mut self.0)
    }
}
