-- A plain panel with a background.

local derma = require("standard.libraries.derma")

---@class DPanel: Panel
---@field m_bBackground boolean
local DPanel = { m_bBackground = true }

---@api client unverified
---@return boolean?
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
---@param value Color
function DPanel:SetBackgroundColor(value) self.m_bgColor = value end

---@api client unverified
---@return boolean
function DPanel:GetDisabled() return not self:IsEnabled() end

---@api client unverified
---@param isDisabled boolean
function DPanel:SetDisabled(isDisabled) self:SetEnabled(not isDisabled) end

---@api client unverified
---@return boolean?
function DPanel:GetTabbingDisabled() return self.m_bTabbingDisabled end

---@api client unverified
---@param value boolean
function DPanel:SetTabbingDisabled(value) self.m_bTabbingDisabled = tobool(value) end

---@api client unverified
---@param width integer
---@param height integer
---@return any
function DPanel:Paint(width, height) return derma.SkinHook("Paint", "Panel", self, width, height) end

---@api client unverified
function DPanel:PerformLayout() end

---@api client unverified
function DPanel:UpdateColours() end

---@api panel DPanel client approximate Its look is Frisket's own.
return derma.DefineControl("DPanel", "A plain panel", DPanel, "Panel")
