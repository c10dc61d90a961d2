//! Text files as editors save them.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use crate::report::Diagnostic;

pub struct Decoded {
    /// With `\n` for every kind of line end.
    pub text: String,
    /// The encoding, if nothing in the file named it and it had to be guessed.
    pub guessed: Option<&'static str>,
    /// In UTF-8, the line of the first byte that is none.
    stray_line: Option<u32>,
}

impl Decoded {
    /// The warning that the file's encoding had to be guessed, or that it has stray bytes.
    pub fn warning(&self, file: &str) -> Option<Diagnostic> {
        if let Some(line) = self.stray_line {
            let message = format!(
                "{file} is UTF-8 but for stray bytes, the first on line {line}; reading each as U+FFFD"
            );
            let help = "type that character again, and save the file as UTF-8";
            return Some(Diagnostic::warning("encoding", message).with_help(help));
        }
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
            None if is_mostly_utf8(bytes) => (UTF_8, false),
            None => (code_page(bytes), true),
        },
    };
    let (text, _) = encoding.decode_with_bom_removal(bytes);
    // Joining files leaves a second mark, and DOS editors end a file with Ctrl-Z.
    let text = text.trim_start_matches('\u{FEFF}').trim_end_matches(['\u{1A}', '\0']);
    let stray =
        bytes.utf8_chunks().next().filter(|it| encoding == UTF_8 && !it.invalid().is_empty());
    Decoded {
        text: with_plain_line_ends(text),
        guessed: is_guess.then(|| encoding.name()),
        stray_line: stray.map(|it| with_plain_line_ends(it.valid()).split('\n').count() as u32),
    }
}

fn with_plain_line_ends(text: &str) -> String {
    text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n")
}

/// Text in a code page seldom forms UTF-8's sequences by chance, so its stray bytes outnumber them.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let strays: usize = bytes.utf8_chunks().map(|chunk| chunk.invalid().len()).sum();
    let characters = bytes.utf8_chunks().flat_map(|chunk| chunk.valid().chars());
    characters.filter(|character| !character.is_ascii()).take(strays).count() == strays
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

    #[test]
    fn a_stray_byte_spoils_only_itself() {
        let decoded = decode(&["a = 'Santé'\r\n-- ".as_bytes(), b"\x92\n"].concat());
        assert_eq!(decoded.text, "a = 'Santé'\n-- \u{FFFD}\n");
        assert!(decoded.warning("a.lua").unwrap().message().contains("line 2"));
    }

    #[test]
    fn code_pages_of_two_bytes_are_not_taken_for_utf8() {
        for (page, text) in [
            (encoding_rs::GBK, "-- 玩家的生命值和护甲显示在屏幕左下角"),
            (encoding_rs::SHIFT_JIS, "-- プレイヤーの体力を画面に表示する"),
            (encoding_rs::EUC_KR, "-- 플레이어의 체력을 화면에 표시합니다"),
        ] {
            assert_eq!(decode(&page.encode(text).0).text, text);
        }
    }
}
