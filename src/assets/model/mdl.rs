//! Source models in their reference pose: the finest level of detail of each body part's first model.
//!
//! The MDL file names meshes and materials, the VVD holds vertices, and the VTX holds triangles.

use glam::{Affine3A, Vec3};

use super::{Corner, Geometry, Model, Part, Surface, pose};
use crate::assets::bytes::Bytes;

const VERTEX_SIZE: usize = 48;
/// The engine's own bounds on materials and the folders that hold them are far below this.
const MOST_NAMES: usize = 256;

/// `budget` bounds the vertices: offsets let a small file name the same data without end.
pub fn decode(mdl: &[u8], vvd: &[u8], vtx: &[u8], budget: usize) -> Result<Model, String> {
    if !mdl.starts_with(b"IDST") {
        return Err("it is not an MDL file".to_owned());
    }
    let (mdl, vtx) = (Bytes(mdl), Bytes(vtx));
    let version = mdl.u32(4)?;
    if !(44..=49).contains(&version) {
        return Err(format!("MDL version {version} is not one of 44 to 49"));
    }
    let vertices = vertices(Bytes(vvd), &pose::bone_transforms(mdl)?, budget)
        .map_err(|cause| format!("its VVD file is damaged: {cause}"))?;

    // Version 49 may or may not have two more fields in each strip group, and nothing says which.
    let parts = |group_size| Reader { mdl, vtx, vertices: &vertices, group_size, budget }.parts();
    let parts = parts(25).or_else(|cause| if version == 49 { parts(33) } else { Err(cause) })?;
    Ok(Model { parts, surfaces: surfaces(mdl)?, skins: skins(mdl)? })
}

fn surfaces(mdl: Bytes) -> Result<Vec<Surface>, String> {
    let folders = mdl.elements(0, 212, 4)?.take(MOST_NAMES).map(|at| mdl.name(mdl.pointer(0, at)?));
    let folders: Vec<String> = folders.collect::<Result<_, _>>()?;
    let surface = |at| {
        let name = mdl.name(mdl.pointer(at, at)?)?;
        let mut names: Vec<_> = folders.iter().map(|folder| format!("{folder}/{name}")).collect();
        names.push(name);
        Ok(Surface { names, fallback: None })
    };
    mdl.elements(0, 204, 64)?.take(MOST_NAMES).map(surface).collect()
}

fn skins(mdl: Bytes) -> Result<Vec<Vec<usize>>, String> {
    let slots = mdl.usize(220)?.clamp(1, MOST_NAMES);
    let skin = |at: usize| (0..slots).map(|slot| mdl.u16(at + 2 * slot).map(usize::from)).collect();
    mdl.elements(0, 224, 2 * slots)?.take(MOST_NAMES).map(skin).collect()
}

fn vertices(vvd: Bytes, bones: &[Affine3A], budget: usize) -> Result<Vec<Corner>, String> {
    if !vvd.0.starts_with(b"IDSV") {
        return Err("it has the wrong signature".to_owned());
    }
    // Vertices are stored by level of detail. The fixups put them back in the order of the meshes.
    let fixups = vvd.elements(0, 48, 12)?.map(|at| Ok((vvd.usize(at + 4)?, vvd.usize(at + 8)?)));
    let mut runs: Vec<(usize, usize)> = fixups.collect::<Result<_, String>>()?;
    if runs.is_empty() {
        runs.push((0, vvd.usize(16)?));
    }
    let data = vvd.usize(56)?;
    let corner = |index: usize| {
        let at = data + index * VERTEX_SIZE;
        let (weights, [x, y, z, nx, ny, nz, u, v]) = (vvd.floats::<3>(at)?, vvd.floats(at + 16)?);
        let influences =
            weights.into_iter().zip(vvd.slice(at + 12, 3)?).take(vvd.u8(at + 15)?.into());
        let skinned = influences.filter_map(|(weight, &bone)| {
            Some(glam::Mat4::from(*bones.get(usize::from(bone))?) * weight)
        });
        let skin = skinned.reduce(|a, b| a + b).unwrap_or_default();
        let (position, normal) =
            (skin * Vec3::new(x, y, z).extend(1.0), skin * Vec3::new(nx, ny, nz).extend(0.0));
        Ok(Corner {
            position: position.truncate(),
            normal: normal.truncate(),
            uv: [u, v].into(),
            color: [255; 4],
        })
    };
    runs.into_iter()
        .flat_map(|(first, count)| first..first + count)
        .take(budget)
        .map(corner)
        .collect()
}

struct Reader<'a> {
    mdl: Bytes<'a>,
    vtx: Bytes<'a>,
    vertices: &'a [Corner],
    group_size: usize,
    budget: usize,
}

impl Reader<'_> {
    fn spend(&mut self, amount: usize) -> Result<(), String> {
        self.budget =
            self.budget.checked_sub(amount).ok_or("it has more vertices than the limit allows")?;
        Ok(())
    }

    fn parts(mut self) -> Result<Vec<Part>, String> {
        let (mdl, vtx) = (self.mdl, self.vtx);
        let in_vtx = |cause| format!("its VTX file is damaged: {cause}");
        let mut parts = Vec::new();
        for (body, vtx_body) in
            mdl.elements(0, 232, 16)?.zip(vtx.elements(0, 28, 8).map_err(in_vtx)?)
        {
            let model = mdl.pointer(body, body + 12)?;
            let first_vertex = mdl.usize(model + 84)? / VERTEX_SIZE;
            let vtx_meshes = self.finest_meshes(vtx_body).map_err(in_vtx)?;
            for (mesh, vtx_mesh) in mdl.elements(model, model + 72, 116)?.zip(vtx_meshes) {
                let (first, count) = (first_vertex + mdl.usize(mesh + 12)?, mdl.usize(mesh + 8)?);
                self.spend(count + 1)?;
                let corners =
                    self.vertices.get(first..first + count).ok_or("its VVD file lacks vertices")?;
                let indices = self.indices(vtx_mesh, count).map_err(in_vtx)?;
                parts.push(Part {
                    geometry: Geometry { corners: corners.to_vec(), indices },
                    slot: mdl.usize(mesh)?,
                });
            }
        }
        Ok(parts)
    }

    fn finest_meshes(&mut self, body: usize) -> Result<Vec<usize>, String> {
        let first =
            |parent, stride| self.vtx.elements(parent, parent, stride).map(|mut all| all.next());
        let Some(model) = first(body, 8)? else { return Ok(Vec::new()) };
        let Some(level) = first(model, 12)? else { return Ok(Vec::new()) };
        let meshes: Vec<usize> = self.vtx.elements(level, level, 9)?.collect();
        self.spend(meshes.len())?;
        Ok(meshes)
    }

    fn indices(&mut self, mesh: usize, vertex_count: usize) -> Result<Vec<u32>, String> {
        let (vtx, mut indices) = (self.vtx, Vec::new());
        for group in vtx.elements(mesh, mesh, self.group_size)? {
            self.spend(vtx.usize(group + 8)?.saturating_add(1))?;
            let group_vertices = vtx.pointer(group, group + 4)?;
            for at in vtx.elements(group, group + 8, 2)? {
                let index = vtx.u16(group_vertices + 9 * usize::from(vtx.u16(at)?) + 4)?;
                if usize::from(index) >= vertex_count {
                    return Err(format!("a triangle names vertex {index} of {vertex_count}"));
                }
                indices.push(index.into());
            }
            indices.truncate(indices.len() / 3 * 3);
        }
        Ok(indices)
    }
}
