//! The only way from a script to the disk. It reads, and only inside what was mounted.

use std::cell::{Cell, RefCell};
use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;
use std::sync::Arc;

use super::archive::{self, Archive, Budget};
use super::data::DataFolder;
use super::disk::DiskIndex;
use super::file::{File, Place};
use super::game::{self, Edition, Game};
use super::gamemode;
use super::layout::LUA;
use super::path::{self, normalise};
use super::watch::Watcher;
use crate::report::{Error, Limit, Limits};

/// The game's search paths, as far as Frisket tells them apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Search {
    /// The top of each mount, and the DATA folder as `data/`.
    Game,
    /// Each mount's `lua` folder, then the mount itself.
    Lua,
    Data,
}

pub struct Mounts {
    /// In order of precedence.
    roots: Vec<File>,
    /// How many of the roots, at the end, are the game's.
    game_roots: usize,
    /// The `garrysmod` folder, and what kind of copy it is.
    game: Option<(File, Edition)>,
    /// Where else the Lua path looks, after the roots' `lua` folders.
    lua_folders: Vec<File>,
    /// What was named from outside any mount, each under the game path at which scripts expect it.
    grafts: Vec<(String, File)>,
    pub data: DataFolder,
    disk: DiskIndex,
    /// Watches whatever was read or listed.
    watcher: Watcher,
    limits: Limits,
    /// The memory that the mounted archives take, with their entries named in `kept`.
    archive_memory: Cell<usize>,
    kept: RefCell<BTreeSet<String>>,
}

impl Mounts {
    pub fn new(limits: Limits) -> Self {
        Self {
            roots: Vec::new(),
            game_roots: 0,
            game: None,
            lua_folders: Vec::new(),
            grafts: Vec::new(),
            data: DataFolder::new(limits),
            disk: DiskIndex::default(),
            watcher: Watcher::default(),
            limits,
            archive_memory: Cell::new(0),
            kept: RefCell::default(),
        }
    }

    /// What a path from the user names. An archive is indexed, and given as a folder.
    pub fn open(&self, given: &Path) -> Result<File, Error> {
        let path = given.canonicalize().map_err(|cause| Error::reading(given, cause))?;
        self.watcher.heed(&path);
        self.enter(File::on_disk(path)).map_err(|cause| Error::reading(given, cause))
    }

    /// Like [`Mounts::open`], for a path that must be a folder or an archive.
    pub fn open_folder(&self, given: &Path) -> Result<File, Error> {
        let folder = Some(self.open(given)?).filter(File::is_folder);
        folder.ok_or_else(|| Error::reading(given, "it is not a folder or an archive"))
    }

    /// The folder that an archive holds. Anything else is given back.
    pub fn enter(&self, file: File) -> Result<File, String> {
        match archive::Format::of(&file) {
            Some(format) => self.open_archive(&file, format),
            None => Ok(file),
        }
    }

    /// The GMA at a script's path, whatever its extension, or `None` if there is no such file.
    pub fn open_gma(&self, path: &str) -> Option<Result<File, String>> {
        let opened = match self.read_data(Search::Game, path) {
            Some(bytes) => {
                let origin = archive::Origin::memory(normalise(path)?, bytes.to_vec());
                self.open_origin(origin, archive::Format::Gma)
            }
            None => self.open_archive(&self.find(Search::Game, path)?, archive::Format::Gma),
        };
        Some(self.limits.admit(path, self.roots.len()).and(opened))
    }

    fn open_archive(&self, file: &File, format: archive::Format) -> Result<File, String> {
        let origin = match &file.0 {
            Place::Disk(path) => archive::Origin::Disk(path.clone()),
            Place::Packed(..) => archive::Origin::memory(file.name(), self.read_file(file)?),
        };
        self.open_origin(origin, format)
    }

    fn open_origin(
        &self,
        origin: archive::Origin,
        format: archive::Format,
    ) -> Result<File, String> {
        if let Some(open) = self.archives().find(|archive| archive.origin == origin) {
            return Ok(File::packed(open, open.top()));
        }
        let budget = Budget::new(self.limits, self.archive_memory.get());
        let archive = Arc::new(Archive::open(origin, format, budget)?);
        Ok(File::packed(&archive, archive.top()))
    }

    fn archives(&self) -> impl Iterator<Item = &Arc<Archive>> {
        self.roots.iter().filter_map(|root| match &root.0 {
            Place::Disk(_) => None,
            Place::Packed(archive, _) => Some(archive),
        })
    }

    /// Puts a folder last on the search path, but before the game. Returns what is amiss in it, or `None` if it was there already.
    pub fn mount(&mut self, folder: &File) -> Option<Vec<String>> {
        if self.is_mounted(folder) {
            return None;
        }
        if let Place::Disk(path) = &folder.0 {
            self.watcher.heed(path);
        }
        let mut warnings = Vec::new();
        if let Place::Packed(archive, _) = &folder.0
            && !self.archives().any(|mounted| mounted == archive)
        {
            archive.files_on_disk().for_each(|path| self.watcher.watch(path));
            self.archive_memory.update(|used| used + archive.memory);
            warnings
                .extend(archive.warnings.iter().map(|text| format!("{}: {text}", archive.name())));
        }
        self.roots.insert(self.roots.len() - self.game_roots, folder.clone());
        Some(warnings)
    }

