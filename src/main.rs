//! The `frisket` command.

/// Lua makes and frees small objects by the million, and the system's allocator is slow at that.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    frisket::run_command_line()
}
