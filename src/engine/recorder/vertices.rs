//! The one path from corners to a draw command: transform, colour, light, clip and record.

use std::sync::LazyLock;

use glam::{Mat4, Vec4};

use super::Recorder;
use super::clip::{self, Point};
use super::lighting::Lighting;
use super::settings::MOST_CLIP_PLANES;
use crate::assets::model::Corner;
use crate::engine::fault::Result;
use crate::engine::look::Look;
use crate::stream::{
    Blend, Event, Obstacle, Paint, Program, Rect, Shader, Stream, TextureId, Trace, Vertex,
    Withheld, decode_srgb, encode_srgb,
};

/// The game's 2D projection puts everything halfway between its planes.
const DEPTH_OF_2D: f32 = 0.5;
/// The distance that the depth pass shows as white.
const DEPTH_PASS_RANGE: f32 = 4000.0;

/// The game decodes vertex colours with a plain power, but encodes the result with the sRGB curve.
/// The two do not cancel, which is why dark colours come out darker than they were given.
/// Each is moved to the middle of the level that stores it, since adapters round differently near the edges.
static VERTEX_DECODING: LazyLock<[f32; 256]> = LazyLock::new(|| {
    std::array::from_fn(|byte| decode_srgb(encode_srgb((byte as f32 / 255.0).powf(2.2))))
});

/// How a draw's indices join its corners.
#[derive(Clone, Copy)]
pub enum Indices<'a> {
    Triangles(&'a [u32]),
    Lines(&'a [u32]),
}

/// The work that is done for each corner.
struct Shading<'a> {
    look: &'a Look,
    /// The part of the look's colour that the vertices carry.
    color: Vec4,
    to_clip: Mat4,
    /// The light, and the way from the corners' space to the world where it shines.
    lighting: Option<(Lighting, Mat4)>,
    decoding: &'a [f32; 256],
}

impl Shading<'_> {
    #[inline]
    fn vertex(&self, corner: &Corner) -> Vertex {
        let look = self.look;
        let [r, g, b, a] = corner.color;
        let mut color = self.color;
        if look.vertex_color {
            let decode = |byte: u8| match look.paint.shader.raw_write {
                true => f32::from(byte) / 255.0,
                false => self.decoding[usize::from(byte)],
            };
            color *= Vec4::new(decode(r), decode(g), decode(b), 1.0);
        }
        if look.vertex_alpha {
            color.w *= f32::from(a) / 255.0;
        }
        if let Some((lighting, model)) = &self.lighting {
            let light = lighting.at(
                model.transform_point3(corner.position),
                model.transform_vector3(corner.normal),
            );
            color *= light.extend(1.0);
        }
        let uv = match (look.paint.shader.program, &look.uv_transform) {
            (Program::Flat, _) => [0.0; 2],
            (_, Some(transform)) => transform.transform_point2(corner.uv).into(),
            (_, None) => corner.uv.into(),
        };
        Vertex {
            position: (self.to_clip * corner.position.extend(1.0)).into(),
            uv,
            color: color.into(),
        }
    }
}

