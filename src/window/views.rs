//! The buffers that the inspector can show in place of the picture.

use crate::engine::Backend;
use crate::host::Host;
use crate::report::Error;
use crate::stream::{Image, Target, TextureId};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum View {
    #[default]
    Color,
    Stencil,
    Depth,
    Target(Target),
}

pub struct Shown {
    pub texture: egui::TextureHandle,
    /// Each colour, and what it stands for.
    pub legend: Vec<(egui::Color32, String)>,
}

impl View {
    /// Reads the buffer back as the GPU has it now. `None` for the colour, which is on the screen already.
    pub fn read(self, host: &Host, context: &egui::Context) -> Result<Option<Shown>, Error> {
        let (gpu, screen) = (&host.renderer, host.script.engine().recorder.screen().rect());
        let (picture, legend) = match self {
            Self::Color => return Ok(None),
            Self::Stencil => stencil(&gpu.read_stencil(TextureId::SCREEN, screen)?),
            Self::Depth => depth(&gpu.read_depth(TextureId::SCREEN, screen)?),
            Self::Target(target) => {
                (over_checkers(&gpu.read_color(target.color, target.rect())?), Vec::new())
            }
        };
        let image = egui::ColorImage::from_rgba_premultiplied(
            [picture.width() as usize, picture.height() as usize],
            picture.bytes(),
        );
        Ok(Some(Shown {
            texture: context.load_texture("view", image, egui::TextureOptions::NEAREST),
            legend,
        }))
    }
}

/// Steps of the golden angle keep neighbouring values far apart in hue.
fn false_color(value: u8) -> egui::Color32 {
    let hue = (0.55 + f32::from(value) * 0.618_034).fract();
    if value == 0 {
        egui::Color32::from_gray(24)
    } else {
        egui::ecolor::Hsva::new(hue, 0.9, 0.9, 1.0).into()
    }
}

fn stencil(values: &Image<u8>) -> (Image, Vec<(egui::Color32, String)>) {
    let mut counts = [0; 256];
    values.pixels().iter().for_each(|&value| counts[usize::from(value)] += 1);
    let palette: [_; 256] = std::array::from_fn(|value| false_color(value as u8));
    let present = (0..256).filter(|&value| counts[value] > 0);
    let legend = present
        .map(|value| (palette[value], format!("{value} ({value:08b}): {} pixels", counts[value])));
    (values.map(|value| palette[usize::from(value)].to_array()), legend.collect())
}

/// Perspective crowds depth towards 1, so the shade follows its logarithm across the range in use.
fn depth(values: &Image<f32>) -> (Image, Vec<(egui::Color32, String)>) {
    let drawn = || values.pixels().iter().copied().filter(|&depth| depth < 1.0);
    let (near, far) = (drawn().fold(1.0, f32::min), drawn().fold(0.0, f32::max));
    let closeness = |depth: f32| (1.0 - depth).ln();
    let shade = |depth: f32| match depth < 1.0 {
        true => {
            255 - (215.0 * (closeness(near) - closeness(depth))
                / (closeness(near) - closeness(far))) as u8
        }
        false => 0,
    };
    let ends = [near, far, 1.0].into_iter().skip(if near <= far { 0 } else { 2 });
    let legend = ends.map(|depth| (egui::Color32::from_gray(shade(depth)), format!("{depth:.6}")));
    (values.map(|depth| egui::Color32::from_gray(shade(depth)).to_array()), legend.collect())
}

fn over_checkers(picture: &Image) -> Image {
    Image::from_fn(picture.size(), |x, y| {
        let [r, g, b, a] = picture.get(x, y).unwrap_or_default().map(u32::from);
        let backdrop = if (x / 8 + y / 8) % 2 == 0 { 70 } else { 100 };
        let [r, g, b] = [r, g, b].map(|channel| ((channel * a + backdrop * (255 - a)) / 255) as u8);
        [r, g, b, 255]
    })
}
