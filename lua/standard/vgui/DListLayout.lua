-- A column of panels.

local derma = require("standard.libraries.derma")
local items = require("standard.derma.items")
require("standard.vgui.DDragBase")

---@class DListLayout: DDragBase
local DListLayout = { m_DropSides = "82" }

---@api client unverified
---@param child Panel
function DListLayout:OnChildAdded(child)
	child:Dock(TOP)
	items.adopt(self, child)
end

---@api client unverified
function DListLayout:OnChildRemoved() self:InvalidateLayout() end

---@api client unverified
function DListLayout:PerformLayout() self:SizeToChildren(false, true) end

---@api panel DListLayout client exact
return derma.DefineControl("DListLayout", "A column of panels", DListLayout, "DDragBase")
