//! Models, for `lua/engine` to build entities on.

use std::rc::Rc;

use glam::Mat4;

use crate::api::Realm;
use crate::engine::draw::models::{self, ModelInstance};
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
         transform: Mat4,
         skin: i32,
         material: Option<MaterialId>,
         subs: Option<Vec<Sub>>| {
            let sub_materials = subs
                .into_iter()
                .flatten()
                .map(|Sub(index, material)| (index as usize, material))
                .collect();
            models::draw_model(
                recorder,
                resources,
                id,
                &ModelInstance { transform, skin: skin as usize, material, sub_materials },
            )
        },
    );
    api.private("GetRenderMesh", models::draw_mesh_as_model);
}

/// Loads a model, and says what an entity needs to know of it.
fn load(resources: &mut Resources, path: String) -> Result<Data> {
    let id = resources.load_model(&path)?;
    let loaded = Rc::clone(&resources.models[id]);
    let translucent = resources.is_translucent(&loaded.materials)?;
    let names: Data =
        loaded.materials.iter().map(|&id| resources.materials[id].name.as_str()).collect();
    let ([mins, maxs], skins) = (loaded.bounds, loaded.model.skins.len().max(1));
    Ok(record! {
        id: id, mins: mins, maxs: maxs, materials: names, translucent: translucent, skins: skins,
    })
}

struct Sub(i32, MaterialId);

impl Arg for Sub {
    fn read(slot: Slot) -> Read<Self> {
        Ok(Self(slot.field(c"index")?, slot.field(c"material")?))
    }
}
