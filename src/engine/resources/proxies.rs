//! Material proxies, which rewrite a material's parameters before it is drawn.

use glam::{Mat4, Vec3};

use crate::assets::{Material, Value};

/// Runs a proxy that depends on time alone, and says whether this is one. The rest need an entity or the game.
pub fn run(proxy: &Material, material: &mut Material, time: f64, frames: usize) -> bool {
    let setting = |name, default| f64::from(proxy.number(name, default));
    let (result, value) = match proxy.shader.to_lowercase().as_str() {
        "animatedtexture" => {
            let frame = (time * setting("animatedtextureframerate", 15.0))
                .floor()
                .rem_euclid(frames as f64);
            ("animatedtextureframenumvar", Value::Number(frame as f32))
        }
        "texturescroll" => {
            let direction =
                glam::DVec2::from_angle(setting("texturescrollangle", 0.0).to_radians());
            let offset =
                (direction * time * setting("texturescrollrate", 1.0)).fract_gl().as_vec2();
            let scale = Mat4::from_scale(Vec3::splat(proxy.number("texturescale", 1.0)));
            ("texturescrollvar", Value::Matrix(Mat4::from_translation(offset.extend(0.0)) * scale))
        }
        "sine" => {
            let turns = (time - setting("timeoffset", 0.0)) / setting("sineperiod", 1.0);
            let (low, high) = (setting("sinemin", 0.0), setting("sinemax", 1.0));
            let wave = (turns * std::f64::consts::TAU).sin() * 0.5 + 0.5;
            ("resultvar", Value::Number((low + (high - low) * wave) as f32))
        }
        "linearramp" => (
            "resultvar",
            Value::Number((setting("initialvalue", 0.0) + setting("rate", 1.0) * time) as f32),
        ),
        "currenttime" => ("resultvar", Value::Number(time as f32)),
        _ => return false,
    };
    if let Some(name) = proxy.text(result) {
        material.set(&name.to_lowercase(), value);
    }
    true
}
