//! The optimised replay must leave exactly what the literal one does.

use std::path::Path;
use std::rc::Rc;

use super::{Host, Options, Renderer, Scene, World};
use crate::content::project::find_tests;
use crate::gpu::{Gpu, Preference};
use crate::plan::Replay;
use crate::report::Limits;

struct Pair([Rc<Renderer>; 2]);

impl Pair {
    fn new() -> Self {
        let gpu = || Gpu::headless(Preference::Repeatability).unwrap();
        Self([Replay::Optimised, Replay::Literal].map(|replay| Renderer::new(gpu(), replay)))
    }

    /// What scripts print is compared too, since it holds what they read back.
    /// Between two of `times`, there is a frame that nobody reads at each whole second.
    fn compare(&self, name: &str, scene: &Scene, times: impl IntoIterator<Item = f64>) {
        let mut hosts = self.0.clone().map(|renderer| {
            let options = Options { capture_output: true, ..Options::default() };
            Host::load_with(scene, renderer, options).unwrap()
        });
        let mut next_second = 0;
        for time in times {
            let unread = next_second..time.ceil() as u32;
            next_second = time as u32 + 1;
            let [optimised, literal] = hosts.each_mut().map(|host| {
                unread.clone().for_each(|second| host.step(second.into()).unwrap());
                host.step(time).unwrap();
                let diagnostics = host.take_diagnostics();
                assert!(diagnostics.is_empty(), "{name}: {diagnostics:?}");
                let (color, depth) = (host.color().unwrap(), host.depth().unwrap());
                (color, depth, host.stencil().unwrap(), host.take_output())
            });
            assert!(optimised.0 == literal.0, "{name}: colour differs at time {time}");
            assert!(optimised.1 == literal.1, "{name}: depth differs at time {time}");
            assert!(optimised.2 == literal.2, "{name}: stencil differs at time {time}");
            assert_eq!(optimised.3, literal.3, "{name}: a read-back differs at time {time}");
        }
        let [optimised, literal] = self.0.each_ref().map(|renderer| renderer.tally.take().draws);
        assert!(optimised < literal, "{name}: nothing was optimised, so nothing was tested");
    }
}

fn rounds(usual: u32) -> u32 {
    std::env::var("FRISKET_ROUNDS").map_or(1, |factor| factor.parse().unwrap()) * usual
}

#[test]
fn on_random_programs() {
    let scene = Scene::new().size(96, 96).world(World::None).exec(include_str!("equivalence.lua"));
    Pair::new().compare("random", &scene, (0..rounds(40)).map(f64::from));
}

#[test]
fn on_random_flows_between_targets_and_frames() {
    let scene = Scene::new().size(96, 96).world(World::None).exec(include_str!("flows.lua"));
    let times = (0..rounds(150)).map(|round| f64::from(round * 3 + round % 2));
    Pair::new().compare("flows", &scene, times);
}

#[test]
fn on_random_meshes_and_models() {
    let scene = Scene::new().size(96, 96).world(World::None).exec(include_str!("meshes.lua"));
    Pair::new().compare("meshes", &scene, (0..rounds(40)).map(f64::from));
}

#[test]
fn on_random_fans() {
    let scene = Scene::new().size(96, 96).world(World::None).exec(include_str!("fans.lua"));
    Pair::new().compare("fans", &scene, (0..rounds(60)).map(f64::from));
}

#[test]
fn on_every_example() {
    let (pair, examples) = (Pair::new(), Path::new(env!("CARGO_MANIFEST_DIR")).join("examples"));
    let scripts = find_tests(&[examples], Limits::default()).unwrap();
    assert!(scripts.len() > 10);
    for script in scripts {
        let scene = Scene::new().size(320, 180).path(script.name());
        pair.compare(&script.name(), &scene, [0.0, 1.25]);
    }
}

#[test]
fn frames_whose_textures_nobody_sees_are_not_replayed() {
    let each_frame = |body: &str| {
        format!(
            "local rt = GetRenderTarget('a', 32, 32) hook.Add('HUDPaint', 'a', function() {body} end)"
        )
    };
    for script in [
        "local frame = vgui.Create('DFrame') frame:SetBackgroundBlur(true)".to_owned(),
        each_frame(
            "render.PushRenderTarget(rt) render.Clear(0, 0, 0, 0, true, true)
            surface.DrawRect(0, 0, 9, 9) render.PopRenderTarget()",
        ),
        each_frame("DrawBloom(0.5, 2, 4, 4, 1, 1, 1, 1, 1)"),
    ] {
        let draws_until = |time| {
            let mut host = Host::load(&Scene::new().size(64, 64).exec(&script)).unwrap();
            host.run_until(time).unwrap();
            host.finish().unwrap();
            host.renderer.tally.get().draws
        };
        assert_eq!(draws_until(2.0), draws_until(1.5), "{script}");
    }
}

#[test]
fn what_is_out_of_view_is_not_transformed_unless_it_is_traced() {
    let vertices = |x: i32, trace| {
        let script = format!(
            "local tile, corner = Mesh(), function(y, z) return {{ pos = Vector({x}, y, z) }} end
            tile:BuildFromTriangles({{ corner(0, 0), corner(0, 9), corner(9, 9),
                corner(0, 0), corner(9, 9), corner(9, 0) }})
            hook.Add('PostDrawOpaqueRenderables', 'a', function(_, sky)
                if not sky then render.SetColorMaterial() tile:Draw() end
            end)"
        );
        let scene = Scene::new().size(64, 64).world(World::None).exec(script);
        let renderer =
            Renderer::new(Gpu::headless(Preference::Repeatability).unwrap(), Replay::Optimised);
        let mut host =
            Host::load_with(&scene, renderer, Options { trace, ..Options::default() }).unwrap();
        host.step(0.0).unwrap();
        host.script.engine().recorder.stream.vertices.len()
    };
    assert_eq!([vertices(300, false), vertices(-300, false), vertices(-300, true)], [4, 0, 4]);
}
