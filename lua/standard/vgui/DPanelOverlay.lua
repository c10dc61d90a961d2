-- Corners that make its parent look rounded.

local derma = require("standard.libraries.derma")
require("standard.vgui.DPanel")

---@class DPanelOverlay: DPanel
local DPanelOverlay = { m_Type = 1 }

---@api client unverified
---@return Color
function DPanelOverlay:GetColor() return self.m_Color end

---@api client exact
---@param value Color
function DPanelOverlay:SetColor(value) self.m_Color = value end

---@api client unverified
---@return integer
function DPanelOverlay:GetType() return self.m_Type end

---@api client unverified
---@param value integer
function DPanelOverlay:SetType(value) self.m_Type = value end

---@api client unverified
function DPanelOverlay:Init()
	self:SetColor(Color(255, 255, 255))
	self:SetMouseInputEnabled(false)
	self:SetKeyboardInputEnabled(false)
end

---@api client unverified
function DPanelOverlay:Think() self:StretchToParent(0, 0, 0, 0) end

---Covers what lies outside arcs of `radius`. The colours go clockwise from the top left.
---@api client unverified
---@param topLeft RGBA
---@param topRight RGBA
---@param bottomRight RGBA
---@param bottomLeft RGBA
---@param radius integer
function DPanelOverlay:PaintDifferentColours(topLeft, topRight, bottomRight, bottomLeft, radius)
	local width, height = self:GetSize()
	for corner, color in ipairs({ topLeft, topRight, bottomRight, bottomLeft }) do
		surface.SetDrawColor(color)
		for row = 0, radius - 1 do
			local length = math.Round(radius - math.sqrt(radius ^ 2 - (radius - row - 0.5) ^ 2))
			surface.DrawRect(
				(corner == 1 or corner == 4) and 0 or width - length,
				corner <= 2 and row or height - 1 - row,
				length,
				1
			)
		end
	end
end

---@api client unverified
---@param radius integer
function DPanelOverlay:PaintInnerCorners(radius)
	self:PaintDifferentColours(self.m_Color, self.m_Color, self.m_Color, self.m_Color, radius)
end

---@api client unverified
function DPanelOverlay:Paint() self:PaintInnerCorners(self.m_Type == 1 and 8 or 4) end

---@api panel DPanelOverlay client approximate Its corners are not smoothed, and the third type looks like the second.
return derma.DefineControl("DPanelOverlay", "Corners that make its parent look rounded", DPanelOverlay, "DPanel")
