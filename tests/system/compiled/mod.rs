//! Compiled shaders, which these tests assemble themselves.

#[path = "../../../src/assets/shader/assembler.rs"]
mod assembler;
mod interpreter;
mod materials;
mod translation;

use crate::support::Folder;

impl Folder {
    fn shader(&self, name: &str, text: &str) -> &Self {
        self.write(&format!("shaders/fxc/{name}.vcs"), assembler::vcs(text, None))
    }
}
