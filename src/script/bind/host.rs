//! What Frisket's own Lua needs to load scripts, report on them and drive a frame.

use std::cell::Cell;
use std::rc::Rc;

use glam::{UVec2, Vec3};

use crate::api::Realm;
use crate::engine::{BLOCKS, Engine, FLOOR_REACH, Fault, Result};
use crate::report::{Limit, Severity};
use crate::script::args::{Bytes, Caller, Frames};
use crate::script::context::{LIBRARY, diagnose};
use crate::script::registry::Api;
use crate::script::returns::{Chunk, Data, record};
use crate::script::{Heartbeat, Manifest, library};
use crate::stream::Event;

pub fn register(api: &mut Api, heartbeat: Heartbeat, inbox: Rc<Cell<Option<Manifest>>>) {
    api.realm(Realm::Shared);
    api.private("manifest", move |e: &mut Engine| {
        inbox.take().map(|manifest| manifest.into_data(e))
    });
    api.private("compileLibrary", |name: String| {
        library::source(&name)
            .map(|text| Chunk { name: format!("={LIBRARY}{name}"), text: text.into() })
    });
    api.private("compileString", |text: Bytes, name: String| Chunk {
        name: format!("@{name}"),
        text: text.0,
    });
    api.private("compileFile", |e: &mut Engine, name: String| {
        e.read_script(&name)
            .map(|source| Chunk { name: format!("@{name}"), text: source.text.as_bytes().into() })
    });
    api.private(
        "findScript",
        |e: &mut Engine, path: String, loading: Option<String>, Caller(site)| {
            e.find_script(
                &path,
                loading.as_deref().into_iter().chain(site.as_ref().map(|site| &*site.file)),
            )
        },
    );

    api.private("write", |e: &mut Engine, text: String| e.console.write(&text));
    api.private("report", |e: &mut Engine, text: String, kind: String, Frames(frames)| {
        let (severity, rule) = match &*kind {
            "server" => (Severity::Warning, "server-error"),
            "missing" => (Severity::Warning, "missing-asset"),
            "test" => (Severity::Error, "test"),
            _ => (Severity::Error, "script-error"),
        };
        e.diagnostics.report(diagnose(e, severity, rule, &text, &frames));
    });
    api.private("checkDepth", |e: &mut Engine, of: String, depth: f64| {
        e.limits.check(if of == "views" { Limit::Views } else { Limit::Includes }, depth as usize)
    });
    api.private("outOfMemory", |e: &mut Engine| {
        Err::<(), _>(Fault::Fatal(e.limits.exceeded(Limit::Memory)))
    });
    api.private("isHalted", |halted: Halted| halted.0);

    api.exact("CurTime", |e: &mut Engine| e.clock.time);
    api.exact("FrameTime", |e: &mut Engine| e.clock.frame_time);
    api.exact("FrameNumber", |e: &mut Engine| e.clock.frame_number);
    api.realm(Realm::Client);
    api.exact("ScrW", |e: &mut Engine| e.stream.state().viewport.width());
    api.exact("ScrH", |e: &mut Engine| e.stream.state().viewport.height());
    api.private("screenSize", |e: &mut Engine| e.screen().size.to_array());
    api.private("resize", |e: &mut Engine, [width, height]: [f64; 2]| {
        e.resize(UVec2::new(width as u32, height as u32))
    });
    api.private("beginFrame", move |e: &mut Engine, time: f64| -> Result {
        heartbeat.extend(e.limits.time());
        e.begin_frame(time)
    });
    api.private("endFrame", Engine::end_frame);
    api.private("enter", |e: &mut Engine, name: String| {
        e.surface.is_material_leftover = true;
        e.stream.note(|| Event::Enter(name.into()));
    });
    api.private("leave", |e: &mut Engine| e.stream.note(|| Event::Leave));
    api.private("markHalo", |e: &mut Engine, inside: bool| e.stream.note(|| Event::Halo(inside)));
    api.private("isTracing", |e: &mut Engine| e.stream.trace.is_some());

    api.private("sky", Engine::draw_sky);
    api.private("stage", Engine::draw_stage);
    api.private("stageBoxes", || {
        let floor = (
            Vec3::new(-FLOOR_REACH, -FLOOR_REACH, -64.0),
            Vec3::new(FLOOR_REACH, FLOOR_REACH, 0.0),
            Vec3::splat(0.57),
        );
        let boxes = [floor].into_iter().chain(BLOCKS);
        boxes
            .map(|(mins, maxs, color)| record! { mins: mins, maxs: maxs, color: color })
            .collect::<Data>()
    });
}

/// Not an argument: whether a limit is stopping the script.
struct Halted(bool);

impl crate::script::args::Arg for Halted {
    fn read(slot: crate::script::stack::Slot) -> crate::script::args::Read<Self> {
        Ok(Self(slot.call.context.is_halted()))
    }
}
