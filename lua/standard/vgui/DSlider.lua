-- A knob that slides along one axis or both.

local children = require("standard.derma.children")
local derma = require("standard.libraries.derma")

---@class DSlider: Panel
---@field Knob DButton
---@field BGImage? DImage
---@field Dragging? boolean
---@field m_Followed table<string, number?> What each variable held when it was last read or set.
---@field m_iLockX? number
local DSlider = { m_fSlideX = 0.5, m_fSlideY = 0.5, m_iLockY = 0.5 }

---@api client unverified
---@return number?
function DSlider:GetLockX() return self.m_iLockX end

---@api client unverified
---@param value? number
function DSlider:SetLockX(value) self.m_iLockX = value end

---@api client unverified
---@return number?
function DSlider:GetLockY() return self.m_iLockY end

---@api client unverified
---@param value? number
function DSlider:SetLockY(value) self.m_iLockY = value end

---@api client unverified
---@return boolean?
function DSlider:GetTrapInside() return self.m_bTrappedInside end

---@api client exact
---@param value boolean
function DSlider:SetTrapInside(value)
	self.m_bTrappedInside = tobool(value)
	self:InvalidateLayout()
end

---@api client exact
---@return number?
function DSlider:GetNotches() return self.m_iNotches end

---@api client unverified
---@param value number
function DSlider:SetNotches(value) self.m_iNotches = value end

---@api client unverified
---@return Panel?
function DSlider:GetNumSlider() return self.NumSlider end

---@api client unverified
---@param value Panel?
function DSlider:SetNumSlider(value) self.NumSlider = value end

---@api client unverified
---@return Color
function DSlider:GetNotchColor() return self.m_cNotchClr or self:GetSkin().colNumSliderNotch end

---@api client unverified
---@param color? Color
function DSlider:SetNotchColor(color) self.m_cNotchClr = color end

---@api client unverified
---@return boolean?
function DSlider:GetDragging() return self.Dragging or self.Knob.Depressed end

---@api client unverified
---@param isDragging boolean
function DSlider:SetDragging(isDragging) self.Dragging = isDragging end

---@api client unverified
---@return boolean?
function DSlider:IsEditing() return self:GetDragging() end

---@api client unverified
function DSlider:Init()
	self.m_Followed, self.Knob = {}, children.button(self, "SliderKnob")
	local knob = self.Knob
	knob:SetSize(15, 15)
	knob:NoClipping(true)
	function knob.OnCursorMoved() self:OnCursorMoved(self:CursorPos()) end
	function knob.DoMiddleClick() self:ResetToDefaultValue() end
end

---@api client unverified
---@param isEnabled boolean
function DSlider:SetEnabled(isEnabled)
	self.Knob:SetEnabled(isEnabled)
	FindMetaTable("Panel").SetEnabled(self, isEnabled)
end

---@api client unverified
---@param name string
function DSlider:SetBackground(name)
	self.BGImage = self.BGImage or vgui.Create("DImage", self)
	self.BGImage:SetImage(name)
	self:InvalidateLayout()
end

---@api client unverified
function DSlider:SetImage() end

---@api client unverified
function DSlider:SetImageColor() end

---@api client exact
---@return number
function DSlider:GetSlideX() return self.m_fSlideX end

---@api client exact
---@param fraction number
function DSlider:SetSlideX(fraction)
	self.m_fSlideX = fraction
	self:OnValuesChangedInternal()
end

---@api client exact
---@return number
function DSlider:GetSlideY() return self.m_fSlideY end

---@api client unverified
---@param fraction number
function DSlider:SetSlideY(fraction)
	self.m_fSlideY = fraction
	self:OnValuesChangedInternal()
end

---@api client unverified
function DSlider:ResetToDefaultValue()
	local x, y = self:TranslateValues(0.5, 0.5)
	self:SetSlideX(x)
	self:SetSlideY(y)
end

