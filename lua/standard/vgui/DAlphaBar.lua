-- A bar of opacities.

local colors = require("standard.derma.colors")
local derma = require("standard.libraries.derma")
require("standard.vgui.DPanel")

---@class DAlphaBar: DPanel
---@field m_Value number
---@field Dragging? boolean
local DAlphaBar = { m_Value = 1 }

---@api client exact
---@return number
function DAlphaBar:GetValue() return self.m_Value end

---@api client unverified
---@param value number
function DAlphaBar:SetValue(value) self.m_Value = value end

---@api client unverified
---@return Color
function DAlphaBar:GetBarColor() return self.m_BarColor end

---@api client unverified
---@param value Color
function DAlphaBar:SetBarColor(value) self.m_BarColor = value end

---@api client unverified
DAlphaBar.OnMousePressed = colors.grab
---@api client unverified
DAlphaBar.OnMouseReleased = colors.release

---@api client unverified
function DAlphaBar:Init()
	self:SetBarColor(Color(255, 255, 255))
	self:SetSize(26, 26)
end

---@api client unverified
---@param _ number
---@param y number
function DAlphaBar:OnCursorMoved(_, y)
	if not self.Dragging then return end
	self:SetValue(1 - math.Clamp(y / self:GetTall(), 0, 1))
	self:OnChange(self.m_Value)
end

---@api client unverified
---@param _opacity number
function DAlphaBar:OnChange(_opacity) end

---@api client unverified
---@param width integer
---@param height integer
function DAlphaBar:Paint(width, height)
	colors.paintChequers(width, height)
	surface.SetMaterial(Material("vgui/gradient-u"))
	surface.SetDrawColor(self.m_BarColor.r, self.m_BarColor.g, self.m_BarColor.b)
	-- One coat looks too thin in the middle.
	for _ = 1, 2 do
		surface.DrawTexturedRect(0, 0, width, height)
	end
	colors.paintMarker((1 - self.m_Value) * height, width, height)
end

---@api panel DAlphaBar client exact
return derma.DefineControl("DAlphaBar", "A bar of opacities", DAlphaBar, "DPanel")
