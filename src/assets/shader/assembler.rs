//! Direct3D 9's assembly language, as far as tests need it, and the files that hold the result.

/// One instruction, as in `mad_sat r0.xy, -r1_abs.x, c2[a0.x], v0`.
pub struct Line {
    pub name: String,
    /// What follows an underscore: `sat`, a comparison, or what is declared.
    pub suffix: String,
    pub operands: Vec<Operand>,
}

#[derive(Default)]
pub struct Operand {
    /// A register's name, or a number.
    pub name: String,
    pub relative: Option<Box<Operand>>,
    /// The letters after the dot, as numbers.
    pub components: Vec<usize>,
    pub negate: bool,
    pub absolute: bool,
}

/// Each with its opcode.
const INSTRUCTIONS: &str = "mov 1 add 2 sub 3 mad 4 mul 5 rcp 6 rsq 7 dp3 8 dp4 9 min 10 max 11 slt 12 sge 13 exp 14 \
    log 15 lit 16 dst 17 lrp 18 frc 19 m4x4 20 m4x3 21 m3x4 22 m3x3 23 m3x2 24 call 25 loop 27 endloop 29 dcl 31 pow 32 \
    crs 33 sgn 34 abs 35 nrm 36 sincos 37 rep 38 endrep 39 if 40 else 42 endif 43 break 44 mova 46 defb 47 defi 48 \
    texkill 65 texld 66 texldp 66 texldb 66 def 81 cmp 88 dp2add 90 dsx 91 dsy 92 texldd 93 texldl 95";
/// Each with its type. A name that comes earlier is tried first.
const REGISTERS: &str = "oPos 4 oPts 4 oDepth 9 oD 5 oT 6 oC 8 o 6 vPos 17 vFace 17 v 1 aL 15 a 3 r 0 c 2 t 3 i 7 s 10 b 14 l 18";
const USAGES: &str = "position 0 normal 3 psize 4 texcoord 5 tangent 6 color 10";
const SAMPLERS: &str = "2d 2 cube 3 volume 4";
const COMPARISONS: &str = "gt 1 eq 2 ge 3 lt 4 ne 5 le 6";

fn pairs(table: &'static str) -> impl Iterator<Item = (&'static str, u32)> {
    let mut words = table.split(' ');
    std::iter::from_fn(move || Some((words.next()?, words.next()?.parse().unwrap())))
}

fn number_of(table: &'static str, name: &str) -> Option<u32> {
    pairs(table).find(|(own, _)| *own == name).map(|(_, number)| number)
}

/// The number of the table's name that `text` starts with, and the number that follows it.
fn numbered(table: &'static str, text: &str) -> Option<(u32, u32)> {
    pairs(table)
        .find_map(|(name, number)| Some((number, text.strip_prefix(name)?.parse().unwrap_or(0))))
}

/// Instructions end at a semicolon or a line's end. The first is the version, such as `ps_3_0`.
pub fn parse(text: &str) -> Vec<Line> {
    let lines = text.split([';', '\n']).map(str::trim).filter(|line| !line.is_empty());
    let line = |line: &str| {
        let (head, operands) = line.split_once(' ').unwrap_or((line, ""));
        let (name, suffix) = head.split_once('_').unwrap_or((head, ""));
        let operands = operands.split(',').map(str::trim).filter(|text| !text.is_empty());
        Line {
            name: name.into(),
            suffix: suffix.into(),
            operands: operands.map(Operand::parse).collect(),
        }
    };
    lines.map(line).collect()
}

impl Operand {
    fn parse(text: &str) -> Self {
        if text.parse::<f32>().is_ok() {
            return Self { name: text.into(), ..Self::default() };
        }
        let (text, relative) = match text.split(['[', ']']).collect::<Vec<_>>()[..] {
            [before, inside, after] => {
                ([before, after].concat(), Some(Box::new(Self::parse(inside))))
            }
            _ => (text.to_owned(), None),
        };
        let (name, letters) = text.split_once('.').unwrap_or((&text, "xyzw"));
        Self {
            name: name.trim_start_matches('-').trim_end_matches("_abs").into(),
            relative,
            components: letters.chars().map(|letter| "xyzw".find(letter).unwrap()).collect(),
            negate: name.starts_with('-'),
            absolute: name.ends_with("_abs"),
        }
    }

