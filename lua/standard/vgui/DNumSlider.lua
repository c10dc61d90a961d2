-- A number with a label, a slider and a field.

local children = require("standard.derma.children")
local derma = require("standard.libraries.derma")

---@class DNumSlider: Panel
---@field TextArea DTextEntry
---@field Slider DSlider
---@field Label DLabel
---@field Scratch DNumberScratch It holds the value, its limits and its variable.
---@field m_fDefaultValue? number
local DNumSlider = {}

local LABEL_SHARE, NOTCH_GAP = 1 / 2.4, 4

---@api client unverified
---@return number?
function DNumSlider:GetDefaultValue() return self.m_fDefaultValue end

---@api client exact
---@param value number
function DNumSlider:SetDefaultValue(value) self.m_fDefaultValue = value end

---Puts the knob and the field in step with the value.
---@param self DNumSlider
local function show(self)
	if not self.TextArea:IsEditing() then self.TextArea:SetText(self.Scratch:GetTextValue()) end
	self.Slider:SetSlideX(math.Clamp(self.Scratch:GetFraction(), 0, 1))
end

---@api client unverified
function DNumSlider:Init()
	local field, slider =
		vgui.Create("DTextEntry", self), children.skinned(vgui.Create("DSlider", self), "NumSlider")
	self.TextArea, self.Slider, self.Label = field, slider, vgui.Create("DLabel", self)
	field:Dock(RIGHT)
	field:SetWide(45)
	field:SetPaintBackground(false)
	field:SetNumeric(true)
	function field.OnChange() self:SetValue(field:GetText()) end
	slider:Dock(FILL)
	slider:SetTall(16)
	slider:SetTrapInside(true)
	function slider.TranslateValues(_, x, y) return self:TranslateSliderValues(x, y) end
	function slider.ResetToDefaultValue() self:ResetToDefaultValue() end
	self.Label:Dock(LEFT)
	self.Label:SetMouseInputEnabled(true)
	self.Label:SetText("")

	local scratch = vgui.Create("DNumberScratch", self.Label)
	self.Scratch, self.Wang = scratch, scratch
	scratch:Dock(FILL)
	scratch:SetImageVisible(false)
	scratch:SetFloatValue(0.5)
	function scratch.OnValueChanged(_, value) self:ValueChanged(value) end
	self:SetTall(32)
	self:SetMinMax(0, 1)
end

---@api client exact
---@return DTextEntry
function DNumSlider:GetTextArea() return self.TextArea end

---@api client unverified
---@return string
function DNumSlider:GetText() return self.Label:GetText() end

---@api client exact
---@param text string
function DNumSlider:SetText(text) self.Label:SetText(text) end

---@api client unverified
---@param isDark boolean
function DNumSlider:SetDark(isDark)
	self.Label:SetDark(isDark)
	self:ApplySchemeSettings()
end

---@api client unverified
---@return number
function DNumSlider:GetMin() return self.Scratch:GetMin() end

---@api client unverified
---@param least number
function DNumSlider:SetMin(least) self:SetMinMax(least, self:GetMax()) end

---@api client exact
---@return number
function DNumSlider:GetMax() return self.Scratch:GetMax() end

---@api client unverified
---@param most number
function DNumSlider:SetMax(most) self:SetMinMax(self:GetMin(), most) end

---@api client exact
---@param least number|string
---@param most number|string
function DNumSlider:SetMinMax(least, most)
	self.Scratch:SetMin(tonumber(least) or 0)
	self.Scratch:SetMax(tonumber(most) or 0)
	self:UpdateNotches()
	show(self)
end

---@api client exact
---@return number
function DNumSlider:GetRange() return self.Scratch:GetRange() end

---@api client exact
---@return integer
function DNumSlider:GetDecimals() return self.Scratch:GetDecimals() end

---@api client exact
---@param count integer
function DNumSlider:SetDecimals(count)
	self.Scratch:SetDecimals(count)
	show(self)
end

---@api client exact
---@return number
function DNumSlider:GetValue() return self.Scratch:GetFloatValue() end

---@api client exact
---@param value number|string
function DNumSlider:SetValue(value)
	self.Scratch:SetValue(math.Clamp(tonumber(value) or 0, self:GetMin(), self:GetMax()))
end

---@api client exact
function DNumSlider:ResetToDefaultValue()
	if self.m_fDefaultValue then self:SetValue(self.m_fDefaultValue) end
end

---@api client unverified
---@param value number|string
function DNumSlider:ValueChanged(value)
	show(self)
	self:SetCookie("slider_val", value)
	self:OnValueChanged(math.Clamp(tonumber(value) or 0, self:GetMin(), self:GetMax()))
end

---@api client approximate Called once for each change of the value. The game calls it twice, and when the limits
---change.
---@param _value number
function DNumSlider:OnValueChanged(_value) end

---@api client unverified
function DNumSlider:LoadCookies() self:SetValue(self:GetCookie("slider_val", self:GetValue())) end

---@api client exact
---@param name string
function DNumSlider:SetConVar(name) self.Scratch:SetConVar(name) end

---@api client unverified
---@param x number
---@param y number
---@return number
---@return number
function DNumSlider:TranslateSliderValues(x, y)
	self:SetValue(self:GetMin() + x * self:GetRange())
	return self.Scratch:GetFraction(), y
end

---@api client unverified
function DNumSlider:UpdateNotches() self.Slider:SetNotches(math.min(self:GetRange(), self:GetWide() / NOTCH_GAP)) end

---@api client unverified
---@return boolean?
function DNumSlider:IsEditing()
	return self.Scratch:IsEditing() or self.TextArea:IsEditing() or self.Slider:IsEditing()
end

---@api client unverified
---@return boolean
function DNumSlider:IsHovered() return vgui.GetHoveredPanel() == self or self:IsChildHovered() end

---@api client unverified
---@param isEnabled boolean
function DNumSlider:SetEnabled(isEnabled)
	for _, part in ipairs({ self.TextArea, self.Slider, self.Label, self.Scratch }) do
		part:SetEnabled(isEnabled)
	end
	FindMetaTable("Panel").SetEnabled(self, isEnabled)
end

---@api client unverified
function DNumSlider:ApplySchemeSettings()
	self.Label:ApplySchemeSettings()
	local color = self.Label:GetColor()
	self.TextArea:SetTextColor(color)
	self.Slider:SetNotchColor(ColorAlpha(color, 100))
end

---@api client unverified
function DNumSlider:PerformLayout() self.Label:SetWide(self:GetWide() * LABEL_SHARE) end

---@api panel DNumSlider client exact
return derma.DefineControl("DNumSlider", "A number with a label", DNumSlider, "Panel")
