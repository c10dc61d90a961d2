//! Translates a pixel shader into the WGSL function `run`. `gpu/compiled.wgsl` declares what it uses, and calls it.

use super::program::{
    Comparison, Condition, Destination, Dimension, Level, MOST_ITERATIONS, Mask, Register, Shader,
    Source, Statement, TEMPORARIES,
};
use crate::stream::PIXEL_CONSTANTS;

const COMPONENTS: [char; 4] = ['x', 'y', 'z', 'w'];

pub fn translate(shader: &Shader) -> String {
    let mut writer = Writer { shader, text: include_str!("instructions.wgsl").to_owned() };
    writer.line("fn run(in: Fragment, is_front: bool) -> Results {");
    writer.line("var out: Results; var result: vec4f; var iterations = 0u;");
    for index in 0..TEMPORARIES {
        writer.line(&format!("var r{index}: vec4f;"));
    }
    for (index, value) in &shader.literals {
        let [x, y, z, w] = value.to_array();
        writer.line(&format!("var c{index} = vec4f({x:e}f, {y:e}f, {z:e}f, {w:e}f);"));
    }
    writer.block(&shader.body);
    writer.line("return out; }");
    writer.text
}

struct Writer<'a> {
    shader: &'a Shader,
    text: String,
}

impl Writer<'_> {
    fn line(&mut self, line: &str) {
        self.text.extend([line, "\n"]);
    }

    fn block(&mut self, statements: &[Statement]) {
        statements.iter().for_each(|statement| self.statement(statement));
    }

    fn statement(&mut self, statement: &Statement) {
        match statement {
            Statement::Compute(operation, to, sources) => {
                let sources: Vec<_> = sources.iter().map(|source| self.source(source)).collect();
                let name = format!("{operation:?}").to_lowercase();
                self.assign(to, &format!("op_{name}({})", sources.join(", ")));
            }
            &Statement::Sample { ref to, ref at, sampler, swizzle, level } => {
                let texel = self.sample(sampler, &self.source(at), level);
                self.assign(to, &format!("read({sampler}u, {texel}).{}", letters(swizzle)));
            }
            // The pixel goes on running, since its neighbours' derivatives depend on it.
            Statement::Kill(register, mask) => {
                for component in components(*mask) {
                    self.line(&format!(
                        "out.is_killed |= {}.{component} < 0.0;",
                        self.register(*register)
                    ));
                }
            }
            Statement::If(condition, [then, otherwise]) => {
                self.line(&format!("if {} {{", self.condition(condition)));
                self.block(then);
                self.line("} else {");
                self.block(otherwise);
                self.line("}");
            }
            Statement::Loop { count, body, .. } => {
                self.line(&format!(
                    "for (var i = 0u; i < {count}u && iterations < {MOST_ITERATIONS}u; i++) {{ iterations++;"
                ));
                self.block(body);
                self.line("}");
            }
            Statement::Break(condition) => {
                self.line(&format!("if {} {{ break; }}", self.condition(condition)))
            }
        }
    }

    fn assign(&mut self, to: &Destination, value: &str) {
        let register = self.register(to.register);
        let value = if to.saturate { &format!("saturate({value})") } else { value };
        if to.mask == [true; 4] {
            return self.line(&format!("{register} = {value};"));
        }
        let each: String = components(to.mask)
            .map(|name| format!(" {register}.{name} = result.{name};"))
            .collect();
        self.line(&format!("result = {value};{each}"));
    }

    fn sample(&self, sampler: usize, at: &str, level: Level) -> String {
        let (texture, layout) =
            (format!("texture{sampler}"), format!("constants.layers[{sampler}]"));
        let pair = format!("{texture}, sampler{sampler}");
        let at = if matches!(level, Level::Projected) { &format!("project({at})") } else { at };
        match (self.shader.samplers[sampler], level) {
            (Some(Dimension::Cube), _) => format!("sample_cube({texture}, {layout}, {at}.xyz)"),
            (Some(Dimension::Volume), _) => format!("sample_volume({texture}, {layout}, {at}.xyz)"),
            (_, Level::Automatic | Level::Projected) => format!("textureSample({pair}, {at}.xy)"),
            (_, Level::Biased) => format!("textureSampleBias({pair}, {at}.xy, {at}.w)"),
            (_, Level::Given) => format!("textureSampleLevel({pair}, {at}.xy, {at}.w)"),
            (_, Level::Gradients(gradients)) => {
                let [across, down] = gradients.map(|gradient| self.source(&gradient));
                format!("textureSampleGrad({pair}, {at}.xy, {across}.xy, {down}.xy)")
            }
        }
    }

    fn condition(&self, condition: &Condition) -> String {
        let (comparison, [a, b]) = match condition {
            Condition::Known(holds) => return holds.to_string(),
            Condition::Compare(comparison, sides) => {
                (comparison, sides.map(|side| self.source(&side)))
            }
        };
        let operator = match comparison {
            Comparison::Greater => ">",
            Comparison::Equal => "==",
            Comparison::GreaterEqual => ">=",
            Comparison::Less => "<",
            Comparison::NotEqual => "!=",
            Comparison::LessEqual => "<=",
        };
        format!("{a}.w {operator} {b}.w")
    }

    fn source(&self, source: &Source) -> String {
        let value = format!("{}.{}", self.register(source.register), letters(source.swizzle));
        let value = if source.absolute { format!("abs({value})") } else { value };
        if source.negate { format!("(-{value})") } else { value }
    }

    fn register(&self, register: Register) -> String {
        match register {
            Register::Temporary(index) => format!("r{index}"),
            Register::Input(index) => format!("in.v{index}"),
            Register::Output(index) => format!("out.registers[{index}]"),
            Register::Constant(index) if self.shader.literals.contains_key(&index) => {
                format!("c{index}")
            }
            Register::Constant(index) if index < PIXEL_CONSTANTS => {
                format!("constants.registers[{index}]")
            }
            // Direct3D 9 has pixel centres at whole numbers.
            Register::PixelPosition => "vec4f(floor(in.position.xy), 0.0, 0.0)".to_owned(),
            Register::Face => "vec4f(select(-1.0, 1.0, is_front))".to_owned(),
            // The engine sets no other constants, and only vertex shaders are decoded with the rest.
            Register::Constant(_)
            | Register::ConstantByAddress(..)
            | Register::ConstantByCounter(_)
            | Register::Address => "vec4f(0.0)".to_owned(),
        }
    }
}

fn letters(swizzle: [usize; 4]) -> String {
    swizzle.iter().map(|&component| COMPONENTS[component]).collect()
}

fn components(mask: Mask) -> impl Iterator<Item = char> {
    COMPONENTS.into_iter().zip(mask).filter_map(|(name, is_set)| is_set.then_some(name))
}
