//! `frisket test` must fail when it should.

use crate::support::{Folder, Outcome};

pub fn file(cases: &str) -> String {
    format!("return {{ cases = {{ {cases} }} }}")
}

pub fn case(name: &str, body: &str) -> String {
    format!("{{ name = '{name}', func = function() {body} end }},")
}

pub fn run(cases: &str) -> Outcome {
    Folder::with("tests/a.lua", file(cases)).run("test")
}

/// A case that snapshots a grey screen with one pixel of another grey.
fn snapshot(level: u8, speck: u8, options: &str) -> String {
    file(&case("shot", &format!(
        "hook.Add('HUDPaint', 'a', function()
            render.Clear({level}, {level}, {level}, 255)
            render.SetScissorRect(3, 3, 4, 4, true)
            render.ClearBuffersObeyStencil({speck}, {speck}, {speck}, 255, false)
            render.SetScissorRect(0, 0, 0, 0, false)
        end)
        expect(frisket.Render({{ width = 16, height = 16, world = 'none' }})).to.matchSnapshot('grey'{options})"
    )))
}

#[test]
fn each_expectation_and_its_negation_can_pass_and_fail() {
    let rows = [
        ("1", "2", "equal(1)"),
        ("Color(1, 2, 3)", "Color(1, 2, 4)", "equal(Color(1, 2, 3))"),
        ("{ a = { 1 } }", "{ a = { 2 } }", "deepEqual({ a = { 1 } })"),
        ("1.00001", "1.2", "aboutEqual(1, 0.1)"),
        ("1", "2", "beLessThan(2)"),
        ("3", "2", "beGreaterThan(2)"),
        ("2", "4", "beBetween(2, 3)"),
        ("true", "1", "beTrue()"),
        ("false", "nil", "beFalse()"),
        ("LocalPlayer()", "NULL", "beValid()"),
        ("NULL", "LocalPlayer()", "beInvalid()"),
        ("nil", "false", "beNil()"),
        ("0 / 0", "0", "beNaN()"),
        ("false", "nil", "exist()"),
        ("'a'", "1", "beA('string')"),
        ("Angle()", "Vector()", "beAn('Angle')"),
        ("type, 1", "error, 'x'", "succeed()"),
        ("error, 'x'", "type, 1", "err()"),
        ("error, 'x'", "error, 'y'", "errWith('x')"),
    ];
    let cases = |[yes, no]: [&str; 2]| -> String {
        let pair = |(good, bad, test): (&str, &str, &str)| {
            case("a", &format!("expect({good}).{yes}.{test}"))
                + &case("b", &format!("expect({bad}).{no}.{test}"))
        };
        rows.map(pair).concat()
    };
    run(&cases(["to", "notTo"])).exits(0).says(&format!("{} passed", rows.len() * 2));
    run(&cases(["toNot", "to"])).exits(1).says(&format!("{} failed", rows.len() * 2));
}

#[test]
fn a_failure_shows_its_line_and_both_values() {
    run(&case("sum", "\nexpect(40 + 1).to.equal(42)"))
        .exits(1)
        .says("a.lua:2")
        .says("41")
        .says("42");
}

#[test]
fn stubs_count_calls_and_are_undone() {
    let stubbed = "local s = stub(math, 'floor').returns(7) expect(s).wasNot.called()
        expect(math.floor(1.5)).to.equal(7) expect(s).was.called()";
    run(&(case("a", stubbed) + &case("b", "expect(math.floor(1.5)).to.equal(1)"))).exits(0);
    run(&case("a", "expect(stub()).was.called()")).exits(1);
}

#[test]
fn async_cases_run_on_the_simulated_clock() {
    let timed = |timeout, call| {
        run(&format!(
            "{{ name = 'a', async = true, timeout = {timeout}, func = function() timer.Simple(20, {call}) end }}"
        ))
    };
    timed(21, "done").exits(0);
    timed(19, "done").exits(1);
    timed(21, "function() fail('given up') end").exits(1).says("given up");
}

#[test]
fn an_error_in_a_hook_fails_the_case() {
    let body = "hook.Add('HUDPaint', 'a', function() error('in the hook') end) frisket.Render({ width = 8, height = 8 })";
    run(&case("a", body)).exits(1).says("in the hook");
}

#[test]
fn finding_no_test_fails() {
    Folder::with("tests/a.lua", file("")).run("test").exits(1);
    Folder::with("tests/a.lua", file(&case("a", ""))).run("test --filter zebra").exits(1);
}

