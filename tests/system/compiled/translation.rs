//! Each instruction, on the GPU as a pixel shader and on the CPU as a vertex shader, against the interpreter.

use super::assembler::parse;
use super::interpreter::Machine;
use crate::support::{Folder, hud};

/// Makes r1 to r3 of the two numbers in r9. None comes near 0, a whole number or another, where rounding would decide.
const BEFORE: &str = "def c70, 3.13, 2.71, -2.33, 1.91; def c71, -1.43, -1.21, 1.37, -0.62; def c72, 0, 1, 2, 0.5
    def c73, 0.05, -0.07, 0.03, 0.15; defi i0, 5, 70, 1, 0; defi i1, 3, 73, -1, 0; defb b1, 1
    mad r1, r9.xyxy, c70, c71; mad r2, r9.yxyx, c70.wzyx, c71.wzyx; mad r3, r9.xxyy, -c70.yzwx, -c71.yzwx; mov r0, c71";
/// Folds all of r0 into a colour.
const AFTER: &str = "mad r4, r0, c73.w, c72.w; mad r4, r0.w, c73, r4; mov r4.w, c72.y";

const IN_BOTH: &str = "mov r0, r1.wzxy | mov r0.yw, -r2 | mov r0.z, r1_abs.x | mov r0, -r3_abs.yx | mov_sat r0, r1
    | abs r0, r1 | add r0, r1, r2 | sub r0, r1, r2 | mul r0, r1, r2 | mad r0, r1, r2, r3 | lrp r0, r1, r2, r3
    | min r0, r1, r2 | max r0, r1, r2 | frc r0, r1 | rcp r0, r1.y | rsq r0.xz, r1.x | exp r0, r2.z | log r0, r2.y
    | pow r0, r1.x, r2.z | sincos r0.xy, r1.z | dp3 r0, r1, r2 | dp4 r0, r1, r2 | nrm r0, r1 | crs r0.xyz, r1, r2
    | m4x4 r0, r1, c70 | m4x3 r0.xyz, r1, c70 | m3x4 r0, r1, c70 | m3x3 r0.xyz, r1, c71 | m3x2 r0.xy, r1, c72
    | mov r0, r1; add r0.xy, r0.yx, r0.zw
    | rsq r0.x, c72.x; rcp r0.x, r0.x; rcp r0.y, c72.x; mul r0.y, r0.y, c72.x; pow r0.z, c72.x, c70.x
    | log r0.x, c72.x; mul r0.x, r0.x, c70.x; exp r0.x, r0.x; nrm r0.yz, c72.x
    | if_gt r1.x, r2.x; mov r0, r1; else; mov r0, r2; endif
    | if_lt r1.x, r2.x; if_ge r1.y, r3.z; mov r0, r1; endif; else; if_le r1.z, r3.x; mov r0, r3; endif; endif
    | if_eq r1.x, r1.x; mov r0.x, r1; endif; if_ne r1.x, r1.x; mov r0.y, r1; endif; if_gt r1.x, r1.x; mov r0.z, r1; endif
    | if_ge r1.x, r1.x; mov r0.x, r1; endif; if_le r1.x, r1.x; mov r0.y, r1; endif; if_lt r1.x, r1.x; mov r0.z, r1; endif
    | if b1; mov r0.xy, r1; endif; if b0; mov r0.zw, r1; else; mov r0.zw, r2; endif
    | rep i0; mad r0, r1, c73.w, r0; endrep; rep i2; mov r0, r2; endrep
    | rep i0; rep i1; mad r0, r1, c73.x, r0; break_gt r0.x, -c72.y; endrep; if_lt r0.y, r2.y; break; endif; endrep";
const IN_PIXEL_SHADERS: &str =
    "cmp r0, r1, r2, r3 | cmp r0, -c72.x, r1, r2 | dp2add r0, r1, r2, r3.z
    | texkill r1.xz | texkill r3.w | loop aL, i1; mad r0, r1, c72.w, r0; endloop";
