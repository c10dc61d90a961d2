-- The plus or minus that opens a branch.

local derma = require("standard.libraries.derma")
require("standard.vgui.DButton")

---@class DExpandButton: DButton
local DExpandButton = {}

---@api client unverified
---@return boolean?
function DExpandButton:GetExpanded() return self.m_bExpanded end

---@api client unverified
---@param value boolean
function DExpandButton:SetExpanded(value) self.m_bExpanded = tobool(value) end

---@api client unverified
function DExpandButton:Init()
	self:SetSize(15, 15)
	self:SetText("")
end

---@api client unverified
---@param width integer
---@param height integer
---@return any
function DExpandButton:Paint(width, height) return derma.SkinHook("Paint", "ExpandButton", self, width, height) end

---@api panel DExpandButton client unverified
return derma.DefineControl("DExpandButton", "The plus or minus that opens a branch", DExpandButton, "DButton")
