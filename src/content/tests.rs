use std::fs;
use std::path::Path;
use std::sync::Arc;
use std::time::{Duration, SystemTime};

use super::archive::fixtures::{Files, gma, vpk, zip};
use super::file::Place;
use super::layout::ClassKind;
use super::{File, Game, Mounts, Search, addon};
use crate::api::Realm;
use crate::report::Limits;

fn write(root: &Path, name: &str, contents: impl AsRef<[u8]>) {
    fs::create_dir_all(root.join(name).parent().unwrap()).unwrap();
    fs::write(root.join(name), contents).unwrap();
}

fn mount(mounts: &mut Mounts, path: &Path) -> File {
    let root = mounts.open_folder(path).unwrap();
    assert_eq!(mounts.mount(&root), Some(Vec::new()));
    root
}

/// Runs `check` on the same empty files as a folder, as a GMA, and as a zip with a top folder.
fn in_each_store(names: &[&str], check: impl Fn(&Mounts, &File)) {
    let scratch = tempfile::tempdir().unwrap();
    let wrapped: Vec<_> = names.iter().map(|name| format!("Top/{name}")).collect();
    names.iter().for_each(|name| write(scratch.path(), &format!("folder/{name}"), ""));
    write(
        scratch.path(),
        "a.gma",
        gma(&names.iter().map(|name| (*name, &[][..])).collect::<Vec<_>>()),
    );
    write(
        scratch.path(),
        "a.ZIP",
        zip(&wrapped.iter().map(|name| (&**name, &[][..])).collect::<Vec<_>>()),
    );
    for store in ["folder", "a.gma", "a.ZIP"] {
        let mut mounts = Mounts::new(Limits::default());
        let root = mount(&mut mounts, &scratch.path().join(store));
        assert_eq!(mounts.mount(&mounts.open(&scratch.path().join(store)).unwrap()), None);
        check(&mounts, &root);
    }
}

/// By way of the names that messages give.
fn path_in(root: &File, file: &File) -> String {
    file.name().strip_prefix(&format!("{}/", root.name())).unwrap().to_owned()
}

#[test]
fn folders_and_archives_answer_alike() {
    in_each_store(
        &["Lua/Mine/A.lua", "Lua/b.lua", "Lua/.key", ".git/config", "top.lua"],
        |mounts, root| {
            let find = |search, path| mounts.find(search, path).map(|file| path_in(root, &file));
            assert_eq!(find(Search::Game, "lua\\MINE/./a.LUA").unwrap(), "Lua/Mine/A.lua");
            assert_eq!(find(Search::Lua, "mine/../b.lua").unwrap(), "Lua/b.lua");
            assert_eq!(find(Search::Lua, "top.lua").unwrap(), "top.lua");
            for path in [
                "lua/.key",
                ".git/config",
                "../folder/top.lua",
                "../top/top.lua",
                "lua",
                "top.lua/x",
            ] {
                assert_eq!(find(Search::Game, path), None, "{path}");
            }
            let listed: Vec<_> = mounts.list(Search::Game, "lua").into_iter().collect();
            assert_eq!(listed, [("b.lua".to_owned(), false), ("mine".to_owned(), true)]);
            assert!(
                mounts.is_folder(Search::Lua, "mine") && !mounts.is_folder(Search::Lua, "b.lua")
            );

            let origin = mounts.find(Search::Lua, "mine/a.lua").unwrap();
            assert_eq!(
                path_in(root, &mounts.find_beside(&origin, "../B.lua").unwrap()),
                "Lua/b.lua"
            );
            assert_eq!(mounts.find_beside(&origin, "../../../top/top.lua"), None);
        },
    );
}

#[test]
fn scripts_come_in_the_order_of_each_realm() {
    let names = [
        "vgui/a.lua",
        "postprocess/b.lua",
        "autorun/client/c.lua",
        "autorun/server/s.lua",
        "autorun/Z.lua",
        "autorun/y.lua",
        "autorun/x.txt",
    ];
    let names = names.map(|name| format!("lua/{name}"));
    in_each_store(&names.each_ref().map(|name| &**name), |mounts, root| {
        let stems =
            |realm| addon::scripts(mounts, root, realm).iter().map(File::stem).collect::<String>();
        assert_eq!([stems(Realm::Client), stems(Realm::Server)], ["yzcba", "yzs"]);
        assert_eq!(addon::root_of(&root.child("lua/vgui").unwrap()).as_ref(), Some(root));
    });
}

#[test]
fn classes_of_each_kind_are_found() {
    let names = [
        "lua/entities/Box.lua",
        "lua/entities/door/init.lua",
        "lua/entities/door/shared.lua",
        "lua/entities/notes.txt",
        "lua/weapons/gun/cl_init.lua",
        "lua/weapons/gun/shared.lua",
        "lua/effects/puff.lua",
        "lua/effects/spark/init.lua",
    ];
    in_each_store(&names, |mounts, root| {
        let stem = |file: Option<File>| file.map_or("-".to_owned(), |file| file.stem());
        let found = addon::classes(mounts, root).into_iter();
        let found = found.map(|class| {
            (class.kind, [class.name, stem(class.client), stem(class.server)].join(" "))
        });
        let expected = [
            (ClassKind::Weapon, "gun cl_init shared"),
            (ClassKind::Entity, "box box box"),
            (ClassKind::Entity, "door shared init"),
            (ClassKind::Effect, "puff puff -"),
            (ClassKind::Effect, "spark init -"),
        ];
        assert_eq!(found.collect::<Vec<_>>(), expected.map(|(kind, text)| (kind, text.to_owned())));
    });
}

