//! What `lua/engine/libraries/file.lua` is built on. Every path goes through the mounts.

use crate::api::Realm;
use crate::content::Search;
use crate::script::args::{Arg, Bytes, Read};
use crate::script::registry::Api;
use crate::script::returns::Data;
use crate::script::stack::Slot;
use crate::services::{Services, SharedMounts};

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
    api.approximate(
        "game.MountGMA",
        "A model that was already found missing is not loaded again.",
        mount_gma,
    );
}

/// Whether it worked, and if so the files that the archive holds.
fn mount_gma(services: &mut Services, path: String) -> (bool, Option<Data>) {
    let opened = services.mounts.borrow().open_gma(&path);
    let notices = &mut services.engine.resources.loader.notices;
    match opened {
        Some(Ok(archive)) => {
            services.mount(&archive);
            return (true, Some(archive.archive_paths().collect()));
        }
        Some(Err(cause)) => notices.warn_damaged(&path, &cause),
        None => notices.warn("missing-asset", format!("there is no archive '{path}' to mount")),
    }
    (false, None)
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
