//! The parts of [`Services`] that a binding may ask for, alone or together.

use crate::engine::{
    Cameras, Engine, Fonts, Materials, MeshBuilder, Meshes, Notices, Recorder, Resources, Settings,
    Surface, Textures,
};
use crate::report::{Console, Diagnostics, Limits};
use crate::services::{Clock, Localization, Services, SharedMounts, Sources};

/// A tuple of references to parts that do not overlap.
pub trait Parts<'a> {
    fn borrow(services: &'a mut Services) -> Self;
}

/// Where each part lies.
#[rustfmt::skip]
macro_rules! place {
    ($all:ident, Services) => { *$all };
    ($all:ident, SharedMounts) => { $all.mounts };
    ($all:ident, Sources) => { $all.sources };
    ($all:ident, Localization) => { $all.localization };
    ($all:ident, Console) => { $all.console };
    ($all:ident, Clock) => { $all.clock };
    ($all:ident, Diagnostics) => { $all.diagnostics };
    ($all:ident, Limits) => { $all.limits };
    ($all:ident, Engine) => { $all.engine };
    ($all:ident, Surface) => { $all.engine.surface };
    ($all:ident, MeshBuilder) => { $all.engine.mesh_builder };
    ($all:ident, Recorder) => { $all.engine.recorder };
    ($all:ident, Cameras) => { $all.engine.recorder.cameras };
    ($all:ident, Settings) => { $all.engine.recorder.settings };
    ($all:ident, Resources) => { $all.engine.resources };
    ($all:ident, Textures) => { $all.engine.resources.textures };
    ($all:ident, Materials) => { $all.engine.resources.materials };
    ($all:ident, Meshes) => { $all.engine.resources.meshes };
    ($all:ident, Fonts) => { $all.engine.resources.fonts };
    ($all:ident, Notices) => { $all.engine.resources.loader.notices };
}

/// Each row is a list of parameters that a binding may start with. The borrow checker refuses a row
/// whose parts overlap, so a call checks nothing.
macro_rules! parts {
    ($($($part:ident),+;)*) => {$(
        impl<'a> Parts<'a> for ($(&'a mut $part,)+) {
            #[inline]
            fn borrow(services: &'a mut Services) -> Self {
                ($(&mut place!(services, $part),)+)
            }
        }
    )*};
}

parts! {
    Services; SharedMounts; Sources; Localization; Console; Clock; Diagnostics; Limits;
    Engine; Surface; MeshBuilder; Recorder; Cameras; Settings;
    Resources; Textures; Materials; Meshes; Fonts;

    MeshBuilder, Recorder, Resources;
    Engine, Diagnostics;
    Materials, Notices;
    Meshes, Notices;
    Recorder, Notices;
    Recorder, Resources;
    Recorder, Textures;
    Settings, Materials;
    Sources, Diagnostics;
    Surface, Fonts;
    Surface, Materials;
    Surface, Recorder;
    Surface, Recorder, Resources;
    Surface, Recorder, Resources, Localization;
    Surface, Resources, Localization;
    Textures, Materials;
}
