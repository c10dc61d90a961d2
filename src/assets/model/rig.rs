//! A model's skeleton with all the animations that can move it: its own, and those it includes.

use std::rc::Rc;

use glam::{Quat, Vec3};
use rustc_hash::FxHashMap;

use super::animation::blend_poses;
use super::{AnimationSet, Attachment, Clip, Layer, Placement, PoseParameter, Sequence, Skeleton};

/// Layers may name each other, so a damaged file could have them go on for ever.
const MOST_LAYERS: usize = 128;

#[derive(Clone, Default)]
pub struct Rig {
    pub skeleton: Skeleton,
    pub parameters: Vec<PoseParameter>,
    sources: Vec<Source>,
    /// Each sequence's source, and its number there.
    sequences: Vec<[usize; 2]>,
    autoplaying: Vec<usize>,
}

/// A set of animations, with the rig's number for each of its bones, sequences and parameters.
#[derive(Clone)]
struct Source {
    set: Rc<AnimationSet>,
    bones: Vec<Option<usize>>,
    sequences: Vec<usize>,
    parameters: Vec<usize>,
}

/// What an entity is playing.
#[derive(Clone, Debug, Default)]
pub struct Playback {
    pub sequence: usize,
    pub cycle: f32,
    /// In seconds, for the sequences that play by themselves.
    pub time: f64,
    /// In the order of the rig's, and in their own units. Those left out are 0.
    pub parameters: Vec<f32>,
}

impl Source {
    fn value(&self, parameters: &[f32], own: usize) -> f32 {
        parameters.get(self.parameters[own]).copied().unwrap_or(0.0)
    }

    fn mix<'a>(
        &'a self,
        sequence: &'a Sequence,
        parameters: &'a [f32],
    ) -> impl Iterator<Item = (&'a Clip, f32)> {
        let clips = sequence.mix(|own| self.value(parameters, own));
        clips.map(|(clip, share)| (&self.set.clips[clip], share))
    }
}

impl Rig {
    pub fn new(own: AnimationSet) -> Self {
        let mut rig = Self { skeleton: own.skeleton.clone(), ..Self::default() };
        let bones = (0..own.skeleton.bones.len()).map(Some).collect();
        rig.add_source(Rc::new(own), bones);
        rig
    }

    /// Adds the sequences, parameters and attachments whose names are new.
    pub fn include(&mut self, set: Rc<AnimationSet>) {
        for attachment in &set.skeleton.attachments {
            let own = &self.skeleton.attachments;
            if !own.iter().any(|it| it.name.eq_ignore_ascii_case(&attachment.name))
                && let Some(bone) = self.skeleton.find(&set.skeleton.bones[attachment.bone].name)
            {
                self.skeleton.attachments.push(Attachment { bone, ..attachment.clone() });
            }
        }
        let bones = set.skeleton.bones.iter().map(|bone| self.skeleton.find(&bone.name)).collect();
        self.add_source(set, bones);
    }

    fn add_source(&mut self, set: Rc<AnimationSet>, bones: Vec<Option<usize>>) {
        let parameters = set.parameters.iter().map(|it| self.add_parameter(it)).collect();

        let known: FxHashMap<_, _> = (self.sequences().enumerate())
            .map(|(index, it)| (it.label.to_lowercase(), (index, it.has(Sequence::DECLARATION))))
            .collect();
        let mut sequences = Vec::new();
        for (own, sequence) in set.sequences.iter().enumerate() {
            let place = [self.sources.len(), own];
            let earlier = known.get(&sequence.label.to_lowercase()).copied();
            sequences.push(earlier.map_or(self.sequences.len(), |(index, _)| index));
            match earlier {
                None => self.sequences.push(place),
                Some((index, true)) => self.sequences[index] = place,
                Some((_, false)) => {}
            }
        }
        self.sources.push(Source { set, bones, sequences, parameters });
        let autoplaying = self.sequences().enumerate().filter(|(_, it)| it.has(Sequence::AUTOPLAY));
        self.autoplaying = autoplaying.map(|(index, _)| index).collect();
    }

    /// One of a known name widens that one's range.
    fn add_parameter(&mut self, new: &PoseParameter) -> usize {
        let known = self.parameters.iter().position(|it| it.name.eq_ignore_ascii_case(&new.name));
        let Some(index) = known else {
            self.parameters.push(new.clone());
            return self.parameters.len() - 1;
        };
        let ([a, b], [c, d]) = (self.parameters[index].range, new.range);
        self.parameters[index].range = [a.min(b).min(c).min(d), a.max(b).max(c).max(d)];
        index
    }

    /// The model's own first, and then those that it includes.
    pub fn sets(&self) -> impl Iterator<Item = &Rc<AnimationSet>> {
        self.sources.iter().map(|source| &source.set)
    }

    pub fn sequences(&self) -> impl Iterator<Item = &Sequence> {
        self.sequences.iter().map(|&[source, own]| &self.sources[source].set.sequences[own])
    }

    fn sequence(&self, index: usize) -> Option<(&Source, &Sequence)> {
        let &[source, own] = self.sequences.get(index)?;
        Some((&self.sources[source], &self.sources[source].set.sequences[own]))
    }

    /// A sequence's clips, numbered through all the sets.
    pub fn clips_of(&self, index: usize) -> impl Iterator<Item = usize> {
        let [source, own] = self.sequences[index];
        let first: usize = self.sets().take(source).map(|set| set.clips.len()).sum();
        self.sources[source].set.sequences[own].clips.iter().map(move |clip| first + clip)
    }

    /// Whether the first sequence's pose changes by itself, as the clock runs.
    pub fn plays_by_itself(&self) -> bool {
        let first = self.sequences().next();
        !self.autoplaying.is_empty() || first.is_some_and(|it| it.has(Sequence::REAL_TIME))
    }

