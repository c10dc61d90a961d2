//! What only a window asks of scripts. The other side is in `lua/engine/interaction.lua`.

use super::Script;
use crate::api::Realm;
use crate::report::Error;

impl Script {
    /// Whether a text entry has the keyboard's focus.
    pub fn is_typing(&self) -> Result<bool, Error> {
        self.call(&self.entries.is_typing, ())
    }

    pub fn type_text(&self, text: &str) -> Result<(), Error> {
        self.call(&self.entries.type_text, (text.into(),))
    }

    /// `key` is a `KEY_` constant's name.
    pub fn repeat_key(&self, key: &str) -> Result<(), Error> {
        self.call(&self.entries.repeat_key, (key.into(),))
    }

    /// Replaces the scripts' clipboard, and returns what was in it.
    pub fn exchange_clipboard(&self, text: &str) -> Result<String, Error> {
        let old = self.call(&self.entries.exchange_clipboard, (text.into(),))?;
        Ok(old.unwrap_or_default().to_string())
    }

    /// The cursor that the panel under it asks for, as `Panel:SetCursor` names it.
    pub fn cursor_shape(&self) -> Result<String, Error> {
        Ok(self.call(&self.entries.cursor_shape, ())?.unwrap_or_default().to_string())
    }

    /// Presses Escape, and closes the front menu if scripts do not. Returns whether there was anything to close.
    pub fn escape(&self) -> Result<bool, Error> {
        self.call(&self.entries.escape, ())
    }

    /// Runs Lua in a realm. An expression's values are printed.
    pub fn evaluate(&self, realm: Realm, name: &str, code: &str) -> Result<(), Error> {
        self.services().diagnostics.add_source(name.into(), code.into());
        self.call(&self.entries.evaluate, (code.into(), name.into(), realm == Realm::Server))
    }
}
