-- A plain panel with a background.

local derma = require("standard.libraries.derma")
local dragndrop = require("standard.libraries.dragndrop").library

---@class DPanel: Panel
---@field m_bBackground boolean
local DPanel = { m_bBackground = true }

---@api client unverified
---@return boolean
function DPanel:GetPaintBackground() return self.m_bBackground end

---@api client exact
---@param value boolean
function DPanel:SetPaintBackground(value) self.m_bBackground = tobool(value) end

---@api client unverified
DPanel.GetDrawBackground = DPanel.GetPaintBackground
---@api client unverified
DPanel.SetDrawBackground = DPanel.SetPaintBackground

---@api client unverified
---@return Color?
function DPanel:GetBackgroundColor() return self.m_bgColor end

---@api client exact
---@param value Color?
function DPanel:SetBackgroundColor(value) self.m_bgColor = value end

---@api client unverified
---@return boolean?
function DPanel:GetIsMenu() return self.m_bIsMenuComponent end

---@api client unverified
---@param value boolean
function DPanel:SetIsMenu(value) self.m_bIsMenuComponent = tobool(value) end

---@api client unverified
---@return boolean?
function DPanel:GetTabbingDisabled() return self.m_bDisableTabbing end

---@api client unverified
---@param value boolean
function DPanel:SetTabbingDisabled(value) self.m_bDisableTabbing = tobool(value) end

---@api client exact
---@return boolean
function DPanel:GetDisabled() return self.m_bDisabled or false end

---@api client exact
---@param isDisabled boolean
function DPanel:SetDisabled(isDisabled)
	self.m_bDisabled = tobool(isDisabled)
	self:SetAlpha(self.m_bDisabled and 75 or 255)
	self:SetMouseInputEnabled(not self.m_bDisabled)
end

---@api client exact
---@return boolean
function DPanel:IsEnabled() return not self.m_bDisabled end

---@api client exact
---@param isEnabled boolean
function DPanel:SetEnabled(isEnabled) self:SetDisabled(not isEnabled) end

---@api client unverified
function DPanel:Init() self:SetPaintBackgroundEnabled(false) end

---@api client unverified
---@param button integer
function DPanel:OnMousePressed(button)
	if self:IsSelectionCanvas() and not dragndrop.IsDragging() then return self:StartBoxSelection() end
	if not self:IsDraggable() then return end
	self:MouseCapture(true)
	self:DragMousePress(button)
end

---@api client unverified
---@param button integer
function DPanel:OnMouseReleased(button)
	if self:EndBoxSelection() then return end
	self:MouseCapture(false)
	self:DragMouseRelease(button)
end

---@api client unverified
---@param width integer
---@param height integer
---@return any
function DPanel:Paint(width, height) return derma.SkinHook("Paint", "Panel", self, width, height) end

---@api client unverified
function DPanel:ApplySchemeSettings() end

---@api client unverified
function DPanel:PerformLayout() end

---@api client unverified
function DPanel:UpdateColours() end

---@api panel DPanel client exact
return derma.DefineControl("DPanel", "A plain panel with a background", DPanel, "Panel")
