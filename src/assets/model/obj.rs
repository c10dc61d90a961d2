//! Wavefront OBJ, in the game's axes and units.

use glam::{Vec2, Vec3};

use super::{Corner, Geometry, Model, Part, Surface};
use crate::assets::guard::guarded;
use crate::assets::{Material, Value, stand_in};

/// `folder` is the game path of the file's folder, and `read` finds text files by game path.
pub fn decode(
    text: &str,
    folder: &str,
    read: impl Fn(&str) -> Option<String>,
) -> Result<Model, String> {
    let read_library = |name: &std::path::Path| {
        let library =
            read(&format!("{folder}/{}", name.display())).ok_or(tobj::LoadError::OpenFileFailed)?;
        tobj::load_mtl_buf(&mut library.as_bytes())
    };
    let (objects, materials) =
        guarded(|| tobj::load_obj_buf(&mut text.as_bytes(), &tobj::GPU_LOAD_OPTIONS, read_library))
            .ok_or("a face names a vertex that is not there")?
            .map_err(|cause| cause.to_string())?;

    let mut surfaces: Vec<_> =
        materials.unwrap_or_default().iter().map(|m| surface(m, folder)).collect();
    let plain = surfaces.len();
    surfaces.push(Surface { names: vec!["models/debug/debugwhite".to_owned()], fallback: None });

    let part = |object: &tobj::Model| {
        Part::fixed(geometry(&object.mesh), object.mesh.material_id.unwrap_or(plain))
    };
    let parts: Vec<Part> = objects.iter().map(part).collect();
    if parts.iter().all(|part| part.geometry.indices.is_empty()) {
        return Err("it has no faces".to_owned());
    }
    Ok(Model { parts, surfaces, ..Model::default() })
}

/// A VMT named like the MTL material takes its place.
fn surface(source: &tobj::Material, folder: &str) -> Surface {
    let texture = source.diffuse_texture.as_ref().map(|file| format!("../{folder}/{file}"));
    let color = source.diffuse.filter(|_| texture.is_none()).map_or(Vec3::ONE, Vec3::from);
    let material = Material::new("VertexLitGeneric", &[])
        .with("$basetexture", Value::Text(texture.unwrap_or_else(|| stand_in::WHITE.to_owned())))
        .with("$color", Value::Vector(color.extend(1.0)))
        .with("$alpha", Value::Number(source.dissolve.unwrap_or(1.0)));
    Surface { names: vec![source.name.clone()], fallback: Some(material) }
}

fn geometry(mesh: &tobj::Mesh) -> Geometry {
    fn nth<const N: usize>(values: &[f32], index: u32) -> Option<[f32; N]> {
        values.as_chunks().0.get(index as usize).copied()
    }
    let mut corners = Vec::new();
    // OBJ's front is counter-clockwise, and its v runs upwards.
    for &[a, c, b] in mesh.indices.as_chunks().0 {
        let points =
            [a, b, c].map(|index| nth(&mesh.positions, index).map_or(Vec3::ZERO, Vec3::from));
        let flat = (points[2] - points[0]).cross(points[1] - points[0]).normalize_or_zero();
        corners.extend([a, b, c].into_iter().zip(points).map(|(index, position)| Corner {
            position,
            normal: nth(&mesh.normals, index).map_or(flat, Vec3::from),
            uv: nth(&mesh.texcoords, index).map_or(Vec2::ZERO, |[u, v]| Vec2::new(u, 1.0 - v)),
            color: [255; 4],
        }));
    }
    Geometry { indices: (0..corners.len() as u32).collect(), corners }
}
