//! A model's bones and sequences, for `lua/engine` to animate entities with. Numbers count from 0.

use glam::{Affine3A, Mat4, Quat};

use crate::assets::model::{Adjustment, Bone, Clip, HitboxSet, Model, Playback, Sequence};
use crate::engine::{Angle, ModelId, Resources};
use crate::script::args::{Arg, Read};
use crate::script::registry::Api;
use crate::script::returns::{Data, record};
use crate::script::stack::Slot;

pub fn register(api: &mut Api) {
    api.private("describeRig", |resources: &mut Resources, id: ModelId| {
        describe(&resources.models[id].model)
    });
    api.private(
        "sequencePace",
        |resources: &mut Resources, id: ModelId, sequence: i32, parameters: Vec<f32>| {
            resources.models[id].model.rig.pace(sequence as usize, &parameters)
        },
    );
    api.private("poseBones", pose);
}

fn pose(
    resources: &mut Resources,
    id: ModelId,
    transform: Mat4,
    playback: Playback,
    adjusted: Vec<Adjusted>,
) -> Data {
    let loaded = &resources.models[id];
    let skeleton = &loaded.model.rig.skeleton;
    let mut adjustments = vec![None; skeleton.bones.len()];
    for Adjusted(bone, adjustment) in adjusted {
        if let Some(place) = adjustments.get_mut(bone as usize) {
            *place = Some(adjustment);
        }
    }
    let pose = loaded.pose(&playback, &mut resources.loader.notices);
    let placed = skeleton.place(&pose, Affine3A::from_mat4(transform), &adjustments);
    placed.into_iter().map(Mat4::from).collect()
}

fn describe(Model { rig, body_groups, .. }: &Model) -> Data {
    let attachments = rig.skeleton.attachments.iter().map(|it| {
        record! { name: it.name.as_str(), bone: it.bone, offset: Mat4::from(it.offset) }
    });
    let parameters = rig.parameters.iter().map(|it| {
        record! { name: it.name.as_str(), start: it.range[0], finish: it.range[1], period: it.period }
    });
    let groups = body_groups.iter().map(|it| {
        record! { name: it.name.as_str(), choices: Data::from_iter(it.choices.iter().cloned()) }
    });
    let sequences = rig.sequences().enumerate();
    let sequences = sequences.map(|(index, it)| sequence(it, rig.clips_of(index).collect()));
    record! {
        bones: Data::from_iter(rig.skeleton.bones.iter().map(bone)),
        attachments: Data::from_iter(attachments),
        hitboxSets: Data::from_iter(rig.skeleton.hitbox_sets.iter().map(hitbox_set)),
        sequences: Data::from_iter(sequences),
        clips: Data::from_iter(rig.sets().flat_map(|set| &set.clips).map(clip)),
        parameters: Data::from_iter(parameters),
        bodyGroups: Data::from_iter(groups),
        includes: Data::from_iter(rig.sets().take(1).flat_map(|set| set.includes.clone())),
    }
}

fn bone(bone: &Bone) -> Data {
    record! {
        name: bone.name.as_str(),
        parent: bone.parent.map_or(-1, |parent| parent as i32),
        length: bone.rest.position.length(),
        inverseBind: Mat4::from(bone.inverse_bind),
        flags: bone.flags,
        contents: bone.contents,
        surfaceProperty: bone.surface_property.as_str(),
    }
}

fn hitbox_set(set: &HitboxSet) -> Data {
    let boxes = set.boxes.iter().map(|it| {
        record! { bone: it.bone, group: it.group, mins: it.bounds[0], maxs: it.bounds[1] }
    });
    record! { name: set.name.as_str(), boxes: Data::from_iter(boxes) }
}

fn sequence(sequence: &Sequence, clips: Data) -> Data {
    record! {
        name: sequence.label.as_str(),
        activityName: sequence.activity.as_str(),
        weight: sequence.activity_weight,
        flags: sequence.flags,
        isLooping: sequence.has(Sequence::LOOPING),
        mins: sequence.bounds[0],
        maxs: sequence.bounds[1],
        fadeIn: sequence.fades[0],
        fadeOut: sequence.fades[1],
        clips: clips,
    }
}

fn clip(clip: &Clip) -> Data {
    record! { label: clip.name.as_str(), fps: clip.rate, flags: clip.flags, numframes: clip.frames }
}

impl Arg for Playback {
    fn read(slot: Slot) -> Read<Self> {
        let table = slot.table()?;
        Ok(Self {
            sequence: table.field::<i32>(c"sequence")? as usize,
            cycle: table.field(c"cycle")?,
            time: table.field(c"time")?,
            parameters: table.field(c"parameters")?,
        })
    }
}

/// A bone's number, with either a `matrix` or a manipulation.
struct Adjusted(i32, Adjustment);

impl Arg for Adjusted {
    fn read(slot: Slot) -> Read<Self> {
        let table = slot.table()?;
        let adjustment = match table.field(c"matrix")? {
            Some(matrix) => Adjustment::Merged(Affine3A::from_mat4(matrix)),
            None => Adjustment::Manipulated {
                offset: table.field(c"offset")?,
                turn: Quat::from_mat3(&table.field::<Angle>(c"angles")?.basis()),
                scale: table.field(c"scale")?,
            },
        };
        Ok(Self(table.field(c"bone")?, adjustment))
    }
}
