-- A row's field of text, and the base of the other editors.

local derma = require("standard.libraries.derma")

---@class DProperty_Generic: Panel
---@field Editor any The control that holds the value.
local DProperty_Generic = {}

---@api client unverified
---@return PropertyRow
function DProperty_Generic:GetRow() return self.m_pRow end

---@api client unverified
---@param value PropertyRow
function DProperty_Generic:SetRow(value) self.m_pRow = value end

---@api client unverified
---@param settings table<string, any>
function DProperty_Generic:Setup(settings)
	self:Clear()
	self.Editor = vgui.Create("DTextEntry", self)
	self.Editor:Dock(FILL)
	self.Editor:SetPaintBackground(false)
	self.Editor:SetUpdateOnType(not settings.waitforenter)
	function self.Editor.OnValueChange(_, text) self:ValueChanged(text) end
end

---Shows a value, without telling the row that it changed.
---@api client unverified
---@param value any
function DProperty_Generic:SetValue(value) self.Editor:SetText(tostring(value)) end

---@api client unverified
---@return boolean?
function DProperty_Generic:IsEditing() return self.Editor and self.Editor:IsEditing() end

---@api client unverified
---@param isEnabled boolean
function DProperty_Generic:SetEnabled(isEnabled) self.Editor:SetEnabled(isEnabled) end

---@api client unverified
---@param value any
function DProperty_Generic:ValueChanged(value)
	local row = self.m_pRow
	row.CacheValue = value
	if row.DataChanged then row:DataChanged(value) end
end

---@api panel DProperty_Generic client unverified
return derma.DefineControl("DProperty_Generic", "A row's field of text", DProperty_Generic, "Panel")
