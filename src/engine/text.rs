//! Fonts as `surface.CreateFont` defines them, and text as quads from the atlas.

use std::rc::Rc;

use glam::{IVec2, Vec2};
use rustc_hash::FxHashMap;

use super::atlas::Sprite;
use super::draw::Indices;
use super::{Engine, Result};
use crate::assets::File;
use crate::assets::font::{self, Effects, Library, Match, Placed, Typesetter};
use crate::assets::model::Geometry;
use crate::stream::{Blend, TextureId};

/// Caches are emptied at this many entries, so that memory stays flat whatever the text.
const MOST_CACHED: usize = 4096;
/// Scripts without spaces or simple characters are shaped in pieces of about this many bytes.
const LONGEST_RUN: usize = 256;

#[derive(Clone, Debug, PartialEq)]
pub struct FontRequest {
    pub family: String,
    /// The height of a line, in pixels.
    pub size: i32,
    pub weight: u16,
    pub italic: bool,
    pub extended: bool,
    pub underline: bool,
    pub strikeout: bool,
    pub additive: bool,
    pub effects: Effects,
}

/// A glyph of a font's own face or, with `true`, of its fallback.
type GlyphKey = (bool, u16);
type Run = Rc<[(bool, Placed)]>;

struct Font {
    request: FontRequest,
    /// The own face and the fallback, found when the font is first used.
    faces: Option<Rc<[Match; 2]>>,
    characters: FxHashMap<char, Run>,
    glyphs: FxHashMap<GlyphKey, Option<(Sprite, IVec2)>>,
}

#[derive(Default)]
pub struct Fonts {
    pub library: Library,
    typesetter: Typesetter,
    all: Vec<Font>,
    by_name: FxHashMap<String, usize>,
    /// Kept for its allocations.
    quads: Geometry,
}

impl Fonts {
    pub(super) fn forget_glyphs(&mut self) {
        self.all.iter_mut().for_each(|font| font.glyphs.clear());
    }

    fn shape(&mut self, font: usize, faces: &[Match; 2], first: char, text: &str) -> Run {
        let font = &mut self.all[font];
        let is_single = text.len() == first.len_utf8();
        if let Some(run) = font.characters.get(&first).filter(|_| is_single) {
            return Rc::clone(run);
        }
        // Without `extended` the game takes only Latin-1 from the font, and the rest from its fallback.
        let is_own = (font.request.extended || first <= '\u{FF}') && faces[0].face.has(first);
        let is_fallback = !is_own && (faces[1].face.has(first) || !faces[0].face.has(first));
        let shaped = match first {
            '\t' => self.typesetter.shape(&faces[0], font.request.size, " "),
            _ if first.is_control() => Vec::new(),
            _ => self.typesetter.shape(&faces[usize::from(is_fallback)], font.request.size, text),
        };
        let run: Run =
            shaped.into_iter().map(|placed| (is_fallback && first != '\t', placed)).collect();
        if is_single {
            if font.characters.len() >= MOST_CACHED {
                font.characters.clear();
            }
            font.characters.insert(first, Rc::clone(&run));
        }
        run
    }
}

/// Splits text into what can be shaped alone. The game does not kern, so in most scripts that is
/// each character, and no string is ever shaped twice.
fn runs(text: &str) -> impl Iterator<Item = (char, &str)> {
    let is_joining = |c: char| matches!(c, '\u{300}'..='\u{36F}' | '\u{590}'..='\u{1CFF}');
    let mut rest = text;
    std::iter::from_fn(move || {
        let mut characters = rest.char_indices();
        let (_, first) = characters.next()?;
        let end = characters
            .find(|&(at, c)| !is_joining(c) || at > LONGEST_RUN)
            .map_or(rest.len(), |(at, _)| at);
        let run;
        (run, rest) = rest.split_at(end);
        Some((first, run))
    })
}

impl Engine {
    pub(super) fn add_font_file(&mut self, file: &File) {
        if let Err(cause) =
            self.mounts.read_file(file).and_then(|bytes| self.fonts.library.add(bytes))
        {
            self.warn_damaged(&file.name(), &cause);
        }
    }

    pub fn create_font(&mut self, name: &str, request: FontRequest) -> Result {
        self.admit(name, self.fonts.all.len())?;
        self.admit(&request.family, 0)?;
        let font = Font {
            request,
            faces: None,
            characters: Default::default(),
            glyphs: Default::default(),
        };
        let Fonts { all, by_name, .. } = &mut self.fonts;
        match by_name.get(&name.to_lowercase()) {
            // Some scripts create their fonts again in every frame.
            Some(&index) if all[index].request == font.request => {}
            Some(&index) => all[index] = font,
            None => {
                by_name.insert(name.to_lowercase(), all.len());
                all.push(font);
            }
        }
        Ok(())
    }

