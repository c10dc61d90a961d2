//! A face at one size: its advances and its glyphs, hinted in both directions as the game's are.

use std::cell::OnceCell;

use glam::{IVec2, UVec2};
use rustc_hash::FxHashMap;
use skrifa::instance::{LocationRef, Size};
use skrifa::outline::{DrawSettings, Engine, HintingInstance, HintingOptions, Target};
use swash::shape::ShapeContext;
use swash::text::{Codepoint, Script};

use super::face::{Cell, DAMAGED, Face, Style};
use super::metrics::{Advance, Metrics};
use super::outline::Outline;
use crate::assets::guard::guarded;
use crate::assets::stand_in::{Hinting, StandInFont};
use crate::stream::Image;

/// Four times the largest font size. An outline beyond it comes from a damaged file.
const LARGEST_GLYPH: f32 = 1000.0;
/// The tangent of 12 degrees.
const SLANT: f32 = 0.2126;

pub struct Strike {
    face: Face,
    cell: Cell,
    embolden: bool,
    slant: bool,
    hinting: Hinting,
    imitation: Option<Imitation>,
    /// Characters that the face keeps in other places.
    symbols: &'static [(char, char)],
    /// Made when it is first needed, since that runs the font's programs.
    scaler: OnceCell<Scaler>,
}

/// The room that a stand-in's glyphs must take.
struct Imitation {
    capital_height: f32,
    is_hinted: bool,
    advances: FxHashMap<u16, Advance>,
}

struct Scaler {
    em: f32,
    /// `None` if the font's programs fail.
    hinter: Option<HintingInstance>,
}

/// A glyph in a line of text. As in the game, everything is on whole pixels.
#[derive(Clone, Copy, Debug)]
pub struct Placed {
    pub glyph: u16,
    pub offset: IVec2,
    pub advance: i32,
}

impl Strike {
    pub(super) fn new(face: Face, height: i32, weight: u16, italic: bool) -> Self {
        Self {
            cell: face.cell(height),
            embolden: face.style.is_emboldened_for(weight),
            slant: italic && !face.style.italic,
            face,
            hinting: Hinting::Own,
            imitation: None,
            symbols: &[],
            scaler: OnceCell::new(),
        }
    }

    pub(super) fn standing_in(
        font: &StandInFont,
        height: i32,
        weight: u16,
        italic: bool,
    ) -> Result<Self, String> {
        let mut face = Face::new(std::sync::Arc::new(font.file.into()), 0)?;
        face.style = Style { italic: face.style.italic, ..font.style };
        let mut strike = Self::new(face, height, weight, italic);
        (strike.hinting, strike.symbols) = (font.hinting, font.symbols);
        if let Some(Metrics { cell, capital_height, is_hinted, advances }) =
            Metrics::of(font.metrics, height)
        {
            let by_glyph = |(character, advance)| Some((strike.face.glyph(character)?, advance));
            let advances = advances.into_iter().filter_map(by_glyph).collect();
            strike.cell = cell;
            strike.imitation = Some(Imitation { capital_height, is_hinted, advances });
        }
        Ok(strike)
    }

    /// Tries a face on common letters, so that damage is told when its file is read.
    pub(super) fn prove(face: &Face) -> Result<(), String> {
        let strike = Self::new(face.clone(), 16, 400, false);
        let trial = || {
            for placed in strike.place(&mut ShapeContext::new(), "Hamburg 0123456789") {
                strike.render(placed.glyph);
            }
        };
        Ok(guarded(trial).ok_or(DAMAGED)?)
    }

    /// The baseline's distance from the top of the line.
    pub fn baseline(&self) -> i32 {
        self.cell.baseline
    }

    pub fn has(&self, character: char) -> bool {
        self.face.glyph(character).is_some()
    }

    /// A glyph's coverage and the offset of its top left from the pen, or `None` if it is blank.
    pub fn rasterise(&self, glyph: u16) -> Option<(Image<u8>, IVec2)> {
        guarded(|| self.render(glyph)).flatten()
    }

    fn place(&self, shapes: &mut ShapeContext, text: &str) -> Vec<Placed> {
        let mut scripts = text.chars().map(Codepoint::script);
        let script = scripts.find(|script| !matches!(script, Script::Common | Script::Inherited));
        let builder = shapes.builder(self.face.font()).script(script.unwrap_or(Script::Latin));
        // The game neither kerns nor forms ligatures.
        let mut shaper =
            builder.size(self.scaler().em).features(&[("kern", 0), ("liga", 0)]).build();
        let symbol = |c| self.symbols.iter().find(|(key, _)| *key == c).map_or(c, |pair| pair.1);
        shaper.add_str(&text.chars().map(symbol).collect::<String>());

        let mut placed = Vec::new();
        shaper.shape_with(|cluster| {
            placed.extend(cluster.glyphs.iter().map(|glyph| Placed {
                glyph: glyph.id,
                offset: IVec2::new(pixels(glyph.x), -pixels(glyph.y)),
                advance: if glyph.advance > 0.0 {
                    self.advance(glyph.id, glyph.advance)
                } else {
                    0
                },
            }));
        });
        placed
    }

