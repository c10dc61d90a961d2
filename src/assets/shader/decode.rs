//! From Direct3D 9's tokens to a [`Shader`].

use glam::Vec4;

use super::operands::{FIXED_SEMANTICS, Operands, Token, kind};
use super::program::{
    Comparison, Condition, Destination, Dimension, Level, Operation, Port, Register, Semantic,
    Shader, Source, Stage, Statement,
};
use crate::stream::SAMPLERS;

const END: u32 = 0xFFFF;
const COMMENT: u32 = 0xFFFE;
/// Direct3D promises 512. Compiling far more than this takes a driver minutes.
const MOST_INSTRUCTIONS: usize = 8192;
/// Direct3D's own limits.
const DEEPEST_NESTING: usize = 28;
const DEEPEST_LOOPS: usize = 4;
const FLOW_CONSTANTS: usize = 16;

/// Each run of opcodes, by its first.
const NAMES: [(u32, &str); 3] = [
    (
        0,
        "nop mov add sub mad mul rcp rsq dp3 dp4 min max slt sge exp log lit dst lrp frc m4x4 m4x3 m3x4 m3x3 m3x2 \
        call callnz loop ret endloop label dcl pow crs sgn abs nrm sincos rep endrep if ifc else endif break breakc \
        mova defb defi",
    ),
    (
        64,
        "texcoord texkill texld texbem texbeml texreg2ar texreg2gb texm3x2pad texm3x2tex texm3x3pad texm3x3tex",
    ),
    (
        76,
        "texm3x3spec texm3x3vspec expp logp cnd def texreg2rgb texdp3tex texm3x2depth texdp3 texm3x3 texdepth cmp bem \
        dp2add dsx dsy texldd setp texldl breakp",
    ),
];

fn name_of(opcode: u32) -> Option<&'static str> {
    NAMES
        .iter()
        .find_map(|(first, names)| names.split(' ').nth(opcode.checked_sub(*first)? as usize))
}

pub fn decode(bytecode: &[u8], stage: Stage) -> Result<Shader, String> {
    let tokens: Vec<u32> = bytecode.as_chunks().0.iter().copied().map(u32::from_le_bytes).collect();
    let (&version, mut rest) = tokens.split_first().ok_or("it has no bytecode")?;
    let mut decoder = Decoder::default();
    let model = model(Token(version), stage)?;
    decoder.shader.model = model;

    let mut number = 0;
    loop {
        let (&first, after) = rest.split_first().ok_or("its bytecode is cut short")?;
        let (token, opcode) = (Token(first), first & 0xFFFF);
        let length = match opcode {
            END => return decoder.finish(stage),
            COMMENT => token.bits(16, 15),
            _ => token.bits(24, 4),
        };
        let tokens;
        (tokens, rest) =
            after.split_at_checked(length as usize).ok_or("its bytecode is cut short")?;
        if opcode == COMMENT {
            continue;
        }
        number += 1;
        if number > MOST_INSTRUCTIONS {
            return Err(format!("it has more than {MOST_INSTRUCTIONS} instructions"));
        }
        let name = name_of(opcode)
            .ok_or_else(|| format!("instruction {number} has the unknown opcode {opcode}"))?;
        let operands = &mut Operands { tokens: tokens.iter(), stage, model };
        decoder
            .instruction(name, token, operands)
            .map_err(|cause| format!("instruction {number}, {name}, {cause}"))?;
    }
}

fn model(version: Token, wanted: Stage) -> Result<u8, String> {
    let model = version.bits(8, 8) as u8;
    match (version.bits(16, 16), wanted) {
        (0xFFFF, Stage::Pixel) | (0xFFFE, Stage::Vertex) if matches!(model, 2 | 3) => Ok(model),
        (0xFFFF, Stage::Vertex) => Err("it is a pixel shader".to_owned()),
        (0xFFFE, Stage::Pixel) => Err("it is a vertex shader".to_owned()),
        (0xFFFE | 0xFFFF, _) => {
            Err(format!("it is of shader model {model}, and Frisket runs 2 and 3"))
        }
        _ => Err("it holds no Direct3D 9 bytecode".to_owned()),
    }
}

