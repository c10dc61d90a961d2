//! GIF and APNG, written frame by frame so that memory does not grow with their length.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use glam::UVec2;

use super::gif::Gif;
use crate::assets::picture;
use crate::content::output::Output;
use crate::report::Error;
use crate::services::Clock;
use crate::stream::Image;

#[derive(Clone, Copy)]
pub enum Format {
    Gif,
    Apng,
}

enum Encoder {
    Gif(Box<Gif<Shared>>),
    Apng(Box<png::Writer<Shared>>),
}

/// The PNG encoder never gives its writer back, so the file is shared with it.
#[derive(Clone)]
struct Shared(Rc<RefCell<Output>>);

impl Write for Shared {
    fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
        self.0.borrow_mut().write(bytes)
    }

    fn flush(&mut self) -> std::io::Result<()> {
        self.0.borrow_mut().flush()
    }
}

pub struct Animation {
    path: PathBuf,
    encoder: Encoder,
    file: Shared,
    /// The frames still to add: each one's index, and when it appears and gives way.
    schedule: VecDeque<(usize, f64, f64)>,
}

impl Animation {
    /// `times` are those of all frames. The last is always kept.
    pub fn create(
        path: &Path,
        format: Format,
        size: UVec2,
        times: &[f64],
        fps: Option<u8>,
    ) -> Result<Self, Error> {
        let fps = f64::from(match format {
            Format::Gif => fps.unwrap_or(30).min(50),
            Format::Apng => fps.unwrap_or(60),
        });
        let slot = |index: usize| (index as f64 * fps / Clock::RATE + 1e-9) as u64;
        let kept: Vec<usize> = (0..times.len())
            .filter(|&i| i == 0 || i + 1 == times.len() || slot(i) != slot(i - 1))
            .collect();
        let ends = kept
            .iter()
            .skip(1)
            .map(|&next| times[next])
            .chain(times.last().map(|last| last + 1.0 / fps));
        let schedule =
            kept.iter().zip(ends).map(|(&index, end)| (index, times[index], end)).collect();

        let file = Shared(Rc::new(RefCell::new(Output::create(path)?)));
        let encoder = Encoder::new(file.clone(), format, size, kept.len() as u32)
            .map_err(|cause| Error::writing(path, cause))?;
        Ok(Self { path: path.to_owned(), encoder, file, schedule })
    }

    pub fn wants(&self, index: usize) -> bool {
        self.schedule.front().is_some_and(|next| next.0 == index)
    }

    pub fn add(&mut self, picture: &Image) -> Result<(), Error> {
        let (_, start, end) = self.schedule.pop_front().unwrap_or_default();
        self.encoder.add(picture, start, end).map_err(|cause| Error::writing(&self.path, cause))
    }

    pub fn finish(self) -> Result<(), Error> {
        match self.encoder {
            Encoder::Gif(gif) => gif.finish().map_err(|cause| Error::writing(&self.path, cause))?,
            Encoder::Apng(writer) => {
                writer.finish().map_err(|cause| Error::writing(&self.path, cause))?
            }
        }
        let file = Rc::into_inner(self.file.0)
            .ok_or_else(|| Error::writing(&self.path, "it is still in use"))?;
        file.into_inner().commit()
    }
}

impl Encoder {
    fn new(
        file: Shared,
        format: Format,
        size: UVec2,
        frames: u32,
    ) -> Result<Self, Box<dyn std::error::Error>> {
        Ok(match format {
            Format::Gif => Self::Gif(Box::new(Gif::new(file, size)?)),
            Format::Apng => {
                let mut encoder = png::Encoder::new(file, size.x, size.y);
                encoder.set_color(png::ColorType::Rgb);
                encoder.set_compression(png::Compression::Fast);
                encoder.set_animated(frames, 0)?;
                Self::Apng(Box::new(encoder.write_header()?))
            }
        })
    }

    /// Both ends are rounded, rather than the delay, so that the errors do not add up.
    fn add(
        &mut self,
        picture: &Image,
        start: f64,
        end: f64,
    ) -> Result<(), Box<dyn std::error::Error>> {
        match self {
            Self::Gif(gif) => gif.add(picture, end)?,
            Self::Apng(writer) => {
                let [start, end] = [start, end].map(|seconds| (seconds * 6000.0).round());
                writer.set_frame_delay((end - start) as u16, 6000)?;
                writer.write_image_data(&picture::rgb_bytes(picture))?;
            }
        }
        Ok(())
    }
}
