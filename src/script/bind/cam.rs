//! The `cam` library, and what asks about the current view.

use glam::{Mat4, Vec3, Vec4};

use crate::api::Realm;
use crate::engine::{Angle, Cameras, Notices, Recorder, Result, View, ViewDetails, ViewRequest};
use crate::script::args::{Arg, Caller, Read};
use crate::script::registry::Api;
use crate::script::returns::{Data, record};
use crate::script::stack::{Kind, Slot};
use crate::stream::{Command, Rect};

/// Horizontal, in degrees, at 4:3.
const VIEW_MODEL_FOV: f32 = 54.0;

pub fn register(api: &mut Api) {
    api.realm(Realm::Client);
    api.exact(
        "cam.Start",
        |recorder: &mut Recorder,
         notices: &mut Notices,
         Context(mut request, is_2d),
         Caller(site)|
         -> Result {
            // Unlike `cam.Start3D`, it does not take the aspect from the viewport that it is given.
            if request.viewport.is_some() {
                request.aspect.get_or_insert(recorder.cameras.view().aspect);
            }
            // HUDs hang 3D panels four units from the eye, in a corner of their own, and the game shows them.
            if request.viewport.is_some_and(|viewport| viewport != recorder.viewport()) {
                request.near.get_or_insert(recorder.cameras.view().near.min(3.0));
            }
            if is_2d {
                recorder.push_2d(request.viewport)
            } else {
                recorder.push_3d(&request, notices)
            }
            .map(|()| {
                recorder
                    .cameras
                    .own_context(if is_2d { "cam.Start2D" } else { "cam.Start3D" }, site)
            })
        },
    );
    api.exact(
        "cam.StartOrthoView",
        |recorder: &mut Recorder, notices: &mut Notices, edges: [f32; 4], Caller(site)| {
            let request = ViewRequest { ortho: Some(edges.into()), ..Default::default() };
            recorder
                .push_3d(&request, notices)
                .map(|()| recorder.cameras.own_context("cam.StartOrthoView", site))
        },
    );
    for name in ["cam.End", "cam.End2D", "cam.End3D", "cam.EndOrthoView"] {
        api.exact(name, move |recorder: &mut Recorder, notices: &mut Notices| {
            recorder.end_context(name, name != "cam.End2D", notices)
        });
    }

    api.exact(
        "cam.Start3D2D",
        |cameras: &mut Cameras, origin: Vec3, angles: Angle, scale: f32, Caller(site)| {
            cameras.start_matrix(
                angles.placed_at(origin) * Mat4::from_scale(Vec3::new(scale, -scale, 1.0)),
                "cam.Start3D2D",
                site,
            )
        },
    );
    api.exact(
        "cam.PushModelMatrix",
        |cameras: &mut Cameras, matrix: Mat4, multiply: bool, Caller(site)| {
            cameras.start_matrix(
                if multiply { cameras.model() * matrix } else { matrix },
                "cam.PushModelMatrix",
                site,
            )
        },
    );
    for name in ["cam.End3D2D", "cam.PopModelMatrix"] {
        api.exact(name, move |cameras: &mut Cameras| cameras.end_matrix(name));
    }
    api.exact("cam.GetModelMatrix", |cameras: &mut Cameras| cameras.model());
    // The depth test stays on: things are only squeezed towards the camera.
    api.exact("cam.IgnoreZ", |recorder: &mut Recorder, on: bool| {
        recorder.record(Command::SetDepthRange([0.0, if on { 0.01 } else { 1.0 }]))
    });

    api.exact("EyePos", |cameras: &mut Cameras| cameras.view().origin);
    api.exact("EyeAngles", |cameras: &mut Cameras| cameras.view().angles);
    api.exact("EyeVector", |cameras: &mut Cameras| cameras.view().angles.forward());
    api.exact("MainEyePos", |cameras: &mut Cameras| cameras.main_view().origin);
    api.unverified("MainEyeAngles", |cameras: &mut Cameras| cameras.main_view().angles);
    api.exact("Vector:ToScreen", |recorder: &mut Recorder, notices: &mut Notices, point: Vec3| {
        let (pixel, visible) = recorder.cameras.to_screen(point, recorder.viewport(), notices);
        record! { x: pixel.x, y: pixel.y, visible: visible }
    });
    api.exact("render.GetViewSetup", |cameras: &mut Cameras, current: bool| {
        describe(if current { cameras.view() } else { cameras.main_view() })
    });

    api.private("setMainView", |recorder: &mut Recorder, Context(request, _)| {
        recorder.cameras.set_main_view(&request, recorder.viewport())
    });
    api.private("push3D", |recorder: &mut Recorder, notices: &mut Notices, Context(request, _)| {
        recorder.push_3d(&request, notices)
    });
    api.private("push2D", |recorder: &mut Recorder, area: [Option<i32>; 4]| {
        recorder.push_2d(viewport(area))
    });
    api.private("popContext", Recorder::pop_context);
    api.private("isInView", |cameras: &mut Cameras, centre: Vec3, radius: f32| {
        cameras.is_in_view(centre, radius)
    });
}

