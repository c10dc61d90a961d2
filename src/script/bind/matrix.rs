//! `VMatrix`. It multiplies column vectors, and its columns are forward, left, up and translation.

use glam::{Mat3, Mat4, Vec3, Vec4};

use crate::api::Realm;
use crate::engine::{Angle, Result};
use crate::script::args::{Arg, Read, bad, expected};
use crate::script::registry::Api;
use crate::script::returns::{Assign, Data};
use crate::script::stack::Slot;

pub fn register(api: &mut Api) {
    api.realm(Realm::Shared);
    api.exact("Matrix", |rows: Option<Rows>| rows.map_or(Mat4::IDENTITY, |rows| rows.0));
    api.exact("VMatrix:__add", |a: Mat4, b: Mat4| a + b);
    api.exact("VMatrix:__sub", |a: Mat4, b: Mat4| a - b);
    api.exact("VMatrix:__unm", |a: Mat4| -a);
    api.exact("VMatrix:__eq", |a: Mat4, b: Mat4| a == b);
    api.exact("VMatrix:__mul", |a: Mat4, b: Operand| match b {
        Operand::Matrix(b) => Data::from(a * b),
        Operand::Point(point) => (a * point.extend(1.0)).truncate().into(),
    });
    api.exact("VMatrix:__tostring", |a: Mat4| {
        rows(a)
            .map(|row| format!("[{}]", row.map(|value| format!("{value:.5}")).join(",\t")))
            .join("\n")
    });
    api.exact("VMatrix:Add", |a: Mat4, b: Mat4| Assign(a + b));
    api.exact("VMatrix:Sub", |a: Mat4, b: Mat4| Assign(a - b));
    api.exact("VMatrix:Mul", |a: Mat4, b: Mat4| Assign(a * b));
    api.exact("VMatrix:Set", |_: Mat4, b: Mat4| Assign(b));
    api.exact("VMatrix:Identity", |_: Mat4| Assign(Mat4::IDENTITY));
    api.exact("VMatrix:Zero", |_: Mat4| Assign(Mat4::ZERO));
    api.exact("VMatrix:IsIdentity", |a: Mat4| a == Mat4::IDENTITY);
    api.exact("VMatrix:IsZero", |a: Mat4| a == Mat4::ZERO);
    api.unverified("VMatrix:IsRotationMatrix", |a: Mat4| {
        let basis = Mat3::from_mat4(a);
        (basis.transpose() * basis).abs_diff_eq(Mat3::IDENTITY, 0.02)
    });

    api.exact("VMatrix:GetField", |a: Mat4, place: [i32; 2]| {
        field(place).map(|index| a.to_cols_array()[index])
    });
    api.exact("VMatrix:SetField", |mut a: Mat4, place: [i32; 2], value: f32| -> Result<_> {
        a.as_mut()[field(place)?] = value;
        Ok(Assign(a))
    });
    api.exact("VMatrix:ToTable", |a: Mat4| Data::from_iter(rows(a).map(Data::from_iter)));
    api.exact("VMatrix:Unpack", |a: Mat4| rows(a));
    api.exact("VMatrix:SetUnpacked", |_: Mat4, values: [f32; 16]| {
        Assign(Mat4::from_cols_array(&values).transpose())
    });

    let columns = [
        ("VMatrix:GetForward", "VMatrix:SetForward", 1.0),
        ("VMatrix:GetRight", "VMatrix:SetRight", -1.0),
        ("VMatrix:GetUp", "VMatrix:SetUp", 1.0),
        ("VMatrix:GetTranslation", "VMatrix:SetTranslation", 1.0),
    ];
    for (column, (getter, setter, sign)) in columns.into_iter().enumerate() {
        api.exact(getter, move |a: Mat4| a.col(column).truncate() * sign + Vec3::ZERO);
        api.exact(setter, move |mut a: Mat4, value: Vec3| {
            *a.col_mut(column) = (value * sign).extend(a.col(column).w);
            Assign(a)
        });
    }
    transforms(api);
}

