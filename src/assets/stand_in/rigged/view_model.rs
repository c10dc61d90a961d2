//! What a player sees of their own weapon and arms. The origin is the eye, which looks along X.

use std::f32::consts::{PI, TAU};

use glam::Vec3;

use super::biped::{self, Hand, PELVIS, Posture, SPINE_TOP, Side};
use super::guns::Gun;
use super::sculpture::Sculpture;
use super::{clip, figure};
use crate::assets::model::{AnimationSet, Model, Placement, Sequence};

/// The top of the spine: far enough forward for the arms to reach, and too low to be seen.
const CHEST: Vec3 = Vec3::new(6.0, -3.0, -13.0);
/// Where the right hand holds a weapon.
const GRIP: Vec3 = Vec3::new(20.0, -6.5, -8.0);

/// What the arms and the weapon do together, as a cycle runs.
#[derive(Clone, Copy)]
enum Motion {
    Sway,
    Raise,
    Lower,
    Lowered,
    Recoil,
    Swing,
    Punch,
    Tilt,
}

impl Motion {
    /// An offset, and a turn about the grip.
    fn at(self, cycle: f32) -> Placement {
        let (there_and_back, jolt) = ((cycle * PI).sin(), (cycle.sqrt() * PI).sin().powi(2));
        let (amount, offset, angles) = match self {
            Self::Sway => ((cycle * TAU).sin(), [0.0, 0.0, 0.08], [0.2, 0.0, 0.0]),
            Self::Raise => ((1.0 - cycle).powi(3), [-4.0, 0.0, -9.0], [40.0, 0.0, 0.0]),
            Self::Lower => (cycle * cycle, [-4.0, 0.0, -9.0], [40.0, 0.0, 0.0]),
            Self::Lowered => (1.0, [-1.0, 0.0, -2.0], [15.0, 10.0, 0.0]),
            Self::Recoil => (jolt, [-1.8, 0.0, 0.2], [-4.0, 0.0, 0.0]),
            Self::Swing => (jolt, [3.0, 5.0, 0.0], [45.0, 20.0, 0.0]),
            Self::Punch => (jolt, [5.0, 2.0, 1.0], [0.0; 3]),
            Self::Tilt => (there_and_back, [0.0, 0.5, -2.0], [-12.0, 12.0, 25.0]),
        };
        let turn = biped::turn(angles.map(|angle| angle * amount));
        Placement::new(GRIP + Vec3::from(offset) * amount, turn) * Placement::at(-GRIP)
    }
}

/// A label, an activity after `ACT_`, a motion and its seconds.
type Action = (&'static str, &'static str, Motion, f32);

fn actions(gun: &Gun) -> Vec<Action> {
    use Motion::{Lower, Lowered, Raise, Recoil, Sway, Swing, Tilt};
    let [shot, reload] = gun.timing;
    let attack = if gun.is_swung { Swing } else { Recoil };
    let mut actions = vec![
        ("idle01", "VM_IDLE", Sway, 3.0),
        ("fire01", "VM_PRIMARYATTACK", attack, shot),
        ("altfire", "VM_SECONDARYATTACK", attack, shot),
        ("draw", "VM_DRAW", Raise, 0.8),
        ("holster", "VM_HOLSTER", Lower, 0.4),
        ("lowidle", "VM_IDLE_LOWERED", Lowered, 3.0),
        ("fidget", "VM_FIDGET", Tilt, 2.0),
    ];
    actions.extend(match gun.is_swung {
        true => [
            ("hitcenter1", "VM_HITCENTER", Swing, shot),
            ("misscenter1", "VM_MISSCENTER", Swing, shot),
            ("pullpin", "VM_PULLPIN", Tilt, 1.0),
            ("drawback", "VM_PULLBACK_HIGH", Tilt, 0.3),
            ("throw", "VM_THROW", Swing, 0.6),
        ],
        false => [
            ("reload", "VM_RELOAD", Tilt, reload),
            ("dryfire", "VM_DRYFIRE", Sway, 0.3),
            ("reload_start", "SHOTGUN_RELOAD_START", Tilt, 0.5),
            ("reload_finish", "SHOTGUN_RELOAD_FINISH", Tilt, 0.5),
            ("pump", "SHOTGUN_PUMP", Recoil, 0.5),
        ],
    });
    actions
}

