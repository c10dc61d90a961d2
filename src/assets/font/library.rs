use std::sync::{Arc, LazyLock};

use super::face::{Face, FontFile, Style};
use super::strike::Strike;
use crate::assets::stand_in;

/// Real collections have a few dozen at most.
const MOST_FACES_IN_A_FILE: usize = 64;

/// Reading the system's fonts takes a while, so it happens once, and only if a script needs one.
static SYSTEM: LazyLock<fontdb::Database> = LazyLock::new(|| {
    let mut database = fontdb::Database::new();
    database.load_system_fonts();
    database
});

#[derive(Default)]
pub struct Library {
    /// The faces of the addons and the game, each with the [names](Face::names) it answers to.
    shipped: Vec<([Vec<String>; 2], Face)>,
    /// System faces already read.
    installed: Vec<(fontdb::ID, Face)>,
    pub use_system_fonts: bool,
}

impl Library {
    /// Adds a font file, or every face of a collection.
    pub fn add(&mut self, bytes: Vec<u8>) -> Result<(), String> {
        let count = swash::FontDataRef::new(&bytes).map_or(1, |file| file.len());
        let file: FontFile = Arc::new(bytes.into());
        for index in 0..count.clamp(1, MOST_FACES_IN_A_FILE) {
            let face = Face::new(Arc::clone(&file), index as u32)?;
            Strike::prove(&face)?;
            self.shipped.push((face.names(), face));
        }
        Ok(())
    }

    /// The font for lines of a height, and what it is if it only stands in for the one asked for.
    pub fn find(
        &mut self,
        family: &str,
        height: i32,
        weight: u16,
        italic: bool,
    ) -> Result<(Strike, Option<String>), String> {
        let name = family.trim().to_lowercase();
        let closest = |kind: usize| {
            let named = self.shipped.iter().filter(|(names, _)| names[kind].contains(&name));
            named.map(|(_, face)| face).min_by_key(|face| face.style.mismatch(weight, italic))
        };
        // The game's Roboto Black claims a regular weight, and has "Roboto" among its shared names.
        let shipped = closest(0).or_else(|| closest(1));
        if let Some(face) = shipped.cloned().or_else(|| self.installed(&name, weight, italic)) {
            return Ok((Strike::new(face, height, weight, italic), None));
        }
        let (font, description) = stand_in::font(&name, weight, italic);
        Ok((Strike::standing_in(&font, height, weight, italic)?, description))
    }

    fn installed(&mut self, name: &str, weight: u16, italic: bool) -> Option<Face> {
        if !self.use_system_fonts {
            return None;
        }
        let family = SYSTEM
            .faces()
            .filter(|face| face.families.iter().any(|(own, _)| own.to_lowercase() == name));
        let best = family.min_by_key(|face| {
            let own = face.weight.0;
            let style = Style {
                weight: own,
                bold: own >= 700,
                italic: face.style != fontdb::Style::Normal,
            };
            (face.stretch != fontdb::Stretch::Normal, style.mismatch(weight, italic))
        })?;
        if let Some((_, face)) = self.installed.iter().find(|(id, _)| *id == best.id) {
            return Some(face.clone());
        }
        let face = SYSTEM
            .with_face_data(best.id, |bytes, index| {
                Face::new(Arc::new(bytes.to_vec().into()), index)
            })?
            .ok()?;
        self.installed.push((best.id, face.clone()));
        Some(face)
    }
}

/// The font for characters that another lacks. The game's is Tahoma, whose stand-in has the widest coverage.
pub fn fallback(height: i32, weight: u16, italic: bool) -> Result<Strike, String> {
    Strike::standing_in(&stand_in::font("tahoma", weight, italic).0, height, weight, italic)
}

/// The files of the inspector's proportional and monospaced fonts.
pub fn interface_font(monospace: bool) -> &'static [u8] {
    stand_in::font(if monospace { "dejavu sans mono" } else { "roboto" }, 400, false).0.file
}
