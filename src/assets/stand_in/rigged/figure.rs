//! The person who stands in for every player, citizen and soldier.

use glam::Vec3;

use super::biped::{
    self, CALF_LENGTH, FOOT_LENGTH, FOREARM_LENGTH, HEAD, NECK, PELVIS, PHALANX_LENGTH, Posture,
    SPINE, Side, THIGH_LENGTH, UPPER_ARM_LENGTH,
};
use super::gaits;
use super::sculpture::{Paint, Ring, Sculpture, ring};
use crate::assets::model::{Hitbox, HitboxSet, Model, Placement, Skeleton};

pub const SKINS: [[u8; 3]; 5] =
    [[226, 184, 156], [240, 204, 178], [198, 148, 112], [150, 104, 76], [112, 78, 58]];
const HAIRS: [[u8; 3]; 6] =
    [[52, 40, 34], [104, 72, 44], [186, 152, 88], [176, 176, 176], [146, 72, 40], [30, 30, 34]];
pub const SHIRTS: [[u8; 3]; 7] = [
    [92, 124, 150],
    [214, 214, 208],
    [108, 132, 88],
    [164, 84, 72],
    [190, 158, 92],
    [122, 100, 146],
    [84, 88, 96],
];
const TROUSERS: [[u8; 3]; 5] =
    [[62, 76, 108], [70, 70, 76], [122, 104, 80], [80, 92, 66], [138, 140, 146]];

/// Its colours follow from its name, so that people can be told apart.
pub fn model(name: &str) -> Model {
    let mut seed = crc32fast::hash(name.as_bytes()) as usize;
    let mut pick = |colors: &[[u8; 3]]| {
        let color = colors[seed % colors.len()];
        seed /= colors.len();
        color
    };
    let animations = gaits::animations();
    let mut body = Sculpture::new(&animations.skeleton);
    let skin = body.paint("frisket/skin", pick(&SKINS));
    let shirt = body.paint("frisket/shirt", [255; 3]);
    let trousers = body.paint("frisket/trousers", pick(&TROUSERS));
    let hair = body.paint("frisket/hair", pick(&HAIRS));
    let dark = body.paint("frisket/leather", [44, 38, 36]);

    sculpt_trunk(&mut body, shirt, trousers);
    sculpt_head(&mut body, skin, hair, dark);
    for side in Side::BOTH {
        sculpt_arm(&mut body, side, 0.3, shirt, skin);
        sculpt_leg(&mut body, side, trousers, dark);
    }
    let color = Vec3::from(pick(&SHIRTS).map(f32::from)) / 255.0;
    Model { clothes: Some((shirt.0, color)), ..body.finish(animations) }
}

fn sculpt_trunk(body: &mut Sculpture, shirt: Paint, trousers: Paint) {
    // The spine runs down the back.
    let slice = |bone: usize, along, depth, width| Ring {
        centre: Vec3::new(along, 1.8, 0.0),
        ..ring(SPINE[bone], along, [depth, width])
    };
    let slices = [
        slice(0, -2.5, 0.0, 0.0),
        slice(0, -2.5, 4.5, 7.1),
        slice(1, 0.0, 4.1, 6.2),
        slice(2, 2.5, 4.7, 6.9),
        slice(3, -1.0, 4.3, 7.5),
        slice(3, 1.8, 3.2, 7.0),
        slice(3, 3.4, 2.0, 2.6),
        slice(3, 3.4, 0.0, 0.0),
    ];
    body.loft(shirt, &slices);
    body.ball(trousers, PELVIS, [0.0, 0.2, -0.2], [7.0, 5.0, 4.3]);
}

/// The head's X is up, and the face looks along -Y.
fn sculpt_head(body: &mut Sculpture, skin: Paint, hair: Paint, dark: Paint) {
    body.loft(skin, &[ring(NECK, -1.5, [2.1, 2.2]), ring(HEAD, 1.0, [1.8, 1.9])]);
    body.ball(skin, HEAD, [2.7, -0.8, 0.0], [4.6, 3.8, 3.2]);
    body.ball(hair, HEAD, [4.3, -0.3, 0.0], [3.7, 3.9, 3.45]);
    body.ball(skin, HEAD, [2.1, -4.5, 0.0], [0.9, 0.6, 0.5]);
    body.ball(dark, HEAD, [0.5, -3.95, 0.0], [0.16, 0.25, 0.9]);
    for side in Side::BOTH.map(Side::sign) {
        body.ball(dark, HEAD, [3.2, -4.1, 1.25 * side], [0.38, 0.3, 0.42]);
        body.ball(hair, HEAD, [4.0, -3.95, 1.3 * side], [0.17, 0.35, 0.8]);
        body.ball(skin, HEAD, [2.5, -0.4, 3.2 * side], [0.95, 0.6, 0.4]);
    }
}

