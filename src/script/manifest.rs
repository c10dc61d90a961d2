//! What a PATH asks to have run, and in which order.

use std::path::Path;

use super::dialect;
use super::returns::{Data, record};
use crate::api::Realm;
use crate::assets::text;
use crate::content::addon::{self, Class};
use crate::content::layout::{ClassKind, TOOLS};
use crate::content::{File, gamemode};
use crate::report::{Diagnostic, Error};
use crate::services::{Services, Sources};

#[derive(Clone, Debug, Default)]
pub struct Manifest {
    client: Vec<File>,
    server: Vec<File>,
    /// For an addon that runs, where each start-up script lies in its `lua` folder.
    places: Option<Vec<(File, String)>>,
    classes: Vec<Class>,
    /// The class that was named by its own file, and so wants to be seen: its kind's folder and its name.
    featured: Option<(&'static str, String)>,
    gamemode: Option<String>,
    /// Whether the gamemode only sets the scene for something else.
    is_backdrop: bool,
}

impl Manifest {
    /// Mounts the content and classes of a folder or an archive, and runs nothing.
    pub fn of_mount(services: &mut Services, given: &Path) -> Result<Self, Error> {
        let root = services.mounts.borrow().open_folder(given)?;
        Ok(Self::of_content(services, &root))
    }

    /// Mounts what a PATH needs. A folder of addons gives a manifest for each.
    pub fn of_path(services: &mut Services, given: &Path) -> Result<Vec<Self>, Error> {
        let target = services.mounts.borrow().open(given)?;
        let is_unclaimed =
            target.is_folder() && addon::root_of(&target).is_none() && !gamemode::is_root(&target);
        let addons = if is_unclaimed { addon::in_collection(&target) } else { Vec::new() };
        if addons.is_empty() {
            let manifest = Self::of_target(services, target);
            return Ok(vec![manifest.map_err(|cause| Error::reading(given, cause))?]);
        }
        let of_member = |entry: File| {
            let root = services.mounts.borrow().enter(entry.clone());
            let root = root.map_err(|cause| Error::reading(Path::new(&entry.name()), cause))?;
            Ok(Self::of_addon(services, &root))
        };
        addons.into_iter().map(of_member).collect()
    }

    /// For a Lua file, an addon, a gamemode or a class's folder that is already found. An error gives only the cause.
    pub fn of_target(services: &mut Services, target: File) -> Result<Self, String> {
        let is_folder = target.is_folder();
        if is_folder && gamemode::is_root(&target) {
            return Ok(Self::of_gamemode(services.graft_gamemode(&target)));
        }
        let folder = target.parent().filter(|_| !is_folder).unwrap_or_else(|| target.clone());
        let root = addon::root_of(&folder).unwrap_or_else(|| folder.clone());
        let mut manifest = Self::of_content(services, &root);

        let is_part = ["init", "cl_init", "shared"].contains(&&*target.stem());
        if let Some(class) = manifest.class_in(services, &folder).filter(|_| is_folder || is_part) {
            manifest.feature(class);
        } else if is_folder {
            manifest.add_autorun(services, &root);
        } else if target.is_lua() {
            manifest.add_lone_file(services, target)?;
        } else {
            return Err(
                "it is neither a .lua file nor a folder, nor a .gma, .zip or .vpk archive".into()
            );
        }
        Ok(manifest)
    }

    /// Chooses a gamemode among the mounts.
    pub fn of_gamemode(name: String) -> Self {
        Self { gamemode: Some(name), ..Self::default() }
    }

