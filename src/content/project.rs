//! The files of a test run: finding the tests, what they may load, and where their snapshots are kept.

use std::fs;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use super::file::Place;
use super::layout::{self, Holds};
use super::path::{self, normalise};
use super::{File, Mounts, addon, gamemode, output};
use crate::report::{Error, Limits};

/// The given files and the Lua files in the given folders; without any, the working folder's tests.
pub fn find_tests(paths: &[PathBuf], limits: Limits) -> Result<Vec<File>, Error> {
    let tests_of =
        |root: &File| layout::holding(Holds::Tests).find_map(|tests| root.child(tests.path));
    let mounts = Mounts::new(limits);
    let mut places = paths.iter().map(|path| mounts.open(path)).collect::<Result<Vec<_>, _>>()?;
    if paths.is_empty()
        && let Some(File(Place::Disk(tests))) = tests_of(&File::on_disk("."))
    {
        places.push(mounts.open(&tests)?);
    }

    let mut files = Vec::new();
    for place in places {
        let found = if is_root(&place)
            || gamemode::only_one_in(&place).is_some() && tests_of(&place).is_some()
        {
            // An addon's other files are what is tested, not tests.
            tests_of(&place).map(|tests| tests.lua_files()).unwrap_or_default()
        } else if place.is_folder() {
            place.lua_files().into_iter().filter(|file| !is_run_by_game(file, &place)).collect()
        } else {
            vec![place]
        };
        for file in found {
            if !files.contains(&file) {
                files.push(file);
            }
        }
    }
    Ok(files)
}

/// Whether a file belongs to an addon under `place`, such as a fixture, as one of its scripts or classes.
fn is_run_by_game(file: &File, place: &File) -> bool {
    let mut run =
        layout::FOLDERS.iter().filter(|it| matches!(it.holds, Holds::Scripts | Holds::Classes(_)));
    let way = file.path_from(place).unwrap_or_default().to_lowercase();
    run.any(|folder| way.contains(&format!("/{}/", folder.path)))
}

/// Whether it is an addon or a gamemode.
pub(super) fn is_root(folder: &File) -> bool {
    addon::is_root(folder) || gamemode::is_root(folder)
}

/// The nearest addon or gamemode that a folder lies in. An addon of nothing but a gamemode is known by its tests.
pub fn root_of(folder: &File) -> Option<File> {
    let beside_tests = || folder.ancestors_in_project().find(is_tests)?.parent();
    let holds_gamemode = |root: &File| gamemode::only_one_in(root).is_some();
    folder.ancestors_in_project().find(is_root).or_else(|| beside_tests().filter(holds_gamemode))
}

pub(super) fn is_tests(folder: &File) -> bool {
    layout::holding(Holds::Tests).any(|tests| tests.path == folder.base_name())
}

/// The addon that a test lies in; else the folder that holds its `tests` folder, or its own folder's parent.
pub(super) fn project_of(folder: &File) -> File {
    addon::root_of(folder)
        .or_else(|| folder.ancestors().find(is_tests).as_ref().unwrap_or(folder).parent())
        .unwrap_or_else(|| folder.clone())
}

/// What a test means by `path`, which starts beside it and stays within its project or the mounts.
pub fn open_from_test(mounts: &Mounts, test: &File, path: &str) -> Result<File, String> {
    let folder = test.parent().unwrap_or_else(|| test.clone());
    let project = project_of(&folder);
    let target = match &folder.0 {
        Place::Disk(_) if path::is_remote(path) => None,
        Place::Disk(folder) => {
            let path = path.replace('\\', "/");
            // `frisket init` tries its tests before their folder exists.
            let from_parent = path.strip_prefix("../").zip(folder.parent());
            let target = from_parent.map_or(folder.join(&path), |(rest, parent)| parent.join(rest));
            target.canonicalize().ok().map(File::on_disk)
        }
        Place::Packed(archive, folder) => normalise(&path::join(folder, path))
            .and_then(|path| File::packed(archive, "").child(&path)),
    };
    let is_allowed = |target: &File| {
        mounts.roots().iter().chain([&project]).any(|root| target.is_visible_in(root))
    };
    // One answer for both, so that a script cannot learn what exists outside.
    let target = target.filter(is_allowed).ok_or_else(|| {
        format!("cannot load '{path}': there is no such file or folder within {}", project.name())
    })?;
    let name = target.name();
    mounts.enter(target).map_err(|cause| format!("cannot read {name}: {cause}"))
}

/// A file in `snapshots/<test file's stem>/` beside a test. It need not exist.
pub struct SnapshotFile(File);

impl SnapshotFile {
    /// `name` must be a plain file name.
    pub fn locate(test: &File, name: &str) -> Result<Self, String> {
        let spelled = test.spelled_name();
        let stem = Path::new(&spelled).file_stem().unwrap_or_default().to_string_lossy();
        match &test.0 {
            Place::Disk(test) => {
                let path = test.with_file_name("snapshots").join(&*stem).join(name);
                // A link in someone else's repository could aim a write anywhere.
                match path.ancestors().take(3).find(|path| path.is_symlink()) {
                    Some(link) => Err(format!(
                        "{} is a link, and snapshots are not kept behind links",
                        path::shown(link)
                    )),
                    None => Ok(Self(File::on_disk(path))),
                }
            }
            Place::Packed(archive, test) => {
                let inner = format!("snapshots/{stem}/{name}").to_lowercase();
                Ok(Self(File::packed(archive, path::join(path::parent(test), &inner))))
            }
        }
    }

    pub fn name(&self) -> String {
        self.0.name()
    }

    /// `None` if there is none.
    pub fn read(&self) -> Option<Result<Vec<u8>, String>> {
        match &self.0.0 {
            Place::Disk(path) => match fs::read(path) {
                Err(cause) if cause.kind() == ErrorKind::NotFound => None,
                read => Some(read.map_err(|cause| cause.to_string())),
            },
            Place::Packed(archive, path) => {
                self.0.is_file().then(|| archive.read(path, &Limits::default()))
            }
        }
    }

    pub fn write(&self, bytes: &[u8]) -> Result<(), Error> {
        match &self.0.0 {
            Place::Disk(path) => output::write(path, bytes),
            Place::Packed(..) => {
                Err(Error::writing(Path::new(&self.name()), "it lies in an archive"))
            }
        }
    }

    /// Removes it, if it is there.
    pub fn remove(&self) {
        if let Place::Disk(path) = &self.0.0
            && !output::is_protected(path)
        {
            _ = fs::remove_file(path);
        }
    }
}
