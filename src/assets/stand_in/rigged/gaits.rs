//! How the stand-in person moves: each gait with each way to hold a weapon.

use std::f32::consts::TAU;

use glam::Vec3;

use super::biped::{self, HEAD, Hand, Posture, Side};
use super::{clip, figure};
use crate::assets::model::{AnimationSet, Axis, Clip, Placement, PoseParameter, Sequence};

const PARAMETERS: [(&str, f32); 6] = [
    ("move_y", 1.0),
    ("move_x", 1.0),
    ("aim_yaw", 60.0),
    ("aim_pitch", 90.0),
    ("head_yaw", 75.0),
    ("head_pitch", 60.0),
];
const MOVE_X: usize = 1;
const AIM_PITCH: usize = 3;
const HEAD_YAW: usize = 4;
const HEAD_PITCH: usize = 5;

#[derive(Clone, Copy)]
struct Gait {
    label: &'static str,
    /// After `ACT_HL2MP_`.
    activity: &'static str,
    seconds: f32,
    pelvis: [f32; 3],
    lean: f32,
    /// How far a foot swings to either side of the hip.
    stride: f32,
    /// Where the ankles are when they do not swing.
    ankles: [f32; 2],
}

const IDLE: Gait = Gait {
    label: "idle",
    activity: "IDLE",
    seconds: 3.0,
    pelvis: [0.0, 0.0, 37.8],
    lean: 0.0,
    stride: 0.0,
    ankles: [-1.0, 4.0],
};
const WALK: Gait = Gait { label: "walk", activity: "WALK", seconds: 1.0, stride: 11.0, ..IDLE };
const RUN: Gait = Gait { label: "run", activity: "RUN", seconds: 0.6, stride: 17.0, ..IDLE };
const CROUCH: Gait =
    Gait { label: "cidle", activity: "IDLE_CROUCH", pelvis: [-7.0, 0.0, 14.0], lean: 30.0, ..IDLE };
const GAITS: [Gait; 7] = [
    IDLE,
    WALK,
    RUN,
    CROUCH,
    Gait { label: "cwalk", activity: "WALK_CROUCH", seconds: 1.0, stride: 6.0, ..CROUCH },
    Gait { label: "jump", activity: "JUMP", seconds: 1.0, ankles: [-4.0, 13.0], ..IDLE },
    Gait { label: "sit", activity: "SIT", pelvis: [0.0, 0.0, 5.0], ankles: [18.0, -11.0], ..IDLE },
];

/// The hands that do not hang, from the top of the spine.
type Hold = [Option<Hand>; 2];

