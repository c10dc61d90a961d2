-- The bar of a DHorizontalDivider.

local children = require("standard.derma.children")
local derma = require("standard.libraries.derma")
require("standard.vgui.DPanel")

---@class DHorizontalDividerBar: DPanel
---@field m_bBackground boolean
local DHorizontalDividerBar = { m_bBackground = false }

---@api client unverified
function DHorizontalDividerBar:Init() self:SetCursor("sizewe") end

---@api client unverified
---@param button integer
function DHorizontalDividerBar:OnMousePressed(button)
	if button == MOUSE_LEFT then children.owner(self):StartGrab() end
end

---@api panel DHorizontalDividerBar client unverified
return derma.DefineControl("DHorizontalDividerBar", "The bar of a", DHorizontalDividerBar, "DPanel")
