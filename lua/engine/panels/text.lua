-- The text of a label.

local native = require("runtime.native")
local wrapping = require("engine.panels.wrapping")

local surface = native.surface

local panelText = {}

---@type RGBA
panelText.DEFAULT_COLOR = { r = 200, g = 200, b = 200, a = 255 }

---The text with line breaks where it wraps, and its size. Also sets the font.
---@param state PanelState
---@return string
---@return integer
---@return integer
function panelText.layOut(state)
	surface.SetFont(state.font)
	local text = state.text
	if state.isWrapped then
		local rows = {}
		for index, line in ipairs(wrapping.lines(state, state.width - state.insetX)) do
			rows[index] = string.match(string.sub(text, line.first + 1, line.last), "^.*[^ \t]") or ""
		end
		text = table.concat(rows, "\n")
	end
	return text, surface.GetTextSize(text)
end

---Draws lines in the current font.
---@param text string
---@param x number
---@param y number
---@param color RGBA
function panelText.draw(text, x, y, color)
	local _, lineHeight = surface.GetTextSize("W")
	surface.SetTextColor(color.r, color.g, color.b, color.a)
	for line in string.gmatch(text .. "\n", "(.-)\n") do
		surface.SetTextPos(math.ceil(x), math.ceil(y))
		if line ~= "" then surface.DrawText(line) end
		y = y + lineHeight
	end
end

return panelText
