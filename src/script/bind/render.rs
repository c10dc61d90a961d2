//! The `render` library's state: materials, overrides, clipping, fog and lighting.

use glam::Vec3;

use crate::api::Realm;
use crate::engine::{Engine, Light, MaterialId, Result};
use crate::script::args::{Arg, Caller, Read, numbered};
use crate::script::registry::Api;
use crate::script::stack::Slot;
use crate::stream::{Blend, BlendEquation, BlendFactor, BlendOperation, Command, Rect, Winding};

const ONE_LIGHT: &str = "The stage has one light, the same everywhere.";

pub fn register(api: &mut Api) {
    api.realm(Realm::Client);
    materials(api);
    overrides(api);
    fog(api);
    lighting(api);
}

fn materials(api: &mut Api) {
    api.exact("render.SetMaterial", |e: &mut Engine, material: MaterialId| {
        e.settings.material = material
    });
    api.exact("render.SetColorMaterial", |e: &mut Engine| e.settings.material = MaterialId::COLOR);
    api.exact("render.SetColorMaterialIgnoreZ", |e: &mut Engine| {
        e.settings.material = MaterialId::COLOR_IGNORE_Z
    });
    for name in ["render.MaterialOverride", "render.ModelMaterialOverride"] {
        api.exact(name, |e: &mut Engine, Override(material)| {
            e.settings.material_override = material
        });
    }
    api.exact("render.WorldMaterialOverride", |e: &mut Engine, Override(material)| {
        e.settings.world_override = material
    });
    api.exact(
        "render.MaterialOverrideByIndex",
        |e: &mut Engine, index: Option<i32>, Override(material)| match index
            .map(|index| e.settings.overrides_by_index.get_mut(index as usize))
        {
            None => e.settings.overrides_by_index.fill(None),
            Some(slot) => slot.into_iter().for_each(|slot| *slot = material),
        },
    );
    api.exact("render.SetColorModulation", |e: &mut Engine, color: [f32; 3]| {
        e.settings.color_modulation = color.into()
    });
    api.exact("render.GetColorModulation", |e: &mut Engine| e.settings.color_modulation.to_array());
    api.exact("render.SetBlend", |e: &mut Engine, alpha: f32| e.settings.blend = alpha);
    api.exact("render.GetBlend", |e: &mut Engine| e.settings.blend);

    const FILTERS: &str = "Anisotropic filtering is trilinear.";
    for (stack, push, pop) in [
        (0, "render.PushFilterMin", "render.PopFilterMin"),
        (1, "render.PushFilterMag", "render.PopFilterMag"),
    ] {
        api.approximate(push, FILTERS, move |e: &mut Engine, filter: i32| {
            Engine::push_bounded(&e.limits, &mut e.settings.filters[stack], filter >= 2)
        });
        api.exact(pop, move |e: &mut Engine| _ = e.settings.filters[stack].pop());
    }
}

fn overrides(api: &mut Api) {
    api.exact("render.SetScissorRect", |e: &mut Engine, [x0, y0, x1, y1]: [i32; 4], on: bool| {
        e.record(Command::SetScissor(on.then_some(Rect::new(x0, y0, x1, y1))))
    });
    api.exact("render.CullMode", |e: &mut Engine, mode: i32| {
        let removed =
            numbered(&[Some(Winding::CounterClockwise), Some(Winding::Clockwise), None], 0, mode);
        e.record(Command::SetCull(
            removed.ok_or_else(|| format!("{mode} is not a MATERIAL_CULLMODE"))?,
        ))
    });
    api.exact("render.DepthRange", |e: &mut Engine, range: [f32; 2]| {
        let [near, far] = range.map(|depth| if depth > 0.0 { depth.min(1.0) } else { 0.0 });
        e.record(Command::SetDepthRange([near.min(far), far]))
    });
    let switches: [(_, fn(_) -> _); 3] = [
        ("render.OverrideDepthEnable", Command::OverrideDepthWrite),
        ("render.OverrideColorWriteEnable", Command::OverrideColorWrite),
        ("render.OverrideAlphaWriteEnable", Command::OverrideAlphaWrite),
    ];
    for (name, command) in switches {
        api.exact(name, move |e: &mut Engine, on: bool, write: bool| {
            e.record(command(on.then_some(write)))
        });
    }
    api.exact(
        "render.OverrideBlend",
        |e: &mut Engine, on: bool, color: [Option<i32>; 3], alpha: [Option<i32>; 3]| {
            e.record(Command::OverrideBlend(on.then(|| blend(color, alpha)).transpose()?))
        },
    );
    api.exact(
        "render.OverrideBlendFunc",
        |e: &mut Engine, on: bool, [a, b, c, d]: [Option<i32>; 4]| {
            e.record(Command::OverrideBlend(
                on.then(|| blend([a, b, None], [c, d, None])).transpose()?,
            ))
        },
    );

    api.exact("render.EnableClipping", |e: &mut Engine, on: bool| {
        std::mem::replace(&mut e.settings.clipping, on)
    });
    api.exact(
        "render.PushCustomClipPlane",
        |e: &mut Engine, normal: Vec3, distance: f32, Caller(site)| {
            e.settings.push_clip_plane(normal, distance, site)
        },
    );
    api.exact("render.PopCustomClipPlane", |e: &mut Engine| e.settings.pop_clip_plane());
}

