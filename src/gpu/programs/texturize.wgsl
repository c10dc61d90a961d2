const PATTERNS = 8.0;

// The darker a pixel is, the higher its pattern lies.
fn shade(in: Fragment) -> vec4f {
    let pattern = min(floor(luma(tap(in.uv).rgb) * PATTERNS), PATTERNS - 1.0);
    let within = fract(in.uv * uniforms.effect[0].xy * vec2f(1.0, PATTERNS));
    // Filtering must not reach the next pattern.
    let margin = 0.5 * PATTERNS / f32(textureDimensions(second).y);
    let uv = vec2f(within.x, (pattern + min(max(within.y, margin), 1.0 - margin)) / PATTERNS);
    return vec4f(read(textureSampleLevel(second, second_sampler, uv, 0.0)).rgb, 1.0);
}
