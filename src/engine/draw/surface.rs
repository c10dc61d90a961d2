//! The shapes of the `surface` library.

use std::f32::consts::TAU;

use glam::{IVec2, Mat4, Vec2};

use crate::assets::model::{Corner, Geometry};
use crate::engine::fault::Result;
use crate::engine::look::Look;
use crate::engine::recorder::{Indices, Recorder};
use crate::engine::resources::{FontId, MaterialId, Resources, Sprite};
use crate::stream::{
    Blend, BlendFactor, Event, Obstacle, Program, Rect, Sampled, Sampler, TextureId, Winding,
};

const MOST_POLYGON_VERTICES: usize = 4096;
/// The corner textures, by their sides. A box takes the first that is at least its radius, or the last.
const CORNERS: [(i32, &str); 5] = [
    (8, "gui/corner8"),
    (16, "gui/corner16"),
    (32, "gui/corner32"),
    (64, "gui/corner64"),
    (512, "gui/corner512"),
];
const LARGEST_ATLAS_CORNER: i32 = 64;
/// In texels. A point sample on the line between two takes the second in Direct3D, and either
/// elsewhere, unless it is moved this far.
const TIE_BREAK: f32 = 1.0 / 512.0;
/// Translucent, with alpha that builds up, so that an opaque target stays opaque.
const COVERING: Blend = Blend {
    alpha: Blend::sum(BlendFactor::One, BlendFactor::OneMinusSrcAlpha).alpha,
    ..Blend::TRANSLUCENT
};

/// What `surface` remembers between calls.
pub struct Surface {
    pub color: [u8; 4],
    pub text_color: [u8; 4],
    material: MaterialId,
    /// Whether the material was bound by something other than the running hook.
    pub is_material_leftover: bool,
    /// Before any `SetFont`, the game has whichever font it used last; we have the first defined.
    pub font: FontId,
    pub text_position: IVec2,
    pub alpha_multiplier: f32,
    pub clipping_disabled: bool,
    /// The top left of the panel being painted, and the part of it that shows.
    pub origin: Vec2,
    pub clip: Option<Rect>,
    /// The text or polygon being drawn. Kept for its allocations.
    pub(super) gathered: Geometry,
}

impl Default for Surface {
    fn default() -> Self {
        Self {
            color: [255; 4],
            text_color: [255; 4],
            material: MaterialId::WHITE,
            is_material_leftover: false,
            font: FontId::default(),
            text_position: IVec2::ZERO,
            alpha_multiplier: 1.0,
            clipping_disabled: false,
            origin: Vec2::ZERO,
            clip: None,
            gathered: Geometry::default(),
        }
    }
}

impl Surface {
    pub fn set_material(&mut self, material: MaterialId) {
        (self.material, self.is_material_leftover) = (material, false);
    }

    pub fn leave_panels(&mut self) {
        (self.origin, self.clip) = (Vec2::ZERO, None);
    }

    fn corner(&self, point: Vec2, uv: Vec2, color: [u8; 4]) -> Corner {
        Corner::new((self.origin + point).extend(0.0), uv, color)
    }

    pub(super) fn rectangle(
        &self,
        origin: Vec2,
        size: Vec2,
        uv: [Vec2; 2],
        color: [u8; 4],
    ) -> [Corner; 4] {
        Geometry::QUAD_UVS
            .map(|at| self.corner(origin + at * size, uv[0] + at * (uv[1] - uv[0]), color))
    }

    /// A colour under the alpha multiplier, or `None` if the game would skip the draw, stencil and all.
    /// For a trace that wants to know where it would have been, the draw goes on as far as [`Surface::draw`].
    pub(super) fn visible(
        &self,
        recorder: &mut Recorder,
        [r, g, b, a]: [u8; 4],
    ) -> Option<[u8; 4]> {
        let alpha = (f32::from(a) * self.alpha_multiplier) as u8;
        if alpha == 0 {
            recorder.stream.note(|| Event::SkippedTransparent);
        }
        (alpha != 0 || recorder.stream.wants_withheld()).then_some([r, g, b, alpha])
    }

