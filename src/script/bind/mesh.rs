//! The `mesh` library and `IMesh`.

use glam::{Vec2, Vec3};

use crate::api::Realm;
use crate::assets::model::Corner;
use crate::engine::draw::models;
use crate::engine::{Mesh, MeshBuilder, MeshId, Meshes, Notices, Primitive, Result};
use crate::script::args::{Arg, Caller, Read, Rgba, Tint, bad, numbered};
use crate::script::registry::Api;
use crate::script::stack::{Kind, Slot};

pub fn register(api: &mut Api) {
    api.realm(Realm::Client);
    api.exact(
        "mesh.Begin",
        |builder: &mut MeshBuilder, Begin(into, primitive, count), Caller(site)| {
            builder.begin(into, primitive, count, site)
        },
    );
    api.exact("mesh.End", MeshBuilder::end);
    api.exact("mesh.Position", |builder: &mut MeshBuilder, Xyz(position)| {
        builder.mesh().map(|mesh| mesh.next.position = position)
    });
    api.exact("mesh.Normal", |builder: &mut MeshBuilder, Xyz(normal)| {
        builder.mesh().map(|mesh| mesh.next.normal = normal)
    });
    api.exact("mesh.Color", |builder: &mut MeshBuilder, Rgba(color)| {
        builder.mesh().map(|mesh| mesh.next.color = color)
    });
    api.approximate(
        "mesh.TexCoord",
        "Only set 0 is used.",
        |builder: &mut MeshBuilder, set: i32, uv: [f32; 2]| {
            builder
                .mesh()
                .map(|mesh| mesh.next.uv = if set == 0 { uv.into() } else { mesh.next.uv })
        },
    );
    for name in ["mesh.Specular", "mesh.TangentS", "mesh.TangentT", "mesh.UserData"] {
        api.approximate(name, "Accepted; no shader here reads it.", |builder: &mut MeshBuilder| {
            builder.mesh().map(drop)
        });
    }
    api.exact("mesh.AdvanceVertex", |builder: &mut MeshBuilder| {
        builder.mesh().map(|mesh| mesh.corners.push(std::mem::take(&mut mesh.next)))
    });
    api.exact("mesh.VertexCount", |builder: &mut MeshBuilder| {
        builder.mesh().map(|mesh| mesh.corners.len())
    });
    api.exact("mesh.Quad", |builder: &mut MeshBuilder, points: [Vec3; 4], Tint(color)| {
        builder.add_quad(points, color)
    });
    api.exact(
        "mesh.QuadEasy",
        |builder: &mut MeshBuilder, [centre, normal]: [Vec3; 2], size: [f32; 2], Tint(color)| {
            builder.add_easy_quad(centre, normal, size.into(), color)
        },
    );

    api.exact("Mesh", Meshes::create);
    api.exact(
        "IMesh:BuildFromTriangles",
        |meshes: &mut Meshes, notices: &mut Notices, id: MeshId, corners: Vec<Corner>| -> Result {
            if corners.len() as u64 >= Mesh::MOST_STORED_VERTICES {
                let message = format!(
                    "in the game, a mesh of {} vertices or more may draw wrongly",
                    Mesh::MOST_STORED_VERTICES
                );
                notices.warn("oversized-mesh", message);
            }
            meshes.fill(id, Primitive::Triangles, corners)
        },
    );
    api.exact("IMesh:Draw", models::draw_stored_mesh);
    api.unverified("IMesh:IsValid", |meshes: &mut Meshes, id: MeshId| meshes.has(id));
    for name in ["IMesh:Destroy", "IMesh:__gc"] {
        api.exact(name, Meshes::destroy);
    }
    api.lend_to_server(&["Mesh", "IMesh:BuildFromTriangles", "IMesh:IsValid", "IMesh:Destroy"]);
}

/// An optional mesh to build into, the primitive, and how many of it there will be.
struct Begin(Option<MeshId>, Primitive, u64);

impl Arg for Begin {
    fn read(slot: Slot) -> Read<Self> {
        let into: Option<MeshId> = if slot.kind() == Kind::Number { None } else { slot.read()? };
        let slot = slot.after((slot.kind() != Kind::Number).into());
        let [number, count]: [i32; 2] = slot.read()?;
        let primitive = numbered(&Primitive::ALL, 0, number);
        Ok(Self(
            into,
            primitive.ok_or_else(|| bad(slot, format!("{number} is not a MATERIAL_ primitive")))?,
            count.max(0) as u64,
        ))
    }
}

/// A `Vector`, or its three numbers.
struct Xyz(Vec3);

impl Arg for Xyz {
    fn read(slot: Slot) -> Read<Self> {
        if slot.kind() == Kind::Number {
            slot.read::<[f32; 3]>().map(Vec3::from)
        } else {
            slot.read()
        }
        .map(Self)
    }
}

impl Arg for Corner {
    fn read(slot: Slot) -> Read<Self> {
        let table = slot.table()?;
        Ok(Self {
            position: table.field(c"pos")?,
            normal: table.hint(c"normal").unwrap_or(Vec3::ZERO),
            uv: Vec2::from([c"u", c"v"].map(|name| table.hint(name).unwrap_or(0.0))),
            color: table.field::<Tint>(c"color")?.0,
        })
    }
}
