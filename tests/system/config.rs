//! `frisket.toml`.

use crate::support::{Folder, Outcome, frisket, repository};

const PRINT_SCREEN: &str = "print('screen', ScrW(), ScrH())";

fn addon(options: impl AsRef<[u8]>) -> Folder {
    let folder = Folder::with("addon/lua/autorun/client/a.lua", PRINT_SCREEN);
    folder.write("addon/frisket.toml", options);
    folder
}

fn render(folder: &Folder, arguments: &str) -> Outcome {
    folder.run(&format!("render -o out.png --world none {arguments}"))
}

#[test]
fn version_1_still_opens() {
    let sample = repository().join("tests/stored/version-1");
    Outcome::of(&mut frisket(&sample, "test")).exits(0).says("2 passed");
    let other = "test --config game.toml --game nowhere";
    Outcome::of(&mut frisket(&sample, other)).exits(2).says("cannot read nowhere");
}

#[test]
fn it_is_found_from_the_first_path_and_flags_win() {
    let folder = addon("size = '40x30'\nexec = ['print(1 .. 1)']\ncommand = 'echo typed'");
    render(&folder, "addon").exits(0).says("screen\t40\t30").says("11\ntyped");
    render(&folder, "addon/lua/autorun/client/a.lua").exits(0).says("screen\t40\t30");
    let flagged = render(&folder, "addon --size 20x10 --exec print(2+20)");
    flagged.exits(0).says("screen\t20\t10").says("typed\n22").never_says("11");
    render(&folder, "addon --no-config").exits(0).says("screen\t1280\t720");

    folder.write("other/lua/autorun/b.lua", "").write("other/frisket.toml", "size = [8, 8]");
    render(&folder, "other addon")
        .exits(0)
        .says("screen\t8\t8")
        .says("addon/frisket.toml is not used");
    render(&folder, "addon --config other/frisket.toml").exits(0).says("screen\t8\t8");
}

#[test]
fn a_flag_replaces_only_its_own_limit() {
    let folder = addon("size = '64x64'\nlimit = { texture-size = 32, time = 9999 }");
    render(&folder, "addon --limit time=5")
        .exits(2)
        .says("limit of 32 pixels")
        .says("addon/frisket.toml");
}

#[test]
fn a_mistake_is_named_with_its_file_line_and_key() {
    for (line, message) in [
        ("szie = '8x8'", "there is no key named 'szie'; did you mean 'size'?"),
        ("exec_server = ''", "there is no key named 'exec_server'; did you mean 'exec-server'?"),
        ("[scene]", "there is no key named 'scene'; the keys are size, time"),
        ("output = 'a.png'", "there is no key named 'output'"),
        ("config = 'a.toml'", "there is no key named 'config'"),
        ("size = 'big'", "in 'size': 'big' will not do: expected two whole numbers"),
        ("press = ['TAB', 'TABB']", "in 'press': 'TABB' will not do"),
        ("limit.tiem = 3", "in 'limit': 'tiem=3' will not do: there is no limit named 'tiem'"),
        ("literal = 'yes'", "'literal' takes true or false"),
        ("world = ['none']", "'world' takes one string or number"),
        ("mount = 'nowhere'", "in 'mount': cannot read 'nowhere' from addon"),
        ("version = 2", "'version' is 2, and this Frisket reads up to 1"),
        ("size = 8x8", "this is not TOML"),
    ] {
        let folder = addon(format!("# first\nbots = 0\n{line}\n"));
        render(&folder, "addon").exits(2).says(&format!("addon/frisket.toml:3: {message}"));
    }
    render(&addon(r#"game = "C:\Games""#), "addon").exits(2).says("backslash");
    render(&addon("world = “none”"), "addon").exits(2).says("curly quote");
}

#[test]
fn it_may_be_saved_as_notepad_does() {
    let units = "\u{FEFF}# é\r\nsize = '40x30'\r\n".encode_utf16();
    let folder = addon(units.flat_map(u16::to_le_bytes).collect::<Vec<_>>());
    render(&folder, "addon").exits(0).says("screen\t40\t30");
}

#[test]
fn a_file_that_was_only_found_reaches_no_further_than_an_addon_in_the_game() {
    let folder = addon("");
    let read = "print(file.Read('secret.txt', 'GAME'))";
    folder.write("addon/lua/autorun/client/a.lua", read).write("library/lua/autorun/b.lua", "");
    for place in ["addon/content", "addon/.git", "library", "private", "garrysmod"] {
        folder.write(&format!("{place}/secret.txt"), "was read");
    }
    folder.write("garrysmod/lua/includes/init.lua", "");
    let mount = |path: &str, flags: &str| {
        folder.write("addon/frisket.toml", format!("size = '8x8'\nmount = '{path}'"));
        render(&folder, &format!("addon {flags}"))
    };
    for path in ["content", "../library"] {
        mount(path, "").exits(0).says("was read");
    }
    for path in [".git", "../private", "..", "../garrysmod"] {
        mount(path, "")
            .exits(2)
            .says("frisket.toml:2: in 'mount'")
            .says("--config")
            .never_says("was read");
    }
    mount("../private", "--config addon/frisket.toml").exits(0).says("was read");
    #[cfg(unix)]
    {
        std::os::unix::fs::symlink("../private", folder.path("addon/link")).unwrap();
        mount("link", "").exits(2).says("--config");
    }
}

#[test]
fn a_file_that_was_only_found_raises_limits_only_so_far() {
    render(&addon("size = '8x8'\nlimit.memory = 2048"), "addon").exits(0);
    render(&addon("time = 61"), "addon").exits(2).says("61 is more than the 60");
    let folder = addon("size = '8x8'\nlimit.memory = 2049");
    render(&folder, "addon").exits(2).says("2049 is more than the 2048");
    render(&folder, "addon --config addon/frisket.toml").exits(0);
}
