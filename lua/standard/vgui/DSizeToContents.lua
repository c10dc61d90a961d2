-- A panel that fits its children.

local derma = require("standard.libraries.derma")

---@class DSizeToContents: Panel
local DSizeToContents = { m_bSizeX = true, m_bSizeY = true }

---@api client unverified
---@return boolean?
function DSizeToContents:GetSizeX() return self.m_bSizeX end

---@api client exact
---@param value boolean
function DSizeToContents:SetSizeX(value) self.m_bSizeX = tobool(value) end

---@api client unverified
---@return boolean?
function DSizeToContents:GetSizeY() return self.m_bSizeY end

---@api client unverified
---@param value boolean
function DSizeToContents:SetSizeY(value) self.m_bSizeY = tobool(value) end

---@api client unverified
function DSizeToContents:PerformLayout() self:SizeToChildren(self.m_bSizeX, self.m_bSizeY) end

---@api panel DSizeToContents client exact
return derma.DefineControl("DSizeToContents", "A panel that fits its children", DSizeToContents, "Panel")
