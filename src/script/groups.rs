//! The steps of a test run, whose other side is `lua/testing/runner.lua`.

use mlua::{BString, FromLua, Lua, Table, Value};

use super::Script;
use super::entries::TestEntries;
use crate::report::Error;

/// What a test file declares.
#[derive(Clone, Default, PartialEq, Eq)]
pub struct Group {
    pub name: Option<String>,
    /// Whether each case wants a fresh state.
    pub is_isolated: bool,
    pub cases: Vec<Case>,
}

#[derive(Clone, PartialEq, Eq)]
pub struct Case {
    pub name: String,
    /// Those of its function.
    pub lines: std::ops::RangeInclusive<u32>,
}

/// How a case ended, apart from its errors.
#[derive(Clone, Copy)]
pub enum Ending {
    Checked,
    Empty,
    Skipped,
}

impl FromLua for Group {
    fn from_lua(value: Value, lua: &Lua) -> mlua::Result<Self> {
        let outline = Table::from_lua(value, lua)?;
        Ok(Self {
            name: outline.get::<Option<BString>>("name")?.map(|name| name.to_string()),
            is_isolated: outline.get("isIsolated")?,
            cases: outline.get("cases")?,
        })
    }
}

impl FromLua for Case {
    fn from_lua(value: Value, lua: &Lua) -> mlua::Result<Self> {
        let outline = Table::from_lua(value, lua)?;
        Ok(Self {
            name: outline.get::<BString>("name")?.to_string(),
            lines: outline.get("firstLine")?..=outline.get("lastLine")?,
        })
    }
}

impl Script {
    fn tests(&self) -> Result<&TestEntries, Error> {
        self.test_entries
            .as_ref()
            .ok_or_else(|| Error::new("this Lua state was not made for tests"))
    }

    /// Runs a test file. Unless `is_required`, one that returns nothing is a helper, with no cases.
    pub fn load_group(&self, file: &str, is_required: bool) -> Result<Group, Error> {
        Ok(self.call(&self.tests()?.load_group, (file.into(), is_required))?.unwrap_or_default())
    }

    pub fn begin_group(&self, file: &str) -> Result<(), Error> {
        self.call(&self.tests()?.begin_group, (file.into(),))
    }

    /// Runs a case, cleans up after it and takes back what it did, even if a limit stops one of those.
    pub fn run_case(&self, file: &str, index: usize) -> Result<Ending, Error> {
        let (tests, case) = (self.tests()?, (file.to_owned(), index + 1));
        let was_skipped = self.call(&tests.run_case, case.clone())?;
        self.resume();
        let was_empty = self.call(&tests.clean_up_case, case)?;
        self.resume();
        self.call(&tests.undo_case, ())?;
        Ok(match (was_skipped, was_empty) {
            (true, _) => Ending::Skipped,
            (_, true) => Ending::Empty,
            _ => Ending::Checked,
        })
    }

    pub fn end_group(&self, file: &str) -> Result<(), Error> {
        self.call(&self.tests()?.end_group, (file.into(),))
    }
}
