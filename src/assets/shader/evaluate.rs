//! Runs a vertex shader on the CPU.

use std::ops::ControlFlow;

use glam::{BVec4A, Vec4, Vec4Swizzles};

use super::program::{
    Comparison, Condition, INPUTS, MOST_ITERATIONS, OUTPUTS, Operation, Register, Semantic, Shader,
    Source, Statement, TEMPORARIES,
};

pub const VERTEX_CONSTANTS: usize = 256;

/// A vertex shader with the constants of one draw.
pub struct VertexShader<'a> {
    shader: &'a Shader,
    constants: [Vec4; VERTEX_CONSTANTS],
    inputs: [Vec4; INPUTS],
    temporaries: [Vec4; TEMPORARIES],
    outputs: [Vec4; OUTPUTS],
    address: Vec4,
    counter: i32,
    iterations: u32,
    /// The instructions that all runs have taken.
    pub steps: usize,
}

impl<'a> VertexShader<'a> {
    pub fn new(shader: &'a Shader, mut constants: [Vec4; VERTEX_CONSTANTS]) -> Self {
        shader.literals.iter().for_each(|(&index, &value)| constants[index] = value);
        let (inputs, temporaries, outputs, address, counter, iterations, steps) =
            Default::default();
        Self {
            shader,
            constants,
            inputs,
            temporaries,
            outputs,
            address,
            counter,
            iterations,
            steps,
        }
    }

    pub fn run(&mut self, input: impl Fn(Semantic) -> Vec4) {
        self.shader
            .inputs
            .iter()
            .for_each(|port| self.inputs[port.register] = input(port.semantic));
        (self.temporaries, self.outputs, self.address, self.iterations) = Default::default();
        _ = self.block(&self.shader.body);
    }

    /// What the last run gave, if the shader has this output.
    pub fn output(&self, semantic: Semantic) -> Option<Vec4> {
        let port = self.shader.outputs.iter().find(|port| port.semantic == semantic)?;
        let value = self.outputs[port.register];
        Some(if self.shader.model == 2 && semantic.is_color() { saturate(value) } else { value })
    }

    fn block(&mut self, statements: &[Statement]) -> ControlFlow<()> {
        self.steps += statements.len();
        for statement in statements {
            match statement {
                Statement::Compute(operation, to, sources) => {
                    let operands = [0, 1, 2]
                        .map(|at| sources.get(at).map_or(Vec4::ZERO, |source| self.read(source)));
                    let result = compute(*operation, operands);
                    let register = match to.register {
                        Register::Temporary(index) => &mut self.temporaries[index],
                        Register::Output(index) => &mut self.outputs[index],
                        _ => &mut self.address,
                    };
                    let result = if to.saturate { saturate(result) } else { result };
                    *register = Vec4::select(BVec4A::from_array(to.mask), result, *register);
                }
                Statement::If(condition, branches) => {
                    self.block(&branches[usize::from(!self.holds(condition))])?
                }
                Statement::Loop { count, counter, body } => self.repeat(*count, *counter, body),
                Statement::Break(condition) if self.holds(condition) => {
                    return ControlFlow::Break(());
                }
                // Only pixel shaders are decoded with the last two.
                Statement::Break(_) | Statement::Sample { .. } | Statement::Kill(..) => {}
            }
        }
        ControlFlow::Continue(())
    }

    fn repeat(&mut self, count: u8, counter: Option<[i32; 2]>, body: &[Statement]) {
        let outer = self.counter;
        for pass in 0..i32::from(count) {
            if self.iterations == MOST_ITERATIONS {
                break;
            }
            (self.iterations, self.steps) = (self.iterations + 1, self.steps + 1);
            self.counter = counter.map_or(outer, |[start, step]| start + pass * step);
            if self.block(body).is_break() {
                break;
            }
        }
        self.counter = outer;
    }

