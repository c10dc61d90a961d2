use std::sync::LazyLock;

use super::face::{BOLD, Face, Match, Typesetter};
use crate::assets::stand_in;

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
    pub fn add(&mut self, bytes: Vec<u8>) -> Result<(), String> {
        let face = Face::new(bytes.into(), 0)?;
        Typesetter::prove(&face)?;
        self.shipped.push((face.names(), face));
        Ok(())
    }

    /// The face, and the name of its family if that only stands in for the one asked for.
    pub fn find(
        &mut self,
        family: &str,
        weight: u16,
        italic: bool,
    ) -> Result<(Match, Option<&'static str>), String> {
        let name = family.trim().to_lowercase();
        let wanted = if weight >= BOLD { 700 } else { 400 };
        let closest = |kind: usize| {
            let named = self.shipped.iter().filter(|(names, _)| names[kind].contains(&name));
            let faces = named.map(|(_, face)| face);
            faces.min_by_key(|face| (face.italic != italic, face.weight.abs_diff(wanted)))
        };
        // The game's Roboto Black claims a regular weight, and has "Roboto" among its shared names.
        let shipped = closest(0).or_else(|| closest(1));
        if let Some(face) = shipped.cloned().or_else(|| self.installed(&name, wanted, italic)) {
            return Ok((Match::new(face, weight, italic), None));
        }
        let (stand_in, bytes) = stand_in::font(&name, weight >= BOLD, italic);
        let face = Match::new(Face::new(bytes.into(), 0)?, weight, italic);
        Ok((face, Some(stand_in).filter(|stand_in| !name.starts_with(&stand_in.to_lowercase()))))
    }

    fn installed(&mut self, name: &str, weight: u16, italic: bool) -> Option<Face> {
        if !self.use_system_fonts {
            return None;
        }
        let family = SYSTEM
            .faces()
            .filter(|face| face.families.iter().any(|(own, _)| own.to_lowercase() == name));
        let best = family.min_by_key(|face| {
            let is_italic = face.style != fontdb::Style::Normal;
            (
                face.stretch != fontdb::Stretch::Normal,
                is_italic != italic,
                face.weight.0.abs_diff(weight),
            )
        })?;
        if let Some((_, face)) = self.installed.iter().find(|(id, _)| *id == best.id) {
            return Some(face.clone());
        }
        let face = SYSTEM
            .with_face_data(best.id, |bytes, index| Face::new(bytes.to_vec().into(), index))?
            .ok()?;
        self.installed.push((best.id, face.clone()));
        Some(face)
    }
}

/// The face for characters that a font lacks: the widest in coverage of those embedded.
pub fn fallback(weight: u16, italic: bool) -> Result<Match, String> {
    let (_, bytes) = stand_in::font("dejavu", weight >= BOLD, italic);
    Ok(Match::new(Face::new(bytes.into(), 0)?, weight, italic))
}

/// The files of the inspector's proportional and monospaced fonts.
pub fn interface_font(monospace: bool) -> &'static [u8] {
    stand_in::font(if monospace { "mono" } else { "roboto" }, false, false).1
}
