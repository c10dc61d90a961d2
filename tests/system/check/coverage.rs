//! Everything is looked at, and what did not run is said.

use serde_json::json;

use super::{NONE, Report};
use crate::support::Folder;

fn entity(rest: &str) -> String {
    format!(
        "ENT.Type = 'anim' function ENT:Initialize() self:SetModel('models/hunter/plates/plate1x1.mdl') end\n{rest}"
    )
}

#[test]
fn each_entity_class_is_spawned_and_drawn() {
    let (bad, good) = (
        entity(
            "function ENT:Draw() render.SetStencilEnable(true) surface.DrawRect(0, 0, nil, 1) end",
        ),
        entity("function ENT:Draw() self:DrawModel() end"),
    );
    Report::of_addon(&[("entities/bad.lua", &bad)])
        .finds(["script-error bad.lua:2", "stencil-left-enabled bad.lua:2"]);
    let report = Report::of_addon(&[
        ("entities/good.lua", &good),
        ("entities/spot.lua", "ENT.Type = 'point'"),
    ]);
    report.finds(NONE).says("not-run", "not drawn: spot");
    assert_eq!(report.0["coverage"]["entities_drawn"], json!(["good"]));
}

#[test]
fn a_class_that_scripts_set_up_is_not_blamed_for_lacking_that() {
    let maker = ("autorun/server/gun.lua", "function Shoot() ents.Create('shell').size = 1 end");
    let draws = "function ENT:Draw() print(self.size + 1) end";
    Report::of_addon(&[maker, ("entities/shell.lua", &entity(draws))])
        .finds(NONE)
        .says("not-run", "`shell` was spawned");
    let spawnable = entity(&format!("{draws} ENT.Spawnable = true"));
    Report::of_addon(&[maker, ("entities/shell.lua", &spawnable)])
        .finds(["script-error shell.lua:2"]);
}

#[test]
fn a_class_that_a_lone_file_registers_has_its_server_half() {
    let folder = Folder::with(
        "a.lua",
        "local class = { Type = 'anim', Base = 'base_anim' }
        function class:Initialize() if SERVER then self:SetModel('models/hunter/blocks/cube1x1x1.mdl') end end
        function class:Draw() print('model ' .. self:GetModel()) end
        scripted_ents.Register(class, 'box')",
    );
    folder
        .render("a.lua --spawn box")
        .exits(0)
        .never_says("not found")
        .says("model models/hunter/blocks/cube1x1x1");
    assert_eq!(Report::of(&folder, "a.lua").0["coverage"]["entities_drawn"], json!(["box"]));
}

#[test]
fn every_lua_folder_is_read() {
    let slip = |number| format!("function Later() util.Missing{number}() end");
    let report = Report::of_addon(&[
        ("autorun/server/a.lua", &slip(1)),
        ("effects/b.lua", &slip(2)),
        ("shop/c.lua", &slip(3)),
        ("weapons/d.lua", &slip(4)),
        ("weapons/gmod_tool/stools/e.lua", &slip(5)),
    ]);
    assert_eq!(
        report.findings(),
        ["a", "b", "c", "d", "e"].map(|file| format!("unknown-name {file}.lua:1"))
    );
    report
        .says("not-run", "not held: d")
        .says("not-run", "not started: b")
        .says("not-run", "c.lua");
    let count = |list: &str| report.0["coverage"][list].as_array().unwrap().len();
    assert_eq!((count("files_run"), count("files_not_run")), (4, 1));
}

#[test]
fn nothing_to_run() {
    Report::of_addon(&[("shop/a.lua", "print(1)")]).finds(["nothing-to-run"]);
    Report::of(&Folder::with("empty/notes.txt", ""), "empty").finds(["nothing-to-run"]);
    Report::of_addon(&[("autorun/server/a.lua", "print(1)")]).finds(NONE);
}

#[test]
fn syntax_error() {
    let with = |loader, text| Report::of_addon(&[("autorun/a.lua", loader), ("shop/b.lua", text)]);
    let loader = "if math.pi < 3 then include('shop/b.lua') end";
    with(loader, "\nx += 1").finds(["syntax-error b.lua:2"]);
    with(loader, "\nx = 1").finds(NONE);
    with("", "\nx += 1").finds(NONE).says("not-run", "nothing is seen to load it");
}

#[test]
fn a_mount_defines_names_and_is_not_judged() {
    let folder = Folder::with("a.lua", "function Later() util.Price() end");
    folder.write("pack/lua/shop.lua", "function util.Price() surface.DrawRec() end");
    Report::of(&folder, "a.lua --mount pack").finds(NONE);
    Report::of(&folder, "a.lua").finds(["unknown-name a.lua:1"]);
}

#[test]
fn the_games_own_lua_is_not_judged() {
    let folder = Folder::with("a.lua", "include('stock.lua')");
    folder.write("game/lua/includes/init.lua", "");
    folder.write("game/lua/stock.lua", "function Later() surface.DrawRec() end");
    let report = Report::of(&folder, "a.lua --game game");
    assert_eq!(report.texts("unknown-name"), "");
    assert_eq!(report.0["coverage"]["files_run"], json!(["a.lua"]));
    Report::of(&folder, "a.lua --mount game").finds(["unknown-name stock.lua:1"]);
}
