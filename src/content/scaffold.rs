//! The folder that `frisket init` sets up: what it holds, and adding files to it.

use std::path::{Path, PathBuf};

use super::addon::{self, Class};
use super::config::{self, ConfigFile};
use super::file::Place;
use super::layout::{self, Holds};
use super::{File, Mounts, gamemode, output, project};
use crate::report::{Error, Limits};

pub struct Scaffold {
    /// Canonical.
    path: PathBuf,
    root: File,
}

impl Scaffold {
    /// An addon, a gamemode, or a folder of lone scripts.
    pub fn open(given: &Path) -> Result<Self, Error> {
        let path = given.canonicalize().map_err(|cause| Error::reading(given, cause))?;
        let scaffold = Self { root: File::on_disk(&path), path };
        let root = &scaffold.root;
        let inner: Vec<_> = root.entries().filter(project::is_root).map(|it| it.name()).collect();
        let cause = match project::root_of(root) {
            _ if !root.is_folder() => "it is not a folder".to_owned(),
            Some(outer) if outer != *root => format!("it is only a part of {}; name that", outer.name()),
            Some(_) => return Ok(scaffold),
            None if scaffold.is_root() || !scaffold.lone_scripts().is_empty() => return Ok(scaffold),
            None if inner.is_empty() => "it is no addon or gamemode, and has no Lua file: an addon has a folder such as lua/autorun or lua/entities".to_owned(),
            None => format!("it is no addon itself; name one of those in it: {}", inner.join(", ")),
        };
        Err(Error::new(format!("cannot set up {}: {cause}", given.display())))
    }

    pub fn name(&self) -> String {
        self.root.name()
    }

    pub fn title(&self) -> String {
        self.root.spelled_name()
    }

    /// The file at a path from the top, whether or not it exists.
    pub fn file(&self, path: &str) -> File {
        let existing = |folder: PathBuf, name: &str| match File::on_disk(&folder)
            .child(&name.to_lowercase())
        {
            Some(File(Place::Disk(path))) => path,
            _ => folder.join(name),
        };
        File::on_disk(path.split('/').fold(self.path.clone(), existing))
    }

    fn real_path(&self, path: &str) -> PathBuf {
        match self.file(path).0 {
            Place::Disk(real) => real,
            Place::Packed(..) => self.path.join(path),
        }
    }

    /// A link counts, even one that leads nowhere.
    pub fn has(&self, path: &str) -> bool {
        self.real_path(path).symlink_metadata().is_ok()
    }

    /// A file's contents, or nothing.
    pub fn read(&self, path: &str) -> Vec<u8> {
        let file = Some(self.file(path)).filter(File::is_file);
        file.and_then(|file| Mounts::new(Limits::default()).read_file(&file).ok())
            .unwrap_or_default()
    }

    pub fn config(&self) -> ConfigFile {
        ConfigFile { file: self.file(config::NAME), is_trusted: false }
    }

    /// The folder in which `frisket test` looks. A new one is not in `lua`, where GLuaTest would run it in the game.
    pub fn tests_folder(&self) -> &'static str {
        layout::holding(Holds::Tests)
            .map(|tests| tests.path)
            .find(|path| self.has(path))
            .unwrap_or("tests")
    }

    /// Whether it lies deeper in a repository.
    pub fn is_below_repository(&self) -> bool {
        self.path
            .ancestors()
            .position(|folder| folder.join(".git").exists())
            .is_some_and(|depth| depth > 0)
    }

    /// The name of the one gamemode in an addon's `gamemodes`.
    pub fn own_gamemode(&self) -> Option<String> {
        gamemode::only_one_in(&self.root).map(|root| root.base_name())
    }

    /// Whether the tests in it load it by themselves.
    fn is_root(&self) -> bool {
        project::is_root(&self.root) || self.own_gamemode().is_some()
    }

    /// The names of the Lua files at the top, unless it is an addon or a gamemode.
    pub fn lone_scripts(&self) -> Vec<String> {
        let scripts = self.root.entries().filter(File::is_lua).map(|file| file.spelled_name());
        if self.is_root() { Vec::new() } else { scripts.collect() }
    }

    /// The classes that have files of their own.
    pub fn classes(&self) -> Vec<Class> {
        let mut mounts = Mounts::new(Limits::default());
        mounts.mount(&self.root);
        let gamemodes =
            [Some(self.root.clone()).filter(gamemode::is_root), gamemode::only_one_in(&self.root)];
        let folders = gamemodes.into_iter().flatten().filter_map(|root| root.child("entities"));
        let of_gamemode = folders.flat_map(|folder| addon::gamemode_classes(&mounts, &folder));
        of_gamemode.chain(addon::classes(&mounts, &self.root)).collect()
    }

    /// Refuses a path that a link in someone else's repository could aim anywhere.
    pub fn check(&self, path: &str) -> Result<(), Error> {
        let real = self.real_path(path);
        let mut inside = real.ancestors().take_while(|it| *it != self.path);
        match inside.find(|it| it.is_symlink()) {
            Some(link) => Err(Error::writing(
                Path::new(path),
                format!("{} is a link", File::on_disk(link).name()),
            )),
            None => Ok(()),
        }
    }

    /// Adds a file that is not there.
    pub fn create(&self, path: &str, text: &str) -> Result<(), Error> {
        self.check(path)?;
        match self.has(path) {
            true => Err(Error::writing(Path::new(path), "it exists")),
            false => output::write(&self.real_path(path), text.as_bytes()),
        }
    }
}
