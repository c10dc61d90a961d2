local function keysOf(...)
	local keys = {}
	for key in ... do
		keys[#keys + 1] = tostring(key)
	end
	return table.concat(keys, " ")
end

return {
	groupName = "the order of keys",
	cases = {
		{
			name = "is numbers, strings and then booleans",
			func = function()
				local mixed = { 1, 2, b = 1, B = 1, ab = 1, [true] = 1, [false] = 1, [-1.5] = 1 }
				expect(keysOf(pairs(mixed))).to.equal("-1.5 1 2 B ab b false true")
				expect(keysOf(next, mixed)).to.equal("-1.5 1 2 B ab b false true")
			end,
		},
		{
			name = "holds for a table that is emptied from its first key",
			func = function()
				local earlier, later = vgui.Create("Panel"), vgui.Create("Panel")
				local keys = {
					-math.huge,
					-1,
					0,
					0.5,
					1,
					2,
					2 ^ 40,
					"",
					"a",
					"a\0",
					"b",
					"\255",
					false,
					true,
					earlier,
					later,
				}
				local source = { "in", "an array" }
				for index = #keys, 1, -1 do
					source[keys[index]] = index
				end
				for index, expected in ipairs(keys) do
					local key, value = next(source)
					expect(rawequal(key, expected) and value).to.equal(index)
					source[key] = nil
				end
				expect(next(source)).to.beNil()
			end,
		},
		{
			name = "follows a table that keeps changing",
			func = function()
				local source = {}
				for round = 1, 2000 do
					local key = "k" .. math.random(10, 17)
					source[key] = not source[key] or nil
					if round % 500 == 0 then collectgarbage() end
					local expected = {}
					for number = 10, 17 do
						if source["k" .. number] then expected[#expected + 1] = "k" .. number end
					end
					expect(keysOf(pairs(source))).to.equal(table.concat(expected, " "))
					expect(keysOf(next, source)).to.equal(table.concat(expected, " "))
				end
			end,
		},
		{
			name = "skips what a walk removes, and gives each table its own values",
			func = function()
				for _, walk in ipairs({ pairs, function(source) return next, source end }) do
					local outer, inner, seen = { a = 1, b = 2, c = 3 }, { a = 4, b = 5, c = false }, {}
					for key, value in walk(outer) do
						outer[key], outer.b = nil, nil
						for _, other in walk(inner) do
							seen[#seen + 1] = value .. tostring(other)
						end
					end
					expect(table.concat(seen, " ")).to.equal("14 15 1false 34 35 3false")
				end
			end,
		},
		{
			name = "keeps no key alive",
			func = function()
				local weak = setmetatable({ name = 1 }, { __mode = "k" })
				local function walk()
					local key = {}
					weak[key] = 1
					return keysOf(pairs(weak)), key
				end
				walk()
				collectgarbage()
				expect(keysOf(pairs(weak))).to.equal("name")
			end,
		},
	},
}
