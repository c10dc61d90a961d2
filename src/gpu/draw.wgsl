// Every draw's shader. `pipelines.rs` puts the constants of a variant in front of this text:
// ALPHA_TEST, FOG, RAW_READ, RAW_BASE and RAW_WRITE.
// After it comes a file of `programs`, which defines `shade`.

struct Uniforms {
    effect: array<vec4f, 3>,
    fog_color: vec4f,
    fog_start: f32,
    fog_slope: f32,
    fog_density: f32,
    alpha_reference: f32,
}

@group(0) @binding(0) var<uniform> uniforms: Uniforms;
@group(1) @binding(0) var base: texture_2d<f32>;
@group(1) @binding(1) var base_sampler: sampler;
@group(1) @binding(2) var second: texture_2d<f32>;
@group(1) @binding(3) var second_sampler: sampler;
@group(1) @binding(4) var third: texture_2d<f32>;
@group(1) @binding(5) var third_sampler: sampler;

struct Fragment {
    @builtin(position) position: vec4f,
    @location(0) uv: vec2f,
    @location(1) color: vec4f,
    // Clip-space w. A fragment's `position.w` is one over this, except on Direct3D 12.
    @location(2) view_depth: f32,
}

@vertex
fn vertex(@location(0) position: vec4f, @location(1) uv: vec2f, @location(2) color: vec4f) -> Fragment {
    return Fragment(position, uv, color, position.w);
}

fn luma(color: vec3f) -> f32 {
    return dot(color, vec3f(0.299, 0.587, 0.114));
}

// A texel as the material reads it.
fn read(texel: vec4f) -> vec4f {
    if RAW_READ {
        return vec4f(encode(texel.rgb), texel.a);
    }
    return texel;
}

// The base texture at its full size, as filters read it.
fn tap(uv: vec2f) -> vec4f {
    let texel = textureSampleLevel(base, base_sampler, uv, 0.0);
    if RAW_BASE {
        return texel;
    }
    return read(texel);
}

// What is already at this pixel, where the second texture is the target.
fn behind(in: Fragment) -> vec4f {
    return read(textureLoad(second, vec2i(in.position.xy), 0));
}

@fragment
fn fragment(in: Fragment) -> @location(0) vec4f {
    var color = shade(in);
    // The test is made on bytes, as in Direct3D 9.
    if ALPHA_TEST && round(color.a * 255.0) < uniforms.alpha_reference {
        discard;
    }
    if FOG {
        let depth = (in.view_depth - uniforms.fog_start) * uniforms.fog_slope;
        let fog = clamp(depth, 0.0, uniforms.fog_density);
        // The game squares the factor of its per-pixel fog.
        color = vec4f(mix(color.rgb, uniforms.fog_color.rgb, fog * fog), color.a);
    }
    if RAW_WRITE {
        color = vec4f(decode(saturate(color.rgb)), color.a);
    }
    return color;
}
