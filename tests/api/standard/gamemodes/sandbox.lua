-- The gamemode.

return {
	groupName = "sandbox",
	cases = {
		{
			name = "it has an author, and a base whose functions outlast its own",
			func = function()
				expect({ gmod.GetGamemode().Author, GAMEMODE.TeamBased, GAMEMODE.BaseClass.Name }).to.deepEqual({
					"TEAM GARRY",
					false,
					"Base Gamemode",
				})
				local mode = gmod.GetGamemode()
				function mode:HUDShouldDraw(name)
					return name ~= "CHudAmmo" and self.BaseClass.HUDShouldDraw(self, name)
				end
				expect({ gamemode.Call("HUDShouldDraw", "CHudAmmo"), gamemode.Call("HUDShouldDraw", "CHudHealth") }).to.deepEqual({
					false,
					true,
				})
			end,
		},
		{
			name = "it passes notices on, and has a camera for player classes",
			func = function()
				local shown = stub(notification, "AddLegacy")
				GAMEMODE:AddNotify("Saved", NOTIFY_HINT, 2)
				expect(shown.callHistory).to.deepEqual({ { "Saved", NOTIFY_HINT, 2 } })
				expect(TauntCamera():ShouldDrawLocalPlayer(LocalPlayer(), false)).notTo.beTrue()
			end,
		},
		{
			name = "its base answers what a derived gamemode passes on",
			func = function()
				local mode, ply = GAMEMODE, LocalPlayer()
				local base = baseclass.Get("gamemode_base")
				expect(base.PlayerBindPress(mode, ply, "+use", true)).to.equal(false)
				expect(base.ShouldCollide(mode, ply, ply)).to.equal(true)
				expect(base.PostDrawHUD(mode)).to.beNil()
				expect(base.AdjustMouseSensitivity(mode, 1)).to.equal(-1)
				expect(base.FindUseEntity(mode, ply, game.GetWorld())).to.equal(game.GetWorld())
				expect({ base.SpawnMenuOpen == nil, mode:SpawnMenuOpen() }).to.deepEqual({ true, true })
				expect(frisket.OnServer("return GAMEMODE:PlayerShouldTaunt(Entity(1), 1)")).to.equal(true)
			end,
		},
	},
}
