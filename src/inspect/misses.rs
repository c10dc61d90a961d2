//! The draws of scripts that would have covered a pixel, and what kept each from it.
//!
//! No fragment of theirs reached the pixel, so the GPU has nothing to tell, and this is geometry.

use std::fmt;

use glam::{IVec2, Vec2};
use rustc_hash::FxHashSet;
use serde::Serialize;

use super::causes::{Cause, Settings};
use super::{Line, Touch};
use crate::stream::{
    Command, Draw, Obstacle, Origin, Rect, RenderState, Stream, TextureId, Vertex, Winding,
    Withheld,
};

/// A pixel's centre, moved a little right and down so that an edge through it follows the top-left rule.
const SAMPLE_POINT: Vec2 = Vec2::new(0.5 + 1.0 / 512.0, 0.5 + 1.0 / 2048.0);

#[derive(Clone, Debug, Serialize)]
pub struct Miss {
    /// For a draw that left no command, the index is that of the next one.
    #[serde(flatten)]
    pub command: Line,
    pub outcome: &'static str,
    pub reason: Obstacle,
    pub causes: Vec<Cause>,
}

/// In the order of the frame. A draw that is among `touches` got there with another triangle, and is left out.
pub fn misses(stream: &Stream, at: IVec2, touches: &[Touch]) -> Vec<Miss> {
    let touched: FxHashSet<_> = touches.iter().map(|touch| touch.command.index).collect();
    let pixel = Rect::at(at.x, at.y, 1, 1);
    let log = stream.trace.as_ref().and_then(|trace| trace.withheld.as_ref());
    let mut withheld = log.iter().flat_map(|log| &log.draws).peekable();
    let (mut settings, mut misses) = (Settings::new(stream), Vec::new());

    for index in 0..=stream.commands.len() {
        settings.advance_to(index);
        let is_on_screen = settings.state.target.color == TextureId::SCREEN;
        while let Some(draw) = withheld.next_if(|draw| draw.index == index) {
            if is_on_screen && !(draw.has_remainder && touched.contains(&index)) {
                misses.extend(withheld_miss(draw, &settings.state, pixel));
            }
        }
        if is_on_screen && !touched.contains(&index) {
            misses.extend(recorded_miss(&settings, index, pixel));
        }
    }
    // The stage is not the script's concern. One call may be many draws, or be cut by many planes.
    misses.retain(|miss| miss.command.site.is_some());
    misses.dedup_by(|a, b| {
        (a.command.index, &a.command.site, a.reason) == (b.command.index, &b.command.site, b.reason)
    });
    misses
}

fn withheld_miss(draw: &Withheld, state: &RenderState, pixel: Rect) -> Option<Miss> {
    draw.triangles
        .iter()
        .find_map(|triangle| depth_at(triangle.each_ref(), state.viewport, pixel))?;
    let Origin { call, site, .. } = draw.origin.clone();
    let detail = if draw.has_remainder { "in part" } else { "not recorded" }.to_owned();
    let command = Line { index: draw.index, kind: "Draw", detail, call, site };
    Some(Miss::new(command, draw.obstacle, Vec::new()))
}

fn recorded_miss(settings: &Settings, index: usize, pixel: Rect) -> Option<Miss> {
    let Settings { stream, state, .. } = settings;
    let obstacle = match stream.commands.get(index)? {
        Command::Draw(draw) => obstacle_of(stream, state, draw, pixel)?,
        Command::Fill { .. } if !state.scissored().contains(pixel) => Obstacle::Scissor,
        _ => return None,
    };
    let setting = match obstacle {
        Obstacle::Winding => Some(Command::SetCull(state.cull)),
        Obstacle::Viewport => Some(Command::SetViewport(state.viewport)),
        Obstacle::Scissor => Some(Command::SetScissor(state.scissor)),
        _ => None,
    };
    let causes = setting.iter().map(|setting| settings.cause(setting)).collect();
    Some(Miss::new(Line::of(stream, index), obstacle, causes))
}

/// What stopped the triangle that came furthest. The back of a solid is always culled, and is not the news.
fn obstacle_of(stream: &Stream, state: &RenderState, draw: &Draw, pixel: Rect) -> Option<Obstacle> {
    let paint = &stream.paints[draw.paint as usize];
    let cull = state.cull.filter(|_| !paint.two_sided);
    let stopped = |triangle| {
        let depth = depth_at(triangle, state.viewport, pixel)?;
        let stages = [
            (Winding::of(triangle) == cull, Obstacle::Winding),
            (depth < 0.0, Obstacle::NearPlane),
            (depth > 1.0, Obstacle::FarPlane),
            (!state.viewport.contains(pixel), Obstacle::Viewport),
            (!state.scissored().contains(pixel), Obstacle::Scissor),
            (paint.shader.compiled().is_some(), Obstacle::PixelShader),
            (paint.shader.alpha_test, Obstacle::AlphaTest),
        ];
        stages.into_iter().enumerate().find(|(_, (stops, _))| *stops)
    };
    let stops = stream.triangles(draw.indices.clone()).filter_map(stopped);
    stops.max_by_key(|(stage, _)| *stage).map(|(_, (_, obstacle))| obstacle)
}

/// The triangle's depth at the pixel if it covers it, were there no clipping of any kind.
fn depth_at(triangle: [&Vertex; 3], viewport: Rect, pixel: Rect) -> Option<f64> {
    Winding::of(triangle)?;
    let point = viewport.ndc_from_pixel(pixel.origin() + SAMPLE_POINT).extend(1.0).as_dvec3();
    let weights = (Vertex::homogeneous(triangle).inverse() * point).to_array();
    let depth =
        weights.iter().zip(triangle).map(|(weight, corner)| weight * f64::from(corner.position[2]));
    weights.iter().all(|weight| *weight >= 0.0).then(|| depth.sum())
}

impl Miss {
    fn new(command: Line, reason: Obstacle, causes: Vec<Cause>) -> Self {
        Self { command, outcome: words(reason).0, reason, causes }
    }
}

/// The outcome, and the rest of its sentence.
fn words(obstacle: Obstacle) -> (&'static str, &'static str) {
    match obstacle {
        Obstacle::Winding => ("culled", "for its winding: it faces away"),
        Obstacle::ClipPlane => ("clipped", "by a custom clip plane"),
        Obstacle::PanelClip => ("clipped", "by the bounds of its panel or of a parent"),
        Obstacle::NearPlane => ("clipped", "by the near plane"),
        Obstacle::FarPlane => ("clipped", "by the far plane"),
        Obstacle::Viewport => ("clipped", "by the viewport"),
        Obstacle::Scissor => ("clipped", "by the scissor"),
        Obstacle::AlphaTest => ("discarded", "by its material's alpha test"),
        Obstacle::PixelShader => ("discarded", "by its pixel shader, or for having no alpha"),
        Obstacle::Transparent => ("skipped", "because its alpha is 0"),
        Obstacle::NegativeSize => ("skipped", "because its width or height is negative"),
        Obstacle::NegativeViewport => ("skipped", "because its 3D view starts off the screen"),
        Obstacle::HiddenMaterial => ("skipped", "because its material draws nothing"),
    }
}

impl fmt::Display for Miss {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (outcome, why) = words(self.reason);
        write!(f, "{}\n      did not reach the pixel: {outcome} {why}", self.command)?;
        self.causes.iter().try_for_each(|cause| write!(f, "\n{cause}"))
    }
}
