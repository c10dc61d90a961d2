fn shade(in: Fragment) -> vec4f {
    return in.color * read(textureSample(base, base_sampler, in.uv));
}
