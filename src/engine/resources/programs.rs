//! Compiled shaders by name. A pixel shader goes to the GPU when it is first loaded.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::loader::Loader;
use super::textures::{Textures, content_name};
use crate::assets::Material;
use crate::assets::shader::{self, Dimension, MOST_ITERATIONS, Shader, Stage};
use crate::engine::fault::Result;
use crate::engine::look::Programs;
use crate::engine::shaders::{Linked, SAMPLER_PARAMETERS};
use crate::report::{Limit, Limits};
use crate::stream::{ProgramId, Upload};

/// About what a decoded instruction weighs against a byte of its WGSL.
const BYTES_PER_CHARACTER: usize = 3;

#[derive(Clone)]
struct Loaded {
    shader: Rc<Shader>,
    id: ProgramId,
}

pub struct CompiledShaders {
    /// `None` for one that is missing or cannot be used, and has been warned of.
    by_name: FxHashMap<(String, Stage), Option<Loaded>>,
    weight: usize,
    limits: Limits,
}

impl CompiledShaders {
    pub fn new(limits: Limits) -> Self {
        Self { by_name: FxHashMap::default(), weight: 0, limits }
    }

    /// The shaders that a material names and the textures that they sample, unless one of the shaders is lacking.
    pub fn link(
        &mut self,
        material: &Material,
        textures: &mut Textures,
        loader: &mut Loader,
    ) -> Result<Option<Linked>> {
        let mut load = |name: &str, stage| self.load(name, stage, textures, loader);
        let pixel = load(material.text("$pixshader").unwrap_or_default(), Stage::Pixel)?;
        let vertex = material.text("$vertexshader").filter(|name| !name.is_empty());
        let vertex = vertex.map(|name| load(name, Stage::Vertex)).transpose()?;
        let (Some(Loaded { shader: pixel, id }), None | Some(Some(_))) = (pixel, &vertex) else {
            return Ok(None);
        };

        let vertex = vertex.flatten().map(|loaded| loaded.shader);
        let mut linked =
            Linked { programs: Programs { vertex, pixel }, id, samplers: Default::default() };
        for (index, parameter) in SAMPLER_PARAMETERS.iter().enumerate() {
            let Some(handle) = textures.load_parameter(material, parameter, loader)? else {
                continue;
            };
            let (handle, layers) = match linked.programs.pixel.samplers[index] {
                Some(Dimension::Cube | Dimension::Volume) => {
                    textures.load_layers(handle, loader)?
                }
                _ => (handle, textures[handle].size.extend(1)),
            };
            linked.samplers[index] = Some((textures.sampled(handle, 0), layers));
        }
        Ok(Some(linked))
    }

    fn load(
        &mut self,
        name: &str,
        stage: Stage,
        textures: &mut Textures,
        loader: &mut Loader,
    ) -> Result<Option<Loaded>> {
        let key = (content_name(name), stage);
        if let Some(known) = self.by_name.get(&key) {
            return Ok(known.clone());
        }
        self.limits.admit(name, self.by_name.len())?;
        let loaded = read(&key.0, stage, loader).map(|shader| {
            let source = shader::translate(&shader);
            self.weight += BYTES_PER_CHARACTER * source.len();
            let mut hasher = DefaultHasher::new();
            source.hash(&mut hasher);
            let id = ProgramId(bytemuck::cast(hasher.finish()));
            if stage == Stage::Pixel {
                textures.uploads.push(Upload::Program { id, source: source.into() });
            }
            Loaded { shader: Rc::new(shader), id }
        });
        self.limits.check(Limit::Memory, self.weight)?;
        self.by_name.insert(key, loaded.clone());
        Ok(loaded)
    }
}

fn read(name: &str, stage: Stage, loader: &mut Loader) -> Option<Shader> {
    const STAND_IN: &str = "drawing the material's base texture unlit";
    let find = |name: &str| loader.read(&format!("shaders/fxc/{name}.vcs"));
    // The game prefers the version for model 2.0b.
    let found =
        name.ends_with("_ps20").then(|| find(&format!("{name}b"))).flatten().or_else(|| find(name));
    let Some((file, bytes)) = found else {
        let message = match name {
            "" => format!("a screenspace_general material has no $pixshader; {STAND_IN}"),
            _ => format!("the shader 'shaders/fxc/{name}.vcs' was not found; {STAND_IN}"),
        };
        loader.warn_missing(message, false);
        return None;
    };
    let shader = bytes.and_then(|bytes| shader::read(&bytes, stage));
    let shader = shader
        .map_err(|cause| loader.notices.warn_damaged(&file, &format!("{cause}; {STAND_IN}")))
        .ok()?;

    if shader.iterations() > MOST_ITERATIONS.into() {
        let message = format!(
            "the loops of {file} may run long, and Frisket stops them after {MOST_ITERATIONS} passes in all"
        );
        loader.notices.warn("unknown-shader", message);
    }
    let lacking =
        shader.inputs.iter().filter(|port| !Programs::VERTEX_INPUTS.contains(&port.semantic));
    for port in lacking.filter(|_| stage == Stage::Vertex) {
        let message = format!(
            "{file} reads {}, which Frisket's vertices lack; it gets (0, 0, 0, 1)",
            port.semantic
        );
        loader.notices.warn("unknown-shader", message);
    }
    Some(shader)
}
