//! The WGSL module for one variant of a compiled pixel shader.

use crate::stream::{Blend, BlendEquation, BlendFactor, BlendOperation, Compiled, Shader};

/// `program` is the translated shader, and `blend` what it must do itself.
pub fn source(program: &str, shader: Shader, compiled: Compiled, blend: Option<Blend>) -> String {
    let Shader { alpha_test, raw_write, .. } = shader;
    let Compiled { raw_reads, output, writes_depth, .. } = compiled;
    let (returns, value) = match writes_depth {
        true => ("ColorAndDepth", "ColorAndDepth(color, saturate(results.registers[4].x))"),
        false => ("@location(0) vec4f", "color"),
    };
    let blends = blend.is_some();
    let Blend { color, alpha } = blend.unwrap_or(Blend::INVISIBLE);
    let [color, alpha] = [color, alpha].map(equation);
    format!(
        "diagnostic(off, derivative_uniformity);
        const ALPHA_TEST = {alpha_test}; const RAW_READS = {raw_reads}u; const RAW_WRITE = {raw_write};
        const OUTPUT = {output}; const BLENDS = {blends};
        {}{}
        fn blend(source: vec4f, behind: vec4f) -> vec4f {{ return vec4f(({color}).rgb, ({alpha}).a); }}
        @fragment
        fn fragment(in: Fragment, @builtin(front_facing) is_front: bool) -> {returns} {{
            let results = run(in, is_front);
            let color = finish(results, in.position);
            return {value};
        }}
        {program}",
        include_str!("srgb.wgsl"),
        include_str!("compiled.wgsl"),
    )
}

fn equation(equation: BlendEquation) -> String {
    let [source, behind] = [equation.source, equation.destination].map(factor);
    match equation.operation {
        BlendOperation::Add => format!("source * {source} + behind * {behind}"),
        BlendOperation::Subtract => format!("source * {source} - behind * {behind}"),
        BlendOperation::ReverseSubtract => format!("behind * {behind} - source * {source}"),
        BlendOperation::Min => "min(source, behind)".to_owned(),
        BlendOperation::Max => "max(source, behind)".to_owned(),
    }
}

fn factor(factor: BlendFactor) -> &'static str {
    match factor {
        BlendFactor::Zero => "0.0",
        BlendFactor::One => "1.0",
        BlendFactor::DstColor => "behind",
        BlendFactor::OneMinusDstColor => "(1.0 - behind)",
        BlendFactor::SrcAlpha => "source.a",
        BlendFactor::OneMinusSrcAlpha => "(1.0 - source.a)",
        BlendFactor::DstAlpha => "behind.a",
        BlendFactor::OneMinusDstAlpha => "(1.0 - behind.a)",
        BlendFactor::SrcAlphaSaturate => "vec4f(vec3f(min(source.a, 1.0 - behind.a)), 1.0)",
        BlendFactor::SrcColor => "source",
        BlendFactor::OneMinusSrcColor => "(1.0 - source)",
    }
}

#[cfg(test)]
mod tests {
    use wgpu::naga;

    use crate::assets::shader::{Stage, assembler, read, translate};
    use crate::stream::{Blend, Compiled, ProgramId, Shader};

    const SEEDS: [&str; 2] = [
        "ps_3_0; dcl_texcoord v0.xy; dcl vPos.xy; dcl vFace; dcl_2d s0; dcl_cube s1; dcl_volume s2
        def c4, 1e38, -0, 1e-44, inf; defi i0, 9, 0, 1, 0; defb b1, 1; rcp r1, c99.x; mul r2, c4, c4
        rep i0; texldd r0, v0, s0, r1, -r2_abs; break_lt r0.x, vFace; if_ne r0.y, vPos.x; dsx r0.yz, r0; else; break; endif
        endrep; if b1; texldp r1, r0, s1.zyxw; texldl r2, c77, s2; texkill r2.xy; endif
        m3x2 r3.xy, r0, c30; mov oDepth, r3.x; lrp_sat oC0, r0, r1, r2",
        "ps_2_1; dcl t0; dcl v1; dcl_2d s3; texldb r0, t0, s3; sincos r1.xy, r0.w, c0, c1; cmp oC0, r1, v1, -c31",
    ];

    #[test]
    fn fuzzed_pixel_shaders_are_refused_or_become_valid_wgsl() {
        crate::fuzz::fuzz(&SEEDS.map(|text| assembler::vcs(text, None)), 500, |file| {
            let Ok(shader) = read(file, Stage::Pixel) else { return false };
            let (id, writes_depth) = (ProgramId([0; 2]), shader.writes_depth());
            let variant =
                Compiled { id, raw_reads: 5, output: 0, writes_depth, blends_stored: true };
            let source = super::source(
                &translate(&shader),
                Shader::default(),
                variant,
                Some(Blend::TRANSLUCENT),
            );
            let module = naga::front::wgsl::parse_str(&source);
            let module = module.unwrap_or_else(|error| panic!("{}", error.emit_to_string(&source)));
            naga::valid::Validator::new(Default::default(), Default::default())
                .validate(&module)
                .unwrap();
            true
        });
    }
}
