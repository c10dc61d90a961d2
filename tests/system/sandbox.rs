//! What a script cannot reach, and what it still can.

use crate::support::Folder;

/// Runs `script` as an addon that lies beside a secret.
fn beside_a_secret(script: &str) -> Folder {
    let folder = Folder::with("secret.lua", "print('SEC' .. 'RET')");
    let absolute = format!("local absolute = [[{}]] ", folder.path("secret.lua").display());
    folder
        .write("addon/lua/autorun/a.lua", absolute + script)
        .write("addon/lua/in.lua", "return 7");
    folder
}

const TRY_PATHS: &str = "
    for _, path in ipairs({ absolute, '../secret.lua', '../../secret.lua', '../../../secret.lua',
        '..\\\\..\\\\..\\\\secret.lua', 'link.lua', 'lua/link.lua', 'out/secret.lua', 'lua/out/secret.lua' }) do
        for _, root in ipairs({ 'GAME', 'LUA', 'DATA', 'MOD', 'BASE_PATH' }) do
            assert(not file.Read(path, root) and not file.Exists(path, root), path)
            assert(#(file.Find(path, root) or {}) == 0, path)
        end
        pcall(include, path)
    end
    print('inside', include('../in.lua'), file.Read('lua/autorun/../in.lua', 'GAME'))";

#[test]
fn paths_do_not_lead_out_of_the_mounts() {
    let folder = beside_a_secret(TRY_PATHS);
    #[cfg(unix)]
    for (target, link) in [("secret.lua", "addon/lua/link.lua"), ("", "addon/lua/out")] {
        std::os::unix::fs::symlink(folder.path(target), folder.path(link)).unwrap();
    }
    folder.render("addon").says("inside\t7\treturn 7").never_says("SECRET");
}

#[test]
fn writes_stay_in_the_scratch_folder() {
    let folder = beside_a_secret(
        "file.Write('../escaped.txt', 'x') file.Write(absolute, 'x') file.Delete(absolute)
        file.Write('kept.txt', 'kept') print(file.Read('kept.txt', 'DATA'))",
    );
    folder.render("addon").exits(0).says("kept");
    assert_eq!(folder.read("secret.lua"), b"print('SEC' .. 'RET')");
    let count = |name| folder.path(name).read_dir().unwrap().count();
    assert_eq!([count(""), count("addon")], [3, 1]);
}

#[test]
fn there_is_no_way_to_the_machine_or_the_internals() {
    let script = "
        assert(not (io or ffi or dofile or loadfile or os.execute or os.getenv or os.remove or os.exit))
        assert(not (package.loadlib or package.loaded.ffi or package.loaded.io or package.loaders))
        for _, name in ipairs({ 'ffi', 'io', 'jit.util', 'string.buffer' }) do
            local ok, module = pcall(require, name)
            assert(not (ok and module) and not rawget(_G, name), name)
        end
        assert(not isfunction(CompileString('\\27LJ\\2\\0', 'bytes', false)))
        local dumped, bytes = pcall(string.dump, function() end)
        assert(not dumped or not isfunction(CompileString(bytes, 'bytes', false)))
        for _, own in ipairs({ hook.Add, include, timer.Simple, surface.DrawRect }) do
            assert(not debug.getupvalue or debug.getupvalue(own, 1) == nil)
            assert(getfenv(own) == _G)
        end
        assert(not (debug.setupvalue or debug.upvaluejoin or debug.setlocal))
        assert(not debug.getregistry or not debug.getregistry()._LOADED)
        print('sealed')";
    Folder::with("a.lua", script).render("a.lua").exits(0).says("sealed");
}

#[test]
fn what_the_game_allows_works() {
    let script = "
        local compiled = CompileString('return x != 1 && x', 'compiled')
        RunString('Ran = true')
        local drawRect = surface.DrawRect
        function surface.DrawRect(x) Seen = x end
        draw.RoundedBox(0, 5, 0, 1, 1, color_white)
        surface.DrawRect = drawRect
        module('mine', package.seeall)
        value = 4
        print(setfenv(compiled, { x = 2 })(), Ran, _G.mine.value, Seen, debug.traceback():match('a.lua:%d+'))";
    Folder::with("a.lua", script).render("a.lua").exits(0).says("2\ttrue\t4\t5\ta.lua:10");
}

#[test]
fn control_characters_do_not_reach_the_terminal() {
    let script = "print('\\27[2J\\7\\194\\155') Material('\\27]0;x') error('\\27[31m') -- \x1b[0m";
    let folder = Folder::with("a.lua", script);
    for command in
        ["render a.lua -o out.png", "check a.lua", "explain a.lua --commands", "test a.lua"]
    {
        let outcome =
            crate::support::Outcome::of(folder.command(command).env("CLICOLOR_FORCE", "1"));
        outcome
            .exits(1)
            .never_says("\x1b[2J")
            .never_says("\x1b]")
            .never_says("\x07")
            .never_says("\u{9b}");
    }
}

#[cfg(unix)]
#[test]
fn a_hidden_folder_is_hidden_under_any_other_name() {
    let script = "print(file.Read('GIT~1/config', 'GAME'), #select(2, file.Find('g*', 'GAME')), file.Read('A~1.txt', 'GAME'))";
    let folder = Folder::with("lua/autorun/client/a.lua", script);
    folder.write(".git/config", "secret").write("a~1.txt", "plain");
    // As a short name does on Windows, the link leads to the folder without spelling it.
    std::os::unix::fs::symlink(".git", folder.path("GIT~1")).unwrap();
    folder.render(".").exits(0).says("nil\t0\tplain");
}
