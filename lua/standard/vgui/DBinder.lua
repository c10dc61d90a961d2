-- A button that asks for a key.

local bound = require("standard.derma.utilities").bound
local derma = require("standard.libraries.derma")
require("standard.vgui.DButton")

---@class DBinder: DButton
---@field Trapping? boolean
---@field m_iSelectedNumber integer
local DBinder = { m_iSelectedNumber = 0, m_iDefaultNumber = 0 }

---@api client unverified
---@return integer
function DBinder:GetDefaultNumber() return self.m_iDefaultNumber end

---@api client unverified
---@param value integer
function DBinder:SetDefaultNumber(value) self.m_iDefaultNumber = value end

---@api client exact
DBinder.SetConVar = bound.SetConVar
---@api client unverified
DBinder.ConVarChanged = bound.ConVarChanged
---@api client unverified
DBinder.ConVarStringThink = bound.ConVarStringThink
---@api client unverified
DBinder.ConVarNumberThink = bound.ConVarNumberThink

---@api client unverified
function DBinder:Init()
	self:SetSize(60, 30)
	self:SetTooltip("Left click to change, right click to clear, middle click to reset")
	self:UpdateText()
end

---@api client unverified
function DBinder:UpdateText()
	local name = self.m_iSelectedNumber ~= KEY_NONE and input.GetKeyName(self.m_iSelectedNumber)
	self:SetText(name and language.GetPhrase(name) or "NONE")
end

---@api client exact
---@return integer
function DBinder:GetSelectedNumber() return self.m_iSelectedNumber end

---@api client unverified
---@param button integer
function DBinder:SetSelectedNumber(button)
	self.m_iSelectedNumber, self.m_strConVarValue = button, button
	self:ConVarChanged(button)
	self:UpdateText()
	self:OnChange(button)
end

---@api client exact
---@return integer
function DBinder:GetValue() return self:GetSelectedNumber() end

---@api client unverified
---@param button integer
function DBinder:SetValue(button) self:SetSelectedNumber(button) end

---@api client unverified
---@param _button integer
function DBinder:OnChange(_button) end

---@api client unverified
function DBinder:DoClick()
	self:SetText("PRESS A KEY")
	input.StartKeyTrapping()
	self.Trapping = true
end

---@api client unverified
function DBinder:DoRightClick() self:SetValue(KEY_NONE) end

---@api client unverified
function DBinder:DoMiddleClick() self:SetValue(self.m_iDefaultNumber) end

---@api client unverified
function DBinder:Think()
	local button = self.Trapping and input.IsKeyTrapping() and input.CheckKeyTrapping()
	if button then
		self.Trapping = false
		self:SetValue(button == KEY_ESCAPE and self.m_iSelectedNumber or button)
	end
	self:ConVarNumberThink()
end

---@api panel DBinder client exact
return derma.DefineControl("DBinder", "A button that asks for a key", DBinder, "DButton")
