use glam::Vec3;

/// The game's model lighting, worked out at each vertex: an ambient cube and a few lights.
#[derive(Clone, Copy, Debug)]
pub struct Lighting {
    /// Linear light from +X, -X, +Y, -Y, +Z and -Z.
    pub cube: [Vec3; 6],
    pub lights: [Option<Light>; 4],
}

#[derive(Clone, Copy, Debug)]
pub struct Light {
    pub color: Vec3,
    /// `None` for a light that is infinitely far away.
    pub position: Option<Vec3>,
    /// The way it shines.
    pub direction: Vec3,
    /// Constant, linear and quadratic.
    pub falloff: Vec3,
    /// The cosines of a spotlight's inner and outer angles.
    pub cone: Option<[f32; 2]>,
    /// How sharply a spotlight fades between those.
    pub cone_exponent: f32,
}

impl Lighting {
    /// The stage's light. Every side of a box gets a shade of its own.
    pub const DAYLIGHT: Self = Self {
        cube: [
            Vec3::splat(0.30),
            Vec3::splat(0.36),
            Vec3::splat(0.26),
            Vec3::splat(0.20),
            Vec3::splat(0.50),
            Vec3::splat(0.12),
        ],
        lights: [
            Some(Light {
                color: Vec3::new(0.58, 0.56, 0.52),
                position: None,
                direction: Vec3::new(0.48, -0.36, -0.8),
                falloff: Vec3::X,
                cone: None,
                cone_exponent: 1.0,
            }),
            None,
            None,
            None,
        ],
    };

    pub const FULL_BRIGHT: Self = Self { cube: [Vec3::ONE; 6], lights: [None; 4] };

    /// The stage's light on a surface, which is the same everywhere.
    pub fn daylight(normal: Vec3) -> Vec3 {
        Self::DAYLIGHT.at(Vec3::ZERO, normal)
    }

    /// A vertex without a normal is lit as if it faced up.
    pub fn at(&self, position: Vec3, normal: Vec3) -> Vec3 {
        let normal = normal.normalize_or(Vec3::Z);
        let side = |axis: usize| {
            self.cube[2 * axis + usize::from(normal[axis] < 0.0)] * normal[axis].powi(2)
        };
        let direct: Vec3 =
            self.lights.iter().flatten().map(|light| light.at(position, normal)).sum();
        side(0) + side(1) + side(2) + direct
    }
}

impl Light {
    /// The falloff that leaves half of the light at one distance and, if it can without first
    /// brightening, a 256th at another.
    pub fn falloff_through(half: f32, end: f32) -> Vec3 {
        let half = half.max(1e-3);
        let end = if end > half { end } else { 2.0 * half };
        let quadratic = ((255.0 / end - 1.0 / half) / (end - half)).clamp(0.0, half.powi(-2));
        Vec3::new(1.0, 1.0 / half - quadratic * half, quadratic)
    }

    fn at(&self, point: Vec3, normal: Vec3) -> Vec3 {
        let Some(position) = self.position else {
            return self.color * normal.dot(-self.direction).max(0.0);
        };
        let (towards, distance) = (position - point).normalize_and_length();
        let falloff = self.falloff.dot(Vec3::new(1.0, distance, distance * distance)).max(1e-4);
        let cone = self.cone.map_or(1.0, |[inner, outer]| {
            let inside = (towards.dot(-self.direction) - outer) / (inner - outer).max(1e-4);
            if inside > 0.0 { inside.min(1.0).powf(self.cone_exponent.max(0.0)) } else { 0.0 }
        });
        self.color * normal.dot(towards).max(0.0) * cone / falloff
    }
}
