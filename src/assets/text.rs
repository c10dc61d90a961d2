//! Text files as editors save them.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use crate::report::Diagnostic;

pub struct Decoded {
    /// With `\n` for every kind of line end.
    pub text: String,
    /// The encoding, if nothing in the file named it and it had to be guessed.
    pub guessed: Option<&'static str>,
}

impl Decoded {
    /// The warning that the file's encoding had to be guessed, if it had.
    pub fn warning(&self, file: &str) -> Option<Diagnostic> {
        let message = format!("{file} is not UTF-8; reading it as {}", self.guessed?);
        let help = "save it as UTF-8 if its text comes out wrong";
        Some(Diagnostic::warning("encoding", message).with_help(help))
    }
}

pub fn decode(bytes: &[u8]) -> Decoded {
    let (encoding, is_guess) = match Encoding::for_bom(bytes) {
        Some((encoding, _)) => (encoding, false),
        None => match unmarked_utf16(bytes) {
            Some(encoding) => (encoding, true),
            None if str::from_utf8(bytes).is_ok() => (UTF_8, false),
            None => (code_page(bytes), true),
        },
    };
    let (text, _) = encoding.decode_with_bom_removal(bytes);
    // Joining files leaves a second mark, and DOS editors end a file with Ctrl-Z.
    let text = text.trim_start_matches('\u{FEFF}').trim_end_matches(['\u{1A}', '\0']);
    let text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n");
    Decoded { text, guessed: is_guess.then(|| encoding.name()) }
}

/// Code is mostly ASCII, so in UTF-16 most of every other byte is zero.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let (units, _) = bytes.as_chunks::<2>();
    let mostly_zero =
        |side: usize| units.iter().filter(|unit| unit[side] == 0).count() * 2 > units.len();
    match (mostly_zero(0), mostly_zero(1)) {
        (false, true) => Some(UTF_16LE),
        (true, false) => Some(UTF_16BE),
        _ => None,
    }
}

fn code_page(bytes: &[u8]) -> &'static Encoding {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, true);
    detector.guess(None, Utf8Detection::Deny)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_encoding_and_line_end_gives_the_same_text() {
        let clean = "print('Здоровье и броня')\nx = 1\n";
        let utf16 =
            |order: fn(u16) -> [u8; 2], text: &str| text.encode_utf16().flat_map(order).collect();
        let cases: [(Vec<u8>, Option<&str>); 7] = [
            (format!("\u{FEFF}{clean}").into(), None),
            (clean.replace('\n', "\r\n").into(), None),
            (clean.replace('\n', "\r").into(), None),
            (utf16(u16::to_le_bytes, &format!("\u{FEFF}{clean}")), None),
            (utf16(u16::to_be_bytes, &format!("\u{FEFF}{clean}")), None),
            (utf16(u16::to_le_bytes, clean), Some("UTF-16LE")),
            (encoding_rs::WINDOWS_1251.encode(clean).0.into(), Some("windows-1251")),
        ];
        for (bytes, guessed) in cases {
            let decoded = decode(&bytes);
            assert_eq!((decoded.text.as_str(), decoded.guessed), (clean, guessed));
        }
        assert_eq!(decode(b"print('Sant\xE9 \xE9lev\xE9e')").text, "print('Santé élevée')");
    }
}
