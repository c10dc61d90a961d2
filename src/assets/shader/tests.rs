use glam::Vec4;

use super::assembler::vcs;
use super::{MOST_ITERATIONS, Semantic, Stage, VERTEX_CONSTANTS, VertexShader, read};
use crate::content::lzma;
use crate::fuzz::fuzz;

const VERTEX: &str =
    "vs_3_0; dcl_position v0; dcl_position o0; def c9, 1, 2, 3, 4; defi i0, 3, 1, 2, 0; defb b0, 1
    mova a0.x, v0.x; loop aL, i0; add r0, r0, c4[aL]; break_gt r0.x, c9.w; endloop
    if b0; m4x4 o0, r0, c1[a0.x]; else; lit o0, -r0_abs.wzyx; endif";

#[test]
fn refusals_name_the_instruction_and_the_cause() {
    let deep = format!("ps_3_0{}", "; if b0".repeat(29));
    let long = format!("ps_3_0{}", "; mov oC0, c0".repeat(8193));
    for (text, cause) in [
        ("ps_3_0; mov oC0, c0; call l0", "instruction 2, call, is not one that Frisket translates"),
        ("ps_3_0; mov oC0, r32", "instruction 1, mov, cannot use register 32 of type 0"),
        ("ps_3_0; mov oC0, t0", "cannot use register 0 of type 3"),
        ("ps_3_0; mov c0, r0", "writes a register that can only be read"),
        ("ps_3_0; add oC0, r0", "instruction 1, add, has too few operands"),
        ("ps_3_0; mov oC0, v0[aL]", "indexes a register"),
        ("ps_3_0; texld oC0, v0, s0", "instruction 1, texld, uses a sampler that is not declared"),
        ("ps_3_0; dcl_2d s4", "names sampler 4, and a material has 4"),
        ("ps_3_0; if b0; endrep", "instruction 2, endrep, does not match"),
        ("ps_3_0; if b0; break", "is outside any loop"),
        ("ps_3_0; mov oC0, c0; rep i0", "it ends inside a branch or a loop"),
        ("ps_3_0; mov r0, c0", "it gives no colour"),
        ("ps_1_4; mov r0, c0", "it is of shader model 1"),
        (VERTEX, "it is a vertex shader"),
        (&deep, "instruction 29, if, is nested too deeply"),
        (&long, "more than 8192 instructions"),
    ] {
        let error = read(&vcs(text, None), Stage::Pixel).unwrap_err();
        assert!(error.contains(cause), "{error}");
    }
}

#[test]
fn loops_end_whatever_they_ask_for() {
    let text = "vs_2_0; def c0, 1, 1, 1, 1; defi i0, 255, 0, 0, 0
        rep i0; rep i0; rep i0; rep i0; add r0, r0, c0; endrep; endrep; endrep; endrep; mov oPos, r0";
    let shader = read(&vcs(text, None), Stage::Vertex).unwrap();
    assert_eq!(shader.iterations(), 255 * (1 + 255 * (1 + 255 * 256)));
    let mut run = VertexShader::new(&shader, [Vec4::ZERO; VERTEX_CONSTANTS]);
    run.run(|_| Vec4::ZERO);
    // The two outer loops begin one pass each, and the third begins one in every 256.
    assert_eq!(
        run.output(Semantic::POSITION),
        Some(Vec4::splat((MOST_ITERATIONS - 2 - 16) as f32))
    );
}

#[test]
fn fuzzed_vertex_shaders() {
    let packed = vcs(VERTEX, Some(|block| lzma::compress(block).unwrap()));
    fuzz(&[vcs(VERTEX, None), packed], 3000, |file| {
        let Ok(shader) = read(file, Stage::Vertex) else { return false };
        let mut run = VertexShader::new(&shader, [Vec4::splat(-1e30); VERTEX_CONSTANTS]);
        run.run(|_| Vec4::new(1e20, f32::NAN, -3.0, 0.0));
        run.output(Semantic::POSITION).is_some()
    });
}
