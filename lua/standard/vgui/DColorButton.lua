-- A swatch that can be clicked.

local colors = require("standard.derma.colors")
local derma = require("standard.libraries.derma")
require("standard.vgui.DLabel")

---@class DColorButton: DLabel
---@field m_bBorder boolean
local DColorButton = { m_bBorder = true }

---@api client unverified
---@return boolean
function DColorButton:GetDrawBorder() return self.m_bBorder end

---@api client unverified
---@param value boolean
function DColorButton:SetDrawBorder(value) self.m_bBorder = tobool(value) end

---@api client unverified
---@return integer?
function DColorButton:GetID() return self.m_PanelID end

---@api client unverified
---@param value integer
function DColorButton:SetID(value) self.m_PanelID = value end

---@api client unverified
---@return boolean?
function DColorButton:GetSelected() return self.m_bSelected end

---@api client unverified
---@param value boolean
function DColorButton:SetSelected(value) self.m_bSelected = tobool(value) end

---@api client unverified
function DColorButton:Init()
	self:SetSize(10, 10)
	self:SetText("")
	self:SetMouseInputEnabled(true)
	self:SetCursor("hand")
	self:SetColor(Color(255, 0, 255))
end

---@api client unverified
---@return boolean?
function DColorButton:IsDown() return self.Depressed end

---@api client exact
---@return Color
function DColorButton:GetColor() return self.m_Color end

---@api client unverified
---@param color Color
---@param hasNoTooltip? boolean
function DColorButton:SetColor(color, hasNoTooltip)
	self.m_Color = color
	if not hasNoTooltip then
		self:SetTooltip(string.format("R: %d\nG: %d\nB: %d\nA: %d", color.r, color.g, color.b, color.a or 255))
	end
end

---@api client unverified
---@param width integer
---@param height integer
---@return boolean
function DColorButton:Paint(width, height)
	if (self.m_Color.a or 255) < 255 then colors.paintChequers(width, height) end
	surface.SetDrawColor(self.m_Color)
	surface.DrawRect(0, 0, width, height)
	surface.SetDrawColor(0, 0, 0, 200)
	surface.DrawRect(0, 0, width, 1)
	surface.DrawRect(0, 0, 1, height)
	return false
end

---@api panel DColorButton client unverified
return derma.DefineControl("DColorButton", "A swatch that can be clicked", DColorButton, "DLabel")
