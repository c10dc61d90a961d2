//! The standard skeleton of the game's people, worked out from where the hands and feet are.
//!
//! Addons offset hats and weapons from these bones, and real view models move them, so the names,
//! the order and the axes are the game's: X runs along a bone, and a joint hinges about Z.

use glam::{Affine3A, Mat3, Quat, Vec3};

use crate::assets::model::{Attachment, Bone, Placement, Skeleton};

pub const PELVIS: usize = 0;
pub const SPINE: [usize; 4] = [1, 2, 3, 4];
pub const NECK: usize = 5;
pub const HEAD: usize = 6;

pub const UPPER_ARM_LENGTH: f32 = 11.5;
pub const FOREARM_LENGTH: f32 = 11.5;
pub const THIGH_LENGTH: f32 = 17.5;
pub const CALF_LENGTH: f32 = 16.5;
pub const FOOT_LENGTH: f32 = 6.5;
pub const PHALANX_LENGTH: f32 = 1.3;
/// From the pelvis to the top of an upright spine.
pub const SPINE_TOP: Vec3 = Vec3::new(-2.0, 0.0, 19.5);
/// From the wrist to the middle of the fist, in the hand's grip.
const PALM: Vec3 = Vec3::new(2.7, 1.6, 0.0);

/// `BONE_USED_BY_` the hitboxes, the attachments, the finest vertices and a bone merge.
const USED_BY_ALL: u32 = 0x40700;

/// From the thumb to the little finger: the names, and where each starts on a left hand.
const FINGERS: [([&str; 3], Vec3); 5] = [
    (["Finger0", "Finger01", "Finger02"], Vec3::new(1.2, -0.4, 1.3)),
    (["Finger1", "Finger11", "Finger12"], Vec3::new(3.8, 0.0, 1.25)),
    (["Finger2", "Finger21", "Finger22"], Vec3::new(3.9, 0.0, 0.42)),
    (["Finger3", "Finger31", "Finger32"], Vec3::new(3.8, 0.0, -0.42)),
    (["Finger4", "Finger41", "Finger42"], Vec3::new(3.6, 0.0, -1.25)),
];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Side {
    Right,
    Left,
}

impl Side {
    pub const BOTH: [Self; 2] = [Self::Right, Self::Left];

    /// Of Y, on this side of the body.
    pub fn sign(self) -> f32 {
        if self == Self::Left { 1.0 } else { -1.0 }
    }

    /// The clavicle, upper arm, forearm and hand, and the bone in the fist.
    pub fn arm(self) -> [usize; 5] {
        std::array::from_fn(|step| 8 + 5 * self as usize + step)
    }

    /// The thigh, calf, foot and toe.
    pub fn leg(self) -> [usize; 4] {
        std::array::from_fn(|step| 18 + 4 * self as usize + step)
    }

    pub fn fingers(self) -> [[usize; 3]; 5] {
        let first = 26 + 15 * self as usize;
        std::array::from_fn(|finger| std::array::from_fn(|step| first + 3 * finger + step))
    }

    /// What the hand holds, from the hand's bone: X is along the fingers, and Z on the thumb's side.
    pub fn grip(self) -> Placement {
        let turn = match self {
            Self::Right => Quat::from_rotation_x(std::f32::consts::PI),
            Self::Left => Quat::IDENTITY,
        };
        Placement::new(Vec3::new(PALM.x, -PALM.y, 0.0), turn)
    }
}

#[derive(Clone, Copy)]
pub struct Hand {
    /// From the top of the spine.
    pub grip: Placement,
    /// From open at 0 to a fist at 1.
    pub curl: f32,
}

impl Hand {
    /// The angles are in degrees, as the game's.
    pub fn new(position: [f32; 3], angles: [f32; 3], curl: f32) -> Self {
        Self { grip: Placement::new(position.into(), turn(angles)), curl }
    }

    pub fn hanging(side: Side) -> Self {
        Self::new([2.5, 9.0 * side.sign(), -24.8], [85.0, 0.0, 0.0], 0.25)
    }
}

/// The rotation by a pitch, yaw and roll in degrees.
pub fn turn(angles: [f32; 3]) -> Quat {
    let [pitch, yaw, roll] = angles.map(f32::to_radians);
    Quat::from_euler(glam::EulerRot::ZYX, yaw, pitch, roll)
}

/// A body that faces along X. Each pair has the right side first.
#[derive(Clone, Copy)]
pub struct Posture {
    pub pelvis: Vec3,
    /// How far the spine bends forwards, and the head looks down, in degrees.
    pub lean: f32,
    pub nod: f32,
    pub hands: [Hand; 2],
    pub ankles: [Vec3; 2],
}

