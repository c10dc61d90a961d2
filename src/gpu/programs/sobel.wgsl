fn brightness(uv: vec2f, x: f32, y: f32) -> f32 {
    return luma(tap(uv + vec2f(x, y) / vec2f(textureDimensions(base))).rgb);
}

// Black where the square of the gradient passes the threshold.
fn shade(in: Fragment) -> vec4f {
    let falling = brightness(in.uv, 1.0, 1.0) - brightness(in.uv, -1.0, -1.0);
    let rising = brightness(in.uv, 1.0, -1.0) - brightness(in.uv, -1.0, 1.0);
    let across = brightness(in.uv, 1.0, 0.0) - brightness(in.uv, -1.0, 0.0);
    let down = brightness(in.uv, 0.0, 1.0) - brightness(in.uv, 0.0, -1.0);
    let gradient = vec2f(falling + rising + 2.0 * across, falling - rising + 2.0 * down);
    let is_edge = dot(gradient, gradient) > uniforms.effect[0].x;
    return vec4f(select(tap(in.uv).rgb, vec3f(0.0), is_edge), 1.0);
}
