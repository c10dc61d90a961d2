//! The `surface` library.

use glam::{IVec2, Vec2};

use super::material::Bound;
use crate::api::Realm;
use crate::assets::font::Effects;
use crate::engine::draw::text;
use crate::engine::{
    FontRequest, Fonts, MaterialId, Materials, Recorder, Resources, Result, Surface,
};
use crate::script::args::{Arg, Read, Rgba};
use crate::script::registry::Api;
use crate::script::returns::record;
use crate::script::stack::Slot;
use crate::services::{Localization, Services};
use crate::stream::Rect;

const GLYPHS: &str =
    "Windows' fonts have stand-ins of the same widths, whose shapes differ a little.";

pub fn register(api: &mut Api) {
    api.realm(Realm::Client);
    shapes(api);
    text(api);
    api.exact("surface.SetAlphaMultiplier", |surface: &mut Surface, scale: f32| {
        surface.alpha_multiplier = scale.clamp(0.0, 1.0)
    });
    api.exact("surface.GetAlphaMultiplier", |surface: &mut Surface| surface.alpha_multiplier);
    for name in ["DisableClipping", "surface.DisableClipping"] {
        api.exact(name, |surface: &mut Surface, off: bool| {
            std::mem::replace(&mut surface.clipping_disabled, off)
        });
    }
    api.private(
        "setPaintArea",
        |surface: &mut Surface, origin: [f32; 2], clip: Option<[i32; 4]>| {
            surface.origin = origin.into();
            surface.clip =
                clip.map(|[left, top, right, bottom]| Rect::new(left, top, right, bottom));
        },
    );
    api.exact("surface.GetPanelPaintState", |surface: &mut Surface, recorder: &mut Recorder| {
        let clip = surface.clip.unwrap_or(recorder.screen().rect());
        record! {
            translate_x: surface.origin.x, translate_y: surface.origin.y, scissor_enabled: !surface.clipping_disabled,
            scissor_left: clip.left, scissor_top: clip.top, scissor_right: clip.right, scissor_bottom: clip.bottom,
        }
    });
}

fn shapes(api: &mut Api) {
    api.exact("surface.SetDrawColor", |surface: &mut Surface, Rgba(color)| surface.color = color);
    api.private("drawColor", |surface: &mut Surface| surface.color);
    api.exact(
        "surface.SetMaterial",
        |surface: &mut Surface, materials: &mut Materials, id: MaterialId| {
            surface.set_material(id);
            Bound::new(materials, id)
        },
    );
    api.exact("surface.SetTexture", |surface: &mut Surface, materials: &mut Materials, id: i32| {
        let material = materials.numbered(id).unwrap_or(MaterialId::WHITE);
        surface.set_material(material);
        Bound::new(materials, material)
    });
    api.exact("surface.GetTextureID", |resources: &mut Resources, name: String| {
        resources.load_material(&name, "").map(MaterialId::number)
    });
    api.exact("surface.GetTextureNameByID", |materials: &mut Materials, id: i32| {
        materials.numbered(id).map(|id| materials[id].name.clone()).unwrap_or_default()
    });
    api.exact("surface.GetTextureSize", |resources: &mut Resources, id: i32| {
        let material = resources.materials.numbered(id);
        material.map_or(Ok([0, 0]), |id| resources.material_size(id).map(|size| size.to_array()))
    });

    api.exact("surface.DrawRect", Surface::draw_rect);
    api.exact(
        "surface.DrawOutlinedRect",
        |surface: &mut Surface, recorder: &mut Recorder, rect: [i32; 4], border: Option<i32>| {
            surface.draw_outlined_rect(recorder, rect, border.unwrap_or(1))
        },
    );
    api.exact(
        "surface.DrawTexturedRect",
        |surface: &mut Surface,
         recorder: &mut Recorder,
         resources: &mut Resources,
         rect: [i32; 4]| {
            surface.draw_textured_rect(recorder, resources, rect, [Vec2::ZERO, Vec2::ONE])
        },
    );
    api.exact(
        "surface.DrawTexturedRectUV",
        |surface: &mut Surface,
         recorder: &mut Recorder,
         resources: &mut Resources,
         rect: [i32; 4],
         from: [f32; 2],
         to: [f32; 2]| {
            surface.draw_textured_rect(recorder, resources, rect, [from.into(), to.into()])
        },
    );
    api.exact("surface.DrawTexturedRectRotated", Surface::draw_rotated_rect);
    api.exact(
        "surface.DrawPoly",
        |surface: &mut Surface,
         recorder: &mut Recorder,
         resources: &mut Resources,
         Polygon(points)| { surface.draw_polygon(recorder, resources, &points) },
    );
    api.exact(
        "surface.DrawLine",
        |surface: &mut Surface, recorder: &mut Recorder, from: [f32; 2], to: [f32; 2]| {
            surface.draw_line(recorder, from.into(), to.into())
        },
    );
    api.approximate(
        "surface.DrawCircle",
        "The number of segments is Frisket's own.",
        |surface: &mut Surface,
         recorder: &mut Recorder,
         centre: [i32; 2],
         radius: f32,
         color: Option<Rgba>| {
            surface.color = color.map_or(surface.color, |color| color.0);
            surface.draw_circle(recorder, centre.into(), radius)
        },
    );
    api.private("roundedBox", Surface::draw_rounded_box);
}

