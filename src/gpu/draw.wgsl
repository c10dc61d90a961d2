// Every draw's shader. `pipelines.rs` puts the constants of a variant in front of this text:
// PROGRAM, ALPHA_TEST, FOG, RAW_READ and RAW_WRITE.

const FLAT = 0;
const TEXTURED = 1;
const TWO_TEXTURES = 2;
const COLOR_MODIFY = 3;
const BLUR = 4;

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

struct Fragment {
    @builtin(position) position: vec4f,
    @location(0) uv: vec2f,
    @location(1) color: vec4f,
}

@vertex
fn vertex(@location(0) position: vec4f, @location(1) uv: vec2f, @location(2) color: vec4f) -> Fragment {
    return Fragment(position, uv, color);
}

fn encode(light: vec3f) -> vec3f {
    return select(1.055 * pow(light, vec3f(1.0 / 2.4)) - 0.055, light * 12.92, light <= vec3f(0.0031308));
}

fn decode(stored: vec3f) -> vec3f {
    return select(pow((stored + 0.055) / 1.055, vec3f(2.4)), stored / 12.92, stored <= vec3f(0.04045));
}

fn color_modify(texel: vec3f) -> vec3f {
    let add = uniforms.effect[0];
    let multiply = uniforms.effect[1];
    let rest = uniforms.effect[2];
    // Each channel's multiplier adds that channel to all three.
    var color = texel + add.rgb + dot(texel, multiply.rgb);
    color = (color + add.a) * multiply.a;
    color = mix(vec3f(dot(color, vec3f(0.299, 0.587, 0.114))), color, rest.x);
    return mix(color, 1.0 - color, rest.y);
}

// A nine-wide binomial kernel in five bilinear taps, along one axis.
fn blur(uv: vec2f) -> vec4f {
    let reach = uniforms.effect[0].xy;
    var sum = textureSampleLevel(base, base_sampler, uv, 0.0) * 0.227;
    sum += textureSampleLevel(base, base_sampler, uv + reach * 0.346, 0.0) * 0.3162;
    sum += textureSampleLevel(base, base_sampler, uv - reach * 0.346, 0.0) * 0.3162;
    sum += textureSampleLevel(base, base_sampler, uv + reach * 0.808, 0.0) * 0.0703;
    sum += textureSampleLevel(base, base_sampler, uv - reach * 0.808, 0.0) * 0.0703;
    return sum;
}

// Blurs both axes at once: the centre, and two rings turned against each other.
fn blur_around(uv: vec2f) -> vec4f {
    var sum = textureSampleLevel(base, base_sampler, uv, 0.0) * 0.2;
    var spoke = vec2f(0.924, 0.383);
    for (var i = 0; i < 4; i++) {
        let inner = vec2f(spoke.x - spoke.y, spoke.x + spoke.y) * 0.354;
        sum += textureSampleLevel(base, base_sampler, uv + inner * uniforms.effect[0].xy, 0.0) * 0.12;
        sum += textureSampleLevel(base, base_sampler, uv + spoke * uniforms.effect[0].xy, 0.0) * 0.08;
        spoke = vec2f(-spoke.y, spoke.x);
    }
    return sum;
}

fn texel(uv: vec2f) -> vec4f {
    if PROGRAM == BLUR {
        if all(uniforms.effect[0].xy != vec2f(0.0)) {
            return blur_around(uv);
        }
        return blur(uv);
    }
    var color = textureSample(base, base_sampler, uv);
    if RAW_READ {
        color = vec4f(encode(color.rgb), color.a);
    }
    if PROGRAM == TWO_TEXTURES {
        let at = vec3f(uv, 1.0);
        color *= textureSample(second, second_sampler, vec2f(dot(uniforms.effect[0].xyz, at), dot(uniforms.effect[1].xyz, at)));
    }
    if PROGRAM == COLOR_MODIFY {
        color = vec4f(color_modify(color.rgb), 1.0);
    }
    return color;
}

@fragment
fn fragment(in: Fragment) -> @location(0) vec4f {
    var color = in.color;
    if PROGRAM != FLAT {
        color *= texel(in.uv);
    }
    // The test is made on bytes, as in Direct3D 9.
    if ALPHA_TEST && round(color.a * 255.0) < uniforms.alpha_reference {
        discard;
    }
    if FOG {
        let depth = (1.0 / in.position.w - uniforms.fog_start) * uniforms.fog_slope;
        let fog = clamp(depth, 0.0, uniforms.fog_density);
        // The game squares the factor of its per-pixel fog.
        color = vec4f(mix(color.rgb, uniforms.fog_color.rgb, fog * fog), color.a);
    }
    if RAW_WRITE {
        color = vec4f(decode(saturate(color.rgb)), color.a);
    }
    return color;
}