/// Each hold, with the hold types that have it, as activities name them.
fn holds() -> [(Hold, &'static str); 6] {
    let hand = |position, angles| Some(Hand::new(position, angles, 0.85));
    let level = [0.0; 3];
    [
        ([None; 2], ""),
        ([hand([22.0, -4.0, 0.5], level), None], "PISTOL REVOLVER"),
        (
            [hand([12.0, -5.0, -4.0], level), hand([20.0, -5.0, -2.5], [0.0, -50.0, -70.0])],
            "SMG1 AR2 SHOTGUN RPG PHYSGUN CROSSBOW PASSIVE",
        ),
        ([hand([13.0, -9.0, -9.0], [-10.0, 0.0, 0.0]), None], "MELEE KNIFE GRENADE SLAM MAGIC"),
        (
            [
                hand([12.0, -4.0, 1.0], [-45.0, 15.0, 0.0]),
                hand([14.0, 4.0, 2.0], [-45.0, -15.0, 0.0]),
            ],
            "FIST MELEE2 CAMERA",
        ),
        ([hand([21.0, -6.0, -1.0], level), hand([21.0, 6.0, -1.0], level)], "DUEL ZOMBIE"),
    ]
}

/// `speed` runs from -1, which is backwards, to 1.
fn posture(gait: Gait, hold: Hold, pitch: f32, speed: f32, cycle: f32) -> Posture {
    let (wave, stride) = (cycle * TAU, gait.stride * speed);
    let mut posture = Posture { lean: gait.lean, nod: pitch / 2.0, ..Posture::standing() };
    // The hips sink as the legs spread, and the chest rises with each breath.
    posture.pelvis = Vec3::from(gait.pelvis) - Vec3::Z * (stride * wave.sin()).powi(2) / 66.0;
    posture.lean += stride / 3.0 + 0.6 * wave.sin();
    let aim = Placement::new(Vec3::ZERO, biped::turn([pitch, 0.0, 0.0]));
    for (index, side) in Side::BOTH.into_iter().enumerate() {
        let (swing, lift) = (wave.sin() * side.sign(), wave.cos() * side.sign());
        let ankle = &mut posture.ankles[index];
        ankle.x = gait.ankles[0] + stride * swing;
        ankle.z = gait.ankles[1] + stride.abs() * 0.4 * lift.max(0.0);
        let hand = &mut posture.hands[index];
        match hold[index] {
            Some(held) => *hand = Hand { grip: aim * held.grip, ..held },
            None => hand.grip.position.x -= stride * swing * 0.6,
        }
    }
    posture
}

pub fn animations() -> AnimationSet {
    let parameter = |(name, reach): (&str, f32)| PoseParameter {
        name: name.to_owned(),
        range: [-reach, reach],
        period: 0.0,
    };
    let mut set = AnimationSet {
        skeleton: figure::skeleton(),
        parameters: PARAMETERS.map(parameter).into(),
        ..AnimationSet::default()
    };
    set.clips.push(clip("reference", 0.0, 0, |_, _| {}));
    set.sequences.push(Sequence { label: "reference".to_owned(), clips: vec![0], ..sequence() });

    for (hold, types) in holds() {
        for gait in GAITS {
            let speeds: &[f32] = if gait.stride > 0.0 { &[-1.0, 0.0, 1.0] } else { &[0.0] };
            let blend = add_clips(&mut set, gait, hold, speeds);
            set.sequences.extend(types.split(' ').map(|hold_type| {
                let (label, activity) = names(gait, hold_type);
                Sequence { label, activity, ..blend.clone() }
            }));
        }
    }
    // Those who are not players walk without being given a speed.
    for (gait, label) in [(IDLE, "idle_subtle"), (WALK, "walk_all_moderate"), (RUN, "run_all")] {
        let blend = add_clips(&mut set, gait, [None; 2], &[1.0]);
        let (label, activity) = (label.to_owned(), format!("ACT_{}", gait.activity));
        set.sequences.push(Sequence { label, activity, ..blend });
    }
    add_head_turn(&mut set);
    set
}

fn sequence() -> Sequence {
    Sequence {
        activity_weight: 1,
        bounds: [Vec3::new(-24.0, -16.0, 0.0), Vec3::new(28.0, 16.0, 72.0)],
        fades: [0.2; 2],
        ..Sequence::default()
    }
}

/// The label and the activity.
fn names(gait: Gait, hold_type: &str) -> (String, String) {
    let suffix = match (hold_type, gait.label) {
        ("", "idle" | "run") => "all_01".to_owned(),
        ("", _) => "all".to_owned(),
        ("DUEL", _) => "dual".to_owned(),
        _ => hold_type.to_lowercase(),
    };
    let activity = format!("ACT_HL2MP_{}_{hold_type}", gait.activity);
    (format!("{}_{suffix}", gait.label), activity.trim_end_matches('_').to_owned())
}

/// Adds a clip for each pitch at each speed, and returns the sequence that blends them.
fn add_clips(set: &mut AnimationSet, gait: Gait, hold: Hold, speeds: &[f32]) -> Sequence {
    let (pitches, first) = ([-90.0, -45.0, 0.0, 45.0, 90.0], set.clips.len());
    for (speed, pitch) in speeds.iter().flat_map(|&speed| pitches.map(|pitch| (speed, pitch))) {
        let pose =
            move |cycle, pose: &mut [_]| posture(gait, hold, pitch, speed, cycle).write(pose);
        let travel = Vec3::X * 4.0 * gait.stride * speed;
        set.clips.push(Clip { travel, ..clip(gait.label, gait.seconds, Sequence::LOOPING, pose) });
    }
    Sequence {
        flags: Sequence::LOOPING,
        clips: (first..set.clips.len()).collect(),
        axes: [
            Axis { parameter: Some(AIM_PITCH), keys: pitches.into() },
            Axis { parameter: Some(MOVE_X), keys: speeds.into() },
        ],
        ..sequence()
    }
}

fn add_head_turn(set: &mut AnimationSet) {
    let axes = [HEAD_YAW, HEAD_PITCH].map(|parameter| {
        let (_, reach) = PARAMETERS[parameter];
        Axis { parameter: Some(parameter), keys: vec![-reach, 0.0, reach] }
    });
    let (flags, first) = (Sequence::DELTA | Sequence::POST, set.clips.len());
    for &pitch in &axes[1].keys {
        for &yaw in &axes[0].keys {
            // The head's X is up, and its Z is to the right.
            let turn = biped::turn([0.0, 0.0, yaw]) * biped::turn([0.0, -pitch, 0.0]);
            set.clips
                .push(clip("head_turn", 0.0, flags, move |_, pose| pose[HEAD].rotation = turn));
        }
    }
    set.sequences.push(Sequence {
        label: "head_turn".to_owned(),
        flags: flags | Sequence::AUTOPLAY,
        clips: (first..set.clips.len()).collect(),
        axes,
        ..sequence()
    });
}
