//! The tests that are written in Lua, run as users run theirs.

use crate::support::{Outcome, frisket, repository};

fn passes(folder: &str) {
    Outcome::of(&mut frisket(repository(), &format!("test tests/{folder}"))).exits(0);
}

#[test]
fn api() {
    passes("api");
}

#[test]
fn stencil_library() {
    passes("stencil");
}

#[test]
fn gallery() {
    passes("gallery");
}
