-- A row's number.

local derma = require("standard.libraries.derma")
require("standard.vgui.DProperty_Generic")

---@class DProperty_Float: DProperty_Generic
---@field m_bSetting? boolean
local DProperty_Float = {}

---@api client unverified
---@return integer
function DProperty_Float:GetDecimals() return 2 end

---@api client unverified
---@param settings { min?: number, max?: number }
function DProperty_Float:Setup(settings)
	self:Clear()
	local slider = vgui.Create("DNumSlider", self)
	slider:Dock(FILL)
	slider:SetDark(true)
	slider:SetDecimals(self:GetDecimals())
	slider:SetMinMax(settings.min or 0, settings.max or 1)
	slider.Label:SetVisible(false)
	slider.TextArea:Dock(LEFT)
	slider.Slider:DockMargin(0, 3, 8, 3)
	function slider.OnValueChanged(_, value)
		if not self.m_bSetting then self:ValueChanged(value) end
	end
	-- The row's name is what is dragged sideways.
	slider.Scratch:SetParent(self.m_pRow.Label)
	self.m_pRow.Label:SetMouseInputEnabled(true)
	self.Editor = slider
end

---@api client unverified
---@param value any
function DProperty_Float:SetValue(value)
	self.m_bSetting = true
	self.Editor:SetValue(value)
	self.m_bSetting = false
end

---The slider shows only while it may be wanted.
---@api client unverified
function DProperty_Float:Think()
	if self.Editor then self.Editor.Slider:SetVisible(self:IsEditing() or self.m_pRow:IsChildHovered()) end
end

---@api panel DProperty_Float client unverified
return derma.DefineControl("DProperty_Float", "A row's number", DProperty_Float, "DProperty_Generic")
