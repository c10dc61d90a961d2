-- `http`, which is always offline.

return {
	groupName = "http",
	cases = {
		{
			name = "a request fails, but not at once",
			func = function()
				local answers = {}
				local function succeed() table.insert(answers, "success") end
				http.Fetch("", succeed, function(reason) table.insert(answers, reason) end)
				http.Post("https://example.com", {}, succeed, function(reason) table.insert(answers, reason) end)
				expect(answers).to.deepEqual({})
				frisket.Advance(0.05)
				expect(answers).to.deepEqual({ "invalid url", "unsuccessful" })
			end,
		},
	},
}
