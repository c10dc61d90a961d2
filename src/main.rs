//! The `frisket` command.

fn main() -> std::process::ExitCode {
    frisket::run_command_line()
}
