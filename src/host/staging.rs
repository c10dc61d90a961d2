//! Setting the scene: what happens between an empty Lua state and the first frame.

use std::mem::discriminant;

use super::{Host, Press, Scene, Step};
use crate::report::Error;
use crate::script::Manifest;

impl Host {
    /// Mounts the scene's folders, runs `manifests`, and then does what the scene's options ask for.
    pub(crate) fn start(&self, scene: &Scene, manifests: Vec<Manifest>) -> Result<(), Error> {
        let script = &self.script;
        self.load_all(scene, manifests)?;
        script.initialise(scene.bots, scene.needs_server())?;
        for spawn in &scene.spawns {
            if let Some(known) = script.spawn(&spawn.class, spawn.origin, spawn.angles)? {
                return Err(no_such_class("entity", &spawn.class, &known, scene.game.is_some()));
            }
        }
        script.start(scene.spawns.is_empty())?;
        self.take_steps(&scene.steps, scene.game.is_some())?;
        for &Press { button, from, until } in &scene.presses {
            script.press(button, from, until)?;
        }
        script.finish_scene(scene.spawns.is_empty())
    }

    fn load_all(&self, scene: &Scene, named: Vec<Manifest>) -> Result<(), Error> {
        let mut services = self.script.services();
        let mut manifests = Vec::from_iter(Manifest::of_game(&services));
        for folder in &scene.mounts {
            manifests.push(Manifest::of_mount(&mut services, folder)?);
        }
        manifests.extend(named);
        if let Some(name) = services.gamemode.clone() {
            services.require_gamemode(&name)?;
            manifests.push(Manifest::of_backdrop(name));
        }
        drop(services);
        manifests.into_iter().try_for_each(|manifest| self.script.load(manifest))
    }

    fn take_steps(&self, steps: &[Step], has_game: bool) -> Result<(), Error> {
        let script = &self.script;
        for (index, step) in steps.iter().enumerate() {
            let is_alike = |other: &&Step| discriminant(*other) == discriminant(step);
            let number = steps[..=index].iter().filter(is_alike).count();
            match step {
                Step::Exec(code) => {
                    script.exec(&format!("--exec #{number}"), code)?;
                    continue;
                }
                Step::ExecOnServer(code) => {
                    script.exec_on_server(&format!("--exec-server #{number}"), code)?
                }
                Step::Command(line) => script.command(line)?,
                Step::Give(class) => {
                    if let Some(known) = script.give(class)? {
                        return Err(no_such_class("weapon", class, &known, has_game));
                    }
                }
            }
            // So that the next step finds what this one did on the server.
            script.settle()?;
        }
        Ok(())
    }
}

fn no_such_class(kind: &str, name: &str, known: &[String], has_game: bool) -> Error {
    let known = known.iter().filter(|class| !class.starts_with("base_")).map(String::as_str);
    let known = known.collect::<Vec<_>>().join(", ");
    let advice = if has_game { "" } else { "; `--game` would supply the game's own" };
    Error::new(format!("there is no {kind} class named '{name}'; there are: {known}{advice}"))
}
