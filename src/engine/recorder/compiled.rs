//! Draws with compiled shaders: the vertex shader runs here, and its results are recorded for the pixel shader.

use glam::{Mat4, Vec2, Vec3, Vec4};

use super::clip::{self, Point};
use super::{Indices, Recorder};
use crate::assets::model::{Corner, Geometry};
use crate::assets::shader::{Semantic, VERTEX_CONSTANTS, VertexShader};
use crate::engine::fault::Result;
use crate::engine::look::{CompiledLook, Look};
use crate::stream::{Command, Constants, Paint, Program, Target, Varyings, Vertex, decode_srgb};

/// So many instructions of a vertex shader count as one vertex against the limit, which bounds a draw's time.
const STEPS_PER_VERTEX: usize = 32;
/// As reported from the game.
const LARGEST_POINT: f32 = 100.0;

/// A corner after the vertex shader.
struct Shaded {
    position: Vec4,
    point_size: Option<f32>,
    varyings: Varyings,
}

impl Recorder {
    /// A model's light stays in the vertex shaders' registers, and scripts pass numbers that way.
    pub fn begin_model(&mut self) {
        self.ambient_cube = self.settings.lighting().cube;
    }

    /// Appends the vertices, indices and constants of a draw, and completes its paint.
    pub(super) fn push_compiled(
        &mut self,
        (look, compiled): (&Look, &CompiledLook),
        paint: &mut Paint,
        to_clip: Mat4,
        (corners, indices): (&[Corner], Indices),
        planes: &[Vec4],
    ) -> Result {
        let shaded = self.shade(look, compiled, to_clip, corners)?;
        let (indices, corners_each) = match indices {
            Indices::Triangles(indices) => (indices, 3),
            Indices::Lines(indices) => (indices, 2),
        };
        paint.two_sided |= corners_each == 2;

        let (viewport, mut scratch) = (self.viewport(), Default::default());
        for primitive in indices.chunks_exact(corners_each) {
            self.make_room(0)?;
            // Each corner's colour is its weight, so that clipping tells how to mix the varyings of a new vertex.
            let point = |corner: usize| {
                let index = primitive[corner] as usize;
                let (position, color) = (shaded[index].position.into(), Vec4::AXES[corner].into());
                Point {
                    local: corners[index].position,
                    vertex: Vertex { position, uv: [0.0; 2], color },
                }
            };
            let (stream, first) = (&mut self.stream, shaded[primitive[0] as usize].point_size);
            let first_vertex = stream.vertices.len();
            match (primitive, first) {
                ([a, b], Some(size)) if a == b => {
                    let sprite = sprite(point(0), size.clamp(1.0, LARGEST_POINT) / viewport.size());
                    for triangle in Geometry::QUAD.as_chunks::<3>().0 {
                        clip::push_triangle(
                            stream,
                            triangle.map(|at| sprite[at as usize]),
                            planes,
                            &mut scratch,
                        );
                    }
                }
                ([_, _], _) => clip::push_line(stream, [0, 1].map(point), planes, viewport),
                _ => clip::push_triangle(stream, [0, 1, 2].map(point), planes, &mut scratch),
            }
            for vertex in &mut stream.vertices[first_vertex..] {
                let sources = primitive.iter().map(|&index| &shaded[index as usize].varyings);
                vertex.set_varyings(stream.varyings.len());
                stream.varyings.push(mix(sources.zip(vertex.color)));
            }
        }

        let is_blended = self.stream.state().blend.or(paint.blend).is_some();
        let is_one_layer = corners.len() <= 4 || !self.cameras.is_3d();
        if let Program::Compiled(variant) = &mut paint.shader.program {
            variant.blends_stored = paint.shader.raw_write && is_blended && is_one_layer;
        }
        paint.constants = self.stream.push_constants(&self.pixel_constants(compiled));
        Ok(())
    }

    /// Records a draw once for each further target that its shader writes. They come before the draw itself, and
    /// leave the depth and the stencil alone, so that every target gets the same pixels.
    pub(super) fn draw_to_further_targets(
        &mut self,
        compiled: &CompiledLook,
        paint: &Paint,
        [first_vertex, first_index]: [usize; 2],
    ) -> Result {
        let state = *self.stream.state();
        let Program::Compiled(mut variant) = paint.shader.program else { return Ok(()) };
        for (output, target) in (1..).zip(self.targets.further) {
            let Some(target) =
                target.filter(|_| compiled.programs.pixel.writes_color(output.into()))
            else {
                continue;
            };
            let depth = state.target.depth.filter(|depth| depth.size.cmpge(target.size).all());
            self.record(Command::SetTarget(Target { depth, ..target }))?;
            self.record(Command::SetStencilWriteMask(0))?;
            self.record(Command::OverrideDepthWrite(state.depth_write.map(|_| false)))?;
            variant.output = output;
            let mut paint = Paint { depth_write: false, ..*paint };
            paint.shader.program = Program::Compiled(variant);
            self.stream.push_draw(&paint, first_vertex, first_index);
            self.record(Command::OverrideDepthWrite(state.depth_write))?;
            self.record(Command::SetStencilWriteMask(state.stencil.write_mask))?;
            self.record(Command::SetTarget(state.target))?;
        }
        Ok(())
    }

