//! A decoded shader. Its blocks are balanced and its registers exist, so nothing that runs it can fail.

use std::collections::BTreeMap;

use glam::Vec4;

use crate::stream::{SAMPLERS, VARYINGS};

/// All loops of one run together stop after this many passes.
pub const MOST_ITERATIONS: u32 = 4096;

pub const TEMPORARIES: usize = 32;
pub const INPUTS: usize = 16;
/// A vertex shader's: the varyings, position, fog and point size.
pub const OUTPUTS: usize = VARYINGS + 3;
/// A pixel shader's outputs before this one are colours.
pub const DEPTH_OUTPUT: usize = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Stage {
    Vertex,
    Pixel,
}

#[derive(Debug, Default)]
pub struct Shader {
    pub model: u8,
    pub inputs: Vec<Port>,
    /// A vertex shader's.
    pub outputs: Vec<Port>,
    /// A bit for each output register that is written.
    pub(super) written: u16,
    pub samplers: [Option<Dimension>; SAMPLERS],
    /// The constants that it defines itself, which hide the engine's.
    pub(super) literals: BTreeMap<usize, Vec4>,
    pub(super) body: Vec<Statement>,
}

impl Shader {
    pub fn writes_color(&self, target: usize) -> bool {
        self.written >> target & 1 != 0
    }

    pub fn writes_depth(&self) -> bool {
        self.written >> DEPTH_OUTPUT & 1 != 0
    }

    /// How many passes its loops make if none ends early.
    pub fn iterations(&self) -> u64 {
        fn of(block: &[Statement]) -> u64 {
            let each = block.iter().map(|statement| match statement {
                Statement::If(_, branches) => of(&branches[0]).max(of(&branches[1])),
                Statement::Loop { count, body, .. } => u64::from(*count) * (1 + of(body)),
                _ => 0,
            });
            each.sum()
        }
        of(&self.body)
    }
}

/// The components of an input or output register that carry one thing.
#[derive(Clone, Copy, Debug)]
pub struct Port {
    pub register: usize,
    pub mask: Mask,
    pub semantic: Semantic,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Semantic {
    pub(super) usage: u8,
    pub(super) index: u8,
}

impl Semantic {
    pub const POSITION: Self = Self { usage: 0, index: 0 };
    pub const NORMAL: Self = Self { usage: 3, index: 0 };
    pub const POINT_SIZE: Self = Self { usage: 4, index: 0 };
    pub const FOG: Self = Self { usage: 11, index: 0 };

    pub const fn texcoord(index: u8) -> Self {
        Self { usage: 5, index }
    }

    pub const fn color(index: u8) -> Self {
        Self { usage: 10, index }
    }

    pub fn is_color(self) -> bool {
        self == Self::color(self.index)
    }
}

impl std::fmt::Display for Semantic {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        const USAGES: &str = "POSITION BLENDWEIGHT BLENDINDICES NORMAL PSIZE TEXCOORD TANGENT BINORMAL \
            TESSFACTOR POSITIONT COLOR FOG DEPTH SAMPLE";
        write!(f, "{}{}", USAGES.split(' ').nth(self.usage.into()).unwrap_or("USAGE"), self.index)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dimension {
    Flat,
    Cube,
    Volume,
}

pub type Mask = [bool; 4];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Register {
    Temporary(usize),
    Input(usize),
    Output(usize),
    Constant(usize),
    /// The constant that lies a component of `a0` beyond this one.
    ConstantByAddress(usize, usize),
    /// The constant that lies the loop counter beyond this one.
    ConstantByCounter(usize),
    Address,
    PixelPosition,
    Face,
}

#[derive(Clone, Copy, Debug)]
pub struct Source {
    pub register: Register,
    pub swizzle: [usize; 4],
    pub absolute: bool,
    pub negate: bool,
}

#[derive(Clone, Copy, Debug)]
pub struct Destination {
    pub register: Register,
    pub mask: Mask,
    pub saturate: bool,
}

#[derive(Debug)]
pub enum Statement {
    Compute(Operation, Destination, Vec<Source>),
    Sample {
        to: Destination,
        at: Source,
        sampler: usize,
        swizzle: [usize; 4],
        level: Level,
    },
    /// Discards the pixel if a component is negative.
    Kill(Register, Mask),
    If(Condition, [Vec<Statement>; 2]),
    /// `counter` is the start and the step of `aL`.
    Loop {
        count: u8,
        counter: Option<[i32; 2]>,
        body: Vec<Statement>,
    },
    Break(Condition),
}

/// How a sample chooses its mip.
#[derive(Clone, Copy, Debug)]
pub enum Level {
    Automatic,
    /// As `Automatic`, after dividing the coordinates by their w.
    Projected,
    Biased,
    Given,
    Gradients([Source; 2]),
}

#[derive(Clone, Copy, Debug)]
pub enum Condition {
    Known(bool),
    Compare(Comparison, [Source; 2]),
}

#[derive(Clone, Copy, Debug)]
pub enum Comparison {
    Greater,
    Equal,
    GreaterEqual,
    Less,
    NotEqual,
    LessEqual,
}

/// By their names in Direct3D's assembly. Those that take a scalar take w.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operation {
    Abs,
    Add,
    Cmp,
    Crs,
    Dp2add,
    Dp3,
    Dp4,
    Dst,
    Dsx,
    Dsy,
    Exp,
    Frc,
    Lit,
    Log,
    Lrp,
    Mad,
    Max,
    Min,
    Mov,
    Mova,
    Mul,
    Nrm,
    Pow,
    Rcp,
    Rsq,
    Sge,
    Sgn,
    Sincos,
    Slt,
    Sub,
}
