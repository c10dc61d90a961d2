//! The index of folders on the disk, which lets a path match in any letter case.
//!
//! A folder is read when it is first needed, so mounting a huge tree costs nothing.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::ffi::OsString;
use std::fs;
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::time::{Duration, SystemTime};

use rustc_hash::FxHashMap;

use super::path::{components, is_hidden, is_visible_in};
use super::watch::modified;

/// FAT's, the coarsest in use. A folder that changed more lately may change again within the same tick.
const TIMESTAMP_RESOLUTION: Duration = Duration::from_secs(2);

/// A folder's visible entries: each name in lower case, and as it is spelled on the disk.
pub type Listing = BTreeMap<String, OsString>;

/// Each listing with the folder's time of change, which says whether it still holds.
#[derive(Default)]
pub struct DiskIndex(RefCell<FxHashMap<PathBuf, (SystemTime, Rc<Listing>)>>);

impl DiskIndex {
    pub fn listing(&self, folder: &Path) -> Rc<Listing> {
        let changed = modified(folder);
        if let Some((indexed, listing)) = self.0.borrow().get(folder)
            && changed == Some(*indexed)
        {
            return Rc::clone(listing);
        }
        let is_settled =
            |time: &SystemTime| time.elapsed().is_ok_and(|age| age > TIMESTAMP_RESOLUTION);
        let settled = changed.filter(is_settled);
        let listing = Rc::new(read_listing(folder));
        if let Some(time) = settled {
            self.0.borrow_mut().insert(folder.to_owned(), (time, Rc::clone(&listing)));
        }
        listing
    }

    /// Follows a game path from a canonical root without leaving it. An exact spelling wins.
    pub fn descend(&self, root: &Path, path: &str) -> Option<PathBuf> {
        let mut current = root.to_owned();
        for part in components(path)? {
            // A colon would name a drive or a stream.
            if is_hidden(part) || part.contains(':') {
                return None;
            }
            // Windows also answers to short names, such as `GIT~1` for `.git`, which no listing has.
            let is_alias =
                part.contains('~') && !self.listing(&current).contains_key(&part.to_lowercase());
            if !is_alias && current.join(part).exists() {
                current.push(part);
            } else {
                current.push(self.listing(&current).get(&part.to_lowercase())?);
            }
        }
        is_visible_in(&current.canonicalize().ok()?, root).then_some(current)
    }
}

/// Of names that differ only in case, the first in byte order is kept.
pub fn read_listing(folder: &Path) -> Listing {
    let mut listing = Listing::new();
    for spelling in
        fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.file_name())
    {
        let name = spelling.to_string_lossy().to_lowercase();
        if !is_hidden(&name) && listing.get(&name).is_none_or(|other| spelling < *other) {
            listing.insert(name, spelling);
        }
    }
    listing
}
