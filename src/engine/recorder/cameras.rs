//! The stacks of views and model matrices behind `cam`.

use glam::{Mat4, UVec2, Vec2, Vec3, Vec4, Vec4Swizzles};

use crate::engine::angle::Angle;
use crate::engine::fault::Result;
use crate::engine::notices::Notices;
use crate::engine::opened::Opened;
use crate::report::{Diagnostic, Diagnostics, Limits, Site};
use crate::stream::Rect;

/// The diagonal of the largest map.
const FARTHEST: f32 = 16384.0 * 1.732_050_8;

/// A 3D camera.
#[derive(Clone, Copy, Debug)]
pub struct View {
    pub origin: Vec3,
    pub angles: Angle,
    /// Horizontal, in degrees, at this view's own aspect.
    pub fov: f32,
    pub aspect: f32,
    pub near: f32,
    pub far: f32,
    /// Left, top, right and bottom, in world units.
    pub ortho: Option<Vec4>,
    /// The part of the full picture to show: left, top, right and bottom, from 0 to 1, upwards.
    pub off_center: Option<Vec4>,
    pub viewport: Rect,
    pub details: ViewDetails,
}

/// What a view carries for scripts to read back.
#[derive(Clone, Copy, Debug)]
pub struct ViewDetails {
    /// A `VIEW_` number.
    pub id: i32,
    /// Measured like the view's own. `None` is the game's usual one.
    pub view_model_fov: Option<f32>,
    pub view_model_planes: [f32; 2],
    pub is_bloom_toned: bool,
    pub is_subrect: bool,
}

impl Default for ViewDetails {
    fn default() -> Self {
        Self {
            id: 0,
            view_model_fov: None,
            view_model_planes: [1.0, FARTHEST],
            is_bloom_toned: true,
            is_subrect: false,
        }
    }
}

/// A [`View`] with gaps, which the current view fills.
#[derive(Clone, Copy, Debug, Default)]
pub struct ViewRequest {
    pub origin: Option<Vec3>,
    pub angles: Option<Angle>,
    pub fov: Option<f32>,
    pub aspect: Option<f32>,
    pub near: Option<f32>,
    pub far: Option<f32>,
    pub ortho: Option<Vec4>,
    pub off_center: Option<Vec4>,
    pub viewport: Option<Rect>,
    pub details: ViewDetails,
}

impl ViewRequest {
    fn complete(&self, current: &View, viewport: Rect) -> View {
        let viewport = self.viewport.unwrap_or(viewport);
        View {
            origin: self.origin.unwrap_or(current.origin),
            angles: self.angles.unwrap_or(current.angles),
            fov: self.fov.unwrap_or(current.fov),
            aspect: self.aspect.unwrap_or(viewport.size().x / viewport.size().y),
            near: self.near.unwrap_or(current.near),
            far: self.far.unwrap_or(current.far),
            ortho: self.ortho,
            off_center: self.off_center,
            details: self.details,
            viewport,
        }
    }
}

impl Default for View {
    fn default() -> Self {
        Self {
            origin: Vec3::Z * 64.0,
            angles: Angle::default(),
            fov: 90.0,
            aspect: 1.0,
            near: 7.0,
            far: FARTHEST,
            ortho: None,
            off_center: None,
            viewport: Rect::default(),
            details: ViewDetails::default(),
        }
    }
}

impl View {
    /// From the world to clip space.
    pub fn matrix(&self) -> Mat4 {
        let axis = |direction: Vec3| direction.extend(-direction.dot(self.origin));
        let [x, y, depth] =
            [self.angles.right(), self.angles.up(), self.angles.forward()].map(axis);
        let z = (depth - Vec4::W * self.near) / (self.far - self.near);
        let [mut x, mut y, z, w] = match self.ortho.map(|edges| edges.to_array()) {
            // The game's "bottom" is the edge that ends up at the top of the picture.
            Some([left, top, right, bottom]) => {
                [stretch(x, Vec4::W, left, right), stretch(y, Vec4::W, top, bottom), z, Vec4::W]
            }
            None => {
                let zoom = 1.0 / (self.fov.to_radians() / 2.0).tan();
                [x * zoom, y * zoom * self.aspect, z * self.far, depth]
            }
        };
        if let Some([left, top, right, bottom]) =
            self.off_center.map(|part| (part * 2.0 - 1.0).to_array())
        {
            (x, y) = (stretch(x, w, left, right), stretch(y, w, bottom, top));
        }
        Mat4::from_cols(x, y, z, w).transpose()
    }
}

