//! The embedded fonts, in place of those of the game and of Windows.

use damascene_fonts_roboto as roboto;

/// The embedded family that is closest in kind and width.
pub fn font(name: &str, bold: bool, italic: bool) -> (&'static str, &'static [u8]) {
    let is_any = |words: &[&str]| words.iter().any(|word| name.contains(word));
    let pick = |regular: &'static [u8], heavy: &'static [u8]| if bold { heavy } else { regular };
    if is_any(&["mono", "courier", "consol", "code", "fixed", "terminal"]) {
        ("DejaVu Sans Mono", pick(dejavu::sans_mono::regular(), dejavu::sans_mono::bold()))
    } else if is_any(&["times", "georgia", "garamond", "cambria", "serif"]) && !is_any(&["sans"]) {
        ("DejaVu Serif", dejavu::serif::regular())
    } else if is_any(&["verdana", "dejavu"]) {
        ("DejaVu Sans", pick(dejavu::sans::regular(), dejavu::sans::bold()))
    } else if bold || is_any(&["bold", "black", " bk", "impact"]) {
        ("Roboto", roboto::ROBOTO_BOLD)
    } else if is_any(&["medium"]) {
        ("Roboto", roboto::ROBOTO_MEDIUM)
    } else {
        ("Roboto", if italic { roboto::ROBOTO_ITALIC } else { roboto::ROBOTO_REGULAR })
    }
}
