-- Where a label puts its text.

local function leftEdge(alignment, inset)
	local label = vgui.Create("Label")
	label:SetSize(100, 20)
	label:SetText("HH")
	label:SetContentAlignment(alignment)
	label:SetTextInset(inset, 0)
	local frame = frisket.Render({ width = 128, height = 32, world = "none" })
	label:Remove()
	for x = 0, 99 do
		for y = 0, 19 do
			if frame:Pixel(x, y).r > 0 then return x end
		end
	end
end

return {
	groupName = "a label's text",
	cases = {
		{
			name = "an inset moves text from its side",
			func = function()
				expect(leftEdge(4, 10) - leftEdge(4, 0)).to.equal(10)
				expect(leftEdge(6, 10) - leftEdge(6, 0)).to.equal(-10)
			end,
		},
		{
			name = "it wraps at spaces, and within a word that is too wide",
			func = function()
				local label = vgui.Create("Label")
				surface.SetFont("Default")
				local width, height = surface.GetTextSize("HHHH")
				label:SetWide(width)
				label:SetWrap(true)
				label:SetText("H HHHH   HHHHHHHHH")
				expect({ label:GetContentSize() }).to.deepEqual({ width, 5 * height })
			end,
		},
		{
			name = "it moves centred text only once it reaches it",
			func = function()
				expect(leftEdge(5, 10)).to.equal(leftEdge(5, 0))
				expect(leftEdge(5, 70)).to.equal(leftEdge(4, 70))
			end,
		},
	},
}
