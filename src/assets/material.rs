//! A material's parameters, from a VMT file or a script.

use std::collections::BTreeMap;

use glam::{Mat4, Vec2, Vec4};

use super::keyvalues::{Block, Node};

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

    pub fn merge(&mut self, block: &Block) {
        for (key, node) in block {
            let key = key.to_lowercase();
            match node {
                Node::Text(text) => self.set(&key, Value::Text(text.clone())),
                Node::Block(proxies) if key == "proxies" => {
                    for (name, settings) in proxies {
                        if let Node::Block(settings) = settings {
                            self.proxies.push(Self::from_block(&name.to_lowercase(), settings));
                        }
                    }
                }
                // A patch's changes, and the settings for Direct3D 9.
                Node::Block(inner)
                    if matches!(&*key, "insert" | "replace" | ">=dx90" | ">dx90")
                        || key.ends_with("_dx9") =>
                {
                    self.merge(inner);
                }
                Node::Block(_) => {}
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
        self.parameters.get(name).map_or(Mat4::IDENTITY, Value::matrix)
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

    /// Reads `center .5 .5 scale 1 1 rotate 0 translate 0 0`.
    pub fn matrix(&self) -> Mat4 {
        match self {
            Self::Matrix(matrix) => *matrix,
            Self::Text(text) => match numbers(text)[..] {
                [cx, cy, sx, sy, degrees, tx, ty] => {
                    let centre = Vec2::new(cx, cy).extend(0.0);
                    Mat4::from_translation(centre + Vec2::new(tx, ty).extend(0.0))
                        * Mat4::from_rotation_z(degrees.to_radians())
                        * Mat4::from_scale(Vec2::new(sx, sy).extend(1.0))
                        * Mat4::from_translation(-centre)
                }
                _ => Mat4::IDENTITY,
            },
            _ => Mat4::IDENTITY,
        }
    }
}

fn numbers(text: &str) -> Vec<f32> {
    let words = text.split(|c: char| c.is_whitespace() || "[]{},".contains(c));
    words.filter_map(|word| word.parse().ok()).collect()
}
