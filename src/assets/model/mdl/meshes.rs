//! A model's body groups and their triangles, which are spread over three files.

use super::layout::{self, Header};
use super::{Budget, MOST_NAMES, index_among};
use crate::assets::bytes::{Bytes, Span};
use crate::assets::model::{Binding, BodyGroup, Corner, Geometry, Part, Weights};

type Body = (Vec<Part>, Vec<BodyGroup>);

pub fn read(
    [mdl, vvd, vtx]: [Bytes; 3],
    header: &Header,
    bone_count: usize,
    budget: Budget,
) -> Result<Body, String> {
    let vertices = vertices(vvd, bone_count, budget)
        .map_err(|cause| format!("its VVD file is damaged: {cause}"))?;
    let body =
        |group_size| Reader { mdl, vtx, vertices: &vertices, group_size, budget }.body(header);
    // Version 49 may or may not have one more array in each strip group, and nothing says which.
    let size = size_of::<layout::StripGroup>();
    body(size).or_else(|cause| match header.version {
        49 => body(size + size_of::<Span>()),
        _ => Err(cause),
    })
}

fn vertices(
    vvd: Bytes,
    bone_count: usize,
    budget: Budget,
) -> Result<Vec<(Corner, Weights)>, String> {
    if !vvd.0.starts_with(b"IDSV") {
        return Err("it has the wrong signature".to_owned());
    }
    let header: layout::VvdHeader = vvd.read(0)?;
    // Vertices are stored by level of detail. The fixups put them back in the order of the meshes.
    let fixups = vvd.array::<layout::Fixup>(0, header.fixups)?;
    let mut runs: Vec<_> = fixups.map(|(_, it)| (it.first_vertex, it.vertex_count)).collect();
    if runs.is_empty() {
        runs.push((0, header.vertex_counts[0]));
    }
    let vertex = |index: usize| {
        let stored: layout::Vertex = vvd.element(0, header.vertices, index)?;
        let mut weights = Weights::only(0);
        for at in 0..usize::from(stored.bone_count).min(3) {
            (weights.bones[at], weights.shares[at]) = (stored.bones[at], stored.shares[at]);
        }
        for bone in weights.bones {
            index_among(bone.into(), bone_count, "bone")?;
        }
        let layout::Vertex { position, normal, uv, .. } = stored;
        Ok((Corner { position, normal, uv, ..Corner::default() }, weights))
    };
    let indices =
        runs.into_iter().flat_map(|(first, count)| (first as usize..).take(count as usize));
    indices.take(budget.0).map(vertex).collect()
}

struct Reader<'a> {
    mdl: Bytes<'a>,
    vtx: Bytes<'a>,
    vertices: &'a [(Corner, Weights)],
    group_size: usize,
    budget: Budget,
}

fn in_vtx(cause: String) -> String {
    format!("its VTX file is damaged: {cause}")
}

impl Reader<'_> {
    fn body(mut self, header: &Header) -> Result<Body, String> {
        let (mdl, vtx) = (self.mdl, self.vtx);
        let vtx_header: layout::VtxHeader = vtx.read(0).map_err(in_vtx)?;
        let vtx_bodies = vtx.array::<Span>(0, vtx_header.body_parts).map_err(in_vtx)?;
        let bodies = mdl.array::<layout::BodyPart>(0, header.body_parts)?.zip(vtx_bodies);

        let (mut parts, mut groups) = (Vec::new(), Vec::new());
        for ((at, body), (vtx_at, vtx_models)) in bodies.take(MOST_NAMES) {
            let models =
                mdl.array::<layout::Submodel>(at, body.models.span(body.model_count as usize))?;
            let vtx_models = vtx.array::<Span>(vtx_at, vtx_models).map_err(in_vtx)?;
            let mut choices = Vec::new();
            for (model, levels) in models.zip(vtx_models).take(MOST_NAMES) {
                parts.extend(self.parts(model, levels, [groups.len(), choices.len()])?);
                choices.push(Bytes(&model.1.name).text(0)?);
            }
            groups.push(BodyGroup { name: mdl.name(at, body.name)?, choices });
        }
        Ok((parts, groups))
    }

    fn parts(
        &mut self,
        (at, model): (usize, layout::Submodel),
        (vtx_at, levels): (usize, Span),
        choice: [usize; 2],
    ) -> Result<Vec<Part>, String> {
        let finest = self.vtx.array::<layout::Level>(vtx_at, levels).map_err(in_vtx)?.next();
        let Some((vtx_at, level)) = finest else { return Ok(Vec::new()) };
        let vtx_meshes = self.vtx.array(vtx_at, level.meshes).map_err(in_vtx)?;
        let meshes = self.mdl.array::<layout::Mesh>(at, model.meshes)?.zip(vtx_meshes);
        let model_start = model.first_vertex as usize / size_of::<layout::Vertex>();
        let part = |((_, mesh), vtx_mesh): ((usize, layout::Mesh), _)| {
            let (first, count) =
                (model_start + mesh.first_vertex as usize, mesh.vertex_count as usize);
            self.budget.spend(count + 1)?;
            let vertices =
                self.vertices.get(first..first + count).ok_or("its VVD file lacks vertices")?;
            let (corners, weights) = vertices.iter().copied().unzip();
            let indices = self.indices(vtx_mesh, count).map_err(in_vtx)?;
            Ok(Part {
                geometry: Geometry { corners, indices },
                slot: mesh.slot as usize,
                binding: Binding::new(weights),
                choice: Some(choice),
            })
        };
        meshes.map(part).collect()
    }

    fn indices(
        &mut self,
        (at, mesh): (usize, layout::VtxMesh),
        vertex_count: usize,
    ) -> Result<Vec<u32>, String> {
        let (vtx, mut indices) = (self.vtx, Vec::new());
        for (at, group) in
            vtx.spaced::<layout::StripGroup>(at, mesh.strip_groups, self.group_size)?
        {
            self.budget.spend(group.indices.count().saturating_add(1))?;
            for (_, index) in vtx.array::<u16>(at, group.indices)? {
                let vertex: layout::StripVertex =
                    vtx.element(at, group.vertices.offset, index.into())?;
                indices.push(index_among(vertex.index.into(), vertex_count, "vertex")? as u32);
            }
            indices.truncate(indices.len() / 3 * 3);
        }
        Ok(indices)
    }
}