impl Recorder {
    /// `clip` is a rectangle in the corners' own space, as panels use.
    pub fn draw(
        &mut self,
        look: &Look,
        corners: &[Corner],
        indices: Indices,
        clip: Option<Rect>,
    ) -> Result {
        if look.is_hidden || self.cameras.is_blank() {
            let obstacle =
                if look.is_hidden { Obstacle::HiddenMaterial } else { Obstacle::NegativeViewport };
            self.skip(obstacle, corners, indices);
            return Ok(());
        }
        if let (true, Indices::Triangles(triangles)) = (look.is_wireframe, indices) {
            let edges = triangles.as_chunks().0.iter().flat_map(|&[a, b, c]| [a, b, b, c, c, a]);
            return self.draw(look, corners, Indices::Lines(&edges.collect::<Vec<_>>()), clip);
        }
        self.make_room(corners.len())?;

        let mut paint = look.paint;
        let mut shading = Shading {
            look,
            color: look.color,
            to_clip: *self.cameras.to_clip(),
            lighting: look.is_lit.then(|| (*self.settings.lighting(), self.cameras.model())),
            decoding: &VERTEX_DECODING,
        };
        match paint.shader.program {
            Program::Masked => {
                paint.uniforms.effect[0][..3].copy_from_slice(&look.color.to_array()[..3]);
                shading.color = Vec4::ONE.with_w(look.color.w);
            }
            Program::Refract => {
                let pixel = self.stream.state().target.size.as_vec2().recip();
                paint.uniforms.effect[2] = [pixel.x, pixel.y, 0.0, 0.0];
            }
            _ => {}
        }
        self.apply_filters(&mut paint);
        match self.cameras.is_3d() {
            true if self.settings.is_depth_pass && paint.blend.is_some() => return Ok(()),
            true if self.settings.is_depth_pass => {
                paint.shader = Shader { program: Program::Depth, ..Shader::default() };
                paint.uniforms.effect[0][0] = DEPTH_PASS_RANGE.recip();
            }
            true if look.takes_fog => self.apply_fog(&mut paint),
            true => {}
            // The HUD always shows over the scene, however near that is.
            false if self.stream.state().target.color == TextureId::SCREEN => {
                paint.depth_test = false
            }
            false => shading.to_clip.w_axis.z = DEPTH_OF_2D,
        }

        let (planes, custom_planes) = self.cutting_planes(corners, clip);
        let (first_vertex, first_index) = (self.stream.vertices.len(), self.stream.indices.len());
        let point = |index: u32| {
            let corner = &corners[index as usize];
            Point { local: corner.position, vertex: shading.vertex(corner) }
        };
        match indices {
            _ if let Some(compiled) = &look.compiled => self.push_compiled(
                (look, compiled),
                &mut paint,
                shading.to_clip,
                (corners, indices),
                &planes,
            )?,
            Indices::Triangles(indices)
                if planes.is_empty() && self.push_whole(&shading, corners, indices) => {}
            Indices::Triangles(indices) => {
                let mut scratch = Default::default();
                for triangle in indices.as_chunks().0 {
                    self.make_room(0)?;
                    clip::push_triangle(
                        &mut self.stream,
                        triangle.map(point),
                        &planes,
                        &mut scratch,
                    );
                }
            }
            Indices::Lines(indices) => {
                self.make_room(2 * indices.len())?;
                paint.two_sided = true;
                let viewport = self.stream.state().viewport;
                for ends in indices.as_chunks().0 {
                    clip::push_line(&mut self.stream, ends.map(point), &planes, viewport);
                }
            }
        }

        let is_drawn = self.stream.indices.len() > first_index;
        if self.stream.wants_withheld() {
            // A plane takes away what is behind it and in front of those before it.
            for (index, &plane) in planes.iter().enumerate() {
                let obstacle =
                    if index < custom_planes { Obstacle::ClipPlane } else { Obstacle::PanelClip };
                let planes = [&planes[..index], &[-plane]].concat();
                self.withhold(obstacle, corners, indices, &planes, is_drawn);
            }
        }
        if is_drawn {
            if let Some(compiled) = &look.compiled {
                self.draw_to_further_targets(compiled, &paint, [first_vertex, first_index])?;
            }
            if look.is_see_through {
                self.stream.note(|| Event::SeeThrough);
            }
            if paint.depth_test && !self.cameras.is_3d() {
                self.stream.note(|| Event::DepthTested2d);
            }
            self.stream.push_draw(&paint, first_vertex, first_index);
        }
        Ok(())
    }

    /// Tells the trace of a draw that the game does not make at all.
    pub fn skip(&mut self, obstacle: Obstacle, corners: &[Corner], indices: Indices) {
        if self.stream.wants_withheld() {
            self.withhold(obstacle, corners, indices, &[], false);
        }
    }

