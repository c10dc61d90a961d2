//! Which realm runs a line, and what the game has there and then.

use super::{NONE, Report};
use crate::support::Folder;

const KICK: &str = "function Later(ply) ply:Kick('x') end";

#[test]
fn what_frisket_lends_the_client_is_a_finding() {
    let lent =
        "LocalPlayer():SetArmor(5)\nLocalPlayer():SetMaxHealth(5)\nLocalPlayer():StripWeapons()";
    Report::of_file(lent)
        .finds(["wrong-realm a.lua:1", "wrong-realm a.lua:2", "wrong-realm a.lua:3"])
        .says("wrong-realm", "`:SetArmor` only on the server");
    Report::of_file("LocalPlayer():SetHealth(5)").finds(NONE);
}

#[test]
fn a_shared_function_is_judged_where_the_run_reaches_a_lent_name() {
    let entity = |body| {
        let class = format!("ENT.Type = 'anim' function ENT:Initialize() {body} end");
        Report::of_addon(&[("entities/a.lua", &class)])
    };
    entity("self:SetUseType(SIMPLE_USE)").finds(["wrong-realm a.lua:1"]);
    entity("if SERVER then self:SetUseType(SIMPLE_USE) end").finds(NONE);
    entity("if IsValid(self:GetOwner()) then self:SetUseType(SIMPLE_USE) end").finds(NONE);
}

#[test]
fn a_file_that_is_named_shared_is_shared() {
    Report::of_addon(&[
        ("entities/a/cl_init.lua", "include('shared.lua')"),
        ("entities/a/shared.lua", KICK),
    ])
    .finds(NONE);
}

#[test]
fn exec_and_tests_may_call_the_servers_functions() {
    let folder = Folder::with("addon/lua/autorun/a.lua", "");
    folder.write("addon/lua/tests/cl_a.lua", "LocalPlayer():SetArmor(5) expect(1)");
    Report::of(&folder, "addon --exec LocalPlayer():SetArmor(5)").finds(NONE);
}

#[test]
fn a_files_place_gives_its_realm() {
    let with = |path| Report::of_addon(&[("autorun/main.lua", ""), (path, KICK)]).findings().len();
    for client in [
        "autorun/client/a.lua",
        "entities/a/cl_init.lua",
        "effects/a/init.lua",
        "shop/cl_a.lua",
        "shop/client/a.lua",
    ] {
        assert_eq!(with(client), 1, "{client}");
    }
    for other in [
        "autorun/server/a.lua",
        "entities/a/init.lua",
        "autorun/a.lua",
        "shop/sv_a.lua",
        "shop/client_list.lua",
    ] {
        assert_eq!(with(other), 0, "{other}");
    }
    Report::of_addon(&[("entities/a/init.lua", "function Later() surface.DrawRect() end")])
        .finds(["wrong-realm init.lua:1"]);
}

#[test]
fn conditions_narrow_a_shared_file() {
    let shared =
        |code: &str| Report::of_addon(&[("autorun/a.lua", &code.replace("$$", KICK))]).findings();
    for client in [
        "if CLIENT then $$ end",
        "if SERVER then else $$ end",
        "if SERVER then AddCSLuaFile() return end $$",
        "if !CLIENT then return end $$",
        "local isClient = CLIENT if isClient and math.pi then $$ end",
        "hook.Add('HUDPaint', 'a', function() $$ end)",
    ] {
        assert_eq!(shared(client), ["wrong-realm a.lua:1"], "{client}");
    }
    for other in [
        "if SERVER then $$ end",
        "if CLIENT then return end $$",
        "if SERVER and math.pi then return end $$",
        "if CLIENT or math.pi then $$ end",
        "if SERVER then print() end $$",
        "if SERVER then goto on end print() ::on:: $$",
        "if CLIENT then function Other(ply) if ply.Kick then $$ end end end",
    ] {
        assert_eq!(shared(other), NONE, "{other}");
    }
}

#[test]
fn a_shared_file_loads_in_both_realms() {
    let shared = |code| Report::of_addon(&[("autorun/a.lua", code)]);
    shared("surface.CreateFont('a', {})")
        .finds(["wrong-realm a.lua:1"])
        .says("wrong-realm", "if CLIENT then");
    shared("if CLIENT then surface.CreateFont('a', {}) end resource.AddFile('a')").finds(NONE);
}

#[test]
fn an_included_file_has_the_realms_of_the_include() {
    let included = |loader| {
        Report::of_addon(&[
            ("autorun/a.lua", loader),
            ("shop/b.lua", "include('c.lua')"),
            ("shop/c.lua", KICK),
        ])
    };
    included("if CLIENT then include('shop/b.lua') end").finds(["wrong-realm c.lua:1"]);
    included("if CLIENT then include('shop/' .. 'b.lua') end").finds(["wrong-realm c.lua:1"]);
    included("if SERVER then include('shop/b.lua') end").finds(NONE);
    included("include('shop/' .. 'b.lua')").finds(NONE);
}

#[test]
fn a_hook_of_the_other_realm_is_a_finding() {
    let adds = "hook.Add('PlayerSay', 'a', function() end)";
    Report::of_addon(&[("autorun/client/a.lua", adds)]).finds(["wrong-realm a.lua:1"]);
    Report::of_addon(&[("autorun/a.lua", adds)]).finds(NONE);
}

#[test]
fn a_common_word_is_not_taken_for_the_servers_method() {
    Report::of_file("function Later(animation) animation:Run() end").finds(NONE);
}

#[test]
fn player_while_loading() {
    let addon = |code| Report::of_addon(&[("autorun/client/a.lua", code)]);
    for wrong in [
        "local name = LocalPlayer():Nick()",
        "local ply = LocalPlayer() hook.Add('HUDPaint', 'a', function() if IsValid(ply) then ply:Health() end end)",
        "local function Name() return LocalPlayer():Nick() end hook.Add('Initialize', 'a', Name)",
    ] {
        addon(wrong).finds(["player-while-loading a.lua:1"]);
    }
    for right in [
        "hook.Add('InitPostEntity', 'a', function() LocalPlayer():Nick() end)",
        "if IsValid(LocalPlayer()) then LocalPlayer():Nick() end",
        "local ply = LocalPlayer() hook.Add('HUDPaint', 'a', function() ply = LocalPlayer() ply:Health() end)",
    ] {
        addon(right).finds(NONE);
    }
    addon("print(Entity(1):IsPlayer())").finds(NONE).says("player-while-loading", "NULL");
    // A lone file may be opened in a running game.
    Report::of_file("LocalPlayer():Nick()").finds(NONE).says("player-while-loading", "NULL");
}
