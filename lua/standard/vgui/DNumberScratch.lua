-- A number that is changed by dragging sideways.

local bound = require("standard.derma.utilities").bound
local derma = require("standard.libraries.derma")
local DImageButton = require("standard.vgui.DImageButton")

---@class DNumberScratch: DImageButton
---@field m_fFloatValue number
---@field m_Zoom number Pixels for each unit, or 0 until it is first dragged.
---@field m_numMin number
---@field m_numMax number
---@field m_bDrawScreen boolean
---@field m_bStretchToFit boolean
local DNumberScratch = {
	m_fFloatValue = 1.5,
	m_numMin = 0,
	m_numMax = 10,
	m_iDecimals = 2,
	m_Zoom = 0,
	m_bDrawScreen = false,
	m_bStretchToFit = false,
}

local SENSITIVITY = 0.2

---@api client unverified
---@return number
function DNumberScratch:GetMin() return self.m_numMin end

---@api client unverified
---@param value number
function DNumberScratch:SetMin(value) self.m_numMin = value end

---@api client exact
---@return number
function DNumberScratch:GetMax() return self.m_numMax end

---@api client unverified
---@param value number
function DNumberScratch:SetMax(value) self.m_numMax = value end

---@api client exact
---@return integer
function DNumberScratch:GetDecimals() return self.m_iDecimals end

---@api client unverified
---@param value integer
function DNumberScratch:SetDecimals(value) self.m_iDecimals = value end

---@api client exact
---@return number
function DNumberScratch:GetFloatValue() return self.m_fFloatValue end

---@api client unverified
---@param value number
function DNumberScratch:SetFloatValue(value) self.m_fFloatValue = value end

---@api client unverified
---@return number
function DNumberScratch:GetZoom() return self.m_Zoom end

---@api client unverified
---@param value number
function DNumberScratch:SetZoom(value) self.m_Zoom = value end

---@api client unverified
---@return boolean?
function DNumberScratch:GetActive() return self.m_bActive end

---@api client unverified
---@param value boolean
function DNumberScratch:SetActive(value) self.m_bActive = tobool(value) end

---@api client unverified
---@return boolean
function DNumberScratch:GetShouldDrawScreen() return self.m_bDrawScreen end

---@api client approximate Stored; no ruler is shown.
---@param value boolean
function DNumberScratch:SetShouldDrawScreen(value) self.m_bDrawScreen = tobool(value) end

---@api client unverified
DNumberScratch.SetConVar = bound.SetConVar
---@api client unverified
DNumberScratch.ConVarChanged = bound.ConVarChanged
---@api client unverified
DNumberScratch.ConVarStringThink = bound.ConVarStringThink
---@api client unverified
DNumberScratch.ConVarNumberThink = bound.ConVarNumberThink

---@api client unverified
function DNumberScratch:Init()
	self:SetImage("icon16/scratchnumber.png")
	self:SetSize(16, 16)
	self:SetCursor("sizewe")
end

---@api client exact
---@return number
function DNumberScratch:GetRange() return self.m_numMax - self.m_numMin end

---@api client exact
---@return number
function DNumberScratch:IdealZoom() return 400 / self:GetRange() end

---@api client unverified
---@return boolean?
function DNumberScratch:IsEditing() return self.m_bActive end

---@api client exact
---@return string
function DNumberScratch:GetTextValue()
	return string.format("%." .. math.Clamp(math.floor(self.m_iDecimals), 0, 20) .. "f", self.m_fFloatValue)
end

---@api client exact
---@param value number|string
function DNumberScratch:SetValue(value)
	local number = tonumber(value)
	if not number or number == self.m_fFloatValue then return end
	self:SetFloatValue(number)
	self:OnValueChanged(number)
	self:UpdateConVar()
end

---@api client unverified
---@return number
function DNumberScratch:GetFraction()
	return self:GetRange() ~= 0 and (self.m_fFloatValue - self.m_numMin) / self:GetRange() or 0
end

---@api client unverified
---@param fraction number
function DNumberScratch:SetFraction(fraction) self:SetFloatValue(self.m_numMin + fraction * self:GetRange()) end

---@api client unverified
function DNumberScratch:UpdateConVar() self:ConVarChanged(self:GetTextValue()) end

---@api client unverified
---@param _value number
function DNumberScratch:OnValueChanged(_value) end

---@api client unverified
function DNumberScratch:Think()
	if not self.m_bActive then self:ConVarNumberThink() end
end

---@api client unverified
---@param button integer
function DNumberScratch:OnMousePressed(button)
	if not self:IsEnabled() then return end
	if self.m_Zoom == 0 then self:SetZoom(self:IdealZoom()) end
	self.m_bActive, self.MouseX, self.MouseY = true, gui.MousePos()
	DImageButton.OnMousePressed(self, button)
end

---@api client unverified
---@param button integer
function DNumberScratch:OnMouseReleased(button)
	self:SetActive(false)
	DImageButton.OnMouseReleased(self, button)
end

---Sideways changes the number, and upwards makes the steps finer.
---@api client unverified
function DNumberScratch:OnCursorMoved()
	if not self.m_bActive then return end
	local x, y = gui.MousePos()
	local across, down = x - self.MouseX, y - self.MouseY
	self.MouseX, self.MouseY = x, y
	self:SetZoom(self.m_Zoom * 1.006 ^ -down)
	self:SetValue(math.Clamp(self.m_fFloatValue + across * SENSITIVITY / self.m_Zoom, self.m_numMin, self.m_numMax))
end

---@api panel DNumberScratch client approximate No ruler is shown while it is dragged, and the cursor is not held in
---place.
return derma.DefineControl("DNumberScratch", "A number that is", DNumberScratch, "DImageButton")
