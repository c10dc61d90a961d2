//! `frisket render`.

use std::path::{Path, PathBuf};

use super::animation::{Animation, Format};
use super::scene::{Run, SceneArgs};
use super::terminal;
use crate::gpu::Preference;
use crate::report::{Diagnostic, Error};

#[derive(clap::Args)]
#[command(after_help = "Examples:
  frisket render hud.lua -o hud.png --exec \"LocalPlayer():SetHealth(20)\"
  frisket render my_addon --spawn my_portal@200,0,60 -o portal.png --stencil mask.png
  frisket render spinner.lua --time 2 --size 640x360 -o spinner.gif")]
pub struct Args {
    /// A .png for the last frame; a .gif or .apng for the animation
    #[arg(short, long, value_name = "OUT")]
    output: PathBuf,
    /// Also write the final stencil buffer as 8-bit grey, value for value
    #[arg(long, value_name = "FILE.png")]
    stencil: Option<PathBuf>,
    /// Frames a second to keep in an animation [default: 30 for GIF, 60 for APNG]
    #[arg(long, value_parser = clap::value_parser!(u8).range(1..=60))]
    fps: Option<u8>,
    /// Print a report as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    pub scene: SceneArgs,
}

fn extension(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}

pub fn run(args: &Args) -> Result<bool, Error> {
    let format = match &*extension(&args.output) {
        "png" => None,
        "gif" => Some(Format::Gif),
        "apng" => Some(Format::Apng),
        _ => return Err(Error::writing(&args.output, "its name must end in .png, .gif or .apng")),
    };
    if let Some(stencil) =
        args.stencil.as_ref().filter(|path| extension(path) != "png" || **path == args.output)
    {
        return Err(Error::writing(stencil, "the stencil needs a .png file of its own"));
    }

    let mut run = args.scene.load(Preference::Repeatability, false, args.json)?;
    let times: Vec<f64> = run.host.times_until(args.scene.time).collect();
    if format.is_some() && times.len() == 1 {
        let message = "the animation has one frame, since --time is 0";
        run.warn(
            Diagnostic::warning("still-animation", message)
                .with_help("give its length in seconds, as in --time 2"),
        );
    }
    let size = run.host.script.engine().recorder.screen().size;
    let animation = format
        .map(|format| Animation::create(&args.output, format, size, &times, args.fps))
        .transpose()?;

    // A script that a limit stopped has drawn half a frame, which must not replace a good picture.
    let is_complete = draw(&mut run, &times, animation, &args.output)?;
    if let Some(path) = args.stencil.as_ref().filter(|_| is_complete) {
        run.host.stencil()?.save_png(path)?;
    }
    let written = |path: &Path| is_complete.then(|| path.to_string_lossy().into_owned());
    Ok(run.conclude(serde_json::json!({
        "picture": written(&args.output),
        "stencil": args.stencil.as_deref().and_then(written),
        "width": size.x,
        "height": size.y,
        "frames": times.len(),
    })))
}

fn draw(
    run: &mut Run,
    times: &[f64],
    mut animation: Option<Animation>,
    path: &Path,
) -> Result<bool, Error> {
    let progress = terminal::progress(times.len(), "frames");
    for (index, &time) in times.iter().enumerate() {
        run.host.step(time)?;
        if !progress.suspend(|| run.report()) {
            return Ok(false);
        }
        if let Some(animation) = animation.as_mut().filter(|animation| animation.wants(index)) {
            animation.add(&run.host.color()?)?;
        }
        progress.inc(1);
    }
    match animation {
        Some(animation) => animation.finish()?,
        None => run.host.color()?.save_png(path)?,
    }
    Ok(true)
}
