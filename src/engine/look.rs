//! Boils a material's parameters down to what a draw needs.

use glam::{Affine2, Mat4, Vec2, Vec3, Vec4};

use super::textures::Pixels;
use super::{Engine, MaterialId, Result, TextureHandle};
use crate::assets::{Material, Value};
use crate::stream::{Blend, BlendEquation, BlendOperation, Paint, Program};

/// Shaders that are drawn as the game draws them, apart from lighting and reflections.
const KNOWN_SHADERS: [&str; 10] = [
    "UnlitGeneric",
    "UnlitTwoTexture",
    "VertexLitGeneric",
    "LightmappedGeneric",
    "Sprite",
    "Wireframe",
    "WriteZ",
    "Modulate",
    "g_",
    "gmodscreenspace",
];

#[derive(Clone, Copy, Debug)]
pub struct Look {
    pub paint: Paint,
    /// In linear light.
    pub color: Vec4,
    pub vertex_color: bool,
    pub vertex_alpha: bool,
    pub is_lit: bool,
    pub is_wireframe: bool,
    pub is_hidden: bool,
    pub takes_fog: bool,
    /// Some texels show nothing, yet are not discarded.
    pub is_see_through: bool,
    pub uv_transform: Option<Affine2>,
    /// In texels; 32 without a texture.
    pub size: Vec2,
}

impl Look {
    /// Plain vertex colour, blended.
    pub fn flat(depth_test: bool) -> Self {
        Self {
            paint: Paint { blend: Some(Blend::TRANSLUCENT), depth_test, ..Paint::default() },
            color: Vec4::ONE,
            vertex_color: true,
            vertex_alpha: true,
            is_lit: false,
            is_wireframe: false,
            is_hidden: false,
            takes_fog: true,
            is_see_through: false,
            uv_transform: None,
            size: Vec2::splat(32.0),
        }
    }

    /// Scales colour and alpha, which makes an opaque material translucent.
    pub fn modulated(mut self, color: Vec3, alpha: f32) -> Self {
        self.color *= color.map(decode_parameter).extend(alpha.clamp(0.0, 1.0));
        if alpha < 1.0 {
            self.paint.blend = Some(match self.paint.blend {
                Some(Blend::ADDITIVE) => Blend::GLOW,
                blend => blend.unwrap_or(Blend::TRANSLUCENT),
            });
            (self.paint.depth_write, self.paint.alpha_write) = (false, false);
        }
        self
    }
}

/// Components up to 1 are gamma-decoded; larger ones are taken as linear already.
pub fn decode_parameter(component: f32) -> f32 {
    if component > 1.0 { component.min(1e6) } else { component.max(0.0).powf(2.2) }
}

impl Engine {
    pub(super) fn look(&mut self, id: MaterialId) -> Result<Look> {
        let now = self.clock.time;
        if let Some((look, time)) = &self.material(id).look
            && time.is_none_or(|time| time == now)
        {
            return Ok(*look);
        }
        let base = self.texture_parameter(id, "$basetexture")?;
        let frames = base.map_or(1, |texture| self.texture(texture).frame_count());
        let entry = &mut self.materials.all[id.0 as usize];
        for proxy in entry.material.proxies.clone() {
            run_proxy(&proxy, &mut entry.material, now, frames);
        }

        let (name, material) = (entry.name.clone(), entry.material.clone());
        if !KNOWN_SHADERS.iter().any(|shader| material.is(shader)) {
            let shader = &material.shader;
            self.warn("unknown-shader", format!("the material '{name}' needs the shader {shader}; drawing its base texture unlit"));
        }
        let second = if material.is("UnlitTwoTexture") {
            self.texture_parameter(id, "$texture2")?
        } else {
            None
        };
        let mut look = plain_look(&material);
        self.bind_textures(&mut look, &material, base.unwrap_or(TextureHandle::WHITE), second);
        self.materials.all[id.0 as usize].look =
            Some((look, (!material.proxies.is_empty()).then_some(now)));
        Ok(look)
    }

    fn bind_textures(
        &mut self,
        look: &mut Look,
        material: &Material,
        base: TextureHandle,
        second: Option<TextureHandle>,
    ) {
        let texture = self.texture(base);
        look.size = texture.size.as_vec2();
        look.is_see_through = matches!(texture.pixels, Pixels::Stored { is_see_through: true, .. })
            && look.paint.blend.is_some()
            && !look.paint.shader.alpha_test;
        if base == TextureHandle::WHITE && second.is_none() {
            return;
        }
        let paint = &mut look.paint;
        paint.textures[0] = Some(self.sampled(base, material.number("$frame", 0.0) as usize));
        let transform = uv_transform(material.matrix("$basetexturetransform"));
        // Portal addons give this shader a half turn, and the game shows their views upright.
        let is_applied = transform != Affine2::IDENTITY && !material.is("gmodscreenspace");
        look.uv_transform = is_applied.then_some(transform);

        let number = |name| material.number(name, 0.0);
        let effect = &mut paint.uniforms.effect;
        paint.shader.program = if let Some(second) = second {
            paint.textures[1] = Some(self.sampled(second, number("$frame2") as usize));
            let Affine2 { matrix2: m, translation: t } =
                uv_transform(material.matrix("$texture2transform")) * transform.inverse();
            (effect[0], effect[1]) =
                ([m.x_axis.x, m.y_axis.x, t.x, 0.0], [m.x_axis.y, m.y_axis.y, t.y, 0.0]);
            Program::TwoTextures
        } else if material.is("g_colourmodify") {
            let row = |names: [&str; 4]| {
                names.map(|name| material.number(&format!("$pp_colour_{name}"), 0.0))
            };
            *effect = [
                ["addr", "addg", "addb", "brightness"],
                ["mulr", "mulg", "mulb", "contrast"],
                ["colour", "inv", "", ""],
            ]
            .map(row);
            (paint.shader.raw_read, paint.shader.raw_write) = (true, true);
            Program::ColorModify
        } else if material.is("g_blur") || material.is("gmodscreenspace") {
            let reach = match () {
                () if material.is("g_blurx") => Vec2::X * 2.0 * number("$size"),
                () if material.is("g_blury") => Vec2::Y * 2.0 * number("$size"),
                () => Vec2::splat(1.5 * number("$blur")),
            };
            effect[0] = (reach / look.size).extend(0.0).extend(0.0).into();
            Program::Blur
        } else {
            Program::Textured
        };
    }
}

