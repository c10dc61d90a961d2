// The vertex colour is the light alone, and the material's opacity.
fn shade(in: Fragment) -> vec4f {
    let tint = uniforms.effect[0];
    let glow = uniforms.effect[1];
    let options = uniforms.effect[2];
    let texel = read(textureSample(base, base_sampler, in.uv));
    let own_mask = textureSample(second, second_sampler, in.uv).rgb;

    let tinted = mix(texel.rgb * tint.rgb, tint.rgb, options.x);
    let albedo = mix(texel.rgb, tinted, mix(1.0, texel.a, tint.a));
    let glowing = mix(vec3f(texel.a), own_mask, options.y) * glow.a;
    let is_alpha_a_mask = tint.a != 0.0 || options.y == 0.0;
    return vec4f(albedo * mix(in.color.rgb, glow.rgb, glowing), in.color.a * select(texel.a, 1.0, is_alpha_a_mask));
}
