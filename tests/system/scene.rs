//! Setting the scene: when the server runs, and the options that act on the game.

use crate::support::{Folder, Outcome, SMALL};

/// Each of `options` is one argument, so that it can hold spaces.
pub fn render(folder: &Folder, arguments: &str, options: &[&str]) -> Outcome {
    Outcome::of(folder.command(&format!("render {arguments} {SMALL} -o out.png")).args(options))
}

pub fn lines(outcome: &Outcome) -> Vec<&str> {
    outcome.stdout.lines().collect()
}

const SAYS_REALM: &str = "print(SERVER and 'server' or 'client')";

#[test]
fn the_server_runs_first_for_an_addon_or_a_class_and_not_for_a_plain_file() {
    let folder = Folder::with("addon/lua/autorun/a.lua", SAYS_REALM);
    folder
        .write("plain/a.lua", SAYS_REALM)
        .write("plain/thing.lua", format!("ENT.Type = 'anim' {SAYS_REALM}"))
        .write("plain/gun.lua", format!("SWEP.PrintName = 'Gun' {SAYS_REALM}"))
        .write("plain/hook.lua", format!("local function f(SWEP) SWEP.a = 1 end {SAYS_REALM}"));
    for path in ["addon", "plain/thing.lua", "plain/gun.lua"] {
        assert_eq!(lines(folder.render(path).exits(0)), ["server", "client"], "{path}");
    }
    for path in ["plain/a.lua", "plain/hook.lua"] {
        assert_eq!(lines(folder.render(path).exits(0)), ["client"], "{path}");
    }
}

#[test]
fn the_client_has_no_player_while_an_addon_loads_but_has_one_for_a_lone_file() {
    let asks = "local function ask() print(Entity(1):IsPlayer()) end
        ask() hook.Add('InitPostEntity', 'a', ask)";
    let folder = Folder::with("addon/lua/autorun/client/a.lua", asks);
    assert_eq!(lines(folder.render("addon").exits(0)), ["false", "true"]);
    assert_eq!(
        lines(folder.write("lone/a.lua", asks).render("lone/a.lua").exits(0)),
        ["true", "true"]
    );
}

#[test]
fn what_the_server_sends_a_joining_player_is_there_before_any_option_runs() {
    let folder = Folder::with(
        "addon/lua/autorun/a.lua",
        "if SERVER then
            util.AddNetworkString('ask')
            hook.Add('PlayerInitialSpawn', 'a', function(ply) ply:SetNWInt('money', 500) end)
            net.Receive('ask', function(_, ply) net.Start('ask') net.WriteString('answer') net.Send(ply) end)
        else
            hook.Add('InitPostEntity', 'a', function() net.Start('ask') net.SendToServer() end)
            net.Receive('ask', function() Answer = net.ReadString() end)
        end",
    );
    let outcome =
        render(&folder, "addon", &["--exec", "print(LocalPlayer():GetNWInt('money'), Answer)"]);
    assert_eq!(lines(outcome.exits(0).never_says("warning")), ["500\tanswer"]);
}

#[test]
fn a_fault_that_nobody_asked_for_is_a_warning_and_one_that_was_asked_for_is_an_error() {
    let folder =
        Folder::with("addon/lua/autorun/server/a.lua", "ErrorNoHalt('soft') error('in autorun')");
    folder
        .write("addon/lua/entities/thing/init.lua", "\nerror('in the entity')")
        .write("addon/lua/entities/thing/cl_init.lua", "ENT.Type = 'anim'")
        .write("addon/lua/weapons/gun.lua", "SWEP.a = 1\n\nerror('in the weapon')");
    let outcome = folder.render("addon");
    outcome.exits(0).says("warning[server-error]: soft").says("warning[server-error]: in autorun");
    outcome.says("warning[server-error]: in the entity").never_says("error[");
    folder
        .render("addon --spawn thing")
        .exits(1)
        .says("error[script-error]: in the entity")
        .says("init.lua:2");
    folder
        .render("addon --give gun")
        .exits(1)
        .says("error[script-error]: in the weapon")
        .says("gun.lua:3");
    render(&folder, "addon", &["--exec-server", "error('mine')"])
        .exits(1)
        .says("--exec-server #1:1");
}

#[test]
fn options_act_in_the_order_given_and_each_sees_the_last() {
    let options = [
        ["--exec", "concommand.Add('note', function(_, _, words) print(words[1]) end)"],
        ["--command", "note first"],
        ["--exec-server", "SetGlobalString('a', 'second')"],
        ["--exec", "print(GetGlobalString('a'))"],
        ["--command", "hurtme 25"],
        ["--give", "weapon_357"],
        ["--exec", "print(LocalPlayer():Health(), LocalPlayer():GetActiveWeapon():GetClass())"],
    ];
    let outcome = render(&Folder::with("a.lua", ""), "a.lua", options.as_flattened());
    assert_eq!(lines(outcome.exits(0)), ["first", "second", "75\tweapon_357"]);
}

#[test]
fn a_command_waits_for_an_addon_that_loads_in_a_timer() {
    let add = "concommand.Add('greet', function() print('hello') end)";
    let late = format!("timer.Simple(0, function() timer.Simple(0, function() {add} end) end)");
    let outcome = Folder::with("a.lua", late).render("a.lua --command greet");
    assert_eq!(lines(outcome.exits(0).never_says("unknown command")), ["hello"]);
}