fn blend(color: [Option<i32>; 3], alpha: [Option<i32>; 3]) -> Result<Blend> {
    let equation = |[source, destination, operation]: [Option<i32>; 3]| -> Result<_> {
        let factor = |number: Option<i32>| {
            number
                .and_then(|number| numbered(&BlendFactor::ALL, 0, number))
                .ok_or("a blend needs two BLEND_ factors, from 0 to 10")
        };
        let operation = numbered(&BlendOperation::ALL, 0, operation.unwrap_or(0))
            .ok_or("a BLENDFUNC_ is from 0 to 4")?;
        Ok(BlendEquation { source: factor(source)?, destination: factor(destination)?, operation })
    };
    Ok(Blend {
        color: equation(color)?,
        alpha: equation(if alpha[0].is_some() { alpha } else { color })?,
    })
}

fn fog(api: &mut Api) {
    api.approximate(
        "render.FogMode",
        "Fog below a height is ordinary fog.",
        |e: &mut Engine, mode: i32| e.settings.fog.mode = mode,
    );
    api.exact("render.FogColor", |e: &mut Engine, color: [u8; 3]| e.settings.fog.color = color);
    api.exact("render.FogStart", |e: &mut Engine, Finite(start)| e.settings.fog.start = start);
    api.exact("render.FogEnd", |e: &mut Engine, Finite(end)| e.settings.fog.end = end);
    api.exact("render.FogMaxDensity", |e: &mut Engine, Finite(density)| {
        e.settings.fog.density = density
    });
    api.approximate(
        "render.SetFogZ",
        "Only read back by `GetFogDistances`.",
        |e: &mut Engine, z: f32| e.settings.fog.height = z,
    );
    api.exact("render.GetFogMode", |e: &mut Engine| e.settings.fog.mode);
    api.exact("render.GetFogColor", |e: &mut Engine| e.settings.fog.color);
    api.exact("render.GetFogDistances", |e: &mut Engine| {
        [e.settings.fog.start, e.settings.fog.end, e.settings.fog.height]
    });
}

fn lighting(api: &mut Api) {
    api.exact("render.SuppressEngineLighting", |e: &mut Engine, on: bool| {
        e.settings.suppress_engine_lighting = on
    });
    api.approximate(
        "render.SetLightingMode",
        "Modes 1 and 2 are both full brightness.",
        |e: &mut Engine, mode: i32| {
            e.settings.full_bright = mode != 0;
        },
    );
    for name in ["render.ResetModelLighting", "render.SetAmbientLight"] {
        api.exact(name, |e: &mut Engine, color: [f32; 3]| {
            e.settings.model_lighting.cube = [color.into(); 6]
        });
    }
    api.exact("render.SetModelLighting", |e: &mut Engine, side: i32, color: [f32; 3]| {
        let slot = e.settings.model_lighting.cube.get_mut(side as usize);
        slot.map(|slot| *slot = color.into())
            .ok_or_else(|| format!("{side} is not a BOX_ direction"))
    });
    api.approximate(
        "render.SetLocalModelLights",
        "Lit at each vertex; `range` and the percent distances are ignored.",
        |e: &mut Engine, lights: Option<Vec<LocalLight>>| {
            let mut lights = lights.into_iter().flatten().filter_map(|light| light.0);
            e.settings.model_lighting.lights = std::array::from_fn(|_| lights.next());
        },
    );
    api.approximate("render.ComputeLighting", ONE_LIGHT, |_: Vec3, normal: Vec3| {
        Engine::daylight(normal)
    });
    api.approximate("render.GetLightColor", ONE_LIGHT, |_: Vec3| Engine::daylight(Vec3::Z));
    api.approximate("render.GetAmbientLightColor", ONE_LIGHT, || Engine::daylight(Vec3::X));
    api.approximate(
        "render.ComputeDynamicLighting",
        "There are no dynamic lights.",
        |_: Vec3, _: Vec3| Vec3::ZERO,
    );
}

/// A material, or none: scripts reset overrides with nil, 0 and `false` alike.
struct Override(Option<MaterialId>);

impl Arg for Override {
    fn read(slot: Slot) -> Read<Self> {
        Ok(Self(slot.userdata()))
    }
}

/// A number that a shader can be given.
struct Finite(f32);

impl Arg for Finite {
    fn read(slot: Slot) -> Read<Self> {
        f32::read(slot)
            .map(|number| Self(if number.is_nan() { 0.0 } else { number.clamp(-1e18, 1e18) }))
    }
}

struct LocalLight(Option<Light>);

impl Arg for LocalLight {
    fn read(slot: Slot) -> Read<Self> {
        const DISABLED: i32 = 0;
        const DIRECTIONAL: i32 = 2;
        const SPOT: i32 = 3;
        let table = slot.table()?;
        let kind = table.hint(c"type").unwrap_or(1);
        let falloff = [c"constantFalloff", c"linearFalloff", c"quadraticFalloff"]
            .map(|name| table.hint(name).unwrap_or(0.0));
        let cosine = |name| (table.hint(name).unwrap_or(45f32) / 2.0).to_radians().cos();
        Ok(Self((kind != DISABLED).then(|| Light {
            color: table.hint(c"color").unwrap_or(Vec3::ZERO),
            position: (kind != DIRECTIONAL).then(|| table.hint(c"pos").unwrap_or(Vec3::ZERO)),
            direction: table.hint(c"dir").unwrap_or(Vec3::ZERO).normalize_or_zero(),
            falloff: if falloff == [0.0; 3] { Vec3::X } else { falloff.into() },
            cone: (kind == SPOT).then(|| [cosine(c"innerAngle"), cosine(c"outerAngle")]),
        })))
    }
}
