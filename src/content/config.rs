//! Where `frisket.toml` lies, and which paths it may name.

use std::path::{Path, PathBuf};

use super::file::Place;
use super::path::{is_remote, is_visible_in, shown};
use super::{File, Mounts, game, gamemode, project};
use crate::report::{Error, Limits};

pub const NAME: &str = "frisket.toml";

/// What a path in the file is for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Content,
    /// It is checked when it is opened, and scripts see none of the user's own files in it.
    Game,
}

#[derive(Clone, PartialEq)]
pub struct ConfigFile {
    pub(super) file: File,
    /// Whether the user named it. One that was only found may be a stranger's.
    pub is_trusted: bool,
}

impl ConfigFile {
    pub fn named(given: &Path) -> Result<Self, Error> {
        let path = given.canonicalize().map_err(|cause| Error::reading(given, cause))?;
        Ok(Self { file: File::on_disk(path), is_trusted: true })
    }

    /// The nearest one to a PATH: in its own folder, beside its `tests` folder, or atop its addon or gamemode.
    pub fn find(given: &Path) -> Option<Self> {
        let target = File::on_disk(given.canonicalize().ok()?);
        let start = match () {
            () if target.is_folder() => target,
            () if target.has_extension("lua") => target.parent()?,
            // The game's own archives cannot hold one.
            () if target.has_extension("zip") => {
                Mounts::new(Limits::default()).enter(target).ok()?
            }
            () => return None,
        };
        let beside_tests = start.ancestors().find(project::is_tests).and_then(|it| it.parent());
        let may_hold = |folder: &File| {
            *folder == start || Some(folder) == beside_tests.as_ref() || project::is_root(folder)
        };
        let file = start.ancestors_in_project().filter(may_hold).find_map(|it| it.child(NAME))?;
        Some(Self { file, is_trusted: false })
    }

    pub fn name(&self) -> String {
        self.file.name()
    }

    pub fn read(&self) -> Result<Vec<u8>, Error> {
        let leads_out = |(path, folder): (&Path, &Path)| {
            path.canonicalize().is_ok_and(|real| !is_visible_in(&real, folder))
        };
        let bytes = match () {
            () if !self.file.is_file() => Err("it is not a file".to_owned()),
            () if self.path().zip(self.folder()).is_some_and(leads_out) && !self.is_trusted => {
                Err("it is a link that leads out of its folder".to_owned())
            }
            () => Mounts::new(Limits::default()).read_file(&self.file),
        };
        bytes.map_err(|cause| Error::reading(Path::new(&self.name()), cause))
    }

    /// `None` in an archive.
    pub fn path(&self) -> Option<&Path> {
        match &self.file.0 {
            Place::Disk(path) => Some(path),
            Place::Packed(..) => None,
        }
    }

    fn folder(&self) -> Option<&Path> {
        self.path()?.parent()
    }

    /// Whether there is a gamemode of this name beside it.
    pub fn has_gamemode(&self, name: &str) -> bool {
        let holds_one = |it: File| gamemode::is_root(&it) || gamemode::only_one_in(&it).is_some();
        self.folder().is_some_and(|folder| holds_one(File::on_disk(folder.join(name))))
    }

    /// What a path in the file means. Either slash will do, so that one file serves every system.
    pub fn resolve(&self, written: &str, role: Role) -> Result<PathBuf, String> {
        let folder =
            self.folder().ok_or("a file in an archive cannot name a path; give it as a flag")?;
        let refuse = |cause| {
            Err(format!("'{written}' {cause}; if you trust this file, name it with --config"))
        };
        if is_remote(written) && !self.is_trusted {
            return refuse("is on another machine");
        }
        let path = folder.join(written.replace('\\', "/")).canonicalize();
        let path = path
            .map_err(|cause| format!("cannot read '{written}' from {}: {cause}", shown(folder)))?;
        if self.is_trusted
            || role == Role::Game
            || is_visible_in(&path, folder)
            || is_content(&path)
        {
            Ok(path)
        } else {
            refuse("is hidden or outside this file's folder, and is no addon or gamemode")
        }
    }

    /// How the file would name a path that exists.
    pub fn spell(&self, given: &Path) -> Result<String, Error> {
        let path = given.canonicalize().map_err(|cause| Error::reading(given, cause))?;
        let mut ancestors = self.folder().into_iter().flat_map(Path::ancestors).enumerate();
        // No way leads from one drive to another.
        let Some((climb, rest)) =
            ancestors.find_map(|(climb, it)| Some((climb, path.strip_prefix(it).ok()?)))
        else {
            return Ok(shown(&path));
        };
        let start = if climb == 0 { vec![".".into()] } else { vec!["..".into(); climb] };
        let parts = start.into_iter().chain(rest.iter().map(|part| part.to_string_lossy()));
        Ok(parts.collect::<Vec<_>>().join("/"))
    }
}

/// Whether it is what any addon can read in the game too: another addon, or a gamemode.
/// The game's own folder looks like an addon, but has the passwords of `cfg`.
fn is_content(path: &Path) -> bool {
    let file = File::on_disk(path);
    let is_addon = project::is_root(&file) || gamemode::only_one_in(&file).is_some();
    let is_archive = file.has_extension("gma")
        || file.has_extension("vpk")
        || file.base_name().ends_with("_legacy.bin");
    is_addon && file.child(game::FIRST_SCRIPT).is_none() || is_archive && file.is_file()
}
