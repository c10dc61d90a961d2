//! Fonts as `surface.CreateFont` defines them, with their shaped characters and their glyphs.

use std::rc::Rc;

use glam::IVec2;
use rustc_hash::FxHashMap;

use super::atlas::{Atlas, Sprite};
use super::textures::Textures;
use crate::assets::font::{self, Effects, Library, Placed, Strike, Typesetter};
use crate::assets::stand_in::stock;
use crate::engine::fault::Result;
use crate::engine::notices::Notices;
use crate::report::Limits;

/// Caches are emptied at this many entries, so that memory stays flat whatever the text.
const MOST_CACHED: usize = 4096;
/// Scripts without spaces or simple characters are shaped in pieces of about this many bytes.
const LONGEST_RUN: usize = 256;

/// The default is the first font that was defined.
#[derive(Clone, Copy, Debug, Default)]
pub struct FontId(usize);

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
    faces: Option<Rc<[Strike; 2]>>,
    characters: FxHashMap<char, Run>,
    glyphs: FxHashMap<GlyphKey, Option<(Sprite, IVec2)>>,
}

pub struct Fonts {
    pub library: Library,
    typesetter: Typesetter,
    all: Vec<Font>,
    by_name: FxHashMap<String, usize>,
    /// One warning serves for a whole text in a script that no font has.
    has_lacked_a_glyph: bool,
    limits: Limits,
}

impl Fonts {
    pub fn new(limits: Limits) -> Self {
        let (library, typesetter, all, by_name) = Default::default();
        Self { library, typesetter, all, by_name, has_lacked_a_glyph: false, limits }
    }

    pub fn create(&mut self, name: &str, request: FontRequest) -> Result {
        self.limits.admit(name, self.all.len())?;
        self.limits.admit(&request.family, 0)?;
        let font = Font {
            request,
            faces: None,
            characters: Default::default(),
            glyphs: Default::default(),
        };
        let Self { all, by_name, .. } = self;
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

    pub fn find(&self, name: &str) -> Result<FontId> {
        let index = self.by_name.get(&name.to_lowercase());
        Ok(FontId(*index.ok_or_else(|| format!("'{name}' isn't a valid font"))?))
    }

    pub fn request(&self, font: FontId) -> &FontRequest {
        &self.all[font.0].request
    }

    /// A font's own face and its fallback.
    pub fn faces(&mut self, font: FontId, notices: &mut Notices) -> Result<Rc<[Strike; 2]>> {
        let font = self.all.get_mut(font.0).ok_or("no font is set")?;
        if let Some(faces) = &font.faces {
            return Ok(Rc::clone(faces));
        }
        let FontRequest { ref family, size, weight, italic, .. } = font.request;
        let (own, stand_in) = self.library.find(family, size, weight, italic)?;
        if let Some(stand_in) = stand_in {
            // Any copy of the game has its fonts, so none is mounted.
            let hint = if stock::has_font(family) { "; --game would supply it" } else { "" };
            notices.note_stand_in(format!("the font '{family}' is drawn with {stand_in}{hint}"));
        }
        Ok(Rc::clone(font.faces.insert(Rc::new([own, font::fallback(size, weight, italic)?]))))
    }

    /// The width of the widest line, and the height of all lines.
    pub fn measure(
        &mut self,
        font: FontId,
        text: &str,
        notices: &mut Notices,
    ) -> Result<(f64, f64)> {
        let faces = self.faces(font, notices)?;
        let (mut width, mut height) = (0, 0);
        for line in text.split('\n') {
            let advance = |(first, run)| {
                self.shape(font, &faces, first, run, notices)
                    .iter()
                    .map(|(_, placed)| i64::from(placed.advance))
                    .sum::<i64>()
            };
            width = width.max(runs(line).map(advance).sum());
            height += i64::from(self.request(font).size);
        }
        Ok((width as f64, height as f64))
    }

    /// The glyphs of one of a text's [`runs`].
    pub fn shape(
        &mut self,
        font: FontId,
        faces: &[Strike; 2],
        first: char,
        text: &str,
        notices: &mut Notices,
    ) -> Run {
        let font = &mut self.all[font.0];
        let is_single = text.len() == first.len_utf8();
        if let Some(run) = font.characters.get(&first).filter(|_| is_single) {
            return Rc::clone(run);
        }
        // Without `extended` the game takes only Latin-1 from the font, and the rest from its fallback.
        let is_own = (font.request.extended || first <= '\u{FF}') && faces[0].has(first);
        let is_fallback = !is_own && (faces[1].has(first) || !faces[0].has(first));
        let is_absent = is_fallback && !faces[1].has(first);
        let (is_fallback, text) = match first {
            '\t' => (false, " "),
            _ if first.is_control() || is_absent && is_invisible(first) => (false, ""),
            _ if is_absent && is_blank(first) => (false, " "),
            _ => {
                if is_absent && !std::mem::replace(&mut self.has_lacked_a_glyph, true) {
                    notices.warn("missing-asset", missing_glyph(first, &font.request.family));
                }
                (is_fallback, text)
            }
        };
        let shaped = self.typesetter.shape(&faces[usize::from(is_fallback)], text);
        let run: Run = shaped.into_iter().map(|placed| (is_fallback, placed)).collect();
        if is_single {
            if font.characters.len() >= MOST_CACHED {
                font.characters.clear();
            }
            font.characters.insert(first, Rc::clone(&run));
        }
        run
    }

    /// A glyph's place in the atlas and its offset from the pen, unless it is blank.
    pub fn glyph(
        &mut self,
        font: FontId,
        faces: &[Strike; 2],
        key: GlyphKey,
        atlas: &mut Atlas,
        textures: &mut Textures,
    ) -> Result<Option<(Sprite, IVec2)>> {
        if let Some(&known) = self.all[font.0].glyphs.get(&key) {
            return Ok(known);
        }
        let effects = self.all[font.0].request.effects;
        let mut placed = None;
        if let Some((coverage, offset)) = faces[usize::from(key.0)].rasterise(key.1) {
            let glyph = effects.apply(&coverage, offset);
            placed = atlas.add(&glyph.image, false, textures)?.map(|sprite| (sprite, glyph.offset));
        }
        self.all[font.0].glyphs.insert(key, placed);
        Ok(placed)
    }

    pub(super) fn forget_glyphs(&mut self) {
        self.all.iter_mut().for_each(|font| font.glyphs.clear());
    }
}

/// Spaces, and the Hangul fillers with which players make blank names.
fn is_blank(character: char) -> bool {
    character.is_whitespace()
        || matches!(character, '\u{115F}' | '\u{1160}' | '\u{3164}' | '\u{FFA0}')
}

/// Marks of direction and joining, variation selectors and tags, which take no room.
fn is_invisible(character: char) -> bool {
    matches!(
        character,
        '\u{61C}' | '\u{180B}'..='\u{180F}' | '\u{200B}'..='\u{200F}' | '\u{202A}'..='\u{202E}'
            | '\u{2060}'..='\u{206F}' | '\u{FE00}'..='\u{FE0F}' | '\u{FEFF}' | '\u{E0000}'..='\u{E0FFF}'
    )
}

fn missing_glyph(character: char, family: &str) -> String {
    format!(
        "neither the font '{family}' nor the fallback has '{character}' (U+{:04X}), so it and others that are \
         missing are drawn as boxes",
        u32::from(character)
    )
}

/// Splits text into what can be shaped alone. The game does not kern, so in most scripts that is
/// each character, and no string is ever shaped twice.
pub fn runs(text: &str) -> impl Iterator<Item = (char, &str)> {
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
