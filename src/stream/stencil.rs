/// How the reference (on the left) is compared with the stored value. Numbered as in the game.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Compare {
    Never = 1,
    Less,
    Equal,
    LessEqual,
    Greater,
    NotEqual,
    GreaterEqual,
    Always,
}

impl Compare {
    pub const ALL: [Self; 8] = [
        Self::Never,
        Self::Less,
        Self::Equal,
        Self::LessEqual,
        Self::Greater,
        Self::NotEqual,
        Self::GreaterEqual,
        Self::Always,
    ];

    /// The game's constant, without its prefix.
    pub fn name(self) -> &'static str {
        ["NEVER", "LESS", "EQUAL", "LESSEQUAL", "GREATER", "NOTEQUAL", "GREATEREQUAL", "ALWAYS"]
            [self as usize - 1]
    }

    pub fn holds(self, reference: u8, stored: u8) -> bool {
        match self {
            Self::Never => false,
            Self::Less => reference < stored,
            Self::Equal => reference == stored,
            Self::LessEqual => reference <= stored,
            Self::Greater => reference > stored,
            Self::NotEqual => reference != stored,
            Self::GreaterEqual => reference >= stored,
            Self::Always => true,
        }
    }

    /// Whether the outcome depends on the operands at all.
    pub fn reads(self) -> bool {
        !matches!(self, Self::Never | Self::Always)
    }
}

/// What becomes of a stored value. Numbered as in the game.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Operation {
    Keep = 1,
    Zero,
    Replace,
    IncrementClamp,
    DecrementClamp,
    Invert,
    IncrementWrap,
    DecrementWrap,
}

impl Operation {
    pub const ALL: [Self; 8] = [
        Self::Keep,
        Self::Zero,
        Self::Replace,
        Self::IncrementClamp,
        Self::DecrementClamp,
        Self::Invert,
        Self::IncrementWrap,
        Self::DecrementWrap,
    ];

    /// The game's constant, without its prefix.
    pub fn name(self) -> &'static str {
        ["KEEP", "ZERO", "REPLACE", "INCRSAT", "DECRSAT", "INVERT", "INCR", "DECR"]
            [self as usize - 1]
    }
}

/// The settings that may differ between front and back faces.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct StencilFace {
    pub compare: Compare,
    pub fail: Operation,
    pub depth_fail: Operation,
    pub pass: Operation,
}

impl StencilFace {
    /// Passes everything and changes nothing.
    pub const IGNORE: Self = Self::always(Operation::Keep);

    pub const fn always(pass: Operation) -> Self {
        Self { compare: Compare::Always, fail: Operation::Keep, depth_fail: Operation::Keep, pass }
    }

    pub fn operations(self) -> [Operation; 3] {
        [self.fail, self.depth_fail, self.pass]
    }

    pub fn writes(self) -> bool {
        self.operations() != [Operation::Keep; 3]
    }
}

/// The stencil settings as scripts see them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stencil {
    pub enabled: bool,
    pub reference: u8,
    pub test_mask: u8,
    pub write_mask: u8,
    pub front: StencilFace,
    /// Frisket's two-sided extension. Without it, back faces use `front`.
    pub back: Option<StencilFace>,
}

impl Default for Stencil {
    fn default() -> Self {
        Self {
            enabled: false,
            reference: 0,
            test_mask: 0xFF,
            write_mask: 0xFF,
            front: StencilFace::IGNORE,
            back: None,
        }
    }
}
