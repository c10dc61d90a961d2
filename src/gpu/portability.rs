//! Every shader, translated for Direct3D 12 and Metal, on which the other tests may never run.

use naga::back::{hlsl, msl};
use naga::valid::{ModuleInfo, Validator};

use super::{compiled, pipelines};
use crate::assets::shader::{Stage, assembler, read, translate};
use crate::stream::{Blend, Compiled, Program, ProgramId, Shader};

const PROGRAMS: [Program; 16] = {
    use Program::*;
    [
        Flat,
        Textured,
        TwoTextures,
        ColorModify,
        Blur,
        LineBlur,
        Masked,
        Modulate,
        Refract,
        Bloom,
        Sharpen,
        Sobel,
        Sunbeams,
        Texturize,
        Bokeh,
        Depth,
    ]
};

const SEEDS: [&str; 2] = [
        "ps_3_0; dcl_texcoord v0.xy; dcl vPos.xy; dcl vFace; dcl_2d s0; dcl_cube s1; dcl_volume s2
        def c4, 1e38, -0, 1e-44, inf; defi i0, 9, 0, 1, 0; defb b1, 1; rcp r1, c99.x; mul r2, c4, c4
        rep i0; texldd r0, v0, s0, r1, -r2_abs; break_lt r0.x, vFace; if_ne r0.y, vPos.x; dsx r0.yz, r0; else; break; endif
        endrep; if b1; texldp r1, r0, s1.zyxw; texldl r2, c77, s2; texkill r2.xy; endif
        m3x2 r3.xy, r0, c30; mov oDepth, r3.x; lrp_sat oC0, r0, r1, r2",
        "ps_2_1; dcl t0; dcl v1; dcl_2d s3; texldb r0, t0, s3; sincos r1.xy, r0.w, c0, c1; cmp oC0, r1, v1, -c31",
    ];

/// The instructions that the seeds lack.
const ARITHMETIC: &str = "ps_3_0; dcl_texcoord v0; defi i1, 3, 7, -1, 0; mov r1, v0; abs r2, r1; add r3, r1, r2
    sub r0, r1, r2; mad r0, r0, r2, r3; min r0, r0, r2; max r0, r0, r3; frc r0, r0; rsq r0.x, r0.x; exp r0.y, r0.z
    log r0.z, r0.y; pow r0.w, r0.x, r2.z; dp3 r1, r0, r2; dp4 r2, r1, r3; nrm r3, r2; crs r0.xyz, r1, r3; dsy r1, r0
    m4x4 r2, r1, c0; dp2add r0, r1, r2, r3.z; loop aL, i1; mad r0, r1, c2.w, r0; endloop; mov oC0, r0";

fn validate(source: &str) -> (naga::Module, ModuleInfo) {
    let module = naga::front::wgsl::parse_str(source);
    let module = module.unwrap_or_else(|error| panic!("{}", error.emit_to_string(source)));
    let info = Validator::new(Default::default(), Default::default()).validate(&module).unwrap();
    (module, info)
}

fn assert_portable(source: &str) {
    let (module, info) = validate(source);

    // The oldest model that wgpu runs on, and the one that Windows' own compiler takes.
    let options = hlsl::Options { shader_model: hlsl::ShaderModel::V5_1, ..Default::default() };
    let (mut text, pipeline) = (String::new(), hlsl::PipelineOptions::default());
    let written = hlsl::Writer::new(&mut text, &options, &pipeline).write(&module, &info, None);
    let mut names: Vec<_> =
        written.unwrap().entry_point_names.into_iter().map(Result::unwrap).collect();

    let options = msl::Options { lang_version: (2, 0), ..Default::default() };
    let (_, written) = msl::write_string(&module, &info, &options, &Default::default()).unwrap();
    names.extend(written.entry_point_names.into_iter().map(Result::unwrap));
    assert!(names.len() >= 4, "a vertex and a fragment stage in each language: {names:?}");
}

fn compiled_source(file: &[u8], blend: Option<Blend>) -> Option<String> {
    let shader = read(file, Stage::Pixel).ok()?;
    let (id, writes_depth) = (ProgramId([0; 2]), shader.writes_depth());
    let variant = Compiled { id, raw_reads: 5, output: 0, writes_depth, blends_stored: true };
    Some(compiled::source(&translate(&shader), Shader::default(), variant, blend))
}

#[test]
fn our_shaders_translate_to_hlsl_and_msl() {
    let listed = include_str!("programs/mod.rs").matches("include_str!").count();
    assert_eq!(PROGRAMS.len(), listed, "a program is missing here");
    let variants = |it| [(it, false, false), (it, true, false), (it, true, true)];
    for (program, on, raw_base) in PROGRAMS.into_iter().flat_map(variants) {
        let shader =
            Shader { program, alpha_test: on, fog: on, raw_read: on, raw_base, raw_write: on };
        let source = pipelines::source(shader);
        assert!(!source.contains("in.position.w"), "Direct3D 12 differs: use `view_depth`");
        assert_portable(&source);
    }
    assert_portable(include_str!("pack.wgsl"));
}

#[test]
fn compiled_shaders_translate_to_hlsl_and_msl() {
    for text in SEEDS.into_iter().chain([ARITHMETIC]) {
        for blend in [None, Some(Blend::TRANSLUCENT)] {
            assert_portable(&compiled_source(&assembler::vcs(text, None), blend).unwrap());
        }
    }
}

#[test]
fn fuzzed_pixel_shaders_are_refused_or_translate() {
    crate::fuzz::fuzz(&SEEDS.map(|text| assembler::vcs(text, None)), 500, |file| {
        compiled_source(file, Some(Blend::TRANSLUCENT)).map(|it| assert_portable(&it)).is_some()
    });
}
