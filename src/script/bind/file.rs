//! What `lua/engine/libraries/file.lua` is built on. Every path goes through the mounts.

use crate::api::Realm;
use crate::content::Search;
use crate::script::args::{Arg, Bytes, Read};
use crate::script::registry::Api;
use crate::script::returns::Data;
use crate::script::stack::Slot;
use crate::services::SharedMounts;

pub fn register(api: &mut Api) {
    api.realm(Realm::Shared);
    api.private("readFile", |mounts: &mut SharedMounts, path: String, search: Search| {
        mounts.borrow().read(search, &path).map(|(name, bytes)| {
            bytes.map(Data::String).map_err(|cause| format!("cannot read {name}: {cause}"))
        })
    });
    api.exact("file.Exists", |mounts: &mut SharedMounts, path: String, search: Search| {
        mounts.borrow().size(search, &path).is_some() || mounts.borrow().is_folder(search, &path)
    });
    api.exact("file.IsDir", |mounts: &mut SharedMounts, path: String, search: Search| {
        mounts.borrow().is_folder(search, &path)
    });
    api.exact("file.Size", |mounts: &mut SharedMounts, path: String, search: Search| {
        mounts.borrow().size(search, &path).map_or(-1.0, |size| size as f64)
    });
    api.private("listFolder", |mounts: &mut SharedMounts, path: String, search: Search| {
        Data::Table(
            mounts
                .borrow()
                .list(search, &path)
                .into_iter()
                .map(|(name, is_folder)| (name.into(), is_folder.into()))
                .collect(),
        )
    });
    api.private(
        "writeData",
        |mounts: &mut SharedMounts, path: String, Bytes(bytes), append: bool| {
            mounts.borrow_mut().data.write(&path, &bytes, append)
        },
    );
    api.exact("file.CreateDir", |mounts: &mut SharedMounts, path: String| {
        mounts.borrow_mut().data.create_folder(&path)
    });
    api.exact("file.Delete", |mounts: &mut SharedMounts, path: String| {
        mounts.borrow_mut().data.delete(&path)
    });
}

/// Left out it is DATA, and `true` is an old way to say GAME.
impl Arg for Search {
    fn read(slot: Slot) -> Read<Self> {
        if !slot.is_truthy() {
            return Ok(Self::Data);
        }
        Ok(match &*slot.read::<String>().unwrap_or_default().to_uppercase() {
            "DATA" => Self::Data,
            "LUA" | "LCL" | "LSV" => Self::Lua,
            _ => Self::Game,
        })
    }
}
