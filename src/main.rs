//! The `frisket` command.

/// Lua makes and frees small objects by the million, and the system's allocator is slow at that.
/// On Linux, mimalloc takes the place of `malloc` itself, which is the shorter way to it.
#[cfg(not(target_os = "linux"))]
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;
#[cfg(target_os = "linux")]
use mimalloc as _;

fn main() -> std::process::ExitCode {
    frisket::run_command_line()
}