    pub(super) fn draw(
        &self,
        recorder: &mut Recorder,
        look: &mut Look,
        corners: &[Corner],
        indices: Indices,
    ) -> Result {
        if corners.first().is_some_and(|corner| corner.color[3] == 0) {
            recorder.skip(Obstacle::Transparent, corners, indices);
            return Ok(());
        }
        // Inside 3D2D, whatever the material says, nearer things hide it and it writes no depth.
        look.paint.depth_test |= recorder.cameras.is_3d();
        (look.paint.depth_write, look.is_lit) = (false, false);
        let state = recorder.stream.state();
        let is_on_target = state.target.color != TextureId::SCREEN;
        let covers = state.blend.is_none()
            && matches!(look.paint.blend, Some(Blend::TRANSLUCENT | COVERING));
        // Mask, shadow and outline libraries draw on something transparent with no override, and then show it.
        if (is_on_target || covers) && state.alpha_write.is_none() {
            look.paint.alpha_write = true;
            if look.paint.blend == Some(Blend::TRANSLUCENT) {
                look.paint.blend = Some(COVERING);
            }
        }
        // The game clips to the screen's size even on a larger target.
        let is_off_screen =
            is_on_target && !recorder.cameras.is_3d() && recorder.cameras.model() == Mat4::IDENTITY;
        let clip = self.clip.or(is_off_screen.then(|| recorder.screen().rect()));
        recorder.draw(look, corners, indices, clip.filter(|_| !self.clipping_disabled))
    }

    /// Draws the triangles that have been gathered, and forgets them.
    pub(super) fn draw_gathered(&mut self, recorder: &mut Recorder, look: &mut Look) -> Result {
        let Geometry { corners, indices } = &self.gathered;
        let drawn = self.draw(recorder, look, corners, Indices::Triangles(indices));
        self.gathered.corners.clear();
        self.gathered.indices.clear();
        drawn
    }

    /// Each is x, y, width and height.
    pub(super) fn fill_rects(
        &self,
        recorder: &mut Recorder,
        rects: &[[i32; 4]],
        color: [u8; 4],
    ) -> Result {
        // These show from both sides. Where that changes nothing, they keep the state of text, and its batch.
        let is_never_culled = recorder.stream.state().cull == Some(Winding::CounterClockwise)
            && recorder.cameras.is_surface_facing();
        // It is the clipping that drops a negative size, and 3D2D has none.
        let allows_negative = recorder.cameras.is_3d();
        let mut look = Look::flat(false);
        look.paint.two_sided = !is_never_culled;
        for &[x, y, width, height] in rects {
            let (origin, size) = (IVec2::new(x, y).as_vec2(), IVec2::new(width, height).as_vec2());
            let origin = origin.min(origin + size);
            let corners = self.rectangle(origin, size.abs(), [Vec2::ZERO; 2], color);
            if width > 0 && height > 0 || allows_negative && width != 0 && height != 0 {
                self.draw(recorder, &mut look, &corners, Indices::Triangles(&Geometry::QUAD))?;
            } else if width != 0 && height != 0 {
                recorder.skip(
                    Obstacle::NegativeSize,
                    &corners,
                    Indices::Triangles(&Geometry::QUAD),
                );
            }
        }
        Ok(())
    }

    pub fn draw_rect(&mut self, recorder: &mut Recorder, rect: [i32; 4]) -> Result {
        self.visible(recorder, self.color)
            .map_or(Ok(()), |color| self.fill_rects(recorder, &[rect], color))
    }

