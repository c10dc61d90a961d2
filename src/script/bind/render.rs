//! The `render` library's state: materials, overrides, clipping, fog and lighting.

use glam::Vec3;

use super::material::Bound;
use crate::api::Realm;
use crate::engine::{Light, Lighting, MaterialId, Materials, Notices, Recorder, Result, Settings};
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
    api.exact(
        "render.SetMaterial",
        |settings: &mut Settings, materials: &mut Materials, id: MaterialId| {
            settings.material = id;
            Bound::new(materials, id)
        },
    );
    for name in ["render.MaterialOverride", "render.ModelMaterialOverride"] {
        api.exact(name, |settings: &mut Settings, materials: &mut Materials, Override(id)| {
            settings.material_override = id;
            Bound::new(materials, id)
        });
    }
    api.exact(
        "render.WorldMaterialOverride",
        |settings: &mut Settings, materials: &mut Materials, Override(id)| {
            settings.override_world(id);
            Bound::new(materials, id)
        },
    );
    api.exact(
        "render.MaterialOverrideByIndex",
        |settings: &mut Settings, materials: &mut Materials, index: Option<i32>, Override(id)| {
            match index.map(|index| settings.overrides_by_index.get_mut(index as usize)) {
                None => settings.overrides_by_index.fill(None),
                Some(slot) => slot.into_iter().for_each(|slot| *slot = id),
            }
            Bound::new(materials, id)
        },
    );
    api.exact("render.SetColorModulation", |settings: &mut Settings, color: [f32; 3]| {
        settings.color_modulation = color.into()
    });
    api.exact("render.GetColorModulation", |settings: &mut Settings| {
        settings.color_modulation.to_array()
    });
    api.exact("render.SetBlend", |settings: &mut Settings, alpha: f32| settings.blend = alpha);
    api.exact("render.GetBlend", |settings: &mut Settings| settings.blend);

    api.private("setDepthPass", |settings: &mut Settings, on: bool| settings.is_depth_pass = on);

    const FILTERS: &str = "Anisotropic filtering is trilinear.";
    for (stack, push, pop) in [
        (0, "render.PushFilterMin", "render.PopFilterMin"),
        (1, "render.PushFilterMag", "render.PopFilterMag"),
    ] {
        api.approximate(push, FILTERS, move |recorder: &mut Recorder, filter: i32| {
            recorder.push_filter(stack, filter >= 2)
        });
        api.exact(pop, move |settings: &mut Settings| _ = settings.filters[stack].pop());
    }
}

fn overrides(api: &mut Api) {
    api.exact(
        "render.SetScissorRect",
        |recorder: &mut Recorder, [x0, y0, x1, y1]: [i32; 4], on: bool| {
            recorder.record(Command::SetScissor(on.then_some(Rect::new(x0, y0, x1, y1))))
        },
    );
    api.exact("render.CullMode", |recorder: &mut Recorder, mode: i32| {
        let removed =
            numbered(&[Some(Winding::CounterClockwise), Some(Winding::Clockwise), None], 0, mode);
        recorder.record(Command::SetCull(
            removed.ok_or_else(|| format!("{mode} is not a MATERIAL_CULLMODE"))?,
        ))
    });
    api.exact("render.DepthRange", |recorder: &mut Recorder, range: [f32; 2]| {
        let [near, far] = range.map(|depth| if depth > 0.0 { depth.min(1.0) } else { 0.0 });
        recorder.record(Command::SetDepthRange([near.min(far), far]))
    });
    let switches: [(_, fn(_) -> _); 3] = [
        ("render.OverrideDepthEnable", Command::OverrideDepthWrite),
        ("render.OverrideColorWriteEnable", Command::OverrideColorWrite),
        ("render.OverrideAlphaWriteEnable", Command::OverrideAlphaWrite),
    ];
    for (name, command) in switches {
        api.exact(name, move |recorder: &mut Recorder, on: bool, write: bool| {
            recorder.record(command(on.then_some(write)))
        });
    }
    api.exact(
        "render.OverrideBlend",
        |recorder: &mut Recorder, on: bool, color: [Option<i32>; 3], alpha: [Option<i32>; 3]| {
            recorder.record(Command::OverrideBlend(on.then(|| blend(color, alpha)).transpose()?))
        },
    );
    api.exact(
        "render.OverrideBlendFunc",
        |recorder: &mut Recorder, on: bool, [a, b, c, d]: [Option<i32>; 4]| {
            recorder.record(Command::OverrideBlend(
                on.then(|| blend([a, b, None], [c, d, None])).transpose()?,
            ))
        },
    );

    api.exact("render.EnableClipping", |settings: &mut Settings, on: bool| {
        std::mem::replace(&mut settings.clipping, on)
    });
    api.exact(
        "render.PushCustomClipPlane",
        |recorder: &mut Recorder,
         notices: &mut Notices,
         normal: Vec3,
         distance: f32,
         Caller(site)| {
            recorder.push_clip_plane(normal.extend(-distance), site, notices)
        },
    );
    api.exact("render.PopCustomClipPlane", |settings: &mut Settings| settings.pop_clip_plane());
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
        |settings: &mut Settings, mode: i32| settings.fog.mode = mode,
    );
    api.exact("render.FogColor", |settings: &mut Settings, color: [u8; 3]| {
        settings.fog.color = color
    });
    api.exact("render.FogStart", |settings: &mut Settings, Finite(start)| {
        settings.fog.start = start
    });
    api.exact("render.FogEnd", |settings: &mut Settings, Finite(end)| settings.fog.end = end);
    api.exact("render.FogMaxDensity", |settings: &mut Settings, Finite(density)| {
        settings.fog.density = density
    });
    api.approximate(
        "render.SetFogZ",
        "Only read back by `GetFogDistances`.",
        |settings: &mut Settings, z: f32| settings.fog.height = z,
    );
    api.exact("render.GetFogMode", |settings: &mut Settings| settings.fog.mode);
    api.exact("render.GetFogColor", |settings: &mut Settings| settings.fog.color);
    api.exact("render.GetFogDistances", |settings: &mut Settings| {
        [settings.fog.start, settings.fog.end, settings.fog.height]
    });
}

