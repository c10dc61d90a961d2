//! Writes a GIF in which each frame holds only the pixels that changed.

use std::io::Write;

use color_quant::NeuQuant;
use gif::{DisposalMethod, EncodingError, Frame};
use glam::UVec2;
use rustc_hash::FxHashMap;

use crate::stream::{Image, Rect};

type Color = [u8; 4];

/// Browsers show a shorter delay, in hundredths of a second, as a tenth.
const SHORTEST_DELAY: u64 = 2;
/// A palette's last place is kept for the pixels that stay as they are.
const MOST_COLORS: usize = 255;
/// A palette is trained on about this many pixels, or on one in `SPARSEST_TRAINING` if that is more.
const TRAINING_PIXELS: usize = 4096;
const SPARSEST_TRAINING: usize = 15;

pub struct Gif<W: Write> {
    encoder: gif::Encoder<W>,
    width: usize,
    /// The last picture, as it was given.
    previous: Vec<Color>,
    /// The first picture's pixels, as given and as shown. A pixel that returns to the one asks for the
    /// other, so that what moves leaves no trail of another palette's colours.
    backdrop: Vec<[Color; 2]>,
    /// Not yet written, since it lasts until something changes.
    pending: Option<Frame<'static>>,
    /// The sum of all delays so far.
    elapsed: u64,
}

impl<W: Write> Gif<W> {
    pub fn new(writer: W, size: UVec2) -> Result<Self, Box<dyn std::error::Error>> {
        let mut encoder = gif::Encoder::new(writer, size.x.try_into()?, size.y.try_into()?, &[])?;
        encoder.set_repeat(gif::Repeat::Infinite)?;
        let (previous, backdrop, pending) = Default::default();
        Ok(Self { encoder, width: size.x as usize, previous, backdrop, pending, elapsed: 0 })
    }

    /// Shows `picture` until `end` seconds. A delay that must be too long is made up for by the next.
    pub fn add(&mut self, picture: &Image, end: f64) -> Result<(), EncodingError> {
        let due = ((end * 100.0).round() as u64).saturating_sub(self.elapsed);
        let changed = self.changed_pixels(picture.pixels());
        if changed.is_empty()
            && let Some(frame) = &mut self.pending
            && let Ok(delay) = u16::try_from(u64::from(frame.delay) + due)
        {
            frame.delay = delay;
            self.elapsed += due;
            return Ok(());
        }
        let delay = due.max(SHORTEST_DELAY);
        self.elapsed += delay;
        let frame = Frame { delay: delay as u16, ..self.patch(picture.pixels(), &changed) };
        self.previous = picture.pixels().to_vec();
        self.pending.replace(frame).map_or(Ok(()), |frame| self.encoder.write_frame(&frame))
    }

    pub fn finish(mut self) -> Result<(), EncodingError> {
        self.pending.iter().try_for_each(|frame| self.encoder.write_frame(frame))?;
        self.encoder.into_inner()?;
        Ok(())
    }

    fn changed_pixels(&self, pixels: &[Color]) -> Vec<usize> {
        (0..pixels.len()).filter(|&at| self.previous.get(at) != Some(&pixels[at])).collect()
    }

    /// A frame over the bounds of the changed pixels, transparent between them.
    fn patch(&mut self, pixels: &[Color], changed: &[usize]) -> Frame<'static> {
        let wanted = changed.iter().map(|&at| match self.backdrop.get(at) {
            Some(&[given, shown]) if given == pixels[at] => shown,
            _ => pixels[at],
        });
        let (mut palette, indices) = quantise(&wanted.collect::<Vec<_>>());
        if self.backdrop.is_empty() {
            let shown = indices.iter().map(|&index| palette[usize::from(index)]);
            self.backdrop = pixels.iter().copied().zip(shown).map(Into::into).collect();
        }
        let transparent = palette.len() as u8;
        palette.push(Color::default());

        let place =
            |&at: &usize| Rect::at((at % self.width) as i32, (at / self.width) as i32, 1, 1);
        let bounds = changed.iter().map(place).reduce(Rect::hull).unwrap_or(Rect::at(0, 0, 1, 1));
        let mut buffer = vec![transparent; bounds.area() as usize];
        for (Rect { left, top, .. }, index) in changed.iter().map(place).zip(indices) {
            buffer[((top - bounds.top) * bounds.width() + left - bounds.left) as usize] = index;
        }
        Frame {
            left: bounds.left as u16,
            top: bounds.top as u16,
            width: bounds.width() as u16,
            height: bounds.height() as u16,
            dispose: DisposalMethod::Keep,
            transparent: Some(transparent),
            palette: Some(palette.iter().flat_map(|&[r, g, b, _]| [r, g, b]).collect()),
            buffer: buffer.into(),
            ..Frame::default()
        }
    }
}

/// A palette, and each pixel's place in it. Few enough colours are kept exactly.
fn quantise(pixels: &[Color]) -> (Vec<Color>, Vec<u8>) {
    let (mut colors, mut places) = (Vec::new(), FxHashMap::default());
    let exact = pixels.iter().map(|&color| {
        *places.entry(color).or_insert_with(|| {
            colors.push(color);
            colors.len() - 1
        })
    });
    let exact: Vec<usize> = exact.collect();
    if colors.len() <= MOST_COLORS {
        return (colors, exact.into_iter().map(|place| place as u8).collect());
    }
    let stride = (pixels.len() / TRAINING_PIXELS).clamp(1, SPARSEST_TRAINING);
    let network = NeuQuant::new(stride as i32, MOST_COLORS, pixels.as_flattened());
    let nearest: Vec<u8> = colors.iter().map(|color| network.index_of(color) as u8).collect();
    let palette = network.color_map_rgba().as_chunks().0.to_vec();
    (palette, exact.into_iter().map(|place| nearest[place]).collect())
}
