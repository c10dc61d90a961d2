use glam::{Vec3, Vec4};

use super::lighting::Lighting;
use crate::engine::fault::Result;
use crate::engine::opened::Opened;
use crate::engine::resources::MaterialId;
use crate::report::Diagnostics;

pub const MOST_CLIP_PLANES: usize = 6;

/// The `render` settings that go into vertices and paints, and so need no command.
#[derive(Debug)]
pub struct Settings {
    pub material: MaterialId,
    pub color_modulation: Vec3,
    pub blend: f32,
    pub material_override: Option<MaterialId>,
    pub overrides_by_index: [Option<MaterialId>; 32],
    world_override: Option<WorldOverride>,
    pub model_lighting: Lighting,
    pub suppress_engine_lighting: bool,
    pub full_bright: bool,
    /// Opaque things show their distance in place of their colour, and nothing else shows.
    pub is_depth_pass: bool,
    pub fog: Fog,
    pub clipping: bool,
    /// Whether each pushed minification and magnification filter is smooth.
    pub filters: [Vec<bool>; 2],
    pub(super) planes: Vec<Vec4>,
    pub(super) opened_planes: Opened,
}

/// It lasts to the end of the first frame whose world is drawn with it.
#[derive(Debug)]
struct WorldOverride {
    material: MaterialId,
    is_spent: bool,
}

#[derive(Clone, Copy, Debug)]
pub struct Fog {
    pub mode: i32,
    pub color: [u8; 3],
    pub start: f32,
    pub end: f32,
    pub density: f32,
    pub height: f32,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            material: MaterialId::ERROR,
            color_modulation: Vec3::ONE,
            blend: 1.0,
            material_override: None,
            overrides_by_index: [None; 32],
            world_override: None,
            model_lighting: Lighting::FULL_BRIGHT,
            suppress_engine_lighting: false,
            full_bright: false,
            is_depth_pass: false,
            fog: Fog { mode: 0, color: [0; 3], start: 0.0, end: 0.0, density: 1.0, height: 0.0 },
            clipping: false,
            filters: Default::default(),
            planes: Vec::new(),
            opened_planes: Opened::default(),
        }
    }
}

impl Settings {
    pub(super) fn close_all(&mut self, diagnostics: &mut Diagnostics) {
        self.opened_planes.close_all(diagnostics);
        self.planes.clear();
        self.is_depth_pass = false;
        self.world_override.take_if(|world| world.is_spent);
        self.filters.iter_mut().for_each(Vec::clear);
    }

    pub fn override_world(&mut self, material: Option<MaterialId>) {
        self.world_override = material.map(|material| WorldOverride { material, is_spent: false });
    }

    pub fn spend_world_override(&mut self) -> Option<MaterialId> {
        let world = self.world_override.as_mut()?;
        world.is_spent = true;
        Some(world.material)
    }

    pub fn pop_clip_plane(&mut self) -> Result {
        self.planes.pop();
        self.opened_planes.close("render.PopCustomClipPlane")
    }

    pub(super) fn lighting(&self) -> &Lighting {
        match (self.full_bright, self.suppress_engine_lighting) {
            (true, _) => &Lighting::FULL_BRIGHT,
            (_, true) => &self.model_lighting,
            _ => &Lighting::DAYLIGHT,
        }
    }
}
