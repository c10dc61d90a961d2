//! The GPU, driven from Lua, against a model of the depth and stencil tests that shares no code with it.

use frisket::{Host, Scene, World};

const SIDE: usize = 64;
const COMPARES: [&str; 8] =
    ["NEVER", "LESS", "EQUAL", "LESSEQUAL", "GREATER", "NOTEQUAL", "GREATEREQUAL", "ALWAYS"];
const OPERATIONS: [&str; 8] =
    ["KEEP", "ZERO", "REPLACE", "INCRSAT", "DECRSAT", "INVERT", "INCR", "DECR"];

/// At 90 degrees, the screen's edges are as far from the axis as the quad is from the eye.
const PRELUDE: &str = "
    function Quad(left, top, right, bottom, distance, color, writesDepth)
        local function at(x, y) return Vector(1, 1 - x / 32, 1 - y / 32) * distance end
        cam.Start3D(Vector(), Angle(), 90, 0, 0, 64, 64, 1, 10000)
        render.SetColorMaterial()
        render.OverrideDepthEnable(true, writesDepth)
        render.DrawQuad(at(left, top), at(right, top), at(right, bottom), at(left, bottom), color)
        render.OverrideDepthEnable(false, false)
        cam.End3D()
    end
    hook.Add('HUDPaint', 'program', function() Program() end)";

/// Left, top, right and bottom.
type Area = [usize; 4];
const ALL: Area = [0, 0, SIDE, SIDE];

#[derive(Clone, Copy, Debug)]
struct State {
    enabled: bool,
    compare: &'static str,
    reference: u8,
    test_mask: u8,
    write_mask: u8,
    /// Fail, depth-fail and pass.
    operations: [&'static str; 3],
}

const OFF: State = State {
    enabled: false,
    compare: "ALWAYS",
    reference: 0,
    test_mask: 255,
    write_mask: 255,
    operations: ["KEEP"; 3],
};
const ON: State = State { enabled: true, ..OFF };

impl State {
    fn passes(&self, stored: u8) -> bool {
        let (reference, stored) = (self.reference & self.test_mask, stored & self.test_mask);
        match self.compare {
            "NEVER" => false,
            "LESS" => reference < stored,
            "EQUAL" => reference == stored,
            "LESSEQUAL" => reference <= stored,
            "GREATER" => reference > stored,
            "NOTEQUAL" => reference != stored,
            "GREATEREQUAL" => reference >= stored,
            _ => true,
        }
    }

    fn apply(&self, operation: &str, stored: u8) -> u8 {
        let new = match operation {
            "ZERO" => 0,
            "REPLACE" => self.reference,
            "INCRSAT" => stored.saturating_add(1),
            "DECRSAT" => stored.saturating_sub(1),
            "INVERT" => !stored,
            "INCR" => stored.wrapping_add(1),
            "DECR" => stored.wrapping_sub(1),
            _ => stored,
        };
        new & self.write_mask | stored & !self.write_mask
    }
}

#[derive(Clone, Copy)]
struct Pixel {
    color: [u8; 3],
    distance: u32,
    stencil: u8,
}

/// Each method writes a line of Lua, and does to the model what that line should do.
struct Program {
    lua: String,
    state: State,
    pixels: Vec<Pixel>,
}

/// One of the eight colours that no colour curve can change.
fn primary(bits: usize) -> [u8; 3] {
    [1, 2, 4].map(|bit| if bits & bit == 0 { 0 } else { 255 })
}

impl Program {
    fn new() -> Self {
        let blank = Pixel { color: [0; 3], distance: u32::MAX, stencil: 0 };
        let lua = "render.Clear(0, 0, 0, 255, true, true)\n".to_owned();
        let mut program = Self { lua, state: OFF, pixels: vec![blank; SIDE * SIDE] };
        program.set(OFF);
        program
    }

    fn within(&mut self, [left, top, right, bottom]: Area) -> impl Iterator<Item = &mut Pixel> {
        self.pixels
            .chunks_mut(SIDE)
            .take(bottom)
            .skip(top)
            .flat_map(move |row| &mut row[left..right])
    }

