//! How Lua values become the arguments of a binding.

use std::ffi::CStr;

use glam::{Mat4, Vec3};

use super::frames::Frame;
use super::stack::{Kind, Slot, Userdata};
use crate::engine::{Angle, Fault, MaterialId, MeshId, ModelId, TextureHandle};
use crate::report::Site;

/// The type names of userdata, by class. Handles get their metatables from Lua.
pub const CLASSES: [&str; 7] =
    ["Vector", "Angle", "VMatrix", "IMaterial", "ITexture", "IMesh", "Model"];

macro_rules! userdata {
    ($($class:literal => $type:ty),*) => {$(
        impl Userdata for $type {
            const CLASS: (&'static str, u8) = (CLASSES[$class], $class);
        }

        impl Arg for $type {
            fn read(slot: Slot) -> Read<Self> {
                slot.userdata().ok_or_else(|| expected(Self::CLASS.0, slot))
            }
        }
    )*};
}
userdata!(0 => Vec3, 1 => Angle, 2 => Mat4, 3 => MaterialId, 4 => TextureHandle, 5 => MeshId, 6 => ModelId);

/// Which argument is wrong, and how.
pub struct BadArgument {
    pub position: i32,
    pub cause: String,
}

pub type Read<T> = Result<T, Box<BadArgument>>;

#[cold]
pub fn bad(slot: Slot, cause: String) -> Box<BadArgument> {
    Box::new(BadArgument { position: slot.index, cause })
}

#[cold]
pub fn expected(wanted: &str, slot: Slot) -> Box<BadArgument> {
    bad(slot, format!("{wanted} expected, got {}", slot.type_name()))
}

impl BadArgument {
    /// In the game's words. Like Lua, it does not count `self`.
    #[cold]
    pub fn into_fault(self, call: &super::stack::Call) -> Fault {
        let name = call.name.rsplit(['.', ':']).next().unwrap_or_default();
        let is_method = call.frames().next().is_some_and(|frame| frame.is_method);
        match self.position - i32::from(is_method) {
            0 => format!("calling '{name}' on bad self ({})", self.cause),
            position => format!("bad argument #{position} to '{name}' ({})", self.cause),
        }
        .into()
    }
}

pub trait Arg: Sized {
    /// How many of the caller's arguments it takes up.
    const WIDTH: i32 = 1;

    fn read(slot: Slot) -> Read<Self>;
}

impl Slot<'_> {
    pub fn read<T: Arg>(self) -> Read<T> {
        T::read(self)
    }

    /// Fails unless this is a table.
    pub fn table(self) -> Read<Self> {
        if self.kind() == Kind::Table { Ok(self) } else { Err(expected("table", self)) }
    }

    pub fn field<T: Arg>(self, name: &'static CStr) -> Read<T> {
        let blame = |error: Box<BadArgument>| {
            bad(self, format!("field '{}': {}", name.to_string_lossy(), error.cause))
        };
        self.with_field(name, |value| value.read()).map_err(blame)
    }

    /// A field that the game ignores when it has the wrong type.
    pub fn hint<T: Arg>(self, name: &'static CStr) -> Option<T> {
        self.field::<Option<T>>(name).ok().flatten()
    }
}

impl Arg for f64 {
    #[inline]
    fn read(slot: Slot) -> Read<Self> {
        slot.number().ok_or_else(|| expected("number", slot))
    }
}

impl Arg for f32 {
    #[inline]
    fn read(slot: Slot) -> Read<Self> {
        f64::read(slot).map(|number| number as f32)
    }
}

/// Truncated towards zero, and kept to what a float holds exactly, so that sums cannot overflow.
impl Arg for i32 {
    #[inline]
    fn read(slot: Slot) -> Read<Self> {
        const REACH: i32 = 1 << 24;
        f64::read(slot).map(|number| (number as i32).clamp(-REACH, REACH))
    }
}

/// A colour's channel, clamped.
impl Arg for u8 {
    #[inline]
    fn read(slot: Slot) -> Read<Self> {
        f64::read(slot).map(|number| number as u8)
    }
}

/// The low eight bits of an integer, as stencil values and masks take them.
pub struct Bits(pub u8);

impl Arg for Bits {
    fn read(slot: Slot) -> Read<Self> {
        f64::read(slot).map(|number| Self(number as i64 as u8))
    }
}

impl Arg for bool {
    fn read(slot: Slot) -> Read<Self> {
        Ok(slot.is_truthy())
    }
}

