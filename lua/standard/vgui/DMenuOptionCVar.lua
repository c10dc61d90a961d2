-- A menu's switch for a console variable.

local derma = require("standard.libraries.derma")
require("standard.vgui.DMenuOption")

---@class DMenuOptionCVar: DMenuOption
---@field m_bCheckable boolean
local DMenuOptionCVar = { m_bCheckable = true, m_strValueOn = "1", m_strValueOff = "0" }

---@api client unverified
---@return string?
function DMenuOptionCVar:GetConVar() return self.m_strConVar end

---@api client unverified
---@param value string?
function DMenuOptionCVar:SetConVar(value) self.m_strConVar = value end

---@api client unverified
---@return string
function DMenuOptionCVar:GetValueOn() return self.m_strValueOn end

---@api client unverified
---@param value string
function DMenuOptionCVar:SetValueOn(value) self.m_strValueOn = value end

---@api client unverified
---@return string
function DMenuOptionCVar:GetValueOff() return self.m_strValueOff end

---@api client unverified
---@param value string
function DMenuOptionCVar:SetValueOff(value) self.m_strValueOff = value end

---@api client unverified
function DMenuOptionCVar:Think()
	local value = self.m_strConVar and GetConVarString(self.m_strConVar)
	if value == self.m_strConVarValue then return end
	self.m_strConVarValue, self.m_bChecked = value, value == self.m_strValueOn
end

---@api client unverified
---@param isChecked boolean
function DMenuOptionCVar:OnChecked(isChecked)
	if self.m_strConVar then
		RunConsoleCommand(self.m_strConVar, isChecked and self.m_strValueOn or self.m_strValueOff)
	end
end

---@api panel DMenuOptionCVar client unverified
return derma.DefineControl("DMenuOptionCVar", "A menu's switch for", DMenuOptionCVar, "DMenuOption")
