-- Editing in the engine's TextEntry. Its font has one advance for all characters, so places can be counted.

local ADVANCE, HEIGHT

local function newEntry(text, columns, rows)
	surface.CreateFont("Entry", { font = "Courier New", size = 16, extended = true })
	surface.SetFont("Entry")
	ADVANCE, HEIGHT = surface.GetTextSize("a")
	local frame = vgui.Create("EditablePanel")
	frame:SetSize(300, 100)
	frame:MakePopup()
	local entry = frame:Add("TextEntry")
	entry:SetFontInternal("Entry")
	entry:SetAllowNonAsciiCharacters(true)
	entry:SetMultiline(rows ~= nil)
	entry:SetSize(6 + (columns or 20) * ADVANCE, (rows or 1) * HEIGHT + 2)
	entry:SetText(text or "")
	entry:RequestFocus()
	return entry
end

---Presses keys together.
local function chord(...)
	for _, key in ipairs({ ... }) do
		frisket.Press(key)
	end
	for _, key in ipairs({ ... }) do
		frisket.Release(key)
	end
end

local function render() return frisket.Render({ width = 300, height = 100, world = "none" }) end

return {
	groupName = "TextEntry",
	cases = {
		{
			name = "typing goes in at the caret, which counts characters of any script",
			func = function()
				local entry = newEntry("да語")
				entry:SetCaretPos(2)
				frisket.Type("é😀x\b")
				expect({ entry:GetText(), entry:GetCaretPos() }).to.deepEqual({ "даé😀語", 4 })
				chord(KEY_LEFT)
				chord(KEY_DELETE)
				chord(KEY_END)
				frisket.Type("\b")
				expect(entry:GetText()).to.equal("даé")
			end,
		},
		{
			name = "it refuses what a script, its limit or its settings rule out",
			func = function()
				local entry = newEntry()
				entry.OnTextChanged = stub()
				function entry.AllowInput(_, character) return character == "x" end
				function entry.OnKeyCodeTyped(_, key) return key == KEY_BACKSPACE end
				entry:SetAllowNonAsciiCharacters(false)
				entry:SetMaximumCharCount(3)
				frisket.Type("axé\nb\bcd")
				entry:SetMaximumCharCount(-1)
				entry:SetEnabled(false)
				frisket.Type("e")
				expect({ entry:GetText(), entry.OnTextChanged.callCount, entry:GetMaximumCharCount() }).to.deepEqual({
					"abc",
					3,
					-1,
				})
			end,
		},
		{
			name = "Shift selects, Control goes by words, and typing replaces the selection",
			func = function()
				local entry = newEntry("one two three")
				chord(KEY_LCONTROL, KEY_RIGHT)
				chord(KEY_LCONTROL, KEY_LSHIFT, KEY_RIGHT)
				expect({ entry:GetSelectedTextRange() }).to.deepEqual({ 4, 8 })
				frisket.Type("2")
				chord(KEY_END)
				expect(entry:GetText()).to.equal("one 2three")
				chord(KEY_LCONTROL, KEY_BACKSPACE)
				expect(entry:GetText()).to.equal("one ")
				entry:SelectAll()
				chord(KEY_LEFT)
				expect({ entry:GetSelectedTextRange() }).to.deepEqual({ 0, 0 })
			end,
		},
		{
			name = "it cuts, copies and pastes, and one line takes no line feed",
			func = function()
				local entry = newEntry("ab")
				chord(KEY_LCONTROL, KEY_A)
				chord(KEY_LCONTROL, KEY_X)
				chord(KEY_LCONTROL, KEY_V)
				chord(KEY_LCONTROL, KEY_V)
				entry:SelectAllText()
				entry:CopySelected()
				entry:SelectNone()
				chord(KEY_LCONTROL, KEY_V)
				SetClipboardText("1\r\n\t2")
				chord(KEY_LCONTROL, KEY_V)
				expect(entry:GetText()).to.equal("abababab12")
				entry:SelectAll()
				entry:CutSelected()
				expect(entry:GetText()).to.equal("")
			end,
		},
		{
			name = "undo takes back a run of typing, or goes to a saved state",
			func = function()
				local entry = newEntry("a")
				frisket.Type("bcd")
				chord(KEY_LCONTROL, KEY_Z)
				expect(entry:GetText()).to.equal("a")
				entry:SetText("kept")
				entry:SaveUndoState()
				entry:SetText("lost")
				entry:Undo()
				expect(entry:GetText()).to.equal("kept")
			end,
		},
		{
			name = "the mouse puts the caret, drags a selection, and picks a word with a double click",
			func = function()
				local entry = newEntry("one two three")
				frisket.MoveMouse(3 + 2 * ADVANCE - 2, 8)
				frisket.Press(MOUSE_LEFT)
				frisket.MoveMouse(3 + 5 * ADVANCE + 2, 80)
				frisket.Release(MOUSE_LEFT)
				frisket.MoveMouse(0, 8)
				expect({ entry:GetSelectedTextRange() }).to.deepEqual({ 2, 5 })
				frisket.Click(3 + 10 * ADVANCE, 8)
				expect({ entry:GetSelectedTextRange() }).to.deepEqual({ 10, 10 })
				frisket.Click(3 + 10 * ADVANCE, 8)
				expect({ entry:GetSelectedTextRange() }).to.deepEqual({ 8, 13 })
			end,
		},
		{
			name = "it can select all when it gets the focus",
			func = function()
				local entry = newEntry("old")
				entry:SelectAllOnFocus()
				frisket.Type("new")
				expect(entry:GetText()).to.equal("new")
			end,
		},
		{
			name = "a long line scrolls to keep the caret in sight",
			func = function()
				local entry = newEntry("", 10)
				frisket.Type("0123456789abcd")
				expect({ entry:GetScrollStartIndexes() }).to.deepEqual({ 4, 0 })
				entry:GotoTextStart()
				expect({ entry:GetScrollStartIndexes() }).to.deepEqual({ 0, 0 })
			end,
		},
		{
			name = "several lines wrap and scroll, and the arrow keys go through them",
			func = function()
				local entry = newEntry("", 8, 2)
				frisket.Type("aaa bbb ccccc\nd\neeee")
				expect({ entry:GetNumLines(), entry:GetScrollStartIndexes() }).to.deepEqual({ 4, 0, 2 })
				chord(KEY_UP)
				chord(KEY_UP)
				expect(entry:GetCaretPos()).to.equal(9)
				chord(KEY_UP)
				chord(KEY_END)
				frisket.Type("!")
				expect(entry:GetText()).to.equal("aaa bbb! ccccc\nd\neeee")
				expect(select(2, entry:GetScrollStartIndexes())).to.equal(0)
				gui.InternalCursorMoved(5, 5)
				gui.InternalMouseWheeled(-1)
				expect(select(2, entry:GetScrollStartIndexes())).to.equal(2)
			end,
		},
		{
			name = "it draws the selection, and a caret that blinks",
			func = function()
				local entry, red, green = newEntry("     "), Color(255, 0, 0), Color(0, 255, 0)
				function entry:Paint()
					self:DrawTextEntryText(color_white, red, green)
					return true
				end
				entry:SetCaretPos(1)
				chord(KEY_LSHIFT, KEY_RIGHT)
				local frame, from, to = render(), 3 + ADVANCE, 3 + 2 * ADVANCE
				expect({ frame:Pixel(from - 1, 8), frame:Pixel(from, 8), frame:Pixel(to, 8) }).to.deepEqual({
					color_black,
					red,
					green,
				})
				entry:SetTextSelectionColors(color_white, color_white)
				frisket.Advance(0.5)
				expect({ render():Pixel(from, 8), render():Pixel(to, 8) }).to.deepEqual({ color_white, color_black })
			end,
		},
		{
			name = "no mix of keys, clicks and calls splits a character, or leaves the selection outside the text",
			func = function()
				local entry, random = newEntry("", 6, 3), math.random
				local function pick(list) return list[random(#list)] end
				local keys = { KEY_LEFT, KEY_RIGHT, KEY_UP, KEY_DOWN, KEY_HOME, KEY_END, KEY_PAGEUP, KEY_PAGEDOWN }
				table.Add(keys, { KEY_BACKSPACE, KEY_DELETE, KEY_A, KEY_C, KEY_V, KEY_X, KEY_Z })
				local numbers = { 0, 1, 5, 40, -1, 0.5, 1e30, 0 / 0 }
				local setters = { "SetCaretPos", "SetMaximumCharCount", "SetLineHeight", "SetWide", "SetTall" }
				local actions = {
					function() frisket.Type(pick({ "ab ", "\n", "я😀", "مرحبا", "#" })) end,
					function() frisket.Type(pick({ "long long", "\n\n" })) end,
					function() chord(pick({ KEY_LSHIFT, KEY_LCONTROL, KEY_F9 }), pick(keys)) end,
					function() chord(pick(keys)) end,
					function() frisket.Click(random(0, 60), random(0, 50)) end,
					function() frisket.Scroll(pick(numbers)) end,
					function() entry[pick(setters)](entry, pick(numbers)) end,
					function() entry:SetMultiline(random(4) > 1) end,
					function() entry:SetVerticalScrollbarEnabled(random(2) > 1) end,
				}
				math.randomseed(1)
				for step = 1, 3000 do
					pick(actions)()
					local length, first, last = utf8.len(entry:GetText()), entry:GetSelectedTextRange()
					expect(length and first <= last and last <= length).to.beTrue()
					if step % 100 == 0 then
						frisket.Advance(0)
						entry:SetText("a😀 b")
					end
				end
			end,
		},
		{
			name = "what is typed is never taken for a phrase",
			func = function()
				language.Add("a", "a much longer phrase")
				local entry = newEntry("", 4)
				frisket.Type("#a")
				expect({ entry:GetText(), (entry:GetScrollStartIndexes()) }).to.deepEqual({ "#a", 0 })
			end,
		},
	},
}
