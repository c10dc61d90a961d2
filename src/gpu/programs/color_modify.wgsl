fn shade(in: Fragment) -> vec4f {
    let add = uniforms.effect[0];
    let multiply = uniforms.effect[1];
    let rest = uniforms.effect[2];
    let texel = tap(in.uv).rgb;
    // Addons tint a picture that they have made grey, and also deepen a tint by saturating it.
    var color = mix(vec3f(luma(texel)), texel, min(rest.x, 1.0));
    color = (color + color * multiply.rgb + add.rgb + add.a) * multiply.a;
    color = mix(vec3f(luma(color)), color, max(rest.x, 1.0));
    return in.color * vec4f(mix(color, 1.0 - color, rest.y), 1.0);
}
