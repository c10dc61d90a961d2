fn pair(uv: vec2f, steps: f32) -> vec4f {
    let offset = uniforms.effect[0].xy * steps;
    return tap(uv + offset) + tap(uv - offset);
}

// The game's documented response to one white pixel. It sums to 280, so each pass brightens.
fn shade(in: Fragment) -> vec4f {
    let near = tap(in.uv) * 76.0 + pair(in.uv, 1.0) * 45.0 + pair(in.uv, 2.0) * 31.0 + pair(in.uv, 3.0) * 16.0;
    let far = pair(in.uv, 4.0) * 7.0 + pair(in.uv, 5.0) * 2.0 + pair(in.uv, 6.0);
    return saturate((near + far) / 255.0);
}