#[test]
fn a_key_is_held_from_one_time_until_another() {
    let folder = Folder::with(
        "a.lua",
        "for _, event in ipairs({ 'ScoreboardShow', 'ScoreboardHide', 'OnSpawnMenuOpen' }) do
            hook.Add(event, 'a', function() print(event, math.Round(CurTime(), 2)) end)
        end
        timer.Simple(0.5, function() print(input.IsKeyDown(KEY_Q), input.IsMouseDown(MOUSE_LEFT)) end)",
    );
    let outcome =
        folder.render("a.lua --time 0.5 --press tab@0.1-0.25s --press KEY_Q --press mouse1@0.6");
    let expected =
        ["OnSpawnMenuOpen\t0", "ScoreboardShow\t0.1", "ScoreboardHide\t0.25", "true\tfalse"];
    assert_eq!(lines(outcome.exits(0)), expected);
}

#[test]
fn bots_fill_the_lowest_indices_and_make_the_game_multiplayer() {
    let folder = Folder::with(
        "a.lua",
        "print(game.SinglePlayer()) hook.Add('InitPostEntity', 'a', function()
            print(#player.GetBots(), Entity(41):IsBot(), Entity(42):IsPlayer(), game.MaxPlayers())
        end)",
    );
    assert_eq!(lines(folder.render("a.lua --bots 40").exits(0)), ["false", "40\ttrue\tfalse\t41"]);
}

#[test]
fn a_bad_option_says_what_is_wrong() {
    let folder = Folder::with("a.lua", "concommand.Add('open_menu', print)");
    for (options, complaint) in [
        ("--press TABB", "did you mean TAB?"),
        ("--press E@2-1", "let go before it is pressed"),
        ("--press E@soon", "expected seconds"),
        ("--bots 128", "from 0 to 127"),
        ("--bots -1", "from 0 to 127"),
        ("--give weapon_smg", "no weapon class named 'weapon_smg'; there are: weapon_357,"),
        ("--gamemode terrortown", "`--game` would supply it"),
        ("--gamemode darkrp", "there are: base, sandbox; name its folder instead"),
        ("--gamemode ./missing", "missing"),
        ("--gamemode ./", "it is no gamemode"),
    ] {
        folder.render(&format!("a.lua {options}")).exits(2).says(complaint);
    }
    folder
        .render("a.lua --command open_mneu")
        .exits(0)
        .says("unknown command 'open_mneu'; did you mean 'open_menu'?");
    let given = render(&folder, "a.lua", &["--exec", "LocalPlayer():Give('gmod_tool')"]);
    given.exits(0).says("no weapon class named 'gmod_tool'").says("`--game` would supply it");
}

#[test]
fn a_lone_class_is_shown_once() {
    let folder =
        Folder::with("a/spark.lua", "function EFFECT:Init(data) print(data:GetOrigin()) end");
    let registers = "scripted_ents.Register({ Type = 'anim', Draw = function() end }, 'a_base')
        scripted_ents.Register({ Base = 'a_base', Initialize = function() print(SERVER) end }, 'box')";
    folder
        .write("b/box.lua", registers)
        .write("c/gun.lua", "function SWEP:DrawHUD() print(self:GetClass()) end")
        .write("d/gun/shared.lua", "function SWEP:DrawHUD() print('in a folder') end");
    assert_eq!(lines(folder.render("a/spark.lua").exits(0)), ["200.000000 0.000000 64.000000"]);
    let played = render(&folder, "a/spark.lua", &["--exec", "util.Effect('spark', EffectData())"]);
    assert_eq!(lines(&played), ["0.000000 0.000000 0.000000"]);
    for options in ["", "--spawn box"] {
        let outcome = folder.render(&format!("b/box.lua {options}"));
        assert_eq!(lines(outcome.exits(0).never_says("warning")), ["true", "false"]);
    }
    assert_eq!(lines(folder.render("c/gun.lua").exits(0)), ["gun"]);
    assert_eq!(lines(folder.render("d/gun").exits(0)), ["in a folder"]);
}

#[test]
fn a_folder_of_addons_runs_each() {
    let folder = Folder::with("addons/one/lua/autorun/client/a.lua", "print(include('two/b.lua'))");
    folder.write("addons/two/lua/two/b.lua", "return 'from two'").write("addons/notes.txt", "");
    assert_eq!(lines(folder.render("addons").exits(0).never_says("warning")), ["from two"]);
}

#[test]
fn sql_reaches_no_file_and_obeys_the_limits() {
    let folder = Folder::with(
        "files.lua",
        r#"for _, query in ipairs({ "ATTACH 'a.db' AS a", "VACUUM INTO 'b.db'", "SELECT load_extension('c')" }) do
            print(sql.Query(query))
        end
        sql.Query("PRAGMA max_page_count = 1000000; CREATE TABLE t (a)")
        local rows = 0
        while rows < 100 and sql.Query("INSERT INTO t VALUES (zeroblob(100000))") ~= false do rows = rows + 1 end
        print(rows, sql.LastError())"#,
    );
    let outcome = folder.render("files.lua --limit data=1");
    assert_eq!(
        lines(outcome.exits(0)),
        ["false", "false", "false", "10\tdatabase or disk is full"]
    );
    assert!(!folder.path("a.db").exists() && !folder.path("b.db").exists());

    let endless = "WITH RECURSIVE n(x) AS (SELECT 1 UNION ALL SELECT x + 1 FROM n)";
    folder.write(
        "rows.lua",
        format!("print(sql.Query('{endless} SELECT x FROM n'), sql.LastError())"),
    );
    folder.render("rows.lua --limit data=1").exits(0).says("false").says("data");
    folder.write("loop.lua", format!("\nsql.Query('{endless} SELECT count(*) FROM n')"));
    folder.render("loop.lua --limit time=0.5").exits(1).says("loop.lua:2").says("time");
}
