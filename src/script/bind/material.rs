//! `IMaterial` and `ITexture`.

use glam::{Mat4, Vec3, Vec4};

use crate::api::Realm;
use crate::assets::{Material, Value};
use crate::engine::{MaterialId, Materials, Notices, Resources, Result, TextureHandle, Textures};
use crate::script::args::{Arg, Read, expected};
use crate::script::registry::Api;
use crate::script::returns::Data;
use crate::script::stack::{Kind, Slot};

pub fn register(api: &mut Api) {
    api.realm(Realm::Shared);
    api.private("Material", |resources: &mut Resources, name: String, keywords: Option<String>| {
        resources.load_material(&name, &keywords.unwrap_or_default())
    });
    api.private(
        "CreateMaterial",
        |materials: &mut Materials, name: String, _shader: String, material: Material| {
            materials.create(&name, material)
        },
    );
    api.exact("IMaterial:GetName", |materials: &mut Materials, id: MaterialId| match id {
        MaterialId::ERROR => "___error".to_owned(),
        _ => materials[id].name.clone(),
    });
    api.exact("IMaterial:GetShader", |materials: &mut Materials, id: MaterialId| {
        materials[id].material.shader.clone()
    });
    api.exact("IMaterial:IsError", |id: MaterialId| id == MaterialId::ERROR);
    api.exact("IMaterial:Width", |resources: &mut Resources, id: MaterialId| {
        resources.material_size(id).map(|size| size.x)
    });
    api.exact("IMaterial:Height", |resources: &mut Resources, id: MaterialId| {
        resources.material_size(id).map(|size| size.y)
    });
    api.exact("IMaterial:__eq", |a: MaterialId, b: MaterialId| a == b);
    getters(api);
    setters(api);

    api.exact("ITexture:GetName", |textures: &mut Textures, texture: TextureHandle| {
        textures[texture].name.clone()
    });
    for (axis, name) in [
        (0, "ITexture:Width"),
        (0, "ITexture:GetMappingWidth"),
        (1, "ITexture:Height"),
        (1, "ITexture:GetMappingHeight"),
    ] {
        api.exact(name, move |textures: &mut Textures, texture: TextureHandle| {
            textures[texture].size[axis]
        });
    }
    api.exact(
        "ITexture:GetNumAnimationFrames",
        |textures: &mut Textures, texture: TextureHandle| textures[texture].frame_count(),
    );
    for name in ["ITexture:IsError", "ITexture:IsErrorTexture"] {
        api.exact(name, |texture: TextureHandle| texture == TextureHandle::ERROR);
    }
    api.exact("ITexture:__eq", |a: TextureHandle, b: TextureHandle| a == b);
    api.private("GetColor", |textures: &mut Textures, texture: TextureHandle, [x, y]: [i32; 2]| {
        textures[texture].texel(x, y)
    });
}

fn getters(api: &mut Api) {
    fn getter<R>(
        convert: fn(&Value) -> R,
    ) -> impl Fn(&mut Materials, MaterialId, String) -> Option<R> {
        move |materials, id, name| {
            materials[id].material.get_or_default(&name.to_lowercase()).as_ref().map(convert)
        }
    }
    api.exact("IMaterial:GetFloat", getter(|value| value.vector().x));
    api.exact("IMaterial:GetInt", getter(|value| value.vector().x as i32));
    api.exact("IMaterial:GetVector", getter(|value| value.vector().truncate()));
    api.unverified("IMaterial:GetVector4D", getter(|value| value.vector().to_array()));
    api.unverified(
        "IMaterial:GetVectorLinear",
        getter(|value| value.vector().truncate().powf(2.2)),
    );
    api.unverified("IMaterial:GetMatrix", getter(Value::matrix));
    api.exact("IMaterial:GetTexture", |resources: &mut Resources, id: MaterialId, name: String| {
        resources.texture_parameter(id, &name.to_lowercase())
    });
    api.exact(
        "IMaterial:GetString",
        |textures: &mut Textures, materials: &mut Materials, id: MaterialId, name: String| {
            materials[id].material.get_or_default(&name.to_lowercase()).map(|value| match value {
                Value::Text(text) => text,
                Value::Number(number) => number.to_string(),
                Value::Vector(v) => format!("[ {:.6} {:.6} {:.6} ]", v.x, v.y, v.z),
                Value::Matrix(matrix) => {
                    format!("{:?}", matrix.transpose().to_cols_array()).replace(',', "")
                }
                Value::Texture(handle) => textures[TextureHandle(handle)].name.clone(),
            })
        },
    );
    api.approximate(
        "IMaterial:GetKeyValues",
        "Lists only the parameters that were given, and `$flags`.",
        |materials: &mut Materials, id: MaterialId| {
            let material = &materials[id].material;
            let names = material.parameters.keys().map(String::as_str).chain(["$flags"]);
            Data::Table(
                names
                    .map(|name| (name.into(), material.get_or_default(name).map(to_data).into()))
                    .collect(),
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
    fn setter<T>(
        convert: fn(T) -> Value,
    ) -> impl Fn(&mut Materials, &mut Notices, MaterialId, String, T) -> Result {
        move |materials, notices, id, name, value| {
            materials.set_parameter(id, &name, Some(convert(value)), notices)
        }
    }
    api.exact("IMaterial:SetFloat", setter(Value::Number));
    api.exact("IMaterial:SetInt", setter(|number: f32| Value::Number(number.trunc())));
    api.exact("IMaterial:SetString", setter(Value::Text));
    api.exact("IMaterial:SetVector", setter(|vector: Vec3| Value::Vector(vector.extend(1.0))));
    api.unverified(
        "IMaterial:SetVector4D",
        setter(|vector: [f32; 4]| Value::Vector(Vec4::from(vector))),
    );
    api.exact("IMaterial:SetMatrix", setter(Value::Matrix));
    api.exact("IMaterial:SetTexture", setter(|TextureOrName(value)| value));
    api.exact(
        "IMaterial:SetUndefined",
        |materials: &mut Materials, notices: &mut Notices, id: MaterialId, name: String| {
            materials.set_parameter(id, &name, None, notices)
        },
    );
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

/// `{ shader, parameters, proxies }`, as `CreateMaterial` sorts out a script's table.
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
