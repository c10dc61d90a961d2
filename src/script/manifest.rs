//! What a PATH asks to have run, and in which order.

use std::path::Path;

use super::dialect;
use super::returns::{Data, record};
use crate::assets::addon::{self, Class};
use crate::assets::{File, shown};
use crate::report::{Diagnostic, Error};
use crate::services::{Services, Sources};

/// An addon's folders that the game runs at start-up, in its order.
const CLIENT_FOLDERS: [&str; 4] =
    ["lua/autorun", "lua/autorun/client", "lua/postprocess", "lua/vgui"];
const SERVER_FOLDERS: [&str; 2] = ["lua/autorun", "lua/autorun/server"];

#[derive(Clone, Debug, Default)]
pub struct Manifest {
    client: Vec<File>,
    /// Run only if an entity is spawned, for the sake of its server half.
    server: Vec<File>,
    classes: Vec<Class>,
    /// The classes to load now. The rest wait until they are asked for, since without their addon's
    /// autorun files they may not load at all.
    eager: Vec<String>,
    /// The class that was named by its own file, and so wants to be seen.
    featured: Option<String>,
}

impl Manifest {
    /// Mounts a folder's content and classes, and runs nothing.
    pub fn of_mount(services: &mut Services, folder: &Path) -> Result<Self, Error> {
        services.mount(folder)?;
        Ok(Self {
            classes: addon::classes(&services.mounts.borrow(), &canonical(folder)?),
            ..Self::default()
        })
    }

    /// Mounts what a Lua file or an addon folder needs.
    pub fn of_path(services: &mut Services, given: &Path) -> Result<Self, Error> {
        let path = canonical(given)?;
        let folder = if path.is_dir() { &path } else { path.parent().unwrap_or(&path) };
        let root = addon::root_of(folder).unwrap_or(folder);
        let mut manifest = Self::of_mount(services, root)?;

        let folder_class =
            Class::from_folder(&services.mounts.borrow(), &File { path: folder.to_owned() });
        let uses_ent = |file: &File| {
            services.mounts.borrow().read_file(file).is_ok_and(|bytes| {
                dialect::defines_entity(crate::assets::text::decode(&bytes).text.as_bytes())
            })
        };
        let file = File { path: path.clone() };
        let is_part =
            ["init", "cl_init", "shared"].contains(&&*Class::from_file(file.clone()).name);
        let is_class_folder = !addon::is_root(folder)
            && [&folder_class.client, &folder_class.server].into_iter().flatten().any(uses_ent)
            || manifest
                .classes
                .iter()
                .any(|class| class.client.is_some() && class.client == folder_class.client);

        if is_class_folder && (path.is_dir() || is_part) {
            manifest.feature(folder_class);
        } else if path.is_dir() {
            manifest.add_autorun(services, root);
        } else if !addon::is_lua(&path) || !path.is_file() {
            return Err(Error::reading(given, "it is neither a .lua file nor a folder"));
        } else {
            services
                .mounts
                .borrow()
                .read_file(&file)
                .map_err(|cause| Error::reading(given, cause))?;
            if uses_ent(&file) {
                manifest.feature(Class::from_file(file))
            } else {
                manifest.client.push(file)
            }
        }
        Ok(manifest)
    }

    /// Runs an addon if there is one at `root`, without complaint if it has nothing to run.
    pub fn of_addon(services: &mut Services, root: &Path) -> Result<Self, Error> {
        let mut manifest = Self::of_mount(services, root)?;
        manifest.list_autorun(services, root);
        Ok(manifest)
    }

    /// Runs these files, which must be mounted.
    pub fn of_files(client: Vec<File>) -> Self {
        Self { client, ..Self::default() }
    }

    fn feature(&mut self, class: Class) {
        self.eager.push(class.name.clone());
        self.featured = Some(class.name.clone());
        self.classes.retain(|other| other.name != class.name);
        self.classes.push(class);
    }

    fn list_autorun(&mut self, services: &Services, root: &Path) {
        let scripts = |folders: &[&str]| {
            folders
                .iter()
                .flat_map(|folder| addon::scripts(&services.mounts.borrow(), root, folder))
                .collect()
        };
        (self.client, self.server) = (scripts(&CLIENT_FOLDERS), scripts(&SERVER_FOLDERS));
        self.eager = self.classes.iter().map(|class| class.name.clone()).collect();
    }

    fn add_autorun(&mut self, services: &mut Services, root: &Path) {
        self.list_autorun(services, root);
        if self.client.is_empty() && self.eager.is_empty() {
            let message = format!(
                "{} has no client script in lua/autorun and no entity, so it draws nothing",
                shown(root)
            );
            services.diagnostics.report(
                Diagnostic::warning("nothing-to-run", message)
                    .with_help("name a Lua file to run just that file"),
            );
        }
    }

    /// As `lua/game/loader.lua` takes it.
    pub(super) fn into_data(self, sources: &mut Sources) -> Data {
        let mut names =
            |files: Vec<File>| files.into_iter().map(|file| sources.enrol(file)).collect::<Data>();
        let (client, server) = (names(self.client), names(self.server));
        let class = |Class { name, client, server }| {
            record! { name: name, client: client.map(|file| sources.enrol(file)), server: server.map(|file| sources.enrol(file)) }
        };
        let classes: Data = self.classes.into_iter().map(class).collect();
        record! { client: client, server: server, classes: classes, eager: Data::from_iter(self.eager), featured: self.featured }
    }
}

fn canonical(path: &Path) -> Result<std::path::PathBuf, Error> {
    path.canonicalize().map_err(|cause| Error::reading(path, cause))
}
