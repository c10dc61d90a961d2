-- `markup`: where lines break, and how far apart they are.

surface.CreateFont("MarkupMono", { font = "Courier New", size = 17 })

-- The lines of `text` in a column so many characters wide. A `|` stands for a tag.
local function lines(text, columns)
	surface.SetFont("MarkupMono")
	local tagged = "<font=MarkupMono>" .. text:gsub("|", "<color=red>")
	local found = {}
	for _, block in ipairs(markup.Parse(tagged, columns * surface.GetTextSize("a")).blocks) do
		local line = block.offset.y / 17 + 1
		found[line] = (found[line] or "") .. block.text
	end
	return table.concat(found, "/")
end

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
			name = "a line breaks at its last space when the next character would reach the edge",
			func = function()
				expect(lines("aaa bbb ccc", 7.5)).to.equal("aaa/bbb ccc")
				expect(lines("aaa bbb ccc", 7)).to.equal("aaa/bbb/ccc")
				expect(lines("aaa   bbb", 4.5)).to.equal("aaa/ bbb")
				expect(lines("aaa", 0.5)).to.equal("aaa")
			end,
		},
		{
			name = "a long word breaks a character early, and a run after a space moves down whole if it fits",
			func = function()
				expect(lines("aaaaaaaaaa", 4.5)).to.equal("aaa/aaa/aaaa")
				expect(lines("aaa |bbb", 5.5)).to.equal("aaa/bbb")
				expect(lines("aaa|bbbbbbbbb", 5.5)).to.equal("aaab/bbbb/bbbb")
			end,
		},
		{
			name = "a tab goes to the next 50 pixels, and a bare bracket is no text",
			func = function()
				expect(markup.Parse("a\tb").blocks[2].offset.x).to.equal(50)
				expect(markup.Parse("\t\tb").blocks[1].offset.x).to.equal(100)
				expect(lines("a>b c<d e", 20)).to.equal("ab c")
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
