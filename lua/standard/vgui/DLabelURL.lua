-- A link.

local derma = require("standard.libraries.derma")

---@class DLabelURL: Panel
local DLabelURL = {}

---@api client unverified
---@return boolean?
function DLabelURL:GetAutoStretchVertical() return self.m_bAutoStretchVertical end

---@api client unverified
---@param value boolean
function DLabelURL:SetAutoStretchVertical(value) self.m_bAutoStretchVertical = tobool(value) end

---@api client unverified
---@return Color
function DLabelURL:GetTextStyleColor() return self.m_colTextStyle end

---@api client unverified
---@param value Color
function DLabelURL:SetTextStyleColor(value) self.m_colTextStyle = value end

---@api client unverified
function DLabelURL:Init()
	self:SetTall(20)
	self:SetTextStyleColor(Color(0, 0, 255))
	self:UpdateFGColor()
end

---@api client unverified
---@return Color?
function DLabelURL:GetTextColor() return self.m_colText end

---@api client unverified
---@param color? Color
function DLabelURL:SetTextColor(color)
	self.m_colText = color
	self:UpdateFGColor()
end

---@api client exact
DLabelURL.SetColor = DLabelURL.SetTextColor

---@api client exact
---@return Color
function DLabelURL:GetColor() return self.m_colText or self.m_colTextStyle end

---@api client unverified
function DLabelURL:UpdateFGColor() self:SetFGColor(self:GetColor()) end

---@api client unverified
function DLabelURL:ApplySchemeSettings() self:UpdateFGColor() end

---@api client unverified
function DLabelURL:OnCursorEntered()
	self:SetTextStyleColor(Color(0, 50, 255))
	self:UpdateFGColor()
end

---@api client unverified
function DLabelURL:OnCursorExited()
	self:SetTextStyleColor(Color(0, 0, 255))
	self:UpdateFGColor()
end

---@api panel DLabelURL client exact
return derma.DefineControl("DLabelURL", "A link", DLabelURL, "URLLabel")
