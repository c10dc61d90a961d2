//! The real window, under X11. `.ci/run` runs it under Xvfb.

use std::process::{Child, Command};
use std::time::Duration;

use crate::support::{BLACK, Folder, GREEN, RED, hud};

struct Window {
    process: Child,
    folder: Folder,
    id: String,
}

impl Drop for Window {
    fn drop(&mut self) {
        _ = self.process.kill();
        _ = self.process.wait();
    }
}

fn xdotool(arguments: &str) -> String {
    let output = Command::new("xdotool").args(arguments.split(' ')).output().expect("xdotool");
    String::from_utf8(output.stdout).unwrap().trim().to_owned()
}

fn wait_for(what: &str, mut has_happened: impl FnMut() -> bool) {
    let pause = || std::thread::sleep(Duration::from_millis(100));
    assert!((0..600).any(|_| has_happened() || (pause(), false).1), "never saw {what}");
}

impl Window {
    fn open(script: &str) -> Self {
        let folder = Folder::with("a.lua", script);
        let process = folder.command("run a.lua --size 640x480 --world none").spawn().unwrap();
        let mut window = Self { process, folder, id: String::new() };
        wait_for("a window", || {
            window.id = xdotool("search --onlyvisible --name Frisket");
            !window.id.is_empty()
        });
        xdotool(&format!("windowfocus --sync {}", window.id));
        window
    }

    /// What the X server shows, rather than what Frisket says that it drew.
    fn pixel(&self, x: usize, y: usize) -> Option<[u8; 4]> {
        let dump =
            Command::new("xwd").args(["-silent", "-id", &self.id]).output().expect("xwd").stdout;
        let field = |index: usize| {
            Some(u32::from_be_bytes(*dump.get(4 * index..)?.first_chunk()?) as usize)
        };
        let (header, bits, stride, palette) = (field(0)?, field(11)?, field(12)?, field(19)?);
        let [b, g, r] =
            *dump.get(header + 12 * palette + y * stride + x * bits / 8..)?.first_chunk()?;
        Some([r, g, b, 255])
    }

    fn shows(&self, what: &str, [x, y]: [usize; 2], color: [u8; 4]) {
        wait_for(what, || self.pixel(x, y) == Some(color));
    }
}

fn fill(color: &str) -> String {
    hud(&format!("surface.SetDrawColor({color}) surface.DrawRect(0, 0, ScrW(), ScrH())"))
}

#[test]
#[ignore = "needs an X display, xdotool and xwd"]
fn draws_resizes_moves_reloads_and_survives_errors() {
    let mut window = Window::open(&fill("255, 0, 0"));
    window.shows("the first frame", [630, 470], RED);
    xdotool(&format!("windowsize --sync {} 800 600", window.id));
    window.shows("the larger screen", [790, 590], RED);

    window.folder.write("a.lua", "error('broken')");
    window.shows("the broken script's empty screen", [400, 300], BLACK);
    wait_for("the error", || window.pixel(12, 20).is_some_and(|pixel| pixel != BLACK));
    window.folder.write("a.lua", fill("EyePos().x > 20 and 0 or 255, 255, 0"));
    window.shows("the mended script", [400, 300], [255, 255, 0, 255]);

    xdotool("keydown w");
    window.shows("the camera move", [400, 300], GREEN);
    xdotool(&format!(
        "keyup w windowunmap --sync {0} windowmap --sync {0} windowfocus --sync {0}",
        window.id
    ));
    window.shows("the window again", [400, 300], GREEN);

    xdotool("key F12");
    wait_for("a screenshot", || window.folder.path("frisket-1.png").exists());
    assert_eq!(window.folder.picture("frisket-1.png").get_pixel(799, 599).0, GREEN);

    xdotool("key F1");
    wait_for("the inspector", || window.pixel(100, 300).is_some_and(|pixel| pixel != GREEN));
    xdotool("key Escape");
    wait_for("the exit", || window.process.try_wait().unwrap().is_some());
    assert!(window.process.wait().unwrap().success());
}
