use std::cell::RefCell;
use std::rc::Rc;

use crate::content::{Edition, Mounts, Search};
use crate::engine::notices::Notices;
use crate::report::Diagnostic;

/// The stores' one way to the game's files, and to tell the user what was missing or damaged.
pub struct Loader {
    mounts: Rc<RefCell<Mounts>>,
    pub notices: Notices,
}

impl Loader {
    pub fn new(mounts: Rc<RefCell<Mounts>>) -> Self {
        Self { mounts, notices: Notices::default() }
    }

    /// The name and the contents of a file, or `None` if there is none.
    pub fn read(&self, path: &str) -> Option<(String, Result<Vec<u8>, String>)> {
        self.mounts.borrow().read(Search::Game, path)
    }

    /// Which kind of copy of the game is mounted, if any.
    pub fn game(&self) -> Option<Edition> {
        self.mounts.borrow().edition()
    }

    /// `is_stock` is whether an install of the game is likely to have what is missing.
    pub fn warn_missing(&mut self, message: String, is_stock: bool) {
        let warning = Diagnostic::warning("missing-asset", message);
        self.notices.raise(match self.game() {
            None if is_stock => warning.with_help("if it is the game's own, --game would supply it"),
            Some(Edition::Checkout) if is_stock => warning.with_help(
                "if it is the game's own, --game would supply it from an install; a checkout has only Lua and fonts",
            ),
            _ => warning,
        });
    }

    pub fn has(&self, path: &str) -> bool {
        self.mounts.borrow().size(Search::Game, path).is_some()
    }
}
