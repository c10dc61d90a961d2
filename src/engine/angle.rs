use bytemuck::{Pod, Zeroable};
use glam::{Mat3, Mat4, Vec3};

/// Pitch, yaw and roll in degrees. Positive pitch looks down, and positive yaw turns left.
///
/// The arithmetic is single precision, so that results round as they do in the game.
#[derive(Clone, Copy, Debug, Default, PartialEq, Pod, Zeroable)]
#[repr(transparent)]
pub struct Angle(pub Vec3);

impl Angle {
    /// The columns are forward, left and up.
    pub fn basis(self) -> Mat3 {
        let [(sp, cp), (sy, cy), (sr, cr)] =
            self.0.to_array().map(|degrees| degrees.to_radians().sin_cos());
        Mat3::from_cols(
            Vec3::new(cp * cy, cp * sy, -sp),
            Vec3::new(sr * sp * cy - cr * sy, sr * sp * sy + cr * cy, sr * cp),
            Vec3::new(cr * sp * cy + sr * sy, cr * sp * sy - sr * cy, cr * cp),
        )
    }

    pub fn forward(self) -> Vec3 {
        self.basis().x_axis
    }

    pub fn right(self) -> Vec3 {
        // Subtracting keeps a zero from printing as -0.
        Vec3::ZERO - self.basis().y_axis
    }

    pub fn up(self) -> Vec3 {
        self.basis().z_axis
    }

    /// From local space to the world, for something at `origin`.
    pub fn placed_at(self, origin: Vec3) -> Mat4 {
        Mat4::from_mat3_translation(self.basis(), origin)
    }

    pub fn from_basis(Mat3 { x_axis: forward, y_axis: left, z_axis: up }: Mat3) -> Self {
        let level = forward.truncate().length();
        let pitch = degrees(0.0 - forward.z, level);
        // Looking straight up or down, yaw and roll are the same turn; the game calls it yaw.
        Self(match level > 0.001 {
            true => Vec3::new(pitch, degrees(forward.y, forward.x), degrees(left.z, up.z)),
            false => Vec3::new(pitch, degrees(0.0 - left.x, left.y), 0.0),
        })
    }

    /// Pitch and yaw are in [0, 360).
    pub fn facing(direction: Vec3) -> Self {
        if direction.x == 0.0 && direction.y == 0.0 {
            let pitch = if direction.z == 0.0 {
                0.0
            } else if direction.z > 0.0 {
                270.0
            } else {
                90.0
            };
            return Self(Vec3::X * pitch);
        }
        let positive = |angle: f32| if angle < 0.0 { angle + 360.0 } else { angle };
        let pitch = degrees(0.0 - direction.z, direction.truncate().length());
        Self(Vec3::new(positive(pitch), positive(degrees(direction.y, direction.x)), 0.0))
    }

    pub fn facing_with_up(direction: Vec3, up: Vec3) -> Self {
        let forward = direction.normalize_or_zero();
        let left = up.cross(forward).normalize_or_zero();
        Self::from_basis(Mat3::from_cols(forward, left, forward.cross(left)))
    }

    /// Each component in [-180, 180).
    pub fn normalised(self) -> Self {
        let wrap = |angle: f32| ((f64::from(angle) + 180.0).rem_euclid(360.0) - 180.0) as f32;
        Self(self.0.map(wrap))
    }

    pub fn turned_around(self, axis: Vec3, degrees: f32) -> Self {
        let turn = glam::DMat3::from_axis_angle(
            axis.as_dvec3().normalize_or(glam::DVec3::Z),
            f64::from(degrees).to_radians(),
        );
        // Rounding to single precision leaves quarter turns exact, without a trace of -0.
        let exact = |matrix: Mat3| {
            Mat3::from_cols_array(
                &matrix.to_cols_array().map(|v| if v.abs() < 1e-7 { 0.0 } else { v }),
            )
        };
        Self::from_basis(exact(exact(turn.as_mat3()) * exact(self.basis())))
    }
}

fn degrees(y: f32, x: f32) -> f32 {
    f64::from(y).atan2(f64::from(x)).to_degrees() as f32
}
