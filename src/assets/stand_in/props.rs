//! Common stock props, as plain solids of about their size.
//!
//! The sizes are estimates. Where public addons draw a screen on a prop, that side ends just short of the screen.

use std::f32::consts::{PI, TAU};

use glam::{Vec2, Vec3};

use super::WHITE;
use crate::assets::model::{Corner, Geometry, Model};
use crate::assets::{Material, Value};

const SIDES: u32 = 24;

#[derive(Clone, Copy)]
pub enum Solid {
    Block,
    /// Upright.
    Cylinder,
    Ball,
}
use Solid::{Ball, Block, Cylinder};

type Color = [u8; 3];
const BEIGE: Color = [205, 198, 175];
const BLUE: Color = [70, 110, 175];
const DARK: Color = [85, 88, 94];
const GREEN: Color = [95, 135, 80];
const RED: Color = [175, 65, 55];
const RUST: Color = [140, 110, 90];
const STEEL: Color = [165, 170, 175];
const WOOD: Color = [180, 145, 100];

/// Paths after `models/`, the solid, its bounds, and its colour.
type Row = (&'static str, Solid, [[f32; 3]; 2], Color);

#[rustfmt::skip]
const PROPS: &[Row] = &[
    // Those that carry screens.
    ("props_c17/consolebox01a",          Block, [[-16.4, -15.5, 0.0], [16.3, 15.5, 10.5]], STEEL),
    ("props_c17/consolebox03a",          Block, [[-10.0, -11.0, 0.0], [9.9, 11.0, 8.5]], STEEL),
    ("props_c17/consolebox05a",          Block, [[-11.0, -11.0, -1.0], [10.6, 11.0, 6.0]], STEEL),
    ("props_c17/tv_monitor01",           Block, [[-8.0, -10.5, -7.5], [5.9, 10.5, 7.5]], DARK),
    ("props_lab/citizenradio",           Block, [[-8.0, -13.0, 0.0], [8.1, 13.0, 16.5]], DARK),
    ("props_lab/keypad",                 Block, [[-0.3, -3.0, -5.5], [0.65, 3.0, 5.5]], DARK),
    ("props_lab/monitor01a",             Block, [[-12.0, -11.0, -13.0], [11.4, 11.0, 13.0]], BEIGE),
    ("props_lab/monitor01b",             Block, [[-6.4, -6.3, -6.3], [6.4, 6.3, 6.3]], BEIGE),
    ("props_lab/monitor02",              Block, [[-13.0, -11.0, 0.0], [9.8, 11.0, 24.0]], BEIGE),
    ("props_lab/reciever01a",            Block, [[-8.0, -11.0, -3.7], [8.0, 11.0, 3.0]], STEEL),
    ("props_lab/reciever01b",            Block, [[-6.2, -7.5, -3.1], [6.1, 7.5, 3.1]], STEEL),
    ("props_lab/reciever01c props_lab/reciever01d", Block, [[-5.5, -6.5, -2.3], [5.4, 6.5, 2.3]], STEEL),
    ("props_lab/securitybank",           Block, [[-12.0, -34.0, 0.0], [11.9, 34.0, 95.0]], STEEL),
    ("props/cs_assault/billboard",       Block, [[-1.0, -112.0, -59.0], [0.9, 112.0, 59.0]], BEIGE),
    ("props/cs_assault/money",           Block, [[-3.6, -1.6, 0.0], [3.6, 1.6, 0.8]], GREEN),
    ("props/cs_office/computer_monitor", Block, [[-2.0, -11.5, 0.0], [3.2, 11.5, 25.7]], DARK),
    ("props/cs_office/tv_plasma props_phx/rt_screen", Block, [[0.0, -29.5, 0.0], [6.0, 29.5, 37.5]], DARK),
    ("items/item_item_crate",            Block, [[-16.0, -16.0, 0.0], [16.0, 16.0, 24.0]], WOOD),
    // Boxes.
    ("items/357ammo",                    Block, [[-3.0, -5.0, 0.0], [3.0, 5.0, 4.0]], GREEN),
    ("items/boxbuckshot",                Block, [[-2.5, -5.0, 0.0], [2.5, 5.0, 9.0]], RED),
    ("items/boxmrounds",                 Block, [[-4.5, -10.5, 0.0], [4.5, 10.5, 13.0]], GREEN),
    ("items/boxsrounds",                 Block, [[-3.5, -8.0, 0.0], [3.5, 8.0, 11.0]], GREEN),
    ("props/cs_office/microwave",        Block, [[-16.0, -10.0, 0.0], [16.0, 10.0, 17.0]], BEIGE),
    ("props_interiors/vendingmachinesoda01a", Block, [[-22.0, -26.0, -48.0], [17.0, 26.0, 48.0]], BLUE),
    ("props_junk/wood_crate001a props_junk/wood_crate001a_damaged props_junk/wood_crate001a_damagedmax",
                                         Block, [[-20.0, -20.0, -20.0], [20.0, 20.0, 20.0]], WOOD),
    ("props_junk/wood_crate002a",        Block, [[-20.0, -34.0, -20.0], [20.0, 34.0, 20.0]], WOOD),
    // Drums and cans.
    ("props_borealis/bluebarrel001",     Cylinder, [[-14.5, -14.5, -26.0], [14.5, 14.5, 26.0]], BLUE),
    ("props_c17/canister01a props_c17/canister02a", Cylinder, [[-5.0, -5.0, -29.0], [5.0, 5.0, 29.0]], RED),
    ("props_c17/oildrum001 props_phx/oildrum001", Cylinder, [[-14.3, -14.3, 0.0], [14.3, 14.3, 45.0]], RUST),
    ("props_c17/oildrum001_explosive props_phx/oildrum001_explosive",
                                         Cylinder, [[-14.3, -14.3, 0.0], [14.3, 14.3, 45.0]], RED),
    ("props_junk/popcan01a",             Cylinder, [[-2.0, -2.0, -3.2], [2.0, 2.0, 3.2]], BLUE),
    ("props_junk/sawblade001a",          Cylinder, [[-16.0, -16.0, -0.3], [16.0, 16.0, 0.3]], STEEL),
    ("props_lab/jar01a props_lab/jar01b", Cylinder, [[-4.5, -4.5, -6.0], [4.5, 4.5, 6.0]], BEIGE),
    // Balls.
    ("combine_helicopter/helicopter_bomb01", Ball, [[-15.0; 3], [15.0; 3]], DARK),
    ("dav0r/hoverball",                  Ball, [[-6.0; 3], [6.0; 3]], STEEL),
    ("maxofs2d/hover_classic maxofs2d/hover_basic", Ball, [[-8.0; 3], [8.0; 3]], STEEL),
    ("props_junk/watermelon01",          Ball, [[-7.0, -9.0, -7.0], [7.0, 9.0, 7.0]], GREEN),
    ("xqm/rails/gumball_1 xqm/rails/trackball_1", Ball, [[-15.0; 3], [15.0; 3]], STEEL),
];

/// `name` is the path after `models/`, without its extension.
pub fn prop(name: &str) -> Option<Model> {
    let &(_, solid, bounds, color) =
        PROPS.iter().find(|row| row.0.split(' ').any(|own| own == name))?;
    let color = Vec3::from(color.map(f32::from)) / 255.0;
    let material = Material::new("VertexLitGeneric", &[])
        .with("$basetexture", Value::Text(WHITE.to_owned()))
        .with("$color", Value::Vector(color.extend(1.0)));
    let mut model = Model::of(solid.geometry(bounds.map(Vec3::from)), "frisket/paint");
    model.surfaces[0].fallback = Some(material);
    Some(model)
}

impl Solid {
    /// Fills these bounds.
    pub fn geometry(self, [mins, maxs]: [Vec3; 2]) -> Geometry {
        let mut geometry = Geometry::default();
        // Each profile runs from the top down: a radius and a height, then the same for the normal.
        let profiles: Vec<Vec<[Vec2; 2]>> = match self {
            Block => {
                geometry.push_box(mins, maxs, [255; 4]);
                return geometry;
            }
            Cylinder => {
                let [top, bottom] = [Vec2::ONE, Vec2::new(1.0, -1.0)];
                let faces = [
                    (Vec2::Y, top, Vec2::Y),
                    (top, bottom, Vec2::X),
                    (bottom, Vec2::NEG_Y, Vec2::NEG_Y),
                ];
                faces.map(|(from, to, normal)| vec![[from, normal], [to, normal]]).into()
            }
            Ball => {
                let point = |step| Vec2::from((PI * step as f32 / (SIDES / 2) as f32).sin_cos());
                vec![(0..=SIDES / 2).map(|step| [point(step); 2]).collect()]
            }
        };
        let (centre, half) = ((mins + maxs) / 2.0, (maxs - mins) / 2.0);
        for (pair, side) in profiles
            .iter()
            .flat_map(|profile| profile.windows(2))
            .flat_map(|pair| (0..SIDES).map(move |side| (pair, side)))
        {
            geometry.push_quad([(0, side), (0, side + 1), (1, side + 1), (1, side)].map(
                |(row, side)| {
                    // The seam's two sides must be at the very same place.
                    let around = Vec2::from_angle((side % SIDES) as f32 / SIDES as f32 * TAU);
                    let [point, normal] = pair[row].map(|flat| (around * flat.x).extend(flat.y));
                    let uv =
                        Vec2::new(side as f32 / SIDES as f32, point.z.clamp(-1.0, 1.0).acos() / PI);
                    Corner {
                        position: centre + point * half,
                        normal: (normal / half).normalize(),
                        uv,
                        color: [255; 4],
                    }
                },
            ));
        }
        geometry
    }
}
