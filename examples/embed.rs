//! Frisket as a library: load a script, step to a moment, and look into the buffers.
//!
//!     cargo run --example embed -- examples/masked_hud.lua radar.png

use frisket::{Host, Scene};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut arguments = std::env::args().skip(1);
    let (script, picture) =
        arguments.next().zip(arguments.next()).ok_or("usage: embed SCRIPT PICTURE.png")?;

    let mut host = Host::load(&Scene::new().path(script).size(640, 360))?;
    host.run_until(1.5)?;
    for diagnostic in host.take_diagnostics() {
        eprintln!("{diagnostic}");
    }

    host.color()?.save_png(&picture)?;
    let marked = host.stencil()?.pixels().iter().filter(|&&value| value != 0).count();
    println!("wrote {picture}; {marked} pixels are marked in the stencil");
    Ok(())
}