const FISTS: [Action; 6] = [
    ("fists_idle_01", "VM_IDLE", Motion::Sway, 3.0),
    ("fists_draw", "VM_DRAW", Motion::Raise, 0.8),
    ("fists_right", "VM_PRIMARYATTACK", Motion::Punch, 0.8),
    ("fists_left", "VM_SECONDARYATTACK", Motion::Punch, 0.8),
    ("fists_uppercut", "", Motion::Punch, 0.8),
    ("fists_holster", "VM_HOLSTER", Motion::Lower, 0.4),
];

fn hand(position: Vec3, angles: [f32; 3], curl: f32) -> Hand {
    Hand::new((position - CHEST).into(), angles, curl)
}

fn posture(hands: [Hand; 2]) -> Posture {
    let standing = Posture::standing();
    let pelvis = CHEST - SPINE_TOP;
    let ankles = standing.ankles.map(|ankle| ankle + pelvis - standing.pelvis);
    Posture { pelvis, hands, ankles, ..standing }
}

fn animations(hands: [Hand; 2], actions: &[Action]) -> AnimationSet {
    let mut set = AnimationSet { skeleton: posture(hands).skeleton(), ..AnimationSet::default() };
    for &(label, activity, motion, seconds) in actions {
        let flags = if activity.contains("IDLE") { Sequence::LOOPING } else { 0 };
        set.sequences.push(Sequence {
            label: label.to_owned(),
            activity: if activity.is_empty() { String::new() } else { format!("ACT_{activity}") },
            activity_weight: 1,
            flags,
            bounds: [Vec3::new(0.0, -16.0, -32.0), Vec3::new(52.0, 16.0, 12.0)],
            clips: vec![set.clips.len()],
            ..Sequence::default()
        });
        let pose =
            move |cycle, pose: &mut [Placement]| pose[PELVIS] = motion.at(cycle) * pose[PELVIS];
        set.clips.push(clip(label, seconds, flags, pose));
    }
    set
}

fn sculpt_arms(sculpture: &mut Sculpture) {
    let sleeve = sculpture.paint("frisket/sleeve", figure::SHIRTS[0]);
    let skin = sculpture.paint("frisket/skin", figure::SKINS[0]);
    // Real view models put their shoulders close to the eye, where they would fill the view.
    Side::BOTH.into_iter().for_each(|side| figure::sculpt_arm(sculpture, side, 7.0, sleeve, skin));
}

/// One without arms has their bones, for the player's hands to merge with.
pub fn weapon(gun: &Gun, has_arms: bool) -> Model {
    let left = match gun.fore_grip {
        Some([x, z]) => hand(GRIP + Vec3::new(x, 0.0, z), [0.0, -50.0, -70.0], 0.6),
        None => Hand::hanging(Side::Left),
    };
    let right = hand(GRIP, if gun.is_swung { [15.0, 0.0, -10.0] } else { [0.0; 3] }, 0.85);
    let mut animations = animations([right, left], &actions(gun));
    let [.., holder, _] = Side::Right.arm();
    let bone = gun.add_to(&mut animations.skeleton, holder);
    let mut sculpture = Sculpture::new(&animations.skeleton);
    gun.sculpt(&mut sculpture, bone);
    if has_arms {
        sculpt_arms(&mut sculpture);
    }
    sculpture.finish(animations)
}

pub fn fists() -> AnimationSet {
    let fist = |side: Side| {
        let angles = [-30.0, -15.0 * side.sign(), 40.0 * side.sign()];
        hand(Vec3::new(21.0, 6.0 * side.sign(), -5.5), angles, 1.2)
    };
    let mut set = animations(Side::BOTH.map(fist), &FISTS);
    // Hands that find no bones to merge with play their first sequence, and must not be seen.
    let hanging = posture(Side::BOTH.map(Hand::hanging));
    let (label, clips) = ("reference".to_owned(), vec![set.clips.len()]);
    set.clips.push(clip(&label, 0.0, 0, move |_, pose| hanging.write(pose)));
    set.sequences.insert(0, Sequence { label, clips, ..Sequence::default() });
    set
}

pub fn hands() -> Model {
    let animations = fists();
    let mut sculpture = Sculpture::new(&animations.skeleton);
    sculpt_arms(&mut sculpture);
    sculpture.finish(animations)
}
