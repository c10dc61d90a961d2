//! Models and meshes.

use std::rc::Rc;

use glam::Mat4;

use crate::engine::fault::Result;
use crate::engine::look::Look;
use crate::engine::recorder::{Indices, Recorder, Settings};
use crate::engine::resources::{MaterialId, Mesh, MeshId, ModelId, Resources};

/// A model's place, and an entity's changes to its materials.
#[derive(Clone, Debug)]
pub struct ModelInstance {
    pub transform: Mat4,
    pub skin: usize,
    pub material: Option<MaterialId>,
    /// By the index of the material that they replace.
    pub sub_materials: Vec<(usize, MaterialId)>,
}

pub fn draw_model(
    recorder: &mut Recorder,
    resources: &mut Resources,
    id: ModelId,
    instance: &ModelInstance,
) -> Result {
    let loaded = Rc::clone(&resources.models[id]);
    transformed(recorder, instance.transform, |recorder| {
        loaded.model.parts.iter().try_for_each(|part| {
            let index = loaded.model.surface_of(part, instance.skin);
            let replaced =
                instance.sub_materials.iter().find(|(own, _)| *own == index).map(|(_, id)| *id);
            let material = instance.material.or(replaced).or(loaded.materials.get(index).copied());
            let material = material.unwrap_or(MaterialId::ERROR);
            let look = model_look(&recorder.settings, resources, index, material)?;
            let indices = Indices::Triangles(&part.geometry.indices);
            recorder.draw(&look, &part.geometry.corners, indices, None)
        })
    })
}

/// Draws with the material of `render.SetMaterial`.
pub fn draw_mesh(recorder: &mut Recorder, resources: &mut Resources, mesh: &Mesh) -> Result {
    let look = resources.look(recorder.settings.material)?;
    record_mesh(recorder, &look, mesh)
}

pub fn draw_stored_mesh(recorder: &mut Recorder, resources: &mut Resources, id: MeshId) -> Result {
    let mesh = resources.meshes.get(id)?;
    draw_mesh(recorder, resources, &mesh)
}

/// Draws a mesh in place of a model, with a model's overrides and modulation.
pub fn draw_mesh_as_model(
    recorder: &mut Recorder,
    resources: &mut Resources,
    id: MeshId,
    transform: Mat4,
    material: MaterialId,
) -> Result {
    let look = model_look(&recorder.settings, resources, 0, material)?;
    let mesh = resources.meshes.get(id)?;
    transformed(recorder, transform, |recorder| record_mesh(recorder, &look, &mesh))
}

fn record_mesh(recorder: &mut Recorder, look: &Look, Mesh { geometry, is_lines }: &Mesh) -> Result {
    let indices = match is_lines {
        true => Indices::Lines(&geometry.indices),
        false => Indices::Triangles(&geometry.indices),
    };
    recorder.draw(look, &geometry.corners, indices, None)
}

/// A model is placed by its own bones, so the model matrix in force does not move it.
fn transformed(
    recorder: &mut Recorder,
    transform: Mat4,
    draw: impl FnOnce(&mut Recorder) -> Result,
) -> Result {
    recorder.cameras.push_matrix(transform)?;
    let drawn = draw(recorder);
    recorder.cameras.pop_matrix();
    drawn
}

/// The look of one of a model's materials, under the overrides and modulation in force.
fn model_look(
    settings: &Settings,
    resources: &mut Resources,
    index: usize,
    own: MaterialId,
) -> Result<Look> {
    let by_index = settings.overrides_by_index.get(index).copied().flatten();
    let look = resources.look(settings.material_override.or(by_index).unwrap_or(own))?;
    Ok(look.modulated(settings.color_modulation, settings.blend))
}
