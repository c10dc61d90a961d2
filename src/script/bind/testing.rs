//! What `lua/testing` is built on. None of it exists outside `frisket test`.

use std::rc::Rc;

use glam::UVec2;

use crate::engine::{Engine, Result};
use crate::report::Diagnostics;
use crate::script::Manifest;
use crate::script::args::Bytes;
use crate::script::registry::Api;
use crate::script::returns::{Data, record};
use crate::services::{Clock, Services};
use crate::stream::{Image, Stream};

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

    api.private("readFrame", |engine: &mut Engine| -> Result<Data> {
        let color = engine.read_screen(|gpu, id, rect| gpu.read_color(id, rect))?.opaque();
        let stencil = engine.read_screen(|gpu, id, rect| gpu.read_stencil(id, rect))?;
        let depth =
            engine.read_screen(|gpu, id, rect| gpu.read_depth(id, rect))?.map(f32::to_le_bytes);
        let [color, stencil, depth] = [color.bytes(), stencil.pixels(), depth.bytes()]
            .map(|bytes| Data::String(bytes.into()));
        let commands = commands(&engine.recorder.stream);
        Ok(record! { color: color, stencil: stencil, depth: depth, commands: commands })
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
