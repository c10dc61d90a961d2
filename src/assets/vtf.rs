//! Valve's texture format, versions 7.0 to 7.5.

use glam::UVec2;
use half::f16;
use texpresso::Format as Block;

use super::bytes::Bytes;
use crate::report::{Limit, Limits};
use crate::stream::{Image, Sampler, encode_srgb};

const POINT_SAMPLE: u32 = 0x1;
const CLAMP_S: u32 = 0x4;
const CLAMP_T: u32 = 0x8;
const NO_MIP: u32 = 0x100;
const CUBE_MAP: u32 = 0x4000;
/// The tag of the resource that holds the full-size image, from version 7.3.
const IMAGE_RESOURCE: u32 = 0x30;

pub struct Vtf {
    /// Each frame's mips, largest first.
    pub frames: Vec<Vec<Image>>,
    pub sampler: Sampler,
}

/// The sampler that `TEXTUREFLAGS` ask for. Render targets take the same flags.
pub fn sampler(flags: u32) -> Sampler {
    let repeat = [flags & CLAMP_S == 0, flags & CLAMP_T == 0];
    Sampler { repeat, ..Sampler::clamped(flags & POINT_SAMPLE == 0) }
}

/// Only the first face of a cube map and the first slice of a volume.
pub fn decode(file: &[u8], limits: &Limits) -> Result<Vtf, String> {
    Ok(decode_layer(file, limits, 0)?.0)
}

/// The first frame's faces or slices, in rows on one image, and their count.
pub fn decode_layers(file: &[u8], limits: &Limits) -> Result<(Image, u32), String> {
    let (first, count) = decode_layer(file, limits, 0)?;
    let (size, columns) = (first.frames[0][0].size(), (count as u32 - 1).isqrt() + 1);
    limits.check(Limit::TextureSize, size.max_element() as usize * columns as usize)?;
    let layer =
        |index| Ok(decode_layer(file, limits, index)?.0.frames.swap_remove(0).swap_remove(0));
    let layers: Vec<Image> = (0..count).map(layer).collect::<Result<_, String>>()?;
    let rows = Image::from_fn(size * columns, |x, y| {
        let layer = layers.get((y / size.y * columns + x / size.x) as usize);
        layer.and_then(|layer| layer.get(x % size.x, y % size.y)).unwrap_or_default()
    });
    Ok((rows, count as u32))
}

/// One face or slice, and how many there are.
fn decode_layer(file: &[u8], limits: &Limits, layer: usize) -> Result<(Vtf, usize), String> {
    let bytes = Bytes(file);
    if !file.starts_with(b"VTF\0") {
        return Err("it is not a VTF file".to_owned());
    }
    let (major, minor) = (bytes.u32(4)?, bytes.u32(8)?);
    if major != 7 || minor > 5 {
        return Err(format!("VTF version {major}.{minor} is not one of 7.0 to 7.5"));
    }
    let size = UVec2::new(bytes.u16(16)?.into(), bytes.u16(18)?.into());
    let (flags, frame_count) = (bytes.u32(20)?, usize::from(bytes.u16(24)?.max(1)));
    let (format, mip_count) = (Format::new(bytes.u32(52)?)?, u32::from(bytes.u8(56)?.max(1)));
    if size.min_element() == 0 || mip_count > size.max_element().ilog2() + 1 {
        return Err(format!("a {}x{} image cannot have {mip_count} mips", size.x, size.y));
    }
    limits.check(Limit::TextureSize, size.max_element() as usize)?;
    limits.check(Limit::TextureMemory, size.x as usize * size.y as usize * 4 * frame_count)?;

    let has_sphere_map = minor < 5 && bytes.u16(26)? != 0xFFFF;
    let faces = if flags & CUBE_MAP == 0 { 1 } else { 6 + usize::from(has_sphere_map) };
    let slices = if minor >= 2 { usize::from(bytes.u16(63)?) } else { 1 };

    let mut at = image_offset(bytes, minor)?;
    let mut frames = vec![Vec::new(); frame_count];
    for level in (0..mip_count).rev() {
        let size = (size >> level).max(UVec2::ONE);
        let (layers, length) = (faces * (slices >> level).max(1), format.length(size));
        for mips in &mut frames {
            let data = bytes.slice(at + layer.min(layers - 1) * length, length)?;
            if level == 0 || flags & NO_MIP == 0 {
                mips.insert(0, format.decode(data, size));
            }
            at += layers * length;
        }
    }
    Ok((Vtf { frames, sampler: sampler(flags) }, faces * slices.max(1)))
}

fn image_offset(bytes: Bytes, minor: u32) -> Result<usize, String> {
    if minor >= 3 {
        for entry in (0..bytes.usize(68)?).map(|index| 80 + 8 * index) {
            if bytes.u32(entry)? & 0xFF_FFFF == IMAGE_RESOURCE {
                return bytes.usize(entry + 4);
            }
        }
        return Err("it has no image resource".to_owned());
    }
    let thumbnail = UVec2::new(bytes.u8(61)?.into(), bytes.u8(62)?.into());
    Ok(bytes.usize(12)? + Format::new(bytes.u32(57)?).map_or(0, |format| format.length(thumbnail)))
}

