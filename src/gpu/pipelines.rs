//! The cache of render pipelines, and the translation of a plan's state into wgpu's.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::device::Device;
use super::textures::{COLOR_FORMAT, DEPTH_FORMAT};
use super::{compiled, programs};
use crate::plan::{CompiledVertex, Pipeline};
use crate::stream::{
    Blend, BlendEquation, BlendFactor, BlendOperation, Compare, Constants, Operation, Program,
    ProgramId, SAMPLERS, Shader, StencilFace, Uniforms, VARYINGS, Vertex, Winding,
};

/// Real scenes use a few dozen. When the cache is full, the half used longest ago goes.
const CAPACITY: usize = 256;
/// The textures that Frisket's own programs sample.
pub const OWN_SAMPLERS: usize = 3;

/// What the draws of one kind bind.
pub struct Layout {
    pub uniforms: wgpu::BindGroupLayout,
    pub uniforms_size: usize,
    pub textures: wgpu::BindGroupLayout,
    pipeline: wgpu::PipelineLayout,
}

pub struct Pipelines {
    /// For Frisket's own programs, and for compiled ones.
    pub layouts: [Layout; 2],
    /// Each with the blend that it does itself.
    modules: FxHashMap<(Shader, Option<Blend>), wgpu::ShaderModule>,
    programs: FxHashMap<ProgramId, Arc<str>>,
    /// Each with the value of `clock` at its last use.
    cache: FxHashMap<Pipeline, (wgpu::RenderPipeline, u64)>,
    clock: u64,
}

impl Layout {
    /// The index of a pipeline's among [`Pipelines::layouts`].
    pub fn index(pipeline: &Pipeline) -> usize {
        pipeline.shader.compiled().is_some().into()
    }

    fn new(device: &wgpu::Device, uniforms_size: usize, texture_count: usize) -> Self {
        let group = |label, types: &[wgpu::BindingType]| {
            let entry = |(binding, &ty)| wgpu::BindGroupLayoutEntry {
                binding,
                visibility: wgpu::ShaderStages::FRAGMENT,
                ty,
                count: None,
            };
            let entries: Vec<_> = (0..).zip(types).map(entry).collect();
            device.create_bind_group_layout(&wgpu::BindGroupLayoutDescriptor {
                label: Some(label),
                entries: &entries,
            })
        };
        let uniforms = group(
            "uniforms",
            &[wgpu::BindingType::Buffer {
                ty: wgpu::BufferBindingType::Uniform,
                has_dynamic_offset: true,
                min_binding_size: wgpu::BufferSize::new(uniforms_size as u64),
            }],
        );
        let texture = wgpu::BindingType::Texture {
            sample_type: wgpu::TextureSampleType::Float { filterable: true },
            view_dimension: wgpu::TextureViewDimension::D2,
            multisampled: false,
        };
        let sampler = wgpu::BindingType::Sampler(wgpu::SamplerBindingType::Filtering);
        let textures = group("textures", &[texture, sampler].repeat(texture_count));
        let pipeline = device.create_pipeline_layout(&wgpu::PipelineLayoutDescriptor {
            label: Some("draw"),
            bind_group_layouts: &[Some(&uniforms), Some(&textures)],
            immediate_size: 0,
        });
        Self { uniforms, uniforms_size, textures, pipeline }
    }
}

impl Pipelines {
    pub fn new(Device { device, .. }: &Device) -> Self {
        // A compiled shader's last texture is the copy of the target that it may blend with.
        let layouts =
            [(size_of::<Uniforms>(), OWN_SAMPLERS), (size_of::<Constants>(), SAMPLERS + 1)];
        let layouts = layouts.map(|(size, textures)| Layout::new(device, size, textures));
        let (modules, programs, cache) = Default::default();
        Self { layouts, modules, programs, cache, clock: 0 }
    }

    pub fn add_program(&mut self, id: ProgramId, source: &Arc<str>) {
        self.programs.insert(id, Arc::clone(source));
    }

    pub fn forget_programs(&mut self) {
        self.programs.clear();
        self.modules.retain(|(shader, _), _| shader.compiled().is_none());
    }

