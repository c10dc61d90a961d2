//! Telling a mistake from a name of the game's, a gamemode's or another addon's.

use super::{NONE, Report};
use crate::support::Folder;

/// Code that never runs, so that only its source speaks.
fn unrun(body: &str) -> Report {
    Report::of_file(&format!("function Later(ply) {body}\nend"))
}

#[test]
fn a_slip_in_any_kind_of_name_is_a_finding() {
    for (wrong, right, meant) in [
        ("surface.DrawRec()", "surface.DrawRect()", "surface.DrawRect"),
        ("surfce.DrawRect()", "surface.DrawRect()", "surface"),
        ("math.ease.InBak(1)", "math.ease.InBack(1)", "math.ease.InBack"),
        ("Localplayer()", "LocalPlayer()", "LocalPlayer"),
        ("ply:SetColour()", "ply:SetColor()", "SetColor"),
        ("print(TEXT_ALIGN_CENTRE)", "print(TEXT_ALIGN_CENTER)", "TEXT_ALIGN_CENTER"),
        ("vgui.Create('DFrme')", "vgui.Create('DFrame')", "DFrame"),
        ("local s = surface s.DrawRec()", "local s = {} s.DrawRec()", "surface.DrawRect"),
        ("function Refresh() end Refersh()", "function Refresh() end Refresh()", "Refresh"),
        (
            "My = { } function My.Refresh() end My.Refrsh()",
            "My = { Refrsh = 1 } My.Refrsh()",
            "My.Refresh",
        ),
    ] {
        unrun(wrong)
            .finds(["unknown-name a.lua:1"])
            .says("unknown-name", &format!("did you mean `{meant}`?"));
        unrun(right).finds(NONE);
    }
}

#[test]
fn a_constant_that_its_family_lacks_is_a_finding() {
    unrun("print(TEXT_ALIGN_MIDDLE)").finds(["unknown-name a.lua:1"]);
    unrun("print(TEAM_BAKER, ACT_WALK_UNARMED, _)").finds(NONE);
}

#[test]
fn a_local_is_known_only_in_its_scope() {
    unrun("do local row = {} end row.x = 1")
        .finds(["unknown-name a.lua:1"])
        .says("unknown-name", "out of scope");
    unrun("local row = {} do row.x = 1 end").finds(NONE);
    unrun("repeat local row = {} until row.x").finds(NONE);
    unrun("for _, surface in pairs({}) do surface.Area() end").finds(NONE);
    unrun("for _, surface in pairs({}) do end surface.Area()").finds(["unknown-name a.lua:1"]);
    unrun("function ply.Draw() self:Nick() end").finds(["unknown-name a.lua:1"]);
    unrun("function ply:Draw() self:Nick() end").finds(NONE);
}

#[test]
fn what_frisket_lacks_is_a_note_until_the_run_reaches_it() {
    unrun("video.Record({})").finds(NONE).says("missing-name", "`video.Record`");
    unrun("print(g_SBoxObjects.x)").finds(NONE).says("missing-name", "`g_SBoxObjects`");
    Report::of_file("video.Record({})").finds(["script-error a.lua:1"]);
}

#[test]
fn a_gamemodes_name_is_a_note_until_the_run_reaches_it() {
    unrun("DarkRP.formatMoney(ply:getDarkRPVar('money')) draw.DrawNonParsedText() print(ROLE_TRAITOR)")
        .finds(NONE)
        .says("gamemode-name", "`DarkRP.formatMoney` belongs to DarkRP")
        .says("gamemode-name", "`:getDarkRPVar`")
        .says("gamemode-name", "`draw.DrawNonParsedText`")
        .says("gamemode-name", "`ROLE_TRAITOR` belongs to TTT");
    Report::of_file("DarkRP.formatMoney(1)").finds(["script-error a.lua:1"]);
}

#[test]
fn an_unknown_addons_name_is_a_note() {
    unrun("Shop.Open(ply:GetTheirMoney()) ply:WriteUInt(1) ply:setColor() Shop:SetColour() vgui.Create('ShopFrame')")
        .finds(NONE)
        .says("foreign-name", "`Shop`")
        .says("foreign-name", "`:GetTheirMoney`")
        .says("foreign-name", "`ShopFrame`");
}