    /// The border lies inside the rectangle, and no pixel of it is drawn twice.
    pub fn draw_outlined_rect(
        &mut self,
        recorder: &mut Recorder,
        [x, y, width, height]: [i32; 4],
        border: i32,
    ) -> Result {
        let Some(color) = self.visible(recorder, self.color) else { return Ok(()) };
        if 2 * border >= width.min(height) {
            return self.fill_rects(recorder, &[[x, y, width, height]], color);
        }
        let side = height - 2 * border;
        let edges = [
            [x, y, width, border],
            [x, y + height - border, width, border],
            [x, y + border, border, side],
            [x + width - border, y + border, border, side],
        ];
        self.fill_rects(recorder, &edges, color)
    }

    pub fn draw_textured_rect(
        &mut self,
        recorder: &mut Recorder,
        resources: &mut Resources,
        [x, y, width, height]: [i32; 4],
        uv: [Vec2; 2],
    ) -> Result {
        let Some(color) = self.visible(recorder, self.color) else { return Ok(()) };
        let mut look = resources.look(self.material)?;
        let is_point_sampled = look.paint.textures[0].is_some_and(|base| !base.sampler.smooth_mag);
        let uv = uv.map(|uv| inset(uv, look.size, is_point_sampled));
        let corners = self.rectangle(
            IVec2::new(x, y).as_vec2(),
            IVec2::new(width, height).as_vec2(),
            uv,
            color,
        );
        self.draw(recorder, &mut look, &corners, Indices::Triangles(&Geometry::QUAD))
    }

    /// Positive degrees turn counter-clockwise on the screen.
    pub fn draw_rotated_rect(
        &mut self,
        recorder: &mut Recorder,
        resources: &mut Resources,
        [x, y, width, height]: [i32; 4],
        degrees: f32,
    ) -> Result {
        let Some(color) = self.visible(recorder, self.color) else { return Ok(()) };
        let mut look = resources.look(self.material)?;
        let (centre, size) = (IVec2::new(x, y).as_vec2(), IVec2::new(width, height).as_vec2());
        let turn = Vec2::from_angle(-degrees.to_radians());
        let corners = Geometry::QUAD_UVS
            .map(|uv| self.corner(centre + turn.rotate((uv - 0.5) * size), uv, color));
        self.draw(recorder, &mut look, &corners, Indices::Triangles(&Geometry::QUAD))
    }

    /// A fan of positions with their texture coordinates, in whatever texture was left bound.
    pub fn draw_polygon(
        &mut self,
        recorder: &mut Recorder,
        resources: &mut Resources,
        points: &[(Vec2, Option<Vec2>)],
    ) -> Result {
        let Some(color) = self.visible(recorder, self.color) else { return Ok(()) };
        let points = &points[..points.len().min(MOST_POLYGON_VERTICES)];
        let mut look = resources.look(self.material)?;
        self.gathered.push_fan(points.iter().map(|&(point, uv)| {
            Corner::new((self.origin + point).extend(0.0), uv.unwrap_or_default(), color)
        }));
        recorder.stream.note(|| Event::Polygon {
            is_2d: !recorder.cameras.is_3d(),
            has_leftover_texture: self.is_material_leftover
                && look.paint.shader.program != Program::Flat
                && points.iter().all(|(_, uv)| uv.is_none()),
        });
        self.draw_gathered(recorder, &mut look)
    }

    fn draw_lines(&self, recorder: &mut Recorder, points: &[Vec2], ends: &[u32]) -> Result {
        let Some(color) = self.visible(recorder, self.color) else { return Ok(()) };
        let corners: Vec<_> =
            points.iter().map(|&point| self.corner(point, Vec2::ZERO, color)).collect();
        self.draw(recorder, &mut Look::flat(false), &corners, Indices::Lines(ends))
    }

    pub fn draw_line(&mut self, recorder: &mut Recorder, from: Vec2, to: Vec2) -> Result {
        self.draw_lines(recorder, &[from, to], &[0, 1])
    }