    pub fn get(&mut self, device: &wgpu::Device, key: &Pipeline) -> &wgpu::RenderPipeline {
        if self.cache.len() >= CAPACITY && !self.cache.contains_key(key) {
            let mut uses: Vec<u64> = self.cache.values().map(|(_, used)| *used).collect();
            let median = *uses.select_nth_unstable(CAPACITY / 2).1;
            self.cache.retain(|_, (_, used)| *used >= median);
        }
        let (pipeline, used) = self.cache.entry(*key).or_insert_with(|| {
            let (mut shader, blend) = (key.shader, key.blend_in_shader());
            if let Program::Compiled(compiled) = &mut shader.program {
                compiled.writes_depth &= key.has_depth_stencil;
            }
            let module = self.modules.entry((shader, blend)).or_insert_with(|| {
                let source = match shader.compiled() {
                    Some(variant) => {
                        let program = self.programs.get(&variant.id).map_or("", |source| source);
                        compiled::source(program, shader, variant, blend)
                    }
                    None => source(shader),
                };
                device.create_shader_module(wgpu::ShaderModuleDescriptor {
                    label: Some("draw"),
                    source: wgpu::ShaderSource::Wgsl(source.into()),
                })
            });
            (pipeline(device, &self.layouts[Layout::index(key)].pipeline, module, key), 0)
        });
        self.clock += 1;
        *used = self.clock;
        pipeline
    }
}

pub(super) fn source(shader: Shader) -> String {
    let Shader { program, alpha_test, fog, raw_read, raw_base, raw_write } = shader;
    format!(
        "const ALPHA_TEST = {alpha_test}; const FOG = {fog};
         const RAW_READ = {raw_read}; const RAW_BASE = {raw_base}; const RAW_WRITE = {raw_write};\n{}{}{}",
        include_str!("srgb.wgsl"),
        include_str!("draw.wgsl"),
        programs::source(program),
    )
}

fn pipeline(
    device: &wgpu::Device,
    layout: &wgpu::PipelineLayout,
    module: &wgpu::ShaderModule,
    key: &Pipeline,
) -> wgpu::RenderPipeline {
    let own = wgpu::vertex_attr_array![0 => Float32x4, 1 => Float32x2, 2 => Float32x4];
    let compiled: [_; 1 + VARYINGS] = std::array::from_fn(|index| wgpu::VertexAttribute {
        format: wgpu::VertexFormat::Float32x4,
        offset: (index * size_of::<[f32; 4]>()) as u64,
        shader_location: index as u32,
    });
    let (stride, attributes) = match key.shader.compiled() {
        Some(_) => (size_of::<CompiledVertex>(), &compiled[..]),
        None => (size_of::<Vertex>(), &own[..]),
    };
    device.create_render_pipeline(&wgpu::RenderPipelineDescriptor {
        label: Some(&format!("draw {:?}", key.shader.program)),
        layout: Some(layout),
        vertex: wgpu::VertexState {
            module,
            entry_point: None,
            compilation_options: Default::default(),
            buffers: &[Some(wgpu::VertexBufferLayout {
                array_stride: stride as u64,
                step_mode: wgpu::VertexStepMode::Vertex,
                attributes,
            })],
        },
        primitive: wgpu::PrimitiveState {
            front_face: wgpu::FrontFace::Cw,
            cull_mode: key.cull.map(|winding| match winding {
                Winding::Clockwise => wgpu::Face::Front,
                Winding::CounterClockwise => wgpu::Face::Back,
            }),
            ..Default::default()
        },
        depth_stencil: key.has_depth_stencil.then(|| depth_stencil(key)),
        multisample: Default::default(),
        fragment: Some(wgpu::FragmentState {
            module,
            entry_point: None,
            compilation_options: Default::default(),
            targets: &[Some(wgpu::ColorTargetState {
                format: COLOR_FORMAT,
                blend: key.blend.filter(|_| key.blend_in_shader().is_none()).map(|blend| {
                    wgpu::BlendState {
                        color: blend_component(blend.color),
                        alpha: blend_component(blend.alpha),
                    }
                }),
                write_mask: wgpu::ColorWrites::from_bits_truncate(key.channels.into()),
            })],
        }),
        multiview_mask: None,
        cache: None,
    })
}

