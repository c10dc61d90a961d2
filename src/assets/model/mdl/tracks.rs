//! The frames of an MDL file's animations. Each bone that moves has a track, which holds a rotation
//! and a position: either once, or run-length coded, as a row of numbers for each component.

use std::rc::Rc;

use glam::{EulerRot, Quat, Vec3};

use super::layout::{self, Header};
use super::{ReadFile, index_among};
use crate::assets::bytes::Bytes;
use crate::assets::model::Placement;

const RAW_POSITION: u8 = 0x01;
const RAW_ROTATION_48: u8 = 0x02;
const ANIMATED_POSITION: u8 = 0x04;
const ANIMATED_ROTATION: u8 = 0x08;
const DELTA: u8 = 0x10;
const RAW_ROTATION_64: u8 = 0x20;

/// An animation's flags: it has no tracks, or it is stored frame by frame.
const ALL_ZEROS: u32 = 0x20;
const BY_FRAME: u32 = 0x40;

/// The bone of the one track in an animation that moves none.
const NO_BONE: u8 = 255;

pub struct Tracks {
    mdl: Rc<[u8]>,
    /// A model whose ANI file is lost can still play the rest.
    ani: Result<Vec<u8>, String>,
    blocks: Vec<layout::Block>,
    bones: Vec<layout::Bone>,
}

impl Tracks {
    pub fn new(file: Rc<[u8]>, header: &Header, read: ReadFile) -> Result<Self, String> {
        let mdl = Bytes(&file);
        let blocks: Vec<_> = mdl.array(0, header.blocks)?.map(|(_, block)| block).collect();
        let bones = mdl.array(0, header.bones)?.map(|(_, bone)| bone).collect();
        let ani = if blocks.is_empty() {
            Ok(Vec::new())
        } else {
            let path = mdl.name(0, header.block_file)?;
            read(&path).unwrap_or_else(|| Err(format!("{path} is missing")))
        };
        Ok(Self { mdl: file, ani, blocks, bones })
    }

    /// Writes a frame of the animation at `at` over `pose`.
    pub fn read(
        &self,
        at: usize,
        animation: &layout::Animation,
        frame: usize,
        pose: &mut [Placement],
    ) -> Result<(), String> {
        if animation.flags & BY_FRAME != 0 {
            return Err("it is stored frame by frame, which Frisket does not read".to_owned());
        }
        let (section, frame) = self.section(at, animation, frame)?;
        if animation.flags & ALL_ZEROS != 0 || section.block == 0 && section.tracks.is_null() {
            return Ok(());
        }
        let (file, base) = match section.block {
            0 => (Bytes(&self.mdl), at),
            block => {
                let block = self.blocks[index_among(block as usize, self.blocks.len(), "block")?];
                (Bytes(self.ani.as_ref()?), block.start as usize)
            }
        };
        let mut at = section.tracks.after(base)?;
        for _ in &self.bones {
            let track: layout::Track = file.read(at)?;
            if track.bone == NO_BONE && self.bones.len() <= NO_BONE.into() {
                break;
            }
            let bone = index_among(track.bone.into(), self.bones.len(), "bone")?;
            let data = at + size_of::<layout::Track>();
            read_track(file, data, track.flags, frame, &self.bones[bone], &mut pose[bone])?;
            match track.next {
                0 => break,
                step => at += usize::from(step),
            }
        }
        Ok(())
    }

    /// The section that holds a frame, and the frame's number in it.
    fn section(
        &self,
        at: usize,
        animation: &layout::Animation,
        frame: usize,
    ) -> Result<(layout::Section, usize), String> {
        let (frames, length) = (animation.frames as usize, animation.section_frames as usize);
        let (index, frame) = match length {
            0 => return Ok((animation.whole, frame)),
            // The last frame has a section to itself, so that a finished sequence needs no other.
            _ if frames > length && frame == frames - 1 => (frames / length + 1, 0),
            _ => (frame / length, frame % length),
        };
        Ok((Bytes(&self.mdl).element(at, animation.sections, index)?, frame))
    }
}

fn read_track(
    file: Bytes,
    mut at: usize,
    flags: u8,
    frame: usize,
    bone: &layout::Bone,
    placement: &mut Placement,
) -> Result<(), String> {
    let mut take = |length| {
        at += length;
        at - length
    };
    let from = |rest: Vec3| if flags & DELTA == 0 { rest } else { Vec3::ZERO };
    if flags & RAW_ROTATION_48 != 0 {
        placement.rotation = packed_rotation(file.slice(take(6), 6)?, [16, 16, 15]);
    } else if flags & RAW_ROTATION_64 != 0 {
        placement.rotation = packed_rotation(file.slice(take(8), 8)?, [21, 21, 21]);
    } else if flags & ANIMATED_ROTATION != 0 {
        let angles = from(bone.angles) + components(file, take(6), frame)? * bone.angle_scale;
        placement.rotation = Quat::from_euler(EulerRot::ZYX, angles.z, angles.y, angles.x);
    }
    if flags & RAW_POSITION != 0 {
        placement.position = file.read::<[u16; 3]>(at)?.map(half).into();
    } else if flags & ANIMATED_POSITION != 0 {
        placement.position =
            from(bone.position) + components(file, at, frame)? * bone.position_scale;
    }
    Ok(())
}

/// Three offsets lead to the rows of x, y and z. A component without one is zero.
fn components(file: Bytes, at: usize, frame: usize) -> Result<Vec3, String> {
    let [x, y, z] = file.read::<[u16; 3]>(at)?.map(|offset| match offset {
        0 => Ok(0),
        _ => value_in_runs(file, at + usize::from(offset), frame),
    });
    Ok([x?, y?, z?].map(f32::from).into())
}

fn value_in_runs(file: Bytes, mut at: usize, mut frame: usize) -> Result<i16, String> {
    loop {
        let run: layout::Run = file.read(at)?;
        let (values, frames) = (usize::from(run.values), usize::from(run.frames));
        if frames == 0 {
            return Ok(0);
        }
        if frame < frames {
            return file.read(at + 2 * values.min(frame + 1));
        }
        (at, frame) = (at + 2 * (values + 1), frame - frames);
    }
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
