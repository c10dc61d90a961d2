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
	},
}
