//! The animations of one file. A clip is a row of frames, and a sequence says how to mix clips.

use glam::Vec3;

use super::{Placement, Skeleton};

/// Every index in it is in range.
#[derive(Default)]
pub struct AnimationSet {
    /// The bones that the clips move. A model matches them with its own by name.
    pub skeleton: Skeleton,
    pub clips: Vec<Clip>,
    pub sequences: Vec<Sequence>,
    pub parameters: Vec<PoseParameter>,
    /// The paths of the models whose animations follow these.
    pub includes: Vec<String>,
}

/// Writes a frame over a pose, for the bones that the clip moves.
type ReadFrame = dyn Fn(usize, &mut [Placement]) -> Result<(), String>;

pub struct Clip {
    pub name: String,
    /// Frames in a second.
    pub rate: f32,
    /// At least 1.
    pub frames: usize,
    /// As a sequence's.
    pub flags: u32,
    /// How far it carries the model, which is left for the game to do.
    pub travel: Vec3,
    /// Frames are decoded as they are played: a player's would fill a hundred megabytes.
    pub read: Box<ReadFrame>,
}

impl Clip {
    pub fn cycles_per_second(&self) -> f32 {
        if self.frames > 1 { self.rate / (self.frames - 1) as f32 } else { 0.0 }
    }

    /// The pose at a cycle from 0 to 1.
    pub fn sample(&self, skeleton: &Skeleton, cycle: f32) -> Result<Vec<Placement>, String> {
        let read = |frame| {
            let mut pose = match self.flags & Sequence::DELTA {
                0 => skeleton.rest_pose(),
                _ => vec![Placement::IDENTITY; skeleton.bones.len()],
            };
            (self.read)(frame, &mut pose).map(|()| pose)
        };
        let last = self.frames - 1;
        let place = cycle * last as f32;
        let frame = (place as usize).min(last);
        let mut pose = read(frame)?;
        if frame < last && place > frame as f32 {
            blend_poses(&mut pose, &read(frame + 1)?, place.fract());
        }
        Ok(pose)
    }
}

pub(super) fn blend_poses(pose: &mut [Placement], other: &[Placement], share: f32) {
    for (bone, other) in pose.iter_mut().zip(other) {
        *bone = bone.blend(*other, share);
    }
}

/// A number that scripts set, and by which sequences blend.
#[derive(Clone, Debug)]
pub struct PoseParameter {
    pub name: String,
    pub range: [f32; 2],
    /// What it repeats after, such as 360 for an angle, or else 0.
    pub period: f32,
}

#[derive(Clone, Debug, Default)]
pub struct Sequence {
    pub label: String,
    /// Such as `ACT_VM_IDLE`, or empty.
    pub activity: String,
    /// Its odds against the others of its activity.
    pub activity_weight: i32,
    pub flags: u32,
    pub bounds: [Vec3; 2],
    /// The seconds over which the game fades it in and out.
    pub fades: [f32; 2],
    /// A grid of clips, row by row. The first axis runs along a row.
    pub clips: Vec<usize>,
    pub axes: [Axis; 2],
    /// How far it moves each bone, from 0 to 1. Bones past the end move fully.
    pub bone_weights: Vec<f32>,
    pub layers: Vec<Layer>,
    /// The parameter that stands in for the cycle.
    pub cycle_parameter: Option<usize>,
}

impl Sequence {
    pub const LOOPING: u32 = 0x1;
    /// It holds differences, which are added to the pose so far.
    pub const DELTA: u32 = 0x4;
    /// It always plays, on top of the entity's sequence.
    pub const AUTOPLAY: u32 = 0x8;
    /// Its differences turn a bone in its own space, and not in its parent's.
    pub const POST: u32 = 0x10;
    /// Its cycle follows the clock.
    pub const REAL_TIME: u32 = 0x100;
    /// It only keeps a place for an included sequence of the same name.
    pub const DECLARATION: u32 = 0x800;

    pub fn has(&self, flag: u32) -> bool {
        self.flags & flag != 0
    }

    /// Up to four clips with their shares, given the value of each of the set's parameters.
    pub fn mix(&self, value: impl Fn(usize) -> f32) -> impl Iterator<Item = (usize, f32)> {
        let [columns, rows] = self.axes.each_ref().map(|axis| axis.shares(&value));
        let width = self.axes[0].keys.len().max(1);
        let cells = rows.into_iter().flat_map(move |(row, down)| {
            columns.map(|(column, across)| (row * width + column, across * down))
        });
        let cells = cells.filter(|(_, share)| *share > 0.0);
        cells.filter_map(|(cell, share)| Some((*self.clips.get(cell)?, share)))
    }
}

/// One direction of a sequence's grid.
#[derive(Clone, Debug, Default)]
pub struct Axis {
    pub parameter: Option<usize>,
    /// The parameter's value at each clip, rising or falling.
    pub keys: Vec<f32>,
}

impl Axis {
    /// The two clips that the parameter lies between, with their shares.
    fn shares(&self, value: impl Fn(usize) -> f32) -> [(usize, f32); 2] {
        let mut place = (0, 0.0);
        if let Some(value) = self.parameter.map(value) {
            for (index, pair) in self.keys.windows(2).enumerate() {
                let share = (value - pair[0]) / (pair[1] - pair[0]);
                if share > 0.0 {
                    place = (index, share.min(1.0));
                }
            }
        }
        [(place.0, 1.0 - place.1), (place.0 + 1, place.1)]
    }
}

/// A sequence that plays whenever another does.
#[derive(Clone, Debug)]
pub struct Layer {
    pub sequence: usize,
    pub flags: u32,
    /// What the ramp is measured in. Without it, the other sequence's cycle.
    pub parameter: Option<usize>,
    /// Where it starts, reaches its peak, starts to fade, and ends.
    pub ramp: [f32; 4],
}

impl Layer {
    const SPLINE: u32 = 0x40;
    const CROSS_FADE: u32 = 0x80;
    const OWN_WEIGHT: u32 = 0x200;
    /// It changes the other sequence's pose before that is mixed in.
    pub const LOCAL: u32 = 0x1000;

    /// Its cycle and weight, given the other sequence's. `None` outside the ramp.
    pub fn timing(
        &self,
        cycle: f32,
        weight: f32,
        value: impl Fn(usize) -> f32,
    ) -> Option<[f32; 2]> {
        let [start, peak, tail, end] = self.ramp;
        if start == end {
            return Some([cycle, weight]);
        }
        let at = self.parameter.map_or(cycle, value);
        if !(start..end).contains(&at) {
            return None;
        }
        let mut share = match at {
            _ if at < peak => (at - start) / (peak - start),
            _ if at > tail => (end - at) / (end - tail),
            _ => 1.0,
        };
        if self.flags & Self::SPLINE != 0 {
            share = share * share * (3.0 - 2.0 * share);
        }
        let weight = if self.flags & Self::CROSS_FADE != 0 && at > tail {
            share * weight / (1.0 - weight + share * weight)
        } else if self.flags & Self::OWN_WEIGHT != 0 {
            share
        } else {
            share * weight
        };
        Some([if self.parameter.is_some() { cycle } else { (at - start) / (end - start) }, weight])
    }
}
