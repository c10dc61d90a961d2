//! Runs what the scene leaves alone: the server, every class's files, and an entity of each class.

use super::observer::Observer;
use crate::content::addon::{self, Class};
use crate::host::{Host, Scene};
use crate::report::{Diagnostic, Error, Severity};
use crate::services::Clock;

/// One frame would miss a class that draws only once its `Think` has run.
const FRAMES: usize = 2;

/// What happened to an entity that `check` spawned by itself.
pub struct Trial {
    pub class: String,
    pub is_spawnable: bool,
    pub is_drawable: bool,
    pub was_drawn: bool,
    pub diagnostics: Vec<Diagnostic>,
}

/// Loads the classes of each addon that was named, in both realms, and returns those that the scene has not used.
pub fn load_classes(host: &Host, scene: &Scene) -> Result<Vec<Class>, Error> {
    let mut classes = Vec::new();
    for path in &scene.paths {
        let services = host.script.services();
        let mounts = services.mounts.borrow();
        classes.extend(addon::classes(&mounts, &mounts.open(path)?));
    }
    classes.retain(|class| class.client.is_some() || class.server.is_some());
    let mut unused = Vec::new();
    for class in classes {
        host.script.load_class(class.kind, &class.name)?;
        if !host.script.was_used(class.kind, &class.name)? {
            unused.push(class);
        }
    }
    Ok(unused)
}

/// The scripts' entity classes that the scene has drawn, or has not. The game's own are left alone.
pub fn entity_classes(host: &Host, was_drawn: bool) -> Result<Vec<String>, Error> {
    let mut classes = host.script.entity_classes(was_drawn)?;
    classes.retain(|(_, file)| !host.script.is_games_own(file));
    Ok(classes.into_iter().map(|(name, _)| name).collect())
}

/// One at a time, so that a class is blamed only for its own faults.
pub fn spawn_each(
    host: &mut Host,
    observer: &mut Observer,
    classes: &[String],
) -> Result<Vec<Trial>, Error> {
    let mut trials = Vec::new();
    for class in classes {
        if host.script.is_halted() {
            break;
        }
        let (is_spawnable, is_drawable) = host.script.begin_trial(class)?;
        for _ in 0..FRAMES {
            let time = host.script.services().clock.time + 1.0 / Clock::RATE;
            observer.run_frame(host, time)?;
        }
        let was_drawn = host.script.end_trial()?;
        let diagnostics = host.take_diagnostics_and_notes();
        trials.push(Trial {
            class: class.clone(),
            is_spawnable,
            is_drawable,
            was_drawn,
            diagnostics,
        });
    }
    Ok(trials)
}

impl Trial {
    /// An error is the class's own fault only if the game would spawn it as `check` did, into a sound addon.
    pub fn into_diagnostics(
        mut self,
        is_made_by_scripts: bool,
        loaded_whole: bool,
    ) -> Vec<Diagnostic> {
        let mut excuse = match () {
            () if !loaded_whole => Some("after an earlier error"),
            () if !self.is_spawnable && (is_made_by_scripts || !self.is_drawable) => {
                Some("without whatever its maker sets up")
            }
            () => None,
        };
        for diagnostic in &mut self.diagnostics {
            if !["script-error", "server-error"].contains(&diagnostic.rule) {
                continue;
            }
            if diagnostic.is_from_server {
                excuse.get_or_insert("and failed on the server");
            }
            if let Some(excuse) = excuse {
                diagnostic.message =
                    format!("`{}` was spawned {excuse}: {}", self.class, diagnostic.message);
                (diagnostic.rule, diagnostic.severity) = ("not-run", Severity::Note);
            }
        }
        self.diagnostics
    }
}