    pub fn draw_circle(&mut self, recorder: &mut Recorder, centre: IVec2, radius: f32) -> Result {
        let count = (radius.abs() as u32).clamp(12, 180).next_multiple_of(4);
        let point =
            |index| centre.as_vec2() + Vec2::from_angle(index as f32 / count as f32 * TAU) * radius;
        let ends: Vec<_> = (0..count).flat_map(|index| [index, (index + 1) % count]).collect();
        self.draw_lines(recorder, &(0..count).map(point).collect::<Vec<_>>(), &ends)
    }

    /// `rounded` is for the top left, top right, bottom left and bottom right corners.
    pub fn draw_rounded_box(
        &mut self,
        recorder: &mut Recorder,
        resources: &mut Resources,
        radius: i32,
        [x, y, width, height]: [i32; 4],
        rounded: [bool; 4],
    ) -> Result {
        let radius = radius.min(width.min(height) / 2).max(0);
        let (texels, texture) = CORNERS[CORNERS[..4].partition_point(|&(side, _)| side < radius)];
        // The game leaves the corner's texture bound, and later polygons pick it up.
        self.material = resources.load_material(texture, "")?;
        self.is_material_leftover = true;
        let Some(color) = self.visible(recorder, self.color) else { return Ok(()) };

        let (right, bottom, side) = (x + width - radius, y + height - radius, height - 2 * radius);
        self.fill_rects(
            recorder,
            &[
                [x + radius, y, width - 2 * radius, height],
                [x, y + radius, radius, side],
                [right, y + radius, radius, side],
            ],
            color,
        )?;
        if radius == 0 {
            return Ok(());
        }
        // The atlas has a copy that shares a batch with text, where text is point-sampled too.
        let is_like_text = recorder.cameras.is_pixel_aligned(recorder.viewport())
            && recorder.settings.filters.iter().all(Vec::is_empty);
        let sprite = if is_like_text && texels <= LARGEST_ATLAS_CORNER {
            resources.atlas.corner(texels as u32, &mut resources.textures)?
        } else {
            None
        };
        let corners = [(x, y), (right, y), (x, bottom), (right, bottom)];
        let outermost = [Vec2::ZERO, Vec2::X, Vec2::Y, Vec2::ONE];
        for (((x, y), from), is_round) in corners.into_iter().zip(outermost).zip(rounded) {
            let uv = [from, 1.0 - from];
            if let (true, Some(Sprite { page, uv: [low, high], size })) = (is_round, sprite) {
                let uv = uv.map(|uv| low + inset(uv, size, true) * (high - low));
                let origin = IVec2::new(x, y).as_vec2();
                let quad = self.rectangle(origin, Vec2::splat(radius as f32), uv, color);
                let mut look = atlas_look(recorder, page);
                self.draw(recorder, &mut look, &quad, Indices::Triangles(&Geometry::QUAD))?;
            } else if is_round {
                self.draw_textured_rect(recorder, resources, [x, y, radius, radius], uv)?;
            } else {
                self.fill_rects(recorder, &[[x, y, radius, radius]], color)?;
            }
        }
        Ok(())
    }
}

/// The game insets a rectangle's coordinates by half a texel, so eight repeats come out as a little fewer.
fn inset(uv: Vec2, size: Vec2, is_point_sampled: bool) -> Vec2 {
    // Drawn texel for pixel, the first sample is only `0.5 / size` short of the second texel.
    let nudge =
        if is_point_sampled { (0.25 / size).min(Vec2::splat(TIE_BREAK)) } else { Vec2::ZERO };
    (0.5 + nudge + uv * (size - 1.0)) / size
}

pub(super) fn atlas_look(recorder: &Recorder, page: TextureId) -> Look {
    let mut look = Look { is_see_through: true, ..Look::flat(false) };
    // Where texels land on pixels, the nearest one is both exact and the cheapest.
    let sampler = Sampler::clamped(!recorder.cameras.is_pixel_aligned(recorder.viewport()));
    look.paint.textures[0] = Some(Sampled { texture: page, sampler, is_atlas: true });
    look.paint.shader.program = Program::Textured;
    look
}