/// The sleeve starts `from` this far below the shoulder.
pub fn sculpt_arm(body: &mut Sculpture, side: Side, from: f32, sleeve: Paint, skin: Paint) {
    let [_, upper, lower, hand, _] = side.arm();
    let round = |bone, along, radius| ring(bone, along, [radius; 2]);
    let radius = 2.4 - 0.5 * from / UPPER_ARM_LENGTH;
    body.ball(sleeve, upper, [from, 0.0, 0.0], [radius; 3]);
    body.loft(sleeve, &[round(upper, from, radius), round(upper, UPPER_ARM_LENGTH, 1.9)]);
    body.ball(sleeve, lower, [0.0; 3], [1.9; 3]);
    let cuff = FOREARM_LENGTH - 1.2;
    body.loft(sleeve, &[round(lower, 0.0, 1.9), round(lower, cuff, 1.45), round(lower, cuff, 0.0)]);

    body.ball(skin, lower, [FOREARM_LENGTH - 0.8, 0.0, 0.0], [1.8, 1.1, 1.1]);
    let palm = [(-0.6, [0.0; 2]), (0.0, [0.85, 1.15]), (1.8, [0.8, 1.7]), (3.8, [0.55, 1.75])];
    let palm = palm.into_iter().chain([(4.3, [0.0, 1.2])]);
    body.loft(skin, &palm.map(|(along, radii)| ring(hand, along, radii)).collect::<Vec<_>>());
    for [first, second, third] in side.fingers() {
        let joints =
            [(first, -0.5, 0.0), (first, 0.1, 0.5), (second, 0.1, 0.46), (third, 0.1, 0.42)];
        let tip = [(third, PHALANX_LENGTH - 0.5, 0.38), (third, PHALANX_LENGTH - 0.2, 0.0)];
        let rings = joints.into_iter().chain(tip).map(|(bone, along, it)| round(bone, along, it));
        body.loft(skin, &rings.collect::<Vec<_>>());
    }
}

fn sculpt_leg(body: &mut Sculpture, side: Side, trousers: Paint, shoe: Paint) {
    let [thigh, calf, foot, toe] = side.leg();
    let rings = [
        ring(thigh, -1.5, [3.2, 2.6]),
        ring(thigh, 3.0, [3.8, 3.4]),
        ring(thigh, THIGH_LENGTH, [2.6, 2.5]),
    ];
    body.loft(trousers, &rings);
    body.ball(trousers, calf, [0.0; 3], [2.6, 2.6, 2.5]);
    body.loft(trousers, &[ring(calf, 0.0, [2.6, 2.5]), ring(calf, CALF_LENGTH + 0.5, [2.0, 1.9])]);
    body.ball(shoe, foot, [0.8, 0.9, 0.0], [2.8, 2.6, 1.9]);
    body.ball(shoe, toe, [-2.4, -0.8, 0.0], [5.6, 1.6, 2.1]);
}

/// The standing skeleton, with a person's attachments and hitboxes.
pub fn skeleton() -> Skeleton {
    let mut skeleton = Posture::standing().skeleton();
    // These face forwards, whatever their bones' axes.
    for (name, bone, offset) in [
        ("eyes", HEAD, [3.2, -3.5, 0.0]),
        ("lefteye", HEAD, [3.2, -4.1, -1.25]),
        ("righteye", HEAD, [3.2, -4.1, 1.25]),
        ("nose", HEAD, [2.1, -5.1, 0.0]),
        ("mouth", HEAD, [0.5, -4.2, 0.0]),
        ("chest", SPINE[3], [-4.0, 4.0, 0.0]),
        ("hips", PELVIS, [0.0; 3]),
        ("forward", HEAD, [2.0, -3.0, 0.0]),
    ] {
        let (_, forwards, _) = skeleton.bones[bone].inverse_bind.to_scale_rotation_translation();
        biped::attach(&mut skeleton, name, bone, Placement::new(offset.into(), forwards));
    }
    let held = Placement::new(Vec3::ZERO, biped::in_fist());
    for (side, names) in [
        (Side::Right, ["righthand", "anim_attachment_RH"]),
        (Side::Left, ["lefthand", "anim_attachment_LH"]),
    ] {
        let [.., hand, fist] = side.arm();
        biped::attach(&mut skeleton, names[0], hand, Placement::at(Vec3::new(3.5, -0.5, 0.0)));
        biped::attach(&mut skeleton, names[1], fist, held);
    }
    biped::attach(&mut skeleton, "anim_attachment_head", HEAD, held);
    skeleton.hitbox_sets.push(HitboxSet { name: "default".to_owned(), boxes: hitboxes() });
    skeleton
}

fn hitboxes() -> Vec<Hitbox> {
    let [head, chest, stomach, left_arm, left_leg] = [1, 2, 3, 4, 6];
    let hitbox =
        |bone, group, bounds: [[f32; 3]; 2]| Hitbox { bone, group, bounds: bounds.map(Vec3::from) };
    let mut boxes = vec![hitbox(HEAD, head, [[-1.9, -4.7, -3.4], [7.8, 3.8, 3.4]])];
    for side in [Side::Left, Side::Right] {
        // The right side's group follows the left's.
        let [arm, leg] = [left_arm, left_leg].map(|group| group + i32::from(side == Side::Right));
        let ([_, upper, lower, hand, _], [thigh, calf, foot, _]) = (side.arm(), side.leg());
        let limbs = [
            (upper, arm, UPPER_ARM_LENGTH, 2.4),
            (lower, arm, FOREARM_LENGTH, 1.9),
            (hand, arm, 6.0, 1.8),
            (thigh, leg, THIGH_LENGTH, 3.6),
            (calf, leg, CALF_LENGTH, 2.6),
            (foot, leg, FOOT_LENGTH + 2.0, 2.2),
        ];
        boxes.extend(limbs.map(|(bone, group, length, radius)| {
            hitbox(bone, group, [[0.0, -radius, -radius], [length, radius, radius]])
        }));
    }
    boxes.push(hitbox(PELVIS, stomach, [[-7.0, -4.5, -4.5], [7.0, 8.0, 4.3]]));
    boxes.push(hitbox(SPINE[2], chest, [[-3.5, -2.9, -7.3], [11.0, 6.5, 7.3]]));
    boxes
}
