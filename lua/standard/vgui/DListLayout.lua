-- A column of panels.

local derma = require("standard.libraries.derma")
require("standard.vgui.DPanel")

---@class DListLayout: DPanel
local DListLayout = { m_bBackground = false }

---@api client unverified
---@param child Panel
function DListLayout:OnChildAdded(child) child:Dock(TOP) end

---@api client unverified
function DListLayout:PerformLayout() self:SizeToChildren(false, true) end

---@api panel DListLayout client approximate Its items cannot be dragged.
return derma.DefineControl("DListLayout", "A column of panels", DListLayout, "DPanel")
