//! An MDL file's bones, attachments and hitboxes.

use glam::Quat;

use super::layout::{self, Header};
use super::{MOST_NAMES, index_among};
use crate::assets::bytes::Bytes;
use crate::assets::model::{
    Attachment, Bone, Driver, Hitbox, HitboxSet, Placement, Skeleton, Trigger,
};

/// Vertices and tracks name their bones in bytes.
const MOST_BONES: usize = 256;
/// The one kind of procedural bone that is worked out. The others jiggle or aim.
const DRIVEN: u32 = 2;

pub fn read(mdl: Bytes, header: &Header) -> Result<Skeleton, String> {
    let count = header.bones.count();
    if count > MOST_BONES {
        return Err(format!("it has {count} bones, and the format allows {MOST_BONES}"));
    }
    let bone = |(index, (at, bone)): (usize, (usize, layout::Bone))| {
        let parent = usize::try_from(bone.parent).ok();
        if parent.is_some_and(|parent| parent >= index) {
            return Err(format!("bone {index} does not come after its parent"));
        }
        Ok(Bone {
            name: mdl.name(at, bone.name)?,
            parent,
            rest: Placement::new(bone.position, Quat::from_array(bone.rotation).normalize()),
            inverse_bind: bone.inverse_bind.into(),
            flags: bone.flags,
            contents: bone.contents,
            surface_property: mdl.name(at, bone.surface_property)?,
            driver: driver(mdl, at, &bone)?.filter(|driver| driver.control < index),
        })
    };
    let attachment = |(at, attachment): (usize, layout::Attachment)| -> Result<_, String> {
        Ok(Attachment {
            name: mdl.name(at, attachment.name)?,
            bone: index_among(attachment.bone as usize, count, "bone")?,
            offset: attachment.offset.into(),
        })
    };
    let hitbox = |(_, layout::Hitbox { bone, group, bounds, .. })| -> Result<_, String> {
        Ok(Hitbox { bone: index_among(bone as usize, count, "bone")?, group, bounds })
    };
    let hitbox_set = |(at, set): (usize, layout::HitboxSet)| -> Result<_, String> {
        let boxes = mdl.array(at, set.boxes)?.take(MOST_NAMES).map(hitbox);
        Ok(HitboxSet { name: mdl.name(at, set.name)?, boxes: boxes.collect::<Result<_, _>>()? })
    };

    let bones = mdl.array(0, header.bones)?.enumerate().map(bone);
    let attachments = mdl.array(0, header.attachments)?.take(MOST_NAMES).map(attachment);
    let hitbox_sets = mdl.array(0, header.hitbox_sets)?.take(MOST_NAMES).map(hitbox_set);
    Ok(Skeleton {
        bones: bones.collect::<Result<_, _>>()?,
        attachments: attachments.collect::<Result<_, _>>()?,
        hitbox_sets: hitbox_sets.collect::<Result<_, _>>()?,
    })
}

fn driver(mdl: Bytes, at: usize, bone: &layout::Bone) -> Result<Option<Driver>, String> {
    if bone.procedure_kind != DRIVEN {
        return Ok(None);
    }
    let at = bone.procedure.after(at)?;
    let driver: layout::Driver = mdl.read(at)?;
    let triggers = mdl.array::<layout::Trigger>(at, driver.triggers)?.map(|(_, it)| Trigger {
        rotation: Quat::from_array(it.control_rotation),
        falloff: it.falloff,
        placement: Placement::new(it.position, Quat::from_array(it.rotation)),
    });
    Ok(Some(Driver {
        control: driver.control as usize,
        triggers: triggers.take(MOST_NAMES).collect(),
    }))
}
