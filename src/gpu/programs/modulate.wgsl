fn shade(in: Fragment) -> vec4f {
    let color = saturate(in.color * textureSample(base, base_sampler, in.uv));
    let faded = mix(vec3f(uniforms.effect[0].x), encode(color.rgb), color.a);
    return vec4f(decode(faded) * uniforms.effect[0].y, color.a);
}
