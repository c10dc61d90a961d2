//! Everything that touched one pixel of the screen.
//!
//! The frame is replayed on the GPU, with a sample after each triangle that may cover the pixel. The
//! CPU only rules out those that are nowhere near; the outcome and every value are read back.

use std::fmt;

use glam::{IVec2, Vec2};
use serde::Serialize;

use super::Line;
use super::causes::{Cause, Settings};
use crate::gpu::Sample;
use crate::host::Host;
use crate::plan::{self, DrawOp, DrawState, Geometry, Op, Replay, Verdict, Work};
use crate::report::Error;
use crate::stream::{
    Command, Operation, Rect, RenderState, StencilFace, TextureId, Vertex, Winding,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Outcome {
    Cleared,
    Passed,
    StencilFailed,
    DepthFailed,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct Pixel {
    pub color: [u8; 4],
    pub stencil: u8,
    pub depth: f32,
}

/// The stencil test as it was made at the pixel.
#[derive(Clone, Debug, Serialize)]
pub struct Test {
    pub compare: &'static str,
    pub reference: u8,
    pub stored: u8,
    pub test_mask: u8,
    pub operation: &'static str,
    pub write_mask: u8,
}

/// One clear, or one triangle of a draw, at the pixel.
#[derive(Clone, Debug, Serialize)]
pub struct Touch {
    #[serde(flatten)]
    pub command: Line,
    pub outcome: Outcome,
    /// `None` with the stencil test off.
    pub test: Option<Test>,
    pub before: Pixel,
    pub after: Pixel,
    pub causes: Vec<Cause>,
}

/// The host's last frame must have been stepped replayably. The screen is left as that frame drew it.
pub fn history(host: &Host, at: IVec2) -> Result<Vec<Touch>, Error> {
    let engine = host.script.engine();
    let (stream, pixel) = (&engine.recorder.stream, Rect::at(at.x, at.y, 1, 1));
    let mut work = plan::resolve(stream, &stream.head(usize::MAX), Replay::Literal);
    let ops = std::mem::take(&mut work.ops);
    let mut survey = Survey { work, pixel, ops: Vec::new(), subjects: Vec::new() };
    ops.into_iter().for_each(|op| survey.add(op));

    host.renderer.catch_up()?;
    let mut gpu = host.renderer.gpu.borrow_mut();
    gpu.restore_targets();
    let samples = gpu.follow(&survey.work.assemble(&survey.ops, Replay::Literal), at.as_uvec2())?;

    let mut settings = Settings::new(stream);
    let touches = survey.subjects.iter().enumerate().filter_map(|(index, subject)| {
        // The frame's first command finds whatever an earlier replay left, which means nothing.
        let (before, after) = (samples[index.saturating_sub(1)], samples[index]);
        subject.as_ref()?.touch(&mut settings, before, after)
    });
    Ok(touches.collect())
}

/// A target that borrows the screen's depth buffer changes the screen's stencil.
fn is_on_screen(target: &crate::stream::Target) -> bool {
    target.depth.is_some_and(|depth| depth.owner == TextureId::SCREEN)
}

/// A frame's operations, with probes and samples among them.
struct Survey<'a> {
    work: Work<'a>,
    pixel: Rect,
    ops: Vec<Op>,
    /// What each sample follows. `None` is a copy onto the screen, which is no draw but changes the pixel.
    subjects: Vec<Option<Subject>>,
}

/// A clear, or a triangle that may cover the pixel.
struct Subject {
    command: usize,
    /// The state and the winding that it was probed with, unless it clears whole buffers.
    probed: Option<(DrawState, Winding)>,
}

impl Survey<'_> {
    fn add(&mut self, op: Op) {
        let target_of = |draw: &DrawOp| self.work.states[draw.state].target;
        match op {
            Op::Clear { command, target, .. } if is_on_screen(&target) => {
                self.sample(op, Some(Subject { command, probed: None }))
            }
            Op::Draw(ref draw) if !draw.bounds.contains(self.pixel) => self.ops.push(op),
            Op::Draw(draw) if is_on_screen(&target_of(&draw)) => self.split(draw),
            Op::Draw(ref draw) if target_of(draw).color == TextureId::SCREEN => {
                self.sample(op, None)
            }
            Op::Copy { to: TextureId::SCREEN, .. } => self.sample(op, None),
            _ => self.ops.push(op),
        }
    }

    fn sample(&mut self, op: Op, subject: Option<Subject>) {
        self.ops.extend([op, Op::Sample]);
        self.subjects.push(subject);
    }

    /// Splits a mesh around each triangle that is near the pixel, since several may cover it.
    fn split(&mut self, draw: DrawOp) {
        let Geometry::Mesh { vertices, indices } = draw.geometry.clone() else {
            return self.probe(draw, Winding::Clockwise);
        };
        let part = |indices| DrawOp {
            geometry: Geometry::Mesh { vertices: vertices.clone(), indices },
            ..draw.clone()
        };
        let (viewport, mut done) = (self.work.states[draw.state].viewport, indices.start);
        for (start, triangle) in
            indices.clone().step_by(3).zip(self.work.stream.triangles(indices.clone()))
        {
            if let Some(winding) =
                Winding::of(triangle).filter(|_| is_near(triangle, viewport, self.pixel))
            {
                self.ops.extend((done < start).then(|| Op::Draw(part(done..start))));
                done = start + 3;
                self.probe(part(start..done), winding);
            }
        }
        self.ops.extend((done < indices.end).then(|| Op::Draw(part(done..indices.end))));
    }

    fn probe(&mut self, draw: DrawOp, winding: Winding) {
        self.ops.extend(self.work.probe(&draw, self.pixel));
        let probed = Some((self.work.states[draw.state], winding));
        let subject = Subject { command: draw.command, probed };
        self.sample(Op::Draw(draw), Some(subject));
    }
}

