-- `baseclass`, while a class is being defined.

return {
	groupName = "baseclass",
	cases = {
		{
			name = "asking for a base sets the entity's, and registering a panel does not",
			cleanup = function() rawset(_G, "ENT", nil) end,
			func = function()
				rawset(_G, "ENT", {})
				baseclass.Get("base_point")
				vgui.Register("TestEntityMenu", {}, "DFrame")
				expect(ENT.Base).to.equal("base_point")
			end,
		},
	},
}
