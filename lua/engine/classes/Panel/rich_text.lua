-- The methods of `RichText`. As in the game, they do nothing on other panels.

local check = require("runtime.arguments").check
local layout = require("engine.panels.layout")
local numbers = require("engine.numbers")
local richText = require("engine.panels.rich_text")
local textBox = require("engine.panels.text_box")
local tree = require("engine.panels.tree")

local boxOf, stateOf = textBox.of, tree.stateOf

---@class (partial) Panel
local Panel = {}

---@api client exact
---@param text string
function Panel:AppendText(text)
	local state = stateOf(self)
	if state.class == "RichText" then richText.append(state, (check(text, "string", 1, "AppendText"))) end
end

---@api client approximate A click on an address calls `OnTextClicked` with it, and opens nothing.
---@param text string
function Panel:AppendTextWithURLs(text)
	local rest = check(text, "string", 1, "AppendTextWithURLs")
	while true do
		local first, last = string.find(rest, "https?://%S+")
		if not first or not last then return Panel.AppendText(self, rest) end
		local address = string.sub(rest, first, last)
		Panel.AppendText(self, string.sub(rest, 1, first - 1))
		Panel.InsertClickableTextStart(self, address)
		Panel.AppendText(self, address)
		Panel.InsertClickableTextEnd(self)
		rest = string.sub(rest, last + 1)
	end
end

---@api client exact
---@param r? number
---@param g? number
---@param b? number
---@param a? number
function Panel:InsertColorChange(r, g, b, a)
	local box, channels = boxOf(stateOf(self)), { r or 0, g or 0, b or 0, a or 255 }
	for index = 1, 4 do
		channels[index] = numbers.clamp(check(channels[index], "number", index, "InsertColorChange"), 0, 255)
	end
	local color = { r = channels[1], g = channels[2], b = channels[3], a = channels[4] }
	box.style = { color = color, signal = box.style.signal }
end

---@api client approximate Without `SetUnderlineFont`, the text keeps the panel's font and gets a line under it.
---@param signal string
function Panel:InsertClickableTextStart(signal)
	local box = boxOf(stateOf(self))
	box.style = { color = box.style.color, signal = check(signal, "string", 1, "InsertClickableTextStart") }
end

---@api client exact
function Panel:InsertClickableTextEnd()
	local box = boxOf(stateOf(self))
	box.style = { color = box.style.color }
end

---@api client exact
---@param font string
function Panel:SetUnderlineFont(font)
	boxOf(stateOf(self)).underlineFont = check(font, "string", 1, "SetUnderlineFont")
end

---@api client exact
---@param sustain number
---@param length number
function Panel:InsertFade(sustain, length)
	richText.fade(
		stateOf(self),
		check(sustain, "number", 1, "InsertFade"),
		(check(length, "number", 2, "InsertFade"))
	)
end

---@api client exact
---@param holds boolean Shows all text in full, until a call without it starts the fades again.
---@param onlyExpired? boolean
---@param sustain? number
function Panel:ResetAllFades(holds, onlyExpired, sustain)
	local state = stateOf(self)
	sustain = check(sustain or -1, "number", 3, "ResetAllFades")
	boxOf(state).holdsFades = holds and true or false
	if not holds then
		richText.restartFades(state, onlyExpired and true or false, sustain ~= -1 and sustain or nil)
	end
end

---@api client approximate It works at once, where the game's must wait a frame after the text has changed.
function Panel:SetToFullHeight()
	local state = stateOf(self)
	if not textBox.isOne(state) then return end
	local view = textBox.view(state)
	layout.resize(self, state.width, #view.lines * view.pitch + 3)
end

return Panel
