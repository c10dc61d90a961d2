//! Plain weapons of the usual sizes. Each is described from its grip: X is forwards, and Z up.

use glam::Vec3;

use super::biped::{self, Side};
use super::clip;
use super::sculpture::{Ring, Sculpture};
use crate::assets::model::{AnimationSet, Model, Placement, Sequence, Skeleton};

/// A box that is centred from side to side: its ends along X, its width, and its ends along Z.
type Block = ([f32; 2], f32, [f32; 2]);
/// A tube along X: its ends, its radius, and the height of its axis.
type Tube = ([f32; 2], f32, f32);

pub struct Gun {
    /// Parts of the names of the models that it stands in for.
    words: &'static str,
    metal: &'static [Block],
    wood: &'static [Block],
    tubes: &'static [Tube],
    /// Along X and Z, as is the place of the left hand if it takes two.
    muzzle: [f32; 2],
    pub fore_grip: Option<[f32; 2]>,
    pub is_swung: bool,
    /// The seconds that a shot and a reload take.
    pub timing: [f32; 2],
    /// Where the tool gun shows its render target.
    screen: Option<Block>,
}

const HANDLE: Block = ([-0.9, 0.9], 1.2, [-2.4, 2.0]);
const STOCK: Block = ([-11.0, -2.5], 1.4, [0.2, 3.4]);

const RIFLE: Gun = Gun {
    words: "",
    metal: &[
        ([-2.5, 8.0], 1.7, [1.8, 4.2]),
        ([3.5, 5.8], 1.1, [-3.5, 1.8]),
        ([-1.0, -0.4], 0.7, [4.2, 4.9]),
        ([18.5, 19.0], 0.3, [3.4, 4.9]),
    ],
    wood: &[HANDLE, STOCK, ([8.0, 15.0], 1.9, [1.9, 3.9])],
    tubes: &[([15.0, 22.0], 0.45, 3.2)],
    muzzle: [22.0, 3.2],
    fore_grip: Some([10.0, 2.2]),
    is_swung: false,
    timing: [0.4, 2.0],
    screen: None,
};

const PISTOL: Gun = Gun {
    words: "pist 357 alyx_gun deagle glock usp revolver",
    metal: &[([-1.4, 7.0], 1.3, [2.0, 3.6]), ([6.3, 6.8], 0.3, [3.6, 4.0])],
    wood: &[HANDLE],
    tubes: &[([7.0, 7.6], 0.4, 3.0)],
    muzzle: [7.6, 3.0],
    fore_grip: None,
    timing: [0.4, 1.5],
    ..RIFLE
};

const CLUB: Gun = Gun {
    words: "crowbar stunstick stunbaton",
    metal: &[([-0.4, 0.4], 0.8, [3.0, 17.0]), ([-0.4, 3.0], 0.8, [17.0, 17.8])],
    wood: &[([-0.6, 0.6], 1.2, [-4.0, 3.0])],
    tubes: &[],
    muzzle: [0.0, 17.0],
    is_swung: true,
    timing: [0.5, 1.0],
    ..PISTOL
};

const GUNS: [Gun; 10] = [
    Gun {
        words: "toolgun",
        metal: &[([-1.4, 7.0], 1.6, [2.0, 3.8]), ([-1.0, 0.4], 3.0, [3.8, 6.8])],
        screen: Some(([-1.05, -1.0], 2.6, [4.0, 6.6])),
        ..PISTOL
    },
    PISTOL,
    CLUB,
    Gun {
        words: "knife",
        metal: &[([-0.6, 0.7], 0.2, [2.6, 9.5]), ([-1.2, 1.2], 0.9, [2.2, 2.6])],
        wood: &[([-0.6, 0.6], 1.0, [-2.4, 2.2])],
        muzzle: [0.0, 9.5],
        ..CLUB
    },
    Gun {
        words: "grenade eq_ bugbait slam c4 medkit defuser package",
        metal: &[([-0.6, 0.6], 1.2, [3.0, 4.0])],
        wood: &[([-1.1, 1.1], 2.2, [-2.4, 3.0])],
        muzzle: [0.0, 4.0],
        ..CLUB
    },
    Gun {
        words: "smg",
        metal: &[([-3.5, 9.5], 1.7, [1.8, 4.2]), ([8.6, 9.1], 0.3, [4.2, 4.9])],
        wood: &[HANDLE, ([3.2, 4.6], 1.0, [-3.5, 1.8])],
        tubes: &[([9.5, 13.0], 0.45, 3.2)],
        muzzle: [13.0, 3.2],
        fore_grip: Some([7.5, 2.0]),
        timing: [0.3, 1.5],
        ..RIFLE
    },
    Gun {
        words: "shot annabelle",
        metal: &[([-2.5, 6.0], 1.7, [1.6, 4.0])],
        wood: &[HANDLE, STOCK, ([8.0, 14.0], 1.9, [1.2, 2.9])],
        tubes: &[([6.0, 22.0], 0.55, 3.2), ([6.0, 19.0], 0.5, 2.1)],
        timing: [0.4, 0.5],
        ..RIFLE
    },
    Gun {
        words: "snip crossbow",
        metal: &[([-2.5, 8.0], 1.6, [1.8, 4.0]), ([2.0, 4.0], 0.6, [4.0, 4.6])],
        tubes: &[([15.0, 29.0], 0.4, 3.2), ([-1.0, 9.0], 0.8, 5.3)],
        muzzle: [29.0, 3.2],
        timing: [1.0, 2.5],
        ..RIFLE
    },
    Gun {
        words: "rpg rocket",
        metal: &[([2.0, 4.0], 0.6, [5.5, 6.8])],
        wood: &[HANDLE],
        tubes: &[([-14.0, 22.0], 1.9, 3.6)],
        muzzle: [22.0, 3.6],
        timing: [1.0, 2.0],
        ..RIFLE
    },
    Gun {
        words: "phys",
        metal: &[([-3.0, 5.0], 3.4, [1.6, 5.0]), ([13.0, 18.0], 0.5, [5.0, 5.5])],
        wood: &[HANDLE],
        tubes: &[([5.0, 14.0], 1.9, 3.2), ([14.0, 16.0], 1.0, 3.2)],
        muzzle: [16.0, 3.2],
        fore_grip: Some([9.0, 1.4]),
        ..RIFLE
    },
];

