//! What `lua/testing` is built on. None of it exists outside `frisket test`.

use std::rc::Rc;

use glam::UVec2;

use crate::engine::{Engine, Recorder, Result};
use crate::report::Diagnostics;
use crate::script::Manifest;
use crate::script::args::{Arg, Bytes, Read};
use crate::script::registry::Api;
use crate::script::returns::{Data, record};
use crate::script::stack::Slot;
use crate::services::{Clock, Services};
use crate::stream::{Image, Rect, Stream, TextureId};

/// How far a picture may stray from its snapshot.
#[derive(Clone, Copy, Debug)]
pub struct Tolerance {
    /// The difference in any channel up to which two pixels are the same.
    pub levels: u8,
    /// How many pixels may differ by more.
    pub pixels: usize,
}

/// The test runner's side of the calls that reach the disk. `test` is the test file's name.
pub trait Harness {
    fn manifest(&self, services: &mut Services, test: &str, path: &str)
    -> Result<Manifest, String>;

    /// `Ok(Some(_))` says how the picture differs. Unless `records`, nothing is written.
    fn compare(
        &self,
        test: &str,
        name: &str,
        picture: &Image,
        tolerance: Tolerance,
        records: bool,
    ) -> Result<Option<String>, String>;

    /// Whether cases run on the server unless they say otherwise.
    fn tests_server(&self) -> bool;

    /// Whether it wants to hear which of the API's names the tests reach.
    fn measures_coverage(&self) -> bool;

    fn cover(&self, name: &str);
}

pub fn register(api: &mut Api, harness: &Rc<dyn Harness>) {
    let measurer = Rc::clone(harness);
    api.private("cover", move |name: String| measurer.cover(&name));
    let loader = Rc::clone(harness);
    api.private("Load", move |services: &mut Services, path: String, test: String| {
        loader
            .manifest(services, &test, &path)
            .map(|manifest| manifest.into_data(&mut services.sources))
    });
    let comparer = Rc::clone(harness);
    api.private(
        "matchSnapshot",
        move |name: String,
              test: String,
              Bytes(bytes),
              width: f64,
              levels: u8,
              pixels: f64,
              records: bool| {
            let (texels, width) = (bytes.as_chunks().0, (width as usize).max(1));
            let size = UVec2::new(width as u32, (texels.len() / width) as u32);
            let picture = Image::new(size, texels[..width * size.y as usize].to_vec());
            comparer.compare(
                &test,
                &name,
                &picture,
                Tolerance { levels, pixels: pixels as usize },
                records,
            )
        },
    );

    api.private("readFrame", |engine: &mut Engine, still_wanted: Vec<f64>| -> Result<Data> {
        let still_wanted = Vec::from_iter(still_wanted.into_iter().map(|id| TextureId(id as u32)));
        let color = engine.read_screen(|gpu, id, rect| gpu.read_color(id, rect))?.opaque();
        let owner = engine.recorder.backend().keep_depth_stencil(&still_wanted)?;
        let commands = commands(&engine.recorder.stream);
        Ok(record! {
            width: color.width(), height: color.height(), color: Data::String(color.into_bytes()),
            owner: owner.0, commands: commands,
        })
    });
    api.private("readStencil", |recorder: &mut Recorder, Kept(owner, rect)| -> Result<Data> {
        Ok(Data::String(recorder.backend().read_stencil(owner, rect)?.pixels().into()))
    });
    api.private("readDepth", |recorder: &mut Recorder, Kept(owner, rect)| -> Result<Data> {
        let depth = recorder.backend().read_depth(owner, rect)?;
        Ok(Data::String(depth.map(f32::to_le_bytes).into_bytes()))
    });
    api.private("nextFrameTime", |clock: &mut Clock, end: f64| clock.times_until(end).next());
    api.private("laterFrameTime", |clock: &mut Clock, end: f64| {
        clock.times_until(end).find(|&time| time > clock.time).unwrap_or(end)
    });
    api.private(
        "setClock",
        |services: &mut Services, [time, frame_time, frame_number]: [f64; 3]| {
            services.set_clock(Clock { time, frame_time, frame_number: frame_number as u32 });
        },
    );
    api.private("resetRenderState", |engine: &mut Engine, diagnostics: &mut Diagnostics| {
        engine.reset(diagnostics)
    });
    api.private("hasError", |diagnostics: &mut Diagnostics| diagnostics.has_error());
}

/// What `readFrame` returned, as the owner of its depth and stencil, and their extent.
struct Kept(TextureId, Rect);

impl Arg for Kept {
    fn read(slot: Slot) -> Read<Self> {
        let owner = TextureId(slot.field::<f64>(c"owner")? as u32);
        Ok(Self(owner, Rect::at(0, 0, slot.field(c"width")?, slot.field(c"height")?)))
    }
}

fn commands(stream: &Stream) -> Data {
    let describe = |(index, command): (usize, &crate::stream::Command)| {
        let origin = stream.origin(index);
        let site = origin.and_then(|origin| origin.site.as_ref());
        record! {
            kind: command.kind(), detail: command.detail(), call: origin.map(|origin| &*origin.call),
            file: site.map(|site| &*site.file), line: site.map(|site| site.line),
        }
    };
    stream.commands.iter().enumerate().map(describe).collect()
}
