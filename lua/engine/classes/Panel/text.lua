-- The text of a label or a text entry.

local check = require("runtime.arguments").check
local layout = require("engine.panels.layout")
local native = require("runtime.native")
local panelText = require("engine.panels.text")
local tree = require("engine.panels.tree")

local stateOf = tree.stateOf

---@class (partial) Panel
local Panel = {}

local ENTRY_MARGIN = 3

---@api client exact
---@return string
function Panel:GetText() return stateOf(self).text end

---@api client exact
Panel.GetValue = Panel.GetText

---@api client exact
---@param text any
function Panel:SetText(text)
	local state, phrase = stateOf(self), tostring(text or "")
	if string.sub(phrase, 1, 1) == "#" then phrase = native.language.GetPhrase(phrase) end
	state.text, state.needsLayout = phrase, state.needsLayout or state.text ~= phrase
end

---@api client exact
---@return string
function Panel:GetFont() return stateOf(self).font end

---@api client exact
---@param font? string
function Panel:SetFontInternal(font) stateOf(self).font = font or "Default" end

---@api client unverified
---@param isWrapped boolean
function Panel:SetWrap(isWrapped) stateOf(self).isWrapped = isWrapped and true or false end

---@api client unverified
---@return boolean
function Panel:IsMultiline() return stateOf(self).isMultiline end

---@api client unverified
---@param isMultiline boolean
function Panel:SetMultiline(isMultiline) stateOf(self).isMultiline = isMultiline and true or false end

---@api client unverified
---@return integer?
function Panel:GetContentAlignment() return stateOf(self).alignment end

---@api client exact
---@param alignment? integer
function Panel:SetContentAlignment(alignment) stateOf(self).alignment = tonumber(alignment) end

---@api client unverified
---@return number
---@return number
function Panel:GetTextInset() return stateOf(self).insetX, stateOf(self).insetY end

---@api client exact
---@param x number
---@param y number
function Panel:SetTextInset(x, y)
	local state = stateOf(self)
	state.insetX, state.insetY = check(x, "number", 1, "SetTextInset"), check(y, "number", 2, "SetTextInset")
end

---@api client unverified
---@param distance number
---@param color? RGBA
function Panel:SetExpensiveShadow(distance, color)
	local shadow = { distance = distance, color = color or { r = 255, g = 255, b = 255, a = 255 } }
	stateOf(self).shadow = distance > 0 and shadow or nil
end

---@api client exact
---@return integer
---@return integer
function Panel:GetTextSize() return select(2, panelText.layOut(stateOf(self))) end

---@api client unverified
---@return number
---@return integer
function Panel:GetContentSize()
	local _, width, height = panelText.layOut(stateOf(self))
	return width + stateOf(self).insetX, height
end

---@api client exact
function Panel:SizeToContents()
	if stateOf(self).class == "Label" then layout.resize(self, Panel.GetContentSize(self)) end
end

---@api client approximate Draws no caret and no selection.
---@param color? RGBA
function Panel:DrawTextEntryText(color)
	local state = stateOf(self)
	local text, _, height = panelText.layOut(state)
	local y = state.isMultiline and 1 or math.floor((state.height - height) / 2)
	panelText.draw(text, ENTRY_MARGIN, y, color or { r = 255, g = 255, b = 255, a = 255 })
end

---@api client approximate Always 0.
---@return integer
function Panel:GetCaretPos() return 0 end

---@api client approximate Text cannot be typed or selected.
function Panel:SetCaretPos() end

---@api client approximate Text cannot be typed or selected.
function Panel:SelectAllText() end

---@api client approximate Text cannot be typed or selected.
function Panel:SelectAllOnFocus() end

---@api client approximate Text cannot be typed or selected.
function Panel:SelectNone() end

---@api client approximate Text cannot be typed or selected.
function Panel:SetAllowNonAsciiCharacters() end

---@api client approximate Text cannot be typed or selected.
function Panel:SetDrawLanguageID() end

return Panel
