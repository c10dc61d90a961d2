//! Past a limit: a message with the limit and the file, exit 1, and the old picture kept.

use crate::support::{Folder, hud};

#[track_caller]
fn exceeds(limit: &str, script: &str) -> Folder {
    let folder = Folder::with("a.lua", script);
    folder.write("out.png", "old");
    let name = limit.split('=').next().unwrap();
    let outcome = folder.render(&format!("a.lua --limit {limit}"));
    outcome.exits(1).says(&format!("--limit {name}=N")).says("a.lua");
    folder
}

#[test]
fn endless_scripts() {
    for script in [
        "while true do end",
        "jit.on() local x = 0 for i = 1, math.huge do x = x + i end",
        "while true do pcall(function() while true do end end) end",
        "while true do xpcall(error, function() while true do end end) end",
        "while true do coroutine.resume(coroutine.create(function() while true do end end)) end",
        "pcall(debug.sethook) while true do end",
        "string.rep('a', 99):find(string.rep('a*', 30) .. 'b')",
        &hud("repeat until false"),
    ] {
        assert_eq!(exceeds("time=1", script).read("out.png"), b"old");
    }
}

#[test]
fn memory() {
    exceeds("memory=32", "local t = {} for i = 1, 1e9 do t[i] = { i } end");
    exceeds("memory=32", "local s = 'x' while true do s = s .. s end");
    exceeds("memory=32", "string.rep('x', 1e9)");
}

#[test]
fn commands_and_vertices() {
    exceeds("commands=1000", &hud("while true do pcall(render.ClearStencil) end"));
    exceeds("vertices=1000", &hud("for i = 1, 300 do surface.DrawRect(0, 0, 1, 1) end"));
    exceeds("vertices=1000", &hud("render.DrawSphere(Vector(), 1, 1e9, 1e9)"));
}

#[test]
fn textures_and_objects() {
    exceeds("texture-size=2048", "GetRenderTarget('t', 4096, 1)");
    exceeds("texture-memory=64", "for i = 1, 99 do GetRenderTarget('t' .. i, 1024, 1024) end");
    exceeds("objects=500", "for i = 1, 999 do CreateMaterial('m' .. i, 'UnlitGeneric', {}) end");
}

#[test]
fn data() {
    exceeds("data=1", "for i = 1, 20 do file.Append('a.txt', string.rep('x', 1e5)) end");
}

#[test]
fn depth_of_includes_views_and_stacks() {
    exceeds("includes=64", "include('a.lua')");
    exceeds(
        "views=8",
        "hook.Add('PostDrawOpaqueRenderables', 'a', function() render.RenderView() end)",
    );
    exceeds("stack=256", &hud("for i = 1, 300 do cam.Start2D() end"));
}

#[test]
fn endless_recursion_is_a_script_error() {
    for script in [
        "local function f() return 1 + f() end f()",
        "local function f() string.gsub('a', 'a', f) end f()",
        "local function f() return coroutine.wrap(f)() + 1 end f()",
        "function Again() RunString('Again()') end Again()",
        "hook.Add('A', 'a', function() hook.Run('A') end) hook.Run('A')",
    ] {
        Folder::with("a.lua", script).render("a.lua").exits(1);
    }
}

const ENDLESS_COROUTINES: &str = "local function task() coroutine.wrap(task)() end task()";
const ENDLESS_GSUB: &str = "local function f() string.gsub('a', 'a', f) end f()";

fn finaliser(body: &str) -> String {
    format!("KEPT = newproxy(true) getmetatable(KEPT).__gc = function() {body} end")
}

#[test]
fn recursion_through_coroutines_or_in_a_finaliser_is_a_stack_overflow() {
    for script in [
        ENDLESS_COROUTINES,
        "local function f() string.gsub('a', 'a', coroutine.wrap(f)) end f()",
        "local function f() error(select(2, coroutine.resume(coroutine.create(f))), 0) end f()",
        &finaliser(ENDLESS_GSUB),
        &finaliser(ENDLESS_COROUTINES),
        &format!("{} KEPT = nil collectgarbage()", finaliser(ENDLESS_COROUTINES)),
    ] {
        Folder::with("a.lua", script)
            .render("a.lua")
            .exits(1)
            .says("stack overflow")
            .says("a.lua:1");
    }
}

#[test]
fn check_reports_a_finaliser_that_fails_at_exit() {
    Folder::with("a.lua", finaliser("error('late')")).run("check a.lua").exits(1).says("late");
}

