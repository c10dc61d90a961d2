//! Models, for `lua/world` to build entities on.

use glam::Mat4;

use crate::api::Realm;
use crate::engine::{Engine, MaterialId, MeshId, ModelId, ModelInstance, Result};
use crate::script::args::{Arg, Read};
use crate::script::registry::Api;
use crate::script::returns::{Data, record};
use crate::script::stack::Slot;

pub fn register(api: &mut Api) {
    api.realm(Realm::Shared);
    api.exact("util.IsValidModel", |e: &mut Engine, path: String| e.has_model(&path));
    api.private("SetModel", |e: &mut Engine, path: String| -> Result<Data> {
        let id = e.load_model(&path)?;
        let materials = e.model(id).materials.clone();
        let translucent = e.is_translucent(&materials)?;
        let names: Data = materials.iter().map(|&material| e.material(material).name.as_str()).collect();
        let [mins, maxs] = e.model(id).bounds;
        Ok(record! { id: id, mins: mins, maxs: maxs, materials: names, translucent: translucent, skins: e.model(id).model.skins.len().max(1) })
    });
    api.private("isTranslucent", |e: &mut Engine, material: MaterialId| {
        e.is_translucent(&[material])
    });
    api.private(
        "DrawModel",
        |e: &mut Engine,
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
            e.draw_model(
                id,
                &ModelInstance { transform, skin: skin as usize, material, sub_materials },
            )
        },
    );
    api.private(
        "GetRenderMesh",
        |e: &mut Engine, mesh: MeshId, transform: Mat4, material: MaterialId| {
            e.push_matrix(e.model_matrix() * transform)?;
            let drawn = e.draw_mesh_as_model(mesh, material);
            e.pop_matrix();
            drawn
        },
    );
}

struct Sub(i32, MaterialId);

impl Arg for Sub {
    fn read(slot: Slot) -> Read<Self> {
        Ok(Self(slot.field(c"index")?, slot.field(c"material")?))
    }
}
