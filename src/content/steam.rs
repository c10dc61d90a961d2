//! Finding the game in the user's Steam libraries.

use std::path::PathBuf;

use super::path::shown;
use crate::report::Error;

const APP_ID: u32 = 4000;

/// The folder that Steam installed the game in.
pub fn locate_game() -> Result<PathBuf, Error> {
    // A machine can have several, such as a Flatpak beside the ordinary one.
    let steams = steamlocate::locate_all().unwrap_or_default();
    let mut causes = Vec::new();
    for steam in &steams {
        let place = shown(steam.path());
        causes.push(match steam.find_app(APP_ID) {
            Ok(Some((app, library))) => match library.resolve_app_dir(&app) {
                folder if folder.is_dir() => return Ok(folder),
                folder => format!("Steam lists it in {}, which is missing", shown(&folder)),
            },
            Ok(None) => format!("it is in no library of the Steam in {place}"),
            Err(cause) => format!("the Steam in {place} cannot be read: {cause}"),
        });
    }
    let cause =
        if steams.is_empty() { "Steam was not found".to_owned() } else { causes.join("; ") };
    Err(Error::new(format!("cannot find Garry's Mod: {cause}. Name its folder with --game DIR")))
}
