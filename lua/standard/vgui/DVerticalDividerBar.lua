-- The bar of a DVerticalDivider.

local children = require("standard.derma.children")
local derma = require("standard.libraries.derma")
require("standard.vgui.DPanel")

---@class DVerticalDividerBar: DPanel
---@field m_bBackground boolean
local DVerticalDividerBar = { m_bBackground = false }

---@api client unverified
function DVerticalDividerBar:Init() self:SetCursor("sizens") end

---@api client unverified
---@param button integer
function DVerticalDividerBar:OnMousePressed(button)
	if button == MOUSE_LEFT then children.owner(self):StartGrab() end
end

---@api panel DVerticalDividerBar client unverified
return derma.DefineControl("DVerticalDividerBar", "The bar of a DVerticalDivider", DVerticalDividerBar, "DPanel")
