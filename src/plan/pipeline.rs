use crate::stream::{Blend, Compare, Operation, Shader, StencilFace, Winding};

/// The part of a draw's state that a GPU bakes into a pipeline. A new one costs 20 to 30 ms.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Pipeline {
    pub shader: Shader,
    pub blend: Option<Blend>,
    /// Red, green, blue and alpha, from the lowest bit up.
    pub channels: u8,
    pub cull: Option<Winding>,
    pub has_depth_stencil: bool,
    pub depth_test: bool,
    pub depth_write: bool,
    /// For clockwise and for counter-clockwise triangles.
    pub faces: [StencilFace; 2],
    pub test_mask: u8,
    pub write_mask: u8,
}

impl Pipeline {
    pub const RGB: u8 = 0b0111;
    pub const ALPHA: u8 = 0b1000;

    /// Tests nothing and writes nothing.
    pub fn idle(has_depth_stencil: bool) -> Self {
        Self {
            shader: Shader::default(),
            blend: None,
            channels: 0,
            cull: None,
            has_depth_stencil,
            depth_test: false,
            depth_write: false,
            faces: [StencilFace::IGNORE; 2],
            test_mask: 0xFF,
            write_mask: 0,
        }
    }

    /// The same effect, with every setting that plays no part in it at a fixed value.
    pub fn canonical(mut self) -> Self {
        match self.cull {
            Some(Winding::CounterClockwise) => self.faces[1] = self.faces[0],
            Some(Winding::Clockwise) => self.faces[0] = self.faces[1],
            None => {}
        }
        self.faces = self.faces.map(|face| self.canonical_face(face));

        if !self.faces.iter().any(|face| face.compare.reads()) {
            self.test_mask = 0xFF;
        }
        if !self.writes_stencil() {
            self.write_mask = 0;
        }
        if self.faces.iter().all(|face| face.compare == Compare::Never) {
            (self.channels, self.depth_test, self.depth_write) = (0, false, false);
        }
        if self.channels == 0 {
            self.blend = None;
            // A compiled shader, which may set the depth, counts as discarding.
            if !self.may_discard() {
                self.shader = Shader::default();
            }
        }
        self
    }

    fn canonical_face(&self, mut face: StencilFace) -> StencilFace {
        if self.test_mask == 0 {
            face.compare = if face.compare.holds(0, 0) { Compare::Always } else { Compare::Never };
        }
        let writable = self.write_mask != 0;
        if !writable || face.compare == Compare::Always {
            face.fail = Operation::Keep;
        }
        if !writable || face.compare == Compare::Never {
            (face.pass, face.depth_fail) = (Operation::Keep, Operation::Keep);
        }
        if !self.depth_test {
            face.depth_fail = Operation::Keep;
        }
        face
    }

    /// The blend, if the shader must do it, from a copy of the target in [`FEEDBACK`](crate::stream::TextureId::FEEDBACK).
    pub fn blend_in_shader(&self) -> Option<Blend> {
        self.blend.filter(|_| self.shader.compiled().is_some_and(|compiled| compiled.blends_stored))
    }

    pub fn may_discard(&self) -> bool {
        self.shader.alpha_test || self.shader.compiled().is_some()
    }

    pub fn reads_stencil(&self) -> bool {
        self.faces.iter().any(|face| face.compare.reads())
    }

    pub fn writes_stencil(&self) -> bool {
        self.faces.iter().any(|face| face.writes())
    }

    pub fn writes_picture(&self) -> bool {
        self.channels != 0 || self.depth_write
    }

    pub fn uses_reference(&self) -> bool {
        let replaces = |face: &StencilFace| face.operations().contains(&Operation::Replace);
        self.reads_stencil() || self.faces.iter().any(replaces)
    }
}
