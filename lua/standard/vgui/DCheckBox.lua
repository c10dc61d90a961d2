-- A check box.

local bound = require("standard.derma.utilities").bound
local derma = require("standard.libraries.derma")
require("standard.vgui.DButton")

---@class DCheckBox: DButton
local DCheckBox = {}

---@api client exact
---@return boolean?
function DCheckBox:GetChecked() return self.m_bChecked end

---@api client exact
---@param value boolean
function DCheckBox:SetChecked(value) self.m_bChecked = tobool(value) end

---@api client unverified
DCheckBox.SetConVar = bound.SetConVar
---@api client unverified
DCheckBox.ConVarChanged = bound.ConVarChanged
---@api client unverified
DCheckBox.ConVarStringThink = bound.ConVarStringThink
---@api client unverified
DCheckBox.ConVarNumberThink = bound.ConVarNumberThink

---@api client unverified
function DCheckBox:Think() self:ConVarStringThink() end

---@api client unverified
function DCheckBox:Init()
	self:SetSize(15, 15)
	self:SetText("")
end

---@api client exact
---@param value any
function DCheckBox:SetValue(value)
	local isChecked = tobool(value)
	self:SetChecked(isChecked)
	self:OnChange(isChecked)
	self.m_strConVarValue = isChecked and "1" or "0"
	self:ConVarChanged(self.m_strConVarValue)
	self:SetCookie("checked", self.m_strConVarValue)
end

---@api client unverified
function DCheckBox:LoadCookies()
	local saved = self:GetCookie("checked")
	if saved then self:SetValue(saved) end
end

---@api client unverified
function DCheckBox:Toggle() self:SetValue(not self:GetChecked()) end

---@api client unverified
function DCheckBox:DoClick() self:Toggle() end

---@api client unverified
---@return boolean?
function DCheckBox:IsEditing() return self.Depressed end

---@api client unverified
---@param _isChecked boolean
function DCheckBox:OnChange(_isChecked) end

---@api client unverified
---@param width integer
---@param height integer
---@return any
function DCheckBox:Paint(width, height) return derma.SkinHook("Paint", "CheckBox", self, width, height) end

---@api panel DCheckBox client exact
return derma.DefineControl("DCheckBox", "A check box", DCheckBox, "DButton")