    fn holds(&self, condition: &Condition) -> bool {
        let (comparison, [a, b]) = match condition {
            Condition::Known(holds) => return *holds,
            Condition::Compare(comparison, sides) => {
                (comparison, sides.map(|side| self.read(&side).w))
            }
        };
        match comparison {
            Comparison::Greater => a > b,
            Comparison::Equal => a == b,
            Comparison::GreaterEqual => a >= b,
            Comparison::Less => a < b,
            Comparison::NotEqual => a != b,
            Comparison::LessEqual => a <= b,
        }
    }

    fn read(&self, source: &Source) -> Vec4 {
        let constant = |base: usize, offset: i32| {
            let index = base.checked_add_signed(offset as isize);
            index.and_then(|index| self.constants.get(index).copied()).unwrap_or_default()
        };
        let value = match source.register {
            Register::Temporary(index) => self.temporaries[index],
            Register::Input(index) => self.inputs[index],
            Register::Constant(index) => constant(index, 0),
            Register::ConstantByAddress(base, component) => {
                constant(base, self.address[component] as i32)
            }
            Register::ConstantByCounter(base) => constant(base, self.counter),
            Register::Address => self.address,
            Register::Output(_) | Register::PixelPosition | Register::Face => Vec4::ZERO,
        };
        let value = Vec4::from(source.swizzle.map(|component| value[component]));
        let value = if source.absolute { value.abs() } else { value };
        if source.negate { -value } else { value }
    }
}

fn saturate(value: Vec4) -> Vec4 {
    value.max(Vec4::ZERO).min(Vec4::ONE)
}

/// Where the true result is infinite, Direct3D's reference gives the largest number, whose product with 0 is 0.
fn compute(operation: Operation, [a, b, c]: [Vec4; 3]) -> Vec4 {
    let rsq = |x: f32| x.abs().sqrt().recip().min(f32::MAX);
    let truth = |mask| Vec4::select(mask, Vec4::ONE, Vec4::ZERO);
    match operation {
        Operation::Abs => a.abs(),
        Operation::Add => a + b,
        Operation::Cmp => Vec4::select(a.cmpge(Vec4::ZERO), b, c),
        Operation::Crs => a.xyz().cross(b.xyz()).extend(0.0),
        Operation::Dp2add => Vec4::splat(a.xy().dot(b.xy()) + c.w),
        Operation::Dp3 => Vec4::splat(a.xyz().dot(b.xyz())),
        Operation::Dp4 => Vec4::splat(a.dot(b)),
        Operation::Dst => Vec4::new(1.0, a.y * b.y, a.z, b.w),
        Operation::Dsx | Operation::Dsy => Vec4::ZERO,
        Operation::Exp => Vec4::splat(a.w.exp2()),
        Operation::Frc => a - a.floor(),
        Operation::Lit => {
            let shine =
                if a.x > 0.0 && a.y > 0.0 { a.y.powf(a.w.clamp(-128.0, 128.0)) } else { 0.0 };
            Vec4::new(1.0, a.x.max(0.0), shine, 1.0)
        }
        Operation::Log => Vec4::splat(a.w.abs().log2().max(f32::MIN)),
        Operation::Lrp => a * (b - c) + c,
        Operation::Mad => a * b + c,
        Operation::Max => a.max(b),
        Operation::Min => a.min(b),
        Operation::Mov => a,
        Operation::Mova => a.round(),
        Operation::Mul => a * b,
        Operation::Nrm => a * rsq(a.xyz().length_squared()),
        Operation::Pow => Vec4::splat(a.w.abs().powf(b.w)),
        Operation::Rcp => Vec4::splat(if a.w == 0.0 { f32::MAX } else { a.w.recip() }),
        Operation::Rsq => Vec4::splat(rsq(a.w)),
        Operation::Sge => truth(a.cmpge(b)),
        Operation::Sgn => truth(a.cmpgt(Vec4::ZERO)) - truth(a.cmplt(Vec4::ZERO)),
        Operation::Sincos => Vec4::new(a.w.cos(), a.w.sin(), 0.0, 0.0),
        Operation::Slt => truth(a.cmplt(b)),
        Operation::Sub => a - b,
    }
}
