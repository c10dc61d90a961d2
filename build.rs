//! Lists the files under `lua`, for `src/script/library.rs` to embed.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=lua");
    let mut paths = Vec::new();
    walk(Path::new("lua"), "", &mut paths)?;
    paths.sort();

    let row = |path| {
        format!(
            r#"({path:?}, include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/lua/", {path:?})))"#
        )
    };
    let rows: Vec<_> = paths.iter().map(row).collect();
    let folder = PathBuf::from(env::var_os("OUT_DIR").ok_or(io::ErrorKind::NotFound)?);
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
