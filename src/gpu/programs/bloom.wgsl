fn shade(in: Fragment) -> vec4f {
    let levels = uniforms.effect[0];
    let glow = tap(in.uv).rgb;
    let added = max(mix(vec3f(luma(glow)), glow, levels.a) * levels.rgb, vec3f(0.0));
    return behind(in) + vec4f(added, 0.0);
}