impl Arg for String {
    fn read(slot: Slot) -> Read<Self> {
        slot.with_bytes(|bytes| String::from_utf8_lossy(bytes).into_owned())
            .ok_or_else(|| expected("string", slot))
    }
}

/// A string, byte for byte.
pub struct Bytes(pub Vec<u8>);

impl Arg for Bytes {
    fn read(slot: Slot) -> Read<Self> {
        slot.with_bytes(|bytes| Self(bytes.to_vec())).ok_or_else(|| expected("string", slot))
    }
}

impl<T: Arg> Arg for Option<T> {
    const WIDTH: i32 = T::WIDTH;

    #[inline]
    fn read(slot: Slot) -> Read<Self> {
        if slot.is_nil() { Ok(None) } else { T::read(slot).map(Some) }
    }
}

/// An optional argument for which the game takes a value of another type as none, such as the
/// second result of a call.
#[derive(Clone, Copy, Default)]
pub struct IfGiven<T>(pub Option<T>);

impl<T: Arg> Arg for IfGiven<T> {
    fn read(slot: Slot) -> Read<Self> {
        Ok(Self(T::read(slot).ok()))
    }
}

/// Several arguments in a row.
impl<T: Arg + Copy + Default, const N: usize> Arg for [T; N] {
    const WIDTH: i32 = N as i32;

    #[inline]
    fn read(slot: Slot) -> Read<Self> {
        let mut values = [T::default(); N];
        for (value, step) in values.iter_mut().zip(0..) {
            *value = slot.after(step).read()?;
        }
        Ok(values)
    }
}

/// A sequence, up to its first nil.
impl<T: Arg> Arg for Vec<T> {
    fn read(slot: Slot) -> Read<Self> {
        let table = slot.table()?;
        let element = |position| {
            let blame =
                |error: Box<BadArgument>| bad(slot, format!("element {position}: {}", error.cause));
            table
                .with_element(position, |value| value.read::<Option<T>>())
                .map_err(blame)
                .transpose()
        };
        (1..).map_while(element).collect()
    }
}

/// A `Color`, or any table with its fields.
#[derive(Clone, Copy)]
pub struct Color(pub [u8; 4]);

impl Arg for Color {
    fn read(slot: Slot) -> Read<Self> {
        let plain = slot.with_table(*b"rgba", |table, names| table.numbers(names));
        if let Some([Some(r), Some(g), Some(b), a]) = plain {
            return Ok(Self([r, g, b, a.unwrap_or(255.0)].map(|channel| channel as u8)));
        }
        let table = slot.table().map_err(|_| expected("Color", slot))?;
        let alpha: Option<u8> = table.field(c"a")?;
        Ok(Self([table.field(c"r")?, table.field(c"g")?, table.field(c"b")?, alpha.unwrap_or(255)]))
    }
}

/// An optional colour. The game takes anything else for white.
pub struct Tint(pub [u8; 4]);

impl Arg for Tint {
    fn read(slot: Slot) -> Read<Self> {
        Ok(Self(if slot.kind() == Kind::Table { Color::read(slot)?.0 } else { [255; 4] }))
    }
}

/// A `Color`, or red, green, blue and an optional alpha. It must be the last parameter.
pub struct Rgba(pub [u8; 4]);

impl Arg for Rgba {
    #[inline]
    fn read(slot: Slot) -> Read<Self> {
        if slot.kind() == Kind::Table {
            return Color::read(slot).map(|color| Self(color.0));
        }
        let [r, g, b] = slot.read::<[u8; 3]>()?;
        Ok(Self([r, g, b, slot.after(3).read::<Option<u8>>()?.unwrap_or(255)]))
    }
}

/// Not an argument: the script's line that made the call.
pub struct Caller(pub Option<Site>);

impl Arg for Caller {
    const WIDTH: i32 = 0;

    fn read(slot: Slot) -> Read<Self> {
        Ok(Self(slot.call.caller()))
    }
}

/// Not an argument: the call stack.
pub struct Frames(pub Vec<Frame>);

impl Arg for Frames {
    const WIDTH: i32 = 0;

    fn read(slot: Slot) -> Read<Self> {
        Ok(Self(slot.call.frames().collect()))
    }
}

/// Picks the constant with this number from all of them, the first of which is numbered `first`.
pub fn numbered<T: Copy>(all: &[T], first: i32, number: i32) -> Option<T> {
    all.get(usize::try_from(number - first).ok()?).copied()
}
