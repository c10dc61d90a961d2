-- A mixer and a palette, under two tabs.

local derma = require("standard.libraries.derma")
require("standard.vgui.DPropertySheet")

---@class DColorCombo: DPropertySheet
---@field m_bSetting? boolean
local DColorCombo = {}

---@api client unverified
function DColorCombo:Init()
	self.m_Color = Color(255, 255, 255)
	self:SetSize(256, 256)
	self:BuildControls()
	self:SetColor(self.m_Color)
end

---@api client unverified
function DColorCombo:BuildControls()
	self.Mixer, self.Palette = vgui.Create("DColorMixer", self), vgui.Create("DColorPalette", self)
	self.Mixer:SetPalette(false)
	self.Mixer:SetAlphaBar(false)
	self.Mixer:SetWangs(false)
	function self.Mixer.ValueChanged(_, color)
		self.m_Color = color
		if self.m_bSetting then return end
		self.m_bEditing = true
		self:OnValueChanged(color)
		self.m_bEditing = false
	end
	self.Palette:SetButtonSize(16)
	self.Palette:SetNumRows(35)
	self.Palette:Reset()
	function self.Palette.DoClick(_, color) self.Mixer:SetColor(color) end
	for index, page in ipairs({ self.Mixer, self.Palette }) do
		page:Dock(FILL)
		page:DockMargin(8, 0, 8, 8)
		self:AddSheet("", page, index == 1 and "icon16/color_wheel.png" or "icon16/palette.png")
	end
end

---@api client unverified
---@return boolean?
function DColorCombo:IsEditing() return self.m_bEditing end

---@api client unverified
---@return Color
function DColorCombo:GetColor() return self.m_Color end

---@api client exact
---@param color Color
function DColorCombo:SetColor(color)
	self.m_bSetting = true
	self.Mixer:SetColor(color)
	self.m_bSetting = false
end

---@api client unverified
---@param _color Color
function DColorCombo:OnValueChanged(_color) end

---@api panel DColorCombo client exact
return derma.DefineControl("DColorCombo", "A mixer and a palette", DColorCombo, "DPropertySheet")
