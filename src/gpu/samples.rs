//! Follows one pixel through a plan. Its values are noted in textures as the plan goes, and read
//! back once at the end, since each read-back waits for the GPU.

use glam::UVec2;

use super::Gpu;
use super::pass::begin_pass;
use super::read_back::{PACKED_FORMAT, Packing, download};
use super::textures::{self, COLOR_FORMAT, Textures};
use crate::plan::{Plan, Step};
use crate::report::Error;
use crate::stream::{Rect, TextureId};

/// A sample is two texels side by side, in each of the log's textures.
const SAMPLES_PER_ROW: u32 = 512;

/// What the screen's buffers, and the probe, held at one [`Step::Sample`].
#[derive(Clone, Copy, Debug)]
pub struct Sample {
    pub color: [u8; 4],
    pub probe: [u8; 4],
    pub stencil: u8,
    pub depth: f32,
}

pub struct Log {
    pixel: UVec2,
    /// The screen's colour and the probe's.
    colors: wgpu::TextureView,
    /// The stencil and the depth.
    packed: wgpu::TextureView,
    packings: [Packing; 2],
    count: u32,
}

impl Log {
    pub fn record(
        &mut self,
        encoder: &mut wgpu::CommandEncoder,
        textures: &Textures,
    ) -> Result<(), Error> {
        let first = UVec2::new(self.count % SAMPLES_PER_ROW * 2, self.count / SAMPLES_PER_ROW);
        let places = [first, first + UVec2::X];
        self.count += 1;

        for (id, place) in [TextureId::SCREEN, TextureId::PROBE].into_iter().zip(places) {
            encoder.copy_texture_to_texture(
                textures::texel(&textures.get(id)?.color, 0, self.pixel),
                textures::texel(&self.colors, 0, place),
                textures::extent(UVec2::ONE),
            );
        }
        let mut pass = begin_pass(encoder, "sample", &self.packed, None, (None, false, None));
        for (packing, place) in self.packings.iter().zip(places) {
            packing.draw(
                &mut pass,
                Rect::at(place.x as i32, place.y as i32, 1, 1),
                Some(self.pixel),
            );
        }
        Ok(())
    }
}

impl Gpu {
    /// Replays a plan, and returns a sample of `pixel` for each of its [`Step::Sample`]s.
    pub fn follow(&mut self, plan: &Plan, pixel: UVec2) -> Result<Vec<Sample>, Error> {
        let count = plan.steps.iter().filter(|step| matches!(step, Step::Sample)).count();
        let size = UVec2::new(2 * SAMPLES_PER_ROW, count as u32 / SAMPLES_PER_ROW + 1);
        let screen = textures::size_of(&self.textures.get(TextureId::SCREEN)?.color);
        self.textures.reserve(&self.device, TextureId::PROBE, screen);
        let depth = self.textures.depth(TextureId::SCREEN)?.clone();
        let mut log = Log {
            pixel,
            colors: textures::create(&self.device, "sampled colours", size, COLOR_FORMAT, 1),
            packed: textures::create(&self.device, "sampled depths", size, PACKED_FORMAT, 1),
            packings: [wgpu::TextureAspect::StencilOnly, wgpu::TextureAspect::DepthOnly]
                .map(|aspect| self.packing(&depth, aspect)),
            count: 0,
        };
        self.submit(plan, Some(&mut log))?;

        let read = |view| {
            download(&self.device, self.device.encoder("read back"), view, Rect::of_size(size))
        };
        let (colors, packed) = (read(&log.colors)?, read(&log.packed)?);
        let pairs = colors.pixels().as_chunks().0.iter().zip(packed.pixels().as_chunks().0);
        let samples = pairs.map(|(&[color, probe], &[stencil, depth])| Sample {
            color,
            probe,
            stencil: stencil[0],
            depth: f32::from_le_bytes(depth),
        });
        Ok(samples.take(count).collect())
    }
}
