fn shade(in: Fragment) -> vec4f {
    return vec4f(vec3f(uniforms.effect[0].x * in.view_depth), 1.0);
}
