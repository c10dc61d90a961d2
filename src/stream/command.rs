use std::ops::Range;

use super::{Blend, Compare, Operation, Rect, StencilFace, Target, TextureId, Winding};

#[derive(Clone, Debug, PartialEq)]
pub enum Command {
    SetStencilEnable(bool),
    SetStencilReference(u8),
    SetStencilTestMask(u8),
    SetStencilWriteMask(u8),
    SetStencilCompare(Compare),
    SetStencilFail(Operation),
    SetStencilDepthFail(Operation),
    SetStencilPass(Operation),
    SetStencilBackFace(Option<StencilFace>),
    SetTarget(Target),
    SetViewport(Rect),
    SetScissor(Option<Rect>),
    SetCull(Option<Winding>),
    SetDepthRange([f32; 2]),
    OverrideDepthWrite(Option<bool>),
    OverrideColorWrite(Option<bool>),
    OverrideAlphaWrite(Option<bool>),
    OverrideBlend(Option<Blend>),
    Draw(Draw),
    Clear(Clear),
    /// A draw over the whole target that obeys the stencil and the scissor, and passes the depth test.
    Fill {
        color: Option<[u8; 4]>,
        reset_depth: bool,
    },
    /// Copies colour, stretching it to fit.
    Copy {
        from: Target,
        to: Target,
    },
}

#[derive(Clone, Debug, PartialEq)]
pub struct Draw {
    /// An index into the stream's paints.
    pub paint: u32,
    pub vertices: Range<u32>,
    pub indices: Range<u32>,
}

/// Overwrites buffers, whatever the stencil settings, the masks and the scissor say.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Clear {
    pub rect: Rect,
    pub color: Option<[u8; 4]>,
    /// Whether depth returns to the far plane.
    pub depth: bool,
    pub stencil: Option<u8>,
}

impl Command {
    /// A stable name for the kind of command, as reports and tests see it.
    pub fn kind(&self) -> &'static str {
        match self {
            Self::SetStencilEnable(_) => "SetStencilEnable",
            Self::SetStencilReference(_) => "SetStencilReferenceValue",
            Self::SetStencilTestMask(_) => "SetStencilTestMask",
            Self::SetStencilWriteMask(_) => "SetStencilWriteMask",
            Self::SetStencilCompare(_) => "SetStencilCompareFunction",
            Self::SetStencilFail(_) => "SetStencilFailOperation",
            Self::SetStencilDepthFail(_) => "SetStencilZFailOperation",
            Self::SetStencilPass(_) => "SetStencilPassOperation",
            Self::SetStencilBackFace(_) => "SetStencilBackFace",
            Self::SetTarget(_) => "SetRenderTarget",
            Self::SetViewport(_) => "SetViewPort",
            Self::SetScissor(_) => "SetScissorRect",
            Self::SetCull(_) => "CullMode",
            Self::SetDepthRange(_) => "DepthRange",
            Self::OverrideDepthWrite(_) => "OverrideDepthEnable",
            Self::OverrideColorWrite(_) => "OverrideColorWriteEnable",
            Self::OverrideAlphaWrite(_) => "OverrideAlphaWriteEnable",
            Self::OverrideBlend(_) => "OverrideBlend",
            Self::Draw(_) => "Draw",
            Self::Clear(_) => "Clear",
            Self::Fill { .. } => "Fill",
            Self::Copy { .. } => "Copy",
        }
    }

    /// The command's arguments, in words.
    pub fn detail(&self) -> String {
        let off = || "off".to_owned();
        match self {
            Self::SetStencilEnable(enabled) => enabled.to_string(),
            Self::SetStencilReference(value)
            | Self::SetStencilTestMask(value)
            | Self::SetStencilWriteMask(value) => value.to_string(),
            Self::SetStencilCompare(compare) => compare.name().to_owned(),
            Self::SetStencilFail(operation)
            | Self::SetStencilDepthFail(operation)
            | Self::SetStencilPass(operation) => operation.name().to_owned(),
            Self::SetStencilBackFace(face) => face.map_or_else(off, |face| {
                let [fail, depth_fail, pass] = face.operations().map(Operation::name);
                format!("{}, fail {fail}, z-fail {depth_fail}, pass {pass}", face.compare.name())
            }),
            Self::SetTarget(target) => describe_target(target),
            Self::SetViewport(rect) => rect.to_string(),
            Self::SetScissor(rect) => rect.map_or_else(off, |rect| rect.to_string()),
            Self::SetCull(None) => off(),
            Self::SetCull(Some(Winding::Clockwise)) => "CW".to_owned(),
            Self::SetCull(Some(Winding::CounterClockwise)) => "CCW".to_owned(),
            Self::SetDepthRange([near, far]) => format!("{near} to {far}"),
            Self::OverrideDepthWrite(write)
            | Self::OverrideColorWrite(write)
            | Self::OverrideAlphaWrite(write) => {
                write.map_or_else(off, |write| if write { "write" } else { "no write" }.to_owned())
            }
            Self::OverrideBlend(blend) => blend.map_or_else(off, |Blend { color, .. }| {
                format!("{:?}, {:?}, {:?}", color.source, color.destination, color.operation)
            }),
            Self::Draw(draw) => match draw.indices.len() / 3 {
                1 => "1 triangle".to_owned(),
                count => format!("{count} triangles"),
            },
            Self::Clear(clear) => {
                format!(
                    "{} in {}",
                    describe_buffers(clear.color, clear.depth, clear.stencil),
                    clear.rect
                )
            }
            Self::Fill { color: None, reset_depth: false } => "stencil operation only".to_owned(),
            Self::Fill { color, reset_depth } => describe_buffers(*color, *reset_depth, None),
            Self::Copy { from, to } => {
                format!("{} to {}", describe_target(from), describe_target(to))
            }
        }
    }
}

fn describe_target(target: &Target) -> String {
    match target.color {
        TextureId::SCREEN => "the screen".to_owned(),
        TextureId(id) => format!("target {id} ({}x{})", target.size.x, target.size.y),
    }
}

fn describe_buffers(color: Option<[u8; 4]>, depth: bool, stencil: Option<u8>) -> String {
    let parts = [
        color.map(|[r, g, b, a]| format!("colour {r} {g} {b} {a}")),
        depth.then(|| "depth".to_owned()),
        stencil.map(|value| format!("stencil {value}")),
    ];
    parts.into_iter().flatten().collect::<Vec<_>>().join(", ")
}
