fn shade(in: Fragment) -> vec4f {
    let offset = uniforms.effect[0].xy;
    let slope = tap(in.uv + offset).rgb - tap(in.uv - offset).rgb;
    return vec4f(tap(in.uv).rgb + slope * uniforms.effect[0].z, 1.0);
}