    /// The same, for `--gamemode`.
    pub fn of_backdrop(name: String) -> Self {
        Self { is_backdrop: true, ..Self::of_gamemode(name) }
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
        let mut manifest =
            Self { classes: addon::classes(&mounts, &game.folder), ..Self::default() };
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

    /// The class whose files lie in a folder, if it is such a folder.
    fn class_in(&self, services: &Services, folder: &File) -> Option<Class> {
        let mounts = services.mounts.borrow();
        let mut classes =
            ClassKind::ALL.into_iter().map(|kind| Class::from_folder(kind, &mounts, folder));
        classes.find(|class| {
            let fills_in = |file: &File| {
                let bytes = mounts.read_file(file).unwrap_or_default();
                dialect::fills_in(text::decode(&bytes).text.as_bytes(), class.kind.global())
            };
            let is_listed = |known: &Class| known.client.is_some() && known.client == class.client;
            self.classes_of(class.kind).any(is_listed)
                || !addon::is_root(folder)
                    && [&class.client, &class.server].into_iter().flatten().any(fills_in)
        })
    }

    fn add_lone_file(&mut self, services: &mut Services, file: File) -> Result<(), String> {
        let source = text::decode(&services.mounts.borrow().read_file(&file)?).text;
        let fills_in = |table| dialect::fills_in(source.as_bytes(), table);
        if let Some(kind) = ClassKind::ALL.into_iter().find(|kind| fills_in(kind.global())) {
            self.feature(Class::from_file(kind, file));
        } else if fills_in("TOOL") {
            self.featured = Some(("tools", file.stem()));
            services.mounts.borrow_mut().graft(format!("{TOOLS}/{}", file.base_name()), file);
        } else {
            if dialect::registers_class(source.as_bytes()) && !file.stem().starts_with("cl_") {
                self.server.push(file.clone());
            }
            self.client.push(file);
        }
        Ok(())
    }

    fn feature(&mut self, class: Class) {
        self.featured = Some((class.kind.folder(), class.name.clone()));
        self.classes.retain(|other| (other.kind, &other.name) != (class.kind, &class.name));
        self.classes.push(class);
    }

    fn list_autorun(&mut self, services: &Services, root: &File) {
        self.client = addon::scripts(&services.mounts.borrow(), root, Realm::Client);
        self.server = addon::scripts(&services.mounts.borrow(), root, Realm::Server);
        self.places = Some(addon::script_paths(&services.mounts.borrow(), root));
    }

    fn add_autorun(&mut self, services: &mut Services, root: &File) {
        self.list_autorun(services, root);
        let has_script = !(self.client.is_empty() && self.server.is_empty());
        // A gamemode may run an addon's files from any folder.
        if has_script || !self.classes.is_empty() || services.gamemode.is_some() {
            return;
        }
        if let Some(only) = gamemode::only_one_in(root) {
            self.gamemode = Some(only.base_name());
        } else {
            let message = format!(
                "{} has no script in lua/autorun and no class, so it draws nothing",
                root.name()
            );
            let help = match gamemode::in_addon(root).is_empty() {
                true => "name a Lua file to run just that file",
                false => "choose one of its gamemodes with --gamemode",
            };
            services
                .diagnostics
                .report(Diagnostic::warning("nothing-to-run", message).with_help(help));
        }
    }

    /// As the loader in `lua/` takes it.
    pub(super) fn into_data(self, sources: &mut Sources) -> Data {
        let [client, server] = [&self.client, &self.server]
            .map(|files| files.iter().map(|file| sources.enrol(file.clone())).collect::<Data>());
        let places = self.places.map(|places| {
            Data::Table(
                places.into_iter().map(|(file, path)| (file.name().into(), path.into())).collect(),
            )
        });
        record! {
            places: places, client: client, server: server, classes: list_classes(&self.classes, sources),
            featured: self.featured.map(|(kind, name)| record! { kind: kind, name: name }),
            gamemode: self.gamemode.map(|name| record! { name: name, isBackdrop: self.is_backdrop }),
        }
    }
}

/// The `ClassFiles` of `lua/runtime/native.lua`.
pub(super) fn list_classes(classes: &[Class], sources: &mut Sources) -> Data {
    let mut enrol = |file: &Option<File>| file.clone().map(|file| sources.enrol(file));
    let describe = |Class { kind, name, client, server }: &Class| {
        record! { kind: kind.folder(), name: &**name, client: enrol(client), server: enrol(server) }
    };
    classes.iter().map(describe).collect()
}
