//! `cargo bench`: Frisket against LÖVE on the same workloads in the same run, and Frisket's own scaling,
//! memory and start-up. It needs Debian's `love` and `xvfb`, and reads memory from Linux's `/proc`.
//!
//! `cargo bench -- WORD` measures only the rows with that word in their name.

use std::error::Error;
use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

#[path = "../src/content/archive/fixtures.rs"]
#[allow(dead_code, clippy::unwrap_used, reason = "only the writer of VPKs is used")]
mod fixtures;

type Result<T = ()> = std::result::Result<T, Box<dyn Error>>;

/// Each of LÖVE's workloads, and its rounds. Frisket's has the same name, less `-tuned`: it is never batched by hand.
const WORKLOADS: [(&str, usize); 7] = [
    ("masks", FEW_ROUNDS),
    ("masks-tuned", MANY_ROUNDS),
    ("windows", FEW_ROUNDS),
    ("scoreboard", MANY_ROUNDS),
    ("sprites", ROUNDS),
    ("gauges", MANY_ROUNDS),
    ("meshes", ROUNDS),
];
const FRAMES: &str = "101";
/// The two sides of a ratio take turns, so that a busy moment on the machine hits both.
const ROUNDS: usize = 9;
/// For what takes seconds.
const FEW_ROUNDS: usize = 3;
/// For what is over so soon that one busy moment decides it.
const MANY_ROUNDS: usize = 25;

const BLURRED_WINDOW: &str = "local frame = vgui.Create('DFrame')
frame:SetSize(400, 300) frame:Center() frame:SetBackgroundBlur(true)";
const SLIDING_BOX: &str = "hook.Add('HUDPaint', 'box', function()
    draw.RoundedBox(8, 300 + math.sin(CurTime()) * 200, 160, 40, 40, Color(200, 60, 60))
end)";

const STAGE_CASES: &str = "local cases = {}
for width = 1, 200 do
    cases[width] = { name = 'width ' .. width, func = function()
        hook.Add('HUDPaint', 'bar', function() draw.RoundedBox(0, 60, 70, width, 40, color_white) end)
        expect(frisket.Render():Pixel(60, 70)).to.equal(color_white)
    end }
end
return { cases = cases }";

/// Makes each HUD hook do its work ten times over, in the same places.
const TENFOLD: &str = r#"for name, paint in pairs(hook.GetTable().HUDPaint) do
    hook.Add("HUDPaint", name, function() for _ = 1, 10 do paint() end end)
end"#;

/// The words on the command line. With none, every row is wanted.
struct Filter(Vec<String>);

impl Filter {
    fn wants(&self, row: &str) -> bool {
        self.0.is_empty() || self.0.iter().any(|word| row.contains(word))
    }
}

/// Work that comes in two amounts, of which the second is ten times the first.
struct Growth {
    name: &'static str,
    unit: &'static str,
    smaller: usize,
    script: fn(usize) -> String,
    arguments: &'static [&'static str],
    exit_code: i32,
}

const GROWTH: [Growth; 4] = [
    Growth {
        name: "fonts",
        unit: "pixels high, twelve of them, for 4 s",
        smaller: 20,
        script: |size| with_count(include_str!("growth/fonts.lua"), size),
        arguments: &["render", "--time", "4", "-o", "out.png"],
        exit_code: 0,
    },
    Growth {
        name: "explain",
        unit: "draws",
        smaller: 200,
        script: |draws| with_count(include_str!("growth/draws.lua"), draws),
        arguments: &["explain", "--pixel", "640,360"],
        exit_code: 0,
    },
    Growth {
        name: "rows",
        unit: "in a panel",
        smaller: 300,
        script: |rows| with_count(include_str!("growth/rows.lua"), rows),
        arguments: &["render", "-o", "out.png"],
        exit_code: 0,
    },
    Growth {
        name: "check",
        unit: "unknown names",
        smaller: 200,
        script: |names| {
            let calls: String =
                (0..names).map(|index| format!("surface.Unknown{index}()\n")).collect();
            format!("function NeverCalled()\n{calls}end")
        },
        arguments: &["check"],
        exit_code: 1,
    },
];

fn with_count(script: &str, count: usize) -> String {
    script.replace("local COUNT = 200", &format!("local COUNT = {count}"))
}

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

