-- What the controls for choosing a colour share.

local colors = {}

local CHECK = 8

---The chequers that show through a colour which is not opaque.
---@param width integer
---@param height integer
function colors.paintChequers(width, height)
	surface.SetDrawColor(255, 255, 255)
	surface.DrawRect(0, 0, width, height)
	surface.SetDrawColor(200, 200, 200)
	for y = 0, height - 1, CHECK do
		for x = y % (2 * CHECK), width - 1, 2 * CHECK do
			surface.DrawRect(x, y, CHECK, CHECK)
		end
	end
end

---The outline of an upright bar, and the line that marks its value.
---@param y number
---@param width integer
---@param height integer
function colors.paintMarker(y, width, height)
	surface.SetDrawColor(0, 0, 0, 250)
	surface.DrawOutlinedRect(0, 0, width, height)
	surface.DrawRect(0, y - 2, width, 3)
	surface.SetDrawColor(255, 255, 255, 250)
	surface.DrawRect(0, y - 1, width, 1)
end

---A bar follows the cursor from a press until the release.
---@param bar DRGBPicker|DAlphaBar
function colors.grab(bar)
	bar.Dragging = true
	bar:MouseCapture(true)
	bar:OnCursorMoved(bar:CursorPos())
end

---@param bar DRGBPicker|DAlphaBar
function colors.release(bar)
	bar.Dragging = false
	bar:MouseCapture(false)
end

---Sets the variable `name`, if there is one, to a channel of a colour.
---@param _ Panel
---@param name string?
---@param channel string
---@param color Color
function colors.updateConVar(_, name, channel, color)
	if name then RunConsoleCommand(name, tostring(color[channel])) end
end

---@param control any A mixer or a palette.
---@param color Color
function colors.updateConVars(control, color)
	control:UpdateConVar(control.m_ConVarR, "r", color)
	control:UpdateConVar(control.m_ConVarG, "g", color)
	control:UpdateConVar(control.m_ConVarB, "b", color)
	control:UpdateConVar(control.m_ConVarA, "a", color)
end

return colors
