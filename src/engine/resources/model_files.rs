//! Finding and reading a model's files, and those of the models that it includes.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::loader::Loader;
use crate::assets::model::{AnimationSet, Model, Rig, mdl, obj};
use crate::assets::{stand_in, text};
use crate::content::normalise;

/// The game's players include a handful.
const MOST_INCLUDES: usize = 64;

pub struct ModelFiles {
    /// By path. Many models share one set, which may be tens of megabytes.
    included: FxHashMap<String, Option<Rc<AnimationSet>>>,
    most_vertices: usize,
}

impl ModelFiles {
    pub fn new(most_vertices: usize) -> Self {
        Self { included: FxHashMap::default(), most_vertices }
    }

    /// `None`, with a warning, for one that is missing or damaged.
    pub fn read(&mut self, path: &str, loader: &mut Loader) -> Option<Model> {
        let Some((file, bytes)) = loader.read(path) else { return stand_in_for(path, loader) };
        let model = bytes.and_then(|bytes| self.decode(path, bytes, loader));
        let mut model =
            model.inspect_err(|cause| loader.notices.warn_damaged(&file, cause)).ok()?;
        self.add_includes(&mut model.rig, path, loader);
        Some(model)
    }

    fn decode(&self, path: &str, bytes: Vec<u8>, loader: &Loader) -> Result<Model, String> {
        let read = |path: &str| contents(path, loader);
        match path.rsplit_once('.') {
            Some((_, "obj")) => obj::decode(
                &text::decode(&bytes).text,
                path.rsplit_once('/').map_or("", |(folder, _)| folder),
                |path| Some(text::decode(&read(path)?.ok()?).text),
            ),
            Some((stem, "mdl")) => mdl::decode(bytes, stem, &read, self.most_vertices),
            _ => Err("a model is an .mdl or an .obj file".to_owned()),
        }
    }

    /// Depth first and each once, as the game numbers their sequences.
    fn add_includes(&mut self, rig: &mut Rig, model: &str, loader: &mut Loader) {
        let mut seen = vec![model.to_owned()];
        let mut waiting: Vec<_> = rig.sets().flat_map(|set| set.includes.clone()).collect();
        waiting.reverse();
        while let Some(path) = waiting.pop() {
            let path = normalise(&path).unwrap_or(path);
            if seen.contains(&path) {
                continue;
            }
            if seen.len() > MOST_INCLUDES {
                let cause =
                    format!("it is past the {MOST_INCLUDES} models that '{model}' may include");
                return loader.notices.warn_damaged(&path, &cause);
            }
            if !self.included.contains_key(&path) {
                let set = self.read_animations(&path, model, loader);
                self.included.insert(path.clone(), set.map(Rc::new));
            }
            if let Some(set) = &self.included[&path] {
                waiting.extend(set.includes.iter().rev().cloned());
                rig.include(Rc::clone(set));
            }
            seen.push(path);
        }
    }

    fn read_animations(
        &self,
        path: &str,
        model: &str,
        loader: &mut Loader,
    ) -> Option<AnimationSet> {
        let Some((file, bytes)) = loader.read(path) else {
            let set = stand_in::animations(path);
            match set {
                Some(_) => loader.notices.note_stand_in(format!(
                    "the game's animations in '{path}' are replaced with a few generated ones"
                )),
                None => loader.warn_missing(
                    format!("'{model}' includes the animations of '{path}', which was not found"),
                    stand_in::stock::has_model(path),
                ),
            }
            return set;
        };
        let read = |path: &str| contents(path, loader);
        let set = bytes.and_then(|bytes| mdl::decode_animations(bytes, &read, self.most_vertices));
        set.inspect_err(|cause| loader.notices.warn_damaged(&file, cause)).ok()
    }
}

fn contents(path: &str, loader: &Loader) -> Option<Result<Vec<u8>, String>> {
    Some(loader.read(path)?.1)
}

fn stand_in_for(path: &str, loader: &mut Loader) -> Option<Model> {
    if let Some(model) = stand_in::model(path) {
        loader
            .notices
            .note_stand_in(format!("the game's model '{path}' is generated from its name"));
        return Some(model);
    }
    // A box in place of a view model would lie around the camera, unseen.
    let may_be_weapon = path.contains("weapon") && path.ends_with(".mdl");
    let weapon = if may_be_weapon { stand_in::weapon(path) } else { None };
    let shape = if weapon.is_some() { "a plain weapon" } else { "a checkered box" };
    loader.warn_missing(
        format!("the model '{path}' was not found; drawing {shape}"),
        stand_in::stock::has_model(path),
    );
    weapon
}
