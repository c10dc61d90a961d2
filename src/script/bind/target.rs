//! Render targets, copies between them, and reading them back.

use glam::UVec2;

use crate::api::Realm;
use crate::assets::{picture, vtf};
use crate::engine::{DepthMode, Engine, Result, TextureHandle};
use crate::script::args::{Arg, Caller, Color, Read};
use crate::script::registry::Api;
use crate::script::returns::Data;
use crate::script::stack::Slot;
use crate::stream::Rect;

/// The texture flags that the game gives a plain `GetRenderTarget`: trilinear, without mips.
const PLAIN_FLAGS: u32 = 258;
/// The `RT_SIZE_` modes that take the screen's size, whatever size is given.
const SCREEN_SIZED: [i32; 2] = [4, 6];
/// The `IMAGE_FORMAT_`s without alpha.
const OPAQUE_FORMATS: [i32; 5] = [2, 3, 4, 16, 17];

pub fn register(api: &mut Api) {
    api.realm(Realm::Client);
    api.exact("GetRenderTarget", |e: &mut Engine, name: String, size: [i32; 2]| {
        e.render_target(
            &name,
            Some(unsigned(size)),
            DepthMode::Separate,
            vtf::sampler(PLAIN_FLAGS),
            true,
        )
    });
    api.approximate(
        "GetRenderTargetEx",
        "Every format has 8 bits a channel. Sizes are literal, or the screen's.",
        |e: &mut Engine,
         name: String,
         size: [i32; 2],
         [size_mode, depth]: [i32; 2],
         flags: f64,
         _: f64,
         format: i32| {
            let depth = match depth {
                0 => DepthMode::Shared,
                2 => DepthMode::None,
                _ => DepthMode::Separate,
            };
            let size = (!SCREEN_SIZED.contains(&size_mode)).then(|| unsigned(size));
            e.render_target(
                &name,
                size,
                depth,
                vtf::sampler(flags as u32),
                !OPAQUE_FORMATS.contains(&format),
            )
        },
    );
    api.private("loadTexture", |e: &mut Engine, name: String| e.load_texture(&name));

    api.exact(
        "render.PushRenderTarget",
        |e: &mut Engine, target: Option<TextureHandle>, area: [Option<i32>; 4], Caller(site)| {
            e.push_target(target, super::cam::viewport(area), site)
        },
    );
    api.exact("render.PopRenderTarget", Engine::pop_target);
    api.exact("render.SetRenderTarget", Engine::set_target);
    api.approximate(
        "render.SetRenderTargetEx",
        "Only index 0 is drawn to.",
        |e: &mut Engine, index: i32, target: Option<TextureHandle>| {
            if index == 0 { e.set_target(target) } else { Ok(()) }
        },
    );
    api.exact("render.GetRenderTarget", |e: &mut Engine| e.current_target());
    api.exact("render.SetViewPort", |e: &mut Engine, [x, y, w, h]: [i32; 4]| {
        e.set_viewport(Rect::at(x, y, w, h))
    });
    for name in ["render.MaxTextureWidth", "render.MaxTextureHeight"] {
        api.approximate(name, "The `texture-size` limit.", |e: &mut Engine| {
            e.limits.get(crate::report::Limit::TextureSize)
        });
    }

    api.exact("render.ClearRenderTarget", |e: &mut Engine, target: TextureHandle, Color(color)| {
        e.clear_texture(target, color)
    });
    api.exact("render.CopyRenderTargetToTexture", Engine::copy_to_texture);
    api.exact("render.CopyTexture", Engine::copy_texture);
    api.approximate(
        "render.BlurRenderTarget",
        "The kernel is Frisket's own.",
        |e: &mut Engine, target: TextureHandle, amount: [f32; 2], passes: i32| {
            e.blur(target, amount.into(), passes)
        },
    );

    api.exact("render.CapturePixels", Engine::capture_pixels);
    api.exact("render.ReadPixel", |e: &mut Engine, [x, y]: [i32; 2]| {
        let ([r, g, b, a], has_alpha) = e.captured_pixel(x, y);
        ([r, g, b], has_alpha.then_some(a))
    });
    api.exact("render.Capture", |e: &mut Engine, capture: Capture| -> Result<Data> {
        let image = e.capture(capture.rect)?;
        Ok(Data::String(match &*capture.format {
            "png" => picture::encode_png(&image, capture.alpha)?,
            "jpg" | "jpeg" => picture::encode_jpeg(&image, capture.quality)?,
            other => return Err(format!("the format is 'png' or 'jpeg', not '{other}'").into()),
        }))
    });
}

fn unsigned(size: [i32; 2]) -> UVec2 {
    size.map(|side| side.max(1) as u32).into()
}

struct Capture {
    format: String,
    rect: Rect,
    quality: u8,
    alpha: bool,
}

impl Arg for Capture {
    fn read(slot: Slot) -> Read<Self> {
        let table = slot.table()?;
        let [x, y] = [c"x", c"y"].map(|name| table.hint(name).unwrap_or(0));
        Ok(Self {
            format: table.field::<String>(c"format")?.to_lowercase(),
            rect: Rect::at(x, y, table.field(c"w")?, table.field(c"h")?),
            quality: table.hint(c"quality").unwrap_or(90),
            alpha: table.hint(c"alpha").unwrap_or(true),
        })
    }
}
