//! One face of a font file.

use std::borrow::Cow;
use std::sync::Arc;

use swash::{CacheKey, FontRef, StringId};

use crate::assets::guard::guarded;

pub const DAMAGED: &str = "its tables contradict each other";

pub type FontFile = Arc<Cow<'static, [u8]>>;

#[derive(Clone, Copy, Debug)]
pub struct Style {
    pub weight: u16,
    /// Whether it is its family's bold face, whatever weight it claims.
    pub bold: bool,
    pub italic: bool,
}

impl Style {
    pub fn is_emboldened_for(self, weight: u16) -> bool {
        !self.bold && weight > self.weight.max(400).saturating_add(150)
    }

    /// How badly it serves a request. Windows counts emboldening as 120 of weight, so that at 600 it prefers an
    /// emboldened regular face to the bold one.
    pub fn mismatch(self, weight: u16, italic: bool) -> (bool, u16) {
        let weight = if weight == 0 { 400 } else { weight };
        let gained = if self.is_emboldened_for(weight) { 120 } else { 0 };
        (self.italic != italic, self.weight.abs_diff(weight) - gained)
    }
}

/// What fits in a line of some height, in pixels. The game's font size is that height, not the em.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cell {
    pub em: i32,
    /// From the top.
    pub baseline: i32,
}

#[derive(Clone)]
pub struct Face {
    bytes: FontFile,
    index: u32,
    offset: u32,
    key: CacheKey,
    pub style: Style,
    /// The heights above and below the baseline that make Windows' character cell, in ems.
    ascent: f32,
    descent: f32,
}

impl Face {
    pub fn new(bytes: FontFile, index: u32) -> Result<Self, String> {
        guarded(|| Self::read(bytes, index)).ok_or(DAMAGED)?
    }

    fn read(bytes: FontFile, index: u32) -> Result<Self, String> {
        let font = FontRef::from_index(&bytes, index as usize)
            .ok_or("it is not a TrueType or OpenType font")?;
        let table = |tag: &[u8; 4]| font.table(swash::tag_from_bytes(tag));
        for tag in [b"head", b"hhea", b"hmtx", b"cmap", b"maxp"] {
            table(tag).ok_or_else(|| {
                format!("its '{}' table is missing or cut short", tag.escape_ascii())
            })?;
        }
        table(b"glyf")
            .or(table(b"CFF "))
            .or(table(b"CFF2"))
            .ok_or("its outlines are missing or cut short")?;

        let metrics = font.metrics(&[]);
        let windows = table(b"OS/2").and_then(|os2| os2.get(74..78)).map(|words| {
            [0, 2].map(|at| f32::from(u16::from_be_bytes([words[at], words[at + 1]])))
        });
        // Icon fonts are often careless with one set of metrics, or with both.
        let candidates = windows.into_iter().chain([[metrics.ascent, metrics.descent.abs()]]);
        let mut candidates =
            candidates.map(|heights| heights.map(|units| units / f32::from(metrics.units_per_em)));
        let [ascent, descent] = candidates
            .find(|[ascent, descent]| (0.2..=20.0).contains(&(ascent + descent)))
            .ok_or("its line height makes no sense")?;
        let (offset, key, attributes) = (font.offset, font.key, font.attributes());
        let mac_style = table(b"head").and_then(|head| head.get(45).copied()).unwrap_or(0);
        let weight = attributes.weight().0;
        let style = Style {
            weight,
            bold: mac_style & 1 != 0 || weight >= 700,
            italic: attributes.style() != swash::Style::Normal,
        };
        Ok(Self { bytes, index, offset, key, style, ascent, descent })
    }

    pub fn font(&self) -> FontRef<'_> {
        FontRef { data: &self.bytes, offset: self.offset, key: self.key }
    }

    pub fn outlines(&self) -> Option<skrifa::OutlineGlyphCollection<'_>> {
        let font = skrifa::FontRef::from_index(&self.bytes, self.index).ok()?;
        Some(skrifa::OutlineGlyphCollection::new(&font))
    }

    /// Its family names and full name, in lower case: first those that Windows goes by, and then the typographic
    /// and Macintosh ones, which it may share with lighter and heavier faces.
    pub fn names(&self) -> [Vec<String>; 2] {
        let kinds =
            [StringId::Family, StringId::TypographicFamily, StringId::Full, StringId::PostScript];
        let read = || {
            let mut names = [Vec::new(), Vec::new()];
            for name in self.font().localized_strings().filter(|name| kinds.contains(&name.id())) {
                let is_shared = name.id() == StringId::TypographicFamily || !name.is_unicode();
                names[usize::from(is_shared)].push(name.to_string().trim().to_lowercase());
            }
            names
        };
        guarded(read).unwrap_or_default()
    }

    pub fn glyph(&self, character: char) -> Option<u16> {
        guarded(|| self.font().charmap().map(character)).filter(|&glyph| glyph != 0)
    }

    pub fn cell(&self, height: i32) -> Cell {
        let vdmx = guarded(|| self.font().table(swash::tag_from_bytes(b"VDMX"))).flatten();
        vdmx.and_then(|table| hinted_cell(table, height)).unwrap_or_else(|| {
            let (height, ems) = (height as f32, self.ascent + self.descent);
            let nearest = (height / ems).round();
            let em = nearest - f32::from((nearest * ems).round() > height);
            Cell { em: em.max(1.0) as i32, baseline: (height * self.ascent / ems).round() as i32 }
        })
    }
}

/// Looks a height up in a VDMX table, which lists how far the hinted glyphs reach at each em.
fn hinted_cell(table: &[u8], height: i32) -> Option<Cell> {
    let word = |at: usize| Some(u16::from_be_bytes(*table.get(at..)?.first_chunk()?));
    let count = usize::from(word(4)?);
    let (ratios, _) = table.get(6..6 + 4 * count)?.as_chunks();
    // Windows ignores character set 0.
    let square =
        ratios.iter().position(|&[set, x, low, high]| set != 0 && (low..=high).contains(&x))?;
    let group = usize::from(word(6 + 4 * count + 2 * square)?);

    let mut best = None;
    for at in (group + 4..).step_by(6).take(word(group)?.into()) {
        let [top, bottom] = [word(at + 2)?, word(at + 4)?].map(|word| i32::from(word as i16));
        if top - bottom <= height {
            best = Some(Cell { em: word(at)?.max(1).into(), baseline: top });
        }
        if top - bottom >= height {
            return best;
        }
    }
    None
}
