//! The real window, under X11. `.ci/run` runs it under Xvfb.

use std::fs::File;
use std::process::{Child, Command};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use crate::support::{BLACK, Folder, GREEN, RED, hud};

/// Near its low end, beside a picture that is 480 wide.
const HEALTH_SLIDER: [u32; 2] = [520, 320];

/// The display has one keyboard and one cursor.
static DISPLAY: Mutex<()> = Mutex::new(());

struct Window {
    process: Child,
    folder: Folder,
    /// Holds what is printed, apart from the scripts, where a change would reload them.
    output: Folder,
    id: String,
    _turn: MutexGuard<'static, ()>,
}

impl Drop for Window {
    fn drop(&mut self) {
        _ = self.process.kill();
        _ = self.process.wait();
        xdotool("keyup w mouseup 1");
        // The harness shows this if the test has failed.
        println!("{}", self.printed());
    }
}

fn xdotool(arguments: &str) -> String {
    let output = Command::new("xdotool").args(arguments.split(' ')).output().expect("xdotool");
    String::from_utf8(output.stdout).unwrap().trim().to_owned()
}

/// A line feed is Enter.
fn type_text(text: &str) {
    let typed = Command::new("xdotool").args(["type", &text.replace('\n', "\r")]).status();
    assert!(typed.expect("xdotool").success());
}

fn wait_for(what: &str, mut has_happened: impl FnMut() -> bool) {
    let pause = || std::thread::sleep(Duration::from_millis(100));
    assert!((0..600).any(|_| has_happened() || (pause(), false).1), "never saw {what}");
}