    fn advance(&self, glyph: u16, unhinted: f32) -> i32 {
        let advance = match self.imitated_advance(glyph) {
            Some(advance) => advance.pixels,
            // This comes from the hdmx table, if there is one.
            None => self.outline(glyph, self.scaler()).map_or(pixels(unhinted), |(_, own)| own),
        };
        advance + i32::from(self.embolden)
    }

    fn imitated_advance(&self, glyph: u16) -> Option<Advance> {
        self.imitation.as_ref()?.advances.get(&glyph).copied()
    }

    fn render(&self, glyph: u16) -> Option<(Image<u8>, IVec2)> {
        let (mut outline, advance) = self.outline(glyph, self.scaler())?;
        let (low, high) = outline.bounds()?;
        if !low.abs().max(high.abs()).cmplt(glam::Vec2::splat(LARGEST_GLYPH)).all() {
            return None;
        }
        if let Some(wanted) = self.imitated_advance(glyph) {
            if self.hinting == Hinting::Soft {
                let own = self.face.font().glyph_metrics(&[]).scale(self.scaler().em);
                let stretch = wanted.unrounded / own.advance_width(glyph).max(1.0);
                outline.move_horizontally(|point| point.x * stretch);
            } else {
                outline.refit(advance, wanted.pixels, (self.cell.em + 2) / 4);
            }
        }
        if self.slant {
            outline.move_horizontally(|point| point.x + point.y * SLANT);
        }
        let (coverage, offset) = outline.rasterise()?;
        let spread = 1 + (2 * self.cell.em - 1) / 100;
        Some((if self.embolden { overstrike(&coverage, spread) } else { coverage }, offset))
    }

    /// A glyph's outline and its advance.
    fn outline(&self, glyph: u16, scaler: &Scaler) -> Option<(Outline, i32)> {
        let source = self.face.outlines()?.get(glyph.into())?;
        let draw = |settings: DrawSettings| {
            let mut outline = Outline::default();
            let adjusted = source.draw(settings, &mut outline).ok()?;
            Some((outline, adjusted.advance_width))
        };
        let hinted = scaler.hinter.as_ref().and_then(|hinter| draw(hinter.into()));
        let (outline, advance) = hinted.or_else(|| draw(Size::new(scaler.em).into()))?;
        let unhinted = || self.face.font().glyph_metrics(&[]).scale(scaler.em).advance_width(glyph);
        Some((outline, pixels(advance.unwrap_or_else(unhinted))))
    }

    fn scaler(&self) -> &Scaler {
        self.scaler.get_or_init(|| {
            let own = self.scaler_at(self.cell.em as f32);
            match &self.imitation {
                Some(imitation) => self.scaler_for_capitals(imitation, own),
                None => own,
            }
        })
    }

    /// The size nearest to `start` whose capitals are as high as the imitated font's.
    fn scaler_for_capitals(&self, imitation: &Imitation, start: Scaler) -> Scaler {
        let height = |scaler: &Scaler| {
            let outline = self.face.glyph('H').and_then(|glyph| self.outline(glyph, scaler));
            outline.and_then(|(outline, _)| outline.bounds()).map_or(1.0, |(_, top)| top.y.max(1.0))
        };
        let error = |scaler: &Scaler| (height(scaler) - imitation.capital_height).abs();
        let estimate = (start.em * imitation.capital_height / height(&start)).round();
        let (mut best, steps) = (start, if imitation.is_hinted { 3 } else { 1 });
        for step in [0.0, -1.0, 1.0].into_iter().take(steps) {
            if error(&best) < 0.5 {
                break;
            }
            let other = self.scaler_at((estimate + step).max(1.0));
            if error(&other) < error(&best) {
                best = other;
            }
        }
        best
    }

    fn scaler_at(&self, em: f32) -> Scaler {
        let engine = match self.hinting {
            Hinting::Own | Hinting::Soft => Engine::Interpreter,
            Hinting::Automatic => Engine::Auto(None),
        };
        // Only for this target does the interpreter move points sideways.
        let options = HintingOptions { engine, target: Target::Mono };
        let hinter = self.face.outlines().and_then(|outlines| {
            HintingInstance::new(&outlines, Size::new(em), LocationRef::default(), options).ok()
        });
        Scaler { em, hinter }
    }
}

fn pixels(length: f32) -> i32 {
    length.clamp(-LARGEST_GLYPH, LARGEST_GLYPH).round() as i32
}

/// Windows emboldens a glyph by drawing it again, to the right.
fn overstrike(coverage: &Image<u8>, spread: i32) -> Image<u8> {
    Image::from_fn(coverage.size() + UVec2::X * spread as u32, |x, y| {
        let copies = (0..=spread).filter_map(|shift| coverage.at(x as i32 - shift, y as i32));
        copies.fold(0, u8::saturating_add)
    })
}

/// The caches behind shaping.
#[derive(Default)]
pub struct Typesetter(ShapeContext);

impl Typesetter {
    pub fn shape(&mut self, strike: &Strike, text: &str) -> Vec<Placed> {
        guarded(|| strike.place(&mut self.0, text)).unwrap_or_else(|| {
            // The caches may have been left half-written.
            *self = Self::default();
            Vec::new()
        })
    }
}
