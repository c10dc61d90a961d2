-- A panel's text and font, and how a label lays them out.

local check = require("runtime.arguments").check
local layout = require("engine.panels.layout")
local native = require("runtime.native")
local panelText = require("engine.panels.text")
local textBox = require("engine.panels.text_box")
local tree = require("engine.panels.tree")

local stateOf = tree.stateOf

---@class (partial) Panel
local Panel = {}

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
	if textBox.isOne(state) then return textBox.setText(state, phrase) end
	state.text, state.needsLayout = phrase, state.needsLayout or state.text ~= phrase
end

---@api client exact
---@return string
function Panel:GetFont() return stateOf(self).font end

---@api client exact
---@param font? string
function Panel:SetFontInternal(font) stateOf(self).font = font or "Default" end

---@api client exact
---@param isWrapped boolean
function Panel:SetWrap(isWrapped) stateOf(self).isWrapped = isWrapped and true or false end

---@api client exact
---@return boolean
function Panel:IsMultiline() return stateOf(self).isMultiline end

---@api client exact
---@param isMultiline boolean
function Panel:SetMultiline(isMultiline) stateOf(self).isMultiline = isMultiline and true or false end

---@api client exact
---@return integer?
function Panel:GetContentAlignment() return stateOf(self).alignment end

---@api client exact
---@param alignment? integer
function Panel:SetContentAlignment(alignment) stateOf(self).alignment = tonumber(alignment) end

---@api client exact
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

---@api client exact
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

return Panel