    /// A short swizzle repeats its last letter.
    pub fn swizzle(&self) -> [usize; 4] {
        [0, 1, 2, 3].map(|at| self.components[at.min(self.components.len() - 1)])
    }

    fn register(&self) -> u32 {
        let (kind, index) = match &*self.name {
            "vFace" => (17, 1),
            "oPts" => (4, 2),
            name => numbered(REGISTERS, name).unwrap(),
        };
        1 << 31 | (kind & 7) << 28 | (kind >> 3) << 11 | index
    }

    fn destination(&self, saturate: bool) -> u32 {
        let mask: u32 = self.components.iter().map(|component| 1 << (16 + component)).sum();
        self.register() | mask | u32::from(saturate) << 20
    }

    fn source(&self) -> Vec<u32> {
        let swizzle: u32 =
            (0..).zip(self.swizzle()).map(|(at, from)| (from as u32) << (16 + 2 * at)).sum();
        let modifier = 11 * u32::from(self.absolute) + u32::from(self.negate);
        let own =
            self.register() | swizzle | modifier << 24 | u32::from(self.relative.is_some()) << 13;
        [own].into_iter().chain(self.relative.iter().flat_map(|by| by.source())).collect()
    }
}

impl Line {
    fn tokens(&self) -> Vec<u32> {
        let (name, mut operands) = (&*self.name, self.operands.iter());
        let mut first = number_of(INSTRUCTIONS, name).unwrap_or_else(|| panic!("{name}"));
        first |= u32::from(name == "texldp") << 16 | u32::from(name == "texldb") << 17;
        if let Some(comparison) = number_of(COMPARISONS, &self.suffix) {
            first = (first + 1) | comparison << 16;
        }
        let mut tokens = Vec::new();
        if name == "dcl" {
            let (usage, index) = numbered(USAGES, &self.suffix).unwrap_or_default();
            tokens.push(
                1 << 31
                    | number_of(SAMPLERS, &self.suffix).unwrap_or(0) << 27
                    | index << 16
                    | usage,
            );
        }
        if !["if", "break", "rep", "loop", "call"].contains(&name) {
            tokens.extend(operands.next().map(|operand| operand.destination(self.suffix == "sat")));
        }
        tokens.extend(operands.flat_map(|operand| match name {
            "def" => vec![operand.name.parse::<f32>().unwrap().to_bits()],
            "defi" | "defb" => vec![operand.name.parse::<i32>().unwrap() as u32],
            _ => operand.source(),
        }));
        [vec![first | (tokens.len() as u32) << 24], tokens].concat()
    }
}

pub fn assemble(text: &str) -> Vec<u8> {
    let lines = parse(text);
    let [major, _, minor] =
        lines[0].suffix.as_bytes().first_chunk().unwrap().map(|digit| u32::from(digit & 15));
    let version =
        if lines[0].name == "ps" { 0xFFFF_0000 } else { 0xFFFE_0000 } | major << 8 | minor;
    // The compiler's table of constants comes first, as a comment.
    let tokens = [version, 0x0001_FFFE, u32::from_le_bytes(*b"CTAB")].into_iter();
    tokens
        .chain(lines[1..].iter().flat_map(Line::tokens))
        .chain([0xFFFF])
        .flat_map(u32::to_le_bytes)
        .collect()
}

/// Makes a `.lzma` file.
type Pack = fn(&[u8]) -> Vec<u8>;

/// A `.vcs` file of one shader.
pub fn vcs(text: &str, pack: Option<Pack>) -> Vec<u8> {
    let words = |words: &[usize]| {
        words.iter().flat_map(|&word| (word as u32).to_le_bytes()).collect::<Vec<_>>()
    };
    let bytecode = assemble(text);
    let block = [words(&[0, bytecode.len()]), bytecode].concat();
    let (method, block) = match pack.map(|pack| pack(&block)) {
        Some(file) => (
            1,
            [b"LZMA", &*words(&[block.len(), file.len() - 13]), &file[..5], &file[13..]].concat(),
        ),
        None => (2, block),
    };
    let end = u32::MAX as usize;
    let header = [6, 1, 1, 0, 0, 2, 0, 0, 48, end, 56 + block.len(), 0, method << 30 | block.len()];
    [words(&header), block, words(&[end])].concat()
}
