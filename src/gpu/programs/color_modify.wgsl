fn shade(in: Fragment) -> vec4f {
    let add = uniforms.effect[0];
    let multiply = uniforms.effect[1];
    let rest = uniforms.effect[2];
    var color = (tap(in.uv).rgb + add.a) * multiply.a;
    color = mix(vec3f(luma(color)), color, rest.x);
    // The tint comes last, so that it shows on a grey picture.
    color += color * multiply.rgb + add.rgb;
    return in.color * vec4f(mix(color, 1.0 - color, rest.y), 1.0);
}
