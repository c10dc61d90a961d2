-- A kill icon.

local derma = require("standard.libraries.derma")
local killicon = require("standard.libraries.killicon")

---@class DKillIcon: Panel
local DKillIcon = { m_Name = "" }

---@api client unverified
---@return string
function DKillIcon:GetName() return self.m_Name end

---@api client unverified
---@param value string
function DKillIcon:SetName(value) self.m_Name = value end

---@api client unverified
function DKillIcon:SizeToContents() self:SetSize(killicon.GetSize(self.m_Name)) end

---@api client unverified
function DKillIcon:Paint() killicon.Render(0, 0, self.m_Name, self:GetAlpha()) end

---@api panel DKillIcon client unverified
return derma.DefineControl("DKillIcon", "A kill icon", DKillIcon, "Panel")
