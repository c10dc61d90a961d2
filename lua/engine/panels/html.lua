-- `HTML`. There is no browser, so a label says what would be there.

local native = require("runtime.native")
local wrapping = require("engine.panels.wrapping")

local surface = native.surface

local html = {}

local LONGEST_LABEL, PADDING = 200, 6

---@param source string
---@return string
function html.describe(source)
	return string.match(source, "<[Tt][Ii][Tt][Ll][Ee]>([^<]+)<") or string.format("%d bytes of HTML", #source)
end

---@param state PanelState
---@param page string
function html.show(state, page)
	state.page = page ~= "about:blank" and string.sub(page, 1, LONGEST_LABEL) or nil
	if not state.page then return end
	native.report("an HTML panel was given a page, but Frisket has no browser; a label stands in for it", "standIn")
end

---Pages are often clear and cover the screen, so this hides little: an outline, and a label in the middle.
---@param _ Panel
---@param state PanelState
function html.draw(_, state)
	if not state.page then return end
	surface.SetDrawColor(128, 128, 128)
	surface.DrawOutlinedRect(0, 0, state.width, state.height)
	surface.SetFont("Default")
	local heading, _, pitch = "Web page, not shown", surface.GetTextSize("W")
	local width = math.max(wrapping.measure(heading), wrapping.measure(state.page)) + 2 * PADDING
	local x, y = math.max(math.floor((state.width - width) / 2), 0), math.floor(state.height / 2) - pitch
	surface.SetDrawColor(48, 52, 58)
	surface.DrawRect(x, y - PADDING, width, 2 * (pitch + PADDING))
	for row, text in ipairs({ heading, state.page }) do
		local level = row == 1 and 255 or 190
		surface.SetTextColor(level, level, level)
		surface.SetTextPos(x + PADDING, y + (row - 1) * pitch)
		wrapping.draw(text)
	end
end

return html
