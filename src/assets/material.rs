//! A material's parameters, from a VMT file or a script.

use std::collections::BTreeMap;

use glam::{Mat4, Vec2, Vec4};

use super::keyvalues::{self, Block, Node};

/// Parameters that are also bits of `$flags`.
const FLAG_BITS: [(&str, i64); 9] = [
    ("$no_draw", 4),
    ("$vertexcolor", 16),
    ("$vertexalpha", 32),
    ("$additive", 128),
    ("$alphatest", 256),
    ("$model", 2048),
    ("$nocull", 8192),
    ("$ignorez", 32768),
    ("$translucent", 2_097_152),
];

/// The blocks of settings that suit Direct3D 9.5 without HDR, in the order that the game looks for them.
/// Each may follow the shader's name and `_`.
const FALLBACK_BLOCKS: [&str; 6] = [">=dx90_20b", ">=dx90", ">dx90", "ldr", "srgb", "dx9"];

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Text(String),
    Number(f32),
    Vector(Vec4),
    Matrix(Mat4),
    /// A loaded texture, by its handle.
    Texture(u32),
}

#[derive(Clone, Debug, Default)]
pub struct Material {
    pub shader: String,
    /// By name in lower case.
    pub parameters: BTreeMap<String, Value>,
    /// Each as a material of its own, whose shader is the proxy's name.
    pub proxies: Vec<Material>,
}

impl Material {
    /// A material with these flags switched on.
    pub fn new(shader: &str, flags: &[&str]) -> Self {
        let parameters = flags.iter().map(|&flag| (flag.to_owned(), Value::Number(1.0))).collect();
        Self { shader: shader.to_owned(), parameters, proxies: Vec::new() }
    }

    pub fn with(mut self, name: &str, value: Value) -> Self {
        self.set(name, value);
        self
    }

    pub fn from_block(shader: &str, block: &Block) -> Self {
        let mut material = Self::new(shader, &[]);
        material.merge(block);
        material
    }

    /// Takes a block's settings. Those for this hardware beat the plain ones, wherever they stand.
    fn merge(&mut self, block: &Block) {
        self.take_settings(block);
        let fallback = FALLBACK_BLOCKS.iter().find_map(|name| {
            keyvalues::block(block, name)
                .or_else(|| keyvalues::block(block, &format!("{}_{name}", self.shader)))
        });
        fallback.into_iter().for_each(|fallback| self.take_settings(fallback));
    }

    /// Takes the changes of a `patch` material.
    pub fn patch(&mut self, patch: &Block) {
        let changes = ["insert", "replace"].map(|name| keyvalues::block(patch, name));
        [patch]
            .into_iter()
            .chain(changes.into_iter().flatten())
            .for_each(|block| self.merge(block));
    }

    fn take_settings(&mut self, block: &Block) {
        // Of two with one name the first counts, unless the second has a condition.
        let mut conditional = Vec::new();
        for (key, node) in block.iter().rev() {
            let Node::Text(text) = node else { continue };
            match key.to_lowercase().split_once('?') {
                None => self.set(&key.to_lowercase(), Value::Text(text.clone())),
                Some((condition, name)) if holds(condition) => {
                    conditional.push((name.to_owned(), text))
                }
                Some(_) => {}
            }
        }
        for (name, text) in conditional {
            self.set(&name, Value::Text(text.clone()));
        }
        if let Some(proxies) = keyvalues::block(block, "proxies") {
            for (name, settings) in proxies {
                if let Node::Block(settings) = settings {
                    self.proxies.push(Self::from_block(name, settings));
                }
            }
        }
    }

    /// Roughly the bytes that it holds.
    pub fn weight(&self) -> usize {
        let own: usize =
            self.parameters.iter().map(|(name, value)| name.len() + value.weight()).sum();
        self.shader.len() + own + self.proxies.iter().map(Self::weight).sum::<usize>()
    }

    pub fn get(&self, name: &str) -> Option<Value> {
        if name == "$flags" {
            let set = FLAG_BITS.iter().filter(|(flag, _)| self.flag(flag));
            return Some(Value::Number(set.map(|(_, bit)| bit).sum::<i64>() as f32));
        }
        self.parameters.get(name).cloned()
    }

    /// The bit of `$flags` that the game keeps in place of this parameter.
    pub fn flag_bit(name: &str) -> Option<i64> {
        FLAG_BITS.iter().find(|(flag, _)| *flag == name).map(|(_, bit)| *bit)
    }

