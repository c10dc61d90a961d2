//! `Vector` and `Angle`. Their components are single precision, as in the game.

use glam::{Mat3, Vec3};

use super::triple;
use crate::api::Realm;
use crate::engine::Angle;
use crate::script::registry::Api;
use crate::script::returns::Assign;

pub fn register(api: &mut Api) {
    api.realm(Realm::Shared);
    vector(api);
    angle(api);
    coordinate_systems(api);
}

fn vector(api: &mut Api) {
    api.exact("Vector", triple::new::<Vec3>);
    api.exact("Vector:__index", triple::index::<Vec3>);
    api.exact("Vector:__newindex", triple::new_index::<Vec3>);
    api.exact("Vector:__add", triple::sum::<Vec3>);
    api.exact("Vector:__sub", triple::difference::<Vec3>);
    api.exact("Vector:__mul", triple::product::<Vec3>);
    api.exact("Vector:__div", triple::quotient::<Vec3>);
    api.exact("Vector:__unm", triple::negated::<Vec3>);
    api.exact("Vector:__eq", triple::equals::<Vec3>);
    api.exact("Vector:__tostring", |a: Vec3| triple::to_text(a, 6));
    api.exact("Vector:Add", triple::add::<Vec3>);
    api.exact("Vector:Sub", triple::subtract::<Vec3>);
    api.exact("Vector:Mul", triple::multiply::<Vec3>);
    api.exact("Vector:Div", triple::divide::<Vec3>);
    api.exact("Vector:Set", triple::set::<Vec3>);
    api.exact("Vector:SetUnpacked", triple::set_unpacked::<Vec3>);
    api.exact("Vector:Zero", triple::zero::<Vec3>);
    api.exact("Vector:IsZero", triple::is_zero::<Vec3>);
    api.exact("Vector:IsEqualTol", triple::is_near::<Vec3>);
    api.exact("Vector:Unpack", triple::unpack::<Vec3>);
    api.exact("Vector:ToTable", triple::to_table::<Vec3>);

    api.exact("Vector:Length", Vec3::length);
    api.exact("Vector:LengthSqr", Vec3::length_squared);
    api.exact("Vector:Length2D", |a: Vec3| a.truncate().length());
    api.exact("Vector:Length2DSqr", |a: Vec3| a.truncate().length_squared());
    api.exact("Vector:Distance", Vec3::distance);
    api.exact("Vector:DistToSqr", Vec3::distance_squared);
    api.exact("Vector:Distance2D", |a: Vec3, b: Vec3| (a - b).truncate().length());
    api.exact("Vector:Distance2DSqr", |a: Vec3, b: Vec3| (a - b).truncate().length_squared());
    api.exact("Vector:Dot", Vec3::dot);
    api.exact("Vector:DotProduct", Vec3::dot);
    api.exact("Vector:Cross", Vec3::cross);
    api.exact("Vector:GetNegated", |a: Vec3| -a);
    api.exact("Vector:Negate", |a: Vec3| Assign(-a));
    api.exact("Vector:GetNormalized", normalised);
    api.exact("Vector:GetNormal", normalised);
    api.exact("Vector:Normalize", |a: Vec3| Assign(normalised(a)));
    api.exact("Vector:Rotate", |a: Vec3, angles: Angle| Assign(angles.basis() * a));
    api.exact("Vector:Angle", Angle::facing);
    api.exact("Vector:AngleEx", Angle::facing_with_up);
    api.exact("Vector:WithinAABox", |p: Vec3, a: Vec3, b: Vec3| {
        p.cmpge(a.min(b)).all() && p.cmple(a.max(b)).all()
    });
    api.exact("LerpVector", |t: f32, a: Vec3, b: Vec3| a + (b - a) * t);
}

fn angle(api: &mut Api) {
    api.exact("Angle", triple::new::<Angle>);
    api.exact("Angle:__index", triple::index::<Angle>);
    api.exact("Angle:__newindex", triple::new_index::<Angle>);
    api.exact("Angle:__add", triple::sum::<Angle>);
    api.exact("Angle:__sub", triple::difference::<Angle>);
    api.exact("Angle:__mul", triple::product::<Angle>);
    api.exact("Angle:__div", triple::quotient::<Angle>);
    api.exact("Angle:__unm", triple::negated::<Angle>);
    api.exact("Angle:__eq", triple::equals::<Angle>);
    api.exact("Angle:__tostring", |a: Angle| triple::to_text(a, 3));
    api.exact("Angle:Add", triple::add::<Angle>);
    api.exact("Angle:Sub", triple::subtract::<Angle>);
    api.exact("Angle:Mul", triple::multiply::<Angle>);
    api.exact("Angle:Div", triple::divide::<Angle>);
    api.exact("Angle:Set", triple::set::<Angle>);
    api.exact("Angle:SetUnpacked", triple::set_unpacked::<Angle>);
    api.exact("Angle:Zero", triple::zero::<Angle>);
    api.exact("Angle:IsZero", triple::is_zero::<Angle>);
    api.exact("Angle:IsEqualTol", triple::is_near::<Angle>);
    api.exact("Angle:Unpack", triple::unpack::<Angle>);
    api.exact("Angle:ToTable", triple::to_table::<Angle>);

    api.exact("Angle:Forward", Angle::forward);
    api.exact("Angle:Right", Angle::right);
    api.exact("Angle:Up", Angle::up);
    api.exact("Angle:Normalize", |a: Angle| Assign(a.normalised()));
    api.exact("Angle:RotateAroundAxis", |a: Angle, axis: Vec3, degrees: f32| {
        Assign(a.turned_around(axis, degrees))
    });
    api.exact("LerpAngle", |t: f32, a: Angle, b: Angle| {
        let [from, to] = [a, b].map(|angles| glam::Quat::from_mat3(&angles.basis()));
        if a == b { a } else { Angle::from_basis(Mat3::from_quat(from.slerp(to, t))) }
    });
}

fn coordinate_systems(api: &mut Api) {
    api.exact("LocalToWorld", |point: Vec3, turn: Angle, origin: Vec3, frame: Angle| {
        (origin + frame.basis() * point, Angle::from_basis(frame.basis() * turn.basis()))
    });
    api.exact("WorldToLocal", |point: Vec3, turn: Angle, origin: Vec3, frame: Angle| {
        let inverse = frame.basis().transpose();
        (inverse * (point - origin), Angle::from_basis(inverse * turn.basis()))
    });
}

/// The game avoids dividing by zero by adding to every length, so its unit vectors fall just short.
fn normalised(vector: Vec3) -> Vec3 {
    vector * (1.0 / (vector.length() + f32::EPSILON))
}
