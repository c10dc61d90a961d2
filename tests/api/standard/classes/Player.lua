-- The game's additions to players.

return {
	groupName = "a player's group",
	cases = {
		{
			name = "a superadmin is an admin too",
			func = function()
				local member = LocalPlayer()
				for group, wanted in pairs({
					user = { false, false },
					admin = { true, false },
					superadmin = { true, true },
				}) do
					member:SetNWString("UserGroup", group)
					expect({ member:IsAdmin(), member:IsSuperAdmin() }).to.deepEqual(wanted)
					expect({ member:GetUserGroup(), member:IsUserGroup("admin") }).to.deepEqual({
						group,
						group == "admin",
					})
				end
			end,
		},
		{
			name = "the client may set it, though the game's Lua lets only the server",
			when = FindMetaTable("Player").SetUserGroup ~= nil,
			func = function()
				LocalPlayer():SetUserGroup("moderator")
				expect(LocalPlayer():GetUserGroup()).to.equal("moderator")
			end,
		},
		{
			name = "a name has three getters",
			func = function()
				LocalPlayer():SetName("Alyx")
				expect({ LocalPlayer():Name(), LocalPlayer():GetName() }).to.deepEqual({ "Alyx", "Alyx" })
			end,
		},
	},
}
