-- A progress bar.

local derma = require("standard.libraries.derma")

---@class DProgress: Panel
---@field m_fFraction number
local DProgress = { m_fFraction = 0 }

---@api client unverified
---@return number
function DProgress:GetFraction() return self.m_fFraction end

---@api client exact
---@param value number
function DProgress:SetFraction(value) self.m_fFraction = value end

---@api client unverified
function DProgress:Init() self:SetMouseInputEnabled(false) end

---@api client unverified
---@param width integer
---@param height integer
---@return any
function DProgress:Paint(width, height) return derma.SkinHook("Paint", "Progress", self, width, height) end

---@api panel DProgress client exact
return derma.DefineControl("DProgress", "A progress bar", DProgress, "Panel")
