//! The tokens that follow an instruction's own, and the registers that they name.

use super::evaluate::VERTEX_CONSTANTS;
use super::program::{
    DEPTH_OUTPUT, Destination, INPUTS, Mask, OUTPUTS, Register, Semantic, Source, Stage,
    TEMPORARIES,
};
use crate::stream::VARYINGS;

/// The kinds of register, by Direct3D's numbers.
pub mod kind {
    pub const TEMPORARY: u32 = 0;
    pub const INPUT: u32 = 1;
    pub const CONSTANT: u32 = 2;
    /// `a0` in a vertex shader, and the texture coordinates in a pixel shader.
    pub const ADDRESS_OR_TEXTURE: u32 = 3;
    pub const RASTERIZER_OUTPUT: u32 = 4;
    pub const ATTRIBUTE_OUTPUT: u32 = 5;
    pub const OUTPUT: u32 = 6;
    pub const INTEGER: u32 = 7;
    pub const COLOR_OUTPUT: u32 = 8;
    pub const DEPTH_OUTPUT: u32 = 9;
    pub const SAMPLER: u32 = 10;
    pub const BOOLEAN: u32 = 14;
    pub const LOOP_COUNTER: u32 = 15;
    pub const MISCELLANEOUS: u32 = 17;
}

/// Model 2 has registers of fixed meaning. They are numbered in this order here.
pub const FIXED_SEMANTICS: [Semantic; OUTPUTS] = [
    Semantic::texcoord(0),
    Semantic::texcoord(1),
    Semantic::texcoord(2),
    Semantic::texcoord(3),
    Semantic::texcoord(4),
    Semantic::texcoord(5),
    Semantic::texcoord(6),
    Semantic::texcoord(7),
    Semantic::color(0),
    Semantic::color(1),
    Semantic::POSITION,
    Semantic::FOG,
    Semantic::POINT_SIZE,
];
const TEXCOORDS: usize = 8;
const PIXEL_CONSTANTS: usize = 224;

#[derive(Clone, Copy)]
pub struct Token(pub u32);

impl Token {
    pub fn bits(self, first: u32, count: u32) -> u32 {
        self.0 >> first & ((1 << count) - 1)
    }

    pub fn kind(self) -> u32 {
        self.bits(28, 3) | self.bits(11, 2) << 3
    }

    pub fn index(self) -> usize {
        self.bits(0, 11) as usize
    }

    pub fn mask(self) -> Mask {
        [16, 17, 18, 19].map(|bit| self.bits(bit, 1) != 0)
    }

    pub fn swizzle(self) -> [usize; 4] {
        [16, 18, 20, 22].map(|first| self.bits(first, 2) as usize)
    }

    pub fn modifier(self) -> u32 {
        self.bits(24, 4)
    }

    fn is_relative(self) -> bool {
        self.bits(13, 1) != 0
    }
}

pub struct Operands<'a> {
    pub tokens: std::slice::Iter<'a, u32>,
    pub stage: Stage,
    pub model: u8,
}

impl Operands<'_> {
    pub fn token(&mut self) -> Result<Token, String> {
        Ok(Token(*self.tokens.next().ok_or("has too few operands")?))
    }

    /// An operand of one kind, of which there are `count`.
    pub fn of_kind(&mut self, kind: u32, count: usize) -> Result<Token, String> {
        let token = self.token()?;
        (token.kind() == kind && token.index() < count)
            .then_some(token)
            .ok_or_else(|| misplaced(token))
    }

    pub fn register(&self, token: Token) -> Result<Register, String> {
        use Stage::{Pixel, Vertex};
        let index = token.index();
        let (register, count) = match (token.kind(), self.stage, self.model) {
            (kind::TEMPORARY, ..) => (Register::Temporary(index), TEMPORARIES),
            (kind::CONSTANT, Vertex, _) => (Register::Constant(index), VERTEX_CONSTANTS),
            (kind::CONSTANT, Pixel, _) => (Register::Constant(index), PIXEL_CONSTANTS),
            (kind::INPUT, Vertex, _) => (Register::Input(index), INPUTS),
            (kind::INPUT, Pixel, 2) => (Register::Input(TEXCOORDS + index), 2),
            (kind::INPUT, Pixel, _) => (Register::Input(index), VARYINGS),
            (kind::ADDRESS_OR_TEXTURE, Vertex, _) => (Register::Address, 1),
            (kind::ADDRESS_OR_TEXTURE, Pixel, 2) => (Register::Input(index), TEXCOORDS),
            (kind::OUTPUT, Vertex, 2) => (Register::Output(index), TEXCOORDS),
            (kind::OUTPUT, Vertex, _) => (Register::Output(index), OUTPUTS),
            (kind::ATTRIBUTE_OUTPUT, Vertex, 2) => (Register::Output(TEXCOORDS + index), 2),
            (kind::RASTERIZER_OUTPUT, Vertex, 2) => (Register::Output(VARYINGS + index), 3),
            (kind::COLOR_OUTPUT, Pixel, _) => (Register::Output(index), DEPTH_OUTPUT),
            (kind::DEPTH_OUTPUT, Pixel, _) => (Register::Output(DEPTH_OUTPUT), 1),
            (kind::MISCELLANEOUS, Pixel, _) if index == 0 => (Register::PixelPosition, 1),
            (kind::MISCELLANEOUS, Pixel, _) => (Register::Face, 2),
            _ => return Err(misplaced(token)),
        };
        (index < count).then_some(register).ok_or_else(|| misplaced(token))
    }

    pub fn destination(&mut self) -> Result<Destination, String> {
        let token = self.token()?;
        let register = self.register(token)?;
        if token.is_relative() || token.modifier() != 0 {
            return Err("indexes or scales its result, which Frisket does not translate".to_owned());
        }
        if !matches!(register, Register::Temporary(_) | Register::Output(_) | Register::Address) {
            return Err("writes a register that can only be read".to_owned());
        }
        Ok(Destination { register, mask: token.mask(), saturate: token.bits(20, 1) != 0 })
    }

    pub fn source(&mut self) -> Result<Source, String> {
        let token = self.token()?;
        let mut register = self.register(token)?;
        if token.is_relative() {
            let by = self.token()?;
            register = match (register, by.kind(), self.stage) {
                (Register::Constant(base), kind::ADDRESS_OR_TEXTURE, Stage::Vertex) => {
                    Register::ConstantByAddress(base, by.swizzle()[0])
                }
                (Register::Constant(base), kind::LOOP_COUNTER, Stage::Vertex) => {
                    Register::ConstantByCounter(base)
                }
                _ => return Err(
                    "indexes a register, which Frisket does only for a vertex shader's constants"
                        .to_owned(),
                ),
            };
        }
        let (absolute, negate) = match token.modifier() {
            0 => (false, false),
            1 => (false, true),
            11 => (true, false),
            12 => (true, true),
            other => return Err(format!("has the source modifier {other}, which is of model 1")),
        };
        if matches!(register, Register::Output(_)) {
            return Err("reads an output".to_owned());
        }
        Ok(Source { register, swizzle: token.swizzle(), absolute, negate })
    }

    pub fn sources(&mut self) -> Result<[Source; 2], String> {
        Ok([self.source()?, self.source()?])
    }
}

fn misplaced(token: Token) -> String {
    format!("cannot use register {} of type {} there", token.index(), token.kind())
}