fn depth_stencil(key: &Pipeline) -> wgpu::DepthStencilState {
    let (mut faces, mut write_mask) = (key.faces, key.write_mask);
    // wgpu takes two zero masks to mean "no stencil test", but NOTEQUAL must then still fail.
    // A halo leaves exactly this state behind.
    if key.test_mask == 0 && write_mask == 0 {
        faces = faces.map(|face| StencilFace { compare: face.compare, ..StencilFace::IGNORE });
        write_mask = 0xFF;
    }
    let [front, back] = faces.map(|face| wgpu::StencilFaceState {
        compare: compare(face.compare),
        fail_op: operation(face.fail),
        depth_fail_op: operation(face.depth_fail),
        pass_op: operation(face.pass),
    });
    wgpu::DepthStencilState {
        format: DEPTH_FORMAT,
        depth_write_enabled: Some(key.depth_write),
        depth_compare: Some(compare(if key.depth_test {
            Compare::LessEqual
        } else {
            Compare::Always
        })),
        stencil: wgpu::StencilState {
            front,
            back,
            read_mask: key.test_mask.into(),
            write_mask: write_mask.into(),
        },
        bias: Default::default(),
    }
}

fn compare(compare: Compare) -> wgpu::CompareFunction {
    match compare {
        Compare::Never => wgpu::CompareFunction::Never,
        Compare::Less => wgpu::CompareFunction::Less,
        Compare::Equal => wgpu::CompareFunction::Equal,
        Compare::LessEqual => wgpu::CompareFunction::LessEqual,
        Compare::Greater => wgpu::CompareFunction::Greater,
        Compare::NotEqual => wgpu::CompareFunction::NotEqual,
        Compare::GreaterEqual => wgpu::CompareFunction::GreaterEqual,
        Compare::Always => wgpu::CompareFunction::Always,
    }
}

fn operation(operation: Operation) -> wgpu::StencilOperation {
    match operation {
        Operation::Keep => wgpu::StencilOperation::Keep,
        Operation::Zero => wgpu::StencilOperation::Zero,
        Operation::Replace => wgpu::StencilOperation::Replace,
        Operation::IncrementClamp => wgpu::StencilOperation::IncrementClamp,
        Operation::DecrementClamp => wgpu::StencilOperation::DecrementClamp,
        Operation::Invert => wgpu::StencilOperation::Invert,
        Operation::IncrementWrap => wgpu::StencilOperation::IncrementWrap,
        Operation::DecrementWrap => wgpu::StencilOperation::DecrementWrap,
    }
}

fn blend_component(equation: BlendEquation) -> wgpu::BlendComponent {
    let (source, destination) = (blend_factor(equation.source), blend_factor(equation.destination));
    // Direct3D ignores the factors of MIN and MAX; wgpu insists that they be one.
    let one = wgpu::BlendFactor::One;
    let (operation, src_factor, dst_factor) = match equation.operation {
        BlendOperation::Add => (wgpu::BlendOperation::Add, source, destination),
        BlendOperation::Subtract => (wgpu::BlendOperation::Subtract, source, destination),
        BlendOperation::ReverseSubtract => {
            (wgpu::BlendOperation::ReverseSubtract, source, destination)
        }
        BlendOperation::Min => (wgpu::BlendOperation::Min, one, one),
        BlendOperation::Max => (wgpu::BlendOperation::Max, one, one),
    };
    wgpu::BlendComponent { src_factor, dst_factor, operation }
}

fn blend_factor(factor: BlendFactor) -> wgpu::BlendFactor {
    match factor {
        BlendFactor::Zero => wgpu::BlendFactor::Zero,
        BlendFactor::One => wgpu::BlendFactor::One,
        BlendFactor::DstColor => wgpu::BlendFactor::Dst,
        BlendFactor::OneMinusDstColor => wgpu::BlendFactor::OneMinusDst,
        BlendFactor::SrcAlpha => wgpu::BlendFactor::SrcAlpha,
        BlendFactor::OneMinusSrcAlpha => wgpu::BlendFactor::OneMinusSrcAlpha,
        BlendFactor::DstAlpha => wgpu::BlendFactor::DstAlpha,
        BlendFactor::OneMinusDstAlpha => wgpu::BlendFactor::OneMinusDstAlpha,
        BlendFactor::SrcAlphaSaturate => wgpu::BlendFactor::SrcAlphaSaturated,
        BlendFactor::SrcColor => wgpu::BlendFactor::Src,
        BlendFactor::OneMinusSrcColor => wgpu::BlendFactor::OneMinusSrc,
    }
}
