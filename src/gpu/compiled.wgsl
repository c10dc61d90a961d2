// What surrounds a compiled pixel shader. `compiled.rs` puts the constants of a variant in front of this text,
// and after it `blend`, the entry point, and the shader itself as `run`.

struct Constants {
    registers: array<vec4f, 32>,
    layers: array<vec4f, 4>,
}

@group(0) @binding(0) var<uniform> constants: Constants;
@group(1) @binding(0) var texture0: texture_2d<f32>;
@group(1) @binding(1) var sampler0: sampler;
@group(1) @binding(2) var texture1: texture_2d<f32>;
@group(1) @binding(3) var sampler1: sampler;
@group(1) @binding(4) var texture2: texture_2d<f32>;
@group(1) @binding(5) var sampler2: sampler;
@group(1) @binding(6) var texture3: texture_2d<f32>;
@group(1) @binding(7) var sampler3: sampler;
// A copy of the target, where the shader does the blending.
@group(1) @binding(8) var backdrop: texture_2d<f32>;

struct Fragment {
    @builtin(position) position: vec4f,
    @location(0) v0: vec4f,
    @location(1) v1: vec4f,
    @location(2) v2: vec4f,
    @location(3) v3: vec4f,
    @location(4) v4: vec4f,
    @location(5) v5: vec4f,
    @location(6) v6: vec4f,
    @location(7) v7: vec4f,
    @location(8) v8: vec4f,
    @location(9) v9: vec4f,
}

struct Results {
    // Four colours, and the depth.
    registers: array<vec4f, 5>,
    is_killed: bool,
}

struct ColorAndDepth {
    @location(0) color: vec4f,
    @builtin(frag_depth) depth: f32,
}

@vertex
fn vertex(
    @location(0) position: vec4f,
    @location(1) v0: vec4f, @location(2) v1: vec4f, @location(3) v2: vec4f, @location(4) v3: vec4f, @location(5) v4: vec4f,
    @location(6) v5: vec4f, @location(7) v6: vec4f, @location(8) v7: vec4f, @location(9) v8: vec4f, @location(10) v9: vec4f,
) -> Fragment {
    return Fragment(position, v0, v1, v2, v3, v4, v5, v6, v7, v8, v9);
}

fn stored(light: vec4f) -> vec4f {
    return vec4f(encode(light.rgb), light.a);
}

// A texel as the material reads it.
fn read(index: u32, texel: vec4f) -> vec4f {
    return select(texel, stored(texel), (RAW_READS >> index & 1u) != 0u);
}

// One texel of a volume or a cube. `layers` is a layer's size, their count, and whether coordinates wrap.
fn layered_texel(image: texture_2d<f32>, layers: vec4f, at: vec3f) -> vec4f {
    let wrapped = at - layers.xyz * floor((at + 0.5) / layers.xyz);
    let inside = vec3u(clamp(select(at, wrapped, layers.w != 0.0), vec3f(), layers.xyz - 1.0));
    let size = vec2u(layers.xy);
    let columns = textureDimensions(image).x / size.x;
    return textureLoad(image, vec2u(inside.z % columns, inside.z / columns) * size + inside.xy, 0);
}

fn sample_layer(image: texture_2d<f32>, layers: vec4f, uv: vec2f, layer: f32) -> vec4f {
    let at = uv * layers.xy - 0.5;
    let first = vec3f(floor(at), layer);
    let weight = fract(at);
    let top = mix(layered_texel(image, layers, first), layered_texel(image, layers, first + vec3f(1, 0, 0)), weight.x);
    let bottom = mix(layered_texel(image, layers, first + vec3f(0, 1, 0)), layered_texel(image, layers, first + vec3f(1, 1, 0)), weight.x);
    return mix(top, bottom, weight.y);
}

fn sample_volume(image: texture_2d<f32>, layers: vec4f, at: vec3f) -> vec4f {
    let depth = at.z * layers.z - 0.5;
    let near = floor(depth);
    return mix(sample_layer(image, layers, at.xy, near), sample_layer(image, layers, at.xy, near + 1.0), depth - near);
}

// The faces are +x, -x, +y, -y, +z and -z.
fn sample_cube(image: texture_2d<f32>, layers: vec4f, way: vec3f) -> vec4f {
    let reach = abs(way);
    var face = select(vec3f(way.x, -way.y, 4), vec3f(-way.x, -way.y, 5), way.z < 0.0);
    if reach.x >= max(reach.y, reach.z) {
        face = select(vec3f(-way.z, -way.y, 0), vec3f(way.z, -way.y, 1), way.x < 0.0);
    } else if reach.y >= reach.z {
        face = select(vec3f(way.x, way.z, 2), vec3f(way.x, -way.z, 3), way.y < 0.0);
    }
    let uv = 0.5 + 0.5 * face.xy / max(max(reach.x, reach.y), max(reach.z, 1e-30));
    return sample_layer(image, vec4f(layers.xyz, 0.0), uv, face.z);
}

// The colour for the target, unless the pixel is discarded.
fn finish(results: Results, position: vec4f) -> vec4f {
    // The test is made on bytes, as in Direct3D 9, and on the first colour.
    if results.is_killed || (ALPHA_TEST && round(results.registers[0].a * 255.0) < 1.0) {
        discard;
    }
    var color = saturate(results.registers[OUTPUT]);
    if BLENDS {
        color = saturate(blend(color, stored(textureLoad(backdrop, vec2i(position.xy), 0))));
    }
    return select(color, vec4f(decode(color.rgb), color.a), RAW_WRITE);
}
