-- Telling types apart.

return {
	groupName = "types",
	cases = {
		{
			name = "each test holds for its own type alone",
			func = function()
				local samples = {
					isbool = false,
					isnumber = 1,
					isstring = "1",
					istable = Color(1, 2, 3),
					isfunction = print,
					isvector = Vector(),
					isangle = Angle(),
					ismatrix = Matrix(),
					ispanel = vgui.Create("Panel"),
					isentity = LocalPlayer(),
				}
				for test in pairs(samples) do
					for kind, sample in pairs(samples) do
						expect({ test, kind, _G[test](sample) }).to.deepEqual({ test, kind, test == kind })
					end
				end
				expect({ IsEntity(NULL), IsEntity(nil) }).to.deepEqual({ true, false })
			end,
		},
		{
			name = "five values are false",
			func = function()
				expect({ tobool(nil), tobool(false), tobool(0), tobool("0"), tobool("false") }).to.deepEqual({
					false,
					false,
					false,
					false,
					false,
				})
				expect({ tobool(""), tobool("no"), tobool(-1) }).to.deepEqual({ true, true, true })
			end,
		},
		{
			name = "IsValid passes on whatever the object answers",
			func = function()
				expect(IsValid({ IsValid = function() end })).to.equal(nil)
				expect(IsValid({})).to.equal(false)
			end,
		},
	},
}
