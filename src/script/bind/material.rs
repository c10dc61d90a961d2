//! `IMaterial` and `ITexture`.

use glam::{Mat4, Vec3, Vec4};

use crate::api::Realm;
use crate::assets::{Material, Value};
use crate::engine::{Engine, MaterialId, Result, TextureHandle};
use crate::script::args::{Arg, Read, expected};
use crate::script::registry::Api;
use crate::script::returns::Data;
use crate::script::stack::{Kind, Slot};

pub fn register(api: &mut Api) {
    api.realm(Realm::Shared);
    api.private("Material", |e: &mut Engine, name: String, keywords: Option<String>| {
        e.load_material(&name, &keywords.unwrap_or_default())
    });
    api.private(
        "CreateMaterial",
        |e: &mut Engine, name: String, _shader: String, material: Material| {
            e.create_material(&name, material)
        },
    );
    api.exact("IMaterial:GetName", |e: &mut Engine, id: MaterialId| match id {
        MaterialId::ERROR => "___error".to_owned(),
        _ => e.material(id).name.clone(),
    });
    api.exact("IMaterial:GetShader", |e: &mut Engine, id: MaterialId| {
        e.material(id).material.shader.clone()
    });
    api.exact("IMaterial:IsError", |id: MaterialId| id == MaterialId::ERROR);
    api.exact("IMaterial:Width", |e: &mut Engine, id: MaterialId| size(e, id).map(|size| size[0]));
    api.exact("IMaterial:Height", |e: &mut Engine, id: MaterialId| size(e, id).map(|size| size[1]));
    api.exact("IMaterial:__eq", |a: MaterialId, b: MaterialId| a == b);
    getters(api);
    setters(api);

    api.exact("ITexture:GetName", |e: &mut Engine, texture: TextureHandle| {
        e.texture(texture).name.clone()
    });
    for (axis, name) in [
        (0, "ITexture:Width"),
        (0, "ITexture:GetMappingWidth"),
        (1, "ITexture:Height"),
        (1, "ITexture:GetMappingHeight"),
    ] {
        api.exact(name, move |e: &mut Engine, texture: TextureHandle| {
            e.texture(texture).size[axis]
        });
    }
    api.exact("ITexture:GetNumAnimationFrames", |e: &mut Engine, texture: TextureHandle| {
        e.texture(texture).frame_count()
    });
    for name in ["ITexture:IsError", "ITexture:IsErrorTexture"] {
        api.exact(name, |texture: TextureHandle| texture == TextureHandle::ERROR);
    }
    api.exact("ITexture:__eq", |a: TextureHandle, b: TextureHandle| a == b);
    api.private("GetColor", |e: &mut Engine, texture: TextureHandle, [x, y]: [i32; 2]| {
        e.texture(texture).texel(x, y)
    });
}

pub fn size(engine: &mut Engine, id: MaterialId) -> Result<[u32; 2]> {
    let texture = engine.texture_parameter(id, "$basetexture")?;
    Ok(engine.texture(texture.unwrap_or(TextureHandle::WHITE)).size.into())
}

fn getters(api: &mut Api) {
    fn getter<R>(
        convert: fn(&Value) -> R,
    ) -> impl Fn(&mut Engine, MaterialId, String) -> Option<R> {
        move |e, id, name| {
            e.material(id).material.get_or_default(&name.to_lowercase()).as_ref().map(convert)
        }
    }
    api.exact("IMaterial:GetFloat", getter(|value| value.vector().x));
    api.exact("IMaterial:GetInt", getter(|value| value.vector().x as i32));
    api.exact("IMaterial:GetVector", getter(|value| value.vector().truncate()));
    api.exact("IMaterial:GetVector4D", getter(|value| value.vector().to_array()));
    api.exact("IMaterial:GetVectorLinear", getter(|value| value.vector().truncate().powf(2.2)));
    api.exact("IMaterial:GetMatrix", getter(Value::matrix));
    api.exact("IMaterial:GetTexture", |e: &mut Engine, id: MaterialId, name: String| {
        e.texture_parameter(id, &name.to_lowercase())
    });
    api.exact("IMaterial:GetString", |e: &mut Engine, id: MaterialId, name: String| {
        e.material(id).material.get_or_default(&name.to_lowercase()).map(|value| match value {
            Value::Text(text) => text,
            Value::Number(number) => number.to_string(),
            Value::Vector(v) => format!("[ {:.6} {:.6} {:.6} ]", v.x, v.y, v.z),
            Value::Matrix(matrix) => {
                format!("{:?}", matrix.transpose().to_cols_array()).replace(',', "")
            }
            Value::Texture(handle) => e.texture(TextureHandle(handle)).name.clone(),
        })
    });
    api.approximate(
        "IMaterial:GetKeyValues",
        "Lists only the parameters that were given, and `$flags`.",
        |e: &mut Engine, id: MaterialId| {
            let material = &e.material(id).material;
            let names = material.parameters.keys().map(String::as_str).chain(["$flags"]);
            Data::Table(
                names.map(|name| (name.into(), material.get(name).map(to_data).into())).collect(),
            )
        },
    );
}

