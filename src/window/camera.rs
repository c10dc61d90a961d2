use std::time::Duration;

use glam::{Vec2, Vec3};
use winit::keyboard::KeyCode;

use crate::engine::Angle;

/// The game's walking speed, in units a second.
const SPEED: f32 = 200.0;
const SPRINT: f32 = 4.0;
const DEGREES_PER_PIXEL: f32 = 0.2;

/// Flies like the game's noclip.
pub struct Camera {
    origin: Vec3,
    angles: Angle,
    held: Vec<KeyCode>,
    pub is_looking: bool,
    has_turned: bool,
}

impl Camera {
    pub fn new(origin: Vec3, angles: Angle) -> Self {
        Self { origin, angles, held: Vec::new(), is_looking: false, has_turned: false }
    }

    pub fn set_key(&mut self, key: KeyCode, is_down: bool) {
        self.held.retain(|&held| held != key);
        self.held.extend(is_down.then_some(key));
    }

    pub fn release_all(&mut self) {
        self.held.clear();
        self.is_looking = false;
    }

    pub fn look(&mut self, pixels: Vec2) {
        if self.is_looking {
            self.angles.0.x = (self.angles.0.x + pixels.y * DEGREES_PER_PIXEL).clamp(-89.0, 89.0);
            self.angles.0.y -= pixels.x * DEGREES_PER_PIXEL;
            self.has_turned = true;
        }
    }

    /// The new place, if it has changed. A camera at rest leaves the player to scripts.
    pub fn advance(&mut self, elapsed: Duration) -> Option<(Vec3, Angle)> {
        let axis = |more, less| {
            f32::from(self.held.contains(&more)) - f32::from(self.held.contains(&less))
        };
        let direction = self.angles.forward() * axis(KeyCode::KeyW, KeyCode::KeyS)
            + self.angles.right() * axis(KeyCode::KeyD, KeyCode::KeyA)
            + Vec3::Z * axis(KeyCode::Space, KeyCode::ControlLeft);
        let speed = if self.held.contains(&KeyCode::ShiftLeft) { SPEED * SPRINT } else { SPEED };
        self.origin += direction * speed * elapsed.as_secs_f32().min(0.25);
        (std::mem::take(&mut self.has_turned) || direction != Vec3::ZERO)
            .then(|| (self.origin, self.angles.normalised()))
    }
}
