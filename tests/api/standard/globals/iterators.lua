-- The iterators that go through a table in an order.

local function keysOf(...)
	local keys = {}
	for key in ... do
		keys[#keys + 1] = key
	end
	return table.concat(keys)
end

return {
	groupName = "iterators",
	cases = {
		{
			name = "by key, either way",
			func = function()
				expect({ keysOf(SortedPairs({ b = 1, c = 2, a = 3 })), keysOf(SortedPairs({ 7, 8, 9 }, true)) }).to.deepEqual({
					"abc",
					"321",
				})
			end,
		},
		{
			name = "a member's text is compared without its case",
			func = function()
				local rows = { { name = "bob" }, { name = "Carl" }, { name = "Alice" } }
				expect({
					keysOf(SortedPairsByMemberValue(rows, "name")),
					keysOf(SortedPairsByMemberValue(rows, "name", true)),
				}).to.deepEqual({ "312", "213" })
			end,
		},
		{
			name = "the second result holds the entries, and how far the walk has come",
			func = function()
				local first = { rank = 1 }
				local step, walk = SortedPairsByMemberValue({ a = { rank = 2 }, b = first }, "rank")
				expect({ #walk.KeyValues, walk.Index, walk.KeyValues[1] }).to.deepEqual({
					2,
					0,
					{ key = "b", val = first, member = 1 },
				})
				expect({ step(walk) }).to.deepEqual({ "b", first })
				expect(walk.Index).to.equal(1)
				expect(select(2, SortedPairsByValue({ a = 5 }))).to.deepEqual({
					Index = 0,
					KeyValues = { { key = "a", val = 5 } },
				})
			end,
		},
		{
			name = "at random, in every order",
			func = function()
				local orders = {}
				for _ = 1, 300 do
					orders[keysOf(RandomPairs({ 7, 8, 9 }))] = true
				end
				expect(orders).to.deepEqual({
					["123"] = true,
					["132"] = true,
					["213"] = true,
					["231"] = true,
					["312"] = true,
					["321"] = true,
				})
			end,
		},
	},
}