---@api client unverified
function DSlider:OnValuesChangedInternal()
	self:ConVarChanged(self.m_fSlideX, self.m_strConVarX)
	self:ConVarChanged(self.m_fSlideY, self.m_strConVarY)
	self:OnValueChanged(self.m_fSlideX, self.m_fSlideY)
	self:InvalidateLayout()
end

---@api client unverified
---@param _x number
---@param _y number
function DSlider:OnValueChanged(_x, _y) end

---Decides where the knob goes, given where the cursor would put it.
---@api client unverified
---@param x number
---@param y number
---@return number
---@return number
function DSlider:TranslateValues(x, y) return x, y end

---@api client unverified
---@param name string
function DSlider:SetConVarX(name) self.m_strConVarX = name end

---@api client unverified
---@param name string
function DSlider:SetConVarY(name) self.m_strConVarY = name end

---@api client unverified
---@param value number
---@param name? string
function DSlider:ConVarChanged(value, name)
	if name and self.m_Followed[name] and math.abs(value - GetConVarNumber(name)) > 1e-6 then
		RunConsoleCommand(name, tostring(value))
	end
end

---The variable's value, if it has changed since the slider last looked.
---@param self DSlider
---@param name? string
---@return number?
local function poll(self, name)
	local value = name and GetConVarNumber(name)
	if not name or value == self.m_Followed[name] then return nil end
	self.m_Followed[name] = value
	return value
end

---@api client unverified
function DSlider:ConVarXNumberThink()
	local value = poll(self, self.m_strConVarX)
	if value then self:SetSlideX(value) end
end

---@api client unverified
function DSlider:ConVarYNumberThink()
	local value = poll(self, self.m_strConVarY)
	if value then self:SetSlideY(value) end
end

---@api client unverified
function DSlider:Think()
	self:ConVarXNumberThink()
	self:ConVarYNumberThink()
end

---Along one axis: where the knob's middle is at 0, and how far it can go.
---@param self DSlider
---@param length integer
---@param knobLength integer
---@return number
---@return number
local function travel(self, length, knobLength)
	if self.m_bTrappedInside then return knobLength / 2, length - knobLength end
	return 0, length
end

---@param at number
---@param start number
---@param length number
---@return number
local function fractionAt(at, start, length) return length > 0 and math.Clamp((at - start) / length, 0, 1) or 0 end

---@api client unverified
---@param x number
---@param y number
function DSlider:OnCursorMoved(x, y)
	if not self:GetDragging() then return end
	x = self.m_iLockX or fractionAt(x, travel(self, self:GetWide(), self.Knob:GetWide()))
	y = self.m_iLockY or fractionAt(y, travel(self, self:GetTall(), self.Knob:GetTall()))
	x, y = self:TranslateValues(x, y)
	self:SetSlideX(x)
	self:SetSlideY(y)
end

---@api client unverified
function DSlider:OnMousePressed()
	if not self:IsEnabled() then return end
	self:SetDragging(true)
	self:MouseCapture(true)
	self:OnCursorMoved(self:CursorPos())
end

---@api client unverified
function DSlider:OnMouseReleased()
	self:SetDragging(false)
	self:MouseCapture(false)
end

---@api client unverified
function DSlider:PerformLayout()
	local knobWidth, knobHeight = self.Knob:GetSize()
	local left, across = travel(self, self:GetWide(), knobWidth)
	local top, down = travel(self, self:GetTall(), knobHeight)
	self.Knob:SetPos(
		left - knobWidth / 2 + (self.m_fSlideX or 0) * across,
		top - knobHeight / 2 + (self.m_fSlideY or 0) * down
	)
	if not self.BGImage then return end
	self.BGImage:StretchToParent(0, 0, 0, 0)
	self.BGImage:SetZPos(-10)
end

---@api client unverified
---@param width integer
---@param height integer
---@return any
function DSlider:Paint(width, height) return derma.SkinHook("Paint", "Slider", self, width, height) end

---@api panel DSlider client exact
return derma.DefineControl("DSlider", "A knob that slides along one axis or both", DSlider, "Panel")
