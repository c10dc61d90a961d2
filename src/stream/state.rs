use super::{Blend, Command, Rect, Stencil, Target, Winding};

/// Everything that commands set and later draws obey. It persists across hooks and frames.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct RenderState {
    pub stencil: Stencil,
    pub target: Target,
    pub viewport: Rect,
    pub scissor: Option<Rect>,
    /// The winding that is removed, if any.
    pub cull: Option<Winding>,
    pub depth_range: [f32; 2],
    pub depth_write: Option<bool>,
    pub color_write: Option<bool>,
    pub alpha_write: Option<bool>,
    pub blend: Option<Blend>,
}

impl Default for RenderState {
    fn default() -> Self {
        Self {
            stencil: Stencil::default(),
            target: Target::default(),
            viewport: Rect::default(),
            scissor: None,
            cull: Some(Winding::CounterClockwise),
            depth_range: [0.0, 1.0],
            depth_write: None,
            color_write: None,
            alpha_write: None,
            blend: None,
        }
    }
}

impl RenderState {
    pub fn apply(&mut self, command: &Command) {
        match *command {
            Command::SetStencilEnable(enabled) => self.stencil.enabled = enabled,
            Command::SetStencilReference(value) => self.stencil.reference = value,
            Command::SetStencilTestMask(mask) => self.stencil.test_mask = mask,
            Command::SetStencilWriteMask(mask) => self.stencil.write_mask = mask,
            Command::SetStencilCompare(compare) => self.stencil.front.compare = compare,
            Command::SetStencilFail(operation) => self.stencil.front.fail = operation,
            Command::SetStencilDepthFail(operation) => self.stencil.front.depth_fail = operation,
            Command::SetStencilPass(operation) => self.stencil.front.pass = operation,
            Command::SetStencilBackFace(face) => self.stencil.back = face,
            Command::SetTarget(target) => self.target = target,
            Command::SetViewport(viewport) => self.viewport = viewport,
            Command::SetScissor(scissor) => self.scissor = scissor,
            Command::SetCull(winding) => self.cull = winding,
            Command::SetDepthRange(range) => self.depth_range = range,
            Command::OverrideDepthWrite(write) => self.depth_write = write,
            Command::OverrideColorWrite(write) => self.color_write = write,
            Command::OverrideAlphaWrite(write) => self.alpha_write = write,
            Command::OverrideBlend(blend) => self.blend = blend,
            Command::Draw(_) | Command::Clear(_) | Command::Fill { .. } | Command::Copy { .. } => {}
        }
    }

    /// The pixels of the target that the scissor lets through.
    pub fn scissored(&self) -> Rect {
        let whole = self.target.rect();
        self.scissor.map_or(whole, |scissor| scissor.intersection(whole))
    }
}