    /// The cycles that a sequence plays in a second, and how far each carries the model.
    pub fn pace(&self, index: usize, parameters: &[f32]) -> (f32, Vec3) {
        let Some((source, sequence)) = self.sequence(index) else { return Default::default() };
        source.mix(sequence, parameters).fold(
            Default::default(),
            |(rate, travel), (clip, share)| {
                (rate + clip.cycles_per_second() * share, travel + clip.travel * share)
            },
        )
    }

    /// Each bone relative to its parent. It fails if the frames that it needs are damaged.
    pub fn pose(&self, playback: &Playback) -> Result<Vec<Placement>, String> {
        let mut pose = self.skeleton.rest_pose();
        let mut mixer = Mixer { rig: self, playback, layers_left: MOST_LAYERS };
        mixer.add(&mut pose, playback.sequence, playback.cycle, 1.0)?;
        for &index in &self.autoplaying {
            mixer.add(&mut pose, index, mixer.cycle_by_clock(index), 1.0)?;
        }
        Ok(pose)
    }
}

struct Mixer<'a> {
    rig: &'a Rig,
    playback: &'a Playback,
    layers_left: usize,
}

impl Mixer<'_> {
    fn cycle_by_clock(&self, index: usize) -> f32 {
        let (rate, _) = self.rig.pace(index, &self.playback.parameters);
        (self.playback.time * f64::from(rate)).rem_euclid(1.0) as f32
    }

    /// Mixes a sequence and its layers into a pose.
    fn add(
        &mut self,
        pose: &mut [Placement],
        index: usize,
        cycle: f32,
        weight: f32,
    ) -> Result<(), String> {
        let Some((source, sequence)) = self.rig.sequence(index) else { return Ok(()) };
        let failed =
            |cause: &str| format!("its sequence '{}' cannot play: {cause}", sequence.label);
        self.layers_left =
            self.layers_left.checked_sub(1).ok_or_else(|| failed("it has too many layers"))?;

        let own_cycle = self.cycle_of(index, source, sequence, cycle);
        let mut own = self.sample(source, sequence, own_cycle).map_err(|cause| failed(&cause))?;
        self.add_layers(&mut own, source, sequence, Layer::LOCAL, [cycle, 1.0])?;

        for (theirs, bone) in source.bones.iter().enumerate() {
            let share = weight.min(1.0) * sequence.bone_weights.get(theirs).unwrap_or(&1.0);
            if let Some(bone) = bone.filter(|_| share > 0.0) {
                pose[bone] = mixed(pose[bone], own[bone], share, sequence);
            }
        }
        self.add_layers(pose, source, sequence, 0, [cycle, weight])
    }

    /// Adds the layers whose `LOCAL` flag is as given.
    fn add_layers(
        &mut self,
        pose: &mut [Placement],
        source: &Source,
        sequence: &Sequence,
        local: u32,
        [cycle, weight]: [f32; 2],
    ) -> Result<(), String> {
        for layer in sequence.layers.iter().filter(|layer| layer.flags & Layer::LOCAL == local) {
            let value = |own| source.value(&self.playback.parameters, own);
            if let Some([cycle, weight]) = layer.timing(cycle, weight, value) {
                self.add(pose, source.sequences[layer.sequence], cycle, weight)?;
            }
        }
        Ok(())
    }

    fn cycle_of(&self, index: usize, source: &Source, sequence: &Sequence, cycle: f32) -> f32 {
        let cycle = match sequence.cycle_parameter {
            _ if sequence.has(Sequence::REAL_TIME) => self.cycle_by_clock(index),
            Some(own) => {
                let [start, end] = source.set.parameters[own].range;
                (source.value(&self.playback.parameters, own) - start) / (end - start)
            }
            None if sequence.has(Sequence::LOOPING) => cycle.rem_euclid(1.0),
            None => cycle,
        };
        if cycle.is_nan() { 0.0 } else { cycle.clamp(0.0, 1.0) }
    }

    /// The blend of a sequence's clips, on the rig's bones.
    fn sample(
        &self,
        source: &Source,
        sequence: &Sequence,
        cycle: f32,
    ) -> Result<Vec<Placement>, String> {
        let (mut blend, mut total) = (Vec::new(), 0.0);
        for (clip, share) in source.mix(sequence, &self.playback.parameters) {
            let sampled = clip.sample(&source.set.skeleton, cycle)?;
            total += share;
            match blend.is_empty() {
                true => blend = sampled,
                false => blend_poses(&mut blend, &sampled, share / total),
            }
        }
        let mut pose = match sequence.has(Sequence::DELTA) {
            true => vec![Placement::IDENTITY; self.rig.skeleton.bones.len()],
            false => self.rig.skeleton.rest_pose(),
        };
        for (bone, placement) in source.bones.iter().zip(blend) {
            if let Some(bone) = *bone {
                pose[bone] = placement;
            }
        }
        Ok(pose)
    }
}

/// A bone with a share of what a sequence does to it.
fn mixed(old: Placement, new: Placement, share: f32, sequence: &Sequence) -> Placement {
    let turn =
        |from: Quat| if share >= 1.0 { new.rotation } else { from.slerp(new.rotation, share) };
    if !sequence.has(Sequence::DELTA) {
        return Placement::new(old.position.lerp(new.position, share), turn(old.rotation));
    }
    let rotation = match sequence.has(Sequence::POST) {
        true => old.rotation * turn(Quat::IDENTITY),
        false => turn(Quat::IDENTITY) * old.rotation,
    };
    Placement::new(old.position + new.position * share, rotation.normalize())
}