    /// Mounts the game, which any later mount overrides. Returns what is amiss in it.
    pub fn mount_game(&mut self, game: &Game) -> Vec<String> {
        for root in &game.roots {
            if let Place::Disk(folder) = &root.0 {
                self.watcher.ignore(folder);
            }
        }
        let warnings = game.roots.iter().filter_map(|root| self.mount(root)).flatten().collect();
        self.game_roots = self.roots.len();
        self.game = Some((game.folder.clone(), game.edition));
        warnings
    }

    /// Shows a file or a folder at a game path, after what addons have there and before the game's.
    pub fn graft(&mut self, path: String, file: File) {
        if let Place::Disk(path) = &file.0 {
            self.watcher.heed(path);
        }
        self.grafts.push((path, file));
    }

    /// Puts a folder last among the `lua` folders, as the game does with a gamemode's `entities`.
    pub fn add_lua_folder(&mut self, folder: &File) {
        if !self.lua_folders.contains(folder) {
            self.lua_folders.push(folder.clone());
        }
    }

    pub fn edition(&self) -> Option<Edition> {
        self.game.as_ref().map(|(_, edition)| *edition)
    }

    fn is_hidden_in_game(&self, root: &File, path: &str) -> bool {
        self.game.as_ref().is_some_and(|(folder, _)| folder == root) && game::is_personal(path)
    }

    pub fn is_mounted(&self, folder: &File) -> bool {
        self.roots.contains(folder)
    }

    pub(super) fn roots(&self) -> &[File] {
        &self.roots
    }

    /// Follows a game path from a folder, in any letter case and without leaving the folder.
    pub(super) fn descend(&self, root: &File, path: &str) -> Option<File> {
        match &root.0 {
            _ if self.is_hidden_in_game(root, path) => None,
            Place::Disk(root) => self.disk.descend(root, path).map(File::on_disk),
            Place::Packed(..) => root.child(&normalise(path)?),
        }
    }

    fn addons_and_game(&self) -> (&[File], &[File]) {
        self.roots.split_at(self.roots.len() - self.game_roots)
    }

    fn grafted(&self, path: &str) -> impl Iterator<Item = File> {
        let path = if self.grafts.is_empty() { None } else { normalise(path) };
        self.grafts.iter().filter_map(move |(place, file)| {
            match path.as_ref()?.strip_prefix(place)? {
                "" => Some(file.clone()),
                rest => self.descend(file, rest.strip_prefix('/')?),
            }
        })
    }

    /// The game paths that a script's path may mean.
    fn game_paths(search: Search, path: &str) -> Vec<String> {
        match search {
            Search::Game => vec![path.to_owned()],
            Search::Lua => vec![path::join(LUA, path), path::join(gamemode::FOLDER, path)],
            Search::Data => Vec::new(),
        }
    }

    /// Everything mounted that `path` names, best first.
    pub(super) fn matches(&self, search: Search, path: &str) -> Vec<File> {
        let inside = |folders: &[File], path: &str| -> Vec<_> {
            folders.iter().filter_map(|folder| self.descend(folder, path)).collect()
        };
        let ((addons, game), mut found) = (self.addons_and_game(), Vec::new());
        for path in Self::game_paths(search, path) {
            found.extend(
                inside(addons, &path)
                    .into_iter()
                    .chain(self.grafted(&path))
                    .chain(inside(game, &path)),
            );
        }
        if search == Search::Lua {
            found.extend(inside(&self.lua_folders, path));
            found.extend(inside(addons, path));
        }
        found
    }

    pub fn find(&self, search: Search, path: &str) -> Option<File> {
        self.matches(search, path).into_iter().find(File::is_file)
    }

    /// Finds `path` from the folder that `origin` is in, or else from the same folder of another mount.
    /// The files of the game and of a gamemode give way to an addon's.
    pub fn find_beside(&self, origin: &File, path: &str) -> Option<File> {
        let folder = origin.parent()?;
        let beside = |root| self.descend(root, &path::join(&folder.path_from(root)?, path));
        let (addons, game) = self.addons_and_game();
        let others = self.grafts.iter().map(|(_, file)| file).chain(game);
        (addons.iter().filter_map(beside).find(File::is_file))
            .or_else(|| self.find(Search::Lua, &path::join(&self.lua_path_of(&folder)?, path)))
            .or_else(|| others.filter_map(beside).find(File::is_file))
    }

    /// Where a folder lies in the one `lua` folder that the game makes of all the mounts'.
    fn lua_path_of(&self, folder: &File) -> Option<String> {
        let tops = |name| self.roots.iter().filter_map(move |root| self.descend(root, name));
        let mut tops =
            self.lua_folders.iter().cloned().chain(tops(LUA)).chain(tops(gamemode::FOLDER));
        let in_graft = |(place, top): &(String, File)| {
            Some(path::join(place.split_once('/')?.1, &folder.path_from(top)?))
        };
        tops.find_map(|top| folder.path_from(&top))
            .or_else(|| self.grafts.iter().find_map(in_graft))
    }

