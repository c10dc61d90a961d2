// Turns a depth-stencil buffer into bytes of colour, which every backend can copy to memory.

@group(0) @binding(0) var stencil_values: texture_2d<u32>;
@group(0) @binding(1) var depth_values: texture_2d<f32>;

@vertex
fn cover(@builtin(vertex_index) corner: u32) -> @builtin(position) vec4f {
    return vec4f(f32(corner & 1u) * 4.0 - 1.0, f32(corner >> 1u) * 4.0 - 1.0, 0.0, 1.0);
}

@fragment
fn stencil(@builtin(position) at: vec4f) -> @location(0) vec4f {
    return vec4f(f32(textureLoad(stencil_values, vec2i(at.xy), 0).r) / 255.0);
}

@fragment
fn depth(@builtin(position) at: vec4f) -> @location(0) vec4f {
    let bits = bitcast<u32>(textureLoad(depth_values, vec2i(at.xy), 0).r);
    return vec4f((vec4u(bits) >> vec4u(0u, 8u, 16u, 24u)) & vec4u(255u)) / 255.0;
}
