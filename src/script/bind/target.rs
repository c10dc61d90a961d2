//! Render targets, copies between them, and reading them back.

use glam::UVec2;

use crate::api::Realm;
use crate::assets::{picture, vtf};
use crate::engine::draw::screen;
use crate::engine::{DepthMode, Recorder, Resources, Result, TextureHandle, Textures};
use crate::report::{Limit, Limits};
use crate::script::args::{Arg, Caller, IfGiven, Read};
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
    api.exact("GetRenderTarget", |textures: &mut Textures, name: String, size: [i32; 2]| {
        textures.render_target(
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
        |textures: &mut Textures,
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
            textures.render_target(
                &name,
                size,
                depth,
                vtf::sampler(flags as u32),
                !OPAQUE_FORMATS.contains(&format),
            )
        },
    );
    api.lend_to_server(&["GetRenderTarget", "GetRenderTargetEx"]);
    api.private("loadTexture", |resources: &mut Resources, name: String| {
        resources.load_texture(&name)
    });

    api.exact(
        "render.PushRenderTarget",
        |recorder: &mut Recorder,
         textures: &mut Textures,
         target: Option<TextureHandle>,
         area: [IfGiven<i32>; 4],
         Caller(site)| {
            let viewport = super::cam::viewport(area.map(|number| number.0));
            recorder.push_target(textures, target, viewport, site)
        },
    );
    api.exact("render.PopRenderTarget", |recorder: &mut Recorder, textures: &mut Textures| {
        recorder.pop_target(textures)
    });
    api.exact(
        "render.SetRenderTarget",
        |recorder: &mut Recorder, textures: &mut Textures, target: Option<TextureHandle>| {
            recorder.set_target(textures, target)
        },
    );
    api.approximate(
        "render.SetRenderTargetEx",
        "Only compiled shaders draw to the indices 1 to 3, and those are unset at the end of a frame.",
        |recorder: &mut Recorder,
         textures: &mut Textures,
         index: i32,
         target: Option<TextureHandle>| {
            recorder.set_target_at(textures, index, target)
        },
    );
    api.exact("render.GetRenderTarget", |recorder: &mut Recorder| recorder.current_target());
    api.exact("render.SetViewPort", |recorder: &mut Recorder, [x, y, w, h]: [i32; 4]| {
        recorder.set_viewport(Rect::at(x, y, w, h))
    });
    for name in ["render.MaxTextureWidth", "render.MaxTextureHeight"] {
        api.approximate(name, "The `texture-size` limit.", |limits: &mut Limits| {
            limits.get(Limit::TextureSize)
        });
    }

    api.exact("render.CopyRenderTargetToTexture", screen::copy_to_texture);

    api.exact("render.CapturePixels", |recorder: &mut Recorder, textures: &mut Textures| {
        recorder.capture_pixels(&mut textures.uploads)
    });
    api.exact("render.ReadPixel", |recorder: &mut Recorder, [x, y]: [i32; 2]| {
        let ([r, g, b, a], has_alpha) = recorder.captured_pixel(x, y);
        ([r, g, b], has_alpha.then_some(a))
    });
    api.exact(
        "render.Capture",
        |recorder: &mut Recorder, textures: &mut Textures, capture: Capture| -> Result<Data> {
            let image = recorder.capture(capture.rect, &mut textures.uploads)?;
            Ok(Data::String(match &*capture.format {
                "png" => picture::encode_png(&image, capture.alpha)?,
                "jpg" | "jpeg" => picture::encode_jpeg(&image, capture.quality)?,
                other => return Err(format!("the format is 'png' or 'jpeg', not '{other}'").into()),
            }))
        },
    );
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