/// The matrix row that maps `row / w` from `low..high` onto -1..1.
fn stretch(row: Vec4, w: Vec4, low: f32, high: f32) -> Vec4 {
    (2.0 * row - (high + low) * w) / (high - low)
}

/// What `cam.Start2D` or `cam.Start3D` sets up.
#[derive(Clone, Copy, Debug, Default)]
struct Context {
    /// A 2D context keeps the view around it, for `EyePos` and `ToScreen`.
    view: View,
    /// The size of a 2D context, in its own pixels.
    flat: Option<Vec2>,
    matrix: Mat4,
    /// The viewport to return to.
    outer_viewport: Rect,
    /// Whether it is 3D, and was given a viewport that starts left of or above its target.
    is_blank: bool,
}

impl Context {
    fn flat(view: View, size: Vec2, outer_viewport: Rect) -> Self {
        let (x, y) =
            (stretch(Vec4::X, Vec4::W, 0.0, size.x), stretch(Vec4::Y, Vec4::W, size.y, 0.0));
        let matrix = Mat4::from_cols(x, y, Vec4::ZERO, Vec4::W).transpose();
        Self { view, flat: Some(size), matrix, outer_viewport, is_blank: false }
    }
}

/// Frisket's own contexts share the stacks with the script's, as the engine's do in the game:
/// real addons open a context inside `RenderView` and close it outside.
#[derive(Debug)]
pub struct Cameras {
    /// In force outside any context: the screen in 2D, with the player's view.
    base: Context,
    contexts: Vec<Context>,
    matrices: Vec<Mat4>,
    /// The current context's matrix times the current model matrix.
    to_clip: Mat4,
    opened_views: Opened,
    /// For each of those, whether it is 3D.
    opened_kinds: Vec<bool>,
    /// The field of view that a script's last 3D context left behind for `ToScreen`.
    stale_fov: Option<f32>,
    opened_matrices: Opened,
    limits: Limits,
}

impl Cameras {
    pub(super) fn new(limits: Limits) -> Self {
        let (base, contexts, matrices, to_clip, opened_views, opened_matrices) = Default::default();
        Self {
            base,
            contexts,
            matrices,
            to_clip,
            opened_views,
            opened_kinds: Vec::new(),
            stale_fov: None,
            opened_matrices,
            limits,
        }
    }

    fn context(&self) -> &Context {
        self.contexts.last().unwrap_or(&self.base)
    }

    pub fn model(&self) -> Mat4 {
        self.matrices.last().copied().unwrap_or(Mat4::IDENTITY)
    }

    pub fn to_clip(&self) -> &Mat4 {
        &self.to_clip
    }

    pub fn view_projection(&self) -> Mat4 {
        self.context().matrix
    }

    pub fn is_3d(&self) -> bool {
        self.context().flat.is_none()
    }

    pub(super) fn is_blank(&self) -> bool {
        self.context().is_blank
    }

    fn refresh(&mut self) {
        self.to_clip = self.context().matrix * self.model();
    }

    pub(super) fn fit(&mut self, screen: UVec2) {
        self.base = Context::flat(self.base.view, screen.as_vec2(), Rect::of_size(screen));
        self.refresh();
    }

    pub(super) fn close_all(&mut self, diagnostics: &mut Diagnostics) {
        self.opened_views.close_all(diagnostics);
        self.opened_matrices.close_all(diagnostics);
        self.opened_kinds.clear();
        self.stale_fov = None;
        self.contexts.clear();
        self.matrices.clear();
        self.refresh();
    }

    pub fn view(&self) -> &View {
        &self.context().view
    }

    pub fn main_view(&self) -> &View {
        &self.base.view
    }

    /// `viewport` is the one in force, here and below.
    pub fn set_main_view(&mut self, request: &ViewRequest, viewport: Rect) {
        self.base.view = request.complete(&View::default(), viewport);
    }

    /// Whether whole 2D coordinates land on whole pixels, one for one.
    pub fn is_pixel_aligned(&self, viewport: Rect) -> bool {
        self.context().flat == Some(viewport.size()) && self.model() == Mat4::IDENTITY
    }

    /// Whether the plane that `surface` draws on is seen from its front.
    pub fn is_surface_facing(&self) -> bool {
        let Mat4 { x_axis, y_axis, w_axis, .. } = self.to_clip;
        x_axis.xyw().cross(y_axis.xyw()).dot(w_axis.xyw()) < 0.0
    }