#[test]
fn a_full_stack_in_a_finaliser_fits_on_a_full_stack_in_a_coroutine() {
    let script = format!(
        "{} local function descend() KEPT, LAST = nil, KEPT LAST = nil collectgarbage() end
        local t = setmetatable({{}}, {{}})
        local depth, bottom = 0, math.huge
        getmetatable(t).__index = function()
            depth = depth + 1
            if depth == bottom then descend() else string.gsub('a', 'a', t) end
        end
        coroutine.wrap(function()
            pcall(string.gsub, 'a', 'a', t)
            depth, bottom = 0, depth - 50
            string.gsub('a', 'a', t)
        end)()",
        finaliser(ENDLESS_GSUB)
    );
    Folder::with("a.lua", script).render("a.lua").exits(1).says("`__gc` finaliser");
}

#[test]
fn coroutines_nest_yield_and_fail_as_in_luajit() {
    let script = "local function count(n)
            return coroutine.wrap(function() coroutine.yield(n == 0 and 0 or count(n - 1)() + 1, nil) end)
        end
        print('deep', select('#', count(1000)()), (count(1000)()))
        print(pcall(function() coroutine.wrap(function() error('text', 0) end)() end))
        print('table', type(select(2, pcall(coroutine.wrap(function() error({}) end)))))
        local done = coroutine.create(function(a, b) return a + b end)
        print('sum', coroutine.resume(done, 1, 2)) print(coroutine.resume(done))";
    let outcome = Folder::with("a.lua", script).render("a.lua");
    outcome.exits(0).says("deep\t2\t1000").says("a.lua:5: text").says("table\ttable");
    outcome.says("sum\ttrue\t3").says("false\tcannot resume dead coroutine");
}

#[test]
fn a_test_run_outlives_runaway_recursion() {
    let folder = Folder::with(
        "a.lua",
        format!(
            "{} return {{ cases = {{
                {{ name = 'endless', func = function() {ENDLESS_COROUTINES} end }},
                {{ name = 'sound', func = function() expect(1).to.equal(1) end }} }} }}",
            finaliser(ENDLESS_GSUB)
        ),
    );
    folder.run("test a.lua --junit out.xml").exits(1).says("1 passed").says("2 failed");
    assert!(String::from_utf8(folder.read("out.xml")).unwrap().contains("stack overflow"));
}

#[test]
fn an_error_while_a_binding_reads_its_arguments_reaches_the_script() {
    let script = "local colour = setmetatable({}, { __index = function() error('mine', 0) end })
        print(pcall(surface.SetDrawColor, colour))";
    Folder::with("a.lua", script).render("a.lua").exits(0).says("false\tmine");
}

#[test]
fn memory_may_run_out_inside_a_binding() {
    exceeds(
        "memory=8",
        "local v, t = Vector(), {} for i = 1, 2e5 do t[i] = 0 end for i = 1, 2e5 do t[i] = v + v end",
    );
    exceeds(
        "memory=8",
        "local list while true do local s = render.GetViewSetup() s.x, list = list, s end",
    );
}

#[cfg(unix)]
mod signals {
    use std::io::{BufRead, BufReader};
    use std::os::unix::process::ExitStatusExt;
    use std::process::{Child, Command, Stdio};

    use crate::support::{Folder, SMALL, hud};

    /// Returns once the script has printed a line.
    fn start(folder: &Folder, options: &str) -> Child {
        let mut command = folder.command(&format!("render a.lua {SMALL} {options}"));
        let mut child = command.stdout(Stdio::piped()).spawn().unwrap();
        BufReader::new(child.stdout.as_mut().unwrap()).read_line(&mut String::new()).unwrap();
        child
    }

    fn send(signal: &str, child: &Child) {
        let kill = format!("kill -{signal} {}", child.id());
        assert!(Command::new("sh").args(["-c", &kill]).status().unwrap().success());
    }

    #[test]
    fn time_without_the_processor_does_not_count() {
        let folder = Folder::with("a.lua", "print('begun') for i = 1, 3e8 do end");
        let mut child = start(&folder, "--limit time=1 -o out.png");
        send("STOP", &child);
        std::thread::sleep(std::time::Duration::from_secs(3));
        send("CONT", &child);
        assert_eq!(child.wait().unwrap().code(), Some(0));
    }

    #[test]
    fn an_interrupted_run_leaves_no_file() {
        for (signal, number) in [("INT", 2), ("TERM", 15)] {
            let folder = Folder::with(
                "a.lua",
                hud("if CurTime() > 0.1 then print('begun') while true do end end"),
            );
            let mut child = start(&folder, "--time 1 -o out.gif");
            send(signal, &child);
            assert_eq!(child.wait().unwrap().signal(), Some(number));
            assert_eq!(std::fs::read_dir(folder.path("")).unwrap().count(), 1);
        }
    }
}
