//! An MDL file's sequences, with the clips and pose parameters that they name.

use std::rc::Rc;

use super::layout::{self, Header};
use super::tracks::Tracks;
use super::{Budget, MOST_NAMES, ReadFile, bones, index_among};
use crate::assets::bytes::{Bytes, Offset};
use crate::assets::model::{AnimationSet, Axis, Clip, Layer, PoseParameter, Sequence};

/// A sequence's flag: a parameter stands in for its cycle.
const CYCLE_BY_PARAMETER: u32 = 0x80;
/// A layer's flag: its ramp is measured in a parameter.
const RAMP_BY_PARAMETER: u32 = 0x4000;
/// Over half an hour, at the usual rate.
const MOST_FRAMES: u32 = 1 << 16;

pub fn read(
    file: &Rc<[u8]>,
    header: &Header,
    read: ReadFile,
    budget: Budget,
) -> Result<AnimationSet, String> {
    let mdl = Bytes(file);
    let skeleton = bones::read(mdl, header)?;
    let tracks = Rc::new(Tracks::new(Rc::clone(file), header, read)?);
    let clips = mdl.array(0, header.animations)?.map(|animation| clip(mdl, animation, &tracks));
    let parameter = |(at, it): (usize, layout::PoseParameter)| {
        mdl.name(at, it.name).map(|name| PoseParameter { name, range: it.range, period: it.period })
    };
    let parameters = mdl.array(0, header.pose_parameters)?.take(MOST_NAMES).map(parameter);
    let parameters: Vec<_> = parameters.collect::<Result<_, _>>()?;
    let includes = mdl.array::<layout::Include>(0, header.includes)?.take(MOST_NAMES);
    let mut reader = Reader { mdl, header, parameter_count: parameters.len(), budget };
    let sequences = mdl.array(0, header.sequences)?.map(|(at, it)| reader.sequence(at, &it));
    Ok(AnimationSet {
        skeleton,
        clips: clips.collect::<Result<_, _>>()?,
        sequences: sequences.collect::<Result<_, _>>()?,
        parameters,
        includes: includes.map(|(at, it)| mdl.name(at, it.path)).collect::<Result<_, _>>()?,
    })
}

fn clip(
    mdl: Bytes,
    (at, mut animation): (usize, layout::Animation),
    tracks: &Rc<Tracks>,
) -> Result<Clip, String> {
    animation.frames = animation.frames.clamp(1, MOST_FRAMES);
    let arrival = mdl.array::<layout::Movement>(at, animation.movements)?.next_back();
    let tracks = Rc::clone(tracks);
    Ok(Clip {
        name: mdl.name(at, animation.name)?,
        rate: animation.rate,
        frames: animation.frames as usize,
        flags: animation.flags,
        travel: arrival.map(|(_, movement)| movement.position).unwrap_or_default(),
        read: Box::new(move |frame, pose| tracks.read(at, &animation, frame, pose)),
    })
}

struct Reader<'a> {
    mdl: Bytes<'a>,
    header: &'a Header,
    parameter_count: usize,
    budget: Budget,
}

impl Reader<'_> {
    fn sequence(&mut self, at: usize, stored: &layout::Sequence) -> Result<Sequence, String> {
        let mut sequence = Sequence {
            label: self.mdl.name(at, stored.label)?,
            activity: self.mdl.name(at, stored.activity)?,
            activity_weight: stored.activity_weight,
            flags: stored.flags,
            bounds: stored.bounds,
            fades: stored.fades,
            ..Sequence::default()
        };
        let [columns, rows] = stored.grid.map(|size| size as usize);
        let cells = columns.saturating_mul(rows);
        if sequence.has(Sequence::DECLARATION) || cells == 0 {
            return Ok(sequence);
        }
        self.budget.spend(cells.saturating_add(stored.layers.count()))?;

        let clips = self.mdl.array::<u16>(at, stored.animations.span(cells))?;
        let clip_count = self.header.animations.count();
        let clips = clips.map(|(_, clip)| index_among(clip.into(), clip_count, "animation"));
        sequence.clips = clips.collect::<Result<_, _>>()?;
        sequence.axes = [self.axis(at, stored, 0)?, self.axis(at, stored, 1)?];
        sequence.bone_weights = self.floats(at, stored.bone_weights, self.header.bones.count())?;
        let layers = self.mdl.array(at, stored.layers)?.map(|(_, layer)| self.layer(layer));
        sequence.layers = layers.collect::<Result<_, _>>()?;
        if sequence.has(CYCLE_BY_PARAMETER) {
            sequence.cycle_parameter = self.parameter(stored.cycle_parameter);
        }
        Ok(sequence)
    }

    fn parameter(&self, index: i32) -> Option<usize> {
        usize::try_from(index).ok().filter(|&index| index < self.parameter_count)
    }

    fn floats(&self, at: usize, offset: Offset, count: usize) -> Result<Vec<f32>, String> {
        Ok(self.mdl.array(at, offset.span(count))?.map(|(_, float)| float).collect())
    }

    fn axis(&self, at: usize, stored: &layout::Sequence, axis: usize) -> Result<Axis, String> {
        let grid = stored.grid.map(|size| size as usize);
        let (start, end) = (stored.parameter_starts[axis], stored.parameter_ends[axis]);
        let keys = if stored.keys.is_null() {
            let step = (end - start) / (grid[axis] - 1).max(1) as f32;
            (0..grid[axis]).map(|index| start + step * index as f32).collect()
        } else {
            // The rows' keys follow the columns'.
            let skipped = axis * grid[0];
            self.floats(at, stored.keys, skipped + grid[axis])?.split_off(skipped)
        };
        Ok(Axis { parameter: self.parameter(stored.parameters[axis]), keys })
    }

    fn layer(&self, stored: layout::Layer) -> Result<Layer, String> {
        let layout::Layer { sequence, parameter, flags, ramp } = stored;
        Ok(Layer {
            sequence: index_among(sequence.into(), self.header.sequences.count(), "sequence")?,
            flags,
            parameter: self.parameter(parameter.into()).filter(|_| flags & RAMP_BY_PARAMETER != 0),
            ramp,
        })
    }
}