/// The statements so far of the innermost block are in the shader's body.
#[derive(Default)]
struct Decoder {
    shader: Shader,
    /// The blocks that are open, each with the statements before it.
    open: Vec<(Block, Vec<Statement>)>,
    integers: [[i32; 4]; FLOW_CONSTANTS],
    booleans: [bool; FLOW_CONSTANTS],
}

enum Block {
    Then(Condition),
    Else(Condition, Vec<Statement>),
    Loop { count: u8, counter: Option<[i32; 2]> },
}

impl Decoder {
    fn finish(mut self, stage: Stage) -> Result<Shader, String> {
        let shader = &mut self.shader;
        if stage == Stage::Vertex && shader.model == 2 {
            let written = FIXED_SEMANTICS
                .iter()
                .enumerate()
                .filter(|(register, _)| shader.written >> register & 1 != 0);
            shader.outputs = written
                .map(|(register, &semantic)| Port { register, mask: [true; 4], semantic })
                .collect();
        }
        let has_position = shader.outputs.iter().any(|port| port.semantic == Semantic::POSITION);
        match stage {
            _ if !self.open.is_empty() => Err("it ends inside a branch or a loop".to_owned()),
            Stage::Vertex if !has_position => Err("it gives no position".to_owned()),
            Stage::Pixel if !shader.writes_color(0) => Err("it gives no colour".to_owned()),
            _ => Ok(self.shader),
        }
    }

    fn instruction(
        &mut self,
        name: &str,
        token: Token,
        operands: &mut Operands,
    ) -> Result<(), String> {
        if token.bits(28, 1) != 0 {
            return Err("is predicated, which Frisket does not translate".to_owned());
        }
        let is_pixel = operands.stage == Stage::Pixel;
        match name {
            "nop" => {}
            "ret" if self.open.is_empty() => {}
            "dcl" => self.declare(operands)?,
            "def" | "defi" | "defb" => self.define(name, operands)?,
            "if" | "ifc" | "else" | "endif" | "rep" | "endrep" | "loop" | "endloop" | "break"
            | "breakc" => self.flow(name, token, operands)?,
            "m4x4" | "m4x3" | "m3x4" | "m3x3" | "m3x2" => {
                self.multiply_by_matrix(name, operands)?
            }
            "texld" | "texldl" | "texldd" if is_pixel => self.sample(name, token, operands)?,
            "texkill" if is_pixel => {
                let tested = operands.token()?;
                let register = operands.register(tested)?;
                self.shader.body.push(Statement::Kill(register, tested.mask()));
            }
            _ => {
                let (operation, count) = operation(name, is_pixel)
                    .ok_or("is not one that Frisket translates in this kind of shader")?;
                let to = self.destination(operands)?;
                let sources = (0..count).map(|_| operands.source()).collect::<Result<_, _>>()?;
                self.shader.body.push(Statement::Compute(operation, to, sources));
            }
        }
        Ok(())
    }

    fn destination(&mut self, operands: &mut Operands) -> Result<Destination, String> {
        let destination = operands.destination()?;
        if let Register::Output(index) = destination.register {
            self.shader.written |= 1 << index;
        }
        Ok(destination)
    }

    fn declare(&mut self, operands: &mut Operands) -> Result<(), String> {
        let (usage, token) = (operands.token()?, operands.token()?);
        if token.kind() == kind::SAMPLER {
            let slot = self.shader.samplers.get_mut(token.index());
            let slot = slot.ok_or_else(|| {
                format!("names sampler {}, and a material has {SAMPLERS}", token.index())
            })?;
            *slot = Some(match usage.bits(27, 4) {
                3 => Dimension::Cube,
                4 => Dimension::Volume,
                _ => Dimension::Flat,
            });
            return Ok(());
        }
        let semantic = Semantic { usage: usage.bits(0, 5) as u8, index: usage.bits(16, 4) as u8 };
        let port = |register, semantic| Port { register, mask: token.mask(), semantic };
        match operands.register(token)? {
            Register::Input(register) if (operands.stage, operands.model) == (Stage::Pixel, 2) => {
                self.shader.inputs.push(port(register, FIXED_SEMANTICS[register]))
            }
            Register::Input(register) => self.shader.inputs.push(port(register, semantic)),
            Register::Output(register) => self.shader.outputs.push(port(register, semantic)),
            _ => {}
        }
        Ok(())
    }

