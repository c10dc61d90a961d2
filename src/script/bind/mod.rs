//! The bindings, one file for each library. A binding reads its arguments and forwards them.

mod cam;
mod file;
mod host;
mod material;
mod matrix;
mod mesh;
mod model;
mod render;
mod rig;
mod shapes;
mod sql;
mod stencil;
mod surface;
mod target;
mod testing;
mod triple;
mod util;
mod vector;

use std::cell::Cell;
use std::rc::Rc;

pub use testing::{Harness, Tolerance};

use super::registry::Api;
use super::{Heartbeat, Manifest, Setup};
use crate::api::Declaration;

pub fn register(api: &mut Api, setup: &Setup, inbox: Rc<Cell<Option<Manifest>>>) {
    register_always(api, setup.heartbeat.clone(), inbox);
    if let Some(harness) = &setup.harness {
        testing::register(api, harness);
    }
}

/// What the bindings declare.
pub fn declared() -> Vec<Declaration> {
    let mut api = Api::default();
    register_always(&mut api, Heartbeat::default(), Rc::default());
    api.bindings.into_iter().filter_map(|binding| binding.declaration).collect()
}

fn register_always(api: &mut Api, heartbeat: Heartbeat, inbox: Rc<Cell<Option<Manifest>>>) {
    host::register(api, heartbeat.clone(), inbox);
    sql::register(api, heartbeat);
    let libraries = [
        cam::register,
        file::register,
        material::register,
        matrix::register,
        mesh::register,
        model::register,
        render::register,
        rig::register,
        shapes::register,
        stencil::register,
        surface::register,
        target::register,
        util::register,
        vector::register,
    ];
    libraries.iter().for_each(|register| register(api));
}
