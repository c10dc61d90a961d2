//! The engine's material proxies, which rewrite a material's parameters before it is drawn.
//!
//! These depend on time and on the material alone. Any other is a script's to run.

use std::f64::consts::TAU;
use std::hash::{BuildHasher, Hash};

use glam::{DVec2, Mat4, Vec2, Vec3, Vec4, Vec4Swizzles};
use rustc_hash::FxBuildHasher;

use crate::assets::{Material, Value, texture_transform};

/// A proxy's settings, and what they may refer to.
struct Proxy<'a> {
    settings: &'a Material,
    material: &'a Material,
    time: f64,
    /// How many frames the base texture has.
    frames: usize,
}

/// The setting that names where a result goes, and how to work it out.
type Rule = (&'static str, fn(&Proxy) -> Value);

fn rule(name: &str) -> Option<Rule> {
    const RESULT: &str = "resultvar";
    Some(match &*name.to_lowercase() {
        "empty" => (RESULT, |_| Value::Number(0.0)),
        "currenttime" => (RESULT, |it| Value::Number(it.time as f32)),
        "animatedtexture" => ("animatedtextureframenumvar", |it| {
            let frame = (it.time * it.number("animatedtextureframerate", 15.0)).floor();
            Value::Number(frame.rem_euclid(it.frames as f64) as f32)
        }),
        "texturescroll" => ("texturescrollvar", |it| {
            let direction = DVec2::from_angle(it.number("texturescrollangle", 0.0).to_radians());
            let offset = (direction * it.time * it.number("texturescrollrate", 1.0)).fract_gl();
            let scale = Vec2::splat(it.number("texturescale", 1.0) as f32);
            Value::Matrix(texture_transform([Vec2::ZERO, scale, offset.as_vec2()], 0.0))
        }),
        "texturetransform" => (RESULT, |it| {
            let parts = [("centervar", 0.5), ("scalevar", 1.0), ("translatevar", 0.0)];
            let parts = parts.map(|(name, default)| it.operand(name, default).0.xy());
            Value::Matrix(texture_transform(parts, it.number("rotatevar", 0.0) as f32))
        }),
        "matrixrotate" => (RESULT, |it| {
            let axis = it.operand("axisvar", 0.0).0.truncate().normalize_or(Vec3::Z);
            Value::Matrix(Mat4::from_axis_angle(axis, it.number("angle", 0.0).to_radians() as f32))
        }),
        "sine" => (RESULT, |it| {
            let period = Some(it.number("sineperiod", 1.0)).filter(|&period| period != 0.0);
            let turns = (it.time - it.number("timeoffset", 0.0)) / period.unwrap_or(1.0);
            let (low, high) = (it.number("sinemin", 0.0), it.number("sinemax", 1.0));
            Value::Number((low + (high - low) * ((turns * TAU).sin() * 0.5 + 0.5)) as f32)
        }),
        "linearramp" => (RESULT, |it| {
            Value::Number(
                (it.number("initialvalue", 0.0) + it.number("rate", 1.0) * it.time) as f32,
            )
        }),
        "uniformnoise" => (RESULT, |it| {
            let (low, high) = (it.number("minval", 0.0), it.number("maxval", 1.0));
            Value::Number((low + (high - low) * it.random(0)) as f32)
        }),
        "gaussiannoise" => (RESULT, |it| {
            let normal = (-2.0 * (1.0 - it.random(0)).ln()).sqrt() * (TAU * it.random(1)).cos();
            it.bounded(it.number("mean", 0.0) + it.number("halfwidth", 1.0) * normal)
        }),
        "exponential" => (RESULT, |it| {
            let exponent = it.number("srcvar1", 0.0) + it.number("offset", 0.0);
            it.bounded(it.number("scale", 1.0) * exponent.exp())
        }),
        "wrapminmax" => (RESULT, |it| {
            let (low, high) = (it.number("minval", 0.0), it.number("maxval", 1.0));
            let within = (it.number("srcvar1", 0.0) - low).rem_euclid(high - low);
            Value::Number(if high > low { low + within } else { low } as f32)
        }),
        "clamp" => (RESULT, |it| {
            let [a, b] = [it.number("min", 0.0), it.number("max", 1.0)].map(|edge| edge as f32);
            it.combine(|value, _| value.max(Vec4::splat(a.min(b))).min(Vec4::splat(a.max(b))))
        }),
        "equals" => (RESULT, |it| it.combine(|value, _| value)),
        "abs" => (RESULT, |it| it.combine(|value, _| value.abs())),
        "int" => (RESULT, |it| it.combine(|value, _| value.trunc())),
        "frac" => (RESULT, |it| it.combine(|value, _| value.fract())),
        "add" => (RESULT, |it| it.combine(|a, b| a + b)),
        "subtract" => (RESULT, |it| it.combine(|a, b| a - b)),
        "multiply" => (RESULT, |it| it.combine(|a, b| a * b)),
        // The game leaves a number alone rather than divide it by zero.
        "divide" => (RESULT, |it| it.combine(|a, b| Vec4::select(b.cmpeq(Vec4::ZERO), a, a / b))),
        "selectfirstifnonzero" => {
            (RESULT, |it| it.combine(|a, b| if a.truncate() == Vec3::ZERO { b } else { a }))
        }
        "lessorequal" => (RESULT, |it| {
            let is_less = it.number("srcvar1", 0.0) <= it.number("srcvar2", 0.0);
            let (chosen, is_vector) =
                it.operand(if is_less { "lessequalvar" } else { "greatervar" }, 0.0);
            value(chosen, is_vector)
        }),
        _ => return None,
    })
}

pub fn is_built_in(proxy: &Material) -> bool {
    rule(&proxy.shader).is_some()
}

/// Runs a proxy, if it is one of the engine's.
pub fn run(settings: &Material, material: &mut Material, time: f64, frames: usize) {
    let Some((destination, compute)) = rule(&settings.shader) else { return };
    let Some((name, component)) = settings.text(destination).map(variable) else { return };
    let mut result = compute(&Proxy { settings, material, time, frames });
    if let Some(component) = component {
        let mut vector = material.get_or_default(&name).map_or(Vec4::ZERO, |old| old.vector());
        vector[component] = result.vector().x;
        result = Value::Vector(vector);
    }
    material.set(&name, result);
}

impl Proxy<'_> {
    /// A setting, or the parameter that it names, and whether that is a vector.
    fn operand(&self, setting: &str, default: f32) -> (Vec4, bool) {
        let (found, component) =
            match self.settings.text(setting).filter(|text| text.starts_with('$')) {
                Some(reference) => {
                    let (name, component) = variable(reference);
                    (self.material.get_or_default(&name), component)
                }
                None => (self.settings.get(setting), None),
            };
        match (found, component) {
            (None, _) => (Vec4::splat(default), false),
            (Some(found), Some(component)) => (Vec4::splat(found.vector()[component]), false),
            (Some(found), None) => (found.vector(), found.components().is_some()),
        }
    }

    fn number(&self, setting: &str, default: f32) -> f64 {
        self.operand(setting, default).0.x.into()
    }

    /// Works on both sources, component by component.
    fn combine(&self, operation: impl Fn(Vec4, Vec4) -> Vec4) -> Value {
        let [a, b] = ["srcvar1", "srcvar2"].map(|name| self.operand(name, 0.0));
        value(operation(a.0, b.0), a.1 || b.1)
    }

    fn bounded(&self, number: f64) -> Value {
        let (low, high) = (self.number("minval", f32::MIN), self.number("maxval", f32::MAX));
        Value::Number(number.max(low.min(high)).min(low.max(high)) as f32)
    }

    /// From 0 up to 1. It follows from the time and the result's name, so that pictures repeat.
    fn random(&self, draw: u8) -> f64 {
        fn hash(value: impl Hash) -> u64 {
            FxBuildHasher.hash_one(value)
        }
        let seed = hash((self.time.to_bits(), self.settings.text("resultvar"), draw));
        (hash(seed ^ seed >> 29) >> 11) as f64 / (1u64 << 53) as f64
    }
}

fn value(vector: Vec4, is_vector: bool) -> Value {
    if is_vector { Value::Vector(vector) } else { Value::Number(vector.x) }
}

/// Splits `$color[2]` into a parameter's name and one of its four components.
fn variable(reference: &str) -> (String, Option<usize>) {
    let (name, rest) = reference.split_once('[').unwrap_or((reference, ""));
    let component = rest.trim_end_matches(']').trim().parse().ok().filter(|&index| index < 4);
    (name.trim().to_lowercase(), component)
}
