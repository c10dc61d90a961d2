-- A check box with a label beside it.

local derma = require("standard.libraries.derma")
require("standard.vgui.DPanel")

---@class DCheckBoxLabel: DPanel
---@field Button DCheckBox
---@field Label DLabel
local DCheckBoxLabel = {}

local GAP = 9

---@api client unverified
---@return number?
function DCheckBoxLabel:GetIndent() return self.m_iIndent end

---@api client exact
---@param value number
function DCheckBoxLabel:SetIndent(value)
	self.m_iIndent = value
	self:InvalidateLayout()
end

---@api client unverified
function DCheckBoxLabel:Init()
	self.Button, self.Label = vgui.Create("DCheckBox", self), vgui.Create("DLabel", self)
	function self.Button.OnChange(_, isChecked) self:OnChange(isChecked) end
	function self.Label.DoClick() self:Toggle() end
	self.Label:SetMouseInputEnabled(true)
	self:SetTall(16)
end

---@api client exact
---@param name string
function DCheckBoxLabel:SetConVar(name) self.Button:SetConVar(name) end

---@api client unverified
---@param name string
function DCheckBoxLabel:SetCookieName(name) self.Button:SetCookieName(name) end

---@api client unverified
---@param value any
function DCheckBoxLabel:SetValue(value) self.Button:SetValue(value) end

---@api client exact
---@return boolean?
function DCheckBoxLabel:GetChecked() return self.Button:GetChecked() end

---@api client unverified
---@param isChecked boolean
function DCheckBoxLabel:SetChecked(isChecked) self.Button:SetChecked(isChecked) end

---@api client exact
function DCheckBoxLabel:Toggle() self.Button:Toggle() end

---@api client unverified
---@param _isChecked boolean
function DCheckBoxLabel:OnChange(_isChecked) end

---@api client exact
---@return string
function DCheckBoxLabel:GetText() return self.Label:GetText() end

---@api client exact
---@param text string
function DCheckBoxLabel:SetText(text)
	self.Label:SetText(text)
	self:SizeToContents()
end

---@api client unverified
---@param font string
function DCheckBoxLabel:SetFont(font)
	self.Label:SetFont(font)
	self:SizeToContents()
end

---@api client unverified
---@param color Color
function DCheckBoxLabel:SetTextColor(color) self.Label:SetTextColor(color) end

---@api client unverified
---@param isDark boolean
function DCheckBoxLabel:SetDark(isDark) self.Label:SetDark(isDark) end

---@api client unverified
---@param isBright boolean
function DCheckBoxLabel:SetBright(isBright) self.Label:SetBright(isBright) end

---@api client unverified
function DCheckBoxLabel:SizeToContents()
	self:InvalidateLayout(true)
	self:SetSize(self.Label:GetX() + self.Label:GetWide(), math.max(self.Button:GetTall(), self.Label:GetTall()))
end

---@api client unverified
function DCheckBoxLabel:PerformLayout()
	self.Button:SetSize(15, 15)
	self.Button:SetX(self.m_iIndent or 0)
	self.Button:CenterVertical()
	self.Label:SizeToContents()
	self.Label:MoveRightOf(self.Button, GAP)
	self.Label:CenterVertical()
end

---@api client unverified
function DCheckBoxLabel:Paint() end

---@api panel DCheckBoxLabel client exact
return derma.DefineControl("DCheckBoxLabel", "A check box with a label beside it", DCheckBoxLabel, "DPanel")