    fn shade(
        &self,
        look: &Look,
        compiled: &CompiledLook,
        to_clip: Mat4,
        corners: &[Corner],
    ) -> Result<Vec<Shaded>> {
        // The game gives a screen quad's corners in clip space, under matrices that do nothing.
        let [prepare, model, view_projection, to_clip] = match look.is_screen_quad {
            true => [to_clip, Mat4::IDENTITY, Mat4::IDENTITY, Mat4::IDENTITY],
            false => {
                [Mat4::IDENTITY, self.cameras.model(), self.cameras.view_projection(), to_clip]
            }
        };
        let mut shader = (compiled.programs.vertex.as_deref()).map(|shader| {
            VertexShader::new(
                shader,
                self.vertex_constants(look, [model, view_projection, to_clip]),
            )
        });

        let shade = |corner: &Corner| {
            let bytes = if look.vertex_color { corner.color } else { [255; 4] };
            let color = Vec4::from(bytes.map(f32::from)) / 255.0;
            let (position, uv) =
                (prepare * corner.position.extend(1.0), corner.uv.extend(0.0).extend(1.0));
            let Some(shader) = &mut shader else {
                let position = if compiled.transforms { to_clip * position } else { position };
                return Ok(Shaded::new(compiled, |semantic| match semantic {
                    Semantic::POSITION => Some(position),
                    _ if semantic == Semantic::texcoord(0) => Some(uv),
                    _ if semantic == Semantic::texcoord(3) || semantic == Semantic::color(0) => {
                        Some(color)
                    }
                    _ => None,
                }));
            };
            shader.run(|semantic| match semantic {
                Semantic::POSITION => position,
                Semantic::NORMAL => corner.normal.extend(1.0),
                _ if semantic == Semantic::texcoord(0) => uv,
                _ if semantic == Semantic::color(0) => color,
                _ => Vec4::W,
            });
            self.make_room(shader.steps / STEPS_PER_VERTEX)?;
            Ok(Shaded::new(compiled, |semantic| shader.output(semantic)))
        };
        corners.iter().map(shade).collect()
    }

    /// The registers that the engine sets for every vertex shader.
    fn vertex_constants(
        &self,
        look: &Look,
        [model, view_projection, to_clip]: [Mat4; 3],
    ) -> [Vec4; VERTEX_CONSTANTS] {
        let rows = |matrix: Mat4| [0, 1, 2, 3].map(|row| matrix.row(row));
        let mut registers = [Vec4::ZERO; VERTEX_CONSTANTS];
        registers[0] = Vec4::new(0.0, 1.0, 2.0, 0.5);
        registers[1] = Vec4::new(1.0 / 2.2, 2.0, 1.0 / 3.0, 0.5);
        registers[2] = self.eye().extend(0.0);
        registers[4..8].copy_from_slice(&rows(to_clip));
        registers[8..12].copy_from_slice(&rows(view_projection));
        registers[12..14].copy_from_slice(&[to_clip.row(2), view_projection.row(2)]);
        registers[21..27].copy_from_slice(&self.ambient_cube.map(|light| light.extend(0.0)));
        registers[47] = look.color;
        registers[58..61].copy_from_slice(&rows(model)[..3]);
        registers
    }

    /// The material's registers, and those that the engine sets. There is no HDR.
    fn pixel_constants(&self, compiled: &CompiledLook) -> Constants {
        let fog = self.settings.fog;
        let fog = if fog.mode != 0 && self.cameras.is_3d() {
            fog.color.map(decode_srgb)
        } else {
            [0.0; 3]
        };
        let mut constants = compiled.constants;
        constants.registers[10] = self.eye().extend(0.0).into();
        constants.registers[29] = Vec3::from(fog).extend(1.0 / 192.0).into();
        constants.registers[30] = [1.0, 2f32.powf(2.2), 1.0, 1.0];
        constants
    }

    fn eye(&self) -> Vec3 {
        if self.cameras.is_3d() { self.cameras.view().origin } else { Vec3::ZERO }
    }
}

impl Shaded {
    /// Puts each of a vertex's outputs where the pixel shader expects it.
    fn new(compiled: &CompiledLook, output: impl Fn(Semantic) -> Option<Vec4>) -> Self {
        let mut varyings = Varyings::default();
        for port in &compiled.programs.pixel.inputs {
            let value = output(port.semantic).unwrap_or_default();
            for component in (0..4).filter(|&component| port.mask[component]) {
                varyings[port.register][component] = value[component];
            }
        }
        let point_size = output(Semantic::POINT_SIZE).map(|size| size.x);
        Self { position: output(Semantic::POSITION).unwrap_or_default(), point_size, varyings }
    }
}

/// The corners of a square around a point. `size` is a share of the viewport.
fn sprite(centre: Point, size: Vec2) -> [Point; 4] {
    Geometry::QUAD_UVS.map(|uv| {
        let mut corner = centre;
        let [x, y, _, w] = &mut corner.vertex.position;
        let offset = (2.0 * uv - 1.0) * size * *w;
        (*x, *y) = (*x + offset.x, *y - offset.y);
        corner
    })
}

fn mix<'a>(weighted: impl Iterator<Item = (&'a Varyings, f32)>) -> Varyings {
    let mut sum = Varyings::default();
    // A weight of 0 must not pass on an infinity.
    for (varyings, weight) in weighted.filter(|(_, weight)| *weight != 0.0) {
        for (sum, value) in sum.as_flattened_mut().iter_mut().zip(varyings.as_flattened()) {
            *sum += value * weight;
        }
    }
    sum
}
