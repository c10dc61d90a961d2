-- A bar of hues.

local colors = require("standard.derma.colors")
local derma = require("standard.libraries.derma")
require("standard.vgui.DPanel")

---@class DRGBPicker: DPanel
---@field LastX number
---@field LastY number
---@field Dragging? boolean
local DRGBPicker = { LastX = -100, LastY = -100 }

---@api client unverified
---@return Color
function DRGBPicker:GetRGB() return self.m_RGB end

---@api client unverified
---@param value Color
function DRGBPicker:SetRGB(value) self.m_RGB = value end

---@api client unverified
DRGBPicker.OnMousePressed = colors.grab
---@api client unverified
DRGBPicker.OnMouseReleased = colors.release

---@api client unverified
function DRGBPicker:Init() self:SetRGB(Color(255, 255, 255)) end

---Red is at both ends, and the hue falls from the top down.
---@api client unverified
---@param x number
---@param y number
---@return Color
---@return number
---@return number
function DRGBPicker:GetPosColor(x, y)
	y = math.Clamp(y, 0, self:GetTall() - 1)
	return HSVToColor((1 - y / self:GetTall()) * 360 % 360, 1, 1), x, y
end

---@api client unverified
---@param x number
---@param y number
function DRGBPicker:OnCursorMoved(x, y)
	if not self.Dragging then return end
	self.m_RGB, self.LastX, self.LastY = self:GetPosColor(x, y)
	self:OnChange(self.m_RGB)
end

---@api client unverified
---@param _color Color
function DRGBPicker:OnChange(_color) end

---@api client unverified
---@param width integer
---@param height integer
function DRGBPicker:Paint(width, height)
	for y = 0, height - 1 do
		surface.SetDrawColor((self:GetPosColor(0, y)))
		surface.DrawRect(0, y, width, 1)
	end
	colors.paintMarker(self.LastY, width, height)
end

---@api panel DRGBPicker client approximate Its hues are worked out, where the game reads them from a picture.
return derma.DefineControl("DRGBPicker", "A bar of hues", DRGBPicker, "DPanel")
