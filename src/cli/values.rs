//! Option values, read as people type them.

use glam::{IVec2, UVec2, Vec3};

use crate::api::{catalog, spelling};
use crate::engine::Angle;
use crate::host::{Press, Spawn, World};

/// A day: anything longer is a slip that would run for hours.
const LONGEST_TIME: f64 = 86_400.0;
/// The game has room for 128 players.
const MOST_BOTS: u32 = 127;
/// What people and the game's `bind` call the buttons whose constants are named otherwise.
const BUTTON_ALIASES: [(&str, &str); 12] = [
    ("ALT", "LALT"),
    ("CONTROL", "LCONTROL"),
    ("CTRL", "LCONTROL"),
    ("ESC", "ESCAPE"),
    ("MOUSE1", "MOUSE_LEFT"),
    ("MOUSE2", "MOUSE_RIGHT"),
    ("MOUSE3", "MOUSE_MIDDLE"),
    ("MOUSE4", "MOUSE_4"),
    ("MWHEELDOWN", "MOUSE_WHEEL_DOWN"),
    ("MWHEELUP", "MOUSE_WHEEL_UP"),
    ("RETURN", "ENTER"),
    ("SHIFT", "LSHIFT"),
];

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

pub fn bots(text: &str) -> Result<u32, String> {
    let count = text.trim().parse().ok().filter(|&count| count <= MOST_BOTS);
    count.ok_or_else(|| format!("expected a whole number from 0 to {MOST_BOTS}"))
}

/// The name of a button's constant, from that name with or without its `KEY_`.
fn button(text: &str) -> Result<&'static str, String> {
    let given = text.trim().to_uppercase();
    let alias = BUTTON_ALIASES.iter().find(|(alias, _)| *alias == given);
    let wanted = alias.map_or(&*given, |(_, name)| name);
    let short = |name: &'static str| name.strip_prefix("KEY_").unwrap_or(name);
    let is_bound =
        |name: &str| ["_NONE", "_FIRST", "_LAST", "_COUNT"].iter().any(|end| name.ends_with(end));
    let buttons = || {
        let names = catalog::constants().map(|constant| constant.name);
        names.filter(|name| {
            (name.starts_with("KEY_") || name.starts_with("MOUSE_")) && !is_bound(name)
        })
    };
    buttons().find(|&name| name == wanted || short(name) == wanted).ok_or_else(|| {
        match spelling::closest(wanted, buttons().map(short)) {
            Some(close) => format!("there is no key named '{text}'; did you mean {close}?"),
            None => format!(
                "there is no key named '{text}'; keys are named like E, F4, TAB and MOUSE_LEFT"
            ),
        }
    })
}

pub fn press(text: &str) -> Result<Press, String> {
    let (name, span) = text.split_once('@').unwrap_or((text, "0"));
    let (from, until) =
        span.split_once('-').map_or((span, None), |(from, until)| (from, Some(until)));
    let press =
        Press { button: button(name)?, from: time(from)?, until: until.map(time).transpose()? };
    if press.until.is_some_and(|until| until < press.from) {
        return Err("the key is let go before it is pressed".to_owned());
    }
    Ok(press)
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
