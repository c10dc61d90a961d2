-- A combo box whose choices each set several variables.

local derma = require("standard.libraries.derma")
require("standard.vgui.DComboBox")

---@class CtrlListBox: DComboBox
local CtrlListBox = {}

---@api client unverified
---@param text string
---@param convars table<string, any>
function CtrlListBox:AddOption(text, convars) self:AddChoice(text, convars) end

---@api client unverified
---@param _index integer
---@param _text string
---@param convars? table<string, any>
function CtrlListBox:OnSelect(_index, _text, convars)
	for name, value in pairs(convars or {}) do
		RunConsoleCommand(name, tostring(value))
	end
end

---@param convars table<string, any>
---@return boolean
local function isInForce(convars)
	for name, value in pairs(convars) do
		if GetConVarString(name) ~= tostring(value) then return false end
	end
	return true
end

---Shows the choice whose variables all have its values.
---@api client unverified
function CtrlListBox:Think()
	for index, text in ipairs(self.Choices) do
		if self.Data[index] and isInForce(self.Data[index]) then return self:SetText(text) end
	end
end

---@api panel CtrlListBox client unverified
return derma.DefineControl("CtrlListBox", "A combo box whose", CtrlListBox, "DComboBox")
