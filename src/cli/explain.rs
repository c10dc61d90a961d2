//! `frisket explain`.

use glam::IVec2;
use serde_json::json;

use super::scene::SceneArgs;
use super::{terminal, values};
use crate::gpu::Preference;
use crate::inspect;
use crate::report::Error;
use crate::stream::Rect;

#[derive(clap::Args)]
#[command(after_help = "Examples:
  frisket explain hud.lua --pixel 640,360
  frisket explain hud.lua --commands --time 1.5")]
pub struct Args {
    /// The pixel, counted from 0 at the top left
    #[arg(long, value_name = "X,Y", value_parser = values::pixel, allow_hyphen_values = true, required_unless_present = "commands")]
    pixel: Option<IVec2>,
    /// List the frame's whole command stream instead
    #[arg(long)]
    commands: bool,
    /// Print the report as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    pub scene: SceneArgs,
}

pub fn run(args: &Args) -> Result<bool, Error> {
    let (pixel, size) = (args.pixel.filter(|_| !args.commands), args.scene.scene()?.size);
    if let Some(IVec2 { x, y }) =
        pixel.filter(|at| !Rect::of_size(size).overlaps(Rect::at(at.x, at.y, 1, 1)))
    {
        return Err(Error::new(format!(
            "the pixel {x},{y} is outside the {}x{} screen",
            size.x, size.y
        )));
    }

    let mut run = args.scene.load(Preference::Repeatability, true, args.json)?;
    let mut times = run.host.times_until(args.scene.time).peekable();
    while let Some(time) = times.next() {
        if times.peek().is_some() {
            run.host.step(time)?
        } else {
            run.host.step_replayably(time)?
        }
        if !run.report() {
            return Ok(run.conclude(json!({})));
        }
    }

    let (fields, lines): (_, Vec<String>) = match pixel {
        None => {
            let commands = inspect::listing(&run.host.script.engine().recorder.stream);
            (json!({ "commands": commands }), commands.iter().map(ToString::to_string).collect())
        }
        Some(at) => {
            let history = inspect::history(&run.host, at)?;
            let result = history.last().map(|touch| touch.after);
            let verdict = result.map(|inspect::Pixel { color: [r, g, b, _], stencil, .. }| {
                format!(
                    "The pixel {},{} ends as colour {r} {g} {b}, stencil {stencil}.",
                    at.x, at.y
                )
            });

            let stream = &run.host.script.engine().recorder.stream;
            let missed = inspect::misses(stream, at, &history);
            let is_complete = stream.wants_withheld();
            let caveat = (!is_complete).then(|| {
                "So much was clipped or skipped that only the first of it was looked at.".to_owned()
            });

            // A miss comes before the command whose index it has.
            let misses = missed.iter().map(|miss| (miss.command.index, format!("{miss}\n")));
            let touches = history.iter().map(|touch| (touch.command.index, format!("{touch}\n")));
            let mut entries: Vec<_> = misses.chain(touches).collect();
            entries.sort_by_key(|(index, _)| *index);
            let lines = entries.into_iter().map(|(_, text)| text).chain(caveat).chain(verdict);
            let fields = json!({
                "pixel": at.to_array(),
                "history": history,
                "missed": missed,
                "missed_is_complete": is_complete,
                "result": result,
            });
            (fields, lines.collect())
        }
    };
    if !args.json {
        terminal::out(&lines.join("\n"));
    }
    Ok(run.conclude(fields))
}
