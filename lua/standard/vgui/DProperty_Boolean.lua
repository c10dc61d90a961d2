-- A row's check box.

local derma = require("standard.libraries.derma")
require("standard.vgui.DProperty_Generic")

---@class DProperty_Boolean: DProperty_Generic
local DProperty_Boolean = {}

---@api client unverified
function DProperty_Boolean:Setup()
	self:Clear()
	self.Editor = vgui.Create("DCheckBox", self)
	self.Editor:SetPos(0, 2)
	function self.Editor.OnChange(_, isChecked) self:ValueChanged(isChecked and 1 or 0) end
end

---@api client unverified
---@param value any
function DProperty_Boolean:SetValue(value) self.Editor:SetChecked(tobool(value)) end

---@api panel DProperty_Boolean client unverified
return derma.DefineControl("DProperty_Boolean", "A row's check box", DProperty_Boolean, "DProperty_Generic")
