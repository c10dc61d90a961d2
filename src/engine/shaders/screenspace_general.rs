//! The shader through which addons run their own.

use std::rc::Rc;

use glam::{UVec3, Vec2};

use super::definition::{Definition, Inputs};
use super::style::Style;
use crate::assets::Material;
use crate::engine::look::{CompiledLook, Look, Programs};
use crate::stream::{
    Blend, BlendFactor, Compiled, Constants, Paint, Program, ProgramId, SAMPLERS, Sampled, Sampler,
    Shader,
};

pub const SHADER: Definition = Definition::approximate("screenspace_general", DIFFERENCE, look);

const DIFFERENCE: &str = "Runs the compiled shaders that `$pixshader` and `$vertexshader` name, of models 2 and 3. \
    Vertices have one set of texture coordinates and no tangents. See [compiled shaders](shaders.md).";

pub const SAMPLER_PARAMETERS: [&str; SAMPLERS] =
    ["$basetexture", "$texture1", "$texture2", "$texture3"];
const RAW_READS: [&str; SAMPLERS] = [
    "$linearread_basetexture",
    "$linearread_texture1",
    "$linearread_texture2",
    "$linearread_texture3",
];
const POINT_SAMPLES: [&str; SAMPLERS] = [
    "$pointsample_basetexture",
    "$pointsample_texture1",
    "$pointsample_texture2",
    "$pointsample_texture3",
];
const OWN_CONSTANTS: [[&str; 4]; 4] = [
    ["$c0_x", "$c0_y", "$c0_z", "$c0_w"],
    ["$c1_x", "$c1_y", "$c1_z", "$c1_w"],
    ["$c2_x", "$c2_y", "$c2_z", "$c2_w"],
    ["$c3_x", "$c3_y", "$c3_z", "$c3_w"],
];
const TEXEL_SIZES: usize = 4;
/// Each takes four registers, one for each row.
const MATRICES: [(usize, &str); 2] = [(11, "$viewprojmat"), (15, "$invviewprojmat")];

/// A material's shaders, and its textures with the size and count of their layers.
pub struct Linked {
    pub programs: Programs,
    pub id: ProgramId,
    pub samplers: [Option<(Sampled, UVec3)>; SAMPLERS],
}

fn look(inputs: &Inputs) -> Look {
    let material = inputs.material;
    let Some(linked) = inputs.linked else {
        return Style { blend: blend(material), ..Style::unlit(material) }.look(inputs);
    };
    let compiled = CompiledLook {
        programs: linked.programs.clone(),
        constants: constants(material, linked),
        transforms: material.flag("$vertextransform") || material.flag("$x360appchooser"),
    };
    Look {
        paint: paint(material, linked),
        vertex_color: material.flag("$vertexcolor") || material.flag("$x360appchooser"),
        is_hidden: material.flag("$no_draw"),
        is_wireframe: material.flag("$wireframe"),
        takes_fog: false,
        size: linked.samplers[0].map_or(Vec2::splat(32.0), |(_, size)| size.truncate().as_vec2()),
        compiled: Some(Rc::new(compiled)),
        ..Look::flat(true)
    }
}

fn paint(material: &Material, linked: &Linked) -> Paint {
    let mut textures = linked.samplers.map(|slot| slot.map(|(sampled, _)| sampled));
    for (sampled, parameter) in textures.iter_mut().zip(POINT_SAMPLES) {
        if let Some(Sampled { sampler, .. }) = sampled.as_mut().filter(|_| material.flag(parameter))
        {
            *sampler = Sampler { smooth_min: false, smooth_mag: false, ..*sampler };
        }
    }
    let compiled = Compiled {
        id: linked.id,
        raw_reads: (0..)
            .zip(RAW_READS)
            .map(|(bit, name)| u8::from(material.flag(name)) << bit)
            .sum(),
        output: 0,
        writes_depth: linked.programs.pixel.writes_depth(),
        blends_stored: false,
    };
    let [copies, writes_depth] = ["$copyalpha", "$writedepth"].map(|name| material.flag(name));
    Paint {
        shader: Shader {
            program: Program::Compiled(compiled),
            // The game always tests alpha here, against 0.
            alpha_test: !copies,
            raw_write: material.flag("$linearwrite"),
            ..Shader::default()
        },
        textures,
        blend: blend(material),
        // As in the game, what writes depth passes the test everywhere.
        depth_test: !material.flag("$ignorez") && !writes_depth,
        depth_write: writes_depth || compiled.writes_depth && material.flag("$depthtest"),
        alpha_write: copies || material.flag("$writealpha"),
        two_sided: !material.flag("$cull"),
        ..Paint::default()
    }
}

fn blend(material: &Material) -> Option<Blend> {
    let premultiplied = Blend::sum(BlendFactor::One, BlendFactor::OneMinusSrcAlpha);
    let by_precedence = [
        ("$disable_color_writes", Some(Blend::INVISIBLE)),
        ("$copyalpha", None),
        ("$alpha_blend", Some(Blend::TRANSLUCENT)),
        ("$alpha_blend_color_overlay", Some(premultiplied)),
        ("$multiplycolor", Some(Blend::MULTIPLY)),
        ("$alphablend", Some(Blend::TRANSLUCENT)),
        ("$additive", Some(Blend::ADDITIVE)),
    ];
    by_precedence.into_iter().find(|(name, _)| material.flag(name))?.1
}

fn constants(material: &Material, linked: &Linked) -> Constants {
    let mut constants = Constants::default();
    let Constants { registers, layers } = &mut constants;
    registers[..4]
        .copy_from_slice(&OWN_CONSTANTS.map(|names| names.map(|name| material.number(name, 0.0))));
    for (index, slot) in linked.samplers.iter().enumerate() {
        let (size, wraps) =
            slot.map_or((UVec3::ONE, false), |(sampled, size)| (size, sampled.sampler.repeat[0]));
        let size = size.as_vec3();
        registers[TEXEL_SIZES + index] = [size.x.recip(), size.y.recip(), 0.0, 0.0];
        layers[index] = size.extend(wraps.into()).into();
    }
    for (first, name) in MATRICES {
        registers[first..first + 4]
            .copy_from_slice(&material.matrix(name).transpose().to_cols_array_2d());
    }
    constants
}
