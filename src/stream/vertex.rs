use bytemuck::{Pod, Zeroable};
use glam::{DMat3, Vec2};

/// Already transformed, lit and in linear light, so that draws under different matrices can share a batch.
#[derive(Clone, Copy, Debug, Default, PartialEq, Pod, Zeroable)]
#[repr(C)]
pub struct Vertex {
    /// Clip space, with depth from 0 to w.
    pub position: [f32; 4],
    pub uv: [f32; 2],
    pub color: [f32; 4],
}

impl Vertex {
    /// For a compiled shader, the place of its texture coordinates holds an index into the stream's varyings.
    pub fn set_varyings(&mut self, index: usize) {
        self.uv = [index >> 16, index & 0xFFFF].map(|half| half as f32);
    }

    pub fn varyings(&self) -> usize {
        (self.uv[0] as usize) << 16 | self.uv[1] as usize
    }

    /// The x, y and w of a triangle's corners, as columns.
    pub fn homogeneous(triangle: [&Self; 3]) -> DMat3 {
        DMat3::from_cols_array_2d(
            &triangle.map(|&Self { position: [x, y, _, w], .. }| [x, y, w].map(f64::from)),
        )
    }

    /// `None` at or behind the eye, where the projection means nothing.
    pub fn ndc(&self) -> Option<Vec2> {
        let [x, y, _, w] = self.position;
        (w > 0.0).then(|| Vec2::new(x, y) / w)
    }
}

/// The order of a triangle's corners on the screen. In the game, clockwise is the front.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Winding {
    Clockwise,
    CounterClockwise,
}

impl Winding {
    /// `None` for a triangle without area. It holds for corners behind the eye too.
    pub fn of(triangle: [&Vertex; 3]) -> Option<Self> {
        match Vertex::homogeneous(triangle).determinant() {
            ..0.0 => Some(Self::Clockwise),
            0.0 => None,
            _ => Some(Self::CounterClockwise),
        }
    }
}