/// The game takes x, y, width and height only if all four are given.
pub fn viewport([x, y, width, height]: [Option<i32>; 4]) -> Option<Rect> {
    Some(Rect::at(x?, y?, width?, height?))
}

fn describe(view: &View) -> Data {
    let widened =
        |fov: f32, by: f32| 2.0 * ((fov / 2.0).to_radians().tan() * by).atan().to_degrees();
    let (widening, details) = (0.75 * view.aspect, view.details);
    let at_4_to_3 = widened(view.fov, widening.recip());
    let model_fov = details.view_model_fov.unwrap_or(widened(VIEW_MODEL_FOV, widening));
    let [near, far] = details.view_model_planes;
    let edges = |e: Vec4| record! { left: e.x, top: e.y, right: e.z, bottom: e.w };
    record! {
        x: view.viewport.left, y: view.viewport.top, width: view.viewport.width(), height: view.viewport.height(),
        origin: view.origin, angles: view.angles, aspect: view.aspect, fov: view.fov, fov_unscaled: at_4_to_3,
        znear: view.near, zfar: view.far, ortho: view.ortho.map(edges), offcenter: view.off_center.map(edges),
        viewid: details.id, bloomtone: details.is_bloom_toned, subrect: details.is_subrect,
        fovviewmodel: model_fov, fovviewmodel_unscaled: widened(model_fov, widening.recip()),
        znearviewmodel: near, zfarviewmodel: far,
    }
}

/// The table of `cam.Start` and `render.RenderView`, and whether it asks for 2D.
struct Context(ViewRequest, bool);

impl Arg for Context {
    fn read(slot: Slot) -> Read<Self> {
        let table = slot.table()?;
        let edges = |table: Slot, names: [&'static std::ffi::CStr; 4]| {
            Vec4::from(names.map(|name| table.hint(name).unwrap_or(0.0)))
        };
        let nested = |name| {
            table.with_field(name, |inner| {
                (inner.kind() == Kind::Table)
                    .then(|| edges(inner, [c"left", c"top", c"right", c"bottom"]))
            })
        };
        // Older scripts give `ortho = true` and the edges beside it.
        let spread = || {
            table
                .hint::<bool>(c"ortho")
                .filter(|&on| on)
                .map(|_| edges(table, [c"ortholeft", c"orthotop", c"orthoright", c"orthobottom"]))
        };
        let usual = ViewDetails::default();
        let details = ViewDetails {
            id: table.hint(c"viewid").unwrap_or(usual.id),
            view_model_fov: table.hint(c"viewmodelfov"),
            view_model_planes: [
                table.hint(c"znearviewmodel").unwrap_or(usual.view_model_planes[0]),
                table.hint(c"zfarviewmodel").unwrap_or(usual.view_model_planes[1]),
            ],
            is_bloom_toned: table.hint(c"bloomtone").unwrap_or(usual.is_bloom_toned),
            is_subrect: table.hint(c"subrect").unwrap_or(usual.is_subrect),
        };
        let request = ViewRequest {
            details,
            origin: table.field(c"origin")?,
            angles: table.field(c"angles")?,
            fov: table.field(c"fov")?,
            aspect: table.hint(c"aspect").or(table.hint(c"aspectratio")),
            near: table.field(c"znear")?,
            far: table.field(c"zfar")?,
            ortho: nested(c"ortho").or_else(spread),
            off_center: nested(c"offcenter"),
            viewport: viewport([
                Some(table.hint(c"x").unwrap_or(0)),
                Some(table.hint(c"y").unwrap_or(0)),
                table.hint(c"w"),
                table.hint(c"h"),
            ]),
        };
        Ok(Self(
            request,
            table.hint::<String>(c"type").is_some_and(|kind| kind.eq_ignore_ascii_case("2D")),
        ))
    }
}
