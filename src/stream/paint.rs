use std::hash::{Hash, Hasher};

use bytemuck::{Pod, Zeroable};
use glam::UVec2;

use super::{Compiled, SAMPLERS, TextureId};

/// What a material asks of a draw, before the overrides of the render state.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Paint {
    pub shader: Shader,
    pub textures: [Option<Sampled>; SAMPLERS],
    /// The first texture's size, if it is a render target.
    pub base_target_size: Option<UVec2>,
    pub uniforms: Uniforms,
    /// For a compiled shader: an index into the stream's constants.
    pub constants: u32,
    /// `None` is opaque.
    pub blend: Option<Blend>,
    pub depth_test: bool,
    pub depth_write: bool,
    pub alpha_write: bool,
    pub two_sided: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Program {
    /// The vertex colour alone. Its vertices have the coordinates (0, 0).
    #[default]
    Flat,
    Textured,
    /// Two textures multiplied; `effect` holds the two rows that map the first's coordinates to the second's.
    TwoTextures,
    /// `effect` holds (add, brightness), (multiply, contrast) and (saturation, invert).
    ColorModify,
    /// Along both axes; `effect[0]` holds the reach along u and along v.
    Blur,
    /// Along one line; `effect[0]` holds the step between taps.
    LineBlur,
    /// The base's alpha is a mask, unless the second texture is. `effect` holds (tint, whether it is
    /// masked), (glow, whether there is one) and (how far the tint covers the base, whether the
    /// second texture masks the glow).
    Masked,
    /// Fades to `effect[0].x` as alpha falls, and is then scaled by `effect[0].y` in linear light.
    Modulate,
    /// The base is a normal map, which bends the second texture. `effect` holds (tint, amount),
    /// (blur, whether the third texture tints it) and one over the target's size.
    Refract,
    /// Added to the second texture, which is the target; `effect[0]` holds (levels, saturation).
    Bloom,
    /// `effect[0]` holds the offset and the contrast.
    Sharpen,
    /// `effect[0].x` holds the threshold.
    Sobel,
    /// Added to the second texture, which is the target; `effect` holds (centre, length) and
    /// (darken, multiply).
    Sunbeams,
    /// The second texture is a column of eight patterns; `effect[0]` holds how often it repeats.
    Texturize,
    /// The second texture is [`Program::Depth`]'s; `effect[0]` holds the reach, the depth in focus
    /// and how fast the blur grows around it.
    Bokeh,
    /// The distance in front of the eye, times `effect[0].x`.
    Depth,
    /// An addon's own pixel shader, which has varyings and constants in place of colours and uniforms.
    Compiled(Compiled),
}

impl Program {
    /// Whether it takes many samples of its first texture.
    pub fn is_convolution(self) -> bool {
        use Program::{Blur, Bokeh, LineBlur, Sharpen, Sobel, Sunbeams};
        matches!(self, Blur | Bokeh | LineBlur | Sharpen | Sobel | Sunbeams)
    }
}

/// One variant of the fragment shader.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Shader {
    pub program: Program,
    pub alpha_test: bool,
    pub fog: bool,
    /// Texels are taken as they are stored, without sRGB decoding.
    pub raw_read: bool,
    /// The first texture is a [`TextureId::raw_copy`], so the sampler already gives it that way.
    pub raw_base: bool,
    /// The output is stored as it is, without sRGB encoding.
    pub raw_write: bool,
}

impl Shader {
    pub fn compiled(&self) -> Option<Compiled> {
        if let Program::Compiled(compiled) = self.program { Some(compiled) } else { None }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Sampled {
    pub texture: TextureId,
    pub sampler: Sampler,
    /// An atlas is white at (0, 0), so flat draws can join a batch that samples it.
    pub is_atlas: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Sampler {
    pub smooth_min: bool,
    pub smooth_mag: bool,
    pub repeat: [bool; 2],
}

impl Sampler {
    pub const fn clamped(smooth: bool) -> Self {
        Self { smooth_min: smooth, smooth_mag: smooth, repeat: [false; 2] }
    }
}

/// Mirrors `Uniforms` in the shader. Compared by bits, so that it can be part of a key.
#[derive(Clone, Copy, Debug, Default, Pod, Zeroable)]
#[repr(C)]
pub struct Uniforms {
    pub effect: [[f32; 4]; 3],
    pub fog_color: [f32; 4],
    pub fog_start: f32,
    /// One over the distance from the fog's start to its end.
    pub fog_slope: f32,
    pub fog_density: f32,
    pub alpha_reference: f32,
}

impl PartialEq for Uniforms {
    fn eq(&self, other: &Self) -> bool {
        bytemuck::bytes_of(self) == bytemuck::bytes_of(other)
    }
}

impl Eq for Uniforms {}

impl Hash for Uniforms {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        hasher.write(bytemuck::bytes_of(self));
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Blend {
    pub color: BlendEquation,
    pub alpha: BlendEquation,
}

impl Blend {
    pub const TRANSLUCENT: Self = Self::sum(BlendFactor::SrcAlpha, BlendFactor::OneMinusSrcAlpha);
    pub const GLOW: Self = Self::sum(BlendFactor::SrcAlpha, BlendFactor::One);
    pub const ADDITIVE: Self = Self::sum(BlendFactor::One, BlendFactor::One);
    pub const MULTIPLY: Self = Self::sum(BlendFactor::DstColor, BlendFactor::Zero);
    pub const INVISIBLE: Self = Self::sum(BlendFactor::Zero, BlendFactor::One);

    pub const fn sum(source: BlendFactor, destination: BlendFactor) -> Self {
        Self::uniform(BlendEquation { source, destination, operation: BlendOperation::Add })
    }

    /// As in Direct3D 9, alpha follows the colour's equation unless it is given its own.
    pub const fn uniform(equation: BlendEquation) -> Self {
        Self { color: equation, alpha: equation }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct BlendEquation {
    pub source: BlendFactor,
    pub destination: BlendFactor,
    pub operation: BlendOperation,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum BlendFactor {
    Zero,
    One,
    DstColor,
    OneMinusDstColor,
    SrcAlpha,
    OneMinusSrcAlpha,
    DstAlpha,
    OneMinusDstAlpha,
    SrcAlphaSaturate,
    SrcColor,
    OneMinusSrcColor,
}

impl BlendFactor {
    /// In the order of the game's `BLEND_` numbers.
    pub const ALL: [Self; 11] = [
        Self::Zero,
        Self::One,
        Self::DstColor,
        Self::OneMinusDstColor,
        Self::SrcAlpha,
        Self::OneMinusSrcAlpha,
        Self::DstAlpha,
        Self::OneMinusDstAlpha,
        Self::SrcAlphaSaturate,
        Self::SrcColor,
        Self::OneMinusSrcColor,
    ];
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum BlendOperation {
    Add,
    Subtract,
    ReverseSubtract,
    Min,
    Max,
}

impl BlendOperation {
    /// In the order of the game's `BLENDFUNC_` numbers.
    pub const ALL: [Self; 5] =
        [Self::Add, Self::Subtract, Self::ReverseSubtract, Self::Min, Self::Max];
}