#[test]
fn a_helper_is_no_test_but_a_forgotten_return_fails() {
    let folder = Folder::with("tests/helper.lua", "return { two = 2 }");
    folder.write("tests/a.lua", file(&case("a", "expect(include('helper.lua').two).to.equal(2)")));
    folder.run("test").exits(0);
    folder.write("tests/b.lua", "local group = { cases = {} }").run("test").exits(1).says("b.lua");
}

#[test]
fn broken_and_endless_files_do_not_stop_the_others() {
    let folder = Folder::with("tests/a.lua", "return { cases = (");
    folder
        .write(
            "tests/b.lua",
            file(&case("endless", "while true do pcall(function() while true do end end) end")),
        )
        .write(
            "tests/c.lua",
            file(&case("stalled", "string.rep('a', 99):find(string.rep('a*', 30) .. 'b')")),
        )
        .write("tests/d.lua", file(&case("fine", "expect(1).to.equal(1)")));
    folder.run("test --jobs 1 --limit time=2").exits(1).says("1 passed").says("3 failed");
}

#[test]
fn what_a_case_makes_is_gone_before_the_next() {
    let make = "hook.Add('Think', 'left', print) timer.Create('left', 9, 0, print)
        PROP, PANE = ents.CreateClientProp('models/hunter/plates/plate1x1.mdl'), vgui.Create('DPanel')
        render.SetStencilEnable(true) render.SetStencilCompareFunction(STENCIL_NEVER)";
    let look = "expect((hook.GetTable().Think or {}).left).to.beNil() expect(timer.Exists('left')).to.beFalse()
        expect(PROP).to.beInvalid() expect(PANE).to.beInvalid()
        hook.Add('HUDPaint', 'a', function() surface.SetDrawColor(255, 0, 0) surface.DrawRect(0, 0, 8, 8) end)
        expect(frisket.Render({ width = 8, height = 8 }):Pixel(1, 1)).to.equal(Color(255, 0, 0))";
    run(&(case("make", make) + &case("look", look))).exits(0);
}

#[test]
fn files_share_globals_only_when_asked_and_the_addon_loads_first() {
    let folder = Folder::with("lua/autorun/a.lua", "FIRST = 1");
    folder
        .write("lua/gluatest/extensions/e.lua", "function Second() return 2 end")
        .write(
            "lua/tests/a.lua",
            file(&case("a", "expect(FIRST + Second()).to.equal(3) expect(LATER).to.equal(4)")),
        )
        .write("lua/tests/b.lua", format!("LATER = 4 {}", file(&case("b", ""))));
    folder.run("test").exits(1).says("1 failed");
    folder.run("test --no-isolate").exits(0);
}

#[test]
fn snapshots_are_written_only_on_request_and_forgive_only_rounding() {
    let folder = Folder::with("tests/a.lua", snapshot(100, 200, ""));
    let exists = |name: &str| folder.path(&format!("tests/snapshots/a/grey{name}.png")).exists();
    folder.run("test").exits(1).says("--update");
    assert!(!exists("") && exists(".new"));
    folder.run("test --update").exits(0);
    let stored = folder.read("tests/snapshots/a/grey.png");

    folder.write("tests/a.lua", snapshot(102, 200, "")).run("test").exits(0);
    folder.write("tests/a.lua", snapshot(103, 200, "")).run("test").exits(1);
    folder.write("tests/a.lua", snapshot(100, 190, "")).run("test").exits(1);
    assert!(exists(".new") && exists(".diff"));
    folder.write("tests/a.lua", snapshot(100, 190, ", { pixels = 1 }")).run("test").exits(0);
    assert!(!exists(".new") && !exists(".diff"));
    assert_eq!(folder.read("tests/snapshots/a/grey.png"), stored);

    folder.write("tests/snapshots/a/grey.png", "damaged").run("test").exits(1).says("grey.png");
}

#[test]
fn shards_run_each_case_once() {
    let cases: String = (0..7).map(|n| case(&format!("case-{n}"), "error('ran')")).collect();
    let folder = Folder::with("tests/a.lua", file(&cases));
    let shards =
        [1, 2, 3].map(|shard| folder.run(&format!("test --json --shard {shard}/3")).stdout);
    for name in (0..7).map(|n| format!("\"case-{n}\"")) {
        assert_eq!(shards.iter().filter(|shard| shard.contains(&name)).count(), 1, "{name}");
    }
}

