-- Opening and closing a panel by sliding its height.

require("standard.derma.animation")

local sliding = {}

---@class Sliding: Panel
---@field animSlide DermaAnimation

---A parent that fits its children must follow, and so must its own.
---@param panel Panel
local function invalidateAncestors(panel)
	local parent = panel:GetParent()
	while parent do
		parent:InvalidateLayout()
		parent = parent:GetParent()
	end
end

---The step of `animSlide`. While that is active, the panel's layout must leave its height alone.
---@param panel Sliding
---@param _ DermaAnimation
---@param fraction number
---@param heights { From: number, To: number }
function sliding.step(panel, _, fraction, heights)
	panel:SetTall(Lerp(fraction, heights.From, heights.To))
	panel:InvalidateLayout()
	invalidateAncestors(panel)
end

---Slides from the panel's height to the one that its layout now gives it.
---@param panel Sliding
---@param seconds number
function sliding.start(panel, seconds)
	local from = panel:GetTall()
	panel.animSlide:Stop()
	panel:InvalidateLayout(true)
	invalidateAncestors(panel)
	if seconds <= 0 then return end
	panel.animSlide:Start(seconds, { From = from, To = panel:GetTall() })
	panel:SetTall(from)
	panel:InvalidateLayout(true)
end

return sliding
