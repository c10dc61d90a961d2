use glam::UVec2;

use super::Rect;

/// A grid of values, row by row from the top left.
///
/// The default element is 8-bit RGBA, sRGB-encoded, with straight alpha.
#[derive(Clone, PartialEq)]
pub struct Image<T = [u8; 4]> {
    width: u32,
    height: u32,
    pixels: Vec<T>,
}

impl<T: Copy> Image<T> {
    /// The number of columns.
    pub fn width(&self) -> u32 {
        self.width
    }

    /// The number of rows.
    pub fn height(&self) -> u32 {
        self.height
    }

    /// The value in column `x` of row `y`, or `None` outside the image.
    pub fn get(&self, x: u32, y: u32) -> Option<T> {
        (x < self.width && y < self.height)
            .then(|| self.pixels[y as usize * self.width as usize + x as usize])
    }

    /// All values, row by row.
    pub fn pixels(&self) -> &[T] {
        &self.pixels
    }

    pub(crate) fn new(size: UVec2, pixels: Vec<T>) -> Self {
        debug_assert_eq!(pixels.len(), size.x as usize * size.y as usize);
        Self { width: size.x, height: size.y, pixels }
    }

    pub(crate) fn from_fn(size: UVec2, pixel: impl Fn(u32, u32) -> T) -> Self {
        let coordinates = (0..size.y).flat_map(|y| (0..size.x).map(move |x| (x, y)));
        Self::new(size, coordinates.map(|(x, y)| pixel(x, y)).collect())
    }

    pub(crate) fn size(&self) -> UVec2 {
        UVec2::new(self.width, self.height)
    }

    pub(crate) fn map<U: Copy>(&self, convert: impl Fn(T) -> U) -> Image<U> {
        Image::new(self.size(), self.pixels.iter().copied().map(convert).collect())
    }

    /// `rect` must lie within the image.
    pub(crate) fn cropped(&self, rect: Rect) -> Self {
        let rows = self
            .pixels
            .chunks(self.width as usize)
            .take(rect.bottom as usize)
            .skip(rect.top as usize);
        let pixels = rows.flat_map(|row| &row[rect.left as usize..rect.right as usize]);
        Self::new(rect.size().as_uvec2(), pixels.copied().collect())
    }

    /// Like `get`, for coordinates that may be negative.
    pub(crate) fn at(&self, x: i32, y: i32) -> Option<T> {
        self.get(x.try_into().ok()?, y.try_into().ok()?)
    }
}

impl Image {
    pub(crate) fn bytes(&self) -> &[u8] {
        self.pixels.as_flattened()
    }

    pub(crate) fn into_bytes(self) -> Vec<u8> {
        self.pixels.into_flattened()
    }

    /// The picture as a monitor shows it: alpha plays no part.
    pub(crate) fn opaque(mut self) -> Self {
        self.pixels.iter_mut().for_each(|pixel| pixel[3] = 255);
        self
    }
}

impl<T> std::fmt::Debug for Image<T> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "Image({}x{})", self.width, self.height)
    }
}

/// The value that an sRGB target stores as exactly these bytes.
pub fn linear_from_srgb([r, g, b, a]: [u8; 4]) -> [f32; 4] {
    [decode_srgb(r), decode_srgb(g), decode_srgb(b), f32::from(a) / 255.0]
}

/// The light that a stored byte stands for.
pub fn decode_srgb(byte: u8) -> f32 {
    match f32::from(byte) / 255.0 {
        dark @ ..=0.04045 => dark / 12.92,
        light => ((light + 0.055) / 1.055).powf(2.4),
    }
}

/// The byte that stores this light.
pub fn encode_srgb(light: f32) -> u8 {
    let stored =
        if light <= 0.003_130_8 { light * 12.92 } else { 1.055 * light.powf(1.0 / 2.4) - 0.055 };
    (stored * 255.0).round() as u8
}
