-- `markup`: how far apart lines are.

return {
	groupName = "markup",
	cases = {
		{
			name = "a line is as tall as its tallest text, and empty lines at the end take no room",
			func = function()
				local small, large = draw.GetFontHeight("DermaDefault"), draw.GetFontHeight("DermaLarge")
				expect(markup.Parse("<font=DermaLarge>a</font>b\nc"):GetHeight()).to.equal(large + small)
				expect(markup.Parse("a\n\nb\n\n"):GetHeight()).to.equal(3 * small)
			end,
		},
		{
			name = "a line that ends just after a tag moves down by its last text alone",
			func = function()
				local object = markup.Parse("<font=DermaLarge>a</font><color=red>b</color>\nc")
				expect(object.blocks[3].offset.y).to.equal(draw.GetFontHeight("DermaDefault"))
				expect(object:GetHeight()).to.equal(draw.GetFontHeight("DermaLarge"))
			end,
		},
		{
			name = "colours as text, and the width that was allowed",
			func = function()
				expect({ markup.Color(Color(1, 2, 3)), markup.Color(Color(1, 2, 3, 4)) }).to.deepEqual({
					"1,2,3",
					"1,2,3,4",
				})
				expect(markup.Parse("a", 90):GetMaxWidth()).to.equal(90)
			end,
		},
	},
}