const IN_VERTEX_SHADERS: &str = "slt r0, r1, r2 | sge r0, r1, r2 | sge r0, r1, r1 | sgn r0, r1, r5, r6 | lit r0, r1
    | dst r0, r1, r2 | mova a0.xy, r1; add r0, c71[a0.x], c72[a0.y].wzyx | mova a0.z, c72.y; m4x3 r0.xyz, r1, c69[a0.z]
    | loop aL, i1; mad r0, c0[aL], r1, r0; endloop | loop aL, i0; rep i1; mad r0, c0[aL], c73.x, r0; endrep; endloop";

/// Each shader has a row, with a pixel for each of these.
fn inputs() -> impl Iterator<Item = [f64; 2]> {
    (0..16).map(|index| [index % 4, index / 4].map(|step| 0.11 + 0.27 * f64::from(step)))
}

const ROWS: &str = "for row = 0, COUNT - 1 do
    render.SetMaterial(Material('m' .. row))
    mesh.Begin(MATERIAL_QUADS, 16)
    for x = 0, 15 do
        for _, corner in ipairs({ { 0, 0 }, { 1, 0 }, { 1, 1 }, { 0, 1 } }) do
            mesh.Position(x + corner[1], row + corner[2], 0)
            mesh.TexCoord(0, 0.11 + 0.27 * (x % 4), 0.11 + 0.27 * math.floor(x / 4))
            mesh.AdvanceVertex()
        end
    end
    mesh.End()
end";

/// `frame` is the shader around a case, which takes the place of `CASE`. `parameters` run the one called `NAME`.
fn compare(cases: &[&str], frame: &str, parameters: &str) {
    let cases: Vec<_> = cases.iter().flat_map(|list| list.split('|')).collect();
    let folder = Folder::with(
        "lua/autorun/client/a.lua",
        hud(&ROWS.replace("COUNT", &cases.len().to_string())),
    );
    folder.shader("plain", "ps_3_0; dcl_texcoord5 v2; mov oC0, v2");
    for (row, case) in cases.iter().enumerate() {
        let parameters = parameters.replace("NAME", &format!("s{row}"));
        let material =
            format!("screenspace_general {{ {parameters} $linearwrite 1 $vertextransform 1 }}");
        folder.write(&format!("materials/m{row}.vmt"), material);
        folder.shader(&format!("s{row}"), &frame.replace("CASE", &[BEFORE, case, AFTER].join(";")));
    }
    folder.render(".").exits(0).never_says("warning");

    let picture = folder.picture("out.png");
    for (y, case) in (0..).zip(cases) {
        let lines = parse(&[BEFORE, case, AFTER].join(";"));
        for (x, [u, v]) in (0..).zip(inputs()) {
            let mut machine = Machine::default();
            machine.registers.insert("r9".into(), [u, v, 0.0, 1.0]);
            machine.run(&lines);
            let color = if machine.is_killed { [0.0; 4] } else { machine.registers["r4"] };
            let (expected, drawn) =
                (color.map(|level| 255.0 * level.clamp(0.0, 1.0)), picture.get_pixel(x, y).0);
            let is_close = (0..3).all(|i| (expected[i] - f64::from(drawn[i])).abs() <= 1.5);
            assert!(is_close, "{case} at {u}, {v}: {drawn:?}, not {expected:?}");
        }
    }
}

#[test]
fn pixel_shaders_agree_with_the_interpreter() {
    let frame = "ps_3_0; dcl_texcoord v3.xy; mov r9, v3; CASE; mov oC0, r4";
    compare(&[IN_BOTH, IN_PIXEL_SHADERS], frame, "$pixshader NAME");
}

#[test]
fn vertex_shaders_agree_with_the_interpreter() {
    let frame = "vs_3_0; dcl_position v1; dcl_texcoord v0; dcl_position o3; dcl_texcoord5 o1
        m4x4 o3, v1, c4; mov r9, v0; CASE; mov o1, r4";
    compare(&[IN_BOTH, IN_VERTEX_SHADERS], frame, "$pixshader plain $vertexshader NAME");
}