/// The weapon that a model's name suggests.
pub fn named(name: &str) -> &'static Gun {
    let fits = |gun: &&Gun| gun.words.split(' ').any(|word| name.contains(word));
    GUNS.iter().find(fits).unwrap_or(&RIFLE)
}

impl Gun {
    /// Adds its bone to a hand's, with the attachments that effects ask for, and returns that bone.
    pub fn add_to(&self, skeleton: &mut Skeleton, hand: usize) -> usize {
        let bone = biped::add_bone(skeleton, "weapon_bone", Some(hand), Side::Right.grip());
        let muzzle = Placement::at(Vec3::new(self.muzzle[0], 0.0, self.muzzle[1]));
        let port = Placement::new(Vec3::new(3.0, -0.8, 3.2), biped::turn([-20.0, -90.0, 0.0]));
        // Some of the game's weapons name these two by their numbers.
        for (name, offset) in [("muzzle", muzzle), ("2", port), ("1", muzzle)] {
            biped::attach(skeleton, name, bone, offset);
        }
        bone
    }

    pub fn sculpt(&self, sculpture: &mut Sculpture, bone: usize) {
        let metal = sculpture.paint("frisket/gunmetal", [104, 110, 120]);
        let wood = sculpture.paint("frisket/stock", [112, 84, 62]);
        let screen = self
            .screen
            .map(|block| (sculpture.paint("models/weapons/v_toolgun/screen", [20, 30, 44]), block));
        let metal_blocks = self.metal.iter().map(|&block| (metal, block));
        let blocks = metal_blocks.chain(self.wood.iter().map(|&block| (wood, block))).chain(screen);
        for (paint, ([back, front], width, [bottom, top])) in blocks {
            sculpture.block(paint, bone, [[back, -width / 2.0, bottom], [front, width / 2.0, top]]);
        }
        for &([back, front], radius, height) in self.tubes {
            // A ring that is given twice makes a sharp edge.
            let ring = |along, share| Ring {
                bone,
                centre: Vec3::new(along, 0.0, height),
                radii: [radius * share; 2].into(),
            };
            let (back, front) = (
                [0.0, 1.0, 1.0].map(|it| ring(back, it)),
                [1.0, 1.0, 0.0].map(|it| ring(front, it)),
            );
            sculpture.loft(metal, &[back, front].concat());
        }
    }

    /// It lies with its grip at the origin. A bone merge puts it in a person's right hand.
    pub fn world_model(&self) -> Model {
        let mut skeleton = Skeleton::default();
        let hand =
            biped::add_bone(&mut skeleton, "Bip01_R_Hand", None, Side::Right.grip().inverse());
        let bone = self.add_to(&mut skeleton, hand);
        let mut sculpture = Sculpture::new(&skeleton);
        self.sculpt(&mut sculpture, bone);
        sculpture.finish(AnimationSet {
            skeleton,
            clips: vec![clip("idle", 0.0, 0, |_, _| {})],
            sequences: vec![Sequence {
                label: "idle".to_owned(),
                clips: vec![0],
                ..Sequence::default()
            }],
            ..AnimationSet::default()
        })
    }
}
