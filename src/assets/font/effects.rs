//! What `surface.CreateFont` can do to a glyph's bitmap.

use glam::IVec2;

use crate::stream::Image;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Effects {
    pub antialias: bool,
    pub outline: bool,
    pub shadow: bool,
    pub blur: i32,
    pub scanlines: i32,
}

/// White where the text colour shows and black in outlines and shadows, in linear light.
pub struct Glyph {
    pub image: Image,
    /// From the pen to the image's top left.
    pub offset: IVec2,
}

impl Effects {
    pub fn apply(&self, coverage: &Image<u8>, offset: IVec2) -> Glyph {
        let margin = self.blur + i32::from(self.outline || self.shadow);
        let size = coverage.size() + 2 * margin as u32;
        let mut ink = Image::from_fn(size, |x, y| {
            let value =
                f32::from(coverage.at(x as i32 - margin, y as i32 - margin).unwrap_or(0)) / 255.0;
            // Thin stems cover less than half a pixel, and must not vanish.
            if self.antialias { value } else { f32::from(value >= 0.4) }
        });
        if self.blur > 0 {
            ink = blur(&blur(&ink, self.blur, IVec2::X), self.blur, IVec2::Y);
        }

        let offset = offset - margin;
        let image = Image::from_fn(size, |x, y| {
            let near = |dx: i32, dy: i32| ink.at(x as i32 + dx, y as i32 + dy).unwrap_or(0.0);
            let black = match (self.outline, self.shadow) {
                (true, _) => (0..9)
                    .map(|i| near(i % 3 - 1, i / 3 - 1))
                    .map(|ink| 2.0 * ink)
                    .fold(0.0, f32::max)
                    .min(1.0),
                (_, true) => near(-1, -1),
                _ => 0.0,
            };
            let white = near(0, 0);
            let alpha = white + black * (1.0 - white);
            let mut level = if black > 0.0 { white / alpha } else { 1.0 };
            // The game dims all but every nth row to 70%, which is this much in linear light.
            if self.scanlines > 1 && (y as i32 + offset.y).rem_euclid(self.scanlines) != 0 {
                level *= 0.45;
            }
            [level, level, level, alpha].map(|value| (value * 255.0).round() as u8)
        });
        Glyph { image, offset }
    }
}

fn blur(ink: &Image<f32>, radius: i32, axis: IVec2) -> Image<f32> {
    let deviation = 0.683 * radius as f32;
    let weights: Vec<f32> =
        (-radius..=radius).map(|step| (-0.5 * (step as f32 / deviation).powi(2)).exp()).collect();
    let total: f32 = weights.iter().sum();
    Image::from_fn(ink.size(), |x, y| {
        let taps = (-radius..).zip(&weights).map(|(step, weight)| {
            ink.at(x as i32 + axis.x * step, y as i32 + axis.y * step).unwrap_or(0.0) * weight
        });
        taps.sum::<f32>() / total
    })
}
