const TAPS = 24;

// Gathers what is bright on the way to the sun.
fn shade(in: Fragment) -> vec4f {
    let sun = uniforms.effect[0];
    let darken = uniforms.effect[1].x;
    let stride = (sun.xy - in.uv) * sun.z / f32(TAPS);
    var sum = vec3f(0.0);
    for (var i = 0; i < TAPS; i++) {
        sum += max(tap(in.uv + stride * f32(i)).rgb - darken, vec3f(0.0));
    }
    return behind(in) + vec4f(sum / f32(TAPS) * uniforms.effect[1].y, 0.0);
}
