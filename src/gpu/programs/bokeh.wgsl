const TAPS = 24;
// A turn by the golden angle, which spreads the taps evenly over a disc.
const TURN = mat2x2f(-0.73737, 0.67549, -0.67549, -0.73737);

fn shade(in: Fragment) -> vec4f {
    let lens = uniforms.effect[0];
    let depth = textureSampleLevel(second, second_sampler, in.uv, 0.0).r;
    let reach = lens.xy * saturate(abs(depth - lens.z) * lens.w);
    var sum = vec3f(0.0);
    var spoke = vec2f(1.0, 0.0);
    for (var i = 0; i < TAPS; i++) {
        sum += tap(in.uv + spoke * sqrt((f32(i) + 0.5) / f32(TAPS)) * reach).rgb;
        spoke = TURN * spoke;
    }
    return vec4f(sum / f32(TAPS), 1.0);
}
