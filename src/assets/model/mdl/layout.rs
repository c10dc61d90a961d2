//! The structures of MDL, VVD and VTX files, as they lie on disk.
//!
//! An offset counts from the start of the structure that holds it. Fields that Frisket has no use
//! for start with an underscore.

use bytemuck::{Pod, Zeroable};
use glam::{Affine3A, Mat3, Vec2, Vec3};

use crate::assets::bytes::{Offset, Span};

/// Declares structures without padding, and checks each one's size against the format's.
macro_rules! structures {
    ($($(#[$doc:meta])* $name:ident, $size:literal { $($(#[$note:meta])* $field:ident: $type:ty,)* })*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Pod, Zeroable)]
        #[repr(C, packed)]
        pub struct $name { $($(#[$note])* pub $field: $type,)* }
        const _: () = assert!(size_of::<$name>() == $size);
    )*};
}

structures! {
    Header, 360 {
        _signature: [u8; 4],
        version: u32,
        _checksum: u32,
        _name: [u8; 64],
        _length: u32,
        _eye_and_light_positions: [Vec3; 2],
        _hull: [Vec3; 2],
        _view_bounds: [Vec3; 2],
        _flags: u32,
        bones: Span,
        _bone_controllers: Span,
        hitbox_sets: Span,
        animations: Span,
        sequences: Span,
        _caches: [u32; 2],
        textures: Span,
        texture_folders: Span,
        skin_slots: u32,
        skins: Span,
        body_parts: Span,
        attachments: Span,
        _transitions: [u32; 3],
        _flexes: [Span; 3],
        _ik_chains: Span,
        _mouths: Span,
        pose_parameters: Span,
        _surface_property: Offset,
        _key_values: [u32; 2],
        _ik_locks: Span,
        _mass: f32,
        _contents: u32,
        includes: Span,
        _cache: u32,
        /// The path of the ANI file.
        block_file: Offset,
        blocks: Span,
    }

    /// Three rows of four.
    Matrix, 48 {
        rows: [[f32; 4]; 3],
    }

    Bone, 216 {
        name: Offset,
        parent: i32,
        _controllers: [i32; 6],
        position: Vec3,
        rotation: [f32; 4],
        /// The rotation again, in radians about X, Y and Z.
        angles: Vec3,
        /// The units of the numbers in its tracks.
        position_scale: Vec3,
        angle_scale: Vec3,
        inverse_bind: Matrix,
        _alignment: [f32; 4],
        flags: u32,
        procedure_kind: u32,
        procedure: Offset,
        _physics_bone: u32,
        surface_property: Offset,
        contents: u32,
        _unused: [u32; 8],
    }

    /// The procedure that blends placements by another bone's rotation.
    Driver, 12 {
        control: u32,
        triggers: Span,
    }

    Trigger, 48 {
        falloff: f32,
        control_rotation: [f32; 4],
        position: Vec3,
        rotation: [f32; 4],
    }

    Attachment, 92 {
        name: Offset,
        _flags: u32,
        bone: u32,
        offset: Matrix,
        _unused: [u32; 8],
    }

    HitboxSet, 12 {
        name: Offset,
        boxes: Span,
    }

    Hitbox, 68 {
        bone: u32,
        group: i32,
        bounds: [Vec3; 2],
        _name: Offset,
        _unused: [u32; 8],
    }

    Animation, 100 {
        _header: Offset,
        name: Offset,
        rate: f32,
        flags: u32,
        frames: u32,
        movements: Span,
        _unused: [u32; 6],
        /// Where the tracks are, unless there are sections.
        whole: Section,
        _ik_rules: [u32; 3],
        _hierarchy: Span,
        sections: Offset,
        section_frames: u32,
        _first_frames: [u32; 3],
    }

    /// The tracks of a run of frames.
    Section, 8 {
        /// Block 0 is the MDL file itself, where the offset counts from the animation.
        block: i32,
        tracks: Offset,
    }

    /// A part of the ANI file.
    Block, 8 {
        start: u32,
        _end: u32,
    }

    /// One bone's motion. Its rotation follows, and then its position.
    Track, 4 {
        bone: u8,
        flags: u8,
        /// Zero in the last.
        next: u16,
    }

    /// Stands for `frames` frames. `values` numbers follow, of which the last repeats.
    Run, 2 {
        values: u8,
        frames: u8,
    }

    Movement, 44 {
        _last_frame: u32,
        _flags: u32,
        _speeds: [f32; 2],
        _yaw: f32,
        _direction: Vec3,
        position: Vec3,
    }

    Sequence, 212 {
        _header: Offset,
        label: Offset,
        activity: Offset,
        flags: u32,
        _activity_number: i32,
        activity_weight: i32,
        _events: Span,
        bounds: [Vec3; 2],
        _blend_count: u32,
        animations: Offset,
        _movements: Offset,
        grid: [u32; 2],
        parameters: [i32; 2],
        parameter_starts: [f32; 2],
        parameter_ends: [f32; 2],
        _parameter_parent: i32,
        fades: [f32; 2],
        _transition: [u32; 8],
        _ik_rule_count: u32,
        layers: Span,
        bone_weights: Offset,
        /// Zero if the animations are evenly spaced.
        keys: Offset,
        _ik_locks: Span,
        _key_values: [u32; 2],
        cycle_parameter: i32,
        _unused: [u32; 7],
    }

    Layer, 24 {
        sequence: u16,
        parameter: i16,
        flags: u32,
        ramp: [f32; 4],
    }

    PoseParameter, 20 {
        name: Offset,
        _flags: u32,
        range: [f32; 2],
        period: f32,
    }

    Include, 8 {
        _label: Offset,
        path: Offset,
    }

    Texture, 64 {
        name: Offset,
        _rest: [u32; 15],
    }

    BodyPart, 16 {
        name: Offset,
        model_count: u32,
        _base: u32,
        models: Offset,
    }

    /// One choice of a body part.
    Submodel, 148 {
        name: [u8; 64],
        _kind: u32,
        _radius: f32,
        meshes: Span,
        _vertex_count: u32,
        /// In bytes, among the VVD file's vertices.
        first_vertex: u32,
        _rest: [u32; 15],
    }

    Mesh, 116 {
        slot: u32,
        _model: Offset,
        vertex_count: u32,
        first_vertex: u32,
        _rest: [u32; 25],
    }

    VvdHeader, 64 {
        _identity: [u32; 3],
        _level_count: u32,
        vertex_counts: [u32; 8],
        fixups: Span,
        vertices: Offset,
        _tangents: Offset,
    }

    Fixup, 12 {
        _level: u32,
        first_vertex: u32,
        vertex_count: u32,
    }

    Vertex, 48 {
        shares: [f32; 3],
        bones: [u8; 3],
        bone_count: u8,
        position: Vec3,
        normal: Vec3,
        uv: Vec2,
    }

    /// Body parts and their choices follow as in the MDL file, each a bare `Span`.
    VtxHeader, 36 {
        _hardware: [u32; 5],
        _level_count: u32,
        _replacements: Offset,
        body_parts: Span,
    }

    Level, 12 {
        meshes: Span,
        _switch_point: f32,
    }

    VtxMesh, 9 {
        strip_groups: Span,
        _flags: u8,
    }

    StripGroup, 25 {
        vertices: Span,
        indices: Span,
        _strips: Span,
        _flags: u8,
    }

    StripVertex, 9 {
        _weights: [u8; 4],
        /// Among the vertices of the MDL file's mesh.
        index: u16,
        _bones: [u8; 3],
    }
}

impl From<Matrix> for Affine3A {
    fn from(Matrix { rows }: Matrix) -> Self {
        let [x, y, z, translation] = [0, 1, 2, 3].map(|at| Vec3::from(rows.map(|row| row[at])));
        Self::from_mat3_translation(Mat3::from_cols(x, y, z), translation)
    }
}