    pub fn is_folder(&self, search: Search, path: &str) -> bool {
        data_path(search, path).is_some_and(|path| self.data.is_folder(&path))
            || self.matches(search, path).iter().any(File::is_folder)
    }

    pub fn size(&self, search: Search, path: &str) -> Option<u64> {
        match self.read_data(search, path) {
            Some(bytes) => Some(bytes.len() as u64),
            None => self.find(search, path)?.size(),
        }
    }

    fn read_data(&self, search: Search, path: &str) -> Option<&[u8]> {
        self.data.read(&data_path(search, path)?)
    }

    pub fn read_file(&self, file: &File) -> Result<Vec<u8>, String> {
        match &file.0 {
            Place::Disk(path) => {
                self.watcher.watch(path);
                let metadata = path.metadata().map_err(|cause| cause.to_string())?;
                self.limits
                    .check(Limit::FileSize, metadata.len().try_into().unwrap_or(usize::MAX))?;
                fs::read(path).map_err(|cause| cause.to_string())
            }
            Place::Packed(archive, path) => archive.read(path, &self.limits),
        }
    }

    /// Reads a file that will stay in memory. A small archive could unpack to any number of those.
    pub fn read_to_keep(&self, file: &File) -> Result<Vec<u8>, String> {
        let bytes = self.read_file(file)?;
        if matches!(file.0, Place::Packed(..)) && !self.kept.borrow().contains(&file.name()) {
            let used = self.archive_memory.get() + bytes.len();
            self.limits.check(Limit::ArchiveMemory, used)?;
            self.archive_memory.set(used);
            self.kept.borrow_mut().insert(file.name());
        }
        Ok(bytes)
    }

    /// The name and the contents of a file, or `None` if there is none.
    pub fn read(&self, search: Search, path: &str) -> Option<(String, Result<Vec<u8>, String>)> {
        if let Some(bytes) = self.read_data(search, path) {
            return Some((path.to_owned(), Ok(bytes.to_vec())));
        }
        self.find(search, path).map(|file| (file.name(), self.read_file(&file)))
    }

    /// The names in a folder across all mounts, in lower case and sorted, and whether each is a folder.
    pub fn list(&self, search: Search, folder: &str) -> BTreeMap<String, bool> {
        let mut entries =
            data_path(search, folder).map(|path| self.data.list(&path)).unwrap_or_default();
        for folder in Self::game_paths(search, folder).iter().filter_map(|path| normalise(path)) {
            let inside = self.grafts.iter().filter(|(place, _)| path::parent(place) == folder);
            let name = |place: &str| place.rsplit('/').next().unwrap_or_default().to_owned();
            entries.extend(inside.map(|(place, file)| (name(place), file.is_folder())));
        }
        for folder in self.matches(search, folder) {
            for (name, file) in self.children(&folder) {
                if !self.is_hidden_in_game(&folder, &name) {
                    entries.entry(name).or_insert_with(|| file.is_folder());
                }
            }
        }
        entries
    }

    /// A mounted folder's entries by their names in lower case. Links out of the mounts are left out.
    pub(super) fn children(&self, folder: &File) -> BTreeMap<String, File> {
        match &folder.0 {
            Place::Disk(folder) => {
                self.watcher.watch(folder);
                let tops = self.roots.iter().chain(self.grafts.iter().map(|(_, file)| file));
                let is_inside = |real: File| tops.clone().any(|top| real.is_visible_in(top));
                let listing = self.disk.listing(folder);
                let visible = listing.iter().filter_map(|(name, spelling)| {
                    let path = folder.join(spelling);
                    is_inside(File::on_disk(path.canonicalize().ok()?))
                        .then(|| (name.clone(), File::on_disk(path)))
                });
                visible.collect()
            }
            Place::Packed(archive, folder) => {
                let child =
                    |name: &str| (name.to_owned(), File::packed(archive, path::join(folder, name)));
                archive.index.children(folder).map(child).collect()
            }
        }
    }

    /// The entries of one of the layout's folders in one mount. Making a missing one counts as a change.
    pub(super) fn children_in(&self, root: &File, folder: &str) -> BTreeMap<String, File> {
        if let Some(folder) = self.descend(root, folder) {
            return self.children(&folder);
        }
        if let Place::Disk(root) = &root.0 {
            self.watcher.watch(&root.join(folder));
        }
        BTreeMap::new()
    }

    /// Whether anything that was read has changed since, or since the last call.
    pub fn take_change(&self) -> bool {
        self.watcher.take_change()
    }
}

fn data_path(search: Search, path: &str) -> Option<String> {
    let path = normalise(path)?;
    match search {
        Search::Data => Some(path),
        Search::Game if path == "data" => Some(String::new()),
        Search::Game => path.strip_prefix("data/").map(str::to_owned),
        Search::Lua => None,
    }
}
