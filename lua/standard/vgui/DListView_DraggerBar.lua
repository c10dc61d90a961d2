-- The edge by which a column is resized.

local derma = require("standard.libraries.derma")
require("standard.vgui.DButton")

---@class DListView_DraggerBar: DButton
local DListView_DraggerBar = {}

---@api client unverified
function DListView_DraggerBar:Init() self:SetCursor("sizewe") end

---@api client unverified
function DListView_DraggerBar:OnCursorMoved()
	local column = self:GetParent()
	if self.Depressed then column:ResizeColumn((column:CursorPos())) end
end

---@api client unverified
---@return boolean
function DListView_DraggerBar:Paint() return true end

---@api panel DListView_DraggerBar client unverified
return derma.DefineControl("DListView_DraggerBar", "The edge by which", DListView_DraggerBar, "DButton")
