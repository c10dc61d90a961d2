fn bent(uv: vec2f) -> vec3f {
    return textureSampleLevel(second, second_sampler, uv, 0.0).rgb;
}

fn shade(in: Fragment) -> vec4f {
    let tint = uniforms.effect[0];
    let blur = uniforms.effect[1].x;
    let normal = textureSample(base, base_sampler, in.uv);
    // A byte cannot hold one half, so 128 is taken for flat.
    let slope = (round(encode(normal.rgb).xy * 255.0) - 128.0) / 127.0;
    let uv = in.position.xy * uniforms.effect[2].xy + slope * normal.a * in.color.a * tint.a;
    let across = vec2f(blur, -blur);
    let color = (bent(uv + blur) + bent(uv - blur) + bent(uv + across) + bent(uv - across)) / 4.0;
    let painted = mix(vec3f(1.0), 2.0 * textureSample(third, third_sampler, in.uv).rgb, uniforms.effect[1].y);
    return vec4f(color * painted * tint.rgb * in.color.rgb, normal.a * in.color.a);
}
