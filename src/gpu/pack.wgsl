// Turns a depth-stencil buffer into bytes of colour, which every backend can copy to memory.

@group(0) @binding(0) var stencil_values: texture_2d<u32>;
@group(0) @binding(1) var depth_values: texture_2d<f32>;
@group(0) @binding(2) var nearest: sampler;

@vertex
fn cover(@builtin(vertex_index) corner: u32) -> @builtin(position) vec4f {
    return vec4f(f32(corner & 1u) * 4.0 - 1.0, f32(corner >> 1u) * 4.0 - 1.0, 0.0, 1.0);
}

// A plain load would do, but GL reads 0 from an integer texture unless a nearest sampler is bound to it.
@fragment
fn stencil(@builtin(position) at: vec4f) -> @location(0) vec4f {
    let bottom_right = (at.xy + 0.5) / vec2f(textureDimensions(stencil_values));
    return vec4f(f32(textureGather(0, stencil_values, nearest, bottom_right).w) / 255.0);
}

@fragment
fn depth(@builtin(position) at: vec4f) -> @location(0) vec4f {
    let bits = bitcast<u32>(textureLoad(depth_values, vec2i(at.xy), 0).r);
    return vec4f((vec4u(bits) >> vec4u(0u, 8u, 16u, 24u)) & vec4u(255u)) / 255.0;
}
