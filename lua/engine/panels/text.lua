-- The text that labels and text entries hold.

local native = require("runtime.native")

local surface = native.surface

local panelText = {}

---@type RGBA
panelText.DEFAULT_COLOR = { r = 200, g = 200, b = 200, a = 255 }

---@param paragraph string
---@param room number
---@return string
local function wrap(paragraph, room)
	---@type string[]
	local lines = {}
	for word in string.gmatch(paragraph, "%S+") do
		local longer = lines[1] and lines[#lines] .. " " .. word
		if longer and surface.GetTextSize(longer) <= room then
			lines[#lines] = longer
		else
			lines[#lines + 1] = word
		end
	end
	return table.concat(lines, "\n")
end

---The text with line breaks where it wraps, and its size. Also sets the font.
---@param state PanelState
---@return string
---@return integer
---@return integer
function panelText.layOut(state)
	surface.SetFont(state.font)
	local text = state.text
	if state.isWrapped or state.isMultiline then
		text = string.gsub(
			text,
			"[^\n]+",
			function(paragraph) return wrap(paragraph, state.width - state.insetX) end
		)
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
