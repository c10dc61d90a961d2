-- A square of one hue's saturations and values.

local derma = require("standard.libraries.derma")
local DSlider = require("standard.vgui.DSlider")

---@class DColorCube: DSlider
local DColorCube = {}

---@api client unverified
---@return number?
function DColorCube:GetHue() return self.m_Hue end

---@api client unverified
---@param value number
function DColorCube:SetHue(value) self.m_Hue = value end

---@api client unverified
---@return Color
function DColorCube:GetRGB() return self.m_OutRGB end

---@api client unverified
---@param value Color
function DColorCube:SetRGB(value) self.m_OutRGB = value end

---@api client unverified
---@return Color
function DColorCube:GetDefaultColor() return self.m_DefaultColor end

---@api client unverified
---@param value Color
function DColorCube:SetDefaultColor(value) self.m_DefaultColor = value end

---@api client unverified
function DColorCube:Init()
	self.BGSaturation, self.BGValue = vgui.Create("DImage", self), vgui.Create("DImage", self)
	self.BGSaturation:SetImage("vgui/gradient-r")
	self.BGSaturation:SetZPos(-9)
	self.BGValue:SetImage("vgui/gradient-d")
	self.BGValue:SetImageColor(Color(0, 0, 0))
	self.BGValue:SetZPos(-8)
	self:SetLockY(nil)
	self:SetDefaultColor(Color(255, 255, 255))
	self:SetColor(Color(255, 0, 0))
end

---@api client exact
---@return Color
function DColorCube:GetBaseRGB() return self.m_BaseRGB end

---@api client exact
---@param color Color
function DColorCube:SetBaseRGB(color)
	self.m_BaseRGB = color
	self:UpdateColor()
end

---@api client exact
---@param color Color
function DColorCube:SetColor(color)
	local hue, saturation, value = ColorToHSV(color)
	self:SetSlideX(1 - saturation)
	self:SetSlideY(1 - value)
	self:SetBaseRGB(HSVToColor(hue, 1, 1))
end

---@api client unverified
---@param x? number
---@param y? number
function DColorCube:UpdateColor(x, y)
	self:SetRGB(HSVToColor(ColorToHSV(self.m_BaseRGB), 1 - (x or self:GetSlideX()), 1 - (y or self:GetSlideY())))
end

---@api client unverified
---@param x number
---@param y number
---@return number
---@return number
function DColorCube:TranslateValues(x, y)
	self:UpdateColor(x, y)
	self:OnUserChanged(self.m_OutRGB)
	return x, y
end

---@api client unverified
function DColorCube:ResetToDefaultValue()
	self:SetColor(self.m_DefaultColor)
	self:OnUserChanged(self.m_OutRGB)
end

---@api client unverified
---@param _color Color
function DColorCube:OnUserChanged(_color) end

---@api client unverified
function DColorCube:PerformLayout()
	DSlider.PerformLayout(self)
	self.BGSaturation:StretchToParent(0, 0, 0, 0)
	self.BGValue:StretchToParent(0, 0, 0, 0)
end

---@api client unverified
---@param width integer
---@param height integer
function DColorCube:Paint(width, height)
	surface.SetDrawColor(self.m_BaseRGB.r, self.m_BaseRGB.g, self.m_BaseRGB.b)
	surface.DrawRect(0, 0, width, height)
end

---@api client unverified
---@param width integer
---@param height integer
function DColorCube:PaintOver(width, height)
	surface.SetDrawColor(0, 0, 0, 250)
	surface.DrawOutlinedRect(0, 0, width, height)
end

---@api panel DColorCube client exact
return derma.DefineControl("DColorCube", "A square of one hue's saturations and values", DColorCube, "DSlider")
