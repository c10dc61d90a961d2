fn shade(in: Fragment) -> vec4f {
    return in.color;
}
