//! `Vector` and `Angle`. Their components are single precision, as in the game.

use std::marker::PhantomData;

use glam::{Mat3, Vec3};

use crate::api::Realm;
use crate::engine::Angle;
use crate::script::args::{Arg, Read, expected};
use crate::script::registry::Api;
use crate::script::returns::{Assign, Data, Member};
use crate::script::stack::{Kind, Slot, Userdata};

/// Registers what the two classes have in common.
macro_rules! shared {
    ($api:ident, $class:literal, $type:ty, $make:expr, $decimals:literal) => {{
        let (make, xyz): (fn(Vec3) -> $type, fn($type) -> Vec3) = ($make, bytemuck::cast);
        $api.exact($class, move |Components::<$type>(v, _)| make(v));
        $api.exact(concat!($class, ":__index"), move |a: $type, Axis(axis)| {
            Member::<$type>(axis.map(|axis| xyz(a)[axis]), PhantomData)
        });
        $api.exact(concat!($class, ":__newindex"), move |a: $type, Component(change)| {
            let mut v = xyz(a);
            change.into_iter().for_each(|(axis, value)| v[axis] = value);
            Assign(make(v))
        });
        $api.exact(concat!($class, ":__add"), move |a: $type, b: $type| make(xyz(a) + xyz(b)));
        $api.exact(concat!($class, ":__sub"), move |a: $type, b: $type| make(xyz(a) - xyz(b)));
        $api.exact(
            concat!($class, ":__mul"),
            move |Factor::<$type>(a, _), Factor::<$type>(b, _)| make(a * b),
        );
        $api.exact(
            concat!($class, ":__div"),
            move |Factor::<$type>(a, _), Factor::<$type>(b, _)| make(a / b),
        );
        $api.exact(concat!($class, ":__unm"), move |a: $type| make(-xyz(a)));
        $api.exact(concat!($class, ":__eq"), |a: $type, b: $type| a == b);
        $api.exact(concat!($class, ":__tostring"), move |a: $type| {
            xyz(a).to_array().map(|v| format!("{v:.*}", $decimals)).join(" ")
        });
        $api.exact(concat!($class, ":Add"), move |a: $type, b: $type| {
            Assign(make(xyz(a) + xyz(b)))
        });
        $api.exact(concat!($class, ":Sub"), move |a: $type, b: $type| {
            Assign(make(xyz(a) - xyz(b)))
        });
        $api.exact(concat!($class, ":Mul"), move |a: $type, Factor::<$type>(b, _)| {
            Assign(make(xyz(a) * b))
        });
        $api.exact(concat!($class, ":Div"), move |a: $type, Factor::<$type>(b, _)| {
            Assign(make(xyz(a) / b))
        });
        $api.exact(concat!($class, ":Set"), |_: $type, b: $type| Assign(b));
        $api.exact(concat!($class, ":SetUnpacked"), move |_: $type, v: [f32; 3]| {
            Assign(make(v.into()))
        });
        $api.exact(concat!($class, ":Zero"), move |_: $type| Assign(make(Vec3::ZERO)));
        $api.exact(concat!($class, ":IsZero"), move |a: $type| xyz(a) == Vec3::ZERO);
        $api.exact(concat!($class, ":IsEqualTol"), move |a: $type, b: $type, tolerance: f32| {
            xyz(a).abs_diff_eq(xyz(b), tolerance)
        });
        $api.exact(concat!($class, ":Unpack"), move |a: $type| xyz(a).to_array());
        $api.exact(concat!($class, ":ToTable"), move |a: $type| Data::from_iter(xyz(a).to_array()));
    }};
}

pub fn register(api: &mut Api) {
    api.realm(Realm::Shared);
    shared!(api, "Vector", Vec3, |v| v, 6);
    shared!(api, "Angle", Angle, Angle, 3);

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

/// A constructor's arguments: numbers, a value to copy, or "1 2 3". What is missing or wrong is zero.
struct Components<T>(Vec3, PhantomData<T>);

impl<T: Userdata> Arg for Components<T> {
    #[inline]
    fn read(slot: Slot) -> Read<Self> {
        let number = |step| slot.after(step).number().unwrap_or(0.0) as f32;
        let vector = match slot.kind() {
            Kind::Other => slot.userdata::<T>().map_or(Vec3::ZERO, bytemuck::cast),
            Kind::String if slot.number().is_none() => {
                let numbers: Vec<f32> = slot
                    .read::<String>()?
                    .split_whitespace()
                    .map_while(|word| word.parse().ok())
                    .collect();
                numbers.first_chunk().copied().map_or(Vec3::ZERO, Vec3::from_array)
            }
            _ => Vec3::new(number(0), number(1), number(2)),
        };
        Ok(Self(vector, PhantomData))
    }
}

/// A number, or a `T` to multiply by component.
struct Factor<T>(Vec3, PhantomData<T>);

impl<T: Userdata> Arg for Factor<T> {
    #[inline]
    fn read(slot: Slot) -> Read<Self> {
        let vector = slot
            .userdata::<T>()
            .map(bytemuck::cast)
            .or_else(|| Some(Vec3::splat(slot.number()? as f32)));
        Ok(Self(vector.ok_or_else(|| expected("number", slot))?, PhantomData))
    }
}

/// The component that a key names, on the vector or angle before it.
struct Axis(Option<usize>);

impl Arg for Axis {
    #[inline]
    fn read(slot: Slot) -> Read<Self> {
        let by_name = |name: &[u8]| match name {
            b"x" | b"X" => Some(0),
            b"y" | b"Y" => Some(1),
            b"z" | b"Z" => Some(2),
            [b'a'..=b'z', ..] if slot.after(-1).userdata::<Angle>().is_some() => match name {
                b"p" | b"pitch" => Some(0),
                b"yaw" => Some(1),
                b"r" | b"roll" => Some(2),
                _ => None,
            },
            // Vectors serve as colours too.
            _ => [b"r", b"g", b"b"].iter().position(|channel| *channel == name),
        };
        Ok(Self(match slot.kind() {
            Kind::String => slot.with_bytes(by_name).flatten(),
            Kind::Number => {
                [1.0, 2.0, 3.0].iter().position(|&number| slot.number() == Some(number))
            }
            _ => None,
        }))
    }
}

/// A key and its new value. The game ignores assignments to any other key.
struct Component(Option<(usize, f32)>);

impl Arg for Component {
    fn read(slot: Slot) -> Read<Self> {
        Axis::read(slot)?.0.map(|axis| Ok((axis, slot.after(1).read()?))).transpose().map(Self)
    }
}
