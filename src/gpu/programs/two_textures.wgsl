fn shade(in: Fragment) -> vec4f {
    let at = vec3f(in.uv, 1.0);
    let second_uv = vec2f(dot(uniforms.effect[0].xyz, at), dot(uniforms.effect[1].xyz, at));
    let first = read(textureSample(base, base_sampler, in.uv));
    return in.color * first * textureSample(second, second_sampler, second_uv);
}