    fn define(&mut self, name: &str, operands: &mut Operands) -> Result<(), String> {
        let index = match name {
            "def" => operands.of_kind(kind::CONSTANT, super::VERTEX_CONSTANTS)?,
            "defi" => operands.of_kind(kind::INTEGER, FLOW_CONSTANTS)?,
            _ => operands.of_kind(kind::BOOLEAN, FLOW_CONSTANTS)?,
        }
        .index();
        let mut word = || operands.token().map(|token| token.0);
        if name == "defb" {
            self.booleans[index] = word()? != 0;
            return Ok(());
        }
        let words = [word()?, word()?, word()?, word()?];
        if name == "defi" {
            self.integers[index] = words.map(|word| word as i32);
        } else {
            // WGSL can write neither infinity nor NaN.
            let finite =
                |number: f32| if number.is_nan() { 0.0 } else { number.clamp(f32::MIN, f32::MAX) };
            self.shader.literals.insert(index, Vec4::from(words.map(f32::from_bits).map(finite)));
        }
        Ok(())
    }

    /// A dot product for each row.
    fn multiply_by_matrix(&mut self, name: &str, operands: &mut Operands) -> Result<(), String> {
        let operation = if name.starts_with("m4") { Operation::Dp4 } else { Operation::Dp3 };
        let to = self.destination(operands)?;
        let [vector, matrix] = operands.sources()?;
        for row in (0..usize::from(name.as_bytes()[3] - b'0')).filter(|&row| to.mask[row]) {
            let register = match matrix.register {
                Register::Constant(first) => Register::Constant(first + row),
                Register::ConstantByAddress(first, by) => {
                    Register::ConstantByAddress(first + row, by)
                }
                Register::ConstantByCounter(first) => Register::ConstantByCounter(first + row),
                _ => {
                    return Err(
                        "takes a matrix that is no constant, which Frisket does not translate"
                            .to_owned(),
                    );
                }
            };
            let to = Destination { mask: std::array::from_fn(|component| component == row), ..to };
            self.shader.body.push(Statement::Compute(
                operation,
                to,
                vec![vector, Source { register, ..matrix }],
            ));
        }
        Ok(())
    }

    fn sample(&mut self, name: &str, token: Token, operands: &mut Operands) -> Result<(), String> {
        let (to, at) = (self.destination(operands)?, operands.source()?);
        let sampler = operands.of_kind(kind::SAMPLER, SAMPLERS)?;
        self.shader.samplers[sampler.index()].ok_or("uses a sampler that is not declared")?;
        let level = match (name, token.bits(16, 2)) {
            ("texldl", _) => Level::Given,
            ("texldd", _) => Level::Gradients(operands.sources()?),
            (_, 1) => Level::Projected,
            (_, 2) => Level::Biased,
            _ => Level::Automatic,
        };
        let (sampler, swizzle) = (sampler.index(), sampler.swizzle());
        self.shader.body.push(Statement::Sample { to, at, sampler, swizzle, level });
        Ok(())
    }

