//! Everything that touched one pixel of the screen.
//!
//! The frame is replayed on the GPU, stopping at each triangle that may cover the pixel. The CPU
//! only rules out those that are nowhere near; the outcome and every value are read back.

use std::fmt;

use glam::{IVec2, Vec2};
use serde::Serialize;

use super::Line;
use crate::gpu::Gpu;
use crate::host::Host;
use crate::plan::{self, DrawOp, DrawState, Geometry, Op, Replay, Verdict, Work};
use crate::report::{Error, Site};
use crate::stream::{
    Command, Operation, Rect, RenderState, StencilFace, Stream, TextureId, Vertex, Winding,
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

/// A setting that decided the outcome, and where it was last made.
#[derive(Clone, Debug, Serialize)]
pub struct Cause {
    pub setting: &'static str,
    pub value: String,
    /// `None` if no script line set it in this frame.
    #[serde(flatten)]
    pub site: Option<Site>,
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
    let mut gpu = host.renderer.gpu.borrow_mut();
    gpu.restore_targets();

    let mut work = plan::resolve(stream, &stream.head(usize::MAX), Replay::Literal);
    let ops = std::mem::take(&mut work.ops);
    let mut stepper =
        Stepper { gpu: &mut gpu, work, pixel, waiting: Vec::new(), touches: Vec::new() };
    for op in ops {
        match op {
            Op::Clear { command, target, .. } if is_on_screen(&target) => {
                stepper.observe(op, command, None)?
            }
            Op::Draw(draw)
                if draw.bounds.contains(pixel)
                    && is_on_screen(&stepper.work.states[draw.state].target) =>
            {
                stepper.draw(draw)?;
            }
            other => stepper.waiting.push(other),
        }
    }
    stepper.catch_up()?;
    Ok(stepper.touches)
}

/// A target that borrows the screen's depth buffer changes the screen's stencil.
fn is_on_screen(target: &crate::stream::Target) -> bool {
    target.depth.is_some_and(|depth| depth.owner == TextureId::SCREEN)
}

struct Stepper<'a> {
    gpu: &'a mut Gpu,
    work: Work<'a>,
    pixel: Rect,
    /// What is to be replayed before the next look at the pixel.
    waiting: Vec<Op>,
    touches: Vec<Touch>,
}

impl Stepper<'_> {
    fn catch_up(&mut self) -> Result<(), Error> {
        let ops = std::mem::take(&mut self.waiting);
        self.gpu.replay(&self.work.assemble(&ops, Replay::Literal))
    }

    fn read(&mut self) -> Result<Pixel, Error> {
        self.catch_up()?;
        Ok(Pixel {
            color: self.gpu.read_color(TextureId::SCREEN, self.pixel)?.pixels()[0],
            stencil: self.gpu.read_stencil(TextureId::SCREEN, self.pixel)?.pixels()[0],
            depth: self.gpu.read_depth(TextureId::SCREEN, self.pixel)?.pixels()[0],
        })
    }

    /// Splits a mesh around each triangle that is near the pixel, since several may cover it.
    fn draw(&mut self, draw: DrawOp) -> Result<(), Error> {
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
                self.waiting.push(Op::Draw(part(done..start)));
                done = start + 3;
                self.probe(part(start..done), winding)?;
            }
        }
        self.waiting.push(Op::Draw(part(done..indices.end)));
        Ok(())
    }

    fn probe(&mut self, draw: DrawOp, winding: Winding) -> Result<(), Error> {
        self.catch_up()?;
        self.gpu.replay(&self.work.probe(&draw, self.pixel))?;
        let outcome = match Verdict::from_pixel(
            self.gpu.read_color(TextureId::PROBE, self.pixel)?.pixels()[0],
        ) {
            Verdict::NotCovered => {
                self.waiting.push(Op::Draw(draw));
                return Ok(());
            }
            Verdict::FailedStencil => Outcome::StencilFailed,
            Verdict::FailedDepth => Outcome::DepthFailed,
            Verdict::Passed => Outcome::Passed,
        };
        let (state, command) = (self.work.states[draw.state], draw.command);
        let is_clear = matches!(self.work.stream.commands[command], Command::Clear(_));
        let face = state.pipeline.faces[usize::from(winding == Winding::CounterClockwise)];
        self.observe(Op::Draw(draw), command, (!is_clear).then_some((outcome, state, face)))
    }

    fn observe(
        &mut self,
        op: Op,
        command: usize,
        drawn: Option<(Outcome, DrawState, StencilFace)>,
    ) -> Result<(), Error> {
        // The frame's first command finds whatever an earlier replay left, which means nothing.
        let before = self.read()?;
        self.waiting.push(op);
        let after = self.read()?;
        let before = if command == 0 { after } else { before };

        let stream = self.work.stream;
        let mut touch = Touch {
            command: Line::of(stream, command),
            outcome: Outcome::Cleared,
            test: None,
            before,
            after,
            causes: Vec::new(),
        };
        if let Some((outcome, state, face)) = drawn {
            let mut render = stream.start;
            stream.commands[..command].iter().for_each(|earlier| render.apply(earlier));
            let (operation, setter): (_, fn(_) -> _) = match outcome {
                Outcome::StencilFailed => (face.fail, Command::SetStencilFail),
                Outcome::DepthFailed => (face.depth_fail, Command::SetStencilDepthFail),
                Outcome::Passed | Outcome::Cleared => (face.pass, Command::SetStencilPass),
            };
            touch.outcome = outcome;
            touch.test = render.stencil.enabled.then(|| Test {
                compare: face.compare.name(),
                reference: state.reference,
                stored: before.stencil,
                test_mask: state.pipeline.test_mask,
                operation: operation.name(),
                write_mask: state.pipeline.write_mask,
            });
            let settings = deciding(&render, face, operation, setter(operation));
            touch.causes = settings.iter().map(|setting| cause(stream, command, setting)).collect();
        }
        self.touches.push(touch);
        Ok(())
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

fn cause(stream: &Stream, before: usize, setting: &Command) -> Cause {
    let setter =
        stream.commands[..before].iter().rposition(|command| command.kind() == setting.kind());
    let site = setter.and_then(|index| stream.origin(index)?.site.clone());
    Cause { setting: setting.kind(), value: setting.detail(), site }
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
        for Cause { setting, value, site } in &self.causes {
            let place = site
                .as_ref()
                .map_or_else(|| "not set by a script in this frame".to_owned(), Site::to_string);
            write!(f, "\n        {:<36} {place}", format!("{setting} {value}"))?;
        }
        Ok(())
    }
}