#[test]
fn all_of_a_folders_lua_is_listed() {
    in_each_store(&["lua/autorun/a.lua", "lua/hud/Server/c.lua", "lua/d.txt"], |_, root| {
        let paths: Vec<_> = addon::all_scripts(root).into_iter().map(|(_, path)| path).collect();
        assert_eq!(paths, ["lua/autorun/a.lua", "lua/hud/server/c.lua"]);
    });
}

#[test]
fn earlier_mounts_win() {
    let scratch = tempfile::tempdir().unwrap();
    write(scratch.path(), "first.gma", gma(&[("a.txt", b"first")]));
    write(scratch.path(), "second/A.txt", "second");
    write(scratch.path(), "second/b.txt", "second");
    let mut mounts = Mounts::new(Limits::default());
    for name in ["first.gma", "second"] {
        mount(&mut mounts, &scratch.path().join(name));
    }
    let read = |path| mounts.read(Search::Game, path).unwrap().1.unwrap();
    assert_eq!([read("a.txt"), read("b.txt")], [&b"first"[..], b"second"]);
}

/// Windows cannot open a folder to set its time.
#[cfg(unix)]
#[test]
fn the_index_and_the_watcher_see_new_and_changed_files() {
    let scratch = tempfile::tempdir().unwrap();
    let (root, long_ago) = (scratch.path(), SystemTime::now() - Duration::from_secs(100));
    write(root, "addon/lua/autorun/a.lua", "");
    write(root, "packed.gma", gma(&[]));
    for name in ["addon/lua/autorun", "addon/lua/autorun/a.lua", "packed.gma"] {
        fs::File::open(root.join(name)).unwrap().set_modified(long_ago).unwrap();
    }
    let mut mounts = Mounts::new(Limits::default());
    let addon = mount(&mut mounts, &root.join("addon"));
    mount(&mut mounts, &root.join("packed.gma"));
    mounts.read_file(&addon::scripts(&mounts, &addon, Realm::Client)[0]).unwrap();
    assert_eq!(mounts.find(Search::Lua, "autorun/new.lua"), None);

    write(root, "addon/unread.txt", "");
    assert!(!mounts.take_change());
    for name in [
        "addon/lua/autorun/a.lua",
        "addon/lua/autorun/New.lua",
        "addon/lua/vgui/b.lua",
        "packed.gma",
    ] {
        write(root, name, "changed");
        assert!(mounts.take_change() && !mounts.take_change(), "{name}");
    }
    assert!(mounts.find(Search::Lua, "autorun/new.lua").is_some());
}

#[test]
fn what_is_kept_from_archives_counts_once_against_the_limit() {
    let (scratch, zeros) = (tempfile::tempdir().unwrap(), vec![0; 600_000]);
    let files: Files = &[("a.ttf", &zeros), ("b.ttf", &zeros)];
    write(scratch.path(), "fonts.zip", zip(files));
    let mut limits = Limits::default();
    limits.set("archive-memory", 1.0).unwrap();
    let mut mounts = Mounts::new(limits);
    mount(&mut mounts, &scratch.path().join("fonts.zip"));
    let keep = |name| mounts.read_to_keep(&mounts.find(Search::Game, name).unwrap());
    assert!(keep("a.ttf").is_ok() && keep("a.ttf").is_ok());
    assert!(keep("b.ttf").unwrap_err().contains("--limit archive-memory"));
}

#[test]
fn the_games_files_are_indexed_once_and_not_watched() {
    let scratch = tempfile::tempdir().unwrap();
    let root = scratch.path();
    let (init, own) = ("garrysmod/lua/includes/init.lua", "garrysmod/addons/own/lua/own.lua");
    write(root, init, "");
    write(root, own, "");
    write(root, "garrysmod/garrysmod_dir.vpk", &vpk(&[("a.txt", b"a")], 2, 0, 0)[0]);

    let mut mounts = Mounts::new(Limits::default());
    let [game, again] = [(); 2].map(|()| Game::open(&mounts, root).unwrap());
    assert!(matches!(
        (&game.roots[1].0, &again.roots[1].0),
        (Place::Packed(first, _), Place::Packed(second, _)) if Arc::ptr_eq(first, second)
    ));
    mounts.mount_game(&game);
    mount(&mut mounts, &root.join("garrysmod/addons/own"));
    for path in ["includes/init.lua", "own.lua"] {
        mounts.read(Search::Lua, path).unwrap().1.unwrap();
    }
    for (name, is_watched) in [(init, false), ("garrysmod/garrysmod_dir.vpk", false), (own, true)] {
        fs::remove_file(root.join(name)).unwrap();
        assert_eq!(mounts.take_change(), is_watched, "{name}");
    }
}
