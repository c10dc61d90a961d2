//! What a snapshot records of how it was drawn.

use crate::support::{Folder, repository};

const TEST: &str = "return { cases = { { name = 'a', func = function()
    expect(frisket.Render()).to.matchSnapshot('a')
end } } }";
const SNAPSHOT: &str = "tests/snapshots/a/a.png";

#[test]
fn a_failure_says_when_the_snapshot_was_drawn_otherwise() {
    let folder = Folder::with("tests/a.lua", TEST);
    let test = |flags| folder.run(&format!("test --size 64x48 {flags}"));
    test("--update").exits(0);
    let reader =
        png::Decoder::new(std::io::Cursor::new(folder.read(SNAPSHOT))).read_info().unwrap();
    let [software, adapter] = &reader.info().uncompressed_latin1_text[..] else {
        panic!("not two chunks")
    };
    assert_eq!(software.text, concat!("Frisket ", env!("CARGO_PKG_VERSION")));
    assert!(["(gl)", "(vulkan)", "(dx12)", "(metal)"].iter().any(|it| adapter.text.contains(it)));
    test("--world none").exits(1).says("pixels changed").never_says("the snapshot was");

    let stored = |name| {
        let path = repository().join("tests/stored/version-1/tests/snapshots/options").join(name);
        folder.write(SNAPSHOT, std::fs::read(path).unwrap());
    };
    stored("plain.png");
    test("").exits(1).says("pixels changed").never_says("the snapshot was");
    stored("recorded.png");
    test("")
        .exits(1)
        .says(&format!("written by Frisket 0.0.9, and this is {}", software.text))
        .says("the snapshot was drawn on Sample adapter (dx12), 1.0")
        .says(&format!("this picture was drawn on {}", adapter.text));
}
