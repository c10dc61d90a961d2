//! Option values, read as people type them.

use glam::{IVec2, UVec2, Vec3};

use crate::engine::Angle;
use crate::host::{Spawn, World};

/// A day: anything longer is a slip that would run for hours.
const LONGEST_TIME: f64 = 86_400.0;

/// Separated by commas, semicolons or spaces, and perhaps in brackets.
fn numbers(text: &str) -> Result<Vec<f32>, String> {
    let text = text.trim().trim_matches(['(', ')', '[', ']']).replace('\u{2212}', "-");
    let words = text.split([',', ';', ' ', '\t']).filter(|word| !word.is_empty());
    words
        .map(|word| {
            word.parse()
                .ok()
                .filter(|number: &f32| number.is_finite())
                .ok_or_else(|| format!("'{word}' is not a number"))
        })
        .collect()
}

fn whole_pair(text: &str, form: &str) -> Result<IVec2, String> {
    match numbers(text).as_deref() {
        Ok(&[a, b]) if a.fract() == 0.0 && b.fract() == 0.0 => Ok(IVec2::new(a as i32, b as i32)),
        _ => Err(format!("expected two whole numbers, like {form}")),
    }
}

pub fn size(text: &str) -> Result<UVec2, String> {
    let size = whole_pair(&text.replace(['x', 'X', '×', '*'], ","), "1280x720")?;
    if size.min_element() < 1 {
        Err("a side is at least 1 pixel".to_owned())
    } else {
        Ok(size.as_uvec2())
    }
}

pub fn pixel(text: &str) -> Result<IVec2, String> {
    whole_pair(text, "640,360")
}

pub fn time(text: &str) -> Result<f64, String> {
    let seconds = text
        .trim()
        .trim_end_matches('s')
        .trim_end()
        .parse()
        .ok()
        .filter(|seconds| (0.0..=LONGEST_TIME).contains(seconds));
    seconds.ok_or_else(|| format!("expected seconds from 0 to {LONGEST_TIME}, like 1.5"))
}

pub fn fov(text: &str) -> Result<f32, String> {
    match numbers(text).as_deref() {
        Ok(&[degrees]) if degrees > 0.0 && degrees < 180.0 => Ok(degrees),
        _ => Err("expected degrees above 0 and below 180".to_owned()),
    }
}

pub fn world(text: &str) -> Result<World, String> {
    match &*text.trim().to_lowercase() {
        "stage" => Ok(World::Stage),
        "none" => Ok(World::None),
        _ => Err("expected 'stage' or 'none'".to_owned()),
    }
}

pub fn place(text: &str) -> Result<(Vec3, Angle), String> {
    let (origin, angles) = match numbers(text)?[..] {
        [x, y, z] => ([x, y, z], [0.0; 3]),
        [x, y, z, pitch, yaw] => ([x, y, z], [pitch, yaw, 0.0]),
        [x, y, z, pitch, yaw, roll] => ([x, y, z], [pitch, yaw, roll]),
        _ => return Err("expected X,Y,Z or X,Y,Z,PITCH,YAW,ROLL".to_owned()),
    };
    Ok((origin.into(), Angle(angles.into())))
}

pub fn spawn(text: &str) -> Result<Spawn, String> {
    let (class, at) = text.split_once('@').map_or((text, None), |(class, at)| (class, Some(at)));
    let (origin, angles) = at.map(place).transpose()?.unzip();
    Ok(Spawn { class: class.trim().to_owned(), origin, angles })
}

pub fn limit(text: &str) -> Result<(String, f64), String> {
    let (name, value) = text.split_once('=').ok_or("expected NAME=VALUE, like time=30")?;
    let value = value.trim().parse().map_err(|_| format!("'{value}' is not a number"))?;
    crate::report::Limits::default().set(name.trim(), value)?;
    Ok((name.trim().to_owned(), value))
}

/// Returns the index from 0, and the count.
pub fn shard(text: &str) -> Result<(usize, usize), String> {
    let pair = whole_pair(&text.replace('/', ","), "1/4")?;
    if (1..=pair.y).contains(&pair.x) {
        Ok((pair.x as usize - 1, pair.y as usize))
    } else {
        Err("in I/N, I is from 1 to N".to_owned())
    }
}
