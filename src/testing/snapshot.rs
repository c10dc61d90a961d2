//! Snapshots: plain RGB PNG files in `snapshots/<test file's stem>/`, beside the test.

use serde::Serialize;

use super::provenance::Provenance;
use crate::assets::picture;
use crate::content::File;
use crate::content::project::SnapshotFile;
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
    /// Lines on how the snapshot was drawn otherwise, if it was.
    pub contrast: String,
    picture: Option<Image>,
}

pub struct Snapshot<'a> {
    name: String,
    /// That of this run's pictures.
    provenance: &'a Provenance,
    expected: SnapshotFile,
    /// What a failed comparison leaves: `.new.png` and `.diff.png`.
    actual: SnapshotFile,
    difference: SnapshotFile,
}

impl<'a> Snapshot<'a> {
    pub fn locate(test: &File, name: &str, provenance: &'a Provenance) -> Result<Self, String> {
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
        let file = |kind| SnapshotFile::locate(test, &format!("{name}{kind}.png"));
        Ok(Self {
            name: name.to_owned(),
            provenance,
            expected: file("")?,
            actual: file(".new")?,
            difference: file(".diff")?,
        })
    }

    /// `None` if the picture matches.
    pub fn compare(&self, actual: &Image, tolerance: Tolerance) -> Option<Difference> {
        let expected = match self.expected.read() {
            None => Err("does not exist (run with --update to write it)".to_owned()),
            Some(read) => read
                .and_then(|bytes| Ok((picture::decode(&bytes, &Limits::default())?, bytes)))
                .map_err(|cause| format!("cannot be read: {cause}")),
        };
        let (expected, file) = match expected {
            Ok(read) => read,
            Err(cause) => {
                return Some(Difference {
                    summary: format!("{} {cause}", self.expected.name()),
                    is_comparable: false,
                    contrast: String::new(),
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
        let contrast =
            Provenance::read(&file).map(|then| then.contrast(self.provenance)).unwrap_or_default();
        Some(Difference { summary, is_comparable: true, contrast, picture: Some(picture) })
    }

    /// Leaves `.new.png` and, if there was a snapshot, `.diff.png`.
    pub fn record(&self, actual: &Image, difference: Difference) -> Result<Mismatch, String> {
        self.remove_leftovers();
        let keep = |picture: &Image, file| {
            self.save(picture, file).map_err(|error| format!("{}; {error}", difference.summary))
        };
        Ok(Mismatch {
            name: self.name.clone(),
            expected: difference.is_comparable.then(|| self.expected.name()),
            actual: keep(actual, &self.actual)?,
            difference: difference
                .picture
                .map(|picture| keep(&picture, &self.difference))
                .transpose()?,
            summary: difference.summary,
        })
    }

    pub fn update(&self, actual: &Image) -> Result<String, Error> {
        let name = self.save(actual, &self.expected)?;
        self.remove_leftovers();
        Ok(name)
    }

    pub fn remove_leftovers(&self) {
        self.actual.remove();
        self.difference.remove();
    }

    /// Returns the file's name.
    fn save(&self, picture: &Image, file: &SnapshotFile) -> Result<String, Error> {
        let png = self.provenance.encode(picture);
        file.write(&png.map_err(|cause| Error::writing(file.name().as_ref(), cause))?)?;
        Ok(file.name())
    }
}
