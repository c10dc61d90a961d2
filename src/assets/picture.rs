//! PNG, JPEG, GIF and TGA.

use std::io::Cursor;
use std::path::Path;

use glam::UVec2;
use image::codecs::jpeg::JpegEncoder;
use image::codecs::png::PngEncoder;
use image::{ExtendedColorType, ImageEncoder, ImageFormat, ImageReader};

use crate::content::output;
use crate::report::{Error, Limit, Limits};
use crate::stream::Image;

pub const EXTENSIONS: [&str; 4] = [".png", ".jpg", ".jpeg", ".tga"];

/// The name without its extension, if that is a picture's.
pub fn stem(name: &str) -> Option<&str> {
    EXTENSIONS.iter().find_map(|extension| name.strip_suffix(extension))
}

/// Goes by the contents rather than the name, which is often wrong.
pub fn decode(bytes: &[u8], limits: &Limits) -> Result<Image, String> {
    // TGA alone has no signature, but few values make sense for its palette and its kind.
    let is_tga = matches!(bytes, [_, 0 | 1, 1..=3 | 9..=11, ..]);
    let format = image::guess_format(bytes).ok().filter(|format| format.reading_enabled());
    let format = format
        .or(is_tga.then_some(ImageFormat::Tga))
        .ok_or("it is not a PNG, JPEG, GIF or TGA file")?;
    let reader = || ImageReader::with_format(Cursor::new(bytes), format);
    let size = UVec2::from(reader().into_dimensions().map_err(|cause| cause.to_string())?);
    if size.min_element() == 0 {
        return Err("it has no pixels".to_owned());
    }
    limits.check(Limit::TextureSize, size.max_element() as usize)?;
    let pixels = reader().decode().map_err(|cause| cause.to_string())?.into_rgba8();
    Ok(Image::new(size, pixels.as_chunks().0.to_vec()))
}

/// The image followed by ever smaller halves of it, down to one pixel.
pub fn with_mips(image: Image) -> Vec<Image> {
    let halve = |larger: &Image| {
        let last = larger.size() - 1;
        let size = (larger.size() / 2).max(UVec2::ONE);
        (last != UVec2::ZERO).then(|| {
            Image::from_fn(size, |x, y| {
                let block = [(0, 0), (1, 0), (0, 1), (1, 1)].map(|(dx, dy)| {
                    larger
                        .get((2 * x + dx).min(last.x), (2 * y + dy).min(last.y))
                        .unwrap_or_default()
                });
                std::array::from_fn(|c| {
                    ((block.iter().map(|p| u16::from(p[c])).sum::<u16>() + 2) / 4) as u8
                })
            })
        })
    };
    std::iter::successors(Some(image), halve).collect()
}

pub fn rgb_bytes(image: &Image) -> Vec<u8> {
    image.pixels().iter().flat_map(|&[r, g, b, _]| [r, g, b]).collect()
}

fn png(bytes: &[u8], size: UVec2, color: ExtendedColorType) -> Result<Vec<u8>, String> {
    let mut file = Vec::new();
    PngEncoder::new(&mut file)
        .write_image(bytes, size.x, size.y, color)
        .map_err(|cause| cause.to_string())?;
    Ok(file)
}

pub fn encode_png(image: &Image, alpha: bool) -> Result<Vec<u8>, String> {
    match alpha {
        true => png(image.bytes(), image.size(), ExtendedColorType::Rgba8),
        false => png(&rgb_bytes(image), image.size(), ExtendedColorType::Rgb8),
    }
}

pub fn encode_jpeg(image: &Image, quality: u8) -> Result<Vec<u8>, String> {
    let mut file = Vec::new();
    JpegEncoder::new_with_quality(&mut file, quality.clamp(1, 100))
        .write_image(&rgb_bytes(image), image.width(), image.height(), ExtendedColorType::Rgb8)
        .map_err(|cause| cause.to_string())?;
    Ok(file)
}

fn save(path: &Path, file: Result<Vec<u8>, String>) -> Result<(), Error> {
    output::write(path, &file.map_err(|cause| Error::writing(path, cause))?)
}

impl Image {
    /// Writes the colour as an RGB PNG. The file is replaced whole or not at all.
    pub fn save_png(&self, path: impl AsRef<Path>) -> Result<(), Error> {
        save(path.as_ref(), encode_png(self, false))
    }
}

impl Image<u8> {
    /// Writes the values as an 8-bit grey PNG. The file is replaced whole or not at all.
    pub fn save_png(&self, path: impl AsRef<Path>) -> Result<(), Error> {
        save(path.as_ref(), png(self.pixels(), self.size(), ExtendedColorType::L8))
    }
}
