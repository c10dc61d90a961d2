//! Gamemodes, on Frisket's own base and sandbox.

use crate::scene::{lines, render};
use crate::support::Folder;

/// A checkout whose folder is not named after its gamemode.
fn with_arena() -> Folder {
    let folder = Folder::with(
        "Arena-main/arena.txt",
        r#""arena" { "base" "sandbox" "settings" { 1 { "name" "arena_lives" "default" "3" } } }"#,
    );
    let shared = "DeriveGamemode('sandbox') DEFINE_BASECLASS('gamemode_sandbox') GM.Name = 'Arena'
        function GM:CreateTeams() team.SetUp(2, 'Reds', Color(255, 0, 0)) end
        player_manager.RegisterClass('fighter', { StartHealth = 150, Loadout = function(self) self.Player:Give('club') end }, 'player_default')";
    let server = "include('arena/gamemode/shared.lua') DEFINE_BASECLASS('gamemode_base')
        function GM:PlayerInitialSpawn(ply) ply:SetTeam(2) player_manager.SetPlayerClass(ply, 'fighter') end
        function GM:PlayerSpawn(ply) BaseClass.PlayerSpawn(self, ply) ply:SetPos(Vector(9, 9, 9)) end
        timer.Simple(1, function() SetGlobalBool('begun', true) end)";
    let client = "include('shared.lua') include('hud.lua')";
    let hud = "function GM:HUDPaint()
        local me = LocalPlayer()
        print(self.Name, engine.ActiveGamemode(), self.IsSandboxDerived, team.GetName(me:Team()), me:Health(), #me:GetWeapons(),
            me:GetActiveWeapon():GetPrintName(), me:GetPos().x, GetConVarNumber('arena_lives'), file.Read('data_static/motd.txt', 'GAME'))
    end";
    folder
        .write("Arena-main/README.txt", "Not a description.")
        .write("Arena-main/gamemode/shared.lua", shared)
        .write("Arena-main/gamemode/init.lua", server)
        .write("Arena-main/gamemode/cl_init.lua", client)
        .write("Arena-main/gamemode/hud.lua", hud)
        .write("Arena-main/entities/weapons/club.lua", "SWEP.PrintName = 'Club'")
        .write("Arena-main/content/data_static/motd.txt", "Welcome")
        .write("lone/a.lua", "");
    folder
}

const HUD: &str = "Arena\tarena\ttrue\tReds\t150\t1\tClub\t0\t3\tWelcome";

#[test]
fn one_runs_from_its_folder_with_its_classes_content_and_settings() {
    let folder = with_arena();
    for arguments in ["Arena-main", "lone/a.lua --gamemode Arena-main"] {
        assert_eq!(lines(folder.render(arguments).exits(0).never_says("warning")), [HUD]);
    }
}

#[test]
fn one_that_only_sets_the_scene_has_had_a_head_start() {
    let (folder, ask) = (with_arena(), ["--exec", "print(GetGlobalBool('begun'))"]);
    assert_eq!(lines(&render(&folder, "Arena-main", &ask))[0], "false");
    assert_eq!(lines(&render(&folder, "lone/a.lua --gamemode Arena-main", &ask))[0], "true");
}

#[test]
fn addons_load_before_it_and_replace_its_files_and_a_lone_file_loads_after() {
    let folder = with_arena();
    folder
        .write("addon/lua/autorun/client/a.lua", "print('addon', GAMEMODE)")
        .write("addon/gamemodes/arena/gamemode/hud.lua", "print('replaced', GM.Name)")
        .write("lone/a.lua", "print('lone', GAMEMODE.Name, IsValid(LocalPlayer()))");
    let outcome = folder.render("lone/a.lua addon --gamemode Arena-main");
    assert_eq!(lines(outcome.exits(0)), ["addon\tnil", "replaced\tArena", "lone\tArena\ttrue"]);
}

#[test]
fn one_is_found_by_name_among_the_mounts_and_can_derive_from_another() {
    let folder = Folder::with(
        "a.lua",
        "print(GAMEMODE:Describe(), GAMEMODE.BaseClass.FolderName, scripted_ents.Get('flag').Owner_)",
    );
    for realm in ["init", "cl_init"] {
        folder
            .write(
                &format!("pack/gamemodes/child/gamemode/{realm}.lua"),
                "DeriveGamemode('parent') GM.Name = 'Child'",
            )
            .write(
                &format!("pack/gamemodes/parent/gamemode/{realm}.lua"),
                "function GM:Describe() return self.Name end",
            );
    }
    for name in ["child", "parent"] {
        folder.write(
            &format!("pack/gamemodes/{name}/entities/entities/flag.lua"),
            format!("ENT.Owner_ = '{name}'"),
        );
    }
    let outcome = folder.render("a.lua --mount pack --gamemode CHILD");
    assert_eq!(lines(outcome.exits(0)), ["Child\tparent\tchild"]);
    folder.render("pack").exits(0).says("choose one of its gamemodes with --gamemode");
}

#[test]
fn a_fault_in_one_names_its_line() {
    let folder = Folder::with("mode/gamemode/init.lua", "\nDeriveGamemode('nutscript')");
    folder.write("mode/gamemode/cl_init.lua", "");
    folder
        .render("mode")
        .exits(1)
        .says("no gamemode named 'nutscript' to derive from")
        .says("init.lua:2");
}

#[test]
fn its_own_tests_run_in_it() {
    let folder = with_arena();
    let test = "return { cases = { { name = 'a', func = function() expect(LocalPlayer():Health()).to.equal(150) end } } }";
    folder.write("Arena-main/tests/a.lua", test);
    folder.run("test Arena-main/tests").exits(0).says("1 passed");
}
