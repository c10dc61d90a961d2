//! What `Vector` and `Angle` have in common: each is three floats, with arithmetic by component.

use std::marker::PhantomData;

use glam::Vec3;

use crate::engine::Angle;
use crate::script::args::{Arg, Read, expected};
use crate::script::returns::{Assign, Data, Member};
use crate::script::stack::{Kind, Slot, Userdata};

pub trait Triple: Userdata {
    fn of(components: Vec3) -> Self {
        bytemuck::cast(components)
    }

    fn xyz(self) -> Vec3 {
        bytemuck::cast(self)
    }
}

impl Triple for Vec3 {}
impl Triple for Angle {}

pub fn new<T: Triple>(Components(value): Components<T>) -> T {
    value
}

pub fn index<T: Triple>(a: T, Axis(axis): Axis) -> Member<T> {
    Member(axis.map(|axis| a.xyz()[axis]), PhantomData)
}

pub fn new_index<T: Triple>(a: T, Component(change): Component) -> Assign<T> {
    let mut components = a.xyz();
    if let Some((axis, value)) = change {
        components[axis] = value;
    }
    Assign(T::of(components))
}

pub fn sum<T: Triple>(a: T, b: T) -> T {
    T::of(a.xyz() + b.xyz())
}

pub fn difference<T: Triple>(a: T, b: T) -> T {
    T::of(a.xyz() - b.xyz())
}

pub fn product<T: Triple>(Factor(a): Factor<T>, Factor(b): Factor<T>) -> T {
    T::of(a.xyz() * b.xyz())
}

pub fn quotient<T: Triple>(Factor(a): Factor<T>, Factor(b): Factor<T>) -> T {
    T::of(a.xyz() / b.xyz())
}

pub fn negated<T: Triple>(a: T) -> T {
    T::of(-a.xyz())
}

pub fn add<T: Triple>(a: T, b: T) -> Assign<T> {
    Assign(sum(a, b))
}

pub fn subtract<T: Triple>(a: T, b: T) -> Assign<T> {
    Assign(difference(a, b))
}

pub fn multiply<T: Triple>(a: T, b: Factor<T>) -> Assign<T> {
    Assign(product(Factor(a), b))
}

pub fn divide<T: Triple>(a: T, b: Factor<T>) -> Assign<T> {
    Assign(quotient(Factor(a), b))
}

pub fn set<T: Triple>(_: T, value: T) -> Assign<T> {
    Assign(value)
}

pub fn set_unpacked<T: Triple>(_: T, components: [f32; 3]) -> Assign<T> {
    Assign(T::of(components.into()))
}

pub fn zero<T: Triple>(_: T) -> Assign<T> {
    Assign(T::of(Vec3::ZERO))
}

pub fn equals<T: Triple>(a: T, b: T) -> bool {
    a.xyz() == b.xyz()
}

pub fn is_zero<T: Triple>(a: T) -> bool {
    a.xyz() == Vec3::ZERO
}

pub fn is_near<T: Triple>(a: T, b: T, tolerance: f32) -> bool {
    a.xyz().abs_diff_eq(b.xyz(), tolerance)
}

pub fn unpack<T: Triple>(a: T) -> [f32; 3] {
    a.xyz().to_array()
}

pub fn to_table<T: Triple>(a: T) -> Data {
    Data::from_iter(unpack(a))
}

pub fn to_text<T: Triple>(a: T, decimals: usize) -> String {
    unpack(a).map(|component| format!("{component:.decimals$}")).join(" ")
}

/// A constructor's arguments: numbers, a value to copy, or "1 2 3". What is missing or wrong is zero.
pub struct Components<T>(T);

impl<T: Triple> Arg for Components<T> {
    #[inline]
    fn read(slot: Slot) -> Read<Self> {
        let number = |step| slot.after(step).number().unwrap_or(0.0) as f32;
        let vector = match slot.kind() {
            Kind::Other => slot.userdata::<T>().map_or(Vec3::ZERO, T::xyz),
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
        Ok(Self(T::of(vector)))
    }
}

/// A number, or a `T` to multiply by component.
pub struct Factor<T>(T);

impl<T: Triple> Arg for Factor<T> {
    #[inline]
    fn read(slot: Slot) -> Read<Self> {
        let vector =
            slot.userdata::<T>().map(T::xyz).or_else(|| Some(Vec3::splat(slot.number()? as f32)));
        Ok(Self(T::of(vector.ok_or_else(|| expected("number", slot))?)))
    }
}

/// The component that a key names, on the vector or angle before it.
pub struct Axis(Option<usize>);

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
pub struct Component(Option<(usize, f32)>);

impl Arg for Component {
    fn read(slot: Slot) -> Read<Self> {
        Axis::read(slot)?.0.map(|axis| Ok((axis, slot.after(1).read()?))).transpose().map(Self)
    }
}