    /// Adds to the trace the part of some geometry that is on the positive side of every plane.
    fn withhold(
        &mut self,
        obstacle: Obstacle,
        corners: &[Corner],
        indices: Indices,
        planes: &[Vec4],
        has_remainder: bool,
    ) {
        let point = |index: u32| {
            let local = corners[index as usize].position;
            let position = (*self.cameras.to_clip() * local.extend(1.0)).into();
            Point { local, vertex: Vertex { position, ..Vertex::default() } }
        };
        let (mut part, mut scratch) = (Stream::default(), Default::default());
        match indices {
            Indices::Triangles(indices) => indices.as_chunks().0.iter().for_each(|triangle| {
                clip::push_triangle(&mut part, triangle.map(point), planes, &mut scratch)
            }),
            Indices::Lines(indices) => indices.as_chunks().0.iter().for_each(|ends| {
                clip::push_line(&mut part, ends.map(point), planes, self.viewport())
            }),
        }
        let triangles = part.triangles(0..part.indices.len() as u32);
        let triangles: Vec<_> = triangles.map(|triangle| triangle.map(|vertex| *vertex)).collect();
        let index = self.stream.commands.len();
        if let Some(Trace { withheld: Some(log), .. }) = &mut self.stream.trace
            && !triangles.is_empty()
        {
            log.push(Withheld {
                index,
                origin: Default::default(),
                obstacle,
                triangles,
                has_remainder,
            });
        }
    }

    /// The common case. Returns `false`, with nothing added, if some vertex is not fit to draw.
    fn push_whole(&mut self, shading: &Shading, corners: &[Corner], indices: &[u32]) -> bool {
        let first = self.stream.vertices.len();
        self.stream.vertices.extend(corners.iter().map(|corner| shading.vertex(corner)));
        if !self.stream.vertices[first..].iter().all(clip::is_sane) {
            self.stream.vertices.truncate(first);
            return false;
        }
        self.stream.indices.extend(indices.iter().map(|index| first as u32 + index));
        true
    }

    /// The planes, in the corners' space, that some corner is outside of, and how many of them
    /// are custom ones. Those come first.
    fn cutting_planes(&self, corners: &[Corner], clip: Option<Rect>) -> (Vec<Vec4>, usize) {
        let is_clipping = self.settings.clipping && self.cameras.is_3d();
        if !is_clipping && clip.is_none() {
            return (Vec::new(), 0);
        }
        let to_local = self.cameras.model().transpose();
        let in_force = if is_clipping { MOST_CLIP_PLANES } else { 0 };
        let custom = self.settings.planes.iter().take(in_force).map(|&plane| to_local * plane);
        let cuts = |plane: &Vec4| {
            corners.iter().any(|corner| plane.dot(corner.position.extend(1.0)) < 0.0)
        };
        let mut planes: Vec<_> = custom.filter(cuts).collect();
        let custom_planes = planes.len();
        planes.extend(clip.into_iter().flat_map(clip::planes_of).filter(cuts));
        (planes, custom_planes)
    }

    fn apply_filters(&self, paint: &mut Paint) {
        let [min, mag] = [0, 1].map(|stack| self.settings.filters[stack].last().copied());
        for sampled in paint.textures.iter_mut().flatten().filter(|sampled| !sampled.is_atlas) {
            sampled.sampler.smooth_min = min.unwrap_or(sampled.sampler.smooth_min);
            sampled.sampler.smooth_mag = mag.unwrap_or(sampled.sampler.smooth_mag);
        }
    }

    fn apply_fog(&self, paint: &mut Paint) {
        let fog = &self.settings.fog;
        if fog.mode == 0 {
            return;
        }
        // Light that is added fades away in fog, rather than towards its colour.
        let adds = matches!(paint.blend, Some(Blend::ADDITIVE | Blend::GLOW));
        let [r, g, b] =
            fog.color.map(|byte| if adds { 0.0 } else { VERTEX_DECODING[usize::from(byte)] });
        paint.shader.fog = true;
        paint.uniforms.fog_color = [r, g, b, 1.0];
        paint.uniforms.fog_start = fog.start;
        paint.uniforms.fog_slope = 1.0 / (fog.end - fog.start).max(1e-3);
        paint.uniforms.fog_density = fog.density.clamp(0.0, 1.0);
    }
}
