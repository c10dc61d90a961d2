//! The parameters that all shaders share. A shader starts from these, and changes what is its own.

use glam::{Affine2, Mat4, Vec2, Vec3, Vec4};

use super::definition::Inputs;
use crate::assets::Material;
use crate::engine::look::Look;
use crate::stream::{Blend, Paint, Program};

pub struct Style {
    pub vertex_color: bool,
    pub vertex_alpha: bool,
    pub additive: bool,
    /// Takes the place of the blend that the flags ask for.
    pub blend: Option<Blend>,
    pub alpha: f32,
    pub depth_test: bool,
    /// Otherwise only opaque draws write depth.
    pub writes_depth_when_blended: bool,
    pub two_sided: bool,
    pub is_lit: bool,
    pub is_wireframe: bool,
    pub uv_transform: Affine2,
}

impl Style {
    pub fn unlit(material: &Material) -> Self {
        Self {
            vertex_color: material.flag("$vertexcolor"),
            vertex_alpha: material.flag("$vertexalpha"),
            additive: material.flag("$additive"),
            blend: None,
            alpha: material.number("$alpha", 1.0),
            depth_test: !material.flag("$ignorez"),
            writes_depth_when_blended: false,
            two_sided: material.flag("$nocull"),
            is_lit: false,
            is_wireframe: material.flag("$wireframe"),
            uv_transform: uv_transform(material.matrix("$basetexturetransform")),
        }
    }

    /// Draws the base texture in this style.
    pub fn look(&self, &Inputs { material, base, .. }: &Inputs) -> Look {
        let color = |name| material.vector(name).map_or(Vec3::ONE, Vec4::truncate);
        let mut look = Look {
            paint: self.paint(material),
            vertex_color: self.vertex_color,
            vertex_alpha: self.vertex_alpha,
            is_lit: self.is_lit,
            is_wireframe: self.is_wireframe,
            is_hidden: material.flag("$no_draw"),
            takes_fog: !material.flag("$nofog"),
            ..Look::flat(true)
        }
        .modulated(color("$color") * color("$color2"), self.alpha);

        // Plain white needs no sampling, and draws without a texture batch with more of the others.
        if !base.is_white {
            let paint = &mut look.paint;
            (paint.shader.program, paint.textures[0]) = (Program::Textured, Some(base.sampled));
            look.is_see_through =
                base.is_see_through && paint.blend.is_some() && !paint.shader.alpha_test;
            look.size = base.size;
        }
        look.uv_transform = Some(self.uv_transform).filter(|&uv| uv != Affine2::IDENTITY);
        look
    }

    /// The same through another program, which is given all the textures and these rows of `effect`.
    pub fn shaded(&self, inputs: &Inputs, program: Program, effect: &[Vec4]) -> Look {
        let mut look = self.look(inputs);
        let paint = &mut look.paint;
        paint.shader.program = program;
        paint.textures[0] = Some(inputs.base.sampled);
        paint.base_target_size = inputs.base.is_target.then(|| inputs.base.size.as_uvec2());
        paint.textures[1] = inputs.second.map(|second| second.sampled);
        paint.textures[2] = inputs.third.map(|third| third.sampled);
        for (row, given) in paint.uniforms.effect.iter_mut().zip(effect) {
            *row = given.to_array();
        }
        look
    }

    fn paint(&self, material: &Material) -> Paint {
        let is_translucent = self.vertex_alpha || material.flag("$translucent");
        let blend = self.blend.or(match (self.additive, is_translucent) {
            (true, true) => Some(Blend::GLOW),
            (true, false) => Some(Blend::ADDITIVE),
            (false, true) => Some(Blend::TRANSLUCENT),
            (false, false) => None,
        });
        let alpha_test = material.flag("$alphatest");
        let mut paint = Paint {
            blend,
            depth_test: self.depth_test,
            depth_write: self.depth_test && (blend.is_none() || self.writes_depth_when_blended),
            alpha_write: blend.is_none() && !alpha_test,
            two_sided: self.two_sided,
            ..Paint::default()
        };
        paint.shader.alpha_test = alpha_test;
        paint.shader.raw_read = material.flag("$gammacolorread");
        paint.shader.raw_write = material.flag("$linearwrite");
        if alpha_test {
            let given = material.number("$alphatestreference", 0.0);
            let reference = if given > 0.0 { given } else { 0.7 };
            paint.uniforms.alpha_reference = (reference * 255.0).floor();
        }
        paint
    }
}

pub fn uv_transform(matrix: Mat4) -> Affine2 {
    let [u, v, offset] =
        [matrix.x_axis, matrix.y_axis, matrix.w_axis].map(|axis| Vec2::new(axis.x, axis.y));
    Some(Affine2::from_cols(u, v, offset)).filter(Affine2::is_finite).unwrap_or(Affine2::IDENTITY)
}
