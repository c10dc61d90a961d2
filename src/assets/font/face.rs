use std::borrow::Cow;
use std::sync::Arc;

use glam::{IVec2, UVec2};
use swash::scale::{Render, ScaleContext, Source};
use swash::shape::ShapeContext;
use swash::text::{Codepoint, Script};
use swash::zeno::{Angle, Transform};
use swash::{CacheKey, FontRef, StringId};

use crate::assets::guard::guarded;
use crate::stream::Image;

/// Windows picks a bold face from this weight up.
pub const BOLD: u16 = 600;
const DAMAGED: &str = "its tables contradict each other";
/// Four times the largest font size. An outline beyond it comes from a damaged file.
const LARGEST_GLYPH: f32 = 1000.0;

#[derive(Clone)]
pub struct Face {
    bytes: Arc<Cow<'static, [u8]>>,
    offset: u32,
    key: CacheKey,
    pub weight: u16,
    pub italic: bool,
    /// The heights above and below the baseline that make Windows' character cell, in ems.
    ascent: f32,
    descent: f32,
}

impl Face {
    pub fn new(bytes: Cow<'static, [u8]>, index: u32) -> Result<Self, String> {
        guarded(|| Self::read(bytes, index)).ok_or(DAMAGED)?
    }

    fn read(bytes: Cow<'static, [u8]>, index: u32) -> Result<Self, String> {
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
        let (weight, italic) = (attributes.weight().0, attributes.style() != swash::Style::Normal);
        Ok(Self { bytes: Arc::new(bytes), offset, key, weight, italic, ascent, descent })
    }

    fn font(&self) -> FontRef<'_> {
        FontRef { data: &self.bytes, offset: self.offset, key: self.key }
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

    pub fn has(&self, character: char) -> bool {
        guarded(|| self.font().charmap().map(character) != 0).unwrap_or(false)
    }

    /// The game's font size is the height of the cell, not the em.
    fn em(&self, cell_height: i32) -> f32 {
        (cell_height as f32 / (self.ascent + self.descent)).round().max(1.0)
    }

    /// The baseline's distance from the top of the cell.
    pub fn baseline(&self, cell_height: i32) -> i32 {
        (cell_height as f32 * self.ascent / (self.ascent + self.descent)).round() as i32
    }
}

/// A face, and what must be faked to make it the one that was asked for.
#[derive(Clone)]
pub struct Match {
    pub face: Face,
    pub embolden: bool,
    pub slant: bool,
}

impl Match {
    pub(super) fn new(face: Face, weight: u16, italic: bool) -> Self {
        Self { embolden: weight >= BOLD && face.weight < BOLD, slant: italic && !face.italic, face }
    }
}

/// A glyph in a line of text. As in the game, everything is on whole pixels.
#[derive(Clone, Copy, Debug)]
pub struct Placed {
    pub glyph: u16,
    pub offset: IVec2,
    pub advance: i32,
}

/// The caches behind shaping and rasterising.
#[derive(Default)]
pub struct Typesetter {
    shapes: ShapeContext,
    scales: ScaleContext,
}

impl Typesetter {
    /// Tries a face on common letters, so that damage is told when its file is read.
    pub fn prove(face: &Face) -> Result<(), String> {
        let font = Match { face: face.clone(), embolden: false, slant: false };
        let mut typesetter = Self::default();
        let trial = || {
            for placed in typesetter.place(&font, 16, "Hamburg 0123456789") {
                typesetter.render(&font, 16, placed.glyph);
            }
        };
        Ok(guarded(trial).ok_or(DAMAGED)?)
    }

    pub fn shape(&mut self, font: &Match, cell_height: i32, text: &str) -> Vec<Placed> {
        self.or_blank(|own| own.place(font, cell_height, text))
    }

    /// A glyph's coverage and the offset of its top left from the pen, or `None` if it is blank.
    pub fn rasterise(
        &mut self,
        font: &Match,
        cell_height: i32,
        glyph: u16,
    ) -> Option<(Image<u8>, IVec2)> {
        self.or_blank(|own| own.render(font, cell_height, glyph))
    }

    fn or_blank<T: Default>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        guarded(|| work(self)).unwrap_or_else(|| {
            // The caches may have been left half-written.
            *self = Self::default();
            T::default()
        })
    }

    fn place(&mut self, font: &Match, cell_height: i32, text: &str) -> Vec<Placed> {
        let mut scripts = text.chars().map(Codepoint::script);
        let script = scripts.find(|script| !matches!(script, Script::Common | Script::Inherited));
        let builder = self.shapes.builder(font.face.font()).script(script.unwrap_or(Script::Latin));
        // The game neither kerns nor forms ligatures.
        let mut shaper =
            builder.size(font.face.em(cell_height)).features(&[("kern", 0), ("liga", 0)]).build();
        shaper.add_str(text);

        let pixels = |length: f32| length.clamp(-LARGEST_GLYPH, LARGEST_GLYPH).round() as i32;
        let mut placed = Vec::new();
        shaper.shape_with(|cluster| {
            placed.extend(cluster.glyphs.iter().map(|glyph| Placed {
                glyph: glyph.id,
                offset: IVec2::new(pixels(glyph.x), -pixels(glyph.y)),
                advance: pixels(glyph.advance) + i32::from(font.embolden && glyph.advance > 0.0),
            }));
        });
        placed
    }

    fn render(&mut self, font: &Match, cell_height: i32, glyph: u16) -> Option<(Image<u8>, IVec2)> {
        let em = font.face.em(cell_height);
        let mut scaler = self.scales.builder(font.face.font()).size(em).hint(true).build();
        let bounds = scaler.scale_outline(glyph)?.bounds();
        let reach = [bounds.min.x, bounds.min.y, bounds.max.x, bounds.max.y];
        if !reach.iter().all(|edge| edge.abs() < LARGEST_GLYPH) {
            return None;
        }
        let image = Render::new(&[Source::Outline])
            .embolden(if font.embolden { (em / 48.0).max(0.3) } else { 0.0 })
            .transform(font.slant.then(|| Transform::skew(Angle::from_degrees(12.0), Angle::ZERO)))
            .render(&mut scaler, glyph)?;
        let place = image.placement;
        let size = UVec2::new(place.width, place.height);
        (size.min_element() > 0)
            .then(|| (Image::new(size, image.data), IVec2::new(place.left, -place.top)))
    }
}