    /// As scripts see it: flags are hidden, and every shader has these parameters, given or not.
    pub fn get_or_default(&self, name: &str) -> Option<Value> {
        if Self::flag_bit(name).is_some() {
            return None;
        }
        self.get(name).or(match name {
            "$alpha" | "$color" | "$color2" => Some(Value::Number(1.0)),
            "$frame" | "$flags2" => Some(Value::Number(0.0)),
            "$basetexturetransform" => Some(Value::Matrix(Mat4::IDENTITY)),
            _ => None,
        })
    }

    pub fn set(&mut self, name: &str, value: Value) {
        if name == "$flags" {
            let flags = value.vector().x as i64;
            for (flag, bit) in FLAG_BITS {
                self.set(flag, Value::Number(f32::from(flags & bit != 0)));
            }
        } else {
            self.parameters.insert(name.to_owned(), value);
        }
    }

    pub fn flag(&self, name: &str) -> bool {
        self.number(name, 0.0).trunc() != 0.0
    }

    pub fn number(&self, name: &str, default: f32) -> f32 {
        self.vector(name).map_or(default, |vector| vector.x)
    }

    /// `None` if the parameter is missing, or not finite.
    pub fn vector(&self, name: &str) -> Option<Vec4> {
        self.parameters.get(name).map(Value::vector).filter(|vector| vector.is_finite())
    }

    pub fn matrix(&self, name: &str) -> Mat4 {
        self.parameters.get(name).and_then(Value::matrix).unwrap_or(Mat4::IDENTITY)
    }

    pub fn text(&self, name: &str) -> Option<&str> {
        match self.parameters.get(name)? {
            Value::Text(text) => Some(text),
            _ => None,
        }
    }
}

impl Value {
    pub fn weight(&self) -> usize {
        size_of::<Self>() + if let Self::Text(text) = self { text.len() } else { 0 }
    }

    /// Reads `[1 0.5 0]`, `{255 128 0}`, or one number that stands for every component.
    pub fn vector(&self) -> Vec4 {
        match self {
            Self::Number(number) => Vec4::splat(*number),
            Self::Vector(vector) => *vector,
            Self::Matrix(_) | Self::Texture(_) => Vec4::ZERO,
            Self::Text(text) => {
                let scale = if text.trim_start().starts_with('{') { 255.0 } else { 1.0 };
                match numbers(text)[..] {
                    [number] => Vec4::splat(number / scale),
                    ref numbers => Vec4::from_array(std::array::from_fn(|index| {
                        numbers.get(index).map_or(0.0, |number| number / scale)
                    })),
                }
            }
        }
    }

    /// Its components, if it is a vector and not one number.
    pub fn components(&self) -> Option<Vec<f32>> {
        let count = match self {
            Self::Vector(_) => 3,
            Self::Text(text) if text.trim_start().starts_with(['[', '{']) => numbers(text).len(),
            _ => return None,
        };
        self.vector().to_array().get(..count).map(<[_]>::to_vec)
    }

    /// Reads `center .5 .5 scale 1 1 rotate 0 translate 0 0`, or sixteen numbers by rows.
    pub fn matrix(&self) -> Option<Mat4> {
        match self {
            Self::Matrix(matrix) => Some(*matrix),
            Self::Text(text) => match numbers(text)[..] {
                [cx, cy, sx, sy, degrees, tx, ty] => {
                    Some(texture_transform([[cx, cy], [sx, sy], [tx, ty]].map(Vec2::from), degrees))
                }
                ref rows => {
                    rows.try_into().ok().map(|rows| Mat4::from_cols_array(rows).transpose())
                }
            },
            _ => None,
        }
    }
}

/// Scales and turns texture coordinates about a centre, and then moves them.
pub fn texture_transform([centre, scale, translation]: [Vec2; 3], degrees: f32) -> Mat4 {
    Mat4::from_translation((centre + translation).extend(0.0))
        * Mat4::from_rotation_z(degrees.to_radians())
        * Mat4::from_scale(scale.extend(1.0))
        * Mat4::from_translation(-centre.extend(0.0))
}

/// Whether the condition of a key like `ldr?$color` holds, in lower case.
fn holds(condition: &str) -> bool {
    let name = condition.trim_start_matches('!');
    (matches!(name, "ldr" | "srgb") || name.starts_with("gpu>=")) != condition.starts_with('!')
}

fn numbers(text: &str) -> Vec<f32> {
    let words = text.split(|c: char| c.is_whitespace() || "[]{},".contains(c));
    // As in C, a number ends where it stops making sense: `1f` and `1;` are 1.
    let number = |word: &str| word.trim_end_matches(|c: char| !c.is_ascii_digit()).parse().ok();
    words.filter_map(number).collect()
}
