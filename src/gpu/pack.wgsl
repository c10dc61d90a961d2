// Turns a depth-stencil buffer into bytes of colour, which every backend can copy to memory.

@group(0) @binding(0) var stencil_values: texture_2d<u32>;
@group(0) @binding(1) var depth_values: texture_2d<f32>;
@group(0) @binding(2) var nearest: sampler;

struct Fragment {
    @builtin(position) position: vec4f,
    // The pixel to read, wherever the fragment lands. Negative for the one that it lands on.
    @location(0) @interpolate(flat, either) pixel: vec2i,
}

// Instance 0 packs each pixel in its place. Any other names one pixel, as 1 + x + 65536 y.
@vertex
fn cover(@builtin(vertex_index) corner: u32, @builtin(instance_index) instance: u32) -> Fragment {
    let position = vec4f(f32(corner & 1u) * 4.0 - 1.0, f32(corner >> 1u) * 4.0 - 1.0, 0.0, 1.0);
    return Fragment(position, vec2i(i32(instance & 0xFFFFu) - 1, i32(instance >> 16u)));
}

fn source(in: Fragment) -> vec2i {
    return select(in.pixel, vec2i(in.position.xy), in.pixel.x < 0);
}

// A plain load would do, but GL reads 0 from an integer texture unless a nearest sampler is bound to it.
@fragment
fn stencil(in: Fragment) -> @location(0) vec4f {
    let bottom_right = vec2f(source(in) + 1) / vec2f(textureDimensions(stencil_values));
    return vec4f(f32(textureGather(0, stencil_values, nearest, bottom_right).w) / 255.0);
}

@fragment
fn depth(in: Fragment) -> @location(0) vec4f {
    let bits = bitcast<u32>(textureLoad(depth_values, source(in), 0).r);
    return vec4f((vec4u(bits) >> vec4u(0u, 8u, 16u, 24u)) & vec4u(255u)) / 255.0;
}
