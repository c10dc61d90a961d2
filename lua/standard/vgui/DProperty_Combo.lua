-- A row's combo box.

local derma = require("standard.libraries.derma")
require("standard.vgui.DProperty_Generic")

---@class DProperty_Combo: DProperty_Generic
local DProperty_Combo = {}

---@api client unverified
---@param settings { text?: string, values?: table<string, any>, icons?: string|table<string, string> }
function DProperty_Combo:Setup(settings)
	self:Clear()
	local box = vgui.Create("DComboBox", self)
	box:Dock(FILL)
	box:DockMargin(0, 1, 2, 2)
	box:SetValue(settings.text or "Select...")
	for text, data in SortedPairs(settings.values or {}) do
		box:AddChoice(
			text,
			data,
			false,
			istable(settings.icons) and settings.icons[text] or isstring(settings.icons) and settings.icons or nil
		)
	end
	function box.OnSelect(_, _, _, data) self:ValueChanged(data) end
	function box.IsEditing() return box:IsMenuOpen() end
	self.Editor = box
	-- Scripts call these on the row.
	---@type any
	local row = self.m_pRow
	function row.AddChoice(_, ...) return self:AddChoice(...) end
	function row.SetSelected(_, index) self:SetSelected(index) end
end

---@api client exact
---@param text string
---@param data? any
---@param isSelected? boolean
---@return integer
function DProperty_Combo:AddChoice(text, data, isSelected) return self.Editor:AddChoice(text, data, isSelected) end

---@api client unverified
---@param index integer
function DProperty_Combo:SetSelected(index) self.Editor:ChooseOptionID(index) end

---Chooses the choice with this data.
---@api client unverified
---@param value any
function DProperty_Combo:SetValue(value)
	local index = table.KeyFromValue(self.Editor.Data, value)
	if index then self:SetSelected(index) end
end

---@api panel DProperty_Combo client unverified
return derma.DefineControl("DProperty_Combo", "A row's combo box", DProperty_Combo, "DProperty_Generic")
