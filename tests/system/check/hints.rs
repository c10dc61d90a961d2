//! What an error on a name says, under every command.

use crate::support::Folder;

#[test]
fn an_error_says_what_is_known_of_its_name() {
    for (code, hint) in [
        ("surface.DrawRec(0, 0, 1, 1)", "did you mean `surface.DrawRect`?"),
        ("surfce.DrawRect(0, 0, 1, 1)", "did you mean `surface`?"),
        ("LocalPlayer():Helth()", "did you mean `Health`?"),
        ("vgui.Create('DFrme')", "did you mean `DFrame`?"),
        ("render.SetStencilCompareFunction(STENCIL_EQAL)", "did you mean `STENCIL_EQUAL`?"),
        ("local function Refresh() end Refersh()", "did you mean `Refresh`?"),
        ("video.Record({})", "the game has `video`, but Frisket lacks it"),
        ("LocalPlayer():Kick()", "only on the server, and this ran on the client"),
        ("LocalPlayer():getDarkRPVar()", "belongs to DarkRP"),
        ("Shop.Open() Shop = {}", "this file defines `Shop`, but later"),
        ("Shop.Open()", "neither the game nor Frisket has `Shop`"),
    ] {
        Folder::with("a.lua", code).render("a.lua").exits(1).says(hint);
    }
    Folder::with("a.lua", "local t = {} t.Draw()").render("a.lua").exits(1).never_says("help:");
}

#[test]
fn so_does_one_on_the_server_and_one_in_a_test() {
    let folder = Folder::with("a.lua", "function ENT:Initialize() LocalPlayer() end");
    folder.render("a.lua").says("only on the client, and this ran on the server");
    folder.write(
        "t.lua",
        "return { cases = { { name = 'a', func = function() surface.DrawRec() end } } }",
    );
    folder.run("test t.lua").exits(1).says("did you mean `surface.DrawRect`?");
}
