//! Snapshots: plain RGB PNG files in `snapshots/<test file's stem>/`, beside the test.

use std::fs;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use serde::Serialize;

use crate::assets::{picture, shown};
use crate::report::{Error, Limits};
use crate::script::Tolerance;
use crate::stream::Image;

/// A failed comparison, and the files that show it.
#[derive(Clone, Debug, Serialize)]
pub struct Mismatch {
    pub name: String,
    pub summary: String,
    pub expected: Option<String>,
    pub actual: String,
    pub difference: Option<String>,
}

pub struct Difference {
    pub summary: String,
    /// Whether there was a snapshot to compare with.
    pub is_comparable: bool,
    picture: Option<Image>,
}

pub struct Snapshot {
    folder: PathBuf,
    name: String,
}

impl Snapshot {
    pub fn locate(test: &Path, name: &str) -> Result<Self, String> {
        let is_forbidden = |c: char| c.is_control() || r#"/\:*?"<>|"#.contains(c);
        let is_reserved = [".new", ".diff"].iter().any(|ending| name.ends_with(ending));
        if name.is_empty()
            || name.len() > 200
            || name.starts_with('.')
            || name.contains(is_forbidden)
            || is_reserved
        {
            return Err(format!(
                "'{name}' cannot name a snapshot: it must be a plain file name, valid on every system"
            ));
        }
        let all = test.with_file_name("snapshots");
        let snapshot =
            Self { folder: all.join(test.file_stem().unwrap_or_default()), name: name.to_owned() };
        // A link in someone else's repository could aim a write anywhere.
        let paths = ["", ".new", ".diff"]
            .map(|kind| snapshot.path(kind))
            .into_iter()
            .chain([all, snapshot.folder.clone()]);
        match paths.into_iter().find(|path| path.is_symlink()) {
            Some(link) => {
                Err(format!("{} is a link, and snapshots are not kept behind links", shown(&link)))
            }
            None => Ok(snapshot),
        }
    }

    fn path(&self, kind: &str) -> PathBuf {
        self.folder.join(format!("{}{kind}.png", self.name))
    }

    /// `None` if the picture matches.
    pub fn compare(&self, actual: &Image, tolerance: Tolerance) -> Option<Difference> {
        let path = self.path("");
        let expected = match fs::read(&path) {
            Err(cause) if cause.kind() == ErrorKind::NotFound => {
                Err("does not exist (run with --update to write it)".to_owned())
            }
            read => read
                .map_err(|cause| cause.to_string())
                .and_then(|bytes| picture::decode(&bytes, false, &Limits::default()))
                .map_err(|cause| format!("cannot be read: {cause}")),
        };
        let expected = match expected {
            Ok(expected) => expected,
            Err(cause) => {
                return Some(Difference {
                    summary: format!("{} {cause}", shown(&path)),
                    is_comparable: false,
                    picture: None,
                });
            }
        };

        let distance = |x, y| match (expected.get(x, y), actual.get(x, y)) {
            (Some(a), Some(b)) => {
                (0..3).map(|channel| a[channel].abs_diff(b[channel])).max().unwrap_or(0)
            }
            _ => u8::MAX,
        };
        let distances = Image::from_fn(actual.size().max(expected.size()), distance);
        let is_changed = |distance: &&u8| **distance > tolerance.levels;
        let count = distances.pixels().iter().filter(is_changed).count();
        let summary = if expected.size() != actual.size() {
            format!(
                "a {}x{} picture, but the snapshot is {}x{}",
                actual.width(),
                actual.height(),
                expected.width(),
                expected.height()
            )
        } else if count > tolerance.pixels {
            let first =
                distances.pixels().iter().position(|distance| is_changed(&distance)).unwrap_or(0)
                    as u32;
            let most = distances.pixels().iter().max().unwrap_or(&0);
            let (x, y) = (first % actual.width(), first / actual.width());
            format!(
                "{count} of {} pixels changed, by up to {most} levels, the first at ({x}, {y})",
                distances.pixels().len()
            )
        } else {
            return None;
        };
        // Changed pixels are magenta on a dimmed copy of the picture.
        let picture = Image::from_fn(distances.size(), |x, y| match actual.get(x, y) {
            Some([r, g, b, _]) if distance(x, y) <= tolerance.levels => [r / 4, g / 4, b / 4, 255],
            _ => [255, 0, 255, 255],
        });
        Some(Difference { summary, is_comparable: true, picture: Some(picture) })
    }

    /// Leaves `.new.png` and, if there was a snapshot, `.diff.png`.
    pub fn record(&self, actual: &Image, difference: Difference) -> Result<Mismatch, Error> {
        self.remove_leftovers();
        let save = |picture: &Image, kind| {
            picture.save_png(self.path(kind)).map(|()| shown(&self.path(kind)))
        };
        Ok(Mismatch {
            name: self.name.clone(),
            expected: difference.is_comparable.then(|| shown(&self.path(""))),
            actual: save(actual, ".new")?,
            difference: difference.picture.map(|picture| save(&picture, ".diff")).transpose()?,
            summary: difference.summary,
        })
    }

    pub fn update(&self, actual: &Image) -> Result<String, Error> {
        actual.save_png(self.path(""))?;
        self.remove_leftovers();
        Ok(shown(&self.path("")))
    }

    pub fn remove_leftovers(&self) {
        for kind in [".new", ".diff"] {
            // Most of the time there is none.
            _ = fs::remove_file(self.path(kind));
        }
    }
}
