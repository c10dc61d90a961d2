//! The embedded fonts, in place of those of the game and of Windows.

use damascene_fonts_roboto as roboto;

use crate::assets::font::Style;

pub const FONT_METRICS: &str = include_str!("font_metrics.txt");

/// The embedded outlines that stand for a face, and the name of that face in [`FONT_METRICS`], if it is there.
#[derive(Clone, Copy)]
pub struct StandInFont {
    pub file: &'static [u8],
    pub hinting: Hinting,
    pub metrics: &'static str,
    pub style: Style,
    pub symbols: &'static [(char, char)],
}

/// How outlines are brought onto the pixel grid.
#[derive(Clone, Copy, PartialEq)]
pub enum Hinting {
    /// By the font's own instructions.
    Own,
    /// By the auto-hinter, since the font's instructions leave stems blurred where the original's are sharp.
    Automatic,
    /// Only vertically, like the original.
    Soft,
}

#[derive(Clone, Copy)]
enum Outlines {
    DejaVuSans,
    DejaVuSansMono,
    DejaVuSerif,
    LiberationSans,
    Roboto,
}
use Outlines::*;

/// The names that a face answers to, its name in the metrics, its weight, and what draws it.
type Row = (&'static str, &'static str, u16, Outlines);

const FACES: &[Row] = &[
    ("tahoma", "tahoma", 400, DejaVuSans),
    ("tahoma, tahoma bold", "tahomabd", 700, DejaVuSans),
    ("verdana", "verdana", 400, DejaVuSans),
    ("verdana, verdana bold", "verdanab", 700, DejaVuSans),
    ("trebuchet ms", "trebuc", 400, DejaVuSans),
    ("trebuchet ms, trebuchet ms bold", "trebucbd", 700, DejaVuSans),
    ("arial, helvetica, microsoft sans serif", "arial", 400, LiberationSans),
    ("arial, helvetica, arial bold, arial black", "arialbd", 700, LiberationSans),
    ("segoe ui, segoe ui light, segoe ui semilight, calibri", "segoeui", 400, DejaVuSans),
    (
        "segoe ui, segoe ui bold, segoe ui semibold, segoe ui black, calibri",
        "segoeuib",
        700,
        DejaVuSans,
    ),
    ("courier new, courier", "cour", 400, DejaVuSansMono),
    ("courier new, courier, courier new bold", "courbd", 700, DejaVuSansMono),
    ("consolas", "consola", 400, DejaVuSansMono),
    ("consolas, consolas bold", "consolab", 700, DejaVuSansMono),
    ("lucida console, fixedsys, terminal", "lucon", 400, DejaVuSansMono),
    ("times new roman, times, georgia, cambria", "times", 400, DejaVuSerif),
    ("times new roman, times, georgia, cambria", "timesbd", 700, DejaVuSerif),
    ("impact", "impact", 900, Roboto),
    ("marlett", "", 400, DejaVuSans),
    // The game's own.
    ("coolvetica", "coolvetica", 400, Roboto),
    ("roboto th, roboto thin", "roboto-thin", 250, Roboto),
    ("roboto lt, roboto light", "roboto-light", 300, Roboto),
    ("roboto, roboto regular", "roboto-regular", 400, Roboto),
    ("roboto lt, roboto medium", "roboto-medium", 500, Roboto),
    ("roboto, roboto bold", "roboto-bold", 700, Roboto),
    ("roboto bk, roboto black", "roboto-black", 900, Roboto),
    ("roboto cn, roboto condensed", "roboto-condensed", 400, Roboto),
    ("roboto cn, roboto bold condensed", "roboto-boldcondensed", 700, Roboto),
    ("akbar, counter-strike, cs, csd, halflife2, hl2cross, hl2mp", "", 400, Roboto),
    // What the game uses on Linux.
    ("dejavu sans", "", 400, DejaVuSans),
    ("dejavu sans", "", 700, DejaVuSans),
    ("dejavu sans mono", "", 400, DejaVuSansMono),
    ("dejavu sans mono", "", 700, DejaVuSansMono),
    ("dejavu serif", "", 400, DejaVuSerif),
];

