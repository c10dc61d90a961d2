-- The caret, the selection and the scrolling of `TextEntry` and `RichText`.

local characters = require("engine.panels.characters")
local check = require("runtime.arguments").check
local numbers = require("engine.numbers")
local textBox = require("engine.panels.text_box")
local textEntry = require("engine.panels.text_entry")
local tree = require("engine.panels.tree")

local boxOf, stateOf = textBox.of, tree.stateOf

---@class (partial) Panel
local Panel = {}

---@api client approximate A colour that is left out has a default, where the game draws nothing.
---@param color? RGBA
---@param highlight? RGBA
---@param caretColor? RGBA
function Panel:DrawTextEntryText(color, highlight, caretColor)
	color = check(color or { r = 255, g = 255, b = 255, a = 255 }, "table", 1, "DrawTextEntryText")
	textEntry.drawText(self, stateOf(self), color, highlight, caretColor)
end

---@api client exact
---@return integer
function Panel:GetCaretPos()
	local state = stateOf(self)
	return characters.count(state.text, boxOf(state).caret)
end

---@api client exact
---@param position integer
function Panel:SetCaretPos(position)
	local state = stateOf(self)
	local caret = characters.skip(state.text, check(position, "number", 1, "SetCaretPos"))
	textBox.select(state, caret, caret)
end

---@api client exact
function Panel:SelectAll()
	local state = stateOf(self)
	textBox.select(state, 0, #state.text)
end

---@api client exact
---@param putsCaretFirst? boolean
function Panel:SelectAllText(putsCaretFirst)
	local state = stateOf(self)
	textBox.select(state, putsCaretFirst and #state.text or 0, putsCaretFirst and 0 or #state.text)
end

---@api client exact
function Panel:SelectNone()
	local box = boxOf(stateOf(self))
	box.anchor = box.caret
end

---@api client exact
---@param selects? boolean
function Panel:SelectAllOnFocus(selects) boxOf(stateOf(self)).selectsOnFocus = selects ~= false end

---@api client exact
---@return integer
---@return integer
function Panel:GetSelectedTextRange()
	local state = stateOf(self)
	local first, last = textBox.selection(boxOf(state))
	return characters.count(state.text, first), characters.count(state.text, last)
end

---@api client exact
---@param text RGBA
---@param background RGBA
function Panel:SetTextSelectionColors(text, background)
	local box = boxOf(stateOf(self))
	box.selectedColor = check(text, "table", 1, "SetTextSelectionColors")
	box.highlightColor = check(background, "table", 2, "SetTextSelectionColors")
end

---@api client exact
function Panel:CopySelected() textBox.copy(stateOf(self)) end

---@api client exact
function Panel:CutSelected()
	local state = stateOf(self)
	if state.class == "TextEntry" then textEntry.cut(self, state) end
end

---The game has turned it off, so that scripts cannot read the clipboard.
---@api client inert
function Panel:Paste() end

---@api client inert
function Panel:AddText() end

---@api client exact
function Panel:SaveUndoState() textEntry.saveUndo(stateOf(self)) end

---@api client exact
function Panel:Undo()
	local state = stateOf(self)
	if state.class == "TextEntry" then textEntry.undo(self, state) end
end

---@api client exact
---@return integer
function Panel:GetMaximumCharCount() return boxOf(stateOf(self)).limit end

---@api client exact
---@param limit integer
function Panel:SetMaximumCharCount(limit)
	limit = check(limit, "number", 1, "SetMaximumCharCount")
	boxOf(stateOf(self)).limit = limit > 0 and math.floor(math.min(limit, 2 ^ 31 - 1)) or -1
end

---@api client exact
---@param isAllowed boolean
function Panel:SetAllowNonAsciiCharacters(isAllowed)
	boxOf(stateOf(self)).allowsNonAscii = isAllowed and true or false
end

---@api client approximate The keyboard's language is never shown.
function Panel:SetDrawLanguageID() end

---@api client approximate The keyboard's language is never shown.
function Panel:SetDrawLanguageIDAtLeft() end

---@api client exact
---@param isShown? boolean
function Panel:SetVerticalScrollbarEnabled(isShown) boxOf(stateOf(self)).hasScrollbar = isShown and true or false end

---@api client approximate It works at once, where the game's must wait a frame after the text has changed.
function Panel:GotoTextStart()
	local state = stateOf(self)
	textBox.select(state, 0, 0)
	if state.class == "RichText" then
		boxOf(state).topLine, boxOf(state).follows = 0, nil
	end
end

---@api client exact
function Panel:GotoTextEnd()
	local state = stateOf(self)
	textBox.select(state, #state.text, #state.text)
	if state.class == "RichText" then boxOf(state).follows = "end" end
end

---@api client approximate Always up to date, where the game's is as of the last layout.
---@return integer
function Panel:GetNumLines() return #textBox.view(stateOf(self)).lines end

---How many characters are scrolled away to the left, and how many lines to the top.
---@api client exact
---@return integer
---@return integer
function Panel:GetScrollStartIndexes()
	local view = textBox.view(stateOf(self))
	return characters.count(view.text, textBox.offsetIn(view, 1, view.box.scrollX)), view.box.topLine
end

---@api client exact
---@return integer
function Panel:GetLineHeight() return textBox.lineHeight(stateOf(self)) end

---@api client exact
---@param height number Below zero for the font's own.
function Panel:SetLineHeight(height)
	height = check(height, "number", 1, "SetLineHeight")
	boxOf(stateOf(self)).lineHeight = height >= 0 and numbers.truncate(math.min(height, 32767)) or nil
end

return Panel
