//! The `surface` library.

use glam::{IVec2, Vec2};

use crate::api::Realm;
use crate::assets::font::Effects;
use crate::engine::{Engine, FontRequest, MaterialId, Result};
use crate::script::args::{Arg, Read, Rgba};
use crate::script::registry::Api;
use crate::script::returns::record;
use crate::script::stack::Slot;
use crate::stream::Rect;

const GLYPHS: &str = "Glyphs come from Frisket's rasteriser and often from a stand-in font, so widths differ a little.";

pub fn register(api: &mut Api) {
    api.realm(Realm::Client);
    shapes(api);
    text(api);
    api.exact("surface.SetAlphaMultiplier", |e: &mut Engine, scale: f32| {
        e.surface.alpha_multiplier = scale.clamp(0.0, 1.0)
    });
    api.exact("surface.GetAlphaMultiplier", |e: &mut Engine| e.surface.alpha_multiplier);
    for name in ["DisableClipping", "surface.DisableClipping"] {
        api.exact(name, |e: &mut Engine, off: bool| {
            std::mem::replace(&mut e.surface.clipping_disabled, off)
        });
    }
    api.private("setPaintArea", |e: &mut Engine, origin: [f32; 2], clip: Option<[i32; 4]>| {
        e.surface.origin = origin.into();
        e.surface.clip = clip.map(|[left, top, right, bottom]| Rect::new(left, top, right, bottom));
    });
    api.exact("surface.GetPanelPaintState", |e: &mut Engine| {
        let clip = e.surface.clip.unwrap_or(e.screen().rect());
        record! {
            translate_x: e.surface.origin.x, translate_y: e.surface.origin.y, scissor_enabled: !e.surface.clipping_disabled,
            scissor_left: clip.left, scissor_top: clip.top, scissor_right: clip.right, scissor_bottom: clip.bottom,
        }
    });
}

fn shapes(api: &mut Api) {
    api.exact("surface.SetDrawColor", |e: &mut Engine, Rgba(color)| e.surface.color = color);
    api.private("drawColor", |e: &mut Engine| e.surface.color);
    api.exact("surface.SetMaterial", |e: &mut Engine, material: MaterialId| {
        e.surface.set_material(material)
    });
    api.exact("surface.SetTexture", |e: &mut Engine, id: i32| {
        let material = e.material_numbered(id).unwrap_or(MaterialId::WHITE);
        e.surface.set_material(material);
    });
    api.exact("surface.GetTextureID", |e: &mut Engine, name: String| {
        e.load_material(&name, "").map(|id| id.0)
    });
    api.exact("surface.GetTextureNameByID", |e: &mut Engine, id: i32| {
        e.material_numbered(id).map(|id| e.material(id).name.clone()).unwrap_or_default()
    });
    api.exact("surface.GetTextureSize", |e: &mut Engine, id: i32| {
        e.material_numbered(id).map_or(Ok([0, 0]), |id| super::material::size(e, id))
    });

    api.exact("surface.DrawRect", Engine::draw_rect);
    api.exact("surface.DrawOutlinedRect", |e: &mut Engine, rect: [i32; 4], border: Option<i32>| {
        e.draw_outlined_rect(rect, border.unwrap_or(1))
    });
    api.exact("surface.DrawTexturedRect", |e: &mut Engine, rect: [i32; 4]| {
        e.draw_textured_rect(rect, [Vec2::ZERO, Vec2::ONE])
    });
    api.exact(
        "surface.DrawTexturedRectUV",
        |e: &mut Engine, rect: [i32; 4], from: [f32; 2], to: [f32; 2]| {
            e.draw_textured_rect(rect, [from.into(), to.into()])
        },
    );
    api.exact("surface.DrawTexturedRectRotated", Engine::draw_rotated_rect);
    api.exact("surface.DrawPoly", |e: &mut Engine, points: Vec<(Vec2, Option<Vec2>)>| {
        e.draw_polygon(&points)
    });
    api.exact("surface.DrawLine", |e: &mut Engine, from: [f32; 2], to: [f32; 2]| {
        e.draw_surface_line(from.into(), to.into())
    });
    api.approximate(
        "surface.DrawCircle",
        "The number of segments is Frisket's own.",
        |e: &mut Engine, centre: [i32; 2], radius: f32, color: Option<Rgba>| {
            e.surface.color = color.map_or(e.surface.color, |color| color.0);
            e.draw_circle(centre.into(), radius)
        },
    );
    api.private("roundedBox", Engine::draw_rounded_box);
}

fn text(api: &mut Api) {
    api.approximate("surface.CreateFont", "Missing families get an embedded stand-in. `symbol` is ignored, and `rotary` is a strikeout.",
        |e: &mut Engine, name: String, font: FontRequest| e.create_font(&name, font),
    );
    api.exact("language.Add", |e: &mut Engine, key: String, text: String| e.add_phrase(&key, text));
    api.approximate(
        "language.GetPhrase",
        "Knows added phrases and mounted English files, but few of the game's own.",
        |e: &mut Engine, key: String| e.phrase(&key).map_or(key, str::to_owned),
    );
    api.exact("surface.SetFont", |e: &mut Engine, name: String| e.set_font(&name));
    api.exact("surface.SetTextColor", |e: &mut Engine, Rgba(color)| e.surface.text_color = color);
    api.private("textColor", |e: &mut Engine| e.surface.text_color);
    api.exact("surface.SetTextPos", |e: &mut Engine, position: [i32; 2]| {
        e.surface.text_position = IVec2::from(position)
    });
    api.exact("surface.GetTextPos", |e: &mut Engine| e.surface.text_position.to_array());
    api.approximate("surface.GetTextSize", GLYPHS, |e: &mut Engine, text: String| {
        e.text_size(&e.localised(text))
    });
    api.approximate(
        "surface.DrawText",
        GLYPHS,
        |e: &mut Engine, text: String, additive: Option<bool>| -> Result {
            e.draw_text(&e.localised(text), additive)
        },
    );
}

/// A polygon's vertex: its position, and its texture coordinates if it has any.
impl Arg for (Vec2, Option<Vec2>) {
    fn read(slot: Slot) -> Read<Self> {
        let table = slot.table()?;
        let [u, v]: [Option<f32>; 2] = [table.hint(c"u"), table.hint(c"v")];
        let uv = u.or(v).map(|_| Vec2::new(u.unwrap_or(0.0), v.unwrap_or(0.0)));
        Ok((Vec2::new(table.field(c"x")?, table.field(c"y")?), uv))
    }
}

impl Arg for FontRequest {
    fn read(slot: Slot) -> Read<Self> {
        let table = slot.table()?;
        let flag = |name| table.hint(name).unwrap_or(false);
        Ok(Self {
            family: table.hint(c"font").unwrap_or_else(|| "Arial".to_owned()),
            size: table.hint(c"size").unwrap_or(13).clamp(4, 255),
            weight: table.hint(c"weight").unwrap_or(500f32) as u16,
            italic: flag(c"italic"),
            extended: flag(c"extended"),
            underline: flag(c"underline"),
            strikeout: flag(c"strikeout") || flag(c"rotary"),
            additive: flag(c"additive"),
            effects: Effects {
                antialias: table.hint(c"antialias").unwrap_or(true),
                outline: flag(c"outline"),
                shadow: flag(c"shadow"),
                blur: table.hint(c"blursize").unwrap_or(0).clamp(0, 80),
                scanlines: table.hint(c"scanlines").unwrap_or(0),
            },
        })
    }
}
