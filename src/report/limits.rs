use std::time::Duration;

/// Something that a script may use only so much of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Limit {
    Time,
    Memory,
    Commands,
    Vertices,
    TextureSize,
    TextureMemory,
    Objects,
    Data,
    FileSize,
    ArchiveMemory,
    Includes,
    Views,
    Stack,
}

/// Each limit's name for `--limit`, its default, and its unit.
const TABLE: [(Limit, &str, f64, &str); 13] = [
    (Limit::Time, "time", 8.0, "seconds of processor time for a load or a frame"),
    (Limit::Memory, "memory", 512.0, "MB of Lua memory"),
    (Limit::Commands, "commands", 1e6, "commands in a frame"),
    (Limit::Vertices, "vertices", 4e6, "vertices in a frame, or in all meshes and models"),
    (Limit::TextureSize, "texture-size", 8192.0, "pixels along a side of a texture or target"),
    (Limit::TextureMemory, "texture-memory", 1024.0, "MB of textures, targets and their uploads"),
    (Limit::Objects, "objects", 50_000.0, "materials, textures, fonts, meshes or models"),
    (Limit::Data, "data", 64.0, "MB in the DATA folder"),
    (Limit::FileSize, "file-size", 128.0, "MB in a file that is read"),
    (Limit::ArchiveMemory, "archive-memory", 512.0, "MB of archives held in memory"),
    (Limit::Includes, "includes", 64.0, "nested includes"),
    (Limit::Views, "views", 8.0, "nested views"),
    (Limit::Stack, "stack", 256.0, "entries on a render stack"),
];

/// The value of every [`Limit`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Limits([f64; TABLE.len()]);

impl Default for Limits {
    fn default() -> Self {
        Self(TABLE.map(|(_, _, default, _)| default))
    }
}

impl Limits {
    /// Indices into a frame's buffers are 32 bits wide, and no other limit is any use above this.
    const LARGEST: f64 = 1e9;

    pub fn set(&mut self, name: &str, value: f64) -> Result<(), String> {
        let Some((limit, ..)) = TABLE.iter().find(|row| row.1.eq_ignore_ascii_case(name)) else {
            let names = TABLE.map(|row| row.1).join(", ");
            return Err(format!("there is no limit named '{name}'; the limits are {names}"));
        };
        if !(value > 0.0 && value <= Self::LARGEST) {
            return Err(format!("a limit is above 0 and at most {}, not {value}", Self::LARGEST));
        }
        self.0[*limit as usize] = value;
        Ok(())
    }

    /// A limit's default, in the unit of `--limit`.
    pub fn default_of(name: &str) -> Option<f64> {
        TABLE.iter().find(|row| row.1.eq_ignore_ascii_case(name)).map(|row| row.2)
    }

    pub fn time(&self) -> Duration {
        Duration::from_secs_f64(self.0[Limit::Time as usize])
    }

    /// The limit as a count; in bytes for those given in MB.
    pub fn get(&self, limit: Limit) -> usize {
        let in_megabytes = matches!(
            limit,
            Limit::Memory
                | Limit::TextureMemory
                | Limit::Data
                | Limit::FileSize
                | Limit::ArchiveMemory
        );
        (self.0[limit as usize] * if in_megabytes { 1024.0 * 1024.0 } else { 1.0 }) as usize
    }

    pub fn check(&self, limit: Limit, wanted: usize) -> Result<(), String> {
        if wanted <= self.get(limit) { Ok(()) } else { Err(self.exceeded(limit)) }
    }

    /// Checks that one more named object may join `count` others. Names are kept for good, so their
    /// length is bounded along with their number.
    pub fn admit(&self, name: &str, count: usize) -> Result<(), String> {
        const LONGEST_NAME: usize = 1024;
        if name.len() > LONGEST_NAME {
            return Err(format!("a name may be {LONGEST_NAME} bytes long, not {}", name.len()));
        }
        self.check(Limit::Objects, count + 1)
    }

    /// Pushes onto one of the stacks that scripts control.
    pub fn push<T>(&self, stack: &mut Vec<T>, entry: T) -> Result<(), String> {
        self.check(Limit::Stack, stack.len() + 1).map(|()| stack.push(entry))
    }

    /// The message for a script that went past a limit.
    pub fn exceeded(&self, limit: Limit) -> String {
        let (_, name, _, unit) = TABLE[limit as usize];
        let value = self.0[limit as usize];
        format!("exceeded the limit of {value} {unit} (raise it with --limit {name}=N)")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_manual_lists_every_limit_with_its_default() {
        let manual = include_str!("../../docs/limits.md");
        for (index, (limit, name, default, _)) in TABLE.into_iter().enumerate() {
            assert_eq!(limit as usize, index);
            assert!(manual.contains(&format!("| `{name}` | {default} |")), "{name}");
        }
    }
}
