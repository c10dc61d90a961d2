//! What Frisket's own Lua needs to load scripts, report on them and drive a frame.

use std::cell::Cell;
use std::rc::Rc;

use glam::{UVec2, Vec3};

use crate::api::catalog::{self, Definer};
use crate::api::{Kind, Provider, Realm, Space, spelling};
use crate::content::gamemode;
use crate::engine::draw::stage::{self, BLOCKS, FLOOR_REACH};
use crate::engine::{Engine, Fault, Recorder, Result, Surface};
use crate::report::{Console, Diagnostics, Limit, Limits, Severity};
use crate::script::args::{Arg, Bytes, Caller, Frames, Read, expected};
use crate::script::frames::{LIBRARY, diagnose};
use crate::script::registry::Api;
use crate::script::returns::{Chunk, Data, LeastKey, LibraryChunk, SwitchRealm, record};
use crate::script::stack::Slot;
use crate::script::{Heartbeat, Manifest, declarations, hints, library, manifest};
use crate::services::{Clock, Services, SharedMounts, Sources};
use crate::stream::Event;

pub fn register(api: &mut Api, heartbeat: Heartbeat, inbox: Rc<Cell<Option<Manifest>>>) {
    api.realm(Realm::Shared);
    api.private("manifest", move |sources: &mut Sources| {
        inbox.take().map(|manifest| manifest.into_data(sources))
    });
    api.private("mountGamemode", |services: &mut Services, name: String| {
        manifest::list_classes(&services.mount_gamemode(&name), &mut services.sources)
    });
    api.private("gamemodeNames", |mounts: &mut SharedMounts| {
        Data::from_iter(gamemode::names(&mounts.borrow()))
    });
    api.private("compileLibrary", |path: String| {
        library::source(&path).map(|text| LibraryChunk { name: format!("={LIBRARY}{path}"), text })
    });
    api.private("compileString", |text: Bytes, name: String| Chunk {
        name: format!("@{name}"),
        text: text.0,
    });
    api.private(
        "compileFile",
        |sources: &mut Sources, diagnostics: &mut Diagnostics, name: String, Running(realm)| {
            sources.note_run(&name, realm);
            sources.read(&name, diagnostics).map(|source| Chunk {
                name: format!("@{name}"),
                text: source.text.as_bytes().into(),
            })
        },
    );
    api.private(
        "findScript",
        |sources: &mut Sources, path: String, loading: Option<String>, Caller(site)| {
            sources.find(
                &path,
                loading.as_deref().into_iter().chain(site.as_ref().map(|site| &*site.file)),
            )
        },
    );

    api.private("write", |console: &mut Console, text: String| console.write(&text));
    api.private(
        "report",
        |diagnostics: &mut Diagnostics,
         text: String,
         kind: String,
         Frames(frames),
         Running(realm)| {
            let (severity, rule) = match &*kind {
                "server" => (Severity::Warning, "server-error"),
                "missing" => (Severity::Warning, "missing-asset"),
                "standIn" => (Severity::Warning, "stand-in"),
                "proxy" => (Severity::Warning, "skipped-proxy"),
                "ignored" => (Severity::Warning, "ignored-key"),
                "class" => (Severity::Warning, "class-error"),
                "console" => (Severity::Warning, "console"),
                "network" => (Severity::Warning, "network"),
                "test" => (Severity::Error, "test"),
                _ => (Severity::Error, "script-error"),
            };
            let mut diagnostic = diagnose(diagnostics, severity, rule, &text, &frames);
            diagnostic.is_from_server = realm == Realm::Server;
            if diagnostics.is_new(&diagnostic) {
                diagnostic.help = hints::for_error(&diagnostic, diagnostics, realm);
                diagnostics.report(diagnostic);
            }
        },
    );
    api.private("checkDepth", |limits: &mut Limits, of: String, depth: f64| {
        limits.check(if of == "views" { Limit::Views } else { Limit::Includes }, depth as usize)
    });
    api.private("outOfMemory", |limits: &mut Limits| {
        Err::<(), _>(Fault::Fatal(limits.exceeded(Limit::Memory)))
    });
    api.private("useRealm", |is_server: bool| SwitchRealm { is_server });
    api.private("gameHasPanel", |class: String| {
        let known = declarations::index().find(Space::Panel, &class);
        known.is_some_and(|known| !matches!(known.provider, Provider::Gamemode(_)))
    });
    api.private("gameScriptsPanel", |class: String| {
        catalog::named(&class).any(|it| it.kind == Kind::Panel && it.definer == Definer::Lua)
    });
    api.private("nearestWord", |word: String, known: Vec<String>| nearest_word(&word, known));
    api.private("commandCount", |recorder: &mut Recorder| recorder.stream.commands.len());
    api.private("digestKeys", |KeyDigest(digest, are_numbers)| (digest, are_numbers));
    api.private("leastKey", || LeastKey);
    api.private("isHalted", |halted: Halted| halted.0);

    api.exact("CurTime", |clock: &mut Clock| clock.time);
    api.exact("FrameTime", |clock: &mut Clock| clock.frame_time);
    api.exact("FrameNumber", |clock: &mut Clock| clock.frame_number);
    api.realm(Realm::Client);
    api.exact("ScrW", |recorder: &mut Recorder| recorder.viewport().width());
    api.exact("ScrH", |recorder: &mut Recorder| recorder.viewport().height());
    api.private("screenSize", |recorder: &mut Recorder| recorder.screen().size.to_array());
    api.private("resize", |engine: &mut Engine, [width, height]: [f64; 2]| {
        engine.resize(UVec2::new(width as u32, height as u32))
    });
    api.private("beginFrame", move |services: &mut Services, time: f64| -> Result {
        heartbeat.extend(services.limits.time());
        services.begin_frame(time)
    });
    api.private("endFrame", Services::end_frame);
    api.private("enter", |surface: &mut Surface, recorder: &mut Recorder, name: String| {
        surface.is_material_leftover = true;
        recorder.stream.note(|| Event::Enter(name.into()));
    });
    api.private("leave", |recorder: &mut Recorder| recorder.stream.note(|| Event::Leave));
    api.private("markRendering", |recorder: &mut Recorder| {
        recorder.stream.note(|| Event::Rendering)
    });
    api.private("markEarlyPlayer", |recorder: &mut Recorder| {
        recorder.stream.note(|| Event::EarlyPlayer)
    });
    api.private("markLentCall", |recorder: &mut Recorder| recorder.stream.note(|| Event::LentCall));
    api.private("isLentToClient", |name: String| {
        let all = declarations::all();
        let found = all.binary_search_by(|declared| declared.key().cmp(&(&name, false)));
        found.is_ok_and(|at| all[at].is_lent && all[at].realm == Realm::Server)
    });
    api.private("markHalo", |recorder: &mut Recorder, inside: bool| {
        recorder.stream.note(|| Event::Halo(inside))
    });
    api.private("skipOrigins", |recorder: &mut Recorder, skips: bool| {
        recorder.stream.trace.iter_mut().for_each(|trace| trace.skips_origins = skips);
    });
    api.private("isTracing", |recorder: &mut Recorder| recorder.stream.trace.is_some());

    api.private("sky", stage::draw_sky);
    api.private("stage", stage::draw_brushes);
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

/// The known word that `word` is, or that it is a slip of the fingers from.
fn nearest_word(word: &str, known: Vec<String>) -> Option<String> {
    let slips = |known: &str| spelling::distance(word, known);
    let near = known.into_iter().filter(|known| slips(known) <= known.len() / 4);
    near.min_by_key(|known| slips(known))
}

/// A table, as a number that stands for its set of keys, and whether all of them are numbers.
struct KeyDigest(f64, bool);

impl Arg for KeyDigest {
    fn read(slot: Slot) -> Read<Self> {
        let digest = slot.with_table([], |table, []| Some(table.digest_keys()));
        let (digest, are_numbers) = digest.ok_or_else(|| expected("table", slot))?;
        // Two bits short of all 64, which keeps it from being NaN.
        Ok(Self(f64::from_bits(digest >> 2), are_numbers))
    }
}

/// Not an argument: whether a limit is stopping the script.
struct Halted(bool);

impl Arg for Halted {
    fn read(slot: Slot) -> Read<Self> {
        Ok(Self(slot.call.context.is_halted()))
    }
}

/// Not an argument: the realm whose script is calling.
pub(super) struct Running(pub Realm);

impl Arg for Running {
    fn read(slot: Slot) -> Read<Self> {
        let is_server = slot.call.context.first_metatable.get() != 0;
        Ok(Self(if is_server { Realm::Server } else { Realm::Client }))
    }
}
