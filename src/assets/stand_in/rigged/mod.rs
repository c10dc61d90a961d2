//! The stand-ins that have bones: people, their hands, and weapons.

mod biped;
mod figure;
mod gaits;
mod guns;
mod sculpture;
mod view_model;

use crate::assets::model::{AnimationSet, Clip, Model, Placement};

/// The beginnings of the paths of people, after `models/`.
const PEOPLE: &str = "player/ player. humans/ characters/ alyx. barney. breen. combine_soldier \
    combine_super_soldier. eli. gman. gman_high. kleiner. magnusson. monk. mossman. odessa. police. \
    zombie/classic. editor/playerstart.";

/// The same for the files from which people include their animations.
const ANIMATIONS: &str = "m_anm. f_anm. z_anm. player/m_anm. player/f_anm. player/z_anm. \
    humans/male_shared. humans/female_shared. combine_soldier_anims. police_animations.";

const FRAMES_PER_SECOND: f32 = 30.0;

/// `path` is normalised, like `models/player/kleiner.mdl`.
pub fn model(path: &str) -> Option<Model> {
    let name = path.strip_prefix("models/").filter(|name| name.ends_with(".mdl"))?;
    if super::stock::starts_with_any(name, PEOPLE) {
        return Some(figure::model(name));
    }
    let file = name.strip_prefix("weapons/")?;
    let file = file.strip_prefix("cstrike/").unwrap_or(file);
    if file.contains('/') { None } else { weapon(path) }
}

/// A weapon of the kind that the name of the file suggests, in whatever folder.
pub fn weapon(path: &str) -> Option<Model> {
    match path.rsplit('/').next()?.split_once('_')? {
        ("c" | "v", name) if name.starts_with("arms") || name == "hands.mdl" => {
            Some(view_model::hands())
        }
        ("c", name) => Some(view_model::weapon(guns::named(name), false)),
        ("v", name) => Some(view_model::weapon(guns::named(name), true)),
        ("w", name) => Some(guns::named(name).world_model()),
        _ => None,
    }
}

/// Stands in for the game's animations, where an addon's model includes them.
pub fn animations(path: &str) -> Option<AnimationSet> {
    match path.strip_prefix("models/")? {
        "weapons/c_arms_animations.mdl" => Some(view_model::fists()),
        name if super::stock::starts_with_any(name, ANIMATIONS) => Some(gaits::animations()),
        _ => None,
    }
}

/// A clip whose frames are worked out from the cycle.
fn clip(
    name: &str,
    seconds: f32,
    flags: u32,
    pose: impl Fn(f32, &mut [Placement]) + 'static,
) -> Clip {
    let steps = (seconds * FRAMES_PER_SECOND).round();
    Clip {
        name: name.to_owned(),
        rate: FRAMES_PER_SECOND,
        frames: steps as usize + 1,
        flags,
        travel: glam::Vec3::ZERO,
        read: Box::new(move |frame, bones| {
            pose(frame as f32 / steps.max(1.0), bones);
            Ok(())
        }),
    }
}