fn transforms(api: &mut Api) {
    api.exact("VMatrix:Translate", |a: Mat4, offset: Vec3| {
        Assign(a * Mat4::from_translation(offset))
    });
    api.exact("VMatrix:Rotate", |a: Mat4, angles: Angle| Assign(a * angles.placed_at(Vec3::ZERO)));
    api.exact("VMatrix:Scale", |a: Mat4, scale: Vec3| Assign(a * Mat4::from_scale(scale)));
    api.exact("VMatrix:ScaleTranslation", |a: Mat4, scale: f32| {
        Assign(with_translation(a, a.w_axis.truncate() * scale))
    });
    api.exact("VMatrix:GetScale", scale);
    api.exact("VMatrix:SetScale", |a: Mat4, scale: Vec3| Assign(compose(rotation(a), scale, a)));
    api.exact("VMatrix:GetAngles", |a: Mat4| Angle::from_basis(rotation(a)));
    api.exact("VMatrix:SetAngles", |a: Mat4, angles: Angle| {
        Assign(compose(angles.basis(), scale(a), a))
    });

    api.exact("VMatrix:GetTransposed", |a: Mat4| a.transpose());
    api.exact("VMatrix:GetInverse", inverse);
    api.exact("VMatrix:Invert", |a: Mat4| (Assign(inverse(a).unwrap_or(a)), inverse(a).is_some()));
    api.exact("VMatrix:GetInverseTR", rigid_inverse);
    api.exact("VMatrix:InvertTR", |a: Mat4| Assign(rigid_inverse(a)));
    api.private("placedAt", |origin: Vec3, angles: Angle, scale: f32| {
        angles.placed_at(origin) * Mat4::from_scale(Vec3::splat(scale))
    });
}

fn rows(matrix: Mat4) -> [[f32; 4]; 4] {
    matrix.transpose().to_cols_array_2d()
}

/// Where a row and column, counted from 1, lie in the array of columns.
fn field([row, column]: [i32; 2]) -> Result<usize> {
    match (1..=4).contains(&row) && (1..=4).contains(&column) {
        true => Ok((4 * (column - 1) + row - 1) as usize),
        false => Err(format!("a matrix has no field ({row}, {column})").into()),
    }
}

fn with_translation(mut matrix: Mat4, translation: Vec3) -> Mat4 {
    matrix.w_axis = translation.extend(matrix.w_axis.w);
    matrix
}

fn scale(matrix: Mat4) -> Vec3 {
    Vec3::from([0, 1, 2].map(|column| matrix.col(column).truncate().length()))
}

fn rotation(matrix: Mat4) -> Mat3 {
    let [x, y, z] =
        [0, 1, 2].map(|column| matrix.col(column).truncate().normalize_or(Vec3::AXES[column]));
    Mat3::from_cols(x, y, z)
}

fn compose(rotation: Mat3, scale: Vec3, placed_like: Mat4) -> Mat4 {
    Mat4::from_mat3_translation(
        rotation * Mat3::from_diagonal(scale),
        placed_like.w_axis.truncate(),
    )
}

fn inverse(matrix: Mat4) -> Option<Mat4> {
    Some(matrix.inverse()).filter(Mat4::is_finite)
}

fn rigid_inverse(matrix: Mat4) -> Mat4 {
    let back = Mat3::from_mat4(matrix).transpose();
    Mat4::from_mat3_translation(back, -(back * matrix.w_axis.truncate()))
}

/// A matrix to copy, or a table of four rows.
struct Rows(Mat4);

impl Arg for Rows {
    fn read(slot: Slot) -> Read<Self> {
        if let Some(matrix) = slot.userdata() {
            return Ok(Self(matrix));
        }
        let rows: Vec<Vec<f32>> = slot.read()?;
        let rows: Option<Vec<Vec4>> =
            rows.iter().map(|row| row.first_chunk().copied().map(Vec4::from_array)).collect();
        match rows.as_deref() {
            Some(&[a, b, c, d]) => Ok(Self(Mat4::from_cols(a, b, c, d).transpose())),
            _ => Err(bad(slot, "four rows of four numbers expected".to_owned())),
        }
    }
}

enum Operand {
    Matrix(Mat4),
    Point(Vec3),
}

impl Arg for Operand {
    fn read(slot: Slot) -> Read<Self> {
        let operand =
            slot.userdata().map(Self::Matrix).or_else(|| slot.userdata().map(Self::Point));
        operand.ok_or_else(|| expected("VMatrix or Vector", slot))
    }
}
