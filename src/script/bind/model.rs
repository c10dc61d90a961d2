//! Models, for `lua/engine` to build entities on.

use std::rc::Rc;

use glam::{Affine3A, Mat4, Vec3};

use crate::api::Realm;
use crate::assets::model::{Corner, Part, Weights};
use crate::engine::draw::models::{self, ModelInstance, Stance};
use crate::engine::{MaterialId, ModelId, Recorder, Resources, Result};
use crate::script::args::{Arg, Read};
use crate::script::registry::Api;
use crate::script::returns::{Data, record};
use crate::script::stack::Slot;

pub fn register(api: &mut Api) {
    api.realm(Realm::Shared);
    api.exact("util.IsValidModel", |resources: &mut Resources, path: String| {
        resources.models.exists(&path, &resources.loader)
    });
    api.private("SetModel", load);
    api.private("isTranslucent", |resources: &mut Resources, material: MaterialId| {
        resources.is_translucent(&[material])
    });
    api.private(
        "DrawModel",
        |recorder: &mut Recorder,
         resources: &mut Resources,
         id: ModelId,
         stance: Stance,
         skin: i32,
         material: Option<MaterialId>,
         subs: Option<Vec<Sub>>,
         choices: Option<Choices>,
         player_color: Option<Vec3>| {
            let subs = subs.into_iter().flatten();
            let instance = ModelInstance {
                stance,
                skin: skin as usize,
                choices: choices.unwrap_or_default().0,
                material,
                sub_materials: subs.map(|Sub(index, id)| (index as usize, id)).collect(),
                player_color,
            };
            models::draw_model(recorder, resources, id, &instance)
        },
    );
    api.private("GetRenderMesh", models::draw_mesh_as_model);
    api.private("modelMeshes", meshes);
}

/// Loads a model, and says what an entity needs to know of it.
fn load(resources: &mut Resources, path: String) -> Result<Data> {
    let id = resources.load_model(&path)?;
    let loaded = Rc::clone(&resources.models[id]);
    let translucent = resources.is_translucent(&loaded.materials)?;
    let names: Data =
        loaded.materials.iter().map(|&id| resources.materials[id].name.as_str()).collect();
    let entries = loaded.materials.iter().map(|&id| &resources.materials[id]);
    let proxied: Data =
        entries.filter(|it| it.has_scripted_proxies).map(|it| it.name.as_str()).collect();
    let ([mins, maxs], skins) = (loaded.bounds, loaded.model.skins.len().max(1));
    Ok(record! {
        id: id, path: loaded.path.as_str(), mins: mins, maxs: maxs,
        materials: names, proxied: proxied, translucent: translucent, skins: skins,
        playsByItself: loaded.model.rig.plays_by_itself(),
        takesPlayerColor: loaded.model.clothes.is_some(),
    })
}

/// The parts that a choice of body groups shows, with their vertices as they are stored.
fn meshes(resources: &mut Resources, id: ModelId, Choices(choices): Choices) -> Data {
    let loaded = &resources.models[id];
    let mesh = |part: &Part| {
        let vertex = |(index, &Corner { position, normal, uv, .. })| {
            let weights = part.binding.weights(index).unwrap_or(Weights::only(0)).influences();
            let weights = weights.map(|(bone, weight)| record! { bone: bone, weight: weight });
            record! { pos: position, normal: normal, u: uv.x, v: uv.y, weights: Data::from_iter(weights) }
        };
        let material = loaded.materials.get(loaded.model.surface_of(part, 0));
        record! {
            material: resources.materials[*material.unwrap_or(&MaterialId::ERROR)].name.as_str(),
            vertices: Data::from_iter(part.geometry.corners.iter().enumerate().map(vertex)),
            indices: Data::from_iter(part.geometry.indices.iter().map(|index| index + 1)),
        }
    };
    loaded.model.shown_parts(&choices).map(mesh).collect()
}

/// A matrix, or a list of one for each bone.
impl Arg for Stance {
    fn read(slot: Slot) -> Read<Self> {
        if let Some(transform) = slot.userdata() {
            return Ok(Self::Reference(transform));
        }
        Ok(Self::Posed(slot.read::<Vec<Mat4>>()?.into_iter().map(Affine3A::from_mat4).collect()))
    }
}

/// A choice for each body group.
#[derive(Default)]
struct Choices(Vec<usize>);

impl Arg for Choices {
    fn read(slot: Slot) -> Read<Self> {
        Ok(Self(slot.read::<Vec<i32>>()?.into_iter().map(|choice| choice as usize).collect()))
    }
}

struct Sub(i32, MaterialId);

impl Arg for Sub {
    fn read(slot: Slot) -> Read<Self> {
        Ok(Self(slot.field(c"index")?, slot.field(c"material")?))
    }
}