    pub fn set_font(&mut self, name: &str) -> Result {
        let index = self.fonts.by_name.get(&name.to_lowercase());
        self.surface.font = Some(*index.ok_or_else(|| format!("'{name}' isn't a valid font"))?);
        Ok(())
    }

    /// Before any `SetFont`, the game has whichever font it used last; we have the first defined.
    fn current_font(&mut self) -> Result<(usize, Rc<[Match; 2]>)> {
        let index = self.surface.font.unwrap_or(0);
        let font = self.fonts.all.get(index).ok_or("no font is set")?;
        if let Some(faces) = &font.faces {
            return Ok((index, Rc::clone(faces)));
        }
        let FontRequest { family, weight, italic, .. } = font.request.clone();
        let (own, stand_in) = self.fonts.library.find(&family, weight, italic)?;
        if let Some(stand_in) = stand_in {
            self.note_stand_in(format!("the font '{family}' is drawn with {stand_in}"));
        }
        let faces = Rc::new([own, font::fallback(weight, italic)?]);
        self.fonts.all[index].faces = Some(Rc::clone(&faces));
        Ok((index, faces))
    }

    /// The width of the widest line, and the height of all lines.
    pub fn text_size(&mut self, text: &str) -> Result<(f64, f64)> {
        let (font, faces) = self.current_font()?;
        let (mut width, mut height) = (0, 0);
        for line in text.split('\n') {
            let advance = |(first, run)| {
                self.fonts
                    .shape(font, &faces, first, run)
                    .iter()
                    .map(|(_, placed)| i64::from(placed.advance))
                    .sum::<i64>()
            };
            width = width.max(runs(line).map(advance).sum());
            height += i64::from(self.fonts.all[font].request.size);
        }
        Ok((width as f64, height as f64))
    }

    /// Draws one line at the text position, and moves that to its end.
    pub fn draw_text(&mut self, text: &str, additive: Option<bool>) -> Result {
        self.make_room(text.len())?;
        let (font, faces) = self.current_font()?;
        let FontRequest { size, underline, strikeout, .. } = self.fonts.all[font].request;
        let additive = additive.unwrap_or(self.fonts.all[font].request.additive);
        let color = self.visible(self.surface.text_color);

        let start = self.surface.text_position;
        let mut pen = start + IVec2::Y * faces[0].face.baseline(size);
        let mut page = None;
        for (first, run) in runs(text) {
            for &(is_fallback, placed) in self.fonts.shape(font, &faces, first, run).iter() {
                if let Some(color) = color
                    && let Some((sprite, offset)) =
                        self.glyph(font, &faces, (is_fallback, placed.glyph))?
                {
                    if let Some(full) = page.replace(sprite.page).filter(|&old| old != sprite.page)
                    {
                        self.draw_glyphs(full, additive)?;
                    }
                    let origin: Vec2 = pen.as_vec2() + (placed.offset + offset).as_vec2();
                    self.fonts.quads.push_quad(self.surface.rectangle(
                        origin,
                        sprite.size,
                        sprite.uv,
                        color,
                    ));
                }
                pen.x = pen.x.saturating_add(placed.advance);
            }
        }
        self.surface.text_position.x = pen.x;
        page.map_or(Ok(()), |page| self.draw_glyphs(page, additive))?;

        let Some(color) = color else { return Ok(()) };
        for (_, y) in [(underline, pen.y + 1), (strikeout, pen.y - size / 4)]
            .into_iter()
            .filter(|(wanted, _)| *wanted)
        {
            self.fill_rects(
                &[[start.x, y, pen.x.saturating_sub(start.x), (size / 16).max(1)]],
                color,
            )?;
        }
        Ok(())
    }

    fn glyph(
        &mut self,
        font: usize,
        faces: &[Match; 2],
        key: GlyphKey,
    ) -> Result<Option<(Sprite, IVec2)>> {
        if let Some(&known) = self.fonts.all[font].glyphs.get(&key) {
            return Ok(known);
        }
        let FontRequest { size, effects, .. } = self.fonts.all[font].request;
        let mut placed = None;
        if let Some((coverage, offset)) =
            self.fonts.typesetter.rasterise(&faces[usize::from(key.0)], size, key.1)
        {
            let glyph = effects.apply(&coverage, offset);
            placed = self.add_sprite(&glyph.image, false)?.map(|sprite| (sprite, glyph.offset));
        }
        self.fonts.all[font].glyphs.insert(key, placed);
        Ok(placed)
    }

    fn draw_glyphs(&mut self, page: TextureId, additive: bool) -> Result {
        let mut look = self.atlas_look(page);
        if additive {
            look.paint.blend = Some(Blend::GLOW);
        }
        let mut quads = std::mem::take(&mut self.fonts.quads);
        let drawn =
            self.draw_on_surface(&mut look, &quads.corners, Indices::Triangles(&quads.indices));
        quads.corners.clear();
        quads.indices.clear();
        self.fonts.quads = quads;
        drawn
    }
}
