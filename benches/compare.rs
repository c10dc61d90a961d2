//! `cargo bench`: Frisket against LÖVE on the same workloads in the same run, and Frisket's own scaling,
//! memory and start-up. It needs Debian's `love` and `xvfb`, and reads memory from Linux's `/proc`.

use std::error::Error;
use std::fs;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

type Result<T = ()> = std::result::Result<T, Box<dyn Error>>;

const WORKLOADS: [&str; 4] = ["masks", "windows", "scoreboard", "sprites"];
const FRAMES: &str = "61";
/// The two programs take turns, so that a busy moment on the machine hits both.
const ROUNDS: usize = 5;

/// Makes each HUD hook do its work ten times over, in the same places.
const TENFOLD: &str = r#"for name, paint in pairs(hook.GetTable().HUDPaint) do
    hook.Add("HUDPaint", name, function() for _ = 1, 10 do paint() end end)
end"#;

fn frisket(arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_frisket"));
    command.args(arguments);
    command
}

fn output_of(command: &mut Command) -> Result<String> {
    let output = command.output().map_err(|cause| format!("cannot run {command:?}: {cause}"))?;
    if !output.status.success() {
        return Err(
            format!("{command:?} failed: {}", String::from_utf8_lossy(&output.stderr)).into()
        );
    }
    Ok(String::from_utf8(output.stdout)?)
}

fn report(workload: &str, options: &[&str]) -> Result<serde_json::Value> {
    let path = format!("benches/workloads/{workload}.lua");
    let mut command = frisket(&["bench", &path, "--world", "none", "--frames", FRAMES, "--json"]);
    Ok(serde_json::from_str(&output_of(command.args(options))?)?)
}

fn stage(report: &serde_json::Value, name: &str) -> Result<f64> {
    report[name]["median_ms"].as_f64().ok_or_else(|| "the report has no time".into())
}

fn love(workload: &str) -> Result<f64> {
    Ok(output_of(Command::new("xvfb-run").args(["-a", "love", "benches/love", workload, FRAMES]))?
        .trim()
        .parse()?)
}

/// The median of each of the figures that `measure` gives.
fn medians<const N: usize>(measure: impl Fn() -> Result<[f64; N]>) -> Result<[f64; N]> {
    let mut rounds = (0..ROUNDS).map(|_| measure()).collect::<Result<Vec<_>>>()?;
    Ok(std::array::from_fn(|figure| {
        rounds.sort_by(|a, b| a[figure].total_cmp(&b[figure]));
        rounds[ROUNDS / 2][figure]
    }))
}

fn seconds(command: &mut Command) -> Result<f64> {
    let started = Instant::now();
    output_of(command)?;
    Ok(started.elapsed().as_secs_f64())
}

fn against_love() -> Result {
    println!("{}\n", report("masks", &[])?["adapter"].as_str().unwrap_or_default());
    println!(
        "| Workload | LÖVE | Frisket | Lua, plan, GPU | Draws | LÖVE / Frisket |\n|---|---|---|---|---|---|"
    );
    for workload in WORKLOADS {
        let [theirs, ours, lua, plan, gpu, draws] = medians(|| {
            let (theirs, ours) = (love(workload)?, report(workload, &[])?);
            let draws = ours["draws"].as_f64().unwrap_or_default();
            Ok([
                theirs,
                stage(&ours, "frame")?,
                stage(&ours, "lua")?,
                stage(&ours, "plan")?,
                stage(&ours, "gpu")?,
                draws,
            ])
        })?;
        println!(
            "| {workload} | {theirs:.1} ms | {ours:.1} ms | {lua:.1}, {plan:.1}, {gpu:.1} | {draws} | {:.2} |",
            theirs / ours
        );
    }
    Ok(())
}

fn scaling() -> Result {
    for workload in ["masks", "sprites"] {
        let [ratio] = medians(|| {
            Ok([stage(&report(workload, &["--exec", TENFOLD])?, "frame")?
                / stage(&report(workload, &[])?, "frame")?])
        })?;
        println!("Ten times the {workload} takes {ratio:.1} times as long.");
    }
    Ok(())
}

fn memory() -> Result {
    let arguments =
        ["bench", "benches/workloads/scoreboard.lua", "--world", "none", "--frames", "10000"];
    let mut child = frisket(&arguments).stdout(Stdio::null()).spawn()?;
    let mut samples = Vec::new();
    while child.try_wait()?.is_none() {
        let status = fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap_or_default();
        let kilobytes = status.lines().find_map(|line| {
            line.strip_prefix("VmRSS:")?.trim().strip_suffix(" kB")?.parse::<u64>().ok()
        });
        samples.extend(kilobytes.map(|kilobytes| kilobytes / 1024));
        std::thread::sleep(Duration::from_millis(200));
    }
    let peaks: Vec<_> = samples
        .chunks(samples.len().div_ceil(4).max(1))
        .filter_map(|quarter| quarter.iter().max())
        .collect();
    println!("Peak memory in each quarter of 10,000 frames of changing text: {peaks:?} MB.");
    Ok(())
}

fn start_up(folder: &std::path::Path) -> Result {
    let [first] = medians(|| {
        Ok([seconds(frisket(&["render", "examples/hud.lua", "-o"]).arg(folder.join("hud.png")))?])
    })?;
    println!("From start to a written picture of examples/hud.lua: {first:.2} s.");

    let tests = folder.join("snapshots.lua");
    fs::write(&tests, include_str!("snapshots.lua"))?;
    output_of(frisket(&["test", "--update"]).arg(&tests))?;
    let [all] = medians(|| Ok([seconds(frisket(&["test"]).arg(&tests))?]))?;
    println!("200 snapshot cases at 320x180, in one file: {all:.1} s.");
    Ok(())
}

fn main() -> Result {
    // `cargo test --all-targets` runs benchmarks too, without this flag.
    if !std::env::args().any(|argument| argument == "--bench") {
        return Ok(());
    }
    against_love()?;
    println!();
    scaling()?;
    memory()?;
    start_up(tempfile::tempdir()?.path())
}
