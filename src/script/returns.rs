//! How a binding's result becomes Lua values.

use glam::{Mat4, Vec3};

use super::dialect;
use super::stack::{Call, Results, Userdata};
use crate::engine::{Angle, Fault, MaterialId, MeshId, ModelId, TextureHandle};
use crate::report::Site;

pub trait Returns: Sized {
    /// Says how many values it pushed.
    fn push(self, call: &Call) -> Result<i32, Fault>;

    /// For all that a function returns.
    #[inline]
    fn finish(self, call: &Call) -> Result<Results, Fault> {
        self.push(call).map(Results::Pushed)
    }
}

/// One Lua value of any shape.
#[derive(Clone, Debug)]
pub enum Data {
    Nil,
    Boolean(bool),
    Number(f64),
    String(Vec<u8>),
    Vector(Vec3),
    Angle(Angle),
    Matrix(Mat4),
    Material(MaterialId),
    Texture(TextureHandle),
    Mesh(MeshId),
    Model(ModelId),
    Table(Vec<(Data, Data)>),
}

/// A Lua table with named fields.
macro_rules! record {
    ($($name:ident: $value:expr),* $(,)?) => {
        $crate::script::returns::Data::Table(vec![$((stringify!($name).into(), $value.into())),*])
    };
}
pub(super) use record;

macro_rules! data_from {
    ($($type:ty => $convert:expr),* $(,)?) => {$(
        impl From<$type> for Data {
            fn from(value: $type) -> Self {
                $convert(value)
            }
        }
    )*};
}

data_from! {
    bool => Data::Boolean,
    f64 => Data::Number,
    f32 => |number: f32| Data::Number(number.into()),
    i32 => |number: i32| Data::Number(number.into()),
    u32 => |number: u32| Data::Number(number.into()),
    u8 => |number: u8| Data::Number(number.into()),
    usize => |number: usize| Data::Number(number as f64),
    String => |text: String| Data::String(text.into()),
    &str => |text: &str| Data::String(text.into()),
    Vec3 => Data::Vector,
    Angle => Data::Angle,
    Mat4 => Data::Matrix,
    MaterialId => Data::Material,
    TextureHandle => Data::Texture,
    MeshId => Data::Mesh,
    ModelId => Data::Model,
}

/// Each is given by how it is pushed.
macro_rules! returns {
    ($($($type:ty),+ => |$call:ident, $value:ident| $push:expr;)*) => {$($(
        impl Returns for $type {
            #[inline]
            fn push(self, $call: &Call) -> Result<i32, Fault> {
                let $value = self;
                $push;
                Ok(1)
            }
        }
    )+)*};
}

returns! {
    bool => |call, value| call.push_boolean(value);
    f64 => |call, number| call.push_number(number);
    f32, i32, u32, u8 => |call, number| call.push_number(number.into());
    usize => |call, count| call.push_number(count as f64);
    String, &str => |call, text| call.push_bytes(text.as_bytes());
    Mat4, MaterialId, TextureHandle, MeshId, ModelId => |call, value| call.push_userdata(value);
}

macro_rules! returns_triple {
    ($($type:ty),*) => {$(
        impl Returns for $type {
            fn push(self, call: &Call) -> Result<i32, Fault> {
                call.push_userdata(self);
                Ok(1)
            }

            #[inline]
            fn finish(self, _: &Call) -> Result<Results, Fault> {
                Ok(Results::Triple { class: Self::CLASS.1, components: bytemuck::cast(self) })
            }
        }
    )*};
}
returns_triple!(Vec3, Angle);

impl<T: Into<Data>> From<Option<T>> for Data {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Nil, Into::into)
    }
}

/// A sequence.
impl<T: Into<Data>> FromIterator<T> for Data {
    fn from_iter<I: IntoIterator<Item = T>>(values: I) -> Self {
        Self::Table(
            (1u32..).zip(values).map(|(position, value)| (position.into(), value.into())).collect(),
        )
    }
}

