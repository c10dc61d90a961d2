use std::cell::RefCell;
use std::rc::Rc;

use crate::content::{Mounts, Search};
use crate::engine::notices::Notices;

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

    pub fn has(&self, path: &str) -> bool {
        self.mounts.borrow().size(Search::Game, path).is_some()
    }
}
