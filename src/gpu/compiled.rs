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
