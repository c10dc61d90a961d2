//! Files as people save them give the picture that a clean file does.

use encoding_rs::{Encoding, WINDOWS_1251, WINDOWS_1252};

use crate::support::{BLACK, Folder, GREEN, Outcome, SMALL};

type Saver = dyn Fn(&str) -> Vec<u8>;

const MATERIAL: &str =
    "// green\nUnlitGeneric\n{\n$basetexture vgui/white\n$color \"[0 1 0]\"\n}\n";

fn script(text: &str) -> String {
    format!(
        "-- {text}\nhook.Add('HUDPaint', 'a', function()\n// {text}\nsurface.SetDrawColor(255, 255, 255)
        surface.SetMaterial(Material('Sub\\\\GREEN')) surface.DrawTexturedRect(0, 60, 4, 4)
        draw.SimpleText('{text}') end)\n"
    )
}

fn render(names: [&str; 3], text: &str, save: &Saver) -> (Vec<u8>, Outcome) {
    let ([addon, lua, vmt], folder) = (names, Folder::new());
    folder
        .write(&format!("{addon}/{lua}"), save(&script(text)))
        .write(&format!("{addon}/{vmt}"), save(MATERIAL));
    let outcome = Outcome::of(folder.command(&format!("render {SMALL} -o out.png")).arg(addon));
    outcome.exits(0);
    assert_eq!(folder.pixel(1, 61), GREEN);
    assert!(folder.picture("out.png").pixels().take(64 * 16).any(|pixel| pixel.0 != BLACK));
    (folder.read("out.png"), outcome)
}

const PLAIN_NAMES: [&str; 3] = ["addon", "lua/autorun/a.lua", "materials/sub/green.vmt"];

fn clean(text: &str) -> Vec<u8> {
    render(PLAIN_NAMES, text, &|text| text.into()).0
}

#[test]
fn unicode_forms_and_line_ends() {
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    let savers: [&Saver; 6] = [
        &|text| format!("\u{FEFF}{text}").into(),
        &move |text| utf16(&format!("\u{FEFF}{text}"), u16::to_le_bytes),
        &move |text| utf16(&format!("\u{FEFF}{text}"), u16::to_be_bytes),
        &move |text| utf16(text, u16::to_le_bytes),
        &|text| text.replace('\n', "\r\n").into(),
        &|text| text.replace('\n', "\r").into(),
    ];
    let expected = clean("Santé Жизнь");
    for (index, save) in savers.into_iter().enumerate() {
        assert!(render(PLAIN_NAMES, "Santé Жизнь", save).0 == expected, "saver {index}");
    }
}

#[test]
fn code_pages_are_guessed_and_the_guess_is_told() {
    let pages: [(&'static Encoding, _); 2] =
        [(WINDOWS_1252, "Santé déjà épuisée"), (WINDOWS_1251, "Здоровье игрока")];
    for (page, text) in pages {
        let (picture, outcome) = render(PLAIN_NAMES, text, &move |text| page.encode(text).0.into());
        outcome.says(page.name()).says("a.lua");
        assert!(picture == clean(text), "{}", page.name());
    }
}

#[test]
fn names_in_any_case_and_script() {
    let names = ["мой addon 日本", "Lua/AutoRun/A.LUA", "Materials/SUB/Green.VMT"];
    assert!(render(names, "Hi", &|text| text.into()).0 == clean("Hi"));
}

#[test]
fn file_read_gives_the_true_bytes() {
    let folder = Folder::with("lua/autorun/a.lua", "print(file.Read('b.lua', 'LUA'):byte(1, -1))");
    folder
        .write("lua/b.lua", b"\xFF\xFEa\0\r\0")
        .render(".")
        .exits(0)
        .says("255\t254\t97\t0\t13\t0");
}