#[derive(Clone, Copy)]
enum Format {
    Compressed(Block),
    /// The bytes of a pixel, and how they make RGBA.
    Plain(usize, fn(&[u8]) -> [u8; 4]),
}

impl Format {
    /// From the game's `IMAGE_FORMAT_` number.
    fn new(number: u32) -> Result<Self, String> {
        Ok(match number {
            0 | 23 | 26 => Self::Plain(4, |p| [p[0], p[1], p[2], p[3]]),
            1 => Self::Plain(4, |p| [p[3], p[2], p[1], p[0]]),
            2 => Self::Plain(3, |p| [p[0], p[1], p[2], 255]),
            3 => Self::Plain(3, |p| [p[2], p[1], p[0], 255]),
            4 => Self::Plain(2, |p| [bits(p, 0, 5), bits(p, 5, 6), bits(p, 11, 5), 255]),
            5 => Self::Plain(1, |p| [p[0], p[0], p[0], 255]),
            6 => Self::Plain(2, |p| [p[0], p[0], p[0], p[1]]),
            8 => Self::Plain(1, |p| [0, 0, 0, p[0]]),
            9 => Self::Plain(3, |p| blue_screen([p[0], p[1], p[2]])),
            10 => Self::Plain(3, |p| blue_screen([p[2], p[1], p[0]])),
            11 => Self::Plain(4, |p| [p[1], p[2], p[3], p[0]]),
            12 => Self::Plain(4, |p| [p[2], p[1], p[0], p[3]]),
            13 | 20 => Self::Compressed(Block::Bc1),
            14 => Self::Compressed(Block::Bc2),
            15 => Self::Compressed(Block::Bc3),
            16 => Self::Plain(4, |p| [p[2], p[1], p[0], 255]),
            17 => Self::Plain(2, |p| [bits(p, 11, 5), bits(p, 5, 6), bits(p, 0, 5), 255]),
            18 => Self::Plain(2, |p| [bits(p, 10, 5), bits(p, 5, 5), bits(p, 0, 5), 255]),
            19 => Self::Plain(2, |p| [bits(p, 8, 4), bits(p, 4, 4), bits(p, 0, 4), bits(p, 12, 4)]),
            21 => {
                Self::Plain(2, |p| [bits(p, 10, 5), bits(p, 5, 5), bits(p, 0, 5), bits(p, 15, 1)])
            }
            22 => Self::Plain(2, |p| [p[0], p[1], 0, 255]),
            24 => Self::Plain(8, |p| from_light(p, |half| f16::from_le_bytes(half).to_f32())),
            25 => Self::Plain(8, |p| [p[1], p[3], p[5], p[7]]),
            27 => Self::Plain(4, |p| from_light(p, f32::from_le_bytes)),
            28 => Self::Plain(12, |p| from_light(p, f32::from_le_bytes)),
            29 => Self::Plain(16, |p| from_light(p, f32::from_le_bytes)),
            37 => Self::Compressed(Block::Bc5),
            38 => Self::Compressed(Block::Bc4),
            _ => return Err(format!("its image format, number {number}, is not supported")),
        })
    }

    fn length(self, size: UVec2) -> usize {
        match self {
            Self::Compressed(block) => block.compressed_size(size.x as usize, size.y as usize),
            Self::Plain(stride, _) => stride * size.x as usize * size.y as usize,
        }
    }

    fn decode(self, data: &[u8], size: UVec2) -> Image {
        match self {
            Self::Compressed(block) => {
                let mut pixels = vec![[0; 4]; size.x as usize * size.y as usize];
                block.decompress(data, size.x as usize, size.y as usize, pixels.as_flattened_mut());
                Image::new(size, pixels)
            }
            Self::Plain(stride, convert) => {
                Image::new(size, data.chunks(stride).map(convert).collect())
            }
        }
    }
}

/// A field of a 16-bit pixel, widened to a byte.
fn bits(pixel: &[u8], shift: u32, width: u32) -> u8 {
    let (word, most) = (u32::from(pixel[0]) | u32::from(pixel[1]) << 8, (1 << width) - 1);
    (((word >> shift & most) * 255 + most / 2) / most) as u8
}

/// A pixel of floats, which are linear light. Direct3D takes the channels that it lacks for 1.
fn from_light<const WIDTH: usize>(pixel: &[u8], read: fn([u8; WIDTH]) -> f32) -> [u8; 4] {
    let channels = pixel.as_chunks().0;
    let [r, g, b, a] = std::array::from_fn(|index| channels.get(index).copied().map_or(1.0, read));
    [encode_srgb(r), encode_srgb(g), encode_srgb(b), (a * 255.0).round() as u8]
}

fn blue_screen([r, g, b]: [u8; 3]) -> [u8; 4] {
    if [r, g, b] == [0, 0, 255] { [0; 4] } else { [r, g, b, 255] }
}