fn to_data(value: Value) -> Data {
    match value {
        Value::Text(text) if text.starts_with(['[', '{']) => {
            Value::Text(text).vector().truncate().into()
        }
        Value::Text(text) => text.parse().map_or_else(|_| text.as_str().into(), Data::Number),
        Value::Number(number) => number.into(),
        Value::Vector(vector) => vector.truncate().into(),
        Value::Matrix(matrix) => matrix.into(),
        Value::Texture(handle) => TextureHandle(handle).into(),
    }
}

fn setters(api: &mut Api) {
    fn setter<T>(convert: fn(T) -> Value) -> impl Fn(&mut Engine, MaterialId, String, T) -> Result {
        move |e, id, name, value| e.set_parameter(id, &name, Some(convert(value)))
    }
    api.exact("IMaterial:SetFloat", setter(Value::Number));
    api.exact("IMaterial:SetInt", setter(|number: f32| Value::Number(number.trunc())));
    api.exact("IMaterial:SetString", setter(Value::Text));
    api.exact("IMaterial:SetVector", setter(|vector: Vec3| Value::Vector(vector.extend(1.0))));
    api.exact(
        "IMaterial:SetVector4D",
        setter(|vector: [f32; 4]| Value::Vector(Vec4::from(vector))),
    );
    api.exact("IMaterial:SetMatrix", setter(Value::Matrix));
    api.exact("IMaterial:SetTexture", setter(|TextureOrName(value)| value));
    api.exact("IMaterial:SetUndefined", |e: &mut Engine, id: MaterialId, name: String| {
        e.set_parameter(id, &name, None)
    });
    api.approximate("IMaterial:Recompute", "Changes show at once, without it.", |_: MaterialId| ());
}

struct TextureOrName(Value);

impl Arg for TextureOrName {
    fn read(slot: Slot) -> Read<Self> {
        match slot.kind() {
            Kind::String => slot.read().map(Value::Text),
            _ => slot.read().map(|texture: TextureHandle| Value::Texture(texture.0)),
        }
        .map(Self)
    }
}

/// `{ shader, parameters, proxies }`, as `lua/draw/material.lua` sorts out a script's table.
impl Arg for Material {
    fn read(slot: Slot) -> Read<Self> {
        let mut material = Self::new(&slot.field::<String>(c"shader")?, &[]);
        for Parameter(name, value) in slot.field::<Vec<_>>(c"parameters")? {
            material.set(&name.to_lowercase(), value);
        }
        material.proxies = slot.field(c"proxies")?;
        Ok(material)
    }
}

struct Parameter(String, Value);

impl Arg for Parameter {
    fn read(slot: Slot) -> Read<Self> {
        let value = slot.with_field(c"value", |value| {
            let userdata = || {
                let vector = value.userdata().map(|vector: Vec3| Value::Vector(vector.extend(1.0)));
                let texture =
                    value.userdata().map(|texture: TextureHandle| Value::Texture(texture.0));
                vector.or(texture).or(value.userdata::<Mat4>().map(Value::Matrix))
            };
            match value.kind() {
                Kind::Boolean => Ok(Value::Number(value.is_truthy().into())),
                Kind::Number => value.read().map(Value::Number),
                Kind::String => value.read().map(Value::Text),
                _ => userdata().ok_or_else(|| expected("a material parameter", value)),
            }
        })?;
        Ok(Self(slot.field(c"name")?, value))
    }
}
