use glam::{UVec2, Vec2};

/// Whole pixels from the top left. `right` and `bottom` are outside.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Rect {
    pub left: i32,
    pub top: i32,
    pub right: i32,
    pub bottom: i32,
}

impl Rect {
    pub const fn new(left: i32, top: i32, right: i32, bottom: i32) -> Self {
        Self { left, top, right, bottom }
    }

    pub const fn at(x: i32, y: i32, width: i32, height: i32) -> Self {
        Self::new(x, y, x.saturating_add(width), y.saturating_add(height))
    }

    pub const fn of_size(size: UVec2) -> Self {
        Self::new(0, 0, size.x as i32, size.y as i32)
    }

    pub fn width(self) -> i32 {
        self.right.saturating_sub(self.left).max(0)
    }

    pub fn height(self) -> i32 {
        self.bottom.saturating_sub(self.top).max(0)
    }

    pub fn origin(self) -> Vec2 {
        Vec2::new(self.left as f32, self.top as f32)
    }

    pub fn size(self) -> Vec2 {
        Vec2::new(self.width() as f32, self.height() as f32)
    }

    pub fn area(self) -> i64 {
        i64::from(self.width()) * i64::from(self.height())
    }

    pub fn is_empty(self) -> bool {
        self.right <= self.left || self.bottom <= self.top
    }

    pub fn intersection(self, other: Self) -> Self {
        Self::new(
            self.left.max(other.left),
            self.top.max(other.top),
            self.right.min(other.right),
            self.bottom.min(other.bottom),
        )
    }

    /// The smallest rectangle around both, neither of which may be empty.
    pub fn hull(self, other: Self) -> Self {
        Self::new(
            self.left.min(other.left),
            self.top.min(other.top),
            self.right.max(other.right),
            self.bottom.max(other.bottom),
        )
    }

    pub fn overlaps(self, other: Self) -> bool {
        !self.intersection(other).is_empty()
    }

    pub fn contains(self, other: Self) -> bool {
        self.intersection(other) == other
    }

    /// Where a point in normalised device coordinates lands, with this as the viewport.
    pub fn pixel_from_ndc(self, ndc: Vec2) -> Vec2 {
        self.origin() + (Vec2::new(ndc.x, -ndc.y) + 1.0) * 0.5 * self.size()
    }

    pub fn ndc_from_pixel(self, pixel: Vec2) -> Vec2 {
        ((pixel - self.origin()) / self.size() * 2.0 - 1.0) * Vec2::new(1.0, -1.0)
    }
}

impl std::fmt::Display for Rect {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "({}, {}) to ({}, {})", self.left, self.top, self.right, self.bottom)
    }
}
