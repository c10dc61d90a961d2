//! The sizes of fonts that Frisket may not ship, so that a stand-in can take exactly their room.
//!
//! After `face NAME`, the table has these lines. Advances are in the order of `characters`, and 0 for one that is absent.
//!
//! - `ems` and `baselines`: pixels, for each height of the cell from 4 to 255.
//! - `design`: the height of capitals, then the advances, in thousandths of an em.
//! - `hinted`: an em, the height of capitals, then a digit of base 36 for each advance, in pixels.

use super::face::Cell;
use crate::assets::stand_in::FONT_METRICS;

const SMALLEST_CELL: i32 = 4;

/// One face at one size, in pixels.
pub struct Metrics {
    pub cell: Cell,
    pub capital_height: f32,
    /// Whether the size is small enough that hinting decides them.
    pub is_hinted: bool,
    pub advances: Vec<(char, Advance)>,
}

#[derive(Clone, Copy)]
pub struct Advance {
    pub pixels: i32,
    pub unrounded: f32,
}

impl Metrics {
    pub fn of(face: &str, height: i32) -> Option<Self> {
        let characters =
            FONT_METRICS.lines().find_map(|line| line.strip_prefix("characters   "))?;
        let lines =
            FONT_METRICS.lines().skip_while(|line| line.strip_prefix("face ") != Some(face));
        let lines: Vec<_> = lines.take_while(|line| !line.is_empty()).collect();
        let line = |key: &str| lines.iter().find_map(|line| line.strip_prefix(key));
        let numbers = |key| Some(line(key)?.split(' ').map_while(|word| word.parse::<i32>().ok()));

        let row = usize::try_from(height - SMALLEST_CELL).ok()?;
        let cell =
            Cell { em: numbers("ems ")?.nth(row)?, baseline: numbers("baselines ")?.nth(row)? };
        let mut design =
            numbers("design ")?.map(|thousandths| (thousandths * cell.em) as f32 / 1000.0);
        let mut capital_height = design.next()?;
        let hinted = line(&format!("hinted {:02} ", cell.em)).and_then(|rest| rest.split_once(' '));
        if let Some((capitals, _)) = hinted {
            capital_height = capitals.parse().ok()?;
        }

        let mut digits =
            hinted.unwrap_or_default().1.chars().filter_map(|digit| digit.to_digit(36));
        let advances = characters.chars().zip(design).map(|(character, unrounded)| {
            let pixels = digits.next().map_or(unrounded.round() as i32, |digit| digit as i32);
            (character, Advance { pixels, unrounded })
        });
        let advances = advances.filter(|(_, advance)| advance.unrounded > 0.0).collect();
        Some(Self { cell, capital_height, is_hinted: hinted.is_some(), advances })
    }
}
