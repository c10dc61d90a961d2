//! Spares the work on meshes and models that are wholly out of view.

use glam::{Affine3A, Vec3, Vec4};

use super::Recorder;
use crate::assets::model::Corner;
use crate::engine::fault::Result;
use crate::engine::look::Look;

/// Of the magnitudes in a sum. It is far more than single precision can lose on the way to clip space.
const ROUNDING: f32 = 1e-5;

/// A box around some corners, along their own axes.
#[derive(Clone, Copy, Debug)]
pub struct Bounds {
    centre: Vec3,
    half: Vec3,
}

impl Bounds {
    pub fn of(corners: &[Corner]) -> Self {
        Self::around(corners.iter().map(|corner| [corner.position; 2]))
    }

    fn around(boxes: impl Iterator<Item = [Vec3; 2]>) -> Self {
        // What is not finite is never drawn.
        let boxes = boxes.filter(|[low, high]| low.is_finite() && high.is_finite());
        let hull = boxes.reduce(|[low, high], [from, to]| [low.min(from), high.max(to)]);
        let [low, high] = hull.unwrap_or_default();
        Self { centre: (low + high) / 2.0, half: (high - low) / 2.0 }
    }

    /// Holds the corners under any blend of these transforms.
    pub fn under_any(self, transforms: impl Iterator<Item = Affine3A>) -> Self {
        Self::around(transforms.map(|transform| {
            let centre = transform.transform_point3(self.centre);
            let half = transform.matrix3.abs() * self.half;
            [centre - half, centre + half]
        }))
    }
}

impl Recorder {
    /// Runs `draw`, unless triangles within `bounds`, under the model matrix, can cover no pixel.
    /// Then the draw is recorded without them.
    pub fn draw_if_in_view(
        &mut self,
        look: &Look,
        bounds: Option<Bounds>,
        draw: impl FnOnce(&mut Self) -> Result,
    ) -> Result {
        if !bounds.is_some_and(|bounds| self.is_out_of_view(look, bounds)) {
            return draw(self);
        }
        self.make_room(0)?;
        self.stream.push_draw(&look.paint, self.stream.vertices.len(), self.stream.indices.len());
        Ok(())
    }

    /// A trace is to show every triangle, so nothing is out of view while there is one.
    fn is_out_of_view(&self, look: &Look, Bounds { centre, half }: Bounds) -> bool {
        // Lines have a width, and a vertex shader may put a corner anywhere.
        let may_stray = look.is_wireframe || look.compiled.is_some();
        if may_stray || !self.cameras.is_3d() || self.stream.trace.is_some() {
            return false;
        }
        let [x, y, z, w] = [0, 1, 2, 3].map(|row| self.cameras.to_clip().row(row));
        let magnitude = (centre.abs() + half).extend(1.0);
        let is_beyond = |(axis, limit): (Vec4, Vec4)| {
            let plane = axis + limit;
            let nearest = plane.dot(centre.extend(1.0)) + plane.abs().truncate().dot(half);
            nearest < -ROUNDING * (axis.abs() + limit.abs()).dot(magnitude)
        };
        let planes = [(x, w), (-x, w), (y, w), (-y, w), (z, Vec4::ZERO), (-z, w)];
        planes.into_iter().any(is_beyond) && !self.backend.is_literal()
    }
}
