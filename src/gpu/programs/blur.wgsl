// The centre, and two rings turned against each other.
fn shade(in: Fragment) -> vec4f {
    let reach = uniforms.effect[0].xy;
    var sum = tap(in.uv) * 0.2;
    var spoke = vec2f(0.924, 0.383);
    for (var i = 0; i < 4; i++) {
        let inner = vec2f(spoke.x - spoke.y, spoke.x + spoke.y) * 0.354;
        sum += tap(in.uv + inner * reach) * 0.12 + tap(in.uv + spoke * reach) * 0.08;
        spoke = vec2f(-spoke.y, spoke.x);
    }
    return in.color * sum;
}
