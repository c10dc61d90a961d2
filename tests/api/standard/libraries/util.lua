-- The game's additions to `util`.

return {
	groupName = "util",
	cases = {
		{
			name = "values become text",
			func = function()
				expect({ util.TypeToString(true), util.TypeToString(2.5), util.TypeToString(Vector(1, 2, 3)) }).to.deepEqual({
					"true",
					"2.5",
					"1.00 2.00 3.00",
				})
				expect({ util.NiceFloat(1 / 3), util.NiceFloat(100), util.NiceFloat(0) }).to.deepEqual({
					"0.333333",
					"100",
					"0",
				})
			end,
		},
		{
			name = "text becomes values, or nil",
			func = function()
				expect({
					util.StringToType("2.6", "INT"),
					util.StringToType("1 2 3", "Vector"),
					util.StringToType("0", "bool"),
				}).to.deepEqual({ 3, Vector(1, 2, 3), false })
				expect(util.StringToType("x", "int")).to.equal(nil)
				expect(util.StringToType("1", "entity")).to.equal(LocalPlayer())
				expect(util.tobool("false")).to.equal(false)
			end,
		},
		{
			name = "a player's trace runs 32768 units from the eyes",
			func = function()
				local looker = LocalPlayer()
				expect(util.GetPlayerTrace(looker, Vector(0, 1, 0))).to.deepEqual({
					start = looker:EyePos(),
					endpos = looker:EyePos() + Vector(0, 32768, 0),
					filter = looker,
				})
			end,
		},
	},
}
