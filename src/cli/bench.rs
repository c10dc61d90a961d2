//! `frisket bench`.

use std::time::{Duration, Instant};

use serde_json::json;

use super::scene::SceneArgs;
use super::terminal;
use crate::gpu::Preference;
use crate::host::Tally;
use crate::report::Error;
use crate::services::Clock;

#[derive(clap::Args)]
#[command(after_help = "Examples:
  frisket bench hud.lua --frames 300 --world none
  frisket bench hud.lua --frames 300 --literal      The same without the optimiser")]
pub struct Args {
    /// How many frames to time, starting at --time
    #[arg(long, value_name = "N", default_value_t = 100, value_parser = clap::value_parser!(u32).range(1..))]
    frames: u32,
    /// Print the report as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    pub scene: SceneArgs,
}

pub fn run(args: &Args) -> Result<bool, Error> {
    let mut run = args.scene.load(Preference::Speed, false, args.json)?;
    if args.scene.time > 0.0 {
        run.host.run_until((args.scene.time - 1.0 / Clock::RATE).max(0.0))?;
    }
    let mut samples: Vec<(Duration, Tally)> = Vec::new();
    for frame in 0..args.frames {
        run.host.renderer.tally.take();
        let started = Instant::now();
        run.host.step(args.scene.time + f64::from(frame) / Clock::RATE)?;
        if run.host.script.is_halted() {
            return Ok(run.conclude(json!({})));
        }
        run.host.finish()?;
        samples.push((started.elapsed(), run.host.renderer.tally.take()));
    }

    type Stage = (&'static str, fn(Duration, &Tally) -> Duration);
    let stages: [Stage; 4] = [
        ("frame", |total, _| total),
        ("lua", |total, tally| total.saturating_sub(tally.planning + tally.gpu)),
        ("plan", |_, tally| tally.planning),
        ("gpu", |_, tally| tally.gpu),
    ];
    let adapter = run.host.renderer.gpu.borrow().device().name();
    let mut lines = vec![format!(
        "{} on {adapter}\n\n{:<8}{:>12}{:>12}",
        terminal::count(samples.len(), "frame"),
        "",
        "median",
        "99th"
    )];
    let mut fields = json!({ "adapter": adapter, "frames": samples.len() });
    for (name, stage) in stages {
        let mut times: Vec<f64> = samples
            .iter()
            .map(|(total, tally)| stage(*total, tally).as_secs_f64() * 1000.0)
            .collect();
        times.sort_by(f64::total_cmp);
        let [median, p99] =
            [50, 99].map(|percent| times[(times.len() * percent).div_ceil(100) - 1]);
        lines.push(format!("{name:<8}{median:>9.3} ms{p99:>9.3} ms"));
        fields[name] = json!({ "median_ms": median, "p99_ms": p99 });
    }

    let last = samples.last().map(|(_, tally)| *tally).unwrap_or_default();
    let counts = [
        ("commands", last.commands),
        ("draws", last.draws),
        ("passes", last.passes),
        ("pipelines", last.pipelines),
    ];
    counts.iter().for_each(|(name, count)| fields[name] = json!(count));
    lines.push(format!(
        "\nIn the last frame: {}",
        counts.map(|(name, count)| format!("{name} {count}")).join(", ")
    ));
    if !args.json {
        terminal::out(&lines.join("\n"));
    }
    Ok(run.conclude(fields))
}
