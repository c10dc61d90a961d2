-- The game's additions to `table`.

return {
	groupName = "table",
	cases = {
		{
			name = "SortDesc sorts in place, and returns nothing",
			func = function()
				local list = { 2, 9, 4 }
				expect(table.SortDesc(list)).to.equal(nil)
				expect(list).to.deepEqual({ 9, 4, 2 })
			end,
		},
		{
			name = "the first of equal values wins",
			func = function()
				expect(table.GetWinningKey({ 1, 3, 3, 1, 3 })).to.equal(2)
				expect(table.GetWinningKey({})).to.equal(nil)
				expect(table.SortByKey({ a = 2, b = 9, c = 4 })).to.deepEqual({ "b", "c", "a" })
			end,
		},
		{
			name = "an entry without the member sorts as the greatest",
			func = function()
				local rows = { { n = 2 }, {}, { n = 1 } }
				table.SortByMember(rows, "n", true)
				expect(rows).to.deepEqual({ { n = 1 }, { n = 2 }, {} })
				table.SortByMember(rows, "n")
				expect(rows).to.deepEqual({ {}, { n = 2 }, { n = 1 } })
			end,
		},
		{
			name = "sanitising makes text of numbers, and leaves out the fields that have their defaults",
			func = function()
				local plain = table.Sanitise({ 3, { true }, Vector(0, 0, 2), Angle(0, 9, 0), Color(1, 255, 3) })
				expect(plain).to.deepEqual({
					"3",
					{ { "true", __type = "Bool" } },
					{ __type = "Vector", x = 0, z = 2 },
					{ __type = "Angle", y = 9 },
					{ __type = "Color", r = 1, b = 3 },
				})
				local back = table.DeSanitise(plain)
				expect(back).to.deepEqual({ "3", { true }, Vector(0, 0, 2), Angle(0, 9, 0), Color(1, 255, 3) })
				expect(IsColor(back[5])).to.equal(true)
			end,
		},
		{
			name = "ToString brackets the keys that are not text, and names colours",
			func = function()
				expect(table.ToString({ [2] = Color(1, 2, 3), a = { "x" } }, "t")).to.equal(
					't={[2]=Color(1,2,3,255),a={"x",},}'
				)
			end,
		},
		{
			name = "removing by value closes the gap in a list",
			func = function()
				local list, map = { "a", "b", "c" }, { k = "b" }
				expect({
					table.RemoveByValue(list, "b"),
					table.RemoveByValue(map, "b"),
					table.RemoveByValue(list, "z"),
				}).to.deepEqual({ 2, "k", false })
				expect({ list, map }).to.deepEqual({ { "a", "c" }, {} })
			end,
		},
		{
			name = "the shape of a table",
			func = function()
				expect({ table.IsEmpty({}), table.IsEmpty({ a = false }) }).to.deepEqual({ true, false })
				expect({ table.IsSequential({ 1, 2 }), table.IsSequential({ 1, nil, 3 }) }).to.deepEqual({
					true,
					false,
				})
				expect({ table.Pack(1, nil, 3) }).to.deepEqual({ { 1, nil, 3 }, 3 })
			end,
		},
		{
			name = "keys and values change places",
			func = function()
				expect(table.GetKeys({ "x", "y" })).to.deepEqual({ 1, 2 })
				expect(table.KeysFromValue({ "x", "y", "x" }, "x")).to.deepEqual({ 1, 3 })
				expect(table.Flip({ "x", k = "y" })).to.deepEqual({ x = 1, y = "k" })
				expect(table.ClearKeys({ k = {} }, true)).to.deepEqual({ { __key = "k" } })
				expect(table.LowerKeyNames({ Ab = { Cd = "EF" } })).to.deepEqual({ ab = { cd = "EF" } })
				expect(table.CollapseKeyValue({ { Key = "a", Value = { { Key = "b", Value = 1 } } } })).to.deepEqual({
					a = { b = 1 },
				})
			end,
		},
		{
			name = "one table fills another",
			func = function()
				local base, target = { a = 1, b = 2 }, { stale = true }
				expect(table.Inherit({ a = 5 }, base)).to.deepEqual({ a = 5, b = 2, BaseClass = base })
				table.CopyFromTo(base, target)
				expect(target).to.deepEqual(base)
				expect({ table.ForceInsert(nil, 1), table.ForceInsert({ 1 }, 2) }).to.deepEqual({ { 1 }, { 1, 2 } })
			end,
		},
		{
			name = "walking a list wraps around",
			func = function()
				local list, seen = { "a", "b", "c" }, {}
				expect({ table.FindNext(list, "a"), table.FindNext(list, "c"), table.FindPrev(list, "a") }).to.deepEqual({
					"b",
					"a",
					"c",
				})
				expect({
					table.GetFirstKey(list),
					table.GetFirstValue(list),
					table.GetLastKey(list),
					table.GetLastValue(list),
				}).to.deepEqual({ 1, "a", 3, "c" })
				table.ForEach(list, function(key, value) seen[value] = key end)
				expect(seen).to.deepEqual({ a = 1, b = 2, c = 3 })
			end,
		},
		{
			name = "chance reaches every entry, and every order",
			func = function()
				local picked, orders = {}, {}
				for _ = 1, 300 do
					local value, key = table.Random({ 10, a = 20, b = 30 })
					local list = { 1, 2, 3 }
					table.Shuffle(list)
					picked[key], orders[table.concat(list)] = value, true
				end
				expect(picked).to.deepEqual({ 10, a = 20, b = 30 })
				expect(table.Count(orders)).to.equal(6)
			end,
		},
	},
}
