//! What a PATH asks to have run, and in which order.

use std::path::Path;

use super::dialect;
use super::returns::{Data, record};
use crate::api::Realm;
use crate::assets::text;
use crate::content::File;
use crate::content::addon::{self, Class};
use crate::content::layout::ClassKind;
use crate::report::{Diagnostic, Error};
use crate::services::{Services, Sources};

#[derive(Clone, Debug, Default)]
pub struct Manifest {
    client: Vec<File>,
    /// Run only if an entity is spawned, for the sake of its server half.
    server: Vec<File>,
    /// For an addon that runs, where each start-up script lies in its `lua` folder.
    places: Option<Vec<(File, String)>>,
    classes: Vec<Class>,
    /// The entity classes to load now. The rest wait until they are asked for, since without their addon's
    /// autorun files they may not load at all.
    eager: Vec<String>,
    /// The class that was named by its own file, and so wants to be seen.
    featured: Option<String>,
}

impl Manifest {
    /// Mounts the content and classes of a folder or an archive, and runs nothing.
    pub fn of_mount(services: &mut Services, given: &Path) -> Result<Self, Error> {
        let root = services.mounts.borrow().open_folder(given)?;
        Ok(Self::of_content(services, &root))
    }

    /// Mounts what a Lua file, an addon folder or an archive needs.
    pub fn of_path(services: &mut Services, given: &Path) -> Result<Self, Error> {
        let target = services.mounts.borrow().open(given)?;
        Self::of_target(services, target).map_err(|cause| Error::reading(given, cause))
    }

    /// Like [`Manifest::of_path`], for what is already found. An error gives only the cause.
    pub fn of_target(services: &mut Services, target: File) -> Result<Self, String> {
        let is_folder = target.is_folder();
        let folder = target.parent().filter(|_| !is_folder).unwrap_or_else(|| target.clone());
        let root = addon::root_of(&folder).unwrap_or_else(|| folder.clone());
        let mut manifest = Self::of_content(services, &root);

        let folder_class =
            Class::from_folder(ClassKind::Entity, &services.mounts.borrow(), &folder);
        let uses_ent = |file: &File| {
            let bytes = services.mounts.borrow().read_file(file);
            bytes.is_ok_and(|bytes| dialect::defines_entity(text::decode(&bytes).text.as_bytes()))
        };
        let is_part = ["init", "cl_init", "shared"].contains(&&*target.stem());
        let is_class_folder = !addon::is_root(&folder)
            && [&folder_class.client, &folder_class.server].into_iter().flatten().any(uses_ent)
            || manifest
                .classes_of(ClassKind::Entity)
                .any(|class| class.client.is_some() && class.client == folder_class.client);

        if is_class_folder && (is_folder || is_part) {
            manifest.feature(folder_class);
        } else if is_folder {
            manifest.add_autorun(services, &root);
        } else if !target.is_lua() {
            return Err(
                "it is neither a .lua file nor a folder, nor a .gma, .zip or .vpk archive".into()
            );
        } else {
            let bytes = services.mounts.borrow().read_file(&target)?;
            if uses_ent(&target) {
                manifest.feature(Class::from_file(ClassKind::Entity, target))
            } else {
                if dialect::registers_entity(&bytes) && !target.stem().starts_with("cl_") {
                    manifest.server.push(target.clone());
                }
                manifest.client.push(target)
            }
        }
        Ok(manifest)
    }

    /// Runs an addon if there is one at `root`, without complaint if it has nothing to run.
    pub fn of_addon(services: &mut Services, root: &File) -> Self {
        let mut manifest = Self::of_content(services, root);
        manifest.list_autorun(services, root);
        manifest
    }

    /// The game's own start-up scripts and classes, if it is mounted.
    pub fn of_game(services: &Services) -> Option<Self> {
        let (game, mounts) = (services.game.as_ref()?, services.mounts.borrow());
        let mut manifest = Self { classes: game.classes(&mounts), ..Self::default() };
        manifest.list_autorun(services, &game.folder);
        Some(manifest)
    }

    /// Runs GLuaTest's extensions, which must be mounted, in each realm that runs cases.
    pub fn of_extensions(client: Vec<File>, tests_server: bool) -> Self {
        Self {
            server: if tests_server { client.clone() } else { Vec::new() },
            client,
            ..Self::default()
        }
    }

    fn of_content(services: &mut Services, root: &File) -> Self {
        services.mount(root);
        Self { classes: addon::classes(&services.mounts.borrow(), root), ..Self::default() }
    }

    fn classes_of(&self, kind: ClassKind) -> impl Iterator<Item = &Class> {
        self.classes.iter().filter(move |class| class.kind == kind)
    }

    fn feature(&mut self, class: Class) {
        self.eager.push(class.name.clone());
        self.featured = Some(class.name.clone());
        self.classes.retain(|other| (other.kind, &other.name) != (class.kind, &class.name));
        self.classes.push(class);
    }

    fn list_autorun(&mut self, services: &Services, root: &File) {
        self.client = addon::scripts(&services.mounts.borrow(), root, Realm::Client);
        self.server = addon::scripts(&services.mounts.borrow(), root, Realm::Server);
        self.places = Some(addon::script_paths(&services.mounts.borrow(), root));
        self.eager = self.classes_of(ClassKind::Entity).map(|class| class.name.clone()).collect();
    }

    fn add_autorun(&mut self, services: &mut Services, root: &File) {
        self.list_autorun(services, root);
        if self.client.is_empty() && self.eager.is_empty() {
            let message = format!(
                "{} has no client script in lua/autorun and no entity, so it draws nothing",
                root.name()
            );
            services.diagnostics.report(
                Diagnostic::warning("nothing-to-run", message)
                    .with_help("name a Lua file to run just that file"),
            );
        }
    }

    /// As the loader in `lua/` takes it.
    pub(super) fn into_data(self, sources: &mut Sources) -> Data {
        let mut enrol = |file: &File| sources.enrol(file.clone());
        let [client, server] = [&self.client, &self.server]
            .map(|files| files.iter().map(&mut enrol).collect::<Data>());
        let [classes, weapons, effects] = [ClassKind::Entity, ClassKind::Weapon, ClassKind::Effect].map(|kind| {
            let class = |Class { name, client, server, .. }: &Class| {
                record! { name: &**name, client: client.as_ref().map(&mut enrol), server: server.as_ref().map(&mut enrol) }
            };
            self.classes_of(kind).map(class).collect::<Data>()
        });
        let places = self.places.map(|places| {
            Data::Table(
                places.into_iter().map(|(file, path)| (file.name().into(), path.into())).collect(),
            )
        });
        record! {
            places: places,
            client: client, server: server, classes: classes, weapons: weapons, effects: effects,
            eager: Data::from_iter(self.eager), featured: self.featured,
        }
    }
}