fn timings(arguments: &[&str]) -> Result<serde_json::Value> {
    let mut command = frisket(&["bench", "--frames", FRAMES, "--json"]);
    Ok(serde_json::from_str(&output_of(command.args(arguments))?)?)
}

fn report(workload: &str, options: &[&str]) -> Result<serde_json::Value> {
    let path = format!("benches/workloads/{}.lua", workload.trim_end_matches("-tuned"));
    timings(&[&[&path, "--world", "none"], options].concat())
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
fn medians<const N: usize>(
    count: usize,
    measure: impl Fn() -> Result<[f64; N]>,
) -> Result<[f64; N]> {
    let mut rounds = (0..count).map(|_| measure()).collect::<Result<Vec<_>>>()?;
    Ok(std::array::from_fn(|figure| {
        rounds.sort_by(|a, b| a[figure].total_cmp(&b[figure]));
        rounds[count / 2][figure]
    }))
}

fn seconds(command: &mut Command) -> Result<f64> {
    let started = Instant::now();
    output_of(command)?;
    Ok(started.elapsed().as_secs_f64())
}

/// A figure of a running process's `/proc` status, in MB.
fn megabytes(process: u32, field: &str) -> Option<u64> {
    let status = fs::read_to_string(format!("/proc/{process}/status")).ok()?;
    let value = status.lines().find_map(|line| line.strip_prefix(field))?;
    Some(value.trim().strip_suffix(" kB")?.parse::<u64>().ok()? / 1024)
}

fn against_love(filter: &Filter) -> Result {
    let workloads =
        WORKLOADS.map(|row @ (name, _)| filter.wants(&format!("love/{name}")).then_some(row));
    if workloads.iter().all(Option::is_none) {
        return Ok(());
    }
    println!(
        "| Workload | LÖVE | Frisket | Lua, plan, GPU | Draws | LÖVE / Frisket |\n|---|---|---|---|---|---|"
    );
    for (workload, rounds) in workloads.into_iter().flatten() {
        let [theirs, ours, lua, plan, gpu, draws] = medians(rounds, || {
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
    println!();
    Ok(())
}

impl Growth {
    /// The seconds and the peak MB of a whole run.
    fn cost(&self, amount: usize, folder: &Path) -> Result<[f64; 2]> {
        fs::write(folder.join("growth.lua"), (self.script)(amount))?;
        let mut command = frisket(self.arguments);
        command.arg("growth.lua").current_dir(folder).stdout(Stdio::null()).stderr(Stdio::null());
        let (started, mut child, mut peak) = (Instant::now(), command.spawn()?, 0);
        while child.try_wait()?.is_none() {
            peak = megabytes(child.id(), "VmHWM:").unwrap_or(peak);
            std::thread::sleep(Duration::from_millis(5));
        }
        let (seconds, status) = (started.elapsed().as_secs_f64(), child.wait()?);
        if status.code() != Some(self.exit_code) {
            return Err(format!("{command:?} ended with {status}").into());
        }
        Ok([seconds, peak as f64])
    }
}

fn growth(filter: &Filter, folder: &Path) -> Result {
    let rows: Vec<_> =
        GROWTH.iter().filter(|row| filter.wants(&format!("growth/{}", row.name))).collect();
    if rows.is_empty() {
        return Ok(());
    }
    println!("| Growth | Amounts | Seconds | Ratio | Peak MB | Ratio |\n|---|---|---|---|---|---|");
    for row @ Growth { name, unit, smaller, .. } in rows {
        let larger = 10 * smaller;
        let [time, memory, more_time, more_memory] = medians(FEW_ROUNDS, || {
            let ([a, b], [c, d]) = (row.cost(*smaller, folder)?, row.cost(larger, folder)?);
            Ok([a, b, c, d])
        })?;
        println!(
            "| {name} | {smaller} and {larger} {unit} | {time:.2}, {more_time:.2} | {:.1} | {memory}, {more_memory} | {:.1} |",
            more_time / time,
            more_memory / memory
        );
    }
    println!();
    Ok(())
}

fn scaling(filter: &Filter) -> Result {
    for workload in
        ["masks", "sprites"].into_iter().filter(|name| filter.wants(&format!("scaling/{name}")))
    {
        let ratio = stage(&report(workload, &["--exec", TENFOLD])?, "frame")?
            / stage(&report(workload, &[])?, "frame")?;
        println!("Ten times the {workload} takes {ratio:.1} times as long.");
    }
    Ok(())
}

fn frosted(folder: &Path) -> Result {
    let nothing = folder.join("nothing.lua");
    fs::write(&nothing, "")?;
    let [empty, frosted] = medians(ROUNDS, || {
        let frame = |script: &str| stage(&timings(&[script])?, "frame");
        Ok([frame(&nothing.to_string_lossy())?, frame("benches/workloads/frosted.lua")?])
    })?;
    println!(
        "A frame of the empty stage: {empty:.1} ms. With six frosted panels: {:.1} times that.",
        frosted / empty
    );
    Ok(())
}

/// The seconds of a whole `frisket render` of this script.
fn render(folder: &Path, script: &str, options: &[&str]) -> Result<f64> {
    fs::write(folder.join("scene.lua"), script)?;
    seconds(frisket(&["render", "scene.lua"]).args(options).current_dir(folder))
}

fn unread_frames(folder: &Path) -> Result {
    let [single, all] = medians(ROUNDS, || {
        let until = |time| render(folder, BLURRED_WINDOW, &["--time", time, "-o", "out.png"]);
        Ok([until("0")?, until("2")?])
    })?;
    println!(
        "A blurred window with --time 2: {:.1} times as long as its first frame.",
        all / single
    );
    Ok(())
}

fn gif(folder: &Path) -> Result {
    let options = ["--time", "10", "--size", "640x360", "-o", "out.gif"];
    let [time] = medians(FEW_ROUNDS, || Ok([render(folder, SLIDING_BOX, &options)?]))?;
    let megabytes = fs::metadata(folder.join("out.gif"))?.len() as f64 / 1e6;
    println!("A GIF of a box that slides for 10 s, at 640x360: {time:.1} s and {megabytes:.2} MB.");
    Ok(())
}

fn view_model(folder: &Path) -> Result {
    let builder = include_str!("../tests/api/engine/models/support/studio.lua");
    let workload = include_str!("workloads/view_model.lua");
    let script = folder.join("view_model.lua");
    fs::write(&script, format!("(function(...) {workload} end)((function() {builder} end)())"))?;
    let [lua, plan, gpu] = medians(ROUNDS, || {
        let report = timings(&[&script.to_string_lossy(), "--world", "none"])?;
        Ok([stage(&report, "lua")?, stage(&report, "plan")?, stage(&report, "gpu")?])
    })?;
    println!(
        "An animated view model of 10,000 triangles: {:.2} ms of our own in a frame, and {gpu:.1} ms on the GPU.",
        lua + plan
    );
    Ok(())
}

fn memory() -> Result {
    let arguments = [
        "bench",
        "benches/workloads/scoreboard.lua",
        "--world=none",
        "--size=320x180",
        "--frames=10000",
    ];
    let mut child = frisket(&arguments).stdout(Stdio::null()).spawn()?;
    let mut samples = Vec::new();
    while child.try_wait()?.is_none() {
        samples.extend(megabytes(child.id(), "VmRSS:"));
        std::thread::sleep(Duration::from_millis(200));
    }
    let peaks: Vec<_> = samples
        .chunks(samples.len().div_ceil(4).max(1))
        .filter_map(|quarter| quarter.iter().max())
        .collect();
    println!("Peak memory in each quarter of 10,000 frames of changing text: {peaks:?} MB.");
    Ok(())
}

fn start_up(folder: &Path) -> Result {
    let [first] = medians(ROUNDS, || {
        Ok([seconds(frisket(&["render", "examples/hud.lua", "-o"]).arg(folder.join("hud.png")))?])
    })?;
    println!("From start to a written picture of examples/hud.lua: {first:.2} s.");
    Ok(())
}

fn copy_folder(from: &Path, to: &Path) -> Result {
    fs::create_dir_all(to)?;
    for entry in fs::read_dir(from)? {
        let entry = entry?;
        match entry.path().is_dir() {
            true => copy_folder(&entry.path(), &to.join(entry.file_name()))?,
            false => _ = fs::copy(entry.path(), to.join(entry.file_name()))?,
        }
    }
    Ok(())
}

/// Copies the game's Lua and resources, and puts archives of 100,000 entries around them.
fn mock_install(game: &Path, install: &Path) -> Result {
    let source = Some(game.join("garrysmod")).filter(|inner| inner.is_dir());
    for folder in ["lua", "gamemodes", "resource", "settings"] {
        let from = source.as_deref().unwrap_or(game).join(folder);
        copy_folder(&from, &install.join("garrysmod").join(folder))?;
    }
    fs::create_dir_all(install.join("sourceengine"))?;
    let archives = [
        "garrysmod/garrysmod",
        "garrysmod/fallbacks",
        "sourceengine/hl2_misc",
        "sourceengine/hl2_textures",
    ];
    for (number, archive) in archives.into_iter().enumerate() {
        // Scattered over folders, so that the list is not sorted already.
        let name =
            |entry| format!("materials/models/set{number}_{}/texture_{entry}.vtf", entry * 7 % 500);
        let names: Vec<_> = (0..25_000).map(name).collect();
        let files: Vec<_> =
            names.iter().map(|name| (name.as_str(), b"texture".as_slice())).collect();
        for (part, bytes) in ["dir", "000"].into_iter().zip(fixtures::vpk(&files, 2, 0, 1)) {
            fs::write(install.join(format!("{archive}_{part}.vpk")), bytes)?;
        }
    }
    Ok(())
}

fn game_start_up(folder: &Path) -> Result {
    let Some(game) = std::env::var_os("FRISKET_GAME") else {
        println!("Skipped start-up/game: FRISKET_GAME names no copy of the game.");
        return Ok(());
    };
    let (game, install) = (Path::new(&game), folder.join("install"));
    mock_install(game, &install)?;
    let first_picture = |game: &Path| {
        let mut command = frisket(&["render", "examples/hud.lua", "--game"]);
        seconds(command.arg(game).arg("-o").arg(folder.join("hud.png")))
    };
    let [given, mock] =
        medians(FEW_ROUNDS, || Ok([first_picture(game)?, first_picture(&install)?]))?;
    println!(
        "From start to a written picture with --game: {given:.2} s, and {mock:.2} s on a mock install of 100,000 entries."
    );
    Ok(())
}

fn snapshots(folder: &Path) -> Result {
    let tests = folder.join("snapshots.lua");
    let run = |keys: &str, options: &[&str]| {
        let group = include_str!("snapshots.lua").replace("return {", &format!("return {{ {keys}"));
        fs::write(&tests, group)?;
        seconds(frisket(&["test"]).args(options).arg(&tests))
    };
    run("", &["--update"])?;
    let [shared, isolated] =
        medians(FEW_ROUNDS, || Ok([run("", &[])?, run("isolate = true,", &[])?]))?;
    println!(
        "200 snapshot cases at 320x180, in one file: {shared:.1} s, and {isolated:.1} s if isolated."
    );
    Ok(())
}

fn stage_cases(folder: &Path) -> Result {
    let tests = folder.join("stage.lua");
    fs::write(&tests, STAGE_CASES)?;
    let [time] = medians(FEW_ROUNDS, || Ok([seconds(frisket(&["test"]).arg(&tests))?]))?;
    println!("200 cases that read a pixel over the stage, at 1280x720: {time:.1} s.");
    Ok(())
}

fn main() -> Result {
    // `cargo test --all-targets` runs benchmarks too, without this flag.
    if !std::env::args().any(|argument| argument == "--bench") {
        return Ok(());
    }
    let filter = Filter(std::env::args().skip(1).filter(|word| !word.starts_with('-')).collect());
    let folder = tempfile::tempdir()?;
    println!("{}\n", report("masks", &[])?["adapter"].as_str().unwrap_or_default());
    against_love(&filter)?;
    growth(&filter, folder.path())?;
    scaling(&filter)?;
    if filter.wants("frosted") {
        frosted(folder.path())?;
    }
    if filter.wants("unread") {
        unread_frames(folder.path())?;
    }
    if filter.wants("gif") {
        gif(folder.path())?;
    }
    if filter.wants("view-model") {
        view_model(folder.path())?;
    }
    if filter.wants("memory") {
        memory()?;
    }
    if filter.wants("start-up") {
        start_up(folder.path())?;
    }
    if filter.wants("start-up/game") {
        game_start_up(folder.path())?;
    }
    if filter.wants("snapshots") {
        snapshots(folder.path())?;
    }
    if filter.wants("cases") {
        stage_cases(folder.path())?;
    }
    Ok(())
}
