-- That each of Lua's own functions reaches scripts under its name.

return {
	groupName = "Lua's own libraries",
	cases = {
		{
			name = "math",
			func = function()
				for name, case in pairs({
					ceil = { -1, -1.5 },
					deg = { 90, math.pi / 2 },
					atan2 = { 3 * math.pi / 4, 1, -1 },
					atan = { math.pi / 4, 1 },
					acos = { math.pi / 3, 0.5 },
					asin = { math.pi / 6, 0.5 },
					pow = { 8, 2, 3 },
					fmod = { -1, -7, 3 },
					exp = { 2.7182818, 1 },
					log = { 0.6931472, 2 },
					log10 = { 3, 1000 },
					modf = { -2, -2.5 },
				}) do
					expect((math[name](unpack(case, 2)))).to.aboutEqual(case[1])
				end
			end,
		},
		{
			name = "bit",
			func = function()
				expect({ bit.bor(5, 3), bit.bxor(5, 3), bit.bnot(5), bit.tobit(2 ^ 32 + 1) }).to.deepEqual({
					7,
					6,
					-6,
					1,
				})
				expect({ bit.lshift(3, 4), bit.rshift(-1, 28), bit.arshift(-32, 4), bit.tohex(255, 4) }).to.deepEqual({
					48,
					15,
					-2,
					"00ff",
				})
				expect({ bit.rol(0x80000001, 1), bit.ror(6, 1), bit.bswap(0x01020304) }).to.deepEqual({
					3,
					3,
					0x04030201,
				})
			end,
		},
		{
			name = "strings, numbers and tables",
			func = function()
				expect({ string.len("é"), string.byte("A"), string.reverse("ab"), string.upper("ab") }).to.deepEqual({
					2,
					65,
					"ba",
					"AB",
				})
				expect({ tonumber("1e2"), tonumber("ff", 16), tonumber("x") }).to.deepEqual({ 100, 255 })
				local list = { 3, 1, 4, 2 }
				table.sort(list)
				expect({ table.remove(list, 1), table.remove(list), list }).to.deepEqual({ 1, 4, { 2, 3 } })
			end,
		},
	},
}