    fn set(&mut self, state: State) {
        let State { enabled, compare, reference, test_mask, write_mask, operations } = state;
        let [fail, depth_fail, pass] = operations;
        self.state = state;
        self.lua += &format!(
            "render.SetStencilEnable({enabled}) render.SetStencilCompareFunction(STENCIL_{compare})
            render.SetStencilReferenceValue({reference}) render.SetStencilTestMask({test_mask})
            render.SetStencilWriteMask({write_mask}) render.SetStencilFailOperation(STENCIL_{fail})
            render.SetStencilZFailOperation(STENCIL_{depth_fail})
            render.SetStencilPassOperation(STENCIL_{pass})\n"
        );
    }

    fn store(&mut self, area @ [left, top, right, bottom]: Area, value: u8) {
        self.lua += &format!(
            "render.ClearStencilBufferRectangle({left}, {top}, {right}, {bottom}, {value})\n"
        );
        self.within(area).for_each(|pixel| pixel.stencil = value);
    }

    fn clear_stencil(&mut self) {
        self.lua += "render.ClearStencil()\n";
        self.within(ALL).for_each(|pixel| pixel.stencil = 0);
    }

    fn clear_depth(&mut self, stencil_too: bool) {
        self.lua += &format!("render.ClearDepth({stencil_too})\n");
        for pixel in self.within(ALL) {
            pixel.distance = u32::MAX;
            pixel.stencil = if stencil_too { 0 } else { pixel.stencil };
        }
    }

    fn quad(&mut self, area: Area, distance: u32, color: [u8; 3], writes_depth: bool) {
        let ([left, top, right, bottom], [r, g, b]) = (area, color);
        self.lua += &format!(
            "Quad({left}, {top}, {right}, {bottom}, {distance}, Color({r}, {g}, {b}), {writes_depth})\n"
        );
        self.shade(area, distance, Some(color), writes_depth);
    }

    fn rect(&mut self, area @ [left, top, right, bottom]: Area, color @ [r, g, b]: [u8; 3]) {
        let (width, height) = (right - left, bottom - top);
        self.lua += &format!(
            "surface.SetDrawColor({r}, {g}, {b}) surface.DrawRect({left}, {top}, {width}, {height})\n"
        );
        self.shade(area, 0, Some(color), false);
    }

    fn fill(&mut self, color: Option<[u8; 3]>) {
        self.lua += &match color {
            Some([r, g, b]) => {
                format!("render.ClearBuffersObeyStencil({r}, {g}, {b}, 255, false)\n")
            }
            None => "render.PerformFullScreenStencilOperation()\n".to_owned(),
        };
        self.shade(ALL, 0, color, false);
    }

    fn shade(&mut self, area: Area, distance: u32, color: Option<[u8; 3]>, writes_depth: bool) {
        let state = if self.state.enabled { self.state } else { OFF };
        let [fail, depth_fail, pass] = state.operations;
        for pixel in self.within(area) {
            let operation = if !state.passes(pixel.stencil) {
                fail
            } else if distance > pixel.distance {
                depth_fail
            } else {
                pixel.color = color.unwrap_or(pixel.color);
                pixel.distance = if writes_depth { distance } else { pixel.distance };
                pass
            };
            pixel.stencil = state.apply(operation, pixel.stencil);
        }
    }

    /// Repeats `values` across the columns, and puts a wall at distance 100 before the right half.
    fn with_columns(values: &[u8]) -> Self {
        let mut program = Self::new();
        program.quad([SIDE / 2, 0, SIDE, SIDE], 100, primary(4), true);
        for (x, &value) in values.iter().cycle().take(SIDE).enumerate() {
            program.store([x, 0, x + 1, SIDE], value);
        }
        program
    }

