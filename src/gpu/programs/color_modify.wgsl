fn shade(in: Fragment) -> vec4f {
    let add = uniforms.effect[0];
    let multiply = uniforms.effect[1];
    let rest = uniforms.effect[2];
    let texel = tap(in.uv).rgb;
    // The tint follows the saturation, so that it shows on a grey picture.
    var color = mix(vec3f(luma(texel)), texel, rest.x);
    color = (color + color * multiply.rgb + add.rgb + add.a) * multiply.a;
    return in.color * vec4f(mix(color, 1.0 - color, rest.y), 1.0);
}