    /// The engine sets no integers or booleans, so a loop's count and an `if` are known already.
    fn flow(&mut self, name: &str, token: Token, operands: &mut Operands) -> Result<(), String> {
        const NOT: u32 = 13;
        let loops =
            self.open.iter().filter(|(block, _)| matches!(block, Block::Loop { .. })).count();
        match name {
            "if" => {
                let boolean = operands.of_kind(kind::BOOLEAN, FLOW_CONSTANTS)?;
                let holds = self.booleans[boolean.index()] != (boolean.modifier() == NOT);
                self.begin(Block::Then(Condition::Known(holds)))
            }
            "ifc" => self.begin(Block::Then(comparison(token, operands)?)),
            "rep" | "loop" if loops == DEEPEST_LOOPS => Err("is nested too deeply".to_owned()),
            "rep" | "loop" => {
                let counter = (name == "loop")
                    .then(|| operands.of_kind(kind::LOOP_COUNTER, 1))
                    .transpose()?;
                let [count, start, step, _] =
                    self.integers[operands.of_kind(kind::INTEGER, FLOW_CONSTANTS)?.index()];
                let counter = counter.map(|_| [start.clamp(0, 255), step.clamp(-128, 127)]);
                self.begin(Block::Loop { count: count.clamp(0, 255) as u8, counter })
            }
            "break" | "breakc" if loops == 0 => Err("is outside any loop".to_owned()),
            "break" | "breakc" => {
                let condition = if name == "break" {
                    Condition::Known(true)
                } else {
                    comparison(token, operands)?
                };
                self.shader.body.push(Statement::Break(condition));
                Ok(())
            }
            _ => self.end(name),
        }
    }

    fn begin(&mut self, block: Block) -> Result<(), String> {
        if self.open.len() == DEEPEST_NESTING {
            return Err("is nested too deeply".to_owned());
        }
        self.open.push((block, std::mem::take(&mut self.shader.body)));
        Ok(())
    }

    fn end(&mut self, name: &str) -> Result<(), String> {
        const UNMATCHED: &str = "does not match the block that is open";
        let (block, outer) = self.open.pop().ok_or(UNMATCHED)?;
        let body = std::mem::replace(&mut self.shader.body, outer);
        let statement = match (name, block) {
            ("else", Block::Then(condition)) => return self.begin(Block::Else(condition, body)),
            ("endif", Block::Then(condition)) => Statement::If(condition, [body, Vec::new()]),
            ("endif", Block::Else(condition, then)) => Statement::If(condition, [then, body]),
            ("endrep" | "endloop", Block::Loop { count, counter }) => {
                Statement::Loop { count, counter, body }
            }
            _ => return Err(UNMATCHED.to_owned()),
        };
        self.shader.body.push(statement);
        Ok(())
    }
}

fn comparison(token: Token, operands: &mut Operands) -> Result<Condition, String> {
    let comparison = match token.bits(16, 3) {
        1 => Comparison::Greater,
        2 => Comparison::Equal,
        3 => Comparison::GreaterEqual,
        4 => Comparison::Less,
        5 => Comparison::NotEqual,
        6 => Comparison::LessEqual,
        _ => return Err("names no comparison".to_owned()),
    };
    Ok(Condition::Compare(comparison, operands.sources()?))
}

/// An arithmetic instruction, and how many of its sources count. `sincos` and `sgn` may list scratch registers too.
fn operation(name: &str, is_pixel: bool) -> Option<(Operation, usize)> {
    use Operation::*;
    Some(match name {
        "abs" => (Abs, 1),
        "add" => (Add, 2),
        "cmp" => (Cmp, 3),
        "crs" => (Crs, 2),
        "dp2add" => (Dp2add, 3),
        "dp3" => (Dp3, 2),
        "dp4" => (Dp4, 2),
        "dst" => (Dst, 2),
        "dsx" if is_pixel => (Dsx, 1),
        "dsy" if is_pixel => (Dsy, 1),
        "exp" | "expp" => (Exp, 1),
        "frc" => (Frc, 1),
        "lit" => (Lit, 1),
        "log" | "logp" => (Log, 1),
        "lrp" => (Lrp, 3),
        "mad" => (Mad, 3),
        "max" => (Max, 2),
        "min" => (Min, 2),
        "mov" => (Mov, 1),
        "mova" if !is_pixel => (Mova, 1),
        "mul" => (Mul, 2),
        "nrm" => (Nrm, 1),
        "pow" => (Pow, 2),
        "rcp" => (Rcp, 1),
        "rsq" => (Rsq, 1),
        "sge" => (Sge, 2),
        "sgn" => (Sgn, 1),
        "sincos" => (Sincos, 1),
        "slt" => (Slt, 2),
        "sub" => (Sub, 2),
        _ => return None,
    })
}