struct Joint {
    side: Option<Side>,
    name: &'static str,
    parent: Option<usize>,
    /// In the model's space.
    placed: Placement,
}

#[derive(Default)]
struct Joints(Vec<Joint>);

impl Joints {
    /// Adds a joint at an offset in its parent's space, with a rotation in the model's.
    fn add(
        &mut self,
        (side, name): (Option<Side>, &'static str),
        parent: usize,
        offset: Vec3,
        rotation: Quat,
    ) -> usize {
        let placed = Placement::new(self.point(parent, offset), rotation);
        self.0.push(Joint { side, name, parent: Some(parent), placed });
        self.0.len() - 1
    }

    fn point(&self, joint: usize, offset: Vec3) -> Vec3 {
        (self.0[joint].placed * Placement::at(offset)).position
    }

    fn rotation(&self, joint: usize) -> Quat {
        self.0[joint].placed.rotation
    }

    fn relative(&self, joint: &Joint) -> Placement {
        joint.parent.map_or(joint.placed, |parent| self.0[parent].placed.inverse() * joint.placed)
    }
}

/// The rotation that points X along `x`, and Z as near to `z` as it can.
fn facing(x: Vec3, z: Vec3) -> Quat {
    let x = x.normalize();
    let y = z.cross(x).normalize();
    Quat::from_mat3(&Mat3::from_cols(x, y, x.cross(y)))
}

/// The directions of two bones that span `way`, with their joint pushed towards `bend`, and the
/// axis about which the second turns from the first. They straighten if they cannot reach.
fn reach(way: Vec3, [first, second]: [f32; 2], bend: Vec3) -> [Vec3; 3] {
    let (along, distance) = way.normalize_and_length();
    let aside = bend.reject_from_normalized(along).normalize();
    let cosine = (first * first + distance * distance - second * second) / (2.0 * first * distance);
    let (sine, cosine) = cosine.clamp(-1.0, 1.0).acos().sin_cos();
    let upper = along * cosine + aside * sine;
    [upper, way - upper * first, aside.cross(along)]
}

impl Posture {
    pub fn standing() -> Self {
        Self {
            pelvis: Vec3::new(0.0, 0.0, 37.8),
            lean: 0.0,
            nod: 0.0,
            hands: Side::BOTH.map(Hand::hanging),
            ankles: Side::BOTH.map(|side| Vec3::new(-1.0, 4.3 * side.sign(), 4.0)),
        }
    }

    /// Writes each bone's place relative to its parent.
    pub fn write(&self, pose: &mut [Placement]) {
        let joints = self.joints();
        for (bone, joint) in pose.iter_mut().zip(&joints.0) {
            *bone = joints.relative(joint);
        }
    }

    /// A skeleton that rests in this posture.
    pub fn skeleton(&self) -> Skeleton {
        let joints = self.joints();
        let mut skeleton = Skeleton::default();
        for joint in &joints.0 {
            let name = match (joint.side, joint.name) {
                (Some(Side::Right), name) => format!("Bip01_R_{name}"),
                (Some(Side::Left), name) => format!("Bip01_L_{name}"),
                (None, name) => name.to_owned(),
            };
            add_bone(&mut skeleton, &name, joint.parent, joints.relative(joint));
        }
        skeleton
    }

    fn joints(&self) -> Joints {
        let placed = Placement::new(self.pelvis, facing(Vec3::Y, Vec3::X));
        let mut joints =
            Joints(vec![Joint { side: None, name: "Bip01_Pelvis", parent: None, placed }]);
        self.add_spine(&mut joints);
        Side::BOTH.into_iter().for_each(|side| self.add_arm(&mut joints, side));
        Side::BOTH.into_iter().for_each(|side| self.add_leg(&mut joints, side));
        Side::BOTH.into_iter().for_each(|side| self.add_fingers(&mut joints, side));
        joints
    }

    fn add_spine(&self, joints: &mut Joints) {
        let tilted = |degrees: f32, z| turn([degrees, 0.0, 0.0]) * facing(Vec3::Z, z);
        let (back, head) = (tilted(self.lean, Vec3::Y), tilted(self.nod, Vec3::NEG_Y));
        let mut last = PELVIS;
        for (name, offset, rotation) in [
            ("Bip01_Spine", Vec3::new(0.0, 3.5, SPINE_TOP.x), back),
            ("Bip01_Spine1", Vec3::X * 4.0, back),
            ("Bip01_Spine2", Vec3::X * 4.0, back),
            ("Bip01_Spine4", Vec3::X * 8.0, back),
            ("Bip01_Neck1", Vec3::X * 3.0, tilted(22.0 + self.lean, Vec3::NEG_Y)),
            ("Bip01_Head1", Vec3::X * 3.6, head),
            ("forward", Vec3::new(2.0, -3.0, 0.0), turn([self.nod, 0.0, 0.0])),
        ] {
            last = joints.add((None, name), last, offset, rotation);
        }
    }

