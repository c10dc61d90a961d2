//! A Source model's reference pose: the first frame of its first animation.
//!
//! The stored vertices alone will not do. The compiler turns a model by a quarter about Z, and for all
//! but static props it puts that turn into the animation.

use glam::{Affine3A, EulerRot, Mat3, Quat, Vec3};

use crate::assets::bytes::Bytes;

const BONE_SIZE: usize = 216;
/// A vertex names its bones in bytes.
const MOST_BONES: usize = 256;

const RAW_POSITION: u8 = 0x01;
const RAW_ROTATION_48: u8 = 0x02;
const ANIMATED_POSITION: u8 = 0x04;
const ANIMATED_ROTATION: u8 = 0x08;
const DELTA: u8 = 0x10;
const RAW_ROTATION_64: u8 = 0x20;

/// For each bone, the way from where its vertices are stored to where the pose has them.
pub fn bone_transforms(mdl: Bytes) -> Result<Vec<Affine3A>, String> {
    let bones: Vec<usize> = mdl.elements(0, 156, BONE_SIZE)?.take(MOST_BONES).collect();
    let tracks = first_tracks(mdl)?;
    let (mut placed, mut transforms) = (Vec::<Affine3A>::new(), Vec::new());
    for (index, &bone) in bones.iter().enumerate() {
        let rest = (Vec3::from(mdl.floats(bone + 32)?), Quat::from_array(mdl.floats(bone + 44)?));
        let (position, rotation) = match tracks.iter().find(|(own, _)| usize::from(*own) == index) {
            Some(&(_, track)) => first_frame(mdl, bone, track, rest)?,
            None => rest,
        };
        let parent = placed.get(mdl.usize(bone + 4)?).copied().unwrap_or_default();
        placed.push(parent * Affine3A::from_rotation_translation(rotation.normalize(), position));

        let [a, b, c, x, d, e, f, y, g, h, i, z] = mdl.floats(bone + 96)?;
        let to_bone = Affine3A::from_mat3_translation(
            Mat3::from_cols_array(&[a, d, g, b, e, h, c, f, i]),
            Vec3::new(x, y, z),
        );
        transforms.push(placed[index] * to_bone);
    }
    Ok(transforms)
}

/// Each animated bone's number, and where its track starts. None if the animation is in another file.
fn first_tracks(mdl: Bytes) -> Result<Vec<(u8, usize)>, String> {
    let Some(animation) = mdl.elements(0, 180, 100)?.next() else { return Ok(Vec::new()) };
    // A long animation is cut into sections, each with a block and an offset of its own.
    let place = if mdl.u32(animation + 84)? == 0 {
        animation + 52
    } else {
        mdl.pointer(animation, animation + 80)?
    };
    if mdl.u32(place)? != 0 || mdl.u32(place + 4)? == 0 {
        return Ok(Vec::new());
    }
    let (mut at, mut tracks) = (mdl.pointer(animation, place + 4)?, Vec::new());
    while tracks.len() < MOST_BONES {
        tracks.push((mdl.u8(at)?, at));
        match mdl.u16(at + 2)? {
            0 => break,
            step => at += usize::from(step),
        }
    }
    Ok(tracks)
}

fn first_frame(
    mdl: Bytes,
    bone: usize,
    track: usize,
    rest: (Vec3, Quat),
) -> Result<(Vec3, Quat), String> {
    let (flags, (mut position, mut rotation)) = (mdl.u8(track + 1)?, rest);
    let mut at = track + 4;
    if flags & DELTA != 0 {
        return Ok(rest);
    }
    if flags & RAW_ROTATION_48 != 0 {
        (rotation, at) = (packed_rotation(mdl.slice(at, 6)?, [16, 16, 15]), at + 6);
    } else if flags & RAW_ROTATION_64 != 0 {
        (rotation, at) = (packed_rotation(mdl.slice(at, 8)?, [21, 21, 21]), at + 8);
    } else if flags & ANIMATED_ROTATION != 0 {
        let angles = Vec3::from(mdl.floats(bone + 60)?)
            + first_values(mdl, at)? * Vec3::from(mdl.floats(bone + 84)?);
        (rotation, at) = (Quat::from_euler(EulerRot::ZYX, angles.z, angles.y, angles.x), at + 6);
    }
    if flags & RAW_POSITION != 0 {
        position = Vec3::new(half(mdl.u16(at)?), half(mdl.u16(at + 2)?), half(mdl.u16(at + 4)?));
    } else if flags & ANIMATED_POSITION != 0 {
        position += first_values(mdl, at)? * Vec3::from(mdl.floats(bone + 72)?);
    }
    Ok((position, rotation))
}

/// Three offsets lead to runs of values. A run's first value follows its two-byte header.
fn first_values(mdl: Bytes, at: usize) -> Result<Vec3, String> {
    let value = |axis: usize| match mdl.u16(at + 2 * axis)? {
        0 => Ok(0.0),
        offset => mdl.u16(at + usize::from(offset) + 2).map(|bits| f32::from(bits as i16)),
    };
    Ok(Vec3::new(value(0)?, value(1)?, value(2)?))
}

/// x, y and z in fields of these widths, from -1 to 1, and then the sign of w.
fn packed_rotation(bytes: &[u8], widths: [u32; 3]) -> Quat {
    let mut bits = bytes.iter().rev().fold(0u64, |bits, &byte| bits << 8 | u64::from(byte));
    let xyz = Vec3::from(widths.map(|width| {
        let field = bits & ((1 << width) - 1);
        bits >>= width;
        field as f32 / (1 << (width - 1)) as f32 - 1.0
    }));
    let w = (1.0 - xyz.length_squared()).max(0.0).sqrt();
    Quat::from_vec4(xyz.extend(if bits & 1 == 0 { w } else { -w }))
}

/// A 16-bit float. Moving its fields into a wider one leaves only the exponent's bias to mend.
fn half(bits: u16) -> f32 {
    f32::from_bits(u32::from(bits & 0x8000) << 16 | u32::from(bits & 0x7FFF) << 13) * 2f32.powi(112)
}