impl Subject {
    /// `None` if it did not cover the pixel after all.
    fn touch(&self, settings: &mut Settings, before: Sample, after: Sample) -> Option<Touch> {
        let outcome = match self.probed.map(|_| Verdict::from_pixel(after.probe)) {
            Some(Verdict::NotCovered) => return None,
            _ if matches!(settings.stream.commands[self.command], Command::Clear(_)) => {
                Outcome::Cleared
            }
            Some(Verdict::FailedStencil) => Outcome::StencilFailed,
            Some(Verdict::FailedDepth) => Outcome::DepthFailed,
            Some(Verdict::Passed) | None => Outcome::Passed,
        };
        let [before, after] = [before, after].map(|Sample { color, stencil, depth, .. }| Pixel {
            color,
            stencil,
            depth,
        });
        let command = Line::of(settings.stream, self.command);
        let mut touch = Touch { command, outcome, test: None, before, after, causes: Vec::new() };

        if let Some((state, winding)) = self.probed.filter(|_| outcome != Outcome::Cleared) {
            settings.advance_to(self.command);
            let face = state.pipeline.faces[usize::from(winding == Winding::CounterClockwise)];
            let (operation, setter): (_, fn(_) -> _) = match outcome {
                Outcome::StencilFailed => (face.fail, Command::SetStencilFail),
                Outcome::DepthFailed => (face.depth_fail, Command::SetStencilDepthFail),
                Outcome::Passed | Outcome::Cleared => (face.pass, Command::SetStencilPass),
            };
            touch.test = settings.state.stencil.enabled.then(|| Test {
                compare: face.compare.name(),
                reference: state.reference,
                stored: before.stencil,
                test_mask: state.pipeline.test_mask,
                operation: operation.name(),
                write_mask: state.pipeline.write_mask,
            });
            let deciding = deciding(&settings.state, face, operation, setter(operation));
            touch.causes = deciding.iter().map(|setting| settings.cause(setting)).collect();
        }
        Some(touch)
    }
}

/// Whether the triangle comes within a pixel. Homogeneous coordinates make that hold behind the eye too.
fn is_near(triangle: [&Vertex; 3], viewport: Rect, pixel: Rect) -> bool {
    let to_weights = Vertex::homogeneous(triangle).inverse();
    let corners = [(-1.0, -1.0), (2.0, -1.0), (2.0, 2.0), (-1.0, 2.0)];
    let weights = corners.map(|offset| {
        to_weights
            * viewport.ndc_from_pixel(pixel.origin() + Vec2::from(offset)).extend(1.0).as_dvec3()
    });
    !(0..3).any(|corner| weights.iter().all(|weight| weight[corner] < 0.0))
}

/// The settings that played a part, each as the command that would make it.
fn deciding(
    state: &RenderState,
    face: StencilFace,
    operation: Operation,
    sets_operation: Command,
) -> Vec<Command> {
    let stencil = state.stencil;
    let is_back = face != stencil.front;
    let stencil_settings = [
        (true, Command::SetStencilEnable(true)),
        (is_back, Command::SetStencilBackFace(stencil.back)),
        (!is_back, Command::SetStencilCompare(face.compare)),
        (
            face.compare.reads() || operation == Operation::Replace,
            Command::SetStencilReference(stencil.reference),
        ),
        (face.compare.reads(), Command::SetStencilTestMask(stencil.test_mask)),
        (!is_back, sets_operation),
        (operation != Operation::Keep, Command::SetStencilWriteMask(stencil.write_mask)),
    ];
    let overrides = [
        (state.color_write.is_some(), Command::OverrideColorWrite(state.color_write)),
        (state.depth_write.is_some(), Command::OverrideDepthWrite(state.depth_write)),
        (state.blend.is_some(), Command::OverrideBlend(state.blend)),
        (state.depth_range != [0.0, 1.0], Command::SetDepthRange(state.depth_range)),
    ];
    let settings = stencil_settings.into_iter().filter(|_| stencil.enabled).chain(overrides);
    settings.filter_map(|(applies, setting)| applies.then_some(setting)).collect()
}

impl fmt::Display for Touch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "{}", self.command)?;
        let verdict = match self.outcome {
            Outcome::Cleared => "cleared",
            Outcome::Passed => "passed",
            Outcome::StencilFailed => "failed the stencil test",
            Outcome::DepthFailed => "failed the depth test",
        };
        match &self.test {
            Some(Test { compare, reference, stored, test_mask: mask, operation, write_mask }) => {
                let holds = self.outcome != Outcome::StencilFailed;
                writeln!(
                    f,
                    "      {verdict}: (reference {reference} & {mask}) {compare} (stored {stored} & {mask}) is {holds}"
                )?;
                writeln!(f, "      operation {operation}, write mask {write_mask}")?;
            }
            None if self.outcome == Outcome::Cleared => writeln!(f, "      {verdict}")?,
            None => writeln!(f, "      {verdict}, with the stencil test off")?,
        }
        let [before, after] =
            [self.before, self.after].map(|Pixel { color: [r, g, b, a], stencil, depth }| {
                [stencil.to_string(), format!("{r} {g} {b} {a}"), format!("{depth:.6}")]
            });
        let change = |index: usize| match before[index] == after[index] {
            true => after[index].clone(),
            false => format!("{} -> {}", before[index], after[index]),
        };
        write!(f, "      stencil {}, colour {}, depth {}", change(0), change(1), change(2))?;
        self.causes.iter().try_for_each(|cause| write!(f, "\n{cause}"))
    }
}
