//! `frisket test --watch`.

use std::io::{BufRead, BufReader};
use std::process::{Child, Stdio};
use std::sync::mpsc;
use std::time::Duration;

use crate::support::{Folder, SMALL};

const TEST: &str = "return { cases = { { name = 'a', func = function()
    expect(frisket.Render()).to.matchSnapshot('a') expect(VALUE).to.equal(1)
end } } }";

struct Watching(Child);

impl Drop for Watching {
    fn drop(&mut self) {
        _ = self.0.kill().and_then(|()| self.0.wait());
    }
}

#[test]
fn each_save_sets_off_one_run_and_a_run_sets_off_none() {
    let folder = Folder::with("lua/autorun/a.lua", "VALUE = 1");
    folder.write("tests/a.lua", TEST);
    let mut command = folder.command(&format!("test --watch --update --report report {SMALL}"));
    let mut watching =
        Watching(command.stdout(Stdio::null()).stderr(Stdio::piped()).spawn().unwrap());
    let (sender, lines) = mpsc::channel();
    let stderr = BufReader::new(watching.0.stderr.take().unwrap());
    std::thread::spawn(move || stderr.lines().try_for_each(|line| sender.send(line.unwrap())));
    let next_run = || {
        let lines =
            std::iter::repeat_with(|| lines.recv_timeout(Duration::from_secs(120)).unwrap());
        lines.take_while(|line| !line.starts_with("Waiting")).collect::<Vec<_>>().join("\n")
    };
    assert!(!next_run().contains("error"));
    assert!(lines.recv_timeout(Duration::from_secs(1)).is_err(), "its own output set it off");

    for (file, text, said) in [
        ("lua/autorun/a.lua", "VALUE = 22", "actual: 22"),
        ("lua/autorun/new.lua", "VALUE = 333", "actual: 333"),
        ("frisket.toml", "bot = 1", "no key named 'bot'"),
        ("frisket.toml", "exec = 'VALUE = 4'", "actual: 4"),
    ] {
        folder.write(file, text);
        let run = next_run();
        assert!(run.contains(&format!("{file} changed")) && run.contains(said), "{run}");
    }
}