#[test]
fn reports_escape_names() {
    let folder = Folder::with("tests/a.lua", snapshot(1, 1, "").replace("'shot'", "'<script>&'"));
    folder.run("test --junit j.xml --report page").exits(1);
    for name in ["j.xml", "page/index.html"] {
        let report = String::from_utf8(folder.read(name)).unwrap();
        assert!(report.contains("&lt;script&gt;&amp;") && !report.contains("<script>"), "{report}");
    }
}

#[test]
fn junit_holds_no_character_that_xml_lacks() {
    let odd = "utf8.char(0xFFFF, 0xFFFE, 1, 27) .. '\\255'";
    let group = format!(
        "local odd = {odd} return {{ groupName = odd, cases = {{
            {{ name = odd, func = function() print(odd) Material(odd) expect(1).to.exist() end }},
            {{ name = odd, func = function() print(odd) error(odd) end }} }} }}"
    );
    let folder = Folder::with("tests/a.lua", group);
    folder.run("test --junit j.xml").exits(1);
    let report = String::from_utf8(folder.read("j.xml")).unwrap();
    let is_xml = |c: char| matches!(c, '\t' | '\n' | '\r' | ' '..='\u{FFFD}' | '\u{10000}'..);
    assert!(report.chars().all(is_xml), "{report:?}");
    assert!(
        report.contains("<system-out>\\u{ffff}") && report.contains("<system-err>"),
        "{report}"
    );
}

#[test]
fn a_passing_case_shows_its_warnings_and_those_of_loading() {
    let folder = Folder::with("lua/autorun/a.lua", "Material('at/loading.png')");
    let body = "Material('in/case.png') expect(1).to.exist()";
    folder.write("lua/tests/a.lua", file(&(case("one", body) + &case("two", body))));
    for options in ["", "--filter two"] {
        let outcome = folder.run(&format!("test {options}"));
        outcome.exits(0).says("at/loading").says("in/case").says("1 with warnings");
    }
    run(&case("a", "expect(1).to.exist()")).exits(0).never_says("warning");
}

#[test]
fn a_misspelt_key_fails_and_a_foreign_one_warns() {
    let shot = |options| Folder::with("tests/a.lua", snapshot(1, 1, options));
    let folder = shot(", { tolerence = 8 }");
    folder.run("test --update").exits(1).says("there is no option 'tolerence'");
    assert!(!folder.path("tests/snapshots/a/grey.png").exists());
    shot(", { pixels = '8' }").run("test --update").exits(1).says("is a number, not a string");

    let with_key =
        |key| run(&format!("{{ {key} = 1, func = function() expect(1).to.exist() end }}"));
    with_key("timeuot").exits(1).says("did you mean 'timeout'?");
    with_key("author").exits(0).says("no key 'author', so it is ignored");
    let group = Folder::with("tests/a.lua", "return { isolated = true, cases = {} }");
    group.run("test").exits(1).says("did you mean 'isolate'?");
}

#[test]
fn a_case_that_checks_nothing_is_empty() {
    let cases = case("bare", "")
        + &case("uncalled", "local _ = expect(1).to.exist")
        + &case("checked", "expect(1).to.exist()")
        + "{ name = 'waits', async = true, func = function() done() end }";
    let report = Folder::with("tests/a.lua", file(&cases)).run("test --json").exits(0).json();
    let statuses = report["cases"].as_array().unwrap().iter().map(|case| &case["status"]);
    assert_eq!(statuses.collect::<Vec<_>>(), ["empty", "empty", "passed", "passed"]);
    assert_eq!([&report["passed"], &report["empty"]], [2, 2]);
}

#[test]
fn a_case_cannot_update_one_snapshot_with_two_pictures() {
    let shot = |world| {
        format!(
            "expect(frisket.Render({{ width = 8, height = 8, world = '{world}' }})).to.matchSnapshot('a')"
        )
    };
    let twice = |second| {
        Folder::with("tests/a.lua", file(&case("a", &(shot("none") + " " + &shot(second)))))
    };
    twice("none").run("test --update").exits(0);
    twice("stage").run("test --update").exits(1).says("pixels changed");
}

#[test]
fn the_cases_after_a_stuck_one_still_run() {
    let cases = case("before", "COUNT = 1 expect(1).to.exist()")
        + &case("stuck", "string.rep('a', 99):find(string.rep('a*', 30) .. 'b')")
        + &case("after", "expect(COUNT).to.equal(1)");
    let folder = Folder::with("tests/a.lua", file(&cases));
    folder.run("test --limit time=1").exits(1).says("2 passed, 1 failed");
    folder.run("test --limit time=1 --filter after").exits(0).says("1 passed, 0 failed");
}
