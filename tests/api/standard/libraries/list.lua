-- `list`.

return {
	groupName = "list",
	cases = {
		{
			name = "asking about a list does not make it",
			func = function()
				expect({ list.HasEntry("unmade", 1), list.Contains("unmade", 1) }).to.deepEqual({ false, false })
				expect(list.GetForEdit("unmade", true)).to.equal(nil)
				expect(table.HasValue(list.GetTable(), "unmade")).to.equal(false)
			end,
		},
		{
			name = "an entry is handed out as a copy, and the list for editing as it is",
			func = function()
				list.Set("things", "a", { size = 1 })
				list.GetEntry("things", "a").size = 2
				list.GetForEdit("things").b = "x"
				expect(list.Get("things")).to.deepEqual({ a = { size = 1 }, b = "x" })
				list.RemoveEntry("things", "a")
				expect({ list.HasEntry("things", "a"), list.HasEntry("things", "b"), list.Contains("things", "x") }).to.deepEqual({
					false,
					true,
					true,
				})
				expect(table.HasValue(list.GetTable(), "things")).to.equal(true)
			end,
		},
	},
}
