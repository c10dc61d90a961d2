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
    fn compare(&self, name: &str, scene: &Scene, times: impl IntoIterator<Item = f64>) {
        let mut hosts = self.0.clone().map(|renderer| {
            let options = Options { capture_output: true, ..Options::default() };
            Host::load_with(scene, renderer, options).unwrap()
        });
        for time in times {
            let [optimised, literal] = hosts.each_mut().map(|host| {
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

#[test]
fn on_random_programs() {
    let frames = std::env::var("FRISKET_ROUNDS").map_or(1, |factor| factor.parse().unwrap()) * 40;
    let scene = Scene::new().size(96, 96).world(World::None).exec(include_str!("equivalence.lua"));
    Pair::new().compare("random", &scene, (0..frames).map(f64::from));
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
fn frames_whose_copies_nobody_sees_are_not_replayed() {
    let draws_until = |time| {
        let blur = "local frame = vgui.Create('DFrame') frame:SetBackgroundBlur(true)";
        let mut host = Host::load(&Scene::new().size(64, 64).exec(blur)).unwrap();
        host.run_until(time).unwrap();
        host.finish().unwrap();
        host.renderer.tally.get().draws
    };
    assert_eq!(draws_until(2.0), draws_until(1.5));
}
