//! Ends the process when a script is stuck where no Lua hook can reach it.

use std::io::Write;
use std::time::Duration;

use super::terminal;
use crate::content::interruption;
use crate::host::Scene;
use crate::script::Heartbeat;

pub fn start(scene: &Scene, json: bool) -> Heartbeat {
    let (heartbeat, limits) = (Heartbeat::default(), scene.limits);
    let watched = heartbeat.clone();
    std::thread::spawn(move || {
        loop {
            std::thread::sleep(Duration::from_millis(100));
            if let Some(stall) = watched.stall(&limits) {
                terminal::diagnostic(&stall);
                if json {
                    terminal::json(&serde_json::json!({ "ok": false, "diagnostics": [stall] }));
                }
                exit_at_once(1);
            }
        }
    });
    heartbeat
}

/// An ordinary exit runs the graphics driver's clean-up, which waits for, or crashes under, a stuck thread.
#[allow(unsafe_code)]
pub fn exit_at_once(status: i32) -> ! {
    // SAFETY: every C runtime has `_exit` with this signature, and any status may be passed to it.
    unsafe extern "C" {
        safe fn _exit(status: std::ffi::c_int) -> !;
    }
    _ = std::io::stdout().flush();
    interruption::deferred(|| _exit(status))
}
