// Direct3D 9's instructions. Each is a function, so that WGSL never works one out while it compiles, when an
// overflow would be an error. Where the true result is infinite, Direct3D's reference gives the largest number.

const LARGEST = 3.4028234e38f;

fn op_abs(a: vec4f) -> vec4f { return abs(a); }
fn op_add(a: vec4f, b: vec4f) -> vec4f { return a + b; }
fn op_cmp(a: vec4f, b: vec4f, c: vec4f) -> vec4f { return select(c, b, a >= vec4f()); }
fn op_crs(a: vec4f, b: vec4f) -> vec4f { return vec4f(cross(a.xyz, b.xyz), 0.0); }
fn op_dp2add(a: vec4f, b: vec4f, c: vec4f) -> vec4f { return vec4f(dot(a.xy, b.xy) + c.w); }
fn op_dp3(a: vec4f, b: vec4f) -> vec4f { return vec4f(dot(a.xyz, b.xyz)); }
fn op_dp4(a: vec4f, b: vec4f) -> vec4f { return vec4f(dot(a, b)); }
fn op_dst(a: vec4f, b: vec4f) -> vec4f { return vec4f(1.0, a.y * b.y, a.z, b.w); }
fn op_dsx(a: vec4f) -> vec4f { return dpdx(a); }
fn op_dsy(a: vec4f) -> vec4f { return dpdy(a); }
fn op_exp(a: vec4f) -> vec4f { return vec4f(exp2(a.w)); }
fn op_frc(a: vec4f) -> vec4f { return fract(a); }
fn op_log(a: vec4f) -> vec4f { return vec4f(select(log2(abs(a.w)), -LARGEST, a.w == 0.0)); }
fn op_lrp(a: vec4f, b: vec4f, c: vec4f) -> vec4f { return a * (b - c) + c; }
fn op_mad(a: vec4f, b: vec4f, c: vec4f) -> vec4f { return a * b + c; }
fn op_max(a: vec4f, b: vec4f) -> vec4f { return max(a, b); }
fn op_min(a: vec4f, b: vec4f) -> vec4f { return min(a, b); }
fn op_mov(a: vec4f) -> vec4f { return a; }
fn op_mul(a: vec4f, b: vec4f) -> vec4f { return a * b; }
fn op_nrm(a: vec4f) -> vec4f { return a * op_rsq(op_dp3(a, a)); }
fn op_pow(a: vec4f, b: vec4f) -> vec4f { return op_exp(op_log(a) * b.w); }
fn op_rcp(a: vec4f) -> vec4f { return vec4f(select(1.0 / a.w, LARGEST, a.w == 0.0)); }
fn op_rsq(a: vec4f) -> vec4f { return vec4f(select(inverseSqrt(abs(a.w)), LARGEST, a.w == 0.0)); }
fn op_sge(a: vec4f, b: vec4f) -> vec4f { return vec4f(a >= b); }
fn op_sgn(a: vec4f) -> vec4f { return sign(a); }
fn op_sincos(a: vec4f) -> vec4f { return vec4f(cos(a.w), sin(a.w), 0.0, 0.0); }
fn op_slt(a: vec4f, b: vec4f) -> vec4f { return vec4f(a < b); }
fn op_sub(a: vec4f, b: vec4f) -> vec4f { return a - b; }

fn op_lit(a: vec4f) -> vec4f {
    let shine = select(0.0, pow(a.y, clamp(a.w, -128.0, 128.0)), a.x > 0.0 && a.y > 0.0);
    return vec4f(1.0, max(a.x, 0.0), shine, 1.0);
}

fn project(at: vec4f) -> vec4f { return at * op_rcp(at); }
