//! Builds LuaJIT, and lists the files under `lua` for `src/script/library.rs` to embed.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

/// Without it, compiled loops never look at the hook that enforces the time limit.
const CHECK_HOOK: &str = "-DLUAJIT_ENABLE_CHECKHOOK";

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=lua");
    let folder = PathBuf::from(env::var_os("OUT_DIR").ok_or(io::ErrorKind::NotFound)?);
    link_luajit(&folder.join("luajit"))?;
    list_library(&folder)
}

fn link_luajit(folder: &Path) -> io::Result<()> {
    let is_msvc = env::var("CARGO_CFG_TARGET_ENV").is_ok_and(|name| name == "msvc");
    let variable = if is_msvc { "CL" } else { "TARGET_CFLAGS" };
    let flags = format!("{} {CHECK_HOOK}", env::var(variable).unwrap_or_default());

    // This script runs after every edit under `lua`, and `luajit_src` always starts afresh.
    let stamp = folder.join("flags");
    if !fs::read_to_string(&stamp).is_ok_and(|built_with| built_with == flags) {
        // SAFETY: this program has one thread.
        #[allow(unsafe_code)]
        unsafe {
            env::set_var(variable, &flags);
        }
        luajit_src::Build::new().out_dir(folder).try_build().map_err(io::Error::other)?;
        fs::write(stamp, flags)?;
    }
    println!("cargo::rustc-link-search=native={}", folder.join("lib").display());
    // All of it, because mlua comes after this crate on the linker's command line.
    let library = if is_msvc { "lua51" } else { "luajit" };
    println!("cargo::rustc-link-lib=static:+whole-archive={library}");
    Ok(())
}

fn list_library(folder: &Path) -> io::Result<()> {
    let mut paths = Vec::new();
    walk(Path::new("lua"), "", &mut paths)?;
    paths.sort();

    let row = |path| {
        format!(
            r#"({path:?}, include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/lua/", {path:?})))"#
        )
    };
    let rows: Vec<_> = paths.iter().map(row).collect();
    fs::write(folder.join("library.rs"), format!("&[{}]", rows.join(",\n")))
}

fn walk(folder: &Path, prefix: &str, paths: &mut Vec<String>) -> io::Result<()> {
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let path = format!("{prefix}{}", entry.file_name().display());
        if entry.file_type()?.is_dir() {
            walk(&entry.path(), &format!("{path}/"), paths)?;
        } else if path.ends_with(".lua") {
            paths.push(path);
        }
    }
    Ok(())
}
