//! Where the picture, the inspector and the console lie in the window.
//!
//! Opening a dock leaves the scripts' screen as it is, since a new size would change what is being looked into. The
//! window grows by the dock's size, and where it cannot, the picture is shown smaller.

use egui::{Align2, Color32, Panel, Pos2, Rect, Ui, pos2, vec2};
use glam::{UVec2, Vec2};
use winit::dpi::PhysicalSize;
use winit::window::Window;

/// In egui's points.
const INSPECTOR_WIDTH: f32 = 500.0;
const CONSOLE_HEIGHT: f32 = 220.0;
/// The most of a small window that a dock takes.
const LARGEST_SHARE: f32 = 0.75;
const SMALLEST_SCREEN: UVec2 = UVec2::splat(64);

/// All in the window's pixels.
#[derive(Default)]
pub struct Docks {
    window: UVec2,
    /// The size that scripts draw at.
    screen: UVec2,
    /// The inspector's width and the console's height, for those that are open.
    taken: UVec2,
    /// What the docks leave, and where the picture is in that.
    free: Option<(Rect, Rect)>,
}

pub fn inspector(ui: &Ui) -> Panel {
    let width = INSPECTOR_WIDTH.min(ui.max_rect().width() * LARGEST_SHARE);
    Panel::right("inspector").resizable(false).exact_size(width)
}

pub fn console(ui: &Ui) -> Panel {
    let height = CONSOLE_HEIGHT.min(ui.max_rect().height() * LARGEST_SHARE);
    Panel::bottom("console").resizable(false).exact_size(height)
}

/// The largest rectangle of a shape, in the middle of `room`.
pub fn fitted(shape: egui::Vec2, room: Rect) -> Rect {
    Align2::CENTER_CENTER.align_size_within_rect(shape * (room.size() / shape).min_elem(), room)
}

impl Docks {
    /// Follows the window's size and the docks that are open, and returns the screen's size.
    pub fn arrange(
        &mut self,
        window: &Window,
        size: UVec2,
        has_inspector: bool,
        has_console: bool,
    ) -> UVec2 {
        if std::mem::replace(&mut self.window, size) != size {
            self.screen = size.saturating_sub(self.taken).max(SMALLEST_SCREEN).min(size);
        }
        let open = Vec2::new(has_inspector.into(), has_console.into());
        let points = Vec2::new(INSPECTOR_WIDTH, CONSOLE_HEIGHT) * open;
        let taken = (points * window.scale_factor() as f32).ceil().as_uvec2();
        if std::mem::replace(&mut self.taken, taken) != taken {
            let wanted = self.screen + taken;
            let room = window.current_monitor().map(|monitor| monitor.size());
            let fits = room.is_none_or(|room| wanted.x <= room.width && wanted.y <= room.height);
            if wanted.cmple(size).all() || fits && !window.is_maximized() {
                _ = window.request_inner_size(PhysicalSize::new(wanted.x, wanted.y));
            }
        }
        self.screen
    }

    /// Paints the picture into what the docks have left, pixel for pixel if there is room, and returns its place.
    pub fn show_picture(&mut self, ui: &Ui, picture: Option<egui::TextureId>) -> Rect {
        let (free, size) =
            (ui.available_rect_before_wrap() * ui.pixels_per_point(), self.screen_size());
        let whole = Rect::from_min_size(Pos2::ZERO, size);
        let shown = if free.expand(0.5).contains_rect(whole) { whole } else { fitted(size, free) };
        self.free = Some((free, shown));
        let area = shown / ui.pixels_per_point();
        if let Some(picture) = picture {
            let corners = Rect::from_min_max(Pos2::ZERO, pos2(1.0, 1.0));
            ui.painter().image(picture, area, corners, Color32::WHITE);
        }
        area
    }

    fn screen_size(&self) -> egui::Vec2 {
        vec2(self.screen.x as f32, self.screen.y as f32)
    }

    /// A point of the window on the scripts' screen.
    pub fn to_screen(&self, point: Vec2) -> Vec2 {
        let Some((_, shown)) = self.free else { return point };
        (point - Vec2::new(shown.min.x, shown.min.y)) * self.screen.x as f32
            / shown.width().max(1.0)
    }

    pub fn covers(&self, point: Vec2) -> bool {
        self.free.is_some_and(|(free, _)| !free.contains(pos2(point.x, point.y)))
    }

    pub fn has_console_at(&self, point: Vec2) -> bool {
        self.free.is_some_and(|(free, _)| point.y > free.max.y && point.x <= free.max.x)
    }
}
