-- RichText. Its text is of full blocks in a font with one advance, so each cell shows one plain colour.

local BLOCK, RED, GREEN = "█", Color(255, 0, 0), Color(0, 255, 0)
local ADVANCE, PITCH

local function newText(columns, rows)
	surface.CreateFont("Rich", { font = "Lucida Console", size = 16, extended = true })
	surface.SetFont("Rich")
	ADVANCE, PITCH = surface.GetTextSize(BLOCK), 17
	local text = vgui.Create("RichText")
	text:SetFontInternal("Rich")
	text:SetVerticalScrollbarEnabled(false)
	text:SetSize(6 + columns * ADVANCE, 1 + rows * PITCH)
	text:MakePopup()
	return text
end

local function append(text, color, words)
	text:InsertColorChange(color:Unpack())
	text:AppendText(words)
end

local function centre(column, row) return 3 + math.floor((column - 0.5) * ADVANCE), 1 + row * PITCH - 9 end

---The first letters of the cells' colours, row by row.
local function cells(columns, rows)
	local frame, lines = frisket.Render({ width = 200, height = 100, world = "none" }), {}
	for row = 1, rows do
		lines[row] = ""
		for column = 1, columns do
			local pixel = frame:Pixel(centre(column, row))
			lines[row] = lines[row]
				.. (pixel == RED and "r" or pixel == GREEN and "g" or pixel == color_black and "." or "?")
		end
	end
	return table.concat(lines, " ")
end

local function topLine(text) return (select(2, text:GetScrollStartIndexes())) end

return {
	groupName = "RichText",
	cases = {
		{
			name = "colours change within a word, and lines wrap at spaces",
			func = function()
				local text = newText(5, 4)
				text:SetFGColor(GREEN)
				text:AppendText(BLOCK .. BLOCK .. " " .. BLOCK)
				append(text, RED, BLOCK .. BLOCK .. "\n" .. BLOCK:rep(6))
				expect(cells(5, 4)).to.equal("gg... grr.. rrrrr r....")
				expect(text:GetNumLines()).to.equal(4)
				text:SetText("")
				text:AppendText(BLOCK)
				expect(cells(2, 2)).to.equal("r. ..")
			end,
		},
		{
			name = "it has a background once it is given a colour",
			func = function()
				newText(2, 1):SetBGColor(RED)
				expect(cells(3, 1)).to.equal("rr.")
			end,
		},
		{
			name = "it shows its end, unless it has been scrolled away from there",
			func = function()
				local text = newText(1, 2)
				append(text, RED, (BLOCK .. "\n"):rep(9))
				append(text, GREEN, BLOCK)
				expect({ cells(1, 2), topLine(text) }).to.deepEqual({ "r g", 8 })
				frisket.MoveMouse(5, 5)
				frisket.Scroll(1)
				text:AppendText("\n")
				expect(topLine(text)).to.equal(5)
				text:GotoTextEnd()
				text:AppendText("\n")
				expect(topLine(text)).to.equal(10)
				text:GotoTextStart()
				expect(topLine(text)).to.equal(0)
			end,
		},
		{
			name = "its scroll bar takes room from the text, and can be dragged",
			func = function()
				local text = newText(6, 4)
				text:AppendText((BLOCK:rep(6) .. "\n"):rep(9))
				expect(text:GetNumLines()).to.equal(10)
				text:SetVerticalScrollbarEnabled(true)
				expect({ text:GetNumLines(), topLine(text) }).to.deepEqual({ 19, 15 })
				frisket.MoveMouse(text:GetWide() - 5, 60)
				frisket.Press(MOUSE_LEFT)
				frisket.MoveMouse(150, 0)
				expect(topLine(text)).to.equal(0)
			end,
		},
		{
			name = "it can be as tall as its lines, whose height can be set",
			func = function()
				local text = newText(4, 1)
				text:AppendText("a\nb\nc")
				expect(text:GetLineHeight()).to.equal(16)
				text:SetLineHeight(20)
				text:SetToFullHeight()
				expect(text:GetTall()).to.equal(3 * 21 + 3)
			end,
		},
		{
			name = "clickable text sends its value",
			func = function()
				local text, heard = newText(20, 2), {}
				function text.OnTextClicked(_, value) table.insert(heard, value) end
				text:SetUnderlineFont("Rich")
				text:AppendText("a")
				text:InsertClickableTextStart("link")
				text:AppendText("b")
				text:InsertClickableTextEnd()
				text:AppendTextWithURLs("c https://x.y z")
				for _, column in ipairs({ 1, 2, 3, 5, 17 }) do
					frisket.Click(centre(column, 1))
				end
				expect(heard).to.deepEqual({ "link", "https://x.y" })
			end,
		},
		{
			name = "the text before a fade goes, and can be held or brought back",
			func = function()
				local text = newText(3, 1)
				append(text, RED, BLOCK)
				text:InsertFade(0.2, 0.1)
				text:AppendText(BLOCK)
				frisket.Advance(0.05)
				expect(cells(2, 1)).to.equal("rr")
				frisket.Advance(0.1)
				expect(cells(2, 1)).to.equal("?r")
				frisket.Advance(0.1)
				expect(cells(2, 1)).to.equal(".r")
				text:ResetAllFades(true, false, -1)
				expect(cells(2, 1)).to.equal("rr")
				text:ResetAllFades(false, true, 0.5)
				frisket.Advance(0.3)
				expect(cells(2, 1)).to.equal("rr")
				frisket.Advance(0.3)
				expect(cells(2, 1)).to.equal(".r")
			end,
		},
		{
			name = "beyond its limit the oldest text goes, and the rest keeps its colours",
			func = function()
				local text = newText(8, 1)
				text:SetMaximumCharCount(6)
				append(text, GREEN, BLOCK:rep(2))
				append(text, RED, BLOCK:rep(3))
				append(text, GREEN, BLOCK:rep(2))
				expect(cells(4, 1)).to.equal("rgg.")
			end,
		},
		{
			name = "a page shows as a label in an outline",
			func = function()
				local page = vgui.Create("HTML")
				page:SetSize(200, 100)
				local function render() return frisket.Render({ width = 200, height = 100, world = "none" }) end
				expect(render():Pixel(0, 0)).to.equal(color_black)
				page:OpenURL("https://example.org")
				local frame = render()
				expect({ frame:Pixel(0, 0).r > 100, frame:Pixel(5, 5).r, frame:Pixel(100, 34).r > 30 }).to.deepEqual({
					true,
					0,
					true,
				})
			end,
		},
	},
}
