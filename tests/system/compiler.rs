//! Code behaves the same once LuaJIT has compiled it. A loop is compiled after some 2,000 rounds.

use crate::support::Folder;

fn prints(script: &str, expected: &str) {
    Folder::with("a.lua", script).render("a.lua").exits(0).says(expected);
}

#[test]
fn compiled_loops_meet_the_time_limit_on_their_own_line() {
    for endless in [
        "local t = { a = 1, b = 2 } while true do for _ in pairs(t) do end end",
        "local t = {} for i = 1, 999 do t[i] = i end while true do for _ in pairs(t) do end end",
        "local function f(n) return f(n + 1) end f(1)",
        "local n = 0 ::again:: n = n + 1 if n % 3 == 0 then n = n + 2 end goto again",
        "while true do surface.SetDrawColor(1, 2, 3) end",
    ] {
        let folder = Folder::with("a.lua", format!("\n\n{endless}"));
        folder.render("a.lua --limit time=1").exits(1).says("a.lua:3").says("--limit time=N");
    }
}

#[test]
fn running_out_of_memory_names_the_line_that_allocates() {
    let folder = Folder::with("a.lua", "local list\n\nwhile true do list = { list } end");
    folder.render("a.lua --limit memory=32").exits(1).says("a.lua:3");
}

#[test]
fn errors_and_levels_do_not_change() {
    let script = "local function blame(i) if i % 5000 == 1 then error('mine', 2) end end
        local function line() local info = debug.getinfo(2, 'l') return info.currentline end
        local seen = {}
        for _, body in ipairs({
            function(i) blame(i) end,
            function(i) surface.SetDrawColor(1, 2, 3) surface.SetAlphaMultiplier(i % 5000 ~= 1 and 1 or {}) end,
            function(i) for _ in pairs(i % 5000 ~= 1 and { a = 1 } or i) do end end,
            function(i) CurTime() if line() ~= 8 or i % 5000 == 1 then error(debug.traceback('here')) end end,
        }) do
            local messages, count = {}, 0
            for i = 1, 20000 do
                local ok, message = pcall(body, i)
                if not ok then messages[message], count = true, count + 1 end
            end
            seen[#seen + 1] = table.Count(messages) .. '/' .. count .. ' ' .. next(messages):match('a.lua:%d+')
        end
        print(table.concat(seen, ', '))";
    prints(script, "1/4 a.lua:5, 1/4 a.lua:6, 1/4 a.lua:7, 1/4 a.lua:8");
}

#[test]
fn each_realm_keeps_its_own_string_metatable() {
    let shared = "local side = SERVER and 'server' or 'client'
        function string.Side() return side end
        if SERVER then getmetatable('').__unm = string.upper end
        local right = 0
        hook.Add('Think', 'a', function()
            for _ = 1, 5000 do
                local negates = pcall(function() return -('a') end)
                if ('a'):Side() == side and negates == SERVER then right = right + 1 end
            end
            if right == 15000 then print(side .. ' is right') end
        end)";
    let folder = Folder::with("addon/lua/autorun/a.lua", shared);
    folder.render("addon --time 0.1").exits(0).says("server is right").says("client is right");
}