/// Marlett's letters are the marks on Windows' buttons.
const MARLETT: &[(char, char)] = &[
    ('0', '_'),
    ('1', '□'),
    ('2', '❐'),
    ('3', '◂'),
    ('4', '▸'),
    ('5', '▴'),
    ('6', '▾'),
    ('7', '▾'),
    ('8', '▸'),
    ('9', '▾'),
    ('a', '✓'),
    ('b', '✓'),
    ('g', '■'),
    ('h', '•'),
    ('i', '•'),
    ('n', '●'),
    ('o', '◢'),
    ('p', '◢'),
    ('r', '✕'),
    ('s', '?'),
    ('t', '▴'),
    ('u', '▾'),
    ('v', '▸'),
    ('w', '◂'),
];

/// The font for a family name in lower case and, unless it is that family's own, a description of it.
pub fn font(name: &str, weight: u16, italic: bool) -> (StandInFont, Option<String>) {
    let style = |weight| Style { weight, bold: weight >= 700, italic: false };
    let closest = |name: &str| {
        let named = FACES.iter().filter(|row| row.0.split(", ").any(|own| own == name));
        named.min_by_key(|row| style(row.2).mismatch(weight, false))
    };
    let known = closest(name);
    let &(_, mut metrics, weight, outlines) =
        known.or_else(|| closest("tahoma")).unwrap_or(&FACES[0]);

    // Only this face has a true italic here. The others are slanted.
    if italic && metrics == "roboto-regular" {
        metrics = "roboto-italic";
    }
    let (family, hinting, file) = outlines.face(weight, metrics == "roboto-italic");
    let description = match known {
        None => Some(format!(
            "{family} at Tahoma's widths, as the game draws a font that is not installed"
        )),
        Some(_) => (!name.starts_with(&family.to_lowercase())).then(|| family.to_owned()),
    };
    let symbols = if name == "marlett" { MARLETT } else { &[] };
    (StandInFont { file, hinting, metrics, style: style(weight), symbols }, description)
}

macro_rules! embedded {
    ($name:literal) => {{
        static FILE: &[u8] = include_bytes!(concat!("../../../fonts/", $name, ".ttf"));
        FILE
    }};
}

impl Outlines {
    /// The family's name, how it is hinted, and the file.
    fn face(self, weight: u16, italic: bool) -> (&'static str, Hinting, &'static [u8]) {
        let pick = |regular, bold| if weight >= 700 { bold } else { regular };
        match self {
            DejaVuSans => {
                ("DejaVu Sans", Hinting::Own, pick(dejavu::sans::regular(), dejavu::sans::bold()))
            }
            DejaVuSansMono => (
                "DejaVu Sans Mono",
                Hinting::Own,
                pick(dejavu::sans_mono::regular(), dejavu::sans_mono::bold()),
            ),
            DejaVuSerif => (
                "DejaVu Serif",
                Hinting::Own,
                pick(dejavu::serif::regular(), dejavu::serif::bold()),
            ),
            LiberationSans => (
                "Liberation Sans",
                Hinting::Automatic,
                pick(embedded!("LiberationSans-Regular"), embedded!("LiberationSans-Bold")),
            ),
            Roboto => {
                let file = match weight {
                    ..300 => embedded!("Roboto-Thin"),
                    300..400 => embedded!("Roboto-Light"),
                    400..500 if italic => roboto::ROBOTO_ITALIC,
                    400..500 => roboto::ROBOTO_REGULAR,
                    500..700 => roboto::ROBOTO_MEDIUM,
                    700..900 => roboto::ROBOTO_BOLD,
                    900.. => embedded!("Roboto-Black"),
                };
                ("Roboto", Hinting::Soft, file)
            }
        }
    }
}
