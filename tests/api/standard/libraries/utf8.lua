-- `utf8`.

return {
	groupName = "utf8",
	cases = {
		{
			name = "code points, and the bytes at which they start",
			func = function()
				local found = {}
				for at, point in utf8.codes("aé€😀") do
					found[at] = point
				end
				expect(found).to.deepEqual({ [1] = 0x61, [2] = 0xE9, [4] = 0x20AC, [7] = 0x1F600 })
				expect({ utf8.codepoint("aé€", 1, -1) }).to.deepEqual({ 0x61, 0xE9, 0x20AC })
				expect({ utf8.GetChar("aé€", 2), utf8.GetChar("aé€", -1) }).to.deepEqual({ "é", "€" })
			end,
		},
		{
			name = "a stray byte becomes the replacement character",
			func = function() expect(utf8.force("a\255é")).to.equal("a\239\191\189é") end,
		},
	},
}