fn text(api: &mut Api) {
    api.approximate("surface.CreateFont", "Missing families get an embedded stand-in. `symbol` is ignored, and `rotary` is a strikeout.",
        |fonts: &mut Fonts, name: String, font: FontRequest| fonts.create(&name, font),
    );
    api.private("defineSchemeFonts", |services: &mut Services, screen_height: Option<i32>| {
        services.schemes.define(&mut services.engine.resources.fonts, screen_height)
    });
    api.exact("language.Add", |localization: &mut Localization, key: String, text: String| {
        localization.add(&key, text)
    });
    api.approximate(
        "language.GetPhrase",
        "Knows added phrases and mounted English files, but few of the game's own without `--game`.",
        |localization: &mut Localization, key: String| {
            localization.phrase(&key).map_or(key, str::to_owned)
        },
    );
    api.lend_to_server(&["language.Add", "language.GetPhrase"]);
    api.exact("surface.SetFont", |surface: &mut Surface, fonts: &mut Fonts, name: String| {
        fonts.find(&name).map(|font| surface.font = font)
    });
    api.exact("surface.SetTextColor", |surface: &mut Surface, Rgba(color)| {
        surface.text_color = color
    });
    api.private("textColor", |surface: &mut Surface| surface.text_color);
    api.exact("surface.SetTextPos", |surface: &mut Surface, position: [i32; 2]| {
        surface.text_position = IVec2::from(position)
    });
    api.exact("surface.GetTextPos", |surface: &mut Surface| surface.text_position.to_array());
    api.approximate(
        "surface.GetTextSize",
        GLYPHS,
        |surface: &mut Surface,
         resources: &mut Resources,
         localization: &mut Localization,
         text: String| {
            let text = localization.localize(text);
            resources.fonts.measure(surface.font, &text, &mut resources.loader.notices)
        },
    );
    api.approximate(
        "surface.DrawText",
        GLYPHS,
        |surface: &mut Surface,
         recorder: &mut Recorder,
         resources: &mut Resources,
         localization: &mut Localization,
         text: String,
         additive: Option<bool>|
         -> Result {
            text::draw(surface, recorder, resources, &localization.localize(text), additive)
        },
    );
}

/// A polygon's vertex: its position, and its texture coordinates if it has any.
type Point = (Vec2, Option<Vec2>);

fn point(x: f32, y: f32, u: Option<f32>, v: Option<f32>) -> Point {
    (Vec2::new(x, y), u.or(v).map(|_| Vec2::new(u.unwrap_or(0.0), v.unwrap_or(0.0))))
}

impl Arg for Point {
    fn read(slot: Slot) -> Read<Self> {
        let table = slot.table()?;
        let (u, v) = (table.hint(c"u"), table.hint(c"v"));
        Ok(point(table.field(c"x")?, table.field(c"y")?, u, v))
    }
}

struct Polygon(Vec<Point>);

impl Arg for Polygon {
    fn read(slot: Slot) -> Read<Self> {
        let plain = slot.with_table(*b"xyuv", |table, names| {
            let rows = table.sequence()?;
            let mut points = Vec::with_capacity(rows.len());
            for row in rows {
                let fields = row.table()?.numbers(names)?;
                let [x, y, u, v] = fields.map(|field| field.map(|number| number as f32));
                points.push(point(x?, y?, u, v));
            }
            Some(points)
        });
        plain.map_or_else(|| slot.read(), Ok).map(Self)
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