    /// Returns the new view's viewport.
    pub(super) fn push_3d(&mut self, request: &ViewRequest, viewport: Rect) -> Result<Rect> {
        let view = request.complete(self.view(), viewport);
        self.push_context(Context {
            view,
            flat: None,
            matrix: view.matrix(),
            outer_viewport: viewport,
            is_blank: request
                .viewport
                .map_or(self.is_blank(), |area| area.left < 0 || area.top < 0),
        })?;
        self.stale_fov = None;
        Ok(view.viewport)
    }

    pub(super) fn push_2d(&mut self, size: Vec2, viewport: Rect) -> Result {
        self.push_context(Context::flat(*self.view(), size, viewport))
    }

    /// Returns the viewport to go back to.
    pub(super) fn pop_context(&mut self) -> Option<Rect> {
        if self.is_3d() {
            self.stale_fov = None;
        }
        let context = self.contexts.pop();
        self.pop_matrix();
        context.map(|context| context.outer_viewport)
    }

    fn push_context(&mut self, context: Context) -> Result {
        self.push_matrix(Mat4::IDENTITY)?;
        self.contexts.push(context);
        self.refresh();
        Ok(())
    }

    pub fn push_matrix(&mut self, matrix: Mat4) -> Result {
        self.limits.push(&mut self.matrices, matrix)?;
        self.refresh();
        Ok(())
    }

    pub fn pop_matrix(&mut self) {
        self.matrices.pop();
        self.refresh();
    }

    /// Notes that a script's `call` pushed the context on top.
    pub fn own_context(&mut self, call: &'static str, site: Option<Site>) {
        self.opened_views.open(call, site);
        self.opened_kinds.push(self.is_3d());
    }

    /// Pops a context that a script pushed, on behalf of its `call`, which is for 3D ones or for 2D ones.
    pub(super) fn end_context(
        &mut self,
        call: &str,
        is_3d: bool,
        notices: &mut Notices,
    ) -> Result<Option<Rect>> {
        // The game counts the two kinds apart.
        if is_3d && self.opened_kinds.last() == Some(&false) && !self.opened_kinds.contains(&true) {
            return Err(format!(
                "{call} underflow: only a 2D context is open, which cam.End2D closes"
            )
            .into());
        }
        self.opened_views.close(call)?;
        if self.opened_kinds.pop() != Some(is_3d) {
            let (kind, right) = if is_3d { ("2D", "cam.End2D") } else { ("3D", "cam.End3D") };
            let warning =
                Diagnostic::warning("mismatched-end", format!("{call} closed a {kind} context"));
            notices.raise(warning.with_help(format!("in the game, only {right} does")));
        }
        let closed = self.is_3d().then(|| *self.view()).filter(|view| view.ortho.is_none());
        let outer = self.pop_context();
        if let Some(View { fov, .. }) = closed {
            self.stale_fov = Some(fov).filter(|fov| (fov - self.view().fov).abs() > 0.01);
        }
        Ok(outer)
    }

    pub fn start_matrix(&mut self, matrix: Mat4, call: &'static str, site: Option<Site>) -> Result {
        self.push_matrix(matrix)?;
        self.opened_matrices.open(call, site);
        Ok(())
    }

    pub fn end_matrix(&mut self, call: &str) -> Result {
        self.opened_matrices.close(call)?;
        self.pop_matrix();
        Ok(())
    }

    /// The pixel that a point in the world falls on, and whether it is in front of the camera.
    pub fn to_screen(&self, point: Vec3, viewport: Rect, notices: &mut Notices) -> (Vec2, bool) {
        let mut view = *self.view();
        if let Some(fov) = self.stale_fov {
            view.fov = fov;
            let message = "ToScreen still uses the field of view of a 3D context that has ended, as in the game";
            let help = "call cam.Start3D() and cam.End3D() first, with no arguments";
            notices.raise(Diagnostic::warning("stale-to-screen", message).with_help(help));
        }
        let clip = view.matrix() * point.extend(1.0);
        let is_ahead = clip.w >= 0.001;
        let ndc = clip.truncate().truncate() * if is_ahead { 1.0 / clip.w } else { 100_000.0 };
        let size = viewport.size().as_uvec2();
        (Rect::of_size(size).pixel_from_ndc(ndc), is_ahead)
    }

    /// Whether any of a sphere lies within the sides of the current view and beyond its eye.
    pub fn is_in_view(&self, centre: Vec3, radius: f32) -> bool {
        let matrix = self.view().matrix();
        let [x, y, w] = [0, 1, 3].map(|row| matrix.row(row));
        let is_outside =
            |plane: Vec4| plane.dot(centre.extend(1.0)) < -radius * plane.truncate().length();
        ![w + x, w - x, w + y, w - y, w].into_iter().any(is_outside)
    }
}
