-- What big addons make or ask for while they load.

return {
	groupName = "classes that only keep their settings",
	cases = {
		{
			name = "a projected texture keeps what it is given until it is removed",
			func = function()
				local lamp = ProjectedTexture()
				lamp:SetFOV(30)
				lamp:SetPos(Vector(1, 2, 3))
				expect({ lamp:GetVerticalFOV(), lamp:GetPos(), type(lamp), IsValid(lamp) }).to.deepEqual({
					30,
					Vector(1, 2, 3),
					"ProjectedTexture",
					true,
				})
				lamp:Remove()
				expect(lamp).to.beInvalid()
			end,
		},
		{
			name = "a number's metatable shows, but changes no arithmetic",
			func = function()
				local marker = { __index = function() return "reached" end }
				debug.setmetatable(1, marker)
				local shown, canIndex = getmetatable(2), pcall(function() return (1).field end)
				debug.setmetatable(1, nil)
				expect({ rawequal(shown, marker), canIndex, getmetatable(2) }).to.deepEqual({ true, false })
			end,
		},
		{
			name = "a table becomes KeyValues and back",
			func = function()
				local text = util.TableToKeyValues({ name = "a b", inner = { count = 2 } }, "root")
				expect(text).to.equal('"root"\n{\n\t"inner"\n\t{\n\t\t"count"\t\t"2"\n\t}\n\t"name"\t\t"a b"\n}\n')
				expect(util.KeyValuesToTable(text)).to.deepEqual({ name = "a b", inner = { count = 2 } })
			end,
		},
	},
}
