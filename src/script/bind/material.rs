//! `IMaterial` and `ITexture`.

use glam::{Mat4, Vec3, Vec4};

use crate::api::Realm;
use crate::assets::{Material, Value};
use crate::engine::{MaterialId, Materials, Notices, Resources, Result, TextureHandle, Textures};
use crate::script::args::{Arg, Read, expected};
use crate::script::registry::Api;
use crate::script::returns::{Data, Returns, record};
use crate::script::stack::{Call, Kind, Slot};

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
    api.exact("IMaterial:SetShader", |_: MaterialId| ());
    getters(api);
    setters(api);
    proxies(api);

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
    let is_error = |texture: TextureHandle| texture == TextureHandle::ERROR;
    api.approximate("ITexture:IsError", "Also true of the texture named `error`.", is_error);
    api.exact("ITexture:IsErrorTexture", is_error);
    api.private("isTarget", |textures: &mut Textures, texture: TextureHandle| {
        textures[texture].is_target()
    });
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
    api.exact(
        "IMaterial:GetVectorLinear",
        getter(|value| value.vector().truncate().clamp(Vec3::ZERO, Vec3::ONE).powf(2.2)),
    );
    api.exact("IMaterial:GetMatrix", getter(|value| Data::from(value.matrix())));
    api.exact("IMaterial:GetTexture", |resources: &mut Resources, id: MaterialId, name: String| {
        resources.texture_parameter(id, &name.to_lowercase())
    });
    api.exact(
        "IMaterial:GetString",
        |textures: &mut Textures, materials: &mut Materials, id: MaterialId, name: String| {
            let value = materials[id].material.get_or_default(&name.to_lowercase());
            value.map(|value| to_text(value, textures))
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

fn to_text(value: Value, textures: &Textures) -> String {
    let bracketed = |numbers: &[f32]| {
        format!("[ {}]", String::from_iter(numbers.iter().map(|number| format!("{number:.6} "))))
    };
    match (value.components(), value) {
        (None, Value::Text(text)) => text,
        (_, Value::Number(number)) => number.to_string(),
        (_, Value::Matrix(matrix)) => bracketed(&matrix.transpose().to_cols_array()),
        (_, Value::Texture(handle)) => textures[TextureHandle(handle)].name.clone(),
        (components, _) => bracketed(&components.unwrap_or_default()),
    }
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
    ) -> impl Fn(&mut Materials, &mut Notices, MaterialId, Settable, T) -> Result {
        move |materials, notices, id, Settable(name), value| {
            name.map_or(Ok(()), |name| {
                materials.set_parameter(id, &name, Some(convert(value)), notices)
            })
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

/// For `lua/engine/proxies.lua`, which runs the proxies that are not the engine's.
fn proxies(api: &mut Api) {
    api.private("proxiedNumber", |materials: &mut Materials, id: MaterialId| {
        materials[id].has_scripted_proxies.then_some(id.0)
    });
    api.private("scriptedProxies", |materials: &mut Materials, id: MaterialId| {
        let describe = |proxy: &Material| {
            let values = proxy.parameters.iter().map(|(name, value)| match value {
                Value::Text(text) if text.parse::<f64>().is_err() => (name, text.as_str().into()),
                _ => (name, to_data(value.clone())),
            });
            let values =
                Data::Table(values.map(|(name, data)| (name.as_str().into(), data)).collect());
            record! { name: proxy.shader.as_str(), values: values, material: id }
        };
        Data::from_iter(materials[id].scripted_proxies().map(describe))
    });
}

/// The result of binding a material. It is no Lua value, but runs the material's scripted proxies,
/// which can only be done once the binding has let go of the engine.
pub struct Bound(Option<MaterialId>);

impl Bound {
    pub fn new(materials: &Materials, id: impl Into<Option<MaterialId>>) -> Self {
        Self(id.into().filter(|&id| materials[id].has_scripted_proxies))
    }
}

impl Returns for Bound {
    #[inline]
    fn push(self, call: &Call) -> Result<i32> {
        if let Some(id) = self.0 {
            call.call_metamethod(id, c"__bind");
        }
        Ok(0)
    }
}

/// A parameter's name. `None` where the game's own Lua sets a flag, in vain and through no script's fault.
struct Settable(Option<String>);

impl Arg for Settable {
    fn read(slot: Slot) -> Read<Self> {
        let name: String = slot.read()?;
        let is_games_call = || slot.call.frames().nth(1).is_some_and(|frame| frame.is_games_own);
        Ok(Self((Material::flag_bit(&name).is_none() || !is_games_call()).then_some(name)))
    }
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