    fn add_arm(&self, joints: &mut Joints, side: Side) {
        let (sign, named) = (side.sign(), |name| (Some(side), name));
        let outwards = facing(Vec3::new(0.0, sign, -0.25), Vec3::X * sign);
        let clavicle =
            joints.add(named("Clavicle"), SPINE[3], Vec3::new(1.5, 1.0, 2.0 * sign), outwards);

        let chest = Placement::at(joints.point(SPINE[3], Vec3::ZERO));
        let grip = chest * self.hands[side as usize].grip;
        let hand = grip * side.grip().inverse();
        let shoulder = Vec3::X * 5.8;
        let [upper, lower, axis] = reach(
            hand.position - joints.point(clavicle, shoulder),
            [UPPER_ARM_LENGTH, FOREARM_LENGTH],
            Vec3::new(-1.0, 0.4 * sign, -0.8),
        );
        let arm = joints.add(named("UpperArm"), clavicle, shoulder, facing(upper, -axis));
        let arm =
            joints.add(named("Forearm"), arm, Vec3::X * UPPER_ARM_LENGTH, facing(lower, -axis));
        let hand = joints.add(named("Hand"), arm, Vec3::X * FOREARM_LENGTH, hand.rotation);
        let name = ["Anim_Attachment_RH", "Anim_Attachment_LH"][side as usize];
        joints.add((None, name), hand, side.grip().position, grip.rotation * in_fist().conjugate());
    }

    fn add_leg(&self, joints: &mut Joints, side: Side) {
        let (hip, named) = (Vec3::X * 3.9 * side.sign(), |name| (Some(side), name));
        let way = self.ankles[side as usize] - joints.point(PELVIS, hip);
        let [upper, lower, axis] =
            reach(way, [THIGH_LENGTH, CALF_LENGTH], Vec3::new(1.0, 0.0, 0.3));
        let mut last = PELVIS;
        for (name, offset, rotation) in [
            ("Thigh", hip, facing(upper, axis)),
            ("Calf", Vec3::X * THIGH_LENGTH, facing(lower, axis)),
            ("Foot", Vec3::X * CALF_LENGTH, facing(Vec3::new(0.85, 0.0, -0.5), Vec3::Y)),
            ("Toe0", Vec3::X * FOOT_LENGTH, facing(Vec3::X, Vec3::Y)),
        ] {
            last = joints.add(named(name), last, offset, rotation);
        }
    }

    fn add_fingers(&self, joints: &mut Joints, side: Side) {
        let ([.., hand, _], curl) = (side.arm(), self.hands[side as usize].curl);
        for (finger, (names, start)) in FINGERS.into_iter().enumerate() {
            let (spread, bend) = if finger == 0 { (-25.0, 25.0) } else { (0.0, 70.0) };
            let mut rotation = joints.rotation(hand) * turn([spread * side.sign(), 0.0, 0.0]);
            let (mut last, mut offset) = (hand, start.with_z(start.z * side.sign()));
            for name in names {
                rotation *= turn([0.0, -bend * curl, 0.0]);
                last = joints.add((Some(side), name), last, offset, rotation);
                offset = Vec3::X * PHALANX_LENGTH;
            }
        }
    }
}

/// The grip's axes in the space of the bone in the fist.
pub fn in_fist() -> Quat {
    facing(Vec3::Z, Vec3::Y)
}

/// Adds a bone whose vertices are stored where it rests, and returns its number.
pub fn add_bone(
    skeleton: &mut Skeleton,
    name: &str,
    parent: Option<usize>,
    rest: Placement,
) -> usize {
    let to_parent = parent.map_or(Affine3A::IDENTITY, |parent| skeleton.bones[parent].inverse_bind);
    skeleton.bones.push(Bone {
        name: format!("ValveBiped.{name}"),
        parent,
        rest,
        inverse_bind: rest.inverse().matrix() * to_parent,
        flags: USED_BY_ALL,
        contents: 1,
        surface_property: "flesh".to_owned(),
        driver: None,
    });
    skeleton.bones.len() - 1
}

pub fn attach(skeleton: &mut Skeleton, name: &str, bone: usize, offset: Placement) {
    skeleton.attachments.push(Attachment { name: name.to_owned(), bone, offset: offset.matrix() });
}
