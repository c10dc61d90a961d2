//! Runs assembly text as Direct3D's documentation describes it. It shares nothing with Frisket's decoder or translator.

use std::array::from_fn;
use std::collections::HashMap;

use super::assembler::{Line, Operand};

type Value = [f64; 4];

#[derive(Default)]
pub struct Machine {
    pub registers: HashMap<String, Value>,
    pub is_killed: bool,
}

impl Machine {
    /// Returns whether it met a `break`.
    pub fn run(&mut self, lines: &[Line]) -> bool {
        let mut at = 0;
        while let Some(line) = lines.get(at) {
            let (middle, end) = block(lines, at);
            match &*line.name {
                "ps" | "vs" | "dcl" => {}
                "if" => {
                    let taken =
                        if self.holds(line) { at + 1..middle } else { (middle + 1).min(end)..end };
                    if self.run(&lines[taken]) {
                        return true;
                    }
                }
                "rep" | "loop" => {
                    let [count, start, step, _] = self.read(line.operands.last().unwrap());
                    for pass in 0..count as u32 {
                        if line.name == "loop" {
                            self.registers.insert("aL".into(), [start + step * f64::from(pass); 4]);
                        }
                        if self.run(&lines[at + 1..end]) {
                            break;
                        }
                    }
                }
                "break" if self.holds(line) => return true,
                "break" => {}
                "texkill" => {
                    let tested = &line.operands[0];
                    self.is_killed |=
                        tested.components.iter().any(|&i| self.registers[&tested.name][i] < 0.0);
                }
                _ => self.compute(line),
            }
            at = end + 1;
        }
        false
    }

    fn holds(&self, line: &Line) -> bool {
        let side = |index: usize| self.read(&line.operands[index])[0];
        match &*line.suffix {
            "gt" => side(0) > side(1),
            "eq" => side(0) == side(1),
            "ge" => side(0) >= side(1),
            "lt" => side(0) < side(1),
            "ne" => side(0) != side(1),
            "le" => side(0) <= side(1),
            _ => line.operands.is_empty() || side(0) != 0.0,
        }
    }

    fn read(&self, operand: &Operand) -> Value {
        self.read_beyond(operand, 0)
    }

    fn read_beyond(&self, operand: &Operand, rows: i32) -> Value {
        if let Ok(number) = operand.name.parse() {
            return [number; 4];
        }
        let name = match rows + operand.relative.as_ref().map_or(0, |by| self.read(by)[0] as i32) {
            0 => operand.name.clone(),
            offset => format!("c{}", operand.name[1..].parse::<i32>().unwrap() + offset),
        };
        let value = self.registers.get(&name).copied().unwrap_or_default();
        let value =
            operand.swizzle().map(|i| if operand.absolute { value[i].abs() } else { value[i] });
        value.map(|number| if operand.negate { -number } else { number })
    }

    fn compute(&mut self, line: &Line) {
        let [a, b, c, d] =
            from_fn(|i| line.operands.get(i + 1).map_or([0.0; 4], |operand| self.read(operand)));
        let dot = |count: usize, a: Value, b: Value| (0..count).map(|i| a[i] * b[i]).sum::<f64>();
        let largest = f64::from(f32::MAX);
        let component = |i: usize| match &*line.name {
            "def" | "defi" | "defb" => [a, b, c, d][i][0],
            "mov" => a[i],
            "mova" => a[i].round(),
            "abs" => a[i].abs(),
            "add" => a[i] + b[i],
            "sub" => a[i] - b[i],
            "mul" => a[i] * b[i],
            "mad" => a[i] * b[i] + c[i],
            "lrp" => a[i] * b[i] + (1.0 - a[i]) * c[i],
            "min" => a[i].min(b[i]),
            "max" => a[i].max(b[i]),
            "frc" => a[i].rem_euclid(1.0),
            "slt" => f64::from(a[i] < b[i]),
            "sge" => f64::from(a[i] >= b[i]),
            "sgn" => f64::from(a[i] > 0.0) - f64::from(a[i] < 0.0),
            "cmp" => [c, b][usize::from(a[i] >= 0.0)][i],
            "rcp" => (1.0 / a[0]).min(largest),
            "rsq" => a[0].abs().powf(-0.5).min(largest),
            "exp" => 2f64.powf(a[0]),
            "log" => a[0].abs().log2().max(-largest),
            "pow" => a[0].abs().powf(b[0]),
            "sincos" => [a[0].cos(), a[0].sin()][i],
            "dp2add" => dot(2, a, b) + c[0],
            "dp3" => dot(3, a, b),
            "dp4" => dot(4, a, b),
            "nrm" => a[i] * dot(3, a, a).powf(-0.5).min(largest),
            "crs" => a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3],
            "dst" => [1.0, a[1] * b[1], a[2], b[3]][i],
            "lit" if a[0] > 0.0 => {
                [1.0, a[0], if a[1] > 0.0 { a[1].powf(a[3]) } else { 0.0 }, 1.0][i]
            }
            "lit" => [1.0, 0.0, 0.0, 1.0][i],
            "m4x4" | "m4x3" => dot(4, a, self.read_beyond(&line.operands[2], i as i32)),
            "m3x4" | "m3x3" | "m3x2" => dot(3, a, self.read_beyond(&line.operands[2], i as i32)),
            other => panic!("{other}"),
        };
        let to = &line.operands[0];
        let mut value = self.registers.get(&to.name).copied().unwrap_or_default();
        for &i in &to.components {
            value[i] =
                if line.suffix == "sat" { component(i).clamp(0.0, 1.0) } else { component(i) };
        }
        self.registers.insert(to.name.clone(), value);
    }
}

/// Where the `else` and the end are of the block that begins at `start`. Any other line is its own end.
fn block(lines: &[Line], start: usize) -> (usize, usize) {
    let (mut depth, mut middle) = (0, None);
    for (at, line) in lines.iter().enumerate().skip(start) {
        match &*line.name {
            "if" | "rep" | "loop" => depth += 1,
            "endif" | "endrep" | "endloop" => depth -= 1,
            "else" if depth == 1 => middle = Some(at),
            _ => {}
        }
        if depth == 0 {
            return (middle.unwrap_or(at), at);
        }
    }
    panic!("a block never ends")
}
