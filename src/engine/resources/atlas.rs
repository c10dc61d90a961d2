//! Pages of glyphs and rounded corners, so that a whole HUD can be drawn from one texture.

use etagere::{AtlasAllocator, size2};
use glam::{UVec2, Vec2};
use rustc_hash::FxHashMap;

use super::textures::Textures;
use crate::assets::stand_in;
use crate::engine::fault::Result;
use crate::stream::{Image, TextureId, Upload};

const PAGE: UVec2 = UVec2::splat(1024);
/// The rows at the top of a page that are kept for its white texel.
const RESERVED_ROWS: u32 = 2;
/// The atlas is never emptied while it fits on this many pages.
const PAGES_KEPT: usize = 4;

/// Where a picture lies in the atlas.
#[derive(Clone, Copy, Debug)]
pub struct Sprite {
    pub page: TextureId,
    pub uv: [Vec2; 2],
    pub size: Vec2,
}

#[derive(Default)]
pub struct Atlas {
    pages: Vec<(TextureId, AtlasAllocator)>,
    corners: FxHashMap<u32, Sprite>,
    /// How many pages were in use when this frame began.
    pages_before: usize,
    /// The most pages that one frame has filled.
    largest_frame: usize,
}

impl Atlas {
    /// Empties the atlas if it has outgrown what frames need, and says whether it did. Only between frames.
    ///
    /// A frame that needs many pages fills them all at once, at the latest after an emptying. Keeping
    /// twice that many means that its glyphs are not made again for every frame.
    pub fn recycle(&mut self) -> bool {
        let used = self.pages.iter().filter(|(_, space)| !space.is_empty()).count();
        self.largest_frame = self.largest_frame.max(used - self.pages_before);
        let is_full = used > PAGES_KEPT.max(2 * self.largest_frame);
        self.pages_before = if is_full { 0 } else { used };
        if is_full {
            self.pages.iter_mut().for_each(|(_, space)| space.clear());
            self.corners.clear();
        }
        is_full
    }

    fn allocate(&mut self, size: UVec2) -> Option<(TextureId, UVec2)> {
        self.pages.iter_mut().find_map(|(id, space)| {
            let corner = space.allocate(size2(size.x as i32, size.y as i32))?.rectangle.min;
            Some((*id, UVec2::new(corner.x as u32, corner.y as u32 + RESERVED_ROWS)))
        })
    }

    /// Adds a picture with a border that keeps smooth sampling from reaching its neighbours.
    /// The border is transparent, or repeats the picture's edge. `None` if it cannot fit a page.
    pub fn add(
        &mut self,
        image: &Image,
        repeat_edge: bool,
        textures: &mut Textures,
    ) -> Result<Option<Sprite>> {
        let padded = image.size() + 2;
        if padded.cmpgt(PAGE - RESERVED_ROWS - 16).any() {
            return Ok(None);
        }
        let mut place = self.allocate(padded);
        if place.is_none() {
            self.add_page(textures)?;
            place = self.allocate(padded);
        }
        let Some((page, origin)) = place else { return Ok(None) };

        textures.check_memory(padded, 4)?;
        let bordered = Image::from_fn(padded, |x, y| {
            let inside = UVec2::new(x, y).clamp(UVec2::ONE, image.size());
            let [r, g, b, a] = image.get(inside.x - 1, inside.y - 1).unwrap_or_default();
            [r, g, b, if repeat_edge || inside == UVec2::new(x, y) { a } else { 0 }]
        });
        textures.uploads.push(Upload::Patch { id: page, origin, image: bordered });
        let uv =
            [origin + 1, origin + 1 + image.size()].map(|texel| texel.as_vec2() / PAGE.as_vec2());
        Ok(Some(Sprite { page, uv, size: image.size().as_vec2() }))
    }

    fn add_page(&mut self, textures: &mut Textures) -> Result {
        textures.spend_memory(PAGE, 4)?;
        let id = textures.new_id();
        let white = Image::from_fn(UVec2::splat(RESERVED_ROWS), |_, _| [255; 4]);
        textures.uploads.push(Upload::Atlas { id, size: PAGE });
        textures.uploads.push(Upload::Patch { id, origin: UVec2::ZERO, image: white });
        self.pages
            .push((id, AtlasAllocator::new(size2(PAGE.x as i32, (PAGE.y - RESERVED_ROWS) as i32))));
        Ok(())
    }

    /// A copy of the corner texture that is `side` texels wide.
    pub fn corner(&mut self, side: u32, textures: &mut Textures) -> Result<Option<Sprite>> {
        if let Some(&sprite) = self.corners.get(&side) {
            return Ok(Some(sprite));
        }
        let sprite = self.add(&stand_in::corner(side), true, textures)?;
        self.corners.extend(sprite.map(|sprite| (side, sprite)));
        Ok(sprite)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::report::Limits;

    /// Adds pictures that take a page each.
    fn fill(atlas: &mut Atlas, textures: &mut Textures, pages: usize) -> Result {
        let image = Image::from_fn(UVec2::splat(520), |_, _| [255; 4]);
        (0..pages).try_for_each(|_| atlas.add(&image, false, textures).map(drop))
    }

    #[test]
    fn what_one_frame_needs_is_kept_and_what_piles_up_is_not() -> Result {
        let (mut atlas, mut textures) = (Atlas::default(), Textures::new(Limits::default(), 8192));
        fill(&mut atlas, &mut textures, 5)?;
        assert!(!atlas.recycle() && !atlas.recycle());
        for pages in 6..=11 {
            fill(&mut atlas, &mut textures, 1)?;
            assert_eq!(atlas.recycle(), pages == 11);
        }
        Ok(())
    }

    #[test]
    fn a_patch_counts_as_texture_memory_until_it_is_taken() -> Result {
        // Two pages are 8 MB, and each patch is a little over 1 MB.
        let mut limits = Limits::default();
        limits.set("texture-memory", 9.5)?;
        for is_taken in [false, true] {
            let (mut atlas, mut textures) = (Atlas::default(), Textures::new(limits, 8192));
            fill(&mut atlas, &mut textures, 1)?;
            if is_taken {
                textures.uploads.take();
            }
            assert_eq!(fill(&mut atlas, &mut textures, 1).is_ok(), is_taken);
        }
        Ok(())
    }
}