/// Everything but the textures.
fn plain_look(material: &Material) -> Look {
    let flag = |name| material.flag(name);
    let is_lit = material.is("VertexLitGeneric") || material.is("LightmappedGeneric");
    // Sprites take their blending from a render mode rather than from flags.
    let is_sprite = material.is("Sprite") && !material.is("SpriteCard");
    let sprite_mode = if is_sprite { material.number("$spriterendermode", 0.0) as i32 } else { 0 };
    let vertex_alpha = (flag("$vertexalpha") && !is_lit) || sprite_mode != 0;
    let is_translucent = vertex_alpha || flag("$translucent");

    let mut paint = Paint {
        blend: match (flag("$additive") || matches!(sprite_mode, 3 | 5 | 7..=9), is_translucent) {
            _ if material.is("g_subtract") => Some(Blend::uniform(BlendEquation {
                operation: BlendOperation::ReverseSubtract,
                ..Blend::ADDITIVE.color
            })),
            _ if material.is("Modulate") => Some(Blend::MULTIPLY),
            _ if material.is("WriteZ") => Some(Blend::INVISIBLE),
            (true, true) => Some(Blend::GLOW),
            (true, false) => Some(Blend::ADDITIVE),
            (false, true) => Some(Blend::TRANSLUCENT),
            (false, false) => None,
        },
        depth_test: !flag("$ignorez") && !matches!(sprite_mode, 3 | 9),
        two_sided: flag("$nocull") || is_sprite,
        ..Paint::default()
    };
    paint.shader.alpha_test = flag("$alphatest");
    paint.shader.raw_read = flag("$gammacolorread");
    paint.shader.raw_write = flag("$linearwrite");
    paint.depth_write = paint.depth_test && (paint.blend.is_none() || material.is("WriteZ"));
    paint.alpha_write = paint.blend.is_none() && !paint.shader.alpha_test;
    if paint.shader.alpha_test {
        let reference =
            Some(material.number("$alphatestreference", 0.0)).filter(|&reference| reference > 0.0);
        paint.uniforms.alpha_reference = (reference.unwrap_or(0.7) * 255.0).floor();
    }

    let color = |name| material.vector(name).map_or(Vec3::ONE, Vec4::truncate);
    // Without refraction there is only a faint tint to show.
    let alpha = if material.is("Refract") { 0.1 } else { material.number("$alpha", 1.0) };
    let look = Look {
        paint,
        vertex_color: (flag("$vertexcolor") && !is_lit) || sprite_mode != 0,
        vertex_alpha,
        is_lit: is_lit && !flag("$selfillum"),
        is_wireframe: material.is("Wireframe") || flag("$wireframe"),
        is_hidden: flag("$no_draw"),
        takes_fog: !flag("$nofog"),
        ..Look::flat(true)
    };
    look.modulated(color("$color") * color("$color2"), alpha)
}

fn uv_transform(matrix: Mat4) -> Affine2 {
    let [u, v, offset] =
        [matrix.x_axis, matrix.y_axis, matrix.w_axis].map(|axis| Vec2::new(axis.x, axis.y));
    Some(Affine2::from_cols(u, v, offset)).filter(Affine2::is_finite).unwrap_or(Affine2::IDENTITY)
}

/// Runs the proxies that depend on time alone. The rest need an entity or the game, and do nothing.
fn run_proxy(proxy: &Material, material: &mut Material, time: f64, frames: usize) {
    let setting = |name, default| f64::from(proxy.number(name, default));
    let (result, value) = match proxy.shader.as_str() {
        "animatedtexture" => {
            let frame = (time * setting("animatedtextureframerate", 15.0))
                .floor()
                .rem_euclid(frames as f64);
            ("animatedtextureframenumvar", Value::Number(frame as f32))
        }
        "texturescroll" => {
            let direction =
                glam::DVec2::from_angle(setting("texturescrollangle", 0.0).to_radians());
            let offset =
                (direction * time * setting("texturescrollrate", 1.0)).fract_gl().as_vec2();
            let scale = Mat4::from_scale(Vec3::splat(proxy.number("texturescale", 1.0)));
            ("texturescrollvar", Value::Matrix(Mat4::from_translation(offset.extend(0.0)) * scale))
        }
        "sine" => {
            let turns = (time - setting("timeoffset", 0.0)) / setting("sineperiod", 1.0);
            let (low, high) = (setting("sinemin", 0.0), setting("sinemax", 1.0));
            let wave = (turns * std::f64::consts::TAU).sin() * 0.5 + 0.5;
            ("resultvar", Value::Number((low + (high - low) * wave) as f32))
        }
        "linearramp" => (
            "resultvar",
            Value::Number((setting("initialvalue", 0.0) + setting("rate", 1.0) * time) as f32),
        ),
        "currenttime" => ("resultvar", Value::Number(time as f32)),
        _ => return,
    };
    if let Some(name) = proxy.text(result) {
        material.set(&name.to_lowercase(), value);
    }
}
