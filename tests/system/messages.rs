//! Common slips, and the messages that name their causes.

use crate::support::{Folder, Outcome, SMALL};

#[test]
fn a_refusal_is_json_too() {
    let folder =
        Folder::with("a.lua", "return { cases = { { name = 'a', func = function() end } } }");
    folder.write("bad/frisket.toml", "sise = 1");
    for (arguments, cause) in [
        ("render missing.lua -o a.png", "cannot read missing.lua"),
        ("render a.lua -o a.bmp", "must end in .png"),
        ("render a.lua", "--output"),
        ("check a.lua --size big", "expected two whole numbers"),
        ("explain a.lua --pixel 9999,0", "outside"),
        ("bench bad", "no key named 'sise'"),
        ("test a.lua --size 8x8 --junit bad", "cannot write bad"),
    ] {
        let outcome = folder.run(&format!("{arguments} --json"));
        let report = outcome.exits(2).json();
        assert_eq!(
            (&report["ok"], &report["error"]),
            (&false.into(), &report["diagnostics"][0]["message"])
        );
        assert!(report["error"].as_str().unwrap().contains(cause), "{report}");
        assert!(outcome.stderr.contains(cause));
    }
    let report = folder.run("test --json").exits(1).json();
    assert!(report["error"].as_str().unwrap().contains("no test was found"));
}

#[test]
fn a_stray_byte_leaves_the_rest_of_utf8_alone() {
    let folder = Folder::with("a.lua", ["print('Жизнь')\n-- it".as_bytes(), b"\x92s"].concat());
    folder.render("a.lua").exits(0).says("Жизнь").says("stray bytes, the first on line 2");
}

#[test]
fn characters_that_only_look_like_code_are_named() {
    for (source, message) in [
        ("if\u{A0}true then end", "line 1 has a no-break space (U+00A0)"),
        ("do\n\u{A0}\u{A0}print(1)\nend", "line 2 has a no-break space"),
        ("local a =\u{A0}1\nprint(a + 1)", "line 1 has a no-break space"),
        ("print(“a b”)", "line 1 has a curly quote"),
    ] {
        Folder::with("a.lua", source).render("a.lua").exits(1).says(message);
    }
    Folder::with("a.lua", "local \u{A0} = '\u{A0}' print(#\u{A0})")
        .render("a.lua")
        .exits(0)
        .says("2");
}

#[test]
fn a_misspelt_backend_is_not_a_missing_driver() {
    let folder = Folder::with("a.lua", "");
    for arguments in ["render a.lua -o a.png", "test a.lua", "run a.lua"] {
        let outcome = Outcome::of(folder.command(arguments).env("WGPU_BACKEND", "vulcan"));
        outcome.exits(2).says("'vulcan', which names no backend").never_says("apt-get");
    }
}

#[test]
fn an_animation_without_a_time_says_why_it_stands_still() {
    let folder = Folder::with("a.lua", "");
    let render = |flags| folder.run(&format!("render a.lua {SMALL} {flags}"));
    assert_eq!(
        render("-o a.gif --json").exits(0).says("--time 2").json()["diagnostics"][0]["rule"],
        "still-animation"
    );
    render("-o a.gif --time 0.1").exits(0).never_says("warning");
    render("-o a.png").exits(0).never_says("warning");
}

#[test]
fn a_console_command_is_sent_from_exec_to_command() {
    let folder = Folder::with("a.lua", "");
    let exec = |flag, code| {
        Outcome::of(folder.command(&format!("render a.lua {SMALL} -o a.png")).args([flag, code]))
    };
    for (flag, code) in [
        ("--exec", "sv_cheats 1"),
        ("--exec", "+attack"),
        ("--exec", "say \"hi\""),
        ("--exec-server", "kill"),
    ] {
        exec(flag, code).exits(1).says("give it to --command");
    }
    exec("--exec", "print(").exits(1).never_says("--command");
    exec("--exec", "error 'mine'").exits(1).never_says("--command");
}

#[cfg(target_os = "linux")]
#[test]
fn a_missing_display_is_named() {
    let folder = Folder::with("a.lua", "");
    let mut command = folder.command("run a.lua");
    command.env_remove("DISPLAY").env_remove("WAYLAND_DISPLAY").env_remove("WAYLAND_SOCKET");
    Outcome::of(&mut command)
        .exits(2)
        .says("there is no display")
        .says("frisket render")
        .never_says(".rs:");
    let absent = Outcome::of(command.env("WAYLAND_DISPLAY", folder.path("absent")));
    absent.exits(2).says("absent', and that display cannot be used").never_says(".rs:");
}
