//! Models and meshes.

use std::rc::Rc;

use glam::{Affine3A, Mat4, Vec3};

use crate::assets::model::{Binding, Part};
use crate::engine::fault::Result;
use crate::engine::look::Look;
use crate::engine::recorder::{Bounds, Indices, Recorder, Settings};
use crate::engine::resources::{MaterialId, Mesh, MeshId, ModelId, Resources};

/// Where a model is.
#[derive(Clone, Debug)]
pub enum Stance {
    /// At the start of its first sequence, under this transform.
    Reference(Mat4),
    /// Each bone's place in the world.
    Posed(Vec<Affine3A>),
}

/// A model's place, and an entity's changes to its parts and materials.
#[derive(Clone, Debug)]
pub struct ModelInstance {
    pub stance: Stance,
    pub skin: usize,
    /// For each body group.
    pub choices: Vec<usize>,
    pub material: Option<MaterialId>,
    /// By the index of the material that they replace.
    pub sub_materials: Vec<(usize, MaterialId)>,
    pub player_color: Option<Vec3>,
}

pub fn draw_model(
    recorder: &mut Recorder,
    resources: &mut Resources,
    id: ModelId,
    instance: &ModelInstance,
) -> Result {
    recorder.begin_model();
    let loaded = Rc::clone(&resources.models[id]);
    let (transform, bones) = match &instance.stance {
        Stance::Reference(transform) => (*transform, &loaded.reference),
        Stance::Posed(bones) => (Mat4::IDENTITY, bones),
    };
    let palette = loaded.model.rig.skeleton.palette(bones);
    loaded.model.shown_parts(&instance.choices).try_for_each(|part| {
        let index = loaded.model.surface_of(part, instance.skin);
        let own = loaded.materials.get(index).copied().unwrap_or(MaterialId::ERROR);
        let replaced =
            instance.sub_materials.iter().find(|(at, _)| *at == index).map(|(_, id)| *id);
        let material = instance.material.or(replaced).unwrap_or(own);
        let mut look = model_look(&recorder.settings, resources, index, material)?;
        if let Some((clothes, color)) = loaded.model.clothes
            && clothes == index
            && overridden(&recorder.settings, index, material) == own
        {
            look = look.modulated(instance.player_color.unwrap_or(color), 1.0);
        }
        // The real model may be smaller, with a screen drawn on it that the placeholder would hide.
        look.paint.depth_write &= !loaded.model.is_placeholder;
        draw_part(recorder, &look, part, loaded.part_bounds(part, &palette), transform, &palette)
    })
}

fn draw_part(
    recorder: &mut Recorder,
    look: &Look,
    Part { geometry, binding, .. }: &Part,
    bounds: Option<Bounds>,
    transform: Mat4,
    palette: &[Affine3A],
) -> Result {
    let transform = match binding {
        Binding::Rigid(bone) => transform * palette[usize::from(*bone)],
        Binding::Fixed | Binding::Skinned(_) => transform,
    };
    let draw = |recorder: &mut Recorder| {
        let corners = match binding {
            Binding::Skinned(_) => &binding.skin(geometry, palette).collect(),
            Binding::Fixed | Binding::Rigid(_) => &geometry.corners,
        };
        recorder.draw(look, corners, Indices::Triangles(&geometry.indices), None)
    };
    transformed(recorder, transform, |recorder| recorder.draw_if_in_view(look, bounds, draw))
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

fn record_mesh(recorder: &mut Recorder, look: &Look, mesh: &Mesh) -> Result {
    let Mesh { geometry, is_lines, bounds, .. } = mesh;
    let indices = match is_lines {
        true => Indices::Lines(&geometry.indices),
        false => Indices::Triangles(&geometry.indices),
    };
    recorder.draw_if_in_view(look, *bounds, |it| it.draw(look, &geometry.corners, indices, None))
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
    let look = resources.look(overridden(settings, index, own))?;
    Ok(look.modulated(settings.color_modulation, settings.blend))
}

fn overridden(settings: &Settings, index: usize, own: MaterialId) -> MaterialId {
    let by_index = settings.overrides_by_index.get(index).copied().flatten();
    settings.material_override.or(by_index).unwrap_or(own)
}
