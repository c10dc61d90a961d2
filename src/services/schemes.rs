//! The named fonts of the game's scheme files.

use std::ops::RangeInclusive;

use crate::assets::font::Effects;
use crate::assets::keyvalues::{self, Block, Node};
use crate::assets::text;
use crate::engine::{self, FontRequest, Fonts};

/// Of fonts with the same name, the one in the earlier file counts.
pub const FILES: [&str; 3] =
    ["resource/ClientScheme.res", "resource/ChatScheme.res", "resource/SourceScheme.res"];

#[derive(Default)]
pub struct Schemes(Vec<NamedFont>);

struct NamedFont {
    name: String,
    variants: Vec<Variant>,
}

struct Variant {
    /// The heights of the screens that it is for, unless it is for all.
    heights: Option<RangeInclusive<i32>>,
    request: FontRequest,
}

impl Schemes {
    /// Reads a scheme, and returns the paths of the font files that it names.
    pub fn add(&mut self, bytes: &[u8]) -> Result<Vec<String>, String> {
        let file = keyvalues::parse(&text::decode(bytes).text)?;
        let (_, scheme) = blocks(&file).next().ok_or("it has no block")?;
        for (name, font) in keyvalues::block(scheme, "fonts").into_iter().flat_map(blocks) {
            if !self.0.iter().any(|known| known.name.eq_ignore_ascii_case(name)) {
                let variants = blocks(font).filter_map(|(_, block)| Variant::read(block)).collect();
                self.0.push(NamedFont { name: name.to_owned(), variants });
            }
        }
        // Text is drawn in the first font that was defined until a script sets another.
        self.0.sort_by_key(|font| !font.name.eq_ignore_ascii_case("default"));

        let files = keyvalues::block(scheme, "customfontfiles").into_iter().flatten();
        let paths = files.filter_map(|(_, node)| match node {
            Node::Text(path) => Some(path.as_str()),
            Node::Block(block) => keyvalues::text(block, "font"),
        });
        Ok(paths.map(str::to_owned).collect())
    }

    /// Defines every font or, given a screen's height, those that depend on it. Returns whether there are any fonts.
    pub fn define(&self, fonts: &mut Fonts, screen_height: Option<i32>) -> engine::Result<bool> {
        for NamedFont { name, variants } in &self.0 {
            let is_scaled = variants.iter().any(|variant| variant.heights.is_some());
            // The game has no glyphs for a screen outside all ranges. Tests use small ones, so the nearest serves.
            let nearest = variants.iter().min_by_key(|it| it.distance(screen_height.unwrap_or(0)));
            if let Some(variant) = nearest.filter(|_| is_scaled || screen_height.is_none()) {
                fonts.create(name, variant.request.clone())?;
            }
        }
        Ok(!self.0.is_empty())
    }
}

impl Variant {
    fn read(block: &Block) -> Option<Self> {
        let numbers = |key| {
            let words = keyvalues::text(block, key).unwrap_or_default().split_whitespace();
            words.map_while(|word| word.parse::<i32>().ok())
        };
        let number = |key| numbers(key).next().unwrap_or(0);
        let flag = |key| number(key) != 0;
        let heights = match numbers("yres").collect::<Vec<_>>()[..] {
            [low, high, ..] => Some(low..=high),
            _ => None,
        };
        let request = FontRequest {
            family: keyvalues::text(block, "name")?.to_owned(),
            size: number("tall").clamp(4, 255),
            weight: number("weight").clamp(0, 1000) as u16,
            italic: flag("italic"),
            extended: true,
            underline: flag("underline"),
            strikeout: flag("strikeout") || flag("rotary"),
            additive: flag("additive"),
            effects: Effects {
                antialias: flag("antialias"),
                outline: flag("outline"),
                shadow: flag("dropshadow"),
                blur: number("blur").clamp(0, 80),
                scanlines: number("scanlines"),
            },
        };
        Some(Self { heights, request })
    }

    /// How far a screen's height is outside its range.
    fn distance(&self, height: i32) -> u32 {
        let outside = |range: &RangeInclusive<i32>| {
            height.abs_diff(height.max(*range.start()).min(*range.end()))
        };
        self.heights.as_ref().map_or(0, outside)
    }
}

fn blocks(parent: &Block) -> impl Iterator<Item = (&str, &Block)> {
    parent.iter().filter_map(|(key, node)| match node {
        Node::Block(block) => Some((key.as_str(), block)),
        Node::Text(_) => None,
    })
}