fn lighting(api: &mut Api) {
    api.exact("render.SuppressEngineLighting", |settings: &mut Settings, on: bool| {
        settings.suppress_engine_lighting = on
    });
    api.approximate(
        "render.SetLightingMode",
        "Modes 1 and 2 are both full brightness.",
        |settings: &mut Settings, mode: i32| {
            settings.full_bright = mode != 0;
        },
    );
    for name in ["render.ResetModelLighting", "render.SetAmbientLight"] {
        api.exact(name, |settings: &mut Settings, color: [f32; 3]| {
            settings.model_lighting.cube = [color.into(); 6]
        });
    }
    api.exact("render.SetModelLighting", |settings: &mut Settings, side: i32, color: [f32; 3]| {
        let slot = settings.model_lighting.cube.get_mut(side as usize);
        slot.map(|slot| *slot = color.into())
            .ok_or_else(|| format!("{side} is not a BOX_ direction"))
    });
    api.approximate(
        "render.SetLocalModelLights",
        "Lit at each vertex; `range` is ignored.",
        |settings: &mut Settings, lights: Option<Vec<LocalLight>>| {
            let mut lights = lights.into_iter().flatten().filter_map(|light| light.0);
            settings.model_lighting.lights = std::array::from_fn(|_| lights.next());
        },
    );
    api.approximate("render.ComputeLighting", ONE_LIGHT, |_: Vec3, normal: Vec3| {
        Lighting::daylight(normal)
    });
    api.approximate("render.GetLightColor", ONE_LIGHT, |_: Vec3| Lighting::daylight(Vec3::Z));
    api.approximate("render.GetAmbientLightColor", ONE_LIGHT, || Lighting::daylight(Vec3::X));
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
        let falloff = match [c"fiftyPercentDistance", c"zeroPercentDistance"]
            .map(|name| table.hint(name))
        {
            [Some(half), Some(end)] => Light::falloff_through(half, end),
            _ => [(c"constantFalloff", 1.0), (c"linearFalloff", 0.0), (c"quadraticFalloff", 0.0)]
                .map(|(name, default)| table.hint(name).unwrap_or(default))
                .into(),
        };
        let cosine = |name| (table.hint(name).unwrap_or(45f32) / 2.0).to_radians().cos();
        Ok(Self((kind != DISABLED).then(|| Light {
            color: table.hint(c"color").unwrap_or(Vec3::ZERO),
            position: (kind != DIRECTIONAL).then(|| table.hint(c"pos").unwrap_or(Vec3::ZERO)),
            direction: table.hint(c"dir").unwrap_or(Vec3::ZERO).normalize_or_zero(),
            falloff: if falloff == Vec3::ZERO { Vec3::X } else { falloff },
            cone_exponent: table.hint(c"angularFalloff").unwrap_or(5.0),
            cone: (kind == SPOT).then(|| [cosine(c"innerAngle"), cosine(c"outerAngle")]),
        })))
    }
}