impl Data {
    fn push_one(&self, call: &Call) {
        match self {
            Self::Nil => call.push_nil(),
            Self::Boolean(value) => call.push_boolean(*value),
            Self::Number(value) => call.push_number(*value),
            Self::String(bytes) => call.push_bytes(bytes),
            Self::Vector(value) => call.push_userdata(*value),
            Self::Angle(value) => call.push_userdata(*value),
            Self::Matrix(value) => call.push_userdata(*value),
            Self::Material(value) => call.push_userdata(*value),
            Self::Texture(value) => call.push_userdata(*value),
            Self::Mesh(value) => call.push_userdata(*value),
            Self::Model(value) => call.push_userdata(*value),
            Self::Table(entries) => call.push_table(entries, |(key, value)| {
                key.push_one(call);
                value.push_one(call);
            }),
        }
    }
}

impl Returns for Data {
    #[inline]
    fn push(self, call: &Call) -> Result<i32, Fault> {
        self.push_one(call);
        Ok(1)
    }
}

impl Returns for () {
    fn push(self, _: &Call) -> Result<i32, Fault> {
        Ok(0)
    }
}

impl<T: Returns> Returns for Option<T> {
    fn push(self, call: &Call) -> Result<i32, Fault> {
        self.map_or_else(|| Data::Nil.push(call), |value| value.push(call))
    }
}

impl<T: Returns, E: Into<Fault>> Returns for Result<T, E> {
    #[inline]
    fn push(self, call: &Call) -> Result<i32, Fault> {
        self.map_err(Into::into)?.push(call)
    }
}

/// Several results in a row.
impl<T: Returns, const N: usize> Returns for [T; N] {
    fn push(self, call: &Call) -> Result<i32, Fault> {
        self.into_iter().map(|value| value.push(call)).sum()
    }
}

impl<A: Returns, B: Returns> Returns for (A, B) {
    fn push(self, call: &Call) -> Result<i32, Fault> {
        Ok(self.0.push(call)? + self.1.push(call)?)
    }
}

/// Overwrites `self`, for methods that change their object in place.
pub struct Assign<T>(pub T);

impl<T: Userdata> Returns for Assign<T> {
    fn push(self, call: &Call) -> Result<i32, Fault> {
        call.argument(1).assign(self.0);
        Ok(0)
    }
}

/// The result of `__index`: a component, or else whatever `T`'s metatable has under the key.
pub struct Member<T>(pub Option<f32>, pub std::marker::PhantomData<T>);

impl<T: Userdata> Returns for Member<T> {
    #[inline]
    fn push(self, call: &Call) -> Result<i32, Fault> {
        match self.0 {
            Some(component) => call.push_number(component.into()),
            None => call.push_member::<T>(call.argument(2)),
        }
        Ok(1)
    }
}

/// The least number among the keys of the table that is the first argument, or else the least string.
pub struct LeastKey;

impl Returns for LeastKey {
    fn push(self, call: &Call) -> Result<i32, Fault> {
        call.push_least_key(call.argument(1));
        Ok(1)
    }
}

/// GLua to compile. It becomes a function, or the text of its syntax error.
pub struct Chunk {
    /// `@` and the script's name.
    pub name: String,
    pub text: Vec<u8>,
}

impl Returns for Chunk {
    fn push(self, call: &Call) -> Result<i32, Fault> {
        if let Some(file) = self.name.strip_prefix('@') {
            call.context.heartbeat.visit(Site { file: file.into(), line: 1 });
        }
        match dialect::translate(&self.text) {
            Ok(text) => _ = call.push_chunk(&self.name, &text),
            Err((line, cause)) => {
                call.push_bytes(format!("{}:{line}: {cause}", &self.name[1..]).as_bytes())
            }
        }
        Ok(1)
    }
}

/// A file of Frisket's own, which is plain Lua. Its name starts with `=`.
pub struct LibraryChunk {
    pub name: String,
    pub text: &'static str,
}

impl Returns for LibraryChunk {
    fn push(self, call: &Call) -> Result<i32, Fault> {
        call.push_library_chunk(&self.name, self.text);
        Ok(1)
    }
}

/// Not a result: from now on, userdata gets this realm's metatables.
pub struct SwitchRealm {
    pub is_server: bool,
}

impl Returns for SwitchRealm {
    fn push(self, call: &Call) -> Result<i32, Fault> {
        call.context.first_metatable.set(usize::from(self.is_server) * super::args::CLASSES.len());
        Ok(0)
    }
}
