-- A check box with a label beside it.

local derma = require("standard.libraries.derma")
require("standard.vgui.DCheckBox")
require("standard.vgui.DPanel")

---@class DCheckBoxLabel: DPanel
local DCheckBoxLabel = { m_bBackground = false, m_iIndent = 0 }

local GAP = 9

---@api client unverified
---@return number?
function DCheckBoxLabel:GetIndent() return self.m_iIndent end

---@api client unverified
---@param value number
function DCheckBoxLabel:SetIndent(value) self.m_iIndent = tonumber(value) end

---@api client unverified
function DCheckBoxLabel:Init()
	self.Button, self.Label = self:Add("DCheckBox"), self:Add("DLabel")
	self.Button.OnChange = function(_, isChecked) self:OnChange(isChecked) end
	self.Label.DoClick = function() self:Toggle() end
	self.Label:SetMouseInputEnabled(true)
	self:SetTall(16)
end

---@api client exact
---@param name string
function DCheckBoxLabel:SetConVar(name) self.Button:SetConVar(name) end

---@api client unverified
---@param value any
function DCheckBoxLabel:SetValue(value) self.Button:SetValue(value) end

---@api client exact
---@return boolean
function DCheckBoxLabel:GetChecked() return self.Button:GetChecked() end

---@api client unverified
---@param isChecked boolean
function DCheckBoxLabel:SetChecked(isChecked) self.Button:SetChecked(isChecked) end

---@api client exact
function DCheckBoxLabel:Toggle() self.Button:Toggle() end

---@api client unverified
---@param _ boolean
function DCheckBoxLabel:OnChange(_) end

---@api client unverified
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
	self.Label:SizeToContents()
	self.Button:SetX(self.m_iIndent)
	self.Label:MoveRightOf(self.Button, GAP)
	self.Button:CenterVertical()
	self.Label:CenterVertical()
end

---@api panel DCheckBoxLabel client approximate Its look is Frisket's own.
return derma.DefineControl("DCheckBoxLabel", "A check box with a label", DCheckBoxLabel, "DPanel")