#[test]
fn a_guard_excuses_only_the_code_behind_it() {
    for guarded in [
        "if Shop then util.Price() end",
        "if not Shop then return end util.Price()",
        "local price = Shop and util.Price()",
        "if Shop == nil then print() else util.Price() end",
        "if isfunction(util.Price) then util.Price() end",
        "if engine.ActiveGamemode() ~= 'shop' then return end util.Price()",
    ] {
        unrun(guarded).finds(NONE);
    }
    for exposed in [
        "if not Shop then util.Price() end",
        "if Shop then print() end util.Price()",
        "if engine.ActiveGamemode() ~= 'sandbox' then return end util.Price()",
        "if Shop then surface.DrawRec() end",
    ] {
        unrun(exposed).finds(["unknown-name a.lua:1"]);
    }
}

#[test]
fn scripts_define_names_in_many_ways() {
    let user = ("autorun/client/a.lua", "function Later(p) util.Price() p:GetColour() end");
    Report::of_addon(&[user]).finds(["unknown-name a.lua:1", "unknown-name a.lua:1"]);
    for definer in [
        "function util.Price() end AccessorFunc({}, 'c', 'Colour')",
        "local u = _G.util u.Price, u.GetColour = print, print",
        "module('util') function Price() end function GetColour() end",
    ] {
        Report::of_addon(&[user, ("shop/b.lua", definer)]).finds(NONE);
    }
    let computed = "util['Pri' .. 'ce'] = print FindMetaTable('Player')['GetCol' .. 'our'] = print";
    Report::of_addon(&[user, ("autorun/b.lua", computed)]).finds(NONE);
}

#[test]
fn unknown_hook() {
    let adding = |event: &str| format!("hook.Add('{event}', 'a', function() end)");
    Report::of_file(&adding("HudPaint"))
        .finds(["unknown-hook a.lua:1"])
        .says("unknown-hook", "`HUDPaint`?");
    Report::of_file(&adding("HUDPaint")).finds(NONE);
    Report::of_file(&(adding("HudPaint") + "hook.Run('HudPaint')")).finds(NONE);
    Report::of_file(&adding("ShopOpened")).finds(NONE).says("foreign-name", "`ShopOpened`");
    Report::of_file(&adding("TTTBeginRound")).finds(NONE).says("gamemode-name", "TTT");

    Report::of_file("function ENT:Initialise() end").finds(["unknown-hook a.lua:1"]);
    Report::of_file("function ENT:Initialise() end function ENT:Think() self:Initialise() end")
        .finds(NONE);
}

#[test]
fn a_hook_that_frisket_never_fires_is_a_note() {
    let unfired = |event| {
        Report::of_file(&format!("hook.Add('{event}', 'a', print)"))
            .finds(NONE)
            .texts("unfired-hook")
    };
    assert!(
        unfired("OnAchievementAchieved").contains("never fires the hook `OnAchievementAchieved`")
    );
    assert_eq!(unfired("HUDPaint"), "");
}

#[test]
fn a_name_is_reported_at_its_first_use_that_is_not_allowed() {
    unrun("util.Price() -- frisket: allow(unknown-name)\nutil.Price()\nutil.Price()")
        .finds(["unknown-name a.lua:2"]);
    let folder = Folder::with("a.lua", "function Later() Shop.Open() end");
    assert_eq!(Report::of(&folder, "a.lua --allow foreign-name").texts("foreign-name"), "");
}

#[test]
fn the_games_dialect_is_read() {
    let body = "/* a\nb */ for i = 1, 2 do // c\nif !ply && i != 1 || i == 2 then continue end end\nutil.Price()";
    unrun(body).finds(["unknown-name a.lua:4"]);
}

#[test]
fn thousands_of_names_are_all_reported() {
    let calls: String = (0..2500).map(|index| format!("surface.Unknown{index}()\n")).collect();
    assert_eq!(unrun(&calls).findings().len(), 2500);
}

#[test]
fn an_endless_chain_is_a_note() {
    for link in [" + ply", ".x", ":x()", " or ply"] {
        unrun(&format!("return ply{}", link.repeat(5000)))
            .says("not-run", "could not be read in full");
    }
}