impl Window {
    fn open(script: &str, options: &str) -> Self {
        let turn = DISPLAY.lock().unwrap_or_else(PoisonError::into_inner);
        let (folder, output) = (Folder::with("a.lua", script), Folder::with("stdout", ""));
        let mut command = folder.command(format!("run a.lua --world none {options}").trim());
        let process = command.stdout(File::create(output.path("stdout")).unwrap()).spawn().unwrap();
        let mut window = Self { process, folder, output, id: String::new(), _turn: turn };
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

    fn has_size(&self, size: &str) {
        wait_for(size, || xdotool(&format!("getwindowgeometry {}", self.id)).ends_with(size));
    }

    fn point_at(&self, [x, y]: [u32; 2]) {
        xdotool(&format!("mousemove --window {} {x} {y}", self.id));
    }

    fn printed(&self) -> String {
        std::fs::read_to_string(self.output.path("stdout")).unwrap()
    }

    /// Waits until this is the last that was printed.
    fn prints(&self, lines: &str) {
        wait_for(lines, || self.printed().ends_with(&format!("{lines}\n")));
    }

    fn quits_on_escape(&mut self) {
        xdotool("key Escape");
        wait_for("the exit", || self.process.try_wait().unwrap().is_some());
        assert!(self.process.wait().unwrap().success());
    }
}

fn fill(color: &str) -> String {
    hud(&format!("surface.SetDrawColor({color}) surface.DrawRect(0, 0, ScrW(), ScrH())"))
}

#[test]
#[ignore = "needs an X display, xdotool and xwd"]
fn draws_resizes_moves_reloads_and_survives_errors() {
    let mut window = Window::open(&fill("255, 0, 0"), "--size 640x480");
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

    // The display has no room for a wider window, so the picture shrinks into what the inspector leaves.
    xdotool("key F1");
    window.shows("the margin over the smaller picture", [100, 100], BLACK);
    window.shows("the smaller picture", [295, 300], GREEN);
    window.quits_on_escape();
}

#[test]
#[ignore = "needs an X display, xdotool and xwd"]
fn the_console_runs_commands_and_lua_with_history_and_completion() {
    let script = r#"
        local level = CreateClientConVar("test_level", "0")
        concommand.Add("test_echo", function(_, _, words) print("echo " .. words[1]) end)
        hook.Add("PlayerButtonDown", "", function(_, key) if CLIENT then print("key " .. key) end end)
        "#;
    let mut window =
        Window::open(&(script.to_owned() + &fill("level:GetInt(), 0, 0")), "--size 480x320");
    xdotool("key grave");
    window.has_size("480x540");
    type_text("test_l\t255\n");
    window.shows("the variable's value", [479, 319], RED);
    type_text("test_e\twasd\n");
    window.prints("echo wasd");
    type_text("> 6 ~= 7, ScrH(), EyePos().x, SERV\t\n");
    window.prints("true\t320\t0\tfalse");
    type_text(">> nonsense(\n> error('typed')\nlua_run x = 41\nlua_run x + 1, SERVER\n");
    window.prints("42\ttrue");
    xdotool("key Up Up BackSpace 5 Return Up Up Return");
    window.prints("46\ttrue");
    assert!(!window.printed().contains("key"), "the game heard the console's keys");

    xdotool("key Escape");
    window.has_size("480x320");
    xdotool("key shift+F1");
    window.prints("key 92");
    window.quits_on_escape();
}

#[test]
#[ignore = "needs an X display, xdotool and xwd"]
fn typing_goes_into_an_entry_and_escape_closes_its_menu() {
    let script = r#"
        local frame = vgui.Create("DFrame")
        frame:SetSize(300, 100)
        frame:MakePopup()
        function frame:OnClose() print("closed at " .. EyePos().x) end
        local entry = frame:Add("DTextEntry")
        entry:Dock(FILL)
        function entry:OnEnter(text) print(text) end
        function entry:OnGetFocus() print("focus") end
        "#;
    let mut window = Window::open(&(script.to_owned() + &fill("0, 255, 0")), "--size 480x320");
    window.shows("the first frame", [400, 300], GREEN);
    window.point_at([150, 60]);
    xdotool("click 1");
    window.prints("focus");
    xdotool("keydown w sleep 0.2 keyup w key ctrl+a");
    type_text("> Wa`x");
    xdotool("key BackSpace BackSpace ctrl+a ctrl+c End ctrl+v Return");
    window.prints("> Wa> Wa");

    // The system's clipboard has it too.
    xdotool("key grave");
    window.has_size("480x540");
    xdotool("key ctrl+v");
    type_text("s or 'pasted'\n");
    window.prints("pasted");

    type_text(
        "> m = DermaMenu() m:Open() m.OnRemove = function() print('gone') end print('open')\n",
    );
    window.prints("open");
    xdotool("key Escape Escape");
    window.prints("gone");
    xdotool("key Escape");
    window.prints("closed at 0");
    window.shows("what was behind the menu", [150, 60], GREEN);
    window.quits_on_escape();
}

#[test]
#[ignore = "needs an X display, xdotool and xwd"]
fn the_inspector_docks_beside_the_picture_and_a_reload_keeps_what_was_set() {
    let script = |red| {
        let state = "(LocalPlayer():Health() < 50 and EyePos().x > 20 and LEVEL or 0)";
        format!(
            "concommand.Add('brighten', function() LEVEL = 255 end) {}",
            fill(&format!("{red}, {state}, 0"))
        )
    };
    let mut window = Window::open(&script(255), "--size 480x640 --command brighten");
    window.shows("the first frame", [479, 639], RED);
    xdotool("key F1");
    window.has_size("980x640");
    wait_for("the inspector", || window.pixel(490, 630).is_some_and(|pixel| pixel != BLACK));
    for corner in [[0, 0], [479, 639]] {
        window.shows("the whole picture", corner, RED);
    }

    // A slider follows only a button that stays down for a frame.
    window.point_at(HEALTH_SLIDER);
    xdotool("mousedown 1 keydown w");
    window.shows("low health, far from the origin", [0, 0], [255, 255, 0, 255]);
    xdotool("mouseup 1 keyup w");
    window.folder.write("a.lua", script(0));
    window.shows("the same after a reload", [0, 0], GREEN);
    window.quits_on_escape();
}
