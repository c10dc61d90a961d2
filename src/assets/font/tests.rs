use std::sync::Arc;

use super::face::{Cell, Face};
use super::{Library, Strike, Typesetter, interface_font};
use crate::fuzz::fuzz;

fn face(file: &[u8]) -> Result<Face, String> {
    Face::new(Arc::new(file.to_vec().into()), 0)
}

fn width(strike: &Strike, text: &str) -> i32 {
    Typesetter::default().shape(strike, text).iter().map(|placed| placed.advance).sum()
}

/// The font with `table` added in place of the one called `old`, whose tag must sort as `new` does.
fn with_table(font: &[u8], [old, new]: [&[u8; 4]; 2], table: &[u8]) -> Vec<u8> {
    let mut file = [font, table].concat();
    let entry = file.windows(4).position(|tag| tag == old).unwrap();
    let place = [font.len(), table.len()].map(|number| (number as u32).to_be_bytes());
    file[entry..entry + 4].copy_from_slice(new);
    file[entry + 8..entry + 16].copy_from_slice(place.as_flattened());
    file
}

#[test]
fn a_font_without_advances_is_refused_or_drawn_but_never_panics() {
    let mut file = interface_font(true).to_vec();
    let entry = file.windows(4).position(|tag| tag == b"hhea").unwrap();
    let table = u32::from_be_bytes(*file[entry + 8..].first_chunk().unwrap()) as usize;
    file[table + 34..table + 36].fill(0);
    // swash subtracts 1 from this count, which panics only where overflow is checked.
    assert_eq!(Library::default().add(file).is_err(), cfg!(debug_assertions));
}

/// The font with other names, each given by its platform, kind and text.
fn renamed(font: &[u8], names: &[(u16, u16, &str)]) -> Vec<u8> {
    let (mut words, mut strings) =
        (vec![0, names.len() as u16, 6 + 12 * names.len() as u16], Vec::new());
    for &(platform, kind, text) in names {
        let (encoding, bytes): (_, Vec<u8>) = match platform {
            1 => (0, text.into()),
            _ => (1, text.encode_utf16().flat_map(u16::to_be_bytes).collect()),
        };
        words.extend([platform, encoding, 0, kind, bytes.len() as u16, strings.len() as u16]);
        strings.extend(bytes);
    }
    let table: Vec<_> = words.into_iter().flat_map(u16::to_be_bytes).chain(strings).collect();
    with_table(font, [b"name"; 2], &table)
}

#[test]
fn a_plain_family_name_beats_a_typographic_or_macintosh_one() {
    let [heavy, plain] = [true, false].map(interface_font);
    let mut library = Library::default();
    library.add(renamed(heavy, &[(1, 1, "Kin"), (3, 1, "Kin Bk"), (3, 16, "Kin")])).unwrap();
    let baseline = |library: &mut Library, family| {
        library.find(family, 1000, 400, false).unwrap().0.baseline()
    };
    let [of_heavy, of_plain] = [heavy, plain].map(|font| face(font).unwrap().cell(1000).baseline);
    assert_ne!(of_heavy, of_plain);
    assert_eq!(baseline(&mut library, "Kin"), of_heavy);
    library.add(renamed(plain, &[(3, 1, "Kin")])).unwrap();
    assert_eq!(
        [baseline(&mut library, "Kin"), baseline(&mut library, "Kin Bk")],
        [of_plain, of_heavy]
    );
}

/// DejaVu Sans Mono with a VDMX table of one character set, and rows of an em, a top and a bottom.
fn with_heights(character_set: u8, rows: &[[i16; 3]]) -> Vec<u8> {
    let header =
        [0, 1, 1, i16::from_be_bytes([character_set, 1]), 0x0101, 12, rows.len() as i16, 0];
    let table: Vec<_> =
        header.iter().chain(rows.as_flattened()).flat_map(|word| word.to_be_bytes()).collect();
    // Tags are sorted, and VDMX follows OS/2. The first table, FFTM, is of no use.
    let mut file = with_table(interface_font(true), [b"FFTM", b"VDMX"], &table);
    file[12..12 + 5 * 16].rotate_left(16);
    file
}

#[test]
fn vdmx_gives_the_first_em_of_the_height_or_the_last_below_it() {
    let rows = [[9, 11, -4], [10, 13, -5], [11, 14, -4], [12, 16, -5]];
    let font = face(&with_heights(1, &rows)).unwrap();
    let cells = [15, 17, 18, 20].map(|height| font.cell(height));
    assert_eq!(cells.map(|cell| [cell.em, cell.baseline]), [[9, 11], [9, 11], [10, 13], [11, 14]]);
    // Outside the table, and for character set 0, a cell is 1.164 em with 0.928 above the baseline.
    assert_eq!(font.cell(50), Cell { em: 43, baseline: 40 });
    assert_eq!(face(&with_heights(0, &rows)).unwrap().cell(18), Cell { em: 15, baseline: 14 });
}

#[test]
fn hdmx_gives_the_advances_at_its_sizes() {
    let font = interface_font(true);
    let glyphs = usize::from(face(font).unwrap().font().metrics(&[]).glyph_count);
    let record = [vec![12, 23], vec![23; glyphs]].concat();
    let table = [&[0, 0, 0, 1][..], &(record.len() as u32).to_be_bytes(), &record].concat();
    let mut file = with_table(font, [b"FFTM", b"hdmx"], &table);
    let head = file.windows(4).position(|tag| tag == b"head").unwrap();
    file[12..head].rotate_left(16);
    let widths =
        [14, 23].map(|height| width(&Strike::new(face(&file).unwrap(), height, 400, false), "ab"));
    assert_eq!(widths, [2 * 23, 2 * 12]);
}

#[test]
fn every_face_of_a_collection_is_found() {
    let fonts = [(true, "First"), (false, "Second")]
        .map(|(mono, name)| renamed(interface_font(mono), &[(3, 1, name)]));
    let starts = [20, 20 + fonts[0].len().next_multiple_of(4) as u32];
    let mut file =
        [*b"ttcf", [0, 1, 0, 0], [0, 0, 0, 2], starts[0].to_be_bytes(), starts[1].to_be_bytes()]
            .concat();
    for (mut font, start) in fonts.into_iter().zip(starts) {
        // A collection's tables are placed from the start of the file.
        for at in (20..).step_by(16).take(font[5].into()) {
            let place = font[at..].first_chunk_mut().unwrap();
            *place = (u32::from_be_bytes(*place) + start).to_be_bytes();
        }
        file.resize(start as usize, 0);
        file.extend(font);
    }
    let mut library = Library::default();
    library.add(file).unwrap();
    let is_monospaced = ["First", "Second"].map(|name| {
        let (strike, stand_in) = library.find(name, 20, 400, false).unwrap();
        assert_eq!(stand_in, None);
        width(&strike, "i") == width(&strike, "W")
    });
    assert_eq!(is_monospaced, [true, false]);
}

#[test]
fn fuzzed_fonts() {
    fuzz(&[&with_heights(1, &[[9, 11, -4], [20, 20, -5]])], 200, |file| {
        let Ok(face) = face(file) else { return false };
        _ = face.names();
        let strike = Strike::new(face, 20, 900, true);
        for placed in Typesetter::default().shape(&strike, "Aég€ж") {
            strike.rasterise(placed.glyph);
        }
        true
    });
}
