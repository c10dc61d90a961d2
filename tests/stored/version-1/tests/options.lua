return {
	groupName = "Version 1",
	isolate = true,
	cases = {
		{
			name = "has the scene of its frisket.toml",
			func = function()
				expect({ ScrW(), ScrH(), CurTime() }).to.deepEqual({ 64, 48, 0.25 })
				expect(LocalPlayer():EyePos()).to.aboutEqual(Vector(10, 20, 30.5), 0.01)
				expect(LocalPlayer():EyeAngles()).to.aboutEqual(Angle(0, 90, 0))
				expect(LocalPlayer():GetFOV()).to.equal(60)
				expect(frisket.OnServer("return ents.FindByClass('marker')[1]:GetPos()")).to.equal(Vector(1, 2, 3))
				expect(engine.ActiveGamemode()).to.equal("sandbox")
				expect(#player.GetBots()).to.equal(2)
				expect(LocalPlayer():GetActiveWeapon():GetClass()).to.equal("weapon_pistol")
				expect({ _G.stored_before, GetGlobalInt("from_server") }).to.deepEqual({ 7, 9 })
				expect(LocalPlayer():Health()).to.equal(42)
				expect(input.IsKeyDown(KEY_E)).to.beTrue()
			end,
		},
		{
			name = "matches snapshots with and without a record of what drew them",
			func = function()
				LocalPlayer():DrawViewModel(false)
				frisket.SetCamera(nil, Angle(-89, 0, 0))
				local frame = frisket.Render()
				expect(frame).to.matchSnapshot("plain")
				expect(frame).to.matchSnapshot("recorded")
			end,
		},
	},
}