    /// Draws a row behind the wall.
    fn row(&mut self, y: usize, state: State) {
        self.set(state);
        self.quad([0, y, SIDE, y + 1], 200, primary(1 + y % 3), false);
    }
}

fn verify(programs: impl IntoIterator<Item = Program>) {
    let scene = Scene::new().size(SIDE as u32, SIDE as u32).world(World::None).exec(PRELUDE);
    let mut host = Host::load(&scene).unwrap();
    for (number, Program { lua, pixels, .. }) in programs.into_iter().enumerate() {
        host.exec(&format!("function Program()\n{lua}render.SetStencilEnable(false) end")).unwrap();
        host.step(number as f64).unwrap();
        let diagnostics = host.take_diagnostics();
        assert!(diagnostics.is_empty(), "{diagnostics:?}");
        let (color, stencil) = (host.color().unwrap(), host.stencil().unwrap());
        for (index, pixel) in pixels.iter().enumerate() {
            let ([r, g, b], x, y) = (pixel.color, index % SIDE, index / SIDE);
            let drawn = (color.pixels()[index], stencil.pixels()[index]);
            assert_eq!(drawn, ([r, g, b, 255], pixel.stencil), "program {number} at {x},{y}");
        }
    }
}

const EDGE_VALUES: [u8; 8] = [0, 1, 0x2A, 0x7F, 0x80, 0xD5, 254, 255];

#[test]
fn every_compare_function_with_test_masks() {
    verify([255, 0x0F, 0xA5, 0].map(|test_mask| {
        let mut program = Program::with_columns(&EDGE_VALUES);
        for y in 0..SIDE {
            let (compare, reference) = (COMPARES[y / 8], EDGE_VALUES[y % 8]);
            let operations = ["INVERT", "DECR", "INCR"];
            program.row(y, State { compare, reference, test_mask, operations, ..ON });
        }
        program
    }));
}

/// The two references differ in the one bit that is tested, so each stored value meets each operation.
#[test]
fn all_512_triples_of_operations() {
    verify((0..16).map(|page| {
        let mut program = Program::with_columns(&EDGE_VALUES);
        for y in 0..SIDE {
            let triple = page * SIDE / 2 + y / 2;
            let operations = [0, 3, 6].map(|shift| OPERATIONS[triple >> shift & 7]);
            let reference = [0x4C, 0x5C][y % 2];
            program
                .row(y, State { compare: "EQUAL", reference, test_mask: 0x10, operations, ..ON });
        }
        program
    }));
}

#[test]
fn every_operation_with_write_masks() {
    let mut program = Program::with_columns(&EDGE_VALUES);
    for y in 0..SIDE {
        let write_mask = [0, 1, 0x0F, 0x3C, 0x80, 0xAA, 0xF0, 255][y % 8];
        let operations = [OPERATIONS[y / 8]; 3];
        program.row(y, State { reference: 0x96, write_mask, operations, ..ON });
    }
    verify([program]);
}

#[test]
fn counting_saturates_or_wraps_at_both_ends() {
    let ends = [("INCRSAT", 254, 255), ("INCR", 254, 1), ("DECRSAT", 1, 0), ("DECR", 1, 254)];
    verify(ends.map(|(operation, start, end)| {
        let mut program = Program::with_columns(&[start]);
        program.set(State { operations: [operation; 3], ..ON });
        (0..3).for_each(|_| program.rect(ALL, primary(1)));
        assert_eq!(program.pixels[0].stencil, end);
        program
    }));
}

#[test]
fn random_programs() {
    verify((0..30).map(|seed| {
        let (mut random, mut program) = (fastrand::Rng::with_seed(seed), Program::new());
        // Two quads never share a distance: a tie in depth would be decided by rounding.
        let mut distances: Vec<u32> = (1..=40).map(|step| step * 10).collect();
        random.shuffle(&mut distances);
        for distance in distances {
            let (left, top) = (random.usize(..SIDE), random.usize(..SIDE));
            let area = [left, top, random.usize(left + 1..=SIDE), random.usize(top + 1..=SIDE)];
            let (color, value) = (primary(random.usize(..8)), EDGE_VALUES[random.usize(..8)]);
            match random.u8(..20) {
                0..5 => program.set(State {
                    enabled: random.u8(..8) != 0,
                    compare: COMPARES[random.usize(..8)],
                    reference: value,
                    test_mask: if random.bool() { 255 } else { random.u8(..) },
                    write_mask: if random.bool() { 255 } else { random.u8(..) },
                    operations: [(); 3].map(|()| OPERATIONS[random.usize(..8)]),
                }),
                5..11 => program.quad(area, distance, color, random.bool()),
                11..14 => program.rect(area, color),
                14..16 => program.store(area, value),
                16..18 => program.fill(random.bool().then_some(color)),
                18 => program.clear_stencil(),
                _ => program.clear_depth(random.bool()),
            }
        }
        program
    }));
}
