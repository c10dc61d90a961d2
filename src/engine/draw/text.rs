//! Text, as quads from the atlas.

use glam::{IVec2, Vec2};

use super::surface::{Surface, atlas_look};
use crate::engine::fault::Result;
use crate::engine::recorder::Recorder;
use crate::engine::resources::{FontRequest, Resources, runs};
use crate::stream::{Blend, TextureId};

/// Draws one line at the text position, and moves that to its end.
pub fn draw(
    surface: &mut Surface,
    recorder: &mut Recorder,
    resources: &mut Resources,
    text: &str,
    additive: Option<bool>,
) -> Result {
    recorder.make_room(text.len())?;
    let Resources { fonts, atlas, textures, loader, .. } = resources;
    let font = surface.font;
    let faces = fonts.faces(font, &mut loader.notices)?;
    let FontRequest { size, underline, strikeout, .. } = *fonts.request(font);
    let additive = additive.unwrap_or(fonts.request(font).additive);
    let color = surface.visible(recorder, surface.text_color);

    let start = surface.text_position;
    let mut pen = start + IVec2::Y * faces[0].baseline();
    let mut page = None;
    for (first, run) in runs(text) {
        for &(is_fallback, placed) in
            fonts.shape(font, &faces, first, run, &mut loader.notices).iter()
        {
            if let Some(color) = color
                && let Some((sprite, offset)) =
                    fonts.glyph(font, &faces, (is_fallback, placed.glyph), atlas, textures)?
            {
                if let Some(full) = page.replace(sprite.page).filter(|&old| old != sprite.page) {
                    draw_glyphs(surface, recorder, full, additive)?;
                }
                let origin: Vec2 = pen.as_vec2() + (placed.offset + offset).as_vec2();
                surface.gathered.push_quad(surface.rectangle(
                    origin,
                    sprite.size,
                    sprite.uv,
                    color,
                ));
            }
            pen.x = pen.x.saturating_add(placed.advance);
        }
    }
    surface.text_position.x = pen.x;
    page.map_or(Ok(()), |page| draw_glyphs(surface, recorder, page, additive))?;

    let Some(color) = color else { return Ok(()) };
    for (_, y) in [(underline, pen.y + 1), (strikeout, pen.y - size / 4)]
        .into_iter()
        .filter(|(wanted, _)| *wanted)
    {
        surface.fill_rects(
            recorder,
            &[[start.x, y, pen.x.saturating_sub(start.x), (size / 16).max(1)]],
            color,
        )?;
    }
    Ok(())
}

fn draw_glyphs(
    surface: &mut Surface,
    recorder: &mut Recorder,
    page: TextureId,
    additive: bool,
) -> Result {
    let mut look = atlas_look(recorder, page);
    if additive {
        look.paint.blend = Some(Blend::GLOW);
    }
    surface.draw_gathered(recorder, &mut look)
}
