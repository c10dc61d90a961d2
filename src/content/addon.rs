//! Finding an addon, and its scripts, classes and resources, by the [layout](super::layout).

use super::file::Place;
use super::layout::{self, ClassKind, FOLDERS, Folder, Holds, LUA};
use super::{File, Mounts, gamemode};
use crate::api::Realm;

/// A folder named `lua` is not enough: mounting someone's home for it would show scripts too much.
pub fn is_root(folder: &File) -> bool {
    let has_scripts = |lua: &File| {
        FOLDERS.iter().filter_map(Folder::in_lua).any(|name| lua.child(name).is_some())
    };
    let has_content = || {
        let mut content = [Holds::Assets, Holds::Fonts].into_iter().flat_map(layout::holding);
        content.any(|content| folder.child(content.top()).is_some())
    };
    folder.child(layout::DESCRIPTION).is_some()
        || folder.child(LUA).is_some_and(|lua| has_scripts(&lua) || has_content())
}

/// The addon that a folder lies in. The search ends at the top of a repository or an archive.
pub fn root_of(folder: &File) -> Option<File> {
    folder.ancestors_in_project().find(is_root)
}

/// The addons in a folder of them, such as a server's `addons`: its folders that are one, and its GMAs.
pub fn in_collection(folder: &File) -> Vec<File> {
    let is_addon = |entry: &File| match entry.is_folder() {
        true => {
            is_root(entry) || entry.child(LUA).is_some() || entry.child(gamemode::FOLDER).is_some()
        }
        false => entry.has_extension("gma") && entry.is_file(),
    };
    folder.entries().filter(is_addon).collect()
}

/// What lies directly in these folders of a mount, each in the game's alphabetical order.
fn entries<'a>(
    mounts: &Mounts,
    root: &File,
    folders: impl Iterator<Item = &'a Folder>,
) -> Vec<File> {
    folders.flat_map(|folder| mounts.children_in(root, folder.path).into_values()).collect()
}

fn files(mounts: &Mounts, root: &File, holds: Holds, is_wanted: fn(&File) -> bool) -> Vec<File> {
    entries(mounts, root, layout::holding(holds)).into_iter().filter(is_wanted).collect()
}

/// What a realm runs at start-up, in order.
pub fn scripts(mounts: &Mounts, root: &File, realm: Realm) -> Vec<File> {
    let folders = layout::holding(Holds::Scripts).filter(|folder| folder.is_for(realm));
    entries(mounts, root, folders).into_iter().filter(File::is_lua).collect()
}

/// Each start-up script of either realm, with its path from the `lua` folder in lower case.
pub fn script_paths(mounts: &Mounts, root: &File) -> Vec<(File, String)> {
    let in_folder = |folder: &'static Folder| {
        let entries = mounts.children_in(root, folder.path).into_iter();
        entries.map(|(name, file)| (file, format!("{}/{name}", folder.path_in_lua())))
    };
    layout::holding(Holds::Scripts).flat_map(in_folder).collect()
}

pub fn test_extensions(mounts: &Mounts, root: &File) -> Vec<File> {
    files(mounts, root, Holds::TestExtensions, File::is_lua)
}

pub fn fonts(mounts: &Mounts, root: &File) -> Vec<File> {
    files(mounts, root, Holds::Fonts, |file| {
        file.is_file() && ["ttf", "otf", "ttc"].iter().any(|ending| file.has_extension(ending))
    })
}

pub fn phrase_files(mounts: &Mounts, root: &File) -> Vec<File> {
    files(mounts, root, Holds::Phrases, File::is_file)
}

/// All the Lua in and below a folder, each file with the way to it in lower case.
pub fn all_scripts(root: &File) -> Vec<(File, String)> {
    let with_path = |file: File| {
        let path = file.path_from(root).unwrap_or_default().to_lowercase();
        (file, path)
    };
    root.lua_files().into_iter().map(with_path).collect()
}

/// The files that define a class in each realm.
#[derive(Clone, Debug)]
pub struct Class {
    pub kind: ClassKind,
    pub name: String,
    pub client: Option<File>,
    pub server: Option<File>,
}

impl Class {
    pub fn from_file(kind: ClassKind, file: File) -> Self {
        let server = has_server_half(kind).then(|| file.clone());
        Self { kind, name: file.stem(), client: Some(file), server }
    }

    /// `shared.lua` runs by itself only in a realm that has no file of its own.
    pub fn from_folder(kind: ClassKind, mounts: &Mounts, folder: &File) -> Self {
        let files = mounts.children(folder);
        let entry = |own: &str| files.get(own).or(files.get("shared.lua")).cloned();
        let (client, server) = match has_server_half(kind) {
            true => (entry("cl_init.lua"), entry("init.lua")),
            false => (files.get("init.lua").cloned(), None),
        };
        let is_archive = matches!(&folder.0, Place::Packed(_, path) if path.is_empty());
        let name = if is_archive { folder.stem() } else { folder.base_name() };
        Self { kind, name, client, server }
    }
}

fn has_server_half(kind: ClassKind) -> bool {
    layout::holding(Holds::Classes(kind)).any(|folder| folder.is_for(Realm::Server))
}

/// A mount's weapons, entities and effects.
pub fn classes(mounts: &Mounts, root: &File) -> Vec<Class> {
    classes_at(mounts, root, |folder| folder.path)
}

/// Those in a gamemode's `entities` folder.
pub fn gamemode_classes(mounts: &Mounts, entities: &File) -> Vec<Class> {
    classes_at(mounts, entities, Folder::path_in_lua)
}

fn classes_at(mounts: &Mounts, root: &File, path_of: fn(&Folder) -> &'static str) -> Vec<Class> {
    let mut classes = Vec::new();
    for folder in FOLDERS {
        let Holds::Classes(kind) = folder.holds else { continue };
        for entry in mounts.children_in(root, path_of(folder)).into_values() {
            if entry.is_folder() {
                classes.push(Class::from_folder(kind, mounts, &entry));
            } else if entry.is_lua() {
                classes.push(Class::from_file(kind, entry));
            }
        }
    }
    classes
}
