-- The text of a node in a DTree.

local derma = require("standard.libraries.derma")
require("standard.vgui.DButton")

---@class DTree_Node_Button: DButton
---@field m_bDoubleClicking boolean
local DTree_Node_Button = { m_bDoubleClicking = false }

---@api client unverified
function DTree_Node_Button:Init()
	self:SetContentAlignment(4)
	self:SetTextInset(32, 0)
end

---@api client unverified
---@param skin Skin
function DTree_Node_Button:UpdateColours(skin)
	self:SetTextStyleColor(
		skin.Colours.Tree[self.m_bSelected and "Selected" or self.Hovered and "Hover" or "Normal"]
	)
end

---@api client unverified
---@param width integer
---@param height integer
---@return boolean
function DTree_Node_Button:Paint(width, height)
	derma.SkinHook("Paint", "TreeNodeButton", self, width, height)
	return false
end

---@api panel DTree_Node_Button client unverified
return derma.DefineControl("DTree_Node_Button", "The text of a node in a DTree", DTree_Node_Button, "DButton")
