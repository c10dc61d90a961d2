//! The part of the fragment shader that is each program's own: a function `shade`.

use crate::stream::Program;

pub fn source(program: Program) -> &'static str {
    match program {
        Program::Flat => include_str!("flat.wgsl"),
        Program::Textured => include_str!("textured.wgsl"),
        Program::TwoTextures => include_str!("two_textures.wgsl"),
        Program::ColorModify => include_str!("color_modify.wgsl"),
        Program::Blur => include_str!("blur.wgsl"),
        Program::LineBlur => include_str!("line_blur.wgsl"),
        Program::Masked => include_str!("masked.wgsl"),
        Program::Modulate => include_str!("modulate.wgsl"),
        Program::Refract => include_str!("refract.wgsl"),
        Program::Bloom => include_str!("bloom.wgsl"),
        Program::Sharpen => include_str!("sharpen.wgsl"),
        Program::Sobel => include_str!("sobel.wgsl"),
        Program::Sunbeams => include_str!("sunbeams.wgsl"),
        Program::Texturize => include_str!("texturize.wgsl"),
        Program::Bokeh => include_str!("bokeh.wgsl"),
        Program::Depth => include_str!("depth.wgsl"),
        Program::Compiled(_) => "",
    }
}
