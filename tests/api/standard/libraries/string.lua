-- The game's additions to `string`.

return {
	groupName = "string",
	cases = {
		{
			name = "a colour may leave out its alpha, and anything else is white",
			func = function()
				expect(string.ToColor("255 128 0")).to.equal(Color(255, 128, 0, 255))
				expect(string.ToColor("1 2 3 40")).to.equal(Color(1, 2, 3, 40))
				expect(string.ToColor("red")).to.equal(Color(255, 255, 255))
				expect(string.FromColor(Color(1, 2, 3))).to.equal("1 2 3 255")
			end,
		},
		{
			name = "text is split and joined, and keeps its empty pieces",
			func = function()
				expect(string.Split("a,,b.", ",")).to.deepEqual({ "a", "", "b." })
				expect(string.ToTable(120)).to.deepEqual({ "1", "2", "0" })
				expect(string.Implode("-", { "a", "b" })).to.equal("a-b")
			end,
		},
		{
			name = "characters count from one",
			func = function()
				expect({ string.GetChar("abc", 2), string.SetChar("abc", 2, "XY") }).to.deepEqual({ "b", "aXYc" })
			end,
		},
		{
			name = "starts and ends are plain text",
			func = function()
				expect({ string.StartsWith("a.b", "a."), string.StartWith("axb", "a.") }).to.deepEqual({
					true,
					false,
				})
				expect({ string.EndsWith("a.b", ".b"), string.EndsWith("ab", "a"), string.EndsWith("a", "") }).to.deepEqual({
					true,
					false,
					true,
				})
				expect(string.StripExtension("a.b/c.tar.gz")).to.equal("a.b/c.tar")
				expect(string.StripExtension("a.b/c")).to.equal("a.b/c")
			end,
		},
		{
			name = "escaping and filling in",
			func = function()
				expect(string.PatternSafe("1+1 (50%)")).to.equal("1%+1 %(50%%%)")
				expect(string.JavascriptSafe('say "a"\n')).to.equal('say \\"a\\"\\n')
				expect(string.Interpolate("{who} has {count} {what}", { who = "Bob", count = 2 })).to.equal(
					"Bob has 2 {what}"
				)
			end,
		},
		{
			name = "sizes are in powers of a thousand",
			func = function()
				expect({ string.NiceSize(0), string.NiceSize(999), string.NiceSize(1536) }).to.deepEqual({
					"0",
					"999 Bytes",
					"1.54 KB",
				})
				expect({ string.NiceSize(1e6), string.NiceSize(2.5e12) }).to.deepEqual({ "1 MB", "2500 GB" })
			end,
		},
		{
			name = "ordinals, names and times",
			func = function()
				expect({ STNDRD(1), STNDRD(12), STNDRD(22), STNDRD(113), STNDRD(40) }).to.deepEqual({
					"st",
					"th",
					"nd",
					"th",
					"th",
				})
				expect(string.CardinalToOrdinal(103)).to.equal("103rd")
				expect({ string.NiceName("npc_zombie"), string.NiceName("myHUDColor__x2") }).to.deepEqual({
					"Npc zombie",
					"My HUDColor  x 2",
				})
				expect(string.ToMinutesSecondsMilliseconds(125.5)).to.equal("02:05:50")
			end,
		},
	},
}
